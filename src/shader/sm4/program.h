// SPDX-License-Identifier: MIT

// A decoded shader model 4.0 program. Whatever decode() returns is safe to translate: its registers
// are declared, its blocks are balanced, and its subroutines do not recurse.

#pragma once

#include <array>
#include <map>

#include "shader/sm4/container.h"
#include "shader/sm4/opcodes.h"

namespace d3dpipe::sm4 {

// Direct3D 10's limits.
constexpr uint32_t max_io_registers = 32;
constexpr uint32_t max_render_targets = 8;
constexpr uint32_t max_temps = 4096; ///< r# and x#[] together.
constexpr uint32_t max_constant_buffers = 14;
constexpr uint32_t max_constants = 4096; ///< In one buffer.
constexpr uint32_t max_resources = 128;
constexpr uint32_t max_samplers = 16;
constexpr uint32_t max_distances = 8; ///< Clip and cull together.
constexpr uint32_t max_emitted_scalars = 1024;
constexpr uint32_t max_block_depth = 64;
constexpr uint32_t max_call_depth = 32;

// Our own: Direct3D has none. A subroutine counts once for each call of it.
constexpr uint32_t max_instructions = 1 << 17;

enum class Stage : uint8_t { pixel, vertex, geometry };

/// "pixel", "vertex" or "geometry".
const char *name_of(Stage);

/// D3D10_PRIMITIVE
enum class InputPrimitive : uint8_t { none, point, line, triangle, line_adj = 6, triangle_adj };

/// D3D10_PRIMITIVE_TOPOLOGY
enum class OutputTopology : uint8_t { none, point_list, line_strip = 3, triangle_strip = 5 };

unsigned vertex_count(InputPrimitive);

enum class Dimension : uint8_t {
   none,
   buffer,
   texture_1d,
   texture_2d,
   texture_2d_ms,
   texture_3d,
   texture_cube,
   texture_1d_array,
   texture_2d_array,
   texture_2d_ms_array,
};

enum class ReturnType : uint8_t { none, unorm, snorm, sint, uint, float_, mixed };

enum class Interpolation : uint8_t {
   none,
   constant,
   linear,
   linear_centroid,
   noperspective,
   noperspective_centroid,
};

enum class File : uint8_t {
   temp,
   input,
   output,
   indexable_temp,
   immediate,
   sampler = 6,
   resource,
   constant_buffer,
   immediate_constants,
   label,
   primitive_id,
   depth,
   null,
};

struct Index {
   static constexpr uint32_t absolute = ~0u;

   uint32_t offset = 0;
   uint32_t relative = absolute; ///< In Program::index_operands: what to add to the offset.

   bool is_relative() const { return relative != absolute; }
};

struct Operand {
   File file = File::null;
   uint8_t mask = 0;                           ///< Of a destination.
   std::array<uint8_t, 4> swizzle{0, 1, 2, 3}; ///< Of a source.
   bool negate = false;
   bool absolute = false;
   uint8_t index_count = 0;
   std::array<Index, 2> indices{};
   std::array<uint32_t, 4> values{}; ///< Of an immediate.

   /// The index that picks the register: the second in v[vertex][n], cb0[n] and x0[n].
   const Index &last_index() const { return indices[index_count > 1]; }
   uint32_t number() const { return indices[0].offset; }
};

enum class ResinfoType : uint8_t { float_, reciprocal, uint };

struct Instruction {
   Opcode opcode = Opcode::nop;
   bool saturate = false;
   bool if_nonzero = false;
   ResinfoType resinfo_type = ResinfoType::float_;
   std::array<int8_t, 3> texel_offset{};
   /// The instruction that ends the block which this one opens: else, endif, endloop, the next
   /// case, default or endswitch; for a label, the one after the subroutine. For a call, the label.
   uint32_t partner = 0;
   uint32_t offset = 0; ///< In the container, in bytes.
   std::vector<Operand> operands;
};

struct IoRegister {
   uint8_t mask = 0; ///< The declared components.
   bool indexable = false;
   Interpolation interpolation = Interpolation::none;
   std::array<SystemValue, 4> system_values{}; ///< For each component.

   /// The declared components that hold `value`.
   uint8_t mask_of(SystemValue value) const;
};

using IoRegisters = std::array<IoRegister, max_io_registers>;

struct Resource {
   Dimension dimension = Dimension::none; ///< None if it is not declared.
   ReturnType type = ReturnType::none;
};

struct Program {
   Stage stage = Stage::vertex;
   Signature input_signature;
   Signature output_signature;

   IoRegisters inputs{};
   IoRegisters outputs{};
   bool reads_primitive_id = false; ///< A geometry shader's vPrim.
   bool writes_depth = false;

   uint32_t temp_count = 0;
   std::map<uint32_t, uint32_t> indexable_temps; ///< The length of each x#.
   uint16_t constant_buffers = 0;                ///< A bit for each declared cb#.
   std::array<uint32_t, max_constant_buffers> constant_counts{};
   std::vector<std::array<uint32_t, 4>> immediate_constants;
   std::array<Resource, max_resources> resources{};
   uint16_t samplers = 0; ///< A bit for each declared s#.

   InputPrimitive input_primitive = InputPrimitive::none;
   OutputTopology output_topology = OutputTopology::none;
   uint32_t max_output_vertices = 0;

   std::vector<Instruction> instructions; ///< The main program, then the subroutines.
   uint32_t main_length = 0;
   std::vector<Operand> index_operands;
};

/// Decodes a whole DXBC container. Rejects a malformed one with the cause and its byte offset.
Program decode(Bytes container);

} // namespace d3dpipe::sm4
