// SPDX-License-Identifier: MIT

// The kinds of state that a program sets and a state block holds. Each field names the type of its
// values and how many there are. The pipeline and state blocks are written once, over this list.

#pragma once

#include <array>
#include <map>

#include "d3d/states.h"
#include "runtime/dp2/buffer.h"
#include "runtime/dp2/declaration.h"
#include "runtime/dp2/shader.h"
#include "runtime/dp2/surface.h"

namespace d3dpipe::runtime::dp2 {

using Matrix = std::array<float, 16>;
using Vector = std::array<float, 4>;

struct ViewportValue {
   d3dpipe_viewport area;
   d3dpipe_range depth;
};

struct StreamValue {
   Ref<Buffer> buffer;
   uint32_t offset = 0, stride = 0;

   bool operator==(const StreamValue &) const = default;
};

/// Samplers in one run: 16 for pixels, then the displacement map's and the 4 for vertices, which
/// Direct3D numbers from 256.
inline constexpr uint32_t pixel_sampler_count = 16, sampler_count = 21;
inline constexpr uint32_t first_vertex_sampler = 256;
inline constexpr uint32_t texture_stage_count = 8;

namespace field {

template <class T, uint32_t n = 1>
struct Array {
   using Value = T;
   using Storage = std::array<T, n>;
   static constexpr uint32_t count = n;
};

/// The program may use any index.
template <class T>
struct Sparse {
   using Value = T;
   using Storage = std::map<uint32_t, T>;
};

struct Render : Array<uint32_t, d3d::render_state_count> {};
/// Stage and sampler states together, as DP2 numbers them.
struct Stage : Array<uint32_t, sampler_count * d3d::stage_state_count> {
   static constexpr uint32_t index(uint32_t sampler, d3d::StageState state)
   {
      return sampler * d3d::stage_state_count + uint32_t(state);
   }
};
struct BoundTexture : Array<Ref<Texture>, sampler_count> {};
/// By D3DTRANSFORMSTATETYPE.
struct Transform : Array<Matrix, 512> {
   static constexpr bool exists(uint32_t type)
   {
      using enum d3d::TransformType;
      const auto named = d3d::TransformType(type);
      return named == view || named == projection || (named >= texture0 && named <= texture7) ||
             (named >= world && type < count);
   }
};
struct Viewport : Array<ViewportValue> {};
struct Scissor : Array<d3dpipe_rect> {};
struct Material : Array<d3dpipe_material> {};
struct Light : Sparse<d3dpipe_light> {};
struct LightEnabled : Sparse<bool> {};
struct ClipPlane : Array<Vector, 8> {};
struct Stream : Array<StreamValue, Declaration::stream_count> {};
struct Frequency : Array<uint32_t, Declaration::stream_count> {};
struct Indices : Array<Ref<Buffer>> {};
/// What Direct3D 8 sets with the indices, and adds to each.
struct BaseVertex : Array<uint32_t> {};
struct BoundDeclaration : Array<Ref<Declaration>> {};

template <uint8_t token>
struct BoundShader : Array<Ref<Shader>> {
};
using VertexShader = BoundShader<D3DPIPE_OP_SETVERTEXSHADERFUNC>;
using PixelShader = BoundShader<D3DPIPE_OP_SETPIXELSHADER>;

/// `n` is what software vertex processing has.
template <uint8_t token, class T, uint32_t in_hardware, uint32_t n = in_hardware>
struct Constants : Array<T, n> {
   static constexpr uint32_t hardware_count = in_hardware;
   static constexpr uint8_t opcode = token;
};
using VertexFloats = Constants<D3DPIPE_OP_SETVERTEXSHADERCONST, Vector, 256, 8192>;
using VertexIntegers =
   Constants<D3DPIPE_OP_SETVERTEXSHADERCONSTI, std::array<int32_t, 4>, 16, 2048>;
using VertexBooleans = Constants<D3DPIPE_OP_SETVERTEXSHADERCONSTB, uint32_t, 16, 2048>;
using PixelFloats = Constants<D3DPIPE_OP_SETPIXELSHADERCONST, Vector, 224>;
using PixelIntegers = Constants<D3DPIPE_OP_SETPIXELSHADERCONSTI, std::array<int32_t, 4>, 16>;
using PixelBooleans = Constants<D3DPIPE_OP_SETPIXELSHADERCONSTB, uint32_t, 16>;

template <class... Fields>
struct List {
   /// Has a `Holder<Field>` for each field.
   template <template <class> class Holder>
   struct Table : Holder<Fields>... {
      template <class Field>
      Holder<Field> &of()
      {
         return *this;
      }
   };

   /// Calls `visit(Field{})` for each field.
   template <class Visit>
   static void for_each(Visit &&visit)
   {
      (visit(Fields{}), ...);
   }
};

using All = List<Render, Stage, BoundTexture, Transform, Viewport, Scissor, Material, Light,
                 LightEnabled, ClipPlane, Stream, Frequency, Indices, BaseVertex, BoundDeclaration,
                 VertexShader, PixelShader, VertexFloats, VertexIntegers, VertexBooleans,
                 PixelFloats, PixelIntegers, PixelBooleans>;

} // namespace field
} // namespace d3dpipe::runtime::dp2
