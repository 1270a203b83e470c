// SPDX-License-Identifier: MIT

#include "bench/bare_gallium.h"

#include <cstdlib>

#include "cso_cache/cso_context.h"
#include "gallium/cleared.h"
#include "gallium/mapping.h"
#include "gallium/ref.h"
#include "util/u_simple_shaders.h"
#include "util/u_surface.h"

namespace d3dpipe::tools {
namespace {

using gallium::cleared;
using gallium::ResourceRef;
using gallium::SurfaceRef;
using Range = pipe_draw_start_count_bias;

constexpr Size size = bench_canvas.size;
constexpr uint32_t cut = UINT32_MAX;

std::string_view chosen_driver()
{
   const char *name = std::getenv("D3DPIPE_DRIVER");
   return name ? name : "";
}

class Stage {
public:
   explicit Stage(std::span<const ScreenVertex> vertices)
   {
      bind_framebuffer();
      bind_state();
      bind_vertices(std::as_bytes(vertices));
      bind_shaders();
   }
   Stage(const Stage &) = delete;
   Stage &operator=(const Stage &) = delete;

   ~Stage()
   {
      cso_unbind_context(context_.cso());
      context_->delete_vs_state(pipe(), vertex_shader_);
      context_->delete_fs_state(pipe(), fragment_shader_);
   }

   ResourceRef create_buffer(unsigned bind, Bytes data) const
   {
      return ResourceRef::adopt(
         pipe_buffer_create_with_data(pipe(), bind, PIPE_USAGE_DEFAULT, data.size(), data.data()));
   }

   /// Hands the ranges to draw_vbo, `per_call` at a time.
   void frame(const pipe_draw_info &info, std::span<const Range> ranges, size_t per_call,
              std::span<std::byte> pixels, bool flush_each = false) const
   {
      const pipe_color_union black{.f = {0, 0, 0, 1}};
      context_->clear(pipe(), PIPE_CLEAR_COLOR0 | PIPE_CLEAR_DEPTHSTENCIL, nullptr, &black, 1, 0);
      for (size_t i = 0; i < ranges.size(); i += per_call) {
         context_->draw_vbo(pipe(), &info, 0, nullptr, &ranges[i], per_call);
         if (flush_each)
            context_->flush(pipe(), nullptr, PIPE_FLUSH_ASYNC);
      }

      pipe_box box;
      u_box_origin_2d(size.width, size.height, &box);
      const gallium::Mapping mapping(context_, target_->texture, 0, box, PIPE_MAP_READ);
      util_copy_rect(pixels.data(), target_->format, size.width * sizeof(uint32_t), 0, 0,
                     size.width, size.height, mapping.data(), mapping.row_pitch(), 0, 0);
   }

private:
   pipe_context *pipe() const { return context_.get(); }

   SurfaceRef create_surface(pipe_format format, unsigned bind) const
   {
      auto layout = cleared<pipe_resource>();
      layout.target = PIPE_TEXTURE_2D;
      layout.format = format;
      layout.width0 = size.width;
      layout.height0 = size.height;
      layout.depth0 = layout.array_size = 1;
      layout.bind = bind;
      const auto texture = ResourceRef::adopt(screen_->resource_create(screen_.get(), &layout));

      pipe_surface view;
      u_surface_default_template(&view, texture.get());
      return SurfaceRef::adopt(context_->create_surface(pipe(), texture.get(), &view));
   }

   void bind_framebuffer()
   {
      target_ = create_surface(PIPE_FORMAT_B8G8R8A8_UNORM, PIPE_BIND_RENDER_TARGET);
      const SurfaceRef depth =
         create_surface(PIPE_FORMAT_Z24_UNORM_S8_UINT, PIPE_BIND_DEPTH_STENCIL);
      auto framebuffer = cleared<pipe_framebuffer_state>();
      framebuffer.width = size.width;
      framebuffer.height = size.height;
      framebuffer.nr_cbufs = 1;
      framebuffer.cbufs[0] = target_.get();
      framebuffer.zsbuf = depth.get();
      cso_set_framebuffer(context_.cso(), &framebuffer);
      cso_set_viewport_dims(context_.cso(), size.width, size.height, false);
   }

   void bind_state() const
   {
      auto rasterizer = cleared<pipe_rasterizer_state>();
      rasterizer.cull_face = PIPE_FACE_BACK;
      rasterizer.flatshade_first = rasterizer.half_pixel_center = rasterizer.clip_halfz = true;
      rasterizer.depth_clip_near = rasterizer.depth_clip_far = true;
      cso_set_rasterizer(context_.cso(), &rasterizer);

      auto depth = cleared<pipe_depth_stencil_alpha_state>();
      depth.depth_enabled = depth.depth_writemask = true;
      depth.depth_func = PIPE_FUNC_LEQUAL;
      cso_set_depth_stencil_alpha(context_.cso(), &depth);

      auto blend = cleared<pipe_blend_state>();
      blend.rt[0].colormask = PIPE_MASK_RGBA;
      cso_set_blend(context_.cso(), &blend);
      cso_set_sample_mask(context_.cso(), ~0u);
   }

   void bind_vertices(Bytes vertices) const
   {
      auto elements = cleared<cso_velems_state>();
      elements.count = 2;
      elements.velems[0].src_format = PIPE_FORMAT_R32G32B32A32_FLOAT;
      elements.velems[1].src_format = PIPE_FORMAT_B8G8R8A8_UNORM;
      elements.velems[1].src_offset = offsetof(ScreenVertex, colour);
      elements.velems[0].src_stride = elements.velems[1].src_stride = sizeof(ScreenVertex);
      const pipe_vertex_buffer buffer{
         .buffer = {create_buffer(PIPE_BIND_VERTEX_BUFFER, vertices).release()}};
      cso_set_vertex_buffers_and_elements(context_.cso(), &elements, 1, false, &buffer);
   }

   void bind_shaders()
   {
      const tgsi_semantic names[] = {TGSI_SEMANTIC_POSITION, TGSI_SEMANTIC_COLOR};
      const unsigned indices[] = {0, 0};
      vertex_shader_ = util_make_vertex_passthrough_shader(pipe(), 2, names, indices, true);
      fragment_shader_ = util_make_fragment_passthrough_shader(pipe(), TGSI_SEMANTIC_COLOR,
                                                               TGSI_INTERPOLATE_COLOR, false);
      cso_set_vertex_shader_handle(context_.cso(), vertex_shader_);
      cso_set_fragment_shader_handle(context_.cso(), fragment_shader_);
   }

   gallium::Screen screen_{chosen_driver()};
   gallium::Context context_{screen_};
   SurfaceRef target_;
   void *vertex_shader_ = nullptr, *fragment_shader_ = nullptr;
};

Contender unindexed(const char *name, const std::shared_ptr<Stage> &stage, uint32_t strips,
                    size_t per_call)
{
   std::vector<Range> ranges(strips);
   for (uint32_t i = 0; i < strips; i++)
      ranges[i] = {4 * i, 4, 0};
   const pipe_draw_info info{.mode = MESA_PRIM_TRIANGLE_STRIP, .instance_count = 1};
   return {name,
           [=](std::span<std::byte> pixels) { stage->frame(info, ranges, per_call, pixels); }};
}

/// `pattern` has the indices of the first strip.
Contender indexed(const char *name, const std::shared_ptr<Stage> &stage, uint32_t strips,
                  mesa_prim mode, std::initializer_list<uint32_t> pattern, uint32_t parts = 1)
{
   std::vector<uint32_t> indices;
   for (uint32_t i = 0; i < strips; i++) {
      for (const uint32_t index : pattern)
         indices.push_back(index == cut ? cut : 4 * i + index);
   }

   // A pair, so that the buffer goes before its screen does.
   const std::pair owners(
      stage, stage->create_buffer(PIPE_BIND_INDEX_BUFFER, std::as_bytes(std::span(indices))));
   const pipe_draw_info info{.mode = mode,
                             .index_size = sizeof(uint32_t),
                             .primitive_restart = mode == MESA_PRIM_TRIANGLE_STRIP,
                             .instance_count = 1,
                             .restart_index = cut,
                             .index = {owners.second.get()},
                             .max_index = ~0u};
   std::vector<Range> ranges(parts, {0, uint32_t(indices.size() / parts), 0});
   for (uint32_t i = 0; i < parts; i++)
      ranges[i].start = i * ranges[i].count;
   return {name, [=](std::span<std::byte> pixels) {
              owners.first->frame(info, ranges, 1, pixels, parts > 1);
           }};
}

} // namespace

std::vector<Contender> bare_gallium_strips(std::span<const ScreenVertex> vertices)
{
   // Half coordinates are the pixel centres that every Gallium driver gets right.
   std::vector<ScreenVertex> moved(vertices.begin(), vertices.end());
   for (ScreenVertex &vertex : moved) {
      vertex.x += 0.5f;
      vertex.y += 0.5f;
   }
   const auto stage = std::make_shared<Stage>(moved);
   const auto strips = uint32_t(vertices.size() / 4);
   return {
      unindexed("bare Gallium, a draw_vbo each", stage, strips, 1),
      unindexed("bare Gallium, one multi-draw", stage, strips, strips),
      indexed("bare Gallium, strips joined by cuts", stage, strips, MESA_PRIM_TRIANGLE_STRIP,
              {0, 1, 2, 3, cut}),
      indexed("bare Gallium, one indexed list", stage, strips, MESA_PRIM_TRIANGLES,
              {0, 1, 2, 1, 3, 2}),
      indexed("bare Gallium, that list flushed in 10 parts", stage, strips, MESA_PRIM_TRIANGLES,
              {0, 1, 2, 1, 3, 2}, 10),
   };
}

} // namespace d3dpipe::tools
