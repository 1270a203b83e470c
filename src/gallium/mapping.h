// SPDX-License-Identifier: MIT

#pragma once

#include <cstddef>

#include "gallium/context.h"

namespace d3dpipe::gallium {

/// A box of a buffer or texture, mapped for as long as this lives.
class Mapping {
public:
   /// `usage` has PIPE_MAP_* flags.
   Mapping(const Context &context, pipe_resource *resource, unsigned level, const pipe_box &box,
           unsigned usage);
   Mapping(const Mapping &) = delete;
   Mapping &operator=(const Mapping &) = delete;
   ~Mapping();

   std::byte *data() const { return data_; }
   size_t row_pitch() const;
   size_t slice_pitch() const;

private:
   pipe_context *pipe_;
   pipe_transfer *transfer_ = nullptr;
   std::byte *data_;
};

} // namespace d3dpipe::gallium
