// SPDX-License-Identifier: MIT

#include "dp2/declaration.h"

#include <algorithm>

#include "base/error.h"

namespace d3dpipe::dp2 {
namespace {

constexpr uint16_t end_marker_stream = 0xff;
constexpr size_t max_elements = 64;

void check(const d3d::VertexElement &element, size_t number)
{
   const auto usage = d3d::Usage(element.usage);
   const auto method = d3d::ElementMethod(element.method);
   const auto type = d3d::ElementType(element.type);
   if (element.stream >= max_streams)
      reject("element %zu: stream %u is not below %u", number, element.stream, max_streams);
   if (type > d3d::ElementType::unused)
      reject("element %zu: %u is no type", number, element.type);
   if (method > d3d::ElementMethod::lookuppresampled)
      reject("element %zu: %u is no method", number, element.method);
   if (usage > d3d::Usage::sample)
      reject("element %zu: %u is no usage", number, element.usage);
}

} // namespace

Declaration::Declaration(std::span<const d3d::VertexElement> given)
{
   for (const d3d::VertexElement &element : given) {
      if (element.stream == end_marker_stream)
         break;
      if (elements.size() == max_elements)
         reject("a declaration has at most %zu elements", max_elements);
      check(element, elements.size());
      add(element);
   }
}

void Declaration::add(const d3d::VertexElement &element)
{
   elements.push_back(element);
   if (d3d::ElementType(element.type) == d3d::ElementType::unused)
      return;
   streams |= 1u << element.stream;
   vertex_sizes[element.stream] = d3d::vertex_size(elements, element.stream);
   transformed = find(d3d::Usage::positiont);
}

const d3d::VertexElement *Declaration::find(d3d::Usage usage, uint32_t index) const
{
   const auto found = std::ranges::find_if(elements, [&](const d3d::VertexElement &element) {
      return d3d::Usage(element.usage) == usage && element.usage_index == index;
   });
   return found != elements.end() ? &*found : nullptr;
}

const DeclarationRef &Declarations::from_fvf(uint32_t fvf)
{
   if (const auto known = by_fvf_.find(fvf); known != by_fvf_.end())
      return known->second;

   auto declaration = std::make_shared<const Declaration>(d3d::fvf_elements(fvf));
   // A program uses a few dozen; only a broken one gets here.
   if (by_fvf_.size() >= 4096)
      by_fvf_.clear();
   return by_fvf_[fvf] = std::move(declaration);
}

} // namespace d3dpipe::dp2
