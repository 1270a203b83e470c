// SPDX-License-Identifier: MIT

// The layout of a record, written as text: "u32 index, f32 plane[4]".

#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/text.h"
#include "d3d/d3d10_enums.h"
#include "d3d/enums.h"
#include "d3d/vertex_format.h"

namespace d3dpipe::wire {

/// What the bits of a field mean.
enum class Meaning {
   number,
   signed_number,
   hex,
   floating,
   named,        ///< one of FieldType::names, or flags from them
   render_state, ///< a number from d3d::render_state_table()
   stage_state,  ///< a number from d3d::stage_state_table()
   state_value,  ///< a value of the state that the field before it names
};

struct FieldType {
   std::string_view name;
   uint32_t size;
   Meaning meaning;
   d3d::Names names;
};

inline constexpr FieldType field_types[] = {
   {"byte", 1, Meaning::hex},
   {"u8", 1, Meaning::number},
   {"i8", 1, Meaning::signed_number},
   {"i16", 2, Meaning::signed_number},
   {"u16", 2, Meaning::number},
   {"x16", 2, Meaning::hex},
   {"u32", 4, Meaning::number},
   {"i32", 4, Meaning::signed_number},
   {"x32", 4, Meaning::hex},
   {"f32", 4, Meaning::floating},
   {"render_state", 4, Meaning::render_state},
   {"stage_state", 2, Meaning::stage_state},
   {"state_value", 4, Meaning::state_value},
   {"primitive", 4, Meaning::named, d3d::names<d3d::PrimitiveType>},
   {"clear_flags", 4, Meaning::named, d3d::names<d3d::ClearFlags>},
   {"transform", 4, Meaning::named, d3d::names<d3d::TransformType>},
   {"light_type", 4, Meaning::named, d3d::names<d3d::LightType>},
   {"light_action", 4, Meaning::named, d3d::names<d3d::LightAction>},
   {"filter", 4, Meaning::named, d3d::names<d3d::Filter>},
   {"compose_op", 4, Meaning::named, d3d::names<d3d::ComposeOp>},
   {"state_set_operation", 4, Meaning::named, d3d::names<d3d::StateSetOperation>},
   {"state_group", 4, Meaning::named, d3d::names<d3d::StateGroup>},
   {"basis", 4, Meaning::named, d3d::names<d3d::Basis>},
   {"degree", 4, Meaning::named, d3d::names<d3d::Degree>},
   {"fvf", 4, Meaning::named, d3d::names<d3d::Fvf>},
   {"element_type", 1, Meaning::named, d3d::names<d3d::ElementType>},
   {"element_method", 1, Meaning::named, d3d::names<d3d::ElementMethod>},
   {"usage", 1, Meaning::named, d3d::names<d3d::Usage>},
   {"bool", 4, Meaning::named, d3d::names<d3d::Bool>},
   {"compare", 4, Meaning::named, d3d::names<d3d::Compare>},
   {"stencil_op", 4, Meaning::named, d3d::names<d3d::StencilOp>},
   {"blend", 4, Meaning::named, d3d::names<d3d::TargetBlend>},
   {"blend_op", 4, Meaning::named, d3d::names<d3d::BlendOp>},
   {"fill", 4, Meaning::named, d3d::names<d3d::FillMode>},
   {"cull", 4, Meaning::named, d3d::names<d3d::CullFace>},
   {"address", 4, Meaning::named, d3d::names<d3d::Address>},
   {"sampler_filter", 4, Meaning::named, d3d::names<d3d::SamplerFilter>},
   {"topology", 4, Meaning::named, d3d::names<d3d::Topology>},
   {"stage", 4, Meaning::named, d3d::names<d3d::ShaderStage>},
   {"view_kind", 4, Meaning::named, d3d::names<d3d::ViewKind>},
   {"dimension", 4, Meaning::named, d3d::names<d3d::ViewDimension>},
   {"dxgi_format", 4, Meaning::named, d3d::names<d3d::DxgiFormat>},
   {"query_type", 4, Meaning::named, d3d::names<d3d::QueryType>},
   {"query_issue", 4, Meaning::named, d3d::names<d3d::QueryIssue>},
};

struct Field {
   const FieldType *type;
   std::string_view name;
   uint32_t length; ///< above 1 for an array
};

class Fields {
public:
   constexpr Fields() = default;

   /// An unknown type does not compile.
   consteval Fields(const char *text) : text_(text)
   {
      for (std::string_view rest = text_; !rest.empty();) {
         const Field field = parse(take_item(rest, ','));
         size_ += field.type->size * field.length;
      }
   }

   constexpr uint32_t size() const { return size_; }
   constexpr std::string_view text() const { return text_; }

   std::vector<Field> list() const
   {
      std::vector<Field> fields;
      for (std::string_view rest = text_; !rest.empty();)
         fields.push_back(parse(take_item(rest, ',')));
      return fields;
   }

private:
   static constexpr Field parse(std::string_view text)
   {
      const std::string_view type = take_item(text, ' ');
      Field field{nullptr, take_item(text, '['), text.empty() ? 1u : 0u};
      for (const char digit : take_item(text, ']'))
         field.length = field.length * 10 + (digit - '0');
      for (const FieldType &known : field_types) {
         if (known.name == type)
            field.type = &known;
      }
      return field;
   }

   std::string_view text_;
   uint32_t size_ = 0;
};

} // namespace d3dpipe::wire
