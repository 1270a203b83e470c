// SPDX-License-Identifier: MIT

// Where things lie in the 32-bit tokens of a program.

#pragma once

#include <cstdint>

namespace d3dpipe::sm4::encoding {

struct Field {
   unsigned first;
   unsigned width;

   constexpr uint32_t max() const { return (1u << width) - 1; }
   constexpr uint32_t get(uint32_t token) const { return token >> first & max(); }

   template <class Value>
   constexpr uint32_t put(Value value) const
   {
      return (uint32_t(value) & max()) << first;
   }
};

// The version token.
constexpr Field minor_version{0, 4};
constexpr Field major_version{4, 4};
constexpr Field stage{16, 16};

/// In opcode and operand tokens and their extensions: an extension follows.
constexpr Field extended{31, 1};
constexpr Field extension_type{0, 6};

// An opcode token. Which of the overlapping fields apply depends on the opcode.
constexpr Field opcode{0, 11};
constexpr Field resinfo_type{11, 2};
constexpr Field saturate{13, 1};
constexpr Field if_nonzero{18, 1};
constexpr Field dimension{11, 5};
constexpr Field sample_count{16, 7};
constexpr Field interpolation{11, 4};
constexpr Field mode{11, 6}; ///< A primitive, topology, sampler mode, access pattern or flags.
constexpr Field custom_class{11, 21};
constexpr Field length{24, 7};

constexpr uint32_t immediate_constants_class = 3;

constexpr uint32_t texel_offset_extension = 1;
constexpr Field texel_offset[] = {{9, 4}, {13, 4}, {17, 4}};

/// One for each component, in the token after a resource's declaration.
constexpr Field return_type[] = {{0, 4}, {4, 4}, {8, 4}, {12, 4}};

// An operand token.
constexpr Field components{0, 2};
constexpr Field selection{2, 2};
constexpr Field mask{4, 4};
constexpr Field swizzle[] = {{4, 2}, {6, 2}, {8, 2}, {10, 2}};
constexpr Field file{12, 8};
constexpr Field index_count{20, 2};
constexpr Field index_form[] = {{22, 3}, {25, 3}};

enum Components { no_components, one_component, four_components };
enum Selection { by_mask, by_swizzle, by_component };
enum IndexForm { literal_index, relative_index = 2, literal_plus_relative_index };

constexpr uint32_t modifier_extension = 1;
constexpr Field negate{6, 1};
constexpr Field absolute{7, 1};

} // namespace d3dpipe::sm4::encoding
