// SPDX-License-Identifier: MIT

#include "runtime/d3d10/view_range.h"

#include <vector>

#include "base/bytes.h"
#include "base/error.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

constexpr uint32_t the_rest = ~0u;

struct DimensionInfo {
   D3D10_RESOURCE_DIMENSION resource;
   bool has_levels, has_layers;
};

/// By D3D10_SRV_DIMENSION.
constexpr DimensionInfo dimensions[] = {
   {},
   {D3D10_RESOURCE_DIMENSION_BUFFER, false, true},
   {D3D10_RESOURCE_DIMENSION_TEXTURE1D, true, false},
   {D3D10_RESOURCE_DIMENSION_TEXTURE1D, true, true},
   {D3D10_RESOURCE_DIMENSION_TEXTURE2D, true, false},
   {D3D10_RESOURCE_DIMENSION_TEXTURE2D, true, true},
   {D3D10_RESOURCE_DIMENSION_TEXTURE2D, false, false},
   {D3D10_RESOURCE_DIMENSION_TEXTURE2D, false, true},
   {D3D10_RESOURCE_DIMENSION_TEXTURE3D, true, false},
   {D3D10_RESOURCE_DIMENSION_TEXTURE2D, true, false},
};

bool is_sampled(const ViewKind &kind)
{
   return kind.driver_kind == D3DPIPE_VIEW_SHADER;
}

/// The fields of the description's union, in order.
std::vector<uint32_t ViewRange::*> fields(const ViewKind &kind, D3D10_SRV_DIMENSION dimension)
{
   const DimensionInfo &info = dimensions[dimension];
   std::vector<uint32_t ViewRange::*> list;
   if (info.has_levels)
      list.push_back(&ViewRange::first_level);
   if (info.has_levels && is_sampled(kind))
      list.push_back(&ViewRange::levels);
   if (info.has_layers || (dimension == D3D10_SRV_DIMENSION_TEXTURE3D && !is_sampled(kind))) {
      list.push_back(&ViewRange::first);
      list.push_back(&ViewRange::count);
   }
   return list;
}

D3D10_SRV_DIMENSION natural_dimension(const ViewKind &kind, const Shape &shape)
{
   const bool array = shape.layers > 1;
   if (shape.is_buffer())
      reject("a view of a buffer needs a description");
   if (shape.dimension == D3D10_RESOURCE_DIMENSION_TEXTURE1D)
      return array ? D3D10_SRV_DIMENSION_TEXTURE1DARRAY : D3D10_SRV_DIMENSION_TEXTURE1D;
   if (shape.dimension == D3D10_RESOURCE_DIMENSION_TEXTURE3D)
      return D3D10_SRV_DIMENSION_TEXTURE3D;
   if (shape.is_cube() && is_sampled(kind))
      return D3D10_SRV_DIMENSION_TEXTURECUBE;
   if (shape.samples.Count > 1)
      return array ? D3D10_SRV_DIMENSION_TEXTURE2DMSARRAY : D3D10_SRV_DIMENSION_TEXTURE2DMS;
   return array ? D3D10_SRV_DIMENSION_TEXTURE2DARRAY : D3D10_SRV_DIMENSION_TEXTURE2D;
}

ViewRange whole_range(const ViewKind &kind, const Shape &shape)
{
   return {.format = shape.format,
           .dimension = natural_dimension(kind, shape),
           .levels = is_sampled(kind) ? the_rest : 1,
           .count = the_rest};
}

ViewRange described_range(const ViewKind &kind, const Shape &shape, const uint32_t *words)
{
   const uint64_t dimension = uint64_t{words[1]} + kind.dimension_bias;
   if (!words[1] || dimension > kind.last_dimension ||
       dimensions[dimension].resource != shape.dimension ||
       (dimension == D3D10_SRV_DIMENSION_TEXTURECUBE && !shape.is_cube()) ||
       (shape.samples.Count > 1 && dimensions[dimension].has_levels))
      reject("a %s view of this resource cannot have ViewDimension %u", kind.name, words[1]);

   ViewRange range{.format = words[0] ? DXGI_FORMAT(words[0]) : shape.format,
                   .dimension = D3D10_SRV_DIMENSION(dimension)};
   words += 2;
   for (const auto field : fields(kind, range.dimension))
      range.*field = *words++;

   if (dimension == D3D10_SRV_DIMENSION_TEXTURECUBE)
      range.count = the_rest;
   return range;
}

void settle(uint32_t first, uint32_t &count, uint32_t available, const char *what)
{
   if (count == the_rest && first < available)
      count = available - first;
   if (first >= available || !count || count > available - first)
      reject("the view has %u %s from %u, and the resource has %u", count, what, first, available);
}

bool intersect(uint32_t first_a, uint32_t count_a, uint32_t first_b, uint32_t count_b)
{
   return first_a < first_b + count_b && first_b < first_a + count_a;
}

} // namespace

ViewRange view_range(const ViewKind &kind, const Shape &shape, const void *desc)
{
   ViewRange range = desc ? described_range(kind, shape, static_cast<const uint32_t *>(desc))
                          : whole_range(kind, shape);
   settle(range.first_level, range.levels, shape.levels, "levels");

   if (shape.is_buffer())
      settle(range.first, range.count, shape.width / known_format(range.format).block_size,
             "elements");
   else if (range.dimension == D3D10_SRV_DIMENSION_TEXTURE3D && !is_sampled(kind))
      settle(range.first, range.count, shape.extent(range.first_level).back, "slices");
   else
      settle(range.first, range.count, shape.layers, "layers");
   return range;
}

std::array<uint32_t, 6> describe(const ViewKind &kind, const ViewRange &range)
{
   std::array<uint32_t, 6> words{range.format, range.dimension - kind.dimension_bias};
   size_t next = 2;
   for (const auto field : fields(kind, range.dimension))
      words[next++] = range.*field;
   return words;
}

bool overlap(const ViewRange &a, const ViewRange &b)
{
   return intersect(a.first_level, a.levels, b.first_level, b.levels) &&
          intersect(a.first, a.count, b.first, b.count);
}

bool share_subresource(const ViewRange &a, const ViewRange &b)
{
   if (a.dimension == D3D10_SRV_DIMENSION_BUFFER || a.dimension == D3D10_SRV_DIMENSION_TEXTURE3D)
      return intersect(a.first_level, a.levels, b.first_level, b.levels);
   return overlap(a, b);
}

} // namespace d3dpipe::runtime::d3d10
