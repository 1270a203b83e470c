// SPDX-License-Identifier: MIT

#include <bit>

#include "base/error.h"
#include "shader/sm4/encoding.h"
#include "shader/sm4/validate.h"

namespace d3dpipe::sm4 {
namespace {

/// The number of the register that is being declared.
uint32_t slot_of(const Operand &operand, File file, unsigned index_count, uint32_t limit)
{
   if (operand.file != file || operand.index_count != index_count)
      reject("it cannot declare this kind of register");
   const uint32_t slot = (file == File::input ? operand.last_index() : operand.indices[0]).offset;
   if (slot >= limit)
      reject("register %u is beyond the last one, %u", slot, limit - 1);
   return slot;
}

void claim_slot(uint16_t &declared, uint32_t slot)
{
   if (declared >> slot & 1)
      reject("register %u is declared already", slot);
   declared |= 1 << slot;
}

uint32_t io_slot_of(const Program &program, const Operand &operand, File file)
{
   const bool per_vertex = file == File::input && program.stage == Stage::geometry;
   const bool is_target = file == File::output && program.stage == Stage::pixel;
   return slot_of(operand, file, per_vertex ? 2 : 1,
                  is_target ? max_render_targets : max_io_registers);
}

SystemValue system_value_of(const Declaration &declaration)
{
   if (!info_of(declaration.opcode).operands.ends_with('v'))
      return SystemValue::none;
   const uint32_t value = declaration.numbers[0];
   if (!value || value > uint32_t(SystemValue::is_front_face))
      reject("system value %u is not in shader model 4.0", value);
   return SystemValue(value);
}

void add_components(IoRegister &reg, uint8_t mask, SystemValue value)
{
   if (!mask)
      reject("it declares no component");
   if (mask & reg.mask & ~reg.mask_of(value))
      reject("a component is declared already, with another meaning");
   reg.mask |= mask;
   for (unsigned c = 0; c < 4; c++) {
      if (mask >> c & 1)
         reg.system_values[c] = value;
   }
}

void set_interpolation(IoRegister &reg, uint32_t mode)
{
   if (mode > uint32_t(Interpolation::noperspective_centroid))
      reject("interpolation mode %u is not in shader model 4.0", mode);
   const Interpolation wanted = mode ? Interpolation(mode) : Interpolation::constant;
   if (reg.interpolation != Interpolation::none && reg.interpolation != wanted)
      reject("the components of a register must share one interpolation mode");
   reg.interpolation = wanted;
}

void declare_input(Program &program, const Declaration &declaration)
{
   const Operand &operand = declaration.operand;
   if (operand.file == File::primitive_id && program.stage == Stage::geometry) {
      program.reads_primitive_id = true;
      return;
   }

   IoRegister &reg = program.inputs[io_slot_of(program, operand, File::input)];
   const SystemValue value = system_value_of(declaration);
   add_components(reg, operand.mask, value);
   // These two are not interpolated, so they can share a register with anything.
   const bool is_generated =
      value == SystemValue::primitive_id || value == SystemValue::is_front_face;
   if (program.stage == Stage::pixel && !is_generated)
      set_interpolation(reg, encoding::interpolation.get(declaration.token));
}

void declare_output(Program &program, const Declaration &declaration)
{
   const Operand &operand = declaration.operand;
   const SystemValue value = system_value_of(declaration);
   if (program.stage == Stage::pixel && value != SystemValue::none)
      reject("a pixel shader cannot output system value %u", unsigned(value));
   if (operand.file == File::depth && program.stage == Stage::pixel)
      program.writes_depth = true;
   else
      add_components(program.outputs[io_slot_of(program, operand, File::output)], operand.mask,
                     value);
}

void declare_index_range(Program &program, const Declaration &declaration)
{
   const File file = declaration.operand.file == File::input ? File::input : File::output;
   if (file == File::output && program.stage == Stage::pixel)
      reject("a pixel shader cannot index its outputs");
   const uint32_t first = io_slot_of(program, declaration.operand, file);
   const uint32_t count = declaration.numbers[0];
   if (count > max_io_registers - first)
      reject("%u registers from %u go beyond the last one", count, first);
   for (uint32_t i = first; i < first + count; i++)
      (file == File::input ? program.inputs : program.outputs)[i].indexable = true;
}

void declare_resource(Program &program, const Declaration &declaration)
{
   const uint32_t slot = slot_of(declaration.operand, File::resource, 1, max_resources);
   if (program.resources[slot].dimension != Dimension::none)
      reject("register %u is declared already", slot);
   const uint32_t dimension = encoding::dimension.get(declaration.token);
   if (!dimension || dimension > uint32_t(Dimension::texture_2d_ms_array))
      reject("resource dimension %u is not in shader model 4.0", dimension);
   const uint32_t type = encoding::return_type[0].get(declaration.numbers[0]);
   if (!type || type > uint32_t(ReturnType::mixed))
      reject("return type %u is not in shader model 4.0", type);
   program.resources[slot] = {Dimension(dimension), ReturnType(type)};
}

void declare_constant_buffer(Program &program, const Operand &operand)
{
   const uint32_t slot = slot_of(operand, File::constant_buffer, 2, max_constant_buffers);
   const uint32_t count = operand.indices[1].offset;
   if (count > max_constants)
      reject("%u constants are more than the limit of %u", count, max_constants);
   claim_slot(program.constant_buffers, slot);
   program.constant_counts[slot] = count ? count : max_constants; // 0 means not known.
}

void declare_indexable_temp(Program &program, const Declaration &declaration)
{
   const auto [number, length, components] = declaration.numbers;
   if (number >= max_temps || !length || length > max_temps || !components || components > 4)
      reject("x%u cannot have %u elements of %u components", number, length, components);
   if (!program.indexable_temps.emplace(number, length).second)
      reject("register %u is declared already", number);
}

void declare_primitive(Program &program, const Declaration &declaration)
{
   using enum OutputTopology;
   const uint32_t mode = encoding::mode.get(declaration.token);
   if (declaration.opcode == Opcode::dcl_input_primitive) {
      program.input_primitive = InputPrimitive(mode);
      if (!vertex_count(program.input_primitive))
         reject("%u is not an input primitive", mode);
   } else {
      const auto topology = program.output_topology = OutputTopology(mode);
      if (topology != point_list && topology != line_strip && topology != triangle_strip)
         reject("topology %u is not a point list, line strip or triangle strip", mode);
   }
}

void check_geometry(const Program &program, unsigned scalars)
{
   if (program.input_primitive == InputPrimitive::none)
      reject("dcl_inputprimitive is missing");
   if (program.output_topology == OutputTopology::none)
      reject("dcl_outputtopology is missing");
   if (uint64_t(program.max_output_vertices) * std::max(scalars, 1u) > max_emitted_scalars) {
      reject("%u vertices of %u values are more than the limit of %u values",
             program.max_output_vertices, scalars, max_emitted_scalars);
   }
}

} // namespace

void declare(Program &program, const Declaration &declaration)
{
   switch (declaration.opcode) {
   case Opcode::dcl_resource:
      return declare_resource(program, declaration);
   case Opcode::dcl_constant_buffer:
      return declare_constant_buffer(program, declaration.operand);
   case Opcode::dcl_sampler:
      return claim_slot(program.samplers,
                        slot_of(declaration.operand, File::sampler, 1, max_samplers));
   case Opcode::dcl_index_range:
      return declare_index_range(program, declaration);
   case Opcode::dcl_output_topology:
   case Opcode::dcl_input_primitive:
      return declare_primitive(program, declaration);
   case Opcode::dcl_max_output:
      program.max_output_vertices = declaration.numbers[0];
      return;
   case Opcode::dcl_output:
   case Opcode::dcl_output_sgv:
   case Opcode::dcl_output_siv:
      return declare_output(program, declaration);
   case Opcode::dcl_temps:
      program.temp_count = declaration.numbers[0];
      return;
   case Opcode::dcl_indexable_temp:
      return declare_indexable_temp(program, declaration);
   case Opcode::dcl_global_flags:
      return; // Its one flag allows arithmetic to be reordered, which the translator never does.
   default:
      return declare_input(program, declaration);
   }
}

void check_declarations(const Program &program)
{
   unsigned long long temps = program.temp_count;
   for (const auto &[number, length] : program.indexable_temps)
      temps += length;
   if (temps > max_temps)
      reject("%llu temporary registers are more than the limit of %u", temps, max_temps);

   unsigned scalars = 0;
   unsigned distances = 0;
   for (const IoRegister &reg : program.outputs) {
      scalars += std::popcount(reg.mask);
      distances += std::popcount(reg.mask_of(SystemValue::clip_distance)) +
                   std::popcount(reg.mask_of(SystemValue::cull_distance));
   }
   if (distances > max_distances)
      reject("%u clip and cull distances are more than the limit of %u", distances, max_distances);
   if (program.stage == Stage::geometry)
      check_geometry(program, scalars);
}

} // namespace d3dpipe::sm4
