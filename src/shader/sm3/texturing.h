// SPDX-License-Identifier: MIT

// The instructions that involve samplers, texture stages or their coordinates.

#pragma once

#include "shader/sm3/registers.h"

namespace d3dpipe::sm3 {

class Texturing {
public:
   /// `projected` has a bit for each stage that divides its coordinates by w.
   Texturing(shader::Builder &builder, Registers &registers, const Program &program,
             std::span<const shader::TextureKind> textures, uint32_t projected)
      : builder_(builder), registers_(registers), program_(program), textures_(textures),
        projected_(projected)
   {
   }

   /// Returns what goes to the destination, if anything does. `enabled` is the predicate, if any.
   Value evaluate(const Instruction &instruction, Value enabled);

private:
   Value sample(uint32_t sampler, Value coordinates, const shader::SampleOptions &options = {});
   Value stage_coordinates(uint32_t stage);
   size_t bump_constants(uint32_t stage) const;
   void kill(const Destination &operand, Value enabled);
   void write_depth(Value z, Value w);
   Value load(const Instruction &instruction);
   Value evaluate_staged(const Instruction &instruction);
   Value evaluate_matrix(const Instruction &instruction);

   shader::Builder &builder_;
   Registers &registers_;
   const Program &program_;
   std::span<const shader::TextureKind> textures_;
   uint32_t projected_;
};

} // namespace d3dpipe::sm3
