// SPDX-License-Identifier: MIT

#include "dp2/textures/monochrome.h"

#include <algorithm>
#include <cmath>

#include "resource/transfer.h"
#include "shader/fixed/keys.h"

namespace d3dpipe::dp2 {
namespace {

using resource::Region;

constexpr uint32_t max_glyphs = 0xffff;
constexpr int64_t max_filtered_pixels = 1 << 22;
/// Of all the glyphs of one command.
constexpr uint64_t max_composed_pixels = 1 << 28;
constexpr int margin = shader::monochrome_margin;
static_assert(margin >= D3DPIPE_MAX_KERNEL_SIZE, "the outermost results must be 0");

/// One level of an A1 texture, at a byte for each bit.
struct Bitmap {
   Bitmap(const resource::Resource &texture, uint32_t level)
      : width(u_minify(texture.desc().width, level)),
        height(u_minify(texture.desc().height, level)),
        region(texture, level, 0, {0, 0, uint32_t(width), uint32_t(height), 0, 1}),
        texels(width * height)
   {
   }

   void read()
   {
      resource::read_pixels(region.texture.context(), region, {PIPE_FORMAT_R8_UNORM},
                            std::as_writable_bytes(std::span(texels)));
   }

   void write() const
   {
      resource::write_pixels(region.texture.context(), region, {PIPE_FORMAT_R8_UNORM},
                             std::as_bytes(std::span(texels)));
   }

   bool holds(const d3dpipe_glyph &glyph) const
   {
      return glyph.x + glyph.width <= width && glyph.y + glyph.height <= height;
   }

   uint8_t &at(int64_t x, int64_t y) { return texels[y * width + x]; }

   int64_t width, height;
   Region region;
   std::vector<uint8_t> texels;
};

using Operation = uint8_t (*)(uint8_t dest, uint8_t source);

/// By D3DCOMPOSERECTSOP, which counts from 1.
constexpr Operation operations[] = {
   [](uint8_t, uint8_t source) { return source; },
   [](uint8_t dest, uint8_t source) { return uint8_t(dest | source); },
   [](uint8_t dest, uint8_t source) { return uint8_t(dest & source); },
   [](uint8_t dest, uint8_t source) { return uint8_t(dest & ~source); },
};

Bitmap read_bitmap(const resource::Table &resources, uint32_t handle)
{
   const resource::Surface &surface = resources.texture(handle);
   if (d3d::Format(surface.resource->desc().format) != d3d::Format::a1)
      reject("texture %u is not A1", handle);
   Bitmap bitmap(*surface.resource, surface.level);
   bitmap.read();
   return bitmap;
}

/// As many of the buffer's first `most` records as it holds.
template <Plain Record>
std::vector<Record> read_records(resource::Table &resources, uint32_t handle, size_t most)
{
   std::vector<Record> records(
      std::min(most, resources.buffer(handle)->desc().width / sizeof(Record)));
   const auto bytes = std::as_writable_bytes(std::span(records));
   if (!bytes.empty())
      resources.read({.handle = handle, .width = uint32_t(bytes.size())}, bytes);
   return records;
}

void compose_glyph(Bitmap &dest, int64_t left, int64_t top, Bitmap &source,
                   const d3dpipe_glyph &glyph, Operation operation)
{
   const int64_t right = std::min(left + glyph.width, dest.width);
   const int64_t bottom = std::min(top + glyph.height, dest.height);
   for (int64_t y = std::max<int64_t>(top, 0); y < bottom; y++) {
      for (int64_t x = std::max<int64_t>(left, 0); x < right; x++)
         dest.at(x, y) = operation(dest.at(x, y), source.at(glyph.x + x - left, glyph.y + y - top));
   }
}

void compose(Backend &backend, const d3dpipe_compose_rects &record)
{
   resource::Table &resources = backend.resources;
   if (record.operation - 1 >= std::size(operations))
      reject("%u is no operation", record.operation);
   if (record.count > max_glyphs)
      reject("%u rectangles are above the limit of %u", record.count, max_glyphs);
   if (resources.texture(record.source) == resources.texture(record.dest))
      reject("the source and the destination are one surface");

   Bitmap source = read_bitmap(resources, record.source);
   Bitmap dest = read_bitmap(resources, record.dest);
   const auto glyphs = read_records<d3dpipe_glyph>(resources, record.source_rects, max_glyphs + 1);
   auto places = read_records<d3dpipe_glyph_place>(resources, record.dest_rects, record.count);
   std::erase_if(places, [&](const auto &place) {
      return place.glyph >= glyphs.size() || !source.holds(glyphs[place.glyph]);
   });

   uint64_t pixels = 0;
   for (const auto &place : places)
      pixels += uint64_t{glyphs[place.glyph].width} * glyphs[place.glyph].height;
   if (pixels > max_composed_pixels)
      reject("the rectangles have more than the limit of 2^28 pixels");
   for (const auto &place : places)
      compose_glyph(dest, int64_t{place.x} + record.x, int64_t{place.y} + record.y, source,
                    glyphs[place.glyph], operations[record.operation - 1]);
   // No waiting draw reads it: they sample its stand-in.
   dest.write();
}

Kernel::Weights take_weights(uint32_t size, bool given, wire::Cursor &tail)
{
   if (size - 1 >= D3DPIPE_MAX_KERNEL_SIZE)
      reject("a kernel's side is from 1 to %u, not %u", D3DPIPE_MAX_KERNEL_SIZE, size);
   Kernel::Weights weights{size, {}};
   for (uint32_t i = 0; i < size; i++)
      weights.values[i] = given ? tail.read<float>() : 1;
   return weights;
}

/// The filter along one axis, at the point with index `point`. `texel(i)` is asked for i < size.
template <class Texel>
float filter(const Kernel::Weights &weights, int64_t point, int64_t size, Texel texel)
{
   const auto bordered = [&](int64_t i) { return i >= 0 && i < size ? texel(i) : 0.0f; };
   // In half texels. A tap that lies between two texels takes half of each.
   const int64_t start = point - margin - weights.size;
   float sum = 0;
   for (int64_t tap = 0; tap < weights.size; tap++)
      sum +=
         weights.values[tap] * (bordered((start >> 1) + tap) + bordered(((start + 1) >> 1) + tap));
   return sum / float(2 * weights.size);
}

} // namespace

void register_monochrome_commands(Backend &backend, State &state)
{
   backend.commands.each<d3dpipe_compose_rects>(
      D3DPIPE_OP_COMPOSERECTS, [&backend](const auto &record) { compose(backend, record); });
   backend.commands.each<d3dpipe_kernel>(
      D3DPIPE_OP_SETCONVOLUTIONKERNELMONO, [&state](const auto &record, auto &tails) {
         state.kernel = {
            take_weights(record.width, record.flags & D3DPIPE_KERNEL_HAS_ROW, tails),
            take_weights(record.height, record.flags & D3DPIPE_KERNEL_HAS_COLUMN, tails)};
         state.dirty |= Dirty::samplers;
      });
}

std::unique_ptr<resource::Resource> convolve(const resource::Resource &texture,
                                             const Kernel &kernel)
{
   Bitmap source(texture, 0);
   if (source.width * source.height > max_filtered_pixels)
      reject("an A1 texture of more than 2^22 pixels cannot be sampled");
   source.read();
   auto result = std::make_unique<resource::Resource>(
      texture.context(),
      d3dpipe_resource_desc{.type = D3DPIPE_RESOURCE_TEXTURE_2D,
                            .usage = D3DPIPE_USAGE_SAMPLED,
                            .format = uint32_t(d3d::Format::a1),
                            .width = uint32_t(2 * (source.width + margin) + 1),
                            .height = uint32_t(2 * (source.height + margin) + 1)});
   Bitmap dest(*result, 0);

   std::vector<float> row(source.width);
   for (int64_t y = 0; y < dest.height; y++) {
      for (int64_t x = 0; x < source.width; x++)
         row[x] = filter(kernel.column, y, source.height,
                         [&](int64_t i) { return float(source.at(x, i)); });
      for (int64_t x = 0; x < dest.width; x++) {
         const float value = filter(kernel.row, x, source.width, [&](int64_t i) { return row[i]; });
         // fmin and fmax drop a NaN.
         dest.at(x, y) = uint8_t(std::lround(std::fmin(std::fmax(value, 0.0f), 255.0f)));
      }
   }
   dest.write();
   return result;
}

} // namespace d3dpipe::dp2
