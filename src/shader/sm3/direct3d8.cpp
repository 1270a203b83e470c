// SPDX-License-Identifier: MIT

#include "shader/sm3/direct3d8.h"

#include <algorithm>

#include "base/error.h"

namespace d3dpipe::sm3 {
namespace {

using enum d3d::Usage;
using d3d::ElementMethod;
using d3d::ElementType;

// clang-format off
constexpr shader::Semantic register_semantics[] = {
   {position}, {blendweight}, {blendindices}, {normal}, {psize}, {color, 0}, {color, 1},
   {texcoord, 0}, {texcoord, 1}, {texcoord, 2}, {texcoord, 3},
   {texcoord, 4}, {texcoord, 5}, {texcoord, 6}, {texcoord, 7}, {position, 1}, {normal, 1},
};
// clang-format on

enum class Kind : uint32_t { nop, stream, data, tessellator, constants, extension, end = 7 };

/// Makes a stream the tessellator's, data a gap, and the tessellator's output its parameters.
constexpr uint32_t variant_bit = 1u << 28;

class Parser {
public:
   Parser(Bytes tokens, Direct3D8Declaration &result) : tokens_(tokens), result_(result) {}

   void parse()
   {
      for (;;) {
         start_ = position_;
         const auto token = next<uint32_t>();
         if (Kind(token >> 29) == Kind::end)
            break;
         add(token);
      }
      result_.size = position_;
   }

private:
   [[noreturn]] void refuse(const std::string &reason) const
   {
      reject("declaration, byte %zu: %s", start_, reason.c_str());
   }

   template <class T>
   T next()
   {
      if (sizeof(T) > tokens_.size() - position_)
         refuse("it stops before its end token");
      position_ += sizeof(T);
      return load<T>(&tokens_[position_ - sizeof(T)]);
   }

   std::vector<d3d::VertexElement>::iterator find(uint32_t reg)
   {
      if (reg >= std::size(register_semantics))
         refuse(format("there is no register v%u", reg));
      return std::ranges::find(result_.elements, register_semantics[reg], [](const auto &element) {
         return shader::Semantic{d3d::Usage(element.usage), element.usage_index};
      });
   }

   void add_element(uint32_t token, d3d::VertexElement element)
   {
      const uint32_t reg = token & 0x1f;
      if (find(reg) != result_.elements.end())
         refuse(format("v%u is there twice", reg));
      element.usage = uint8_t(register_semantics[reg].usage);
      element.usage_index = register_semantics[reg].index;
      result_.elements.push_back(element);
   }

   void add_data(uint32_t token)
   {
      if (!stream_)
         refuse("data comes before any stream");
      const uint32_t field = token >> 16 & 0xf;
      if (token & variant_bit) {
         offset_ += field * sizeof(uint32_t);
      } else if (ElementType(field) <= ElementType::short4) {
         add_element(token,
                     {.stream = *stream_, .offset = uint16_t(offset_), .type = uint8_t(field)});
         offset_ += d3d::element_size(ElementType(field));
      } else {
         refuse(format("%u is no type", field));
      }
      if (offset_ > UINT16_MAX)
         refuse("the vertex is longer than 65535 bytes");
   }

   void add_generated(uint32_t token)
   {
      if (token & variant_bit)
         return add_element(
            token, {.type = uint8_t(ElementType::unused), .method = uint8_t(ElementMethod::uv)});
      const auto surface = find(token >> 20 & 0xf);
      if (surface == result_.elements.end())
         refuse("the normal's surface is in no stream");
      d3d::VertexElement element = *surface;
      element.method = uint8_t(ElementMethod::crossuv);
      add_element(token, element);
   }

   void add(uint32_t token)
   {
      switch (Kind(token >> 29)) {
      case Kind::nop:
         return;
      case Kind::stream:
         stream_ = token & variant_bit ? std::nullopt : std::optional<uint16_t>(token & 0xf);
         offset_ = 0;
         return;
      case Kind::data:
         return add_data(token);
      case Kind::tessellator:
         return add_generated(token);
      case Kind::constants:
         for (uint32_t i = 0; i < (token >> 25 & 0xf); i++)
            result_.constants[(token & 0x7f) + i] = next<Constant>();
         return;
      case Kind::extension:
         for (uint32_t i = 0; i < (token >> 24 & 0x1f); i++)
            next<uint32_t>();
         return;
      default:
         refuse(format("0x%08x is no token", token));
      }
   }

   Bytes tokens_;
   Direct3D8Declaration &result_;
   size_t start_ = 0, position_ = 0;
   std::optional<uint16_t> stream_;
   uint32_t offset_ = 0;
};

} // namespace

shader::Semantic direct3d8_semantic(uint32_t reg)
{
   return register_semantics[reg];
}

Direct3D8Declaration::Direct3D8Declaration(Bytes tokens)
{
   Parser(tokens, *this).parse();
}

} // namespace d3dpipe::sm3
