// SPDX-License-Identifier: MIT

// An image's pixels on their way to the driver and back.

#include <algorithm>

#include "runtime/dp2/image.h"
#include "runtime/dp2/planar.h"

namespace d3dpipe::runtime::dp2 {

void Image::write(uint32_t index, const Box &box, const Pixels &source)
{
   if (desc_.format == Format::null)
      return;
   if (format_.has(FormatInfo::planar))
      return write_planes(box, source);
   const uint32_t row_size = format_.columns(box.right - box.left) * format_.block_size;
   const uint32_t band = std::max(largest_write / row_size, 1u) * format_.block_height;
   for (uint32_t z = box.front; z < box.back; z++) {
      for (uint32_t y = box.top; y < box.bottom; y += band) {
         std::byte *first = source.data + size_t{z - box.front} * source.slice_pitch +
                            size_t{format_.rows(y - box.top)} * source.row_pitch;
         write_rows(layout_[index],
                    {box.left, y, box.right, std::min(y + band, box.bottom), z, z + 1},
                    {first, source.row_pitch, 0});
      }
   }
   note_driver_write(index);
}

void Image::write_planes(const Box &box, const Pixels &source)
{
   const Subresource &size = layout_[0];
   if (!same_bytes(box, size.whole()) || source.slice_pitch != size.slice_pitch)
      reject("a planar surface is copied only whole");
   const std::vector<std::byte> packed = planes_to_yuy2(desc_.format, size, source.data);
   context_.connection.commands().add(
      D3DPIPE_OP_WRITETEXTURE,
      d3dpipe_write_texture{.texture = handle(), .box = box, .size = uint32_t(packed.size())},
      packed);
   context_.connection.flush_if_full();
}

void Image::write_rows(const Subresource &subresource, const Box &box, const Pixels &source)
{
   const uint32_t row_size = format_.columns(box.right - box.left) * format_.block_size;
   const uint32_t rows = format_.rows(box.bottom - box.top);
   const d3dpipe_write_texture record{.texture = handle(),
                                      .level = subresource.level,
                                      .layer = subresource.face,
                                      .box = box,
                                      .size = row_size * rows};

   std::byte *out =
      context_.connection.commands().begin(D3DPIPE_OP_WRITETEXTURE, 1, sizeof record + record.size);
   out = std::ranges::copy(bytes_of(record), out).out;
   for (size_t row = 0; row < rows; row++)
      out = std::copy_n(source.data + row * source.row_pitch, row_size, out);
   context_.connection.flush_if_full();
}

void Image::read(uint32_t index, const Pixels &dest)
{
   if (desc_.format == Format::null)
      return;
   if (format_.has(FormatInfo::planar))
      reject("a planar surface cannot be read back");
   const Subresource &subresource = layout_[index];
   context_.connection.read({.handle = handle(),
                             .level = subresource.level,
                             .layer = subresource.face,
                             .row_pitch = dest.row_pitch,
                             .slice_pitch = dest.slice_pitch},
                            {dest.data, size_t{dest.slice_pitch} * subresource.depth});
}

} // namespace d3dpipe::runtime::dp2
