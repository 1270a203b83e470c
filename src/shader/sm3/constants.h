// SPDX-License-Identifier: MIT

// The constant registers, and how a translated shader finds them in constant block 0: first those
// that it names, closed up, then the constants of the fixed steps, then those that it can index.

#pragma once

#include "shader/fixed/constants.h"
#include "shader/sm3/program.h"

namespace d3dpipe::sm3 {

/// The bits of a register. A boolean is in x.
using Constant = std::array<uint32_t, 4>;

/// As a client sets it.
inline size_t register_size(File file)
{
   return file == File::boolean ? sizeof(uint32_t) : sizeof(Constant);
}

/// In block 0. The far registers after these are in the blocks from 1 on.
inline constexpr uint32_t max_indexed_constants = 2048;
inline constexpr uint32_t far_blocks = 2, far_block_constants = 3072;

constexpr uint32_t first_in_far_block(uint32_t block)
{
   return max_indexed_constants + (block - 1) * far_block_constants;
}

struct VertexTail {
   shader::VertexOutputConstants output;
   /// x counts the registers that follow. One of zeros ends them.
   Constant indexed_count;
};

struct PixelTail {
   shader::PixelOutputConstants output;
   std::array<shader::BumpConstants, shader::stage_count> bump;
};

inline size_t tail_offset(const Program &program)
{
   return program.constants.size() * sizeof(Constant);
}

/// The float, integer and boolean registers of one kind of shader.
class ConstantRegisters {
public:
   /// `widest` is the profile that has the most registers.
   explicit ConstantRegisters(Profile widest) : widest_(widest) {}

   /// Returns whether anything changed. Rejects a range that passes the last register.
   bool set(File file, uint32_t first, Bytes values);

   /// Zeros if it was never set.
   Constant get(File file, uint32_t index)
   {
      return index < bank(file).size() ? bank(file)[index] : Constant{};
   }

   /// The block for `program`, which stays valid until the next call.
   Bytes pack(const Program &program, const VertexTail &tail);
   Bytes pack(const Program &program, const PixelTail &tail);

   /// Whether `program` can index a far register that has a value.
   bool needs_far_blocks(const Program &program) const;
   std::vector<Constant> far_block(const Program &program, uint32_t block) const;

private:
   std::vector<Constant> &bank(File file);
   void pack_named(const Program &program, Bytes tail);

   Profile widest_;
   /// Up to the last that was ever set.
   std::vector<Constant> floats_, integers_, booleans_;
   std::vector<Constant> block_;
};

} // namespace d3dpipe::sm3
