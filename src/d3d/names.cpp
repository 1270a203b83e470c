// SPDX-License-Identifier: MIT

#include "d3d/names.h"

#include <charconv>

#include "base/text.h"

namespace d3dpipe::d3d {

std::vector<Enumerator> Names::all() const
{
   std::vector<Enumerator> enumerators;
   std::string_view rest = list;
   for (uint32_t value = 0; !rest.empty(); value++) {
      std::string_view item = take_item(rest, ',');
      std::string_view name = take_item(item, '=');
      if (name.starts_with('_'))
         name.remove_prefix(1);
      if (name.ends_with('_'))
         name.remove_suffix(1);

      const std::string_view number = trim(item);
      const bool hex = number.starts_with("0x");
      std::from_chars(number.data() + (hex ? 2 : 0), number.data() + number.size(), value,
                      hex ? 16 : 10);
      if (!name.empty())
         enumerators.push_back({name, value});
   }
   return enumerators;
}

std::string_view Names::name_of(uint32_t value) const
{
   for (const Enumerator &enumerator : all()) {
      if (enumerator.value == value)
         return enumerator.name;
   }
   return {};
}

std::optional<uint32_t> Names::value_of(std::string_view name) const
{
   for (const Enumerator &enumerator : all()) {
      if (equal_ignoring_case(enumerator.name, name))
         return enumerator.value;
   }
   return std::nullopt;
}

} // namespace d3dpipe::d3d
