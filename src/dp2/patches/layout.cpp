// SPDX-License-Identifier: MIT

#include "dp2/patches/layout.h"

#include <algorithm>
#include <bit>

#include "base/error.h"
#include "dp2/vertex_input.h"
#include "util/format/u_format.h"

namespace d3dpipe::dp2 {
namespace {

using d3d::ElementMethod;
using d3d::ElementType;
using d3d::Usage;
using d3d::VertexElement;

constexpr size_t max_layouts = 256;

uint32_t component_count(const VertexElement &element)
{
   const auto type = ElementType(element.type);
   if (type == ElementType::udec3 || type == ElementType::dec3n)
      return 3;
   return util_format_get_nr_components(element_format(type));
}

bool is_generated(const VertexElement &element)
{
   return ElementMethod(element.method) != ElementMethod::default_;
}

patch::Generated generated_by(const VertexElement &element)
{
   constexpr std::array by_method{patch::Generated::tangent_u, patch::Generated::tangent_v,
                                  patch::Generated::normal, patch::Generated::parameters};
   if (element.method > by_method.size())
      fail(D3DPIPE_ERROR_NOT_IMPLEMENTED, "displacement maps are not implemented");
   return by_method[element.method - 1];
}

} // namespace

class Layout::Builder {
public:
   Builder(Layout &layout, const Declaration &source, const LayoutOptions &options)
      : layout_(layout), format_(layout.format_), options_(options)
   {
      for (const VertexElement &element : source.elements) {
         if (options.instanced_streams >> element.stream & 1)
            output_.push_back(element);
         else if (is_generated(element) || ElementType(element.type) != ElementType::unused)
            waiting_.push_back(element);
      }
      if (waiting_.empty())
         reject("the vertex declaration has no element to tessellate");
      layout.stream_ = std::countr_one(options.instanced_streams);

      if (options.n_patch)
         add_pairs();
      add_bones();
      add_the_rest();
      layout.declaration_ = std::make_shared<Declaration>(output_);
   }

private:
   auto find(Usage usage, uint32_t index = 0)
   {
      return std::ranges::find_if(waiting_, [&](const VertexElement &element) {
         return Usage(element.usage) == usage && element.usage_index == index &&
                !is_generated(element);
      });
   }

   bool has(Usage usage, uint32_t index = 0) { return find(usage, index) != waiting_.end(); }

   VertexElement take(Usage usage, uint32_t index = 0)
   {
      const auto found = find(usage, index);
      const VertexElement element = *found;
      waiting_.erase(found);
      return element;
   }

   void read(const VertexElement &element, bool bytes = false)
   {
      const uint32_t size = d3d::element_size(ElementType(element.type));
      if (!size)
         reject("an element of type unused has nothing to generate a tangent or normal from");
      layout_.fields_.push_back(
         {element, element.offset + size, floats_, bytes ? 4 : component_count(element), bytes});
      layout_.source_streams_ |= 1u << element.stream;
   }

   void emit(VertexElement element, uint32_t type)
   {
      element.stream = layout_.stream_;
      element.offset = floats_ * sizeof(float);
      element.type = type;
      element.method = uint8_t(ElementMethod::default_);
      output_.push_back(element);
   }

   static uint32_t float_type(uint32_t count) { return uint32_t(ElementType::float1) + count - 1; }

   /// Returns the column, which the element has to itself.
   size_t add_column(const VertexElement &element, bool bytes = false)
   {
      read(element, bytes);
      emit(element, bytes ? element.type : float_type(component_count(element)));
      floats_ += 4;
      return floats_ / 4 - 1;
   }

   void add_pairs()
   {
      for (uint32_t index = 0; index < 16; index++) {
         if (has(Usage::position, index) && has(Usage::normal, index)) {
            add_column(take(Usage::position, index));
            add_column(take(Usage::normal, index));
            format_.pairs++;
         }
      }
   }

   void add_bones()
   {
      if (!has(Usage::blendindices))
         return;
      const bool by_shader = options_.indexed_weights == LayoutOptions::blending_by_shader;
      const VertexElement bones = take(Usage::blendindices);
      const auto type = ElementType(bones.type);
      // Fixed function reads the last float of an FVF's weights as bytes.
      const bool bytes = type == ElementType::ubyte4 || type == ElementType::ubyte4n ||
                         type == ElementType::d3dcolor ||
                         (type == ElementType::float1 && !by_shader);
      patch::SkinColumns skin{add_column(bones, bytes)};
      if (!options_.n_patch || options_.indexed_weights == LayoutOptions::no_indexed_blending)
         return;

      if (has(Usage::blendweight)) {
         const VertexElement weights = take(Usage::blendweight);
         skin.weights = add_column(weights);
         skin.stated_weights = std::min(component_count(weights), options_.indexed_weights);
      }
      format_.skin = skin;
   }

   void add_the_rest()
   {
      for (const VertexElement &element : waiting_) {
         if (!is_generated(element)) {
            read(element);
            emit(element, float_type(component_count(element)));
            floats_ += component_count(element);
         }
      }
      format_.interpolated = (floats_ + 3) / 4;
      for (const VertexElement &element : waiting_) {
         if (is_generated(element))
            add_generated(element);
      }
   }

   void add_generated(const VertexElement &element)
   {
      floats_ = 4 * format_.columns();
      patch::GeneratedColumn column{generated_by(element)};
      if (column.what == patch::Generated::parameters) {
         emit(element, float_type(2));
      } else {
         read(element);
         emit(element, float_type(3));
      }
      for (size_t position = 0; position < 2 * format_.pairs; position += 2) {
         const VertexElement &curved = layout_.fields_[position].element;
         if (curved.stream == element.stream && curved.offset == element.offset)
            column.position = position;
      }
      format_.generated.push_back(column);
   }

   Layout &layout_;
   patch::VertexFormat &format_;
   const LayoutOptions &options_;
   std::vector<VertexElement> waiting_, output_;
   uint32_t floats_ = 0;
};

Layout::Layout(const Declaration &source, const LayoutOptions &options)
{
   const Builder builder(*this, source, options);
}

void Layout::finish(std::span<patch::Vec4> vertices) const
{
   for (const Field &field : fields_) {
      if (!field.bytes)
         continue;
      for (size_t i = field.first / 4; i < vertices.size(); i += format_.columns()) {
         std::array<uint8_t, 4> bones{};
         for (int slot = 0; slot < 4; slot++)
            bones[slot] = std::clamp(vertices[i][slot] + 0.5f, 0.0f, 255.0f);
         std::memcpy(&vertices[i], bones.data(), sizeof bones);
      }
   }
}

const LayoutRef &Layouts::find(const DeclarationRef &declaration, const LayoutOptions &options)
{
   const std::pair key{declaration, options};
   if (const auto known = layouts_.find(key); known != layouts_.end())
      return known->second;
   if (layouts_.size() == max_layouts)
      layouts_.clear();
   return layouts_.emplace(key, std::make_shared<Layout>(*declaration, options)).first->second;
}

} // namespace d3dpipe::dp2
