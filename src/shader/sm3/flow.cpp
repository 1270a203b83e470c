// SPDX-License-Identifier: MIT

// The structure of a program: routines that end, blocks that close, and calls that can be inlined.

#include <algorithm>

#include "base/text.h"
#include "shader/sm3/validator.h"

namespace d3dpipe::sm3 {
namespace {

// Direct3D allows 4 calls, 4 loops, and 24 branches of each of its two kinds.
constexpr size_t max_call_depth = 8, max_block_depth = 56;

class FlowChecker {
public:
   explicit FlowChecker(Program &program) : program_(program) {}

   void check()
   {
      for (size_t i = 0; i < program_.instructions.size(); i++) {
         const Instruction &instruction = program_.instructions[i];
         if (instruction.opcode() == Opcode::label)
            add_subroutine(instruction, i);
         else if (returned_)
            refuse(instruction, "it follows ret, with no label in between");
         else
            nest(instruction);
      }
      if (!open_.empty())
         refuse(*open_.back(), "its block is never closed");
      follow_calls(0, 0, 0);
   }

private:
   [[noreturn]] void refuse(const Instruction &instruction, const std::string &reason) const
   {
      reject_at(program_, instruction.offset, instruction.info, reason.c_str());
   }

   void add_subroutine(const Instruction &label, size_t position)
   {
      if (!returned_)
         refuse(label, "the routine before it does not end with ret");
      if (!program_.subroutines.emplace(label.sources[0].reg.index, position + 1).second)
         refuse(label, "the label is there twice");
      returned_ = false;
   }

   void close(const Instruction &instruction, std::initializer_list<Opcode> openers)
   {
      if (open_.empty() || !std::ranges::count(openers, open_.back()->opcode()))
         refuse(instruction, "it does not match the innermost open block");
      open_.pop_back();
   }

   void nest(const Instruction &instruction)
   {
      switch (instruction.opcode()) {
      case Opcode::else_:
         close(instruction, {Opcode::if_, Opcode::ifc});
         [[fallthrough]];
      case Opcode::if_:
      case Opcode::ifc:
      case Opcode::loop:
      case Opcode::rep:
         return open_.push_back(&instruction);
      case Opcode::endif:
         return close(instruction, {Opcode::if_, Opcode::ifc, Opcode::else_});
      case Opcode::endloop:
         return close(instruction, {Opcode::loop});
      case Opcode::endrep:
         return close(instruction, {Opcode::rep});
      case Opcode::break_:
      case Opcode::breakc:
      case Opcode::breakp:
         if (std::ranges::none_of(open_, [](const Instruction *block) {
                return block->opcode() == Opcode::loop || block->opcode() == Opcode::rep;
             }))
            refuse(instruction, "it is not inside a loop");
         return;
      case Opcode::ret:
         if (!open_.empty())
            refuse(instruction, "it is inside a block");
         returned_ = true;
         return;
      default:
         return;
      }
   }

   /// Walks a routine as the translator will.
   void follow_calls(size_t first, size_t calls, size_t blocks)
   {
      for (const Instruction &instruction : std::span(program_.instructions).subspan(first)) {
         const Opcode opcode = instruction.opcode();
         if (opcode == Opcode::ret)
            return;
         if (++inlined_ > max_instructions)
            refuse(instruction,
                   format("the shader has more than %zu instructions once its calls are expanded",
                          max_instructions));
         blocks += opcode == Opcode::if_ || opcode == Opcode::ifc || opcode == Opcode::loop ||
                   opcode == Opcode::rep;
         blocks -= opcode == Opcode::endif || opcode == Opcode::endloop || opcode == Opcode::endrep;
         if (blocks > max_block_depth)
            refuse(instruction, format("blocks nest more than %zu deep", max_block_depth));
         if (opcode != Opcode::call && opcode != Opcode::callnz)
            continue;

         const auto target = program_.subroutines.find(instruction.sources[0].reg.index);
         if (target == program_.subroutines.end())
            refuse(instruction, "its label is nowhere");
         if (calls == max_call_depth)
            refuse(instruction, format("calls nest more than %zu deep", max_call_depth));
         follow_calls(target->second, calls + 1, blocks + (opcode == Opcode::callnz));
      }
   }

   Program &program_;
   std::vector<const Instruction *> open_;
   bool returned_ = false;
   size_t inlined_ = 0;
};

} // namespace

void check_flow(Program &program)
{
   FlowChecker(program).check();
}

} // namespace d3dpipe::sm3
