// SPDX-License-Identifier: MIT

#pragma once

#include "d3dpipe/present.h"
#include "resource/transfer.h"

namespace d3dpipe::present {

struct Size {
   uint32_t width, height;

   bool operator==(const Size &) const = default;
};

/// The pixels of one present, on their way to X8R8G8B8 at the size of its destination. Those of a
/// floating-point texture are linear light; all others are encoded for the display already.
class Frame {
public:
   /// Rejects a texture or a rectangle that cannot be shown. `gamma` may be null.
   Frame(gallium::Context &context, const resource::Surface &texture,
         const d3dpipe_present_info &info, const d3dpipe_gamma_ramp *gamma);

   gallium::Context &context() const { return context_; }
   Size size() const { return size_; }
   bool has_gamma() const { return gamma_; }

   /// A texture for `draw_into`, with more PIPE_BIND_* flags.
   gallium::ResourceRef create_target(unsigned bind) const;
   /// Leaves out the gamma ramp.
   void draw_into(pipe_resource &target) const;

   /// Waits for the drawing. `scratch` keeps a texture for the next frame, if this one needs any.
   void copy_to(std::span<uint32_t> pixels, gallium::ResourceRef &scratch) const;

private:
   gallium::Context &context_;
   resource::Region source_;
   Size size_;
   const d3dpipe_gamma_ramp *gamma_;
};

} // namespace d3dpipe::present
