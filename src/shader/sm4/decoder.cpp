// SPDX-License-Identifier: MIT

// Tokens to instructions and operands. What they may mean is checked in validate.h's functions.

#include "base/error.h"
#include "shader/sm4/encoding.h"
#include "shader/sm4/validate.h"

namespace d3dpipe::sm4 {
namespace {

/// One level more than Direct3D allows, which is x0[x1[1].x].
constexpr unsigned max_index_depth = 2;

class Tokens {
public:
   Tokens(Bytes bytes, size_t offset) : bytes_(bytes), offset_(offset) {}

   size_t left() const { return bytes_.size() / 4; }
   size_t offset() const { return offset_; }
   uint32_t next() { return load<uint32_t>(take(1).bytes_.data()); }

   Tokens take(size_t count)
   {
      if (count > left())
         reject("it is cut short: %zu more tokens are needed, and %zu are left", count, left());
      const Tokens taken(bytes_.first(count * 4), offset_);
      bytes_ = bytes_.subspan(count * 4);
      offset_ += count * 4;
      return taken;
   }

private:
   Bytes bytes_;
   size_t offset_;
};

void read_selection(uint32_t token, Operand &operand)
{
   switch (encoding::components.get(token)) {
   case encoding::no_components:
      return;
   case encoding::one_component:
      operand.mask = 1;
      operand.swizzle = {};
      return;
   case encoding::four_components:
      break;
   default:
      reject("an operand has neither 0, 1 nor 4 components");
   }

   const uint32_t selection = encoding::selection.get(token);
   if (selection == encoding::by_mask) {
      operand.mask = encoding::mask.get(token);
   } else if (selection == encoding::by_swizzle) {
      for (unsigned c = 0; c < 4; c++)
         operand.swizzle[c] = encoding::swizzle[c].get(token);
   } else if (selection == encoding::by_component) {
      operand.swizzle.fill(encoding::swizzle[0].get(token));
   } else {
      reject("an operand selects its components in an unknown way");
   }
}

class Decoder {
public:
   explicit Decoder(Program &program) : program_(program) {}

   void run(Tokens code)
   {
      place_ = code.offset();
      try {
         Tokens body = read_header(code);
         while (body.left())
            read_statement(body);
         if (program_.instructions.empty())
            end_declarations();
      } catch (const Error &error) {
         reject_at(place_, what_, error.what());
      }
      link_control_flow(program_);
   }

private:
   Tokens read_header(Tokens &code)
   {
      const uint32_t version = code.next();
      const uint32_t major = encoding::major_version.get(version);
      const uint32_t minor = encoding::minor_version.get(version);
      if (major != 4 || minor != 0)
         reject("this is shader model %u.%u, and only 4.0 is supported", major, minor);
      const uint32_t stage = encoding::stage.get(version);
      if (stage > uint32_t(Stage::geometry))
         reject("program type %u is not a vertex, geometry or pixel shader", stage);
      program_.stage = Stage(stage);

      const uint32_t length = code.next();
      if (length < 2)
         reject("a length of %u tokens does not hold the header", length);
      return code.take(length - 2);
   }

   void read_statement(Tokens &body)
   {
      place_ = body.offset();
      what_ = "an instruction";
      const uint32_t token = body.next();
      const uint32_t number = encoding::opcode.get(token);
      if (number >= opcode_table().size())
         reject("opcode %u is not in shader model 4.0", number);
      const OpcodeInfo &info = opcode_table()[number];
      what_ = info.mnemonic;
      if (info.opcode == Opcode::custom_data)
         return read_custom_data(token, body);

      check_stage(info);
      const uint32_t length = encoding::length.get(token);
      if (!length)
         reject("its length is 0");
      // Microsoft's compiler may pad an instruction, so tokens that are left over are no error.
      Tokens tokens = body.take(length - 1);
      if (info.has(OpcodeInfo::declares))
         read_declaration(info, token, tokens);
      else
         read_instruction(info, token, tokens);
   }

   void check_stage(const OpcodeInfo &info) const
   {
      const bool needs_pixel = info.has(OpcodeInfo::pixel_only) || info.has(OpcodeInfo::derives);
      if ((needs_pixel && program_.stage != Stage::pixel) ||
          (info.has(OpcodeInfo::geometry_only) && program_.stage != Stage::geometry))
         reject("a %s shader cannot use it", name_of(program_.stage));
   }

   void read_custom_data(uint32_t token, Tokens &body)
   {
      const uint32_t length = body.next();
      if (length < 2)
         reject("a length of %u tokens does not hold the header", length);
      Tokens data = body.take(length - 2);
      if (encoding::custom_class.get(token) != encoding::immediate_constants_class)
         return; // Comments and debugging data.

      if (!program_.immediate_constants.empty())
         reject("there is an immediate constant buffer already");
      if (data.left() % 4 || data.left() / 4 > max_constants)
         reject("it has %zu values, not up to %u rows of four", data.left(), max_constants);
      program_.immediate_constants.resize(data.left() / 4);
      for (auto &row : program_.immediate_constants) {
         for (uint32_t &value : row)
            value = data.next();
      }
   }

   void read_declaration(const OpcodeInfo &info, uint32_t token, Tokens &tokens)
   {
      if (!program_.instructions.empty())
         reject("declarations must come before the first instruction");
      if (encoding::extended.get(token))
         reject("a declaration takes no extension");

      Declaration declaration{info.opcode, token};
      auto number = declaration.numbers.begin();
      for (const char letter : info.operands) {
         if (letter == 'r')
            declaration.operand = read_operand(tokens, max_index_depth);
         else
            *number++ = tokens.next();
      }
      declare(program_, declaration);
   }

   void end_declarations()
   {
      const char *const what = what_;
      what_ = "the end of the declarations";
      check_declarations(program_);
      what_ = what;
   }

   void read_instruction(const OpcodeInfo &info, uint32_t token, Tokens &tokens)
   {
      if (program_.instructions.empty())
         end_declarations();
      if (program_.instructions.size() == max_instructions)
         reject("the program has more than %u instructions", max_instructions);

      Instruction instruction{.opcode = info.opcode, .offset = uint32_t(place_)};
      instruction.saturate = encoding::saturate.get(token);
      if (instruction.saturate && !info.operands.starts_with('F'))
         reject("it has no float result to saturate");
      instruction.if_nonzero = encoding::if_nonzero.get(token);
      if (info.opcode == Opcode::resinfo) {
         instruction.resinfo_type = ResinfoType(encoding::resinfo_type.get(token));
         if (instruction.resinfo_type > ResinfoType::uint)
            reject("its return type is unknown");
      }
      while (encoding::extended.get(token)) {
         token = tokens.next();
         read_extension(info, token, instruction);
      }

      instruction.operands.resize(info.operands.size());
      for (Operand &operand : instruction.operands)
         operand = read_operand(tokens, 0);
      check_operands(program_, instruction);
      program_.instructions.push_back(std::move(instruction));
   }

   static void read_extension(const OpcodeInfo &info, uint32_t token, Instruction &instruction)
   {
      const uint32_t type = encoding::extension_type.get(token);
      if (!type)
         return;
      if (type != encoding::texel_offset_extension || !info.has(OpcodeInfo::takes_offset))
         reject("it takes no extension of type %u", type);
      for (unsigned axis = 0; axis < 3; axis++)
         instruction.texel_offset[axis] = int(encoding::texel_offset[axis].get(token) ^ 8) - 8;
   }

   Operand read_operand(Tokens &tokens, unsigned depth)
   {
      const uint32_t token = tokens.next();
      Operand operand;
      operand.file = File(encoding::file.get(token));
      read_selection(token, operand);

      for (uint32_t extension = token; encoding::extended.get(extension);) {
         extension = tokens.next();
         const uint32_t type = encoding::extension_type.get(extension);
         if (type == encoding::modifier_extension) {
            operand.negate = encoding::negate.get(extension);
            operand.absolute = encoding::absolute.get(extension);
         } else if (type) {
            reject("an operand has an extension of the unknown type %u", type);
         }
      }

      operand.index_count = encoding::index_count.get(token);
      if (operand.index_count > operand.indices.size())
         reject("an operand has %u indices", operand.index_count);
      for (unsigned i = 0; i < operand.index_count; i++)
         operand.indices[i] = read_index(tokens, encoding::index_form[i].get(token), depth);

      if (operand.file == File::immediate) {
         const bool is_vector = encoding::components.get(token) == encoding::four_components;
         for (unsigned c = 0; c < 4; c++)
            operand.values[c] = is_vector || c == 0 ? tokens.next() : operand.values[0];
         operand.swizzle = {0, 1, 2, 3};
      }
      return operand;
   }

   Index read_index(Tokens &tokens, uint32_t form, unsigned depth)
   {
      if (form != encoding::literal_index && form != encoding::relative_index &&
          form != encoding::literal_plus_relative_index)
         reject("an index has the unknown form %u", form);

      Index index;
      if (form != encoding::relative_index)
         index.offset = tokens.next();
      if (form != encoding::literal_index) {
         if (depth == max_index_depth)
            reject("an index depends on a register where it must be a number");
         const Operand relative = read_operand(tokens, depth + 1);
         index.relative = program_.index_operands.size();
         program_.index_operands.push_back(relative);
      }
      return index;
   }

   Program &program_;
   size_t place_ = 0;
   const char *what_ = "the program's header";
};

} // namespace

void reject_at(size_t offset, const char *what, const char *cause)
{
   reject("shader byte %zu, %s: %s", offset, what, cause);
}

Program decode(Bytes bytes)
{
   Container container = read_container(bytes);
   if (container.code.empty())
      reject("shader byte 0: the container holds no code");

   Program program;
   program.input_signature = std::move(container.inputs);
   program.output_signature = std::move(container.outputs);
   Decoder(program).run({container.code, container.code_offset});
   return program;
}

} // namespace d3dpipe::sm4
