// SPDX-License-Identifier: MIT

// The state of a Direct3D 6 to 9 device as the commands set it. Nothing here reaches Gallium
// before a draw needs it.

#pragma once

#include <bit>
#include <map>
#include <optional>

#include "d3d/states.h"
#include "dp2/declaration.h"
#include "resource/resource.h"
#include "shader/sm3/constants.h"

namespace d3dpipe::dp2 {

inline constexpr uint32_t max_targets = 4;
inline constexpr uint32_t max_texture_stages = 8;
inline constexpr uint32_t max_active_lights = 8;
inline constexpr uint32_t max_clip_planes = 8;
inline constexpr uint32_t max_world_matrices = 256;
inline constexpr uint32_t max_primitives = 0x555555;

// State::stages has the pixel samplers, then the vertex samplers, then the displacement sampler.
inline constexpr uint32_t pixel_samplers = 16;
inline constexpr uint32_t vertex_samplers = 4;
inline constexpr uint32_t displacement_sampler = pixel_samplers + vertex_samplers;

/// The index into State::stages of a stage as commands number it. Rejects one that does not exist.
uint32_t stage_index(uint32_t stage);

/// The groups of state that have changed since the last draw.
struct Dirty {
   enum : uint32_t {
      framebuffer = 1 << 0,
      viewport = 1 << 1, ///< with the depth range and the scissor
      rasterizer = 1 << 2,
      depth_stencil = 1 << 3,
      blend = 1 << 4,
      samplers = 1 << 5,      ///< with their textures
      vertex_format = 1 << 6, ///< the draw's declaration, or its kind of primitive
      shading = 1 << 7,       ///< a render or stage state that shaders read, or a texture's kind
      transforms = 1 << 8,
      lights = 1 << 9, ///< with the material
      clip_planes = 1 << 10,
      shaders = 1 << 11,
      vertex_constants = 1 << 12,
      pixel_constants = 1 << 13,
      all = ~0u,
   };
};

/// Row-major, and applied to row vectors.
using Matrix = std::array<float, 16>;

struct Stage {
   d3d::StageStates states;
   resource::ResourceRef texture;

   template <class T = uint32_t>
   T get(d3d::StageState state) const
   {
      return std::bit_cast<T>(states[size_t(state)]);
   }
};

/// The part of Stream::frequency that is a number.
inline constexpr uint32_t frequency_mask = D3DPIPE_FREQUENCY_INSTANCES - 1;

struct Stream {
   resource::ResourceRef buffer;
   bool user_memory = false; ///< reads the call's vertices instead of `buffer`
   uint32_t offset = 0;
   uint32_t stride = 0;
   uint32_t frequency = 1;
};

/// The monochrome filter. It is separable: a tap's weight is the product of two of these.
struct Kernel {
   struct Weights {
      uint32_t size = 1;
      std::array<float, D3DPIPE_MAX_KERNEL_SIZE> values{1};
   };
   Weights row, column;
};

inline constexpr d3dpipe_light default_light{
   .type = uint32_t(d3d::LightType::directional),
   .diffuse = {1, 1, 1, 0},
   .direction = {0, 0, 1},
};

struct VertexShader;
struct PixelShader;

struct State {
   State();

   /// A render state as uint32_t, float or its enumeration. The value can be anything at all.
   template <class T = uint32_t>
   T get(d3d::RenderState state) const
   {
      return std::bit_cast<T>(render_states[size_t(state)]);
   }

   bool enabled(d3d::RenderState state) const { return get(state) != 0; }

   /// The viewport as set, or else the whole of the main surface.
   d3dpipe_viewport effective_viewport() const;

   /// By its D3DTRANSFORMSTATETYPE. Rejects one that does not exist.
   Matrix &transform(uint32_t type);

   /// The first target, or without one the depth buffer.
   const resource::Surface &main_surface() const { return targets[0] ? targets[0] : depth_stencil; }
   /// In a pixel as Gallium holds it.
   uint32_t samples() const;
   bool multisampled() const { return samples() > 1; }

   bool depth_is_too_small() const;
   /// Programs leave a depth buffer bound that does not suit the target. Draws go without one whose
   /// samples differ, and without one that is too small unless they test against it.
   const resource::Surface &depth_for_draws() const;

   uint32_t dirty = Dirty::all;

   d3d::RenderStates render_states = d3d::default_render_states();
   /// AMD's switch.
   bool alpha_to_coverage = false;
   std::array<Stage, displacement_sampler + 1> stages;
   Kernel kernel;

   std::array<Matrix, max_world_matrices> world;
   Matrix view, projection;
   std::array<Matrix, max_texture_stages> texture_transforms;
   std::array<std::array<float, 4>, max_clip_planes> clip_planes{};

   d3dpipe_material material{};
   std::map<uint32_t, d3dpipe_light> lights;
   /// Keys of `lights`, in the order of enabling. The first max_active_lights of them shine.
   std::vector<uint32_t> enabled_lights;

   std::array<resource::Surface, max_targets> targets;
   resource::Surface depth_stencil;
   std::optional<d3dpipe_viewport> viewport;
   std::optional<d3dpipe_rect> scissor;
   d3dpipe_range depth_range{0, 1};
   /// As WINFO gives it. There is no W-buffer, and fog goes by the projection matrix.
   d3dpipe_range w_range{1, 1};

   /// Null for fixed function.
   std::shared_ptr<VertexShader> vertex_shader;
   std::shared_ptr<PixelShader> pixel_shader;
   sm3::ConstantRegisters vertex_constants{sm3::Profile::vs_3_0};
   sm3::ConstantRegisters pixel_constants{sm3::Profile::ps_3_0};

   /// While this is set, draws stream out these results of vertex processing, and draw nothing.
   std::optional<shader::SemanticSet> captured;

   DeclarationRef declaration;
   std::array<Stream, max_streams> streams;
   resource::ResourceRef index_buffer;
   uint32_t index_size = 2;
};

} // namespace d3dpipe::dp2
