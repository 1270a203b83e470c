// SPDX-License-Identifier: MIT

#include "runtime/dp2/planar.h"

namespace d3dpipe::runtime::dp2 {

std::vector<std::byte> planes_to_yuy2(Format format, const Subresource &size,
                                      const std::byte *planes)
{
   // NV12 has one plane of pairs. YV12 has V, and then U, each with half the pitch.
   const bool pairs = format == Format::nv12;
   const size_t step = pairs ? 2 : 1, pitch = pairs ? size.row_pitch : size.row_pitch / 2;
   const std::byte *chroma = planes + size_t{size.row_pitch} * size.height;
   const std::byte *u = pairs ? chroma : chroma + pitch * (size.height / 2);
   const std::byte *v = pairs ? chroma + 1 : chroma;

   std::vector<std::byte> packed(size_t{size.width} * size.height * 2);
   std::byte *out = packed.data();
   for (size_t y = 0; y < size.height; y++) {
      for (size_t x = 0; x < size.width; x++) {
         *out++ = planes[y * size.row_pitch + x];
         *out++ = (x % 2 ? v : u)[y / 2 * pitch + x / 2 * step];
      }
   }
   return packed;
}

} // namespace d3dpipe::runtime::dp2
