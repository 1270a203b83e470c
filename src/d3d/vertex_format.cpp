// SPDX-License-Identifier: MIT

#include "d3d/vertex_format.h"

#include <algorithm>
#include <array>

#include "base/error.h"

namespace d3dpipe::d3d {
namespace {

constexpr uint32_t position_mask = 0x400e;
constexpr uint32_t max_coordinate_sets = 8;

class FvfElements {
public:
   explicit FvfElements(uint32_t fvf) : fvf_(fvf)
   {
      add_position();
      if (has(Fvf::normal))
         add(ElementType::float3, Usage::normal);
      if (has(Fvf::psize))
         add(ElementType::float1, Usage::psize);
      if (has(Fvf::diffuse))
         add(ElementType::d3dcolor, Usage::color, 0);
      if (has(Fvf::specular))
         add(ElementType::d3dcolor, Usage::color, 1);
      add_coordinates();
   }

   std::vector<VertexElement> elements;

private:
   bool has(Fvf flag) const { return fvf_ & uint32_t(flag); }

   void add(ElementType type, Usage usage, uint32_t index = 0)
   {
      elements.push_back({.offset = uint16_t(vertex_size(elements)),
                          .type = uint8_t(type),
                          .usage = uint8_t(usage),
                          .usage_index = uint8_t(index)});
   }

   void add_position()
   {
      const auto position = Fvf(fvf_ & position_mask);
      if (position == Fvf{})
         return;
      if (position == Fvf::xyzrhw)
         return add(ElementType::float4, Usage::positiont);
      if (position == Fvf::xyzw)
         return add(ElementType::float4, Usage::position);
      if (position > Fvf::xyzb5)
         reject("FVF 0x%x has more than one kind of position", fvf_);

      add(ElementType::float3, Usage::position);
      if (position != Fvf::xyz)
         add_blending((uint32_t(position) - uint32_t(Fvf::xyzrhw)) / 2);
   }

   /// The last of the betas holds matrix indices if it is packed, or if it is the fifth.
   void add_blending(uint32_t betas)
   {
      // Windows packs the weights instead in this one case.
      if (betas == 2 && has(Fvf::lastbeta_d3dcolor) && !has(Fvf::lastbeta_ubyte4)) {
         add(ElementType::d3dcolor, Usage::blendweight);
         return add(ElementType::ubyte4, Usage::blendindices);
      }
      const bool indexed = has(Fvf::lastbeta_ubyte4) || has(Fvf::lastbeta_d3dcolor) || betas == 5;
      if (const uint32_t weights = betas - indexed)
         add(ElementType(uint32_t(ElementType::float1) + weights - 1), Usage::blendweight);
      if (has(Fvf::lastbeta_ubyte4))
         add(ElementType::ubyte4, Usage::blendindices);
      else if (has(Fvf::lastbeta_d3dcolor))
         add(ElementType::d3dcolor, Usage::blendindices);
      else if (indexed)
         add(ElementType::float1, Usage::blendindices);
   }

   void add_coordinates()
   {
      constexpr std::array by_size_code{ElementType::float2, ElementType::float3,
                                        ElementType::float4, ElementType::float1};
      const uint32_t sets = fvf_ >> 8 & 0xf;
      if (sets > max_coordinate_sets)
         reject("FVF 0x%x has %u sets of texture coordinates; the limit is %u", fvf_, sets,
                max_coordinate_sets);
      for (uint32_t set = 0; set < sets; set++)
         add(by_size_code[fvf_ >> (16 + 2 * set) & 3], Usage::texcoord, set);
   }

   uint32_t fvf_;
};

} // namespace

uint32_t element_size(ElementType type)
{
   constexpr std::array<uint8_t, size_t(ElementType::unused)> sizes{4, 8, 12, 16, 4, 4, 4, 8, 4,
                                                                    4, 8, 4,  8,  4, 4, 4, 8};
   return type < ElementType::unused ? sizes[size_t(type)] : 0;
}

std::vector<VertexElement> fvf_elements(uint32_t fvf)
{
   return FvfElements(fvf).elements;
}

uint32_t vertex_size(std::span<const VertexElement> elements, uint32_t stream)
{
   uint32_t size = 0;
   for (const VertexElement &element : elements) {
      if (element.stream == stream)
         size = std::max(size, element.offset + element_size(ElementType(element.type)));
   }
   return size;
}

} // namespace d3dpipe::d3d
