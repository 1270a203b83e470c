// SPDX-License-Identifier: MIT

#include "wire/values.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cinttypes>
#include <cmath>

#include "d3d/states.h"

namespace d3dpipe::wire {
namespace {

std::span<const d3d::StateInfo> states_of(const FieldType &type)
{
   if (type.meaning == Meaning::render_state)
      return d3d::render_state_table();
   if (type.meaning == Meaning::stage_state)
      return d3d::stage_state_table();
   return {};
}

std::string hex_text(uint64_t bits)
{
   return format("0x%" PRIx64, bits);
}

std::string float_text(uint32_t bits)
{
   const auto value = std::bit_cast<float>(bits);
   if (std::isnan(value))
      return hex_text(bits);
   char text[32];
   return {text, std::to_chars(text, std::end(text), value).ptr};
}

/// Empty unless the names cover every bit.
std::string flags_text(std::vector<d3d::Enumerator> names, uint64_t bits)
{
   std::ranges::sort(names, std::greater{}, &d3d::Enumerator::value);
   std::string text;
   for (const auto &[name, value] : names) {
      if (value && (bits & value) == value) {
         text.insert(0, std::string(name) + (text.empty() ? "" : "|"));
         bits &= ~uint64_t{value};
      }
   }
   return bits ? "" : text;
}

std::string named_text(const FieldType &type, uint64_t bits)
{
   const std::vector<d3d::Enumerator> names = value_names(type);
   const auto exact = std::ranges::find(names, bits, &d3d::Enumerator::value);
   if (exact != names.end())
      return std::string(exact->name);

   // The lists write their flags in hexadecimal.
   if (type.names.list.find("0x") == std::string_view::npos)
      return std::to_string(bits);
   const std::string flags = flags_text(names, bits);
   return flags.empty() ? hex_text(bits) : flags;
}

} // namespace

const FieldType *find_field_type(std::string_view name)
{
   const FieldType *type = std::ranges::find(field_types, name, &FieldType::name);
   return type != std::end(field_types) ? type : nullptr;
}

std::vector<d3d::Enumerator> value_names(const FieldType &type)
{
   std::vector<d3d::Enumerator> names = type.names.all();
   for (const d3d::StateInfo &state : states_of(type))
      names.push_back({state.name, state.number});
   return names;
}

FieldType state_value_type(const FieldType &state_type, uint64_t state)
{
   constexpr Meaning by_kind[] = {Meaning::number, Meaning::hex, Meaning::floating, Meaning::named};
   for (const d3d::StateInfo &info : states_of(state_type)) {
      if (info.number == state)
         return {info.name, sizeof(uint32_t), by_kind[size_t(info.kind)], info.values};
   }
   return *find_field_type("x32");
}

std::string value_text(const FieldType &type, uint64_t bits)
{
   const uint32_t spare_bits = 64 - 8 * type.size;
   switch (type.meaning) {
   case Meaning::number:
      return std::to_string(bits);
   case Meaning::signed_number:
      return std::to_string(int64_t(bits << spare_bits) >> spare_bits);
   case Meaning::hex:
      return hex_text(bits);
   case Meaning::floating:
      return float_text(bits);
   default:
      return named_text(type, bits);
   }
}

std::vector<Field> fvf_fields(uint32_t fvf)
{
   std::vector<Field> fields;
   for (const d3d::VertexElement &element : d3d::fvf_elements(fvf)) {
      const auto type = d3d::ElementType(element.type);
      fields.push_back({find_field_type(type <= d3d::ElementType::float4 ? "f32" : "x32"),
                        d3d::names<d3d::Usage>.name_of(element.usage),
                        d3d::element_size(type) / 4});
   }
   return fields;
}

} // namespace d3dpipe::wire
