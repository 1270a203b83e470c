// SPDX-License-Identifier: MIT

#include "draw/pipeline.h"

#include <algorithm>

#include "cso_cache/cso_context.h"

namespace d3dpipe::draw {
namespace {

/// Forgets a bound state, and returns it as the array that it was set from.
template <class T>
std::vector<T> take(std::optional<std::vector<std::byte>> &bound)
{
   std::vector<T> values(bound ? bound->size() / sizeof(std::array<T, 1>) : 0);
   if (bound)
      std::ranges::copy(*bound, std::as_writable_bytes(std::span(values)).begin());
   bound.reset();
   return values;
}

/// Changes 10:10:10 formats to those with a w, and returns a bit for each that it changed.
uint32_t fetch_spare_bits(std::span<pipe_vertex_element> elements)
{
   uint32_t changed = 0;
   for (size_t i = 0; i < elements.size(); i++) {
      if (elements[i].src_format == PIPE_FORMAT_R10G10B10X2_USCALED)
         elements[i].src_format = PIPE_FORMAT_R10G10B10A2_USCALED;
      else if (elements[i].src_format == PIPE_FORMAT_R10G10B10X2_SNORM)
         elements[i].src_format = PIPE_FORMAT_R10G10B10A2_SNORM;
      else
         continue;
      changed |= 1u << i;
   }
   return changed;
}

/// Vulkan has one step rate for each binding, so elements that differ in it get bindings apart.
void separate_step_rates(std::span<pipe_vertex_element> elements,
                         std::vector<VertexBuffer> &buffers)
{
   for (size_t i = 0; i < elements.size(); i++) {
      pipe_vertex_element &element = elements[i];
      const auto conflicts = [&](const pipe_vertex_element &other) {
         return other.vertex_buffer_index == element.vertex_buffer_index &&
                other.instance_divisor != element.instance_divisor;
      };
      if (buffers.size() < PIPE_MAX_ATTRIBS && std::ranges::any_of(elements.first(i), conflicts)) {
         buffers.push_back(buffers[element.vertex_buffer_index]);
         element.vertex_buffer_index = buffers.size() - 1;
      }
   }
}

void check_fetch_limits(const gallium::Screen &screen,
                        std::span<const pipe_vertex_element> elements)
{
   const uint32_t max_stride = screen->caps.max_vertex_attrib_stride;
   const uint32_t max_offset = screen->caps.max_vertex_element_src_offset;
   for (const pipe_vertex_element &element : elements) {
      if (element.src_stride > max_stride || element.src_offset > max_offset)
         fail(D3DPIPE_ERROR_NOT_AVAILABLE,
              "a vertex element has the stride %u and the offset %u; %s's limits are %u and %u",
              element.src_stride, element.src_offset, screen.driver(), max_stride, max_offset);
   }
}

} // namespace

Pipeline::Pipeline(gallium::Context &context, Batcher &batcher, const Options &options)
   : context_(context), batcher_(batcher), filter_(options.filter)
{
   // Some drivers read these without a check.
   set_sample_mask(~0u);
   cso_set_min_samples(context_.cso(), 1);
}

// Shaders may be deleted only once they are unbound.
Pipeline::~Pipeline()
{
   cso_unbind_context(context_.cso());
}

void Pipeline::begin_change()
{
   batcher_.flush();
   context_.counters.state_changes++;
}

bool Pipeline::changes(Bound &bound, Bytes wanted)
{
   if (filter_ && bound && bound->size() == wanted.size() &&
       (wanted.empty() || !std::memcmp(bound->data(), wanted.data(), wanted.size())))
      return false;
   begin_change();
   if (!bound)
      bound.emplace();
   bound->assign(wanted.begin(), wanted.end());
   return true;
}

void Pipeline::set_framebuffer(const pipe_framebuffer_state &framebuffer)
{
   if (changes(framebuffer_, bytes_of(framebuffer)))
      cso_set_framebuffer(context_.cso(), &framebuffer);
}

void Pipeline::set_viewports(std::span<const pipe_viewport_state> viewports)
{
   if (changes(viewports_, std::as_bytes(viewports)))
      context_->set_viewport_states(context_.get(), 0, viewports.size(), viewports.data());
}

void Pipeline::set_scissors(std::span<const pipe_scissor_state> scissors)
{
   if (changes(scissors_, std::as_bytes(scissors)))
      context_->set_scissor_states(context_.get(), 0, scissors.size(), scissors.data());
}

void Pipeline::set_rasterizer(const pipe_rasterizer_state &rasterizer)
{
   if (context_.lowers_flat_shading)
      set_emulation(PIPE_SHADER_FRAGMENT, {.flat_colors = bool(rasterizer.flatshade)});
   if (changes(rasterizer_, bytes_of(rasterizer)))
      cso_set_rasterizer(context_.cso(), &rasterizer);
}

void Pipeline::set_depth_stencil(const pipe_depth_stencil_alpha_state &depth_stencil)
{
   if (changes(depth_stencil_, bytes_of(depth_stencil)))
      cso_set_depth_stencil_alpha(context_.cso(), &depth_stencil);
}

void Pipeline::set_stencil_ref(uint8_t reference)
{
   if (changes(stencil_ref_, bytes_of(reference)))
      cso_set_stencil_ref(context_.cso(), {{reference, reference}});
}

void Pipeline::set_blend(const pipe_blend_state &blend)
{
   if (changes(blend_, bytes_of(blend)))
      cso_set_blend(context_.cso(), &blend);
}

void Pipeline::set_blend_color(const pipe_blend_color &color)
{
   if (changes(blend_color_, bytes_of(color)))
      context_->set_blend_color(context_.get(), &color);
}

void Pipeline::set_sample_mask(uint32_t mask)
{
   if (changes(sample_mask_, bytes_of(mask)))
      cso_set_sample_mask(context_.cso(), mask);
}

void Pipeline::set_vertex_input(std::span<const pipe_vertex_element> elements,
                                std::span<const VertexBuffer> buffers)
{
   if (!context_.screen().traits().software)
      check_fetch_limits(context_.screen(), elements);
   const bool new_elements = changes(vertex_elements_, std::as_bytes(elements));
   const bool new_buffers = changes(vertex_buffers_, std::as_bytes(buffers));
   if (!new_elements && !new_buffers)
      return;

   // Gallium wants the buffers set again after new elements, and takes their references.
   cso_velems_state state;
   state.count = elements.size();
   std::ranges::copy(elements, state.velems);
   if (context_.lowers_missing_w)
      set_emulation(PIPE_SHADER_VERTEX,
                    {.inputs_without_w = fetch_spare_bits({state.velems, state.count})});
   std::vector<VertexBuffer> separated;
   if (context_.screen().traits().layered) {
      separated.assign(buffers.begin(), buffers.end());
      separate_step_rates({state.velems, state.count}, separated);
      buffers = separated;
   }
   std::array<pipe_vertex_buffer, PIPE_MAX_ATTRIBS> bindings;
   for (size_t i = 0; i < buffers.size(); i++) {
      // iris would take the size of what lies past the end as nearly 4 GiB.
      const auto [buffer, offset] = buffers[i];
      bindings[i] = {};
      if (buffer && offset < buffer->width0)
         bindings[i] = {.buffer_offset = unsigned(offset),
                        .buffer = {gallium::ResourceRef(buffer).release()}};
   }
   if (context_.screen().traits().unchecked_fetches)
      batcher_.set_fetch_bounds({elements, bindings});
   cso_set_vertex_buffers_and_elements(context_.cso(), &state, buffers.size(), false,
                                       bindings.data());
}

void Pipeline::set_shader(pipe_shader_type stage, const gallium::ShaderRef &shader)
{
   if (!filter_ || shader != stages_[stage].shader)
      bind_shader(stage, shader, stages_[stage].emulation);
}

void Pipeline::set_emulation(pipe_shader_type stage, gallium::Emulation emulation)
{
   if (emulation != stages_[stage].emulation)
      bind_shader(stage, stages_[stage].shader, emulation);
}

void Pipeline::bind_shader(pipe_shader_type stage, const gallium::ShaderRef &shader,
                           gallium::Emulation emulation)
{
   begin_change();
   const auto bind = stage == PIPE_SHADER_VERTEX     ? cso_set_vertex_shader_handle
                     : stage == PIPE_SHADER_GEOMETRY ? cso_set_geometry_shader_handle
                                                     : cso_set_fragment_shader_handle;
   void *handle = shader ? shader->handle(emulation) : nullptr;
   // zink holds on to the last draw's program, even a deleted one, until a stage is emptied.
   if (context_.screen().traits().layered)
      bind(context_.cso(), nullptr);
   bind(context_.cso(), handle);
   stages_[stage].shader = shader;
   stages_[stage].emulation = emulation;
}

void Pipeline::set_constants(pipe_shader_type stage, Bytes constants)
{
   Bound &bound = stages_[stage].constants;
   if (!changes(bound, constants))
      return;
   // From our copy, since softpipe reads user memory only when it draws.
   const pipe_constant_buffer binding{.buffer_size = unsigned(bound->size()),
                                      .user_buffer = bound->data()};
   context_->set_constant_buffer(context_.get(), stage, 0, false,
                                 constants.empty() ? nullptr : &binding);
}

void Pipeline::set_constant_buffer(pipe_shader_type stage, uint32_t slot, pipe_resource *buffer)
{
   if (!changes(stages_[stage].constant_buffers[slot], bytes_of(uintptr_t(buffer))))
      return;
   const pipe_constant_buffer binding{.buffer = buffer, .buffer_size = buffer ? buffer->width0 : 0};
   context_->set_constant_buffer(context_.get(), stage, slot, false, buffer ? &binding : nullptr);
}

void Pipeline::set_views(pipe_shader_type stage, std::span<pipe_sampler_view *const> views)
{
   Bound &bound = stages_[stage].views;
   const size_t old_count = bound ? bound->size() / sizeof(void *) : 0;
   if (!changes(bound, std::as_bytes(views)))
      return;
   if (stage == PIPE_SHADER_FRAGMENT)
      batcher_.note_new_textures();
   context_->set_sampler_views(context_.get(), stage, 0, views.size(),
                               old_count - std::min(old_count, views.size()), false,
                               const_cast<pipe_sampler_view **>(views.data()));
}

void Pipeline::set_samplers(pipe_shader_type stage, std::span<const pipe_sampler_state> samplers)
{
   if (!changes(stages_[stage].samplers, std::as_bytes(samplers)))
      return;
   for (size_t i = 0; i < samplers.size(); i++)
      cso_single_sampler(context_.cso(), stage, i, &samplers[i]);
   cso_single_sampler_done(context_.cso(), stage);
}

void Pipeline::lend(const std::function<void()> &helper)
{
   batcher_.flush();
   const uint64_t state_changes = context_.counters.state_changes;
   Stage &vertex = stages_[PIPE_SHADER_VERTEX];
   const auto viewports = take<pipe_viewport_state>(viewports_);
   const auto elements = take<pipe_vertex_element>(vertex_elements_);
   const auto buffers = take<VertexBuffer>(vertex_buffers_);
   const auto constants = take<std::byte>(vertex.constants);
   const auto constant_buffer = take<pipe_resource *>(vertex.constant_buffers[0]);
   const auto views = take<pipe_sampler_view *>(stages_[PIPE_SHADER_FRAGMENT].views);

   // Being bound may be all that keeps these alive.
   const std::vector<gallium::ViewRef> held_views(views.begin(), views.end());
   std::vector<gallium::ResourceRef> held(constant_buffer.begin(), constant_buffer.end());
   for (const VertexBuffer &binding : buffers)
      held.emplace_back(binding.buffer);

   helper();

   if (!viewports.empty())
      set_viewports(viewports);
   set_vertex_input(elements, buffers);
   if (constant_buffer.empty())
      set_constants(PIPE_SHADER_VERTEX, constants);
   else
      set_constant_buffer(PIPE_SHADER_VERTEX, 0, constant_buffer[0]);
   set_views(PIPE_SHADER_FRAGMENT, views);
   context_.counters.state_changes = state_changes;
}

} // namespace d3dpipe::draw
