// SPDX-License-Identifier: MIT

#include "d3d10/hazards.h"

namespace d3dpipe::d3d10 {
namespace {

void barrier(Backend &backend)
{
   backend.batcher.flush();
   if (backend.context->memory_barrier)
      backend.context->memory_barrier(backend.context.get(), PIPE_BARRIER_ALL);
}

} // namespace

void after_rendering(Backend &backend, State &state, resource::Resource &target)
{
   if (target.is_buffer()) {
      barrier(backend);
      target.note_gpu_write();
   } else if (backend.screen.traits().software && (target.desc().usage & D3DPIPE_USAGE_SAMPLED)) {
      // llvmpipe waits for a texture's pixels when its view is bound, so have them bound afresh.
      backend.pipeline.set_views(PIPE_SHADER_VERTEX, {});
      backend.pipeline.set_views(PIPE_SHADER_GEOMETRY, {});
      state.dirty |= dirty::views;
   }
}

void before_streaming(Backend &backend, const resource::Resource &buffer)
{
   if (backend.screen.traits().software && (buffer.desc().usage & D3DPIPE_USAGE_SAMPLED))
      barrier(backend);
}

} // namespace d3dpipe::d3d10
