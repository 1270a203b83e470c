// SPDX-License-Identifier: MIT

#pragma once

#include <utility>

#include "base/error.h"
#include "util/u_inlines.h"

namespace d3dpipe::gallium {

/// A counted reference to a Gallium object, which `Assign` moves from one object to another.
template <class T, void (*Assign)(T **, T *)>
class Ref {
public:
   Ref() = default;
   explicit Ref(T *shared) { Assign(&raw_, shared); }
   Ref(const Ref &other) : Ref(other.raw_) {}
   Ref(Ref &&other) noexcept : raw_(std::exchange(other.raw_, nullptr)) {}
   ~Ref() { Assign(&raw_, nullptr); }

   Ref &operator=(Ref other) noexcept
   {
      std::swap(raw_, other.raw_);
      return *this;
   }

   /// Takes over the reference that a create function returned. Null means that it failed.
   static Ref adopt(T *fresh)
   {
      if (!fresh)
         fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "the Gallium driver is out of memory");
      Ref ref;
      ref.raw_ = fresh;
      return ref;
   }

   /// Hands the reference to a Gallium call that takes ownership.
   T *release() { return std::exchange(raw_, nullptr); }

   T *get() const { return raw_; }
   T *operator->() const { return raw_; }
   explicit operator bool() const { return raw_; }
   bool operator==(const Ref &) const = default;

private:
   T *raw_ = nullptr;
};

// Mesa's own functions are static, which would make each file's Ref a type of its own.
inline void assign(pipe_resource **to, pipe_resource *from)
{
   pipe_resource_reference(to, from);
}
inline void assign(pipe_surface **to, pipe_surface *from)
{
   pipe_surface_reference(to, from);
}
inline void assign(pipe_sampler_view **to, pipe_sampler_view *from)
{
   pipe_sampler_view_reference(to, from);
}
inline void assign(pipe_stream_output_target **to, pipe_stream_output_target *from)
{
   pipe_so_target_reference(to, from);
}

using ResourceRef = Ref<pipe_resource, assign>;
using SurfaceRef = Ref<pipe_surface, assign>;
using OutputTargetRef = Ref<pipe_stream_output_target, assign>;
using ViewRef = Ref<pipe_sampler_view, assign>;

} // namespace d3dpipe::gallium
