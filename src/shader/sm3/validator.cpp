// SPDX-License-Identifier: MIT

#include "shader/sm3/validator.h"

#include <algorithm>

#include "base/error.h"
#include "shader/sm3/direct3d8.h"

namespace d3dpipe::sm3 {
namespace {

using d3d::Usage;
namespace semantics = shader::semantics;

constexpr uint32_t hardware_floats = 256, hardware_flow_constants = 16;
constexpr uint32_t software_minor_version = 0xff;
/// Leaves the varyings of any pair of shaders within what Gallium drivers have.
constexpr size_t max_bindings = 24;

std::string name_of(const FileInfo &file, Register reg)
{
   return std::string(file.prefix) + std::to_string(reg.index);
}

/// What a register stands for in the versions that do not declare it.
std::optional<shader::Semantic> implied_semantic(const Version &version, Register reg)
{
   switch (reg.file) {
   case File::input:
      if (version.model() == 3 || (!version.pixel() && version.model() == 2))
         return std::nullopt;
      return version.pixel() ? shader::Semantic{Usage::color, reg.index}
                             : direct3d8_semantic(reg.index);
   case File::color_output:
      return shader::Semantic{Usage::color, reg.index};
   case File::raster_output:
      return std::array{semantics::position, semantics::fog, semantics::point_size}[reg.index];
   case File::texture:
   case File::output:
      if (version.model() < 3)
         return semantics::texcoord(reg.index);
      [[fallthrough]];
   default:
      return std::nullopt;
   }
}

bool is_input(File file)
{
   return file == File::input || file == File::texture;
}

bool is_vertex_output(File file)
{
   return file == File::output || file == File::color_output || file == File::raster_output;
}

} // namespace

void reject_at(const Program &program, uint32_t offset, const OpcodeInfo *info, const char *reason)
{
   const std::string name = info ? std::string(info->name) + ": " : "";
   reject("%s, byte %u: %s%s", std::string(program.version.name).c_str(), offset, name.c_str(),
          reason);
}

const FileInfo &Validator::check_range(Register reg)
{
   for (const FileInfo &file : files()) {
      const uint32_t size = file.sizes[size_t(profile())];
      if (file.file != reg.file || !size)
         continue;
      if (reg.index >= size)
         reject("there is no %s; the last is %s", name_of(file, reg).c_str(),
                name_of(file, {reg.file, size - 1}).c_str());
      if (!program_.version.pixel() &&
          ((reg.file == File::constant && reg.index >= hardware_floats) ||
           ((reg.file == File::integer || reg.file == File::boolean) &&
            reg.index >= hardware_flow_constants)))
         program_.needs_software = true;
      return file;
   }
   reject("this version has no registers of type %u", uint32_t(reg.file) % 32);
}

void Validator::use(Register reg)
{
   if (reg.file == File::constant || reg.file == File::integer || reg.file == File::boolean) {
      constants_.insert(reg);
      if (constants_.size() > max_named_constants)
         reject("the shader names more than %zu constants", max_named_constants);
   } else if (reg.file == File::sampler) {
      if (!(declared_samplers_ >> reg.index & 1))
         reject("s%u is not declared", reg.index);
      program_.samplers |= 1u << reg.index;
   } else if (is_input(reg.file) || is_vertex_output(reg.file)) {
      auto &bindings = is_input(reg.file) ? program_.inputs : program_.outputs;
      if (std::ranges::find(bindings, reg, &Binding::reg) != bindings.end())
         return;
      const auto semantic = implied_semantic(program_.version, reg);
      if (!semantic)
         reject("%s is not declared", name_of(check_range(reg), reg).c_str());
      bindings.push_back({reg, *semantic});
   }
}

void Validator::check_operand(char role, Register reg,
                              const std::optional<Displacement> &displacement)
{
   const FileInfo &file = check_range(reg);
   if (file.roles.find(role) == std::string_view::npos)
      reject("%s cannot be this operand", name_of(file, reg).c_str());
   if (!displacement)
      return use(reg);

   const bool constant = reg.file == File::constant && !program_.version.pixel();
   const bool varying =
      (reg.file == File::input || reg.file == File::output) && program_.version.model() == 3;
   if (!constant && !varying)
      reject("%s cannot be addressed relatively", name_of(file, reg).c_str());
   if (displacement->file != File::address && displacement->file != File::loop)
      reject("only a0 and aL can address relatively");
   check_range({displacement->file, 0});
   program_.indexes_constants |= constant;
}

void Validator::check_source(char role, const Source &source, uint32_t rows)
{
   for (uint32_t row = 0; row < (role == 'm' ? rows : 1); row++)
      check_operand(role, {source.reg.file, source.reg.index + row}, source.displacement);

   const Modifier modifier = source.modifier;
   const bool numeric = role == 'v' || role == 'm';
   if (modifier != Modifier::none &&
       !(numeric ? modifier < Modifier::not_ : role == 'b' && modifier == Modifier::not_))
      reject("modifier %u does not apply to this operand", uint32_t(modifier));
}

void Validator::check_destination(char role, const Instruction &instruction)
{
   const Destination &destination = *instruction.destination;
   check_operand(role, destination.reg, destination.displacement);
   if (role == 'k' && destination.displacement)
      reject("it cannot address relatively");
   if (role == 'k')
      return;

   const File file = destination.reg.file;
   const Opcode opcode = instruction.opcode();
   if ((file == File::predicate) != (opcode == Opcode::setp))
      reject("setp, and nothing else, writes p0");
   const Opcode address_mover = profile() == Profile::vs_1_1 ? Opcode::mov : Opcode::mova;
   if (file == File::address ? opcode != address_mover : opcode == Opcode::mova)
      reject("a0 is written by mova, or by mov in vs_1_1");
   if (file == File::texture && profile() > Profile::ps_1_3)
      reject("t%u cannot be written", destination.reg.index);
}

/// Before model 2, the destination's number is that of a texture stage.
void Validator::check_texturing(const Instruction &instruction)
{
   const Opcode opcode = instruction.opcode();
   if (opcode != Opcode::bem && !instruction.info->name.starts_with("tex"))
      return;
   const Register reg = instruction.destination->reg;
   if (profile() <= Profile::ps_1_3 && reg.file != File::texture)
      reject("its destination must be a texture register");
   if (reg.index + 1 < instruction.info->rows)
      reject("its matrix takes %u sets of coordinates, which t%u cannot end",
             instruction.info->rows, reg.index);
   for (uint32_t row = 1; row < instruction.info->rows; row++)
      use({File::texture, reg.index - row});

   constexpr Opcode sampling[] = {Opcode::tex,         Opcode::texbem,      Opcode::texbeml,
                                  Opcode::texreg2ar,   Opcode::texreg2gb,   Opcode::texreg2rgb,
                                  Opcode::texdp3tex,   Opcode::texm3x2tex,  Opcode::texm3x3tex,
                                  Opcode::texm3x3spec, Opcode::texm3x3vspec};
   if (std::ranges::count(sampling, opcode))
      program_.samplers |= 1u << reg.index;
   program_.reads_bump_state |=
      opcode == Opcode::bem || opcode == Opcode::texbem || opcode == Opcode::texbeml;
}

void Validator::declare(const Destination &destination, uint32_t bits)
{
   const Register reg = destination.reg;
   const Version &version = program_.version;
   const FileInfo &file = check_range(reg);
   if (reg.file == File::sampler)
      declared_samplers_ |= 1u << reg.index;
   if (reg.file == File::sampler || reg.file == File::misc)
      return;
   if (!is_input(reg.file) && (reg.file != File::output || version.model() < 3))
      reject("%s cannot be declared", name_of(file, reg).c_str());

   shader::Semantic semantic{Usage(bits & 0x1f), bits >> token::usage_index_shift & 0xf};
   if (version.pixel() && version.model() < 3)
      semantic = *implied_semantic(version, reg);
   if (uint32_t(semantic.usage) >= shader::usage_count)
      reject("%u is not a usage", uint32_t(semantic.usage));
   if (version.pixel() && semantic == semantics::position)
      reject("a pixel shader cannot read position 0");
   if (!destination.mask)
      reject("it declares no component");

   auto &bindings = is_input(reg.file) ? program_.inputs : program_.outputs;
   if (bindings.size() == max_bindings)
      reject("the shader declares more than %zu inputs or outputs", max_bindings);
   bindings.push_back({reg, semantic, destination.mask, destination.centroid});
}

void Validator::define(const Instruction &instruction)
{
   const Register reg = instruction.destination->reg;
   const FileInfo &file = check_range(reg);
   const Opcode opcode = instruction.opcode();
   if (reg.file != (opcode == Opcode::def    ? File::constant
                    : opcode == Opcode::defi ? File::integer
                                             : File::boolean))
      reject("it cannot define %s", name_of(file, reg).c_str());
   program_.definitions[reg] = instruction.literals;
}

void Validator::add(Instruction instruction)
{
   const Opcode opcode = instruction.opcode();
   if (opcode == Opcode::dcl)
      return declare(*instruction.destination, instruction.literals[0]);
   if (opcode == Opcode::def || opcode == Opcode::defi || opcode == Opcode::defb)
      return define(instruction);

   auto source = instruction.sources.begin();
   for (const char role : instruction.info->operands) {
      if (role == 'd' || role == 'k')
         check_destination(role, instruction);
      else
         check_source(role, *source++, instruction.info->rows);
   }
   if (instruction.predicate) {
      if (instruction.predicate->reg.file != File::predicate)
         reject("only p0 can be its predicate");
      check_source('b', *instruction.predicate, 1);
   }

   const bool model_1_pixel = program_.version.pixel() && program_.version.model() == 1;
   if (model_1_pixel)
      check_texturing(instruction);
   else if (instruction.coissue)
      reject("this version cannot pair instructions");

   if (program_.instructions.size() == max_instructions)
      reject("the shader has more than %zu instructions", max_instructions);
   program_.instructions.push_back(std::move(instruction));
}

void Validator::finish()
{
   check_flow(program_);
   std::erase_if(constants_, [&](Register reg) { return program_.definitions.contains(reg); });
   program_.constants.assign(constants_.begin(), constants_.end());
   program_.needs_software |= (program_.version.token & 0xff) == software_minor_version;
}

} // namespace d3dpipe::sm3
