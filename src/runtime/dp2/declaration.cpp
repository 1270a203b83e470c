// SPDX-License-Identifier: MIT

#include "runtime/dp2/declaration.h"

#include <algorithm>

#include <d3d9.h>

#include "base/error.h"

namespace d3dpipe::runtime::dp2 {
namespace {

using d3d::VertexElement;

/// Windows answers a malformed declaration with E_FAIL.
void check_element(const VertexElement &element, size_t number)
{
   if (element.stream >= Declaration::stream_count)
      fail(E_FAIL, "element %zu is in stream %u, past the last", number, element.stream);
   if (element.offset % 4)
      fail(E_FAIL, "element %zu is at offset %u, no multiple of 4", number, element.offset);
   if (element.method > D3DDECLMETHOD_LOOKUPPRESAMPLED || element.usage > D3DDECLUSAGE_SAMPLE)
      fail(E_FAIL, "element %zu has an unknown method or usage", number);

   const bool reads_nothing =
      element.method == D3DDECLMETHOD_UV || element.method == D3DDECLMETHOD_LOOKUPPRESAMPLED;
   if (reads_nothing ? element.type != D3DDECLTYPE_UNUSED : element.type >= D3DDECLTYPE_UNUSED)
      fail(E_FAIL, "element %zu cannot have type %u", number, element.type);
}

/// The FVF code that expands to exactly these elements, or 0.
uint32_t equivalent_fvf(std::span<const VertexElement> elements)
{
   // The codes of the sizes of coordinate sets, by element type: FLOAT1 to FLOAT4.
   constexpr uint32_t size_codes[] = {3, 0, 1, 2};

   uint32_t fvf = 0, sets = 0;
   for (const VertexElement &element : elements) {
      if (element.usage == D3DDECLUSAGE_POSITION && !(fvf & D3DFVF_POSITION_MASK))
         fvf |= element.type == D3DDECLTYPE_FLOAT4 ? D3DFVF_XYZW : D3DFVF_XYZ;
      else if (element.usage == D3DDECLUSAGE_POSITIONT && !(fvf & D3DFVF_POSITION_MASK))
         fvf |= D3DFVF_XYZRHW;
      else if (element.usage == D3DDECLUSAGE_NORMAL)
         fvf |= D3DFVF_NORMAL;
      else if (element.usage == D3DDECLUSAGE_PSIZE)
         fvf |= D3DFVF_PSIZE;
      else if (element.usage == D3DDECLUSAGE_COLOR)
         fvf |= element.usage_index ? D3DFVF_SPECULAR : D3DFVF_DIFFUSE;
      else if (element.usage == D3DDECLUSAGE_TEXCOORD && element.type < 4 && sets < 8)
         fvf |= size_codes[element.type] << (16 + 2 * sets++);
   }
   if (!(fvf & D3DFVF_POSITION_MASK))
      return 0;
   fvf |= sets << D3DFVF_TEXCOUNT_SHIFT;
   return std::ranges::equal(d3d::fvf_elements(fvf), elements, same_bytes<VertexElement>) ? fvf : 0;
}

} // namespace

Declaration::Declaration(Context &context, const VertexElement *elements) : Child(context)
{
   for (; elements->stream != 0xff; elements++) {
      if (elements_.size() == MAXD3DDECLLENGTH)
         fail(E_FAIL, "the declaration has no end within %u elements", MAXD3DDECLLENGTH);
      check_element(*elements, elements_.size());
      elements_.push_back(*elements);
   }
   fvf_ = equivalent_fvf(elements_);
   measure();

   handle_ = connection().create_checked(D3DPIPE_OP_DELETEVERTEXSHADERDECL, [&](uint32_t handle) {
      connection().commands().add(D3DPIPE_OP_CREATEVERTEXSHADERDECL,
                                  d3dpipe_declaration{handle, uint32_t(elements_.size())},
                                  std::as_bytes(std::span(elements_)));
   });
}

Declaration::Declaration(Context &context, uint32_t fvf)
   : Child(context), elements_(d3d::fvf_elements(fvf)), fvf_(fvf & ~D3DFVF_RESERVED0)
{
   measure();
}

void Declaration::measure()
{
   for (uint32_t stream = 0; stream < stream_count; stream++) {
      vertex_sizes_[stream] = d3d::vertex_size(elements_, stream);
      streams_ |= vertex_sizes_[stream] ? 1 << stream : 0;
   }
}

} // namespace d3dpipe::runtime::dp2
