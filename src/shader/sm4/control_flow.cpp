// SPDX-License-Identifier: MIT

// Pairs the instructions that open and close blocks, and calls with their subroutines.

#include <algorithm>
#include <set>

#include "base/text.h"
#include "shader/sm4/validate.h"

namespace d3dpipe::sm4 {
namespace {

[[noreturn]] void refuse(const Instruction &instruction, const std::string &cause)
{
   reject_at(instruction.offset, info_of(instruction.opcode).mnemonic, cause.c_str());
}

class BlockMatcher {
public:
   explicit BlockMatcher(std::vector<Instruction> &instructions) : instructions_(instructions) {}

   /// Matches the routine that begins at `first`, and returns where it ends.
   uint32_t match_routine(uint32_t first)
   {
      for (at_ = first; at_ < instructions_.size() && current().opcode != Opcode::label; at_++)
         match();
      if (!open_.empty())
         refuse(instructions_[open_.back().start], "its block is never closed");
      return at_;
   }

private:
   struct Block {
      Opcode kind;
      uint32_t start;
      uint32_t branch; ///< The latest if, else, case or default, which waits for its partner.
      std::set<uint64_t> cases;
   };

   Instruction &current() { return instructions_[at_]; }

   bool is_inside(Opcode kind) const { return std::ranges::count(open_, kind, &Block::kind); }

   Block &next_branch(Opcode kind)
   {
      if (open_.empty() || open_.back().kind != kind)
         refuse(current(),
                format("it is not directly inside a block of %s", info_of(kind).mnemonic));
      Block &block = open_.back();
      instructions_[block.branch].partner = at_;
      block.branch = at_;
      return block;
   }

   void add_case(uint64_t value)
   {
      if (!next_branch(Opcode::switch_).cases.insert(value).second)
         refuse(current(), "the switch has this case already");
   }

   void close(Opcode kind)
   {
      next_branch(kind);
      open_.pop_back();
   }

   void match()
   {
      constexpr uint64_t second_branch = 1ull << 32; // No case has this value.
      switch (current().opcode) {
      case Opcode::if_:
      case Opcode::loop:
      case Opcode::switch_:
         if (open_.size() == max_block_depth)
            refuse(current(), format("blocks are nested more than %u deep", max_block_depth));
         open_.push_back({current().opcode, at_, at_});
         return;
      case Opcode::else_:
         if (!next_branch(Opcode::if_).cases.insert(second_branch).second)
            refuse(current(), "the if has an else already");
         return;
      case Opcode::case_:
         return add_case(current().operands[0].values[0]);
      case Opcode::default_:
         return add_case(second_branch);
      case Opcode::endif:
         return close(Opcode::if_);
      case Opcode::endloop:
         return close(Opcode::loop);
      case Opcode::endswitch:
         return close(Opcode::switch_);
      case Opcode::break_:
      case Opcode::breakc:
         if (!is_inside(Opcode::loop) && !is_inside(Opcode::switch_))
            refuse(current(), "it is not inside a loop or a switch");
         return;
      case Opcode::continue_:
      case Opcode::continuec:
         if (!is_inside(Opcode::loop))
            refuse(current(), "it is not inside a loop");
         return;
      default:
         return;
      }
   }

   std::vector<Instruction> &instructions_;
   std::vector<Block> open_;
   uint32_t at_ = 0;
};

bool is_call(const Instruction &instruction)
{
   return instruction.opcode == Opcode::call || instruction.opcode == Opcode::callc;
}

/// Walks the calls as the translator will expand them, within the budget that it is given.
void check_expansion(const Program &program, uint32_t first, uint32_t end, unsigned depth,
                     uint32_t &budget)
{
   for (uint32_t at = first; at < end; at++) {
      const Instruction &instruction = program.instructions[at];
      if (!budget--) {
         refuse(instruction, format("with its calls expanded, the program has more than %u "
                                    "instructions",
                                    max_instructions));
      }
      if (!is_call(instruction))
         continue;
      if (depth == max_call_depth)
         refuse(instruction, format("calls recurse, or nest more than %u deep", max_call_depth));
      const uint32_t label = instruction.partner;
      check_expansion(program, label + 1, program.instructions[label].partner, depth + 1, budget);
   }
}

} // namespace

void link_control_flow(Program &program)
{
   BlockMatcher matcher(program.instructions);
   program.main_length = matcher.match_routine(0);

   std::map<uint32_t, uint32_t> labels;
   for (uint32_t at = program.main_length; at < program.instructions.size();) {
      Instruction &label = program.instructions[at];
      if (!labels.emplace(label.operands[0].number(), at).second)
         refuse(label, format("l%u is defined already", label.operands[0].number()));
      at = label.partner = matcher.match_routine(at + 1);
   }

   for (Instruction &instruction : program.instructions) {
      if (!is_call(instruction))
         continue;
      const auto label = labels.find(instruction.operands.back().number());
      if (label == labels.end())
         refuse(instruction, format("l%u is not defined", instruction.operands.back().number()));
      instruction.partner = label->second;
   }

   uint32_t budget = max_instructions;
   check_expansion(program, 0, program.main_length, 0, budget);
}

} // namespace d3dpipe::sm4
