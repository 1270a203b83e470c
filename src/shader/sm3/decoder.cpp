// SPDX-License-Identifier: MIT

// From tokens to instructions. What they mean is checked in validator.cpp.

#include <algorithm>

#include "base/error.h"
#include "shader/sm3/validator.h"

namespace d3dpipe::sm3 {
namespace {

class Decoder {
public:
   explicit Decoder(Bytes code) : code_(code.first(std::min(code.size(), max_code_size))) {}

   Program decode()
   {
      read_version();
      Validator validator(program_);
      for (;;) {
         const uint32_t start = offset_;
         const OpcodeInfo *info = nullptr;
         try {
            const uint32_t head = next();
            if (head == uint32_t(Opcode::end))
               break;
            if (Opcode(head & 0xffff) == Opcode::comment) {
               skip((head >> 16 & 0x7fff) * sizeof(uint32_t));
               continue;
            }
            info = &find_opcode(head);
            validator.add(read_instruction(*info, head));
         } catch (const Error &error) {
            reject_at(program_, start, info, error.what());
         }
      }
      program_.size = offset_;
      validator.finish();
      return std::move(program_);
   }

private:
   void skip(size_t size)
   {
      if (size > code_.size() - offset_)
         reject("the shader's code stops after %zu bytes, before its end token", code_.size());
      offset_ += size;
   }

   uint32_t next()
   {
      skip(sizeof(uint32_t));
      return load<uint32_t>(&code_[offset_ - sizeof(uint32_t)]);
   }

   void read_version()
   {
      const uint32_t first = next();
      const auto version = std::ranges::find(versions(), first, &Version::token);
      if (version == versions().end())
         reject("0x%08x is not the version of a shader of model 1 to 3", first);
      program_.version = *version;
   }

   const OpcodeInfo &find_opcode(uint32_t head) const
   {
      const auto opcode = Opcode(head & 0xffff);
      const auto control = Control(head >> token::control_shift & 0xff);
      const OpcodeInfo *elsewhere = nullptr;
      for (const OpcodeInfo &info : opcodes()) {
         if (info.opcode != opcode || info.control != control)
            continue;
         if (info.exists_in(program_.version.profile))
            return info;
         elsewhere = &info;
      }
      if (elsewhere)
         reject("this version has no %s instruction", std::string(elsewhere->name).c_str());
      reject("0x%08x is not an instruction", head);
   }

   uint32_t next_operand()
   {
      const uint32_t bits = next();
      if (!(bits & token::operand))
         reject("0x%08x is not an operand", bits);
      return bits;
   }

   Register register_of(uint32_t bits) const
   {
      Register reg{token::file_of(bits), bits % token::registers_per_file};
      if (reg.file == File::address && program_.version.pixel())
         reg.file = File::texture;
      if (reg.file >= File::constant2 && reg.file <= File::constant4) {
         reg.index +=
            (uint32_t(reg.file) - uint32_t(File::constant2) + 1) * token::registers_per_file;
         reg.file = File::constant;
      }
      return reg;
   }

   std::optional<Displacement> read_displacement(uint32_t bits)
   {
      if (!(bits & token::relative))
         return std::nullopt;
      if (program_.version.model() == 1)
         return Displacement{File::address, 0};
      const uint32_t address = next_operand();
      return Displacement{token::file_of(address), uint8_t(address >> token::swizzle_shift & 3)};
   }

   Source read_source()
   {
      const uint32_t bits = next_operand();
      Source source{.reg = register_of(bits),
                    .displacement = read_displacement(bits),
                    .modifier = Modifier(bits >> token::modifier_shift & 0xf)};
      for (uint32_t i = 0; i < 4; i++)
         source.swizzle[i] = bits >> (token::swizzle_shift + 2 * i) & 3;
      return source;
   }

   Destination read_destination()
   {
      const uint32_t bits = next_operand();
      const int scale = bits >> token::scale_shift & 0xf;
      return {.reg = register_of(bits),
              .displacement = read_displacement(bits),
              .mask = uint8_t(bits >> token::mask_shift & 0xf),
              .scale = int8_t(scale < 8 ? scale : scale - 16),
              .saturate = bool(bits & token::saturate),
              .centroid = bool(bits & token::centroid)};
   }

   Instruction read_instruction(const OpcodeInfo &info, uint32_t head)
   {
      const uint32_t body = offset_;
      Instruction instruction{.info = &info,
                              .offset = uint32_t(body - sizeof head),
                              .coissue = bool(head & token::coissue)};
      size_t literals = 0;
      for (const char role : info.operands) {
         if (role == '#') {
            instruction.literals[literals++] = next();
         } else if (role == 'd' || role == 'k') {
            instruction.destination = read_destination();
            if (head & token::predicated)
               instruction.predicate = read_source();
         } else {
            instruction.sources.push_back(read_source());
         }
      }
      if (head & token::predicated && !instruction.predicate)
         reject("it cannot be predicated");

      const uint32_t stated = head >> token::length_shift & 0xf;
      const uint32_t length = (offset_ - body) / sizeof(uint32_t);
      if (program_.version.model() > 1 && stated != length)
         reject("its length is given as %u tokens, but its operands take %u", stated, length);
      return instruction;
   }

   Bytes code_;
   uint32_t offset_ = 0;
   Program program_{};
};

} // namespace

Program decode(Bytes code)
{
   return Decoder(code).decode();
}

} // namespace d3dpipe::sm3
