// SPDX-License-Identifier: MIT

// The instruction set of shader models 1 to 3: the tables that the decoder, the assembler and the
// translator share.

#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace d3dpipe::sm3 {

/// In order within each kind of shader. Versions 1.0 count as 1.1, and software ones as the last
/// of their major version.
enum class Profile : uint8_t {
   vs_1_1,
   vs_2_0,
   vs_2_x,
   vs_3_0,
   ps_1_1,
   ps_1_2,
   ps_1_3,
   ps_1_4,
   ps_2_0,
   ps_2_x,
   ps_3_0
};
inline constexpr size_t profile_count = size_t(Profile::ps_3_0) + 1;

struct Version {
   std::string_view name;
   uint32_t token;
   Profile profile;

   bool pixel() const { return profile >= Profile::ps_1_1; }
   uint32_t model() const { return token >> 8 & 0xff; }
};

std::span<const Version> versions();

// clang-format off
enum class Opcode : uint16_t {
   nop, mov, add, sub, mad, mul, rcp, rsq, dp3, dp4, min, max, slt, sge, exp, log, lit, dst, lrp,
   frc, m4x4, m4x3, m3x4, m3x3, m3x2, call, callnz, loop, ret, endloop, label, dcl, pow, crs, sgn,
   abs, nrm, sincos, rep, endrep, if_, ifc, else_, endif, break_, breakc, mova, defb, defi,
   texcoord = 64, texkill, tex, texbem, texbeml, texreg2ar, texreg2gb, texm3x2pad, texm3x2tex,
   texm3x3pad, texm3x3tex, texm3x3spec = 76, texm3x3vspec, expp, logp, cnd, def, texreg2rgb,
   texdp3tex, texm3x2depth, texdp3, texm3x3, texdepth, cmp, bem, dp2add, dsx, dsy, texldd, setp,
   texldl, breakp, phase = 0xfffd, comment, end,
};
// clang-format on

/// An instruction's control bits, which vary its opcode.
enum class Control : uint8_t { none, project = 1, bias = 2, gt = 1, eq, ge, lt, ne, le };

struct OpcodeInfo {
   Opcode opcode;
   std::string_view name;
   /// A letter for each: `d` a destination, `k` a register that is read through a destination's
   /// token, `v` a vector, `m` the first of `rows` vectors, `s` a sampler, `i` an integer constant,
   /// `b` a boolean or the predicate, `a` the loop counter, `l` a label, `#` a literal.
   std::string_view operands;
   uint32_t profiles; ///< a bit for each Profile
   Control control = Control::none;
   /// Of a matrix, or of the coordinate sets up to the destination's that hold one.
   uint8_t rows = 1;

   bool exists_in(Profile profile) const { return profiles >> uint32_t(profile) & 1; }
};

std::span<const OpcodeInfo> opcodes();

/// With the numbers of the bytecode, in which `texture` is the `address` of pixel shaders.
enum class File : uint8_t {
   temporary,
   input,
   constant,
   address,
   raster_output,
   color_output,
   output,
   integer,
   target,
   depth,
   sampler,
   constant2,
   constant3,
   constant4,
   boolean,
   loop,
   misc = 17,
   label,
   predicate,
   texture = 32 + 3,
};

enum RasterOutput : uint32_t { raster_position, raster_fog, raster_point_size };
enum MiscInput : uint32_t { misc_position, misc_face };

struct FileInfo {
   File file;
   std::string_view prefix;
   /// The letters of the operands that it can be.
   std::string_view roles;
   /// The number of registers in each Profile.
   std::array<uint16_t, profile_count> sizes;
};

std::span<const FileInfo> files();

enum class Modifier : uint8_t {
   none,
   negate,
   bias,
   negate_bias,
   sign,
   negate_sign,
   complement,
   twice,
   negate_twice,
   divide_by_z,
   divide_by_w,
   absolute,
   negate_absolute,
   not_,
};

/// Where the fields of tokens are.
namespace token {
inline constexpr uint32_t control_shift = 16, length_shift = 24;
inline constexpr uint32_t predicated = 1u << 28, coissue = 1u << 30;

inline constexpr uint32_t operand = 1u << 31, relative = 1u << 13;
inline constexpr uint32_t registers_per_file = 2048;
inline constexpr uint32_t swizzle_shift = 16, modifier_shift = 24;
inline constexpr uint32_t mask_shift = 16, scale_shift = 24;
inline constexpr uint32_t saturate = 1u << 20, partial_precision = 1u << 21, centroid = 1u << 22;
inline constexpr uint32_t usage_index_shift = 16, sampler_type_shift = 27;

constexpr uint32_t file_bits(File file)
{
   return (uint32_t(file) & 7) << 28 | (uint32_t(file) & 0x18) << 8;
}

constexpr File file_of(uint32_t bits)
{
   return File((bits >> 28 & 7) | (bits >> 8 & 0x18));
}
} // namespace token

} // namespace d3dpipe::sm3
