// SPDX-License-Identifier: MIT

#include "gallium/mapping.h"

#include "base/error.h"
#include "pipe/p_state.h"

namespace d3dpipe::gallium {

Mapping::Mapping(const Context &context, pipe_resource *resource, unsigned level,
                 const pipe_box &box, unsigned usage)
   : pipe_(context.get())
{
   const auto map = resource->target == PIPE_BUFFER ? pipe_->buffer_map : pipe_->texture_map;
   data_ = static_cast<std::byte *>(map(pipe_, resource, level, usage, &box, &transfer_));
   if (!data_)
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "the Gallium driver cannot map a resource");
}

Mapping::~Mapping()
{
   const bool buffer = transfer_->resource->target == PIPE_BUFFER;
   (buffer ? pipe_->buffer_unmap : pipe_->texture_unmap)(pipe_, transfer_);
}

size_t Mapping::row_pitch() const
{
   return transfer_->stride;
}

size_t Mapping::slice_pitch() const
{
   return transfer_->layer_stride;
}

} // namespace d3dpipe::gallium
