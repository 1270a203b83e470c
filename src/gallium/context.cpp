// SPDX-License-Identifier: MIT

#include "gallium/context.h"

#include "base/error.h"
#include "cso_cache/cso_context.h"

namespace d3dpipe::gallium {

Context::Context(const Screen &screen)
   : screen_(screen),
     pipe_(screen->context_create(screen.get(), nullptr, PIPE_CONTEXT_ROBUST_BUFFER_ACCESS))
{
   if (pipe_)
      cso_.reset(cso_create_context(get(), CSO_NO_USER_VERTEX_BUFFERS | CSO_NO_64B_VERTEX_BUFFERS));
   if (!cso_)
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "the driver %s cannot create a context", screen.driver());
}

void Context::Destroy::operator()(pipe_context *pipe) const
{
   pipe->destroy(pipe);
}

void Context::Destroy::operator()(cso_context *cso) const
{
   cso_destroy_context(cso);
}

} // namespace d3dpipe::gallium
