// SPDX-License-Identifier: MIT

// Refuses what the translator could not give a meaning. It does not enforce the limits of old
// hardware, such as instruction slots, read ports and which swizzles exist.

#pragma once

#include <set>

#include "shader/sm3/program.h"

namespace d3dpipe::sm3 {

/// Fills in a program, whose version is set, from its instructions.
class Validator {
public:
   explicit Validator(Program &program) : program_(program) {}

   void add(Instruction instruction);
   void finish();

private:
   Profile profile() const { return program_.version.profile; }
   const FileInfo &check_range(Register reg);
   void check_operand(char role, Register reg, const std::optional<Displacement> &displacement);
   void check_source(char role, const Source &source, uint32_t rows);
   void check_destination(char role, const Instruction &instruction);
   void check_texturing(const Instruction &instruction);
   void declare(const Destination &destination, uint32_t bits);
   void define(const Instruction &instruction);
   void use(Register reg);

   Program &program_;
   std::set<Register> constants_;
   uint32_t declared_samplers_ = 0;
};

/// Checks the nesting of blocks and calls, and finds the subroutines.
void check_flow(Program &program);

/// `info` is null if the instruction is not known.
[[noreturn]] void reject_at(const Program &program, uint32_t offset, const OpcodeInfo *info,
                            const char *reason);

} // namespace d3dpipe::sm3
