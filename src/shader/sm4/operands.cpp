// SPDX-License-Identifier: MIT

// Checks that an instruction's operands are of the right kinds, and declared.

#include <algorithm>

#include "base/error.h"
#include "shader/sm4/validate.h"

namespace d3dpipe::sm4 {
namespace {

struct FileRule {
   File file;
   const char *name;
   uint8_t index_count;
   bool indexable;           ///< Its last index may depend on a register.
   std::string_view letters; ///< The operands that it may be, as in the opcode table.
};

constexpr FileRule file_rules[] = {
   {File::temp, "r", 1, false, "FIfi"},
   {File::input, "v", 1, true, "fi"},
   {File::output, "o", 1, true, "FI"},
   {File::indexable_temp, "x", 2, true, "FIfi"},
   {File::immediate, "l()", 0, false, "fik"},
   {File::sampler, "s", 1, false, "s"},
   {File::resource, "t", 1, false, "t"},
   {File::constant_buffer, "cb", 2, true, "fi"},
   {File::immediate_constants, "icb", 1, true, "fi"},
   {File::label, "l", 1, false, "l"},
   {File::primitive_id, "vPrim", 0, false, "fi"},
   {File::depth, "oDepth", 0, false, "FI"},
   {File::null, "null", 0, false, "FI"},
};

bool is_declared(const IoRegisters &registers, const Index &index)
{
   if (index.is_relative())
      return std::ranges::any_of(registers, &IoRegister::indexable);
   return index.offset < registers.size() && registers[index.offset].mask;
}

bool is_within(const Index &index, size_t count)
{
   return count && (index.is_relative() || index.offset < count);
}

bool is_declared(const Program &program, const Operand &operand)
{
   const uint32_t number = operand.number();
   switch (operand.file) {
   case File::temp:
      return number < program.temp_count;
   case File::input:
      return is_declared(program.inputs, operand.last_index()) &&
             (program.stage != Stage::geometry ||
              is_within(operand.indices[0], vertex_count(program.input_primitive)));
   case File::output:
      return is_declared(program.outputs, operand.last_index());
   case File::indexable_temp:
      return program.indexable_temps.contains(number) &&
             is_within(operand.last_index(), program.indexable_temps.at(number));
   case File::sampler:
      return number < max_samplers && program.samplers >> number & 1;
   case File::resource:
      return number < max_resources && program.resources[number].dimension != Dimension::none;
   case File::constant_buffer:
      // What counts is the size of the bound buffer, not the declared one.
      return number < max_constant_buffers && program.constant_buffers >> number & 1 &&
             is_within(operand.last_index(), max_constants);
   case File::immediate_constants:
      return is_within(operand.last_index(), program.immediate_constants.size());
   case File::primitive_id:
      return program.reads_primitive_id;
   case File::depth:
      return program.writes_depth;
   default:
      return true;
   }
}

std::string spelling(const FileRule &rule, const Operand &operand)
{
   std::string text = rule.name;
   for (unsigned i = 0; i < operand.index_count; i++) {
      const Index &index = operand.indices[i];
      const bool bare = i == 0 && operand.file != File::immediate_constants &&
                        (operand.file != File::input || operand.index_count == 1);
      if (index.is_relative())
         text += format("[... + %u]", index.offset);
      else
         text += bare ? format("%u", index.offset) : format("[%u]", index.offset);
   }
   return text;
}

void check_operand(const Program &program, const Operand &operand, char letter, size_t position)
{
   const auto *rule = std::ranges::find(file_rules, operand.file, &FileRule::file);
   if (rule == std::end(file_rules))
      reject("operand %zu is of the unknown register type %u", position, unsigned(operand.file));
   const auto require = [&](bool valid, const char *complaint) {
      if (!valid)
         reject("%s in operand %zu %s", spelling(*rule, operand).c_str(), position, complaint);
   };

   const bool per_vertex = operand.file == File::input && program.stage == Stage::geometry;
   require(rule->letters.find(letter) != std::string_view::npos, "is the wrong kind of register");
   require(operand.index_count == rule->index_count + per_vertex,
           "has the wrong number of indices");
   require(letter == 'f' || letter == 'i' || !(operand.negate || operand.absolute),
           "cannot take a modifier");
   if (letter == 'F' || letter == 'I')
      require(operand.mask || !rule->index_count, "has no write mask");

   for (unsigned i = 0; i < operand.index_count; i++) {
      if (!operand.indices[i].is_relative())
         continue;
      require(per_vertex || (rule->indexable && i + 1 == operand.index_count),
              "cannot be indexed by a register");
      check_operand(program, program.index_operands[operand.indices[i].relative], 'i', position);
   }
   require(is_declared(program, operand), "is not declared");
}

bool suits(Opcode opcode, Dimension dimension)
{
   const bool multisampled =
      dimension == Dimension::texture_2d_ms || dimension == Dimension::texture_2d_ms_array;
   switch (opcode) {
   case Opcode::resinfo:
      return dimension != Dimension::buffer;
   case Opcode::ld:
      return dimension != Dimension::texture_cube && !multisampled;
   case Opcode::ld_ms:
      return multisampled;
   case Opcode::sample_c:
   case Opcode::sample_c_lz:
      return dimension != Dimension::buffer && !multisampled && dimension != Dimension::texture_3d;
   default:
      return dimension != Dimension::buffer && !multisampled;
   }
}

} // namespace

void check_operands(const Program &program, const Instruction &instruction)
{
   const std::string_view letters = info_of(instruction.opcode).operands;
   for (size_t i = 0; i < letters.size(); i++) {
      const Operand &operand = instruction.operands[i];
      check_operand(program, operand, letters[i], i + 1);
      if (letters[i] == 't' &&
          !suits(instruction.opcode, program.resources[operand.number()].dimension))
         reject("it cannot read a resource of t%u's dimension", operand.number());
   }
}

} // namespace d3dpipe::sm4
