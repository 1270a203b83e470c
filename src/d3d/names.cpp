// SPDX-License-Identifier: MIT

#include "d3d/names.h"

#include <charconv>

#include "base/text.h"

namespace d3dpipe::d3d {
namespace {

struct Enumerator {
   std::string_view name;
   uint32_t value;
};

template <class Predicate>
std::optional<Enumerator> find_enumerator(std::string_view list, Predicate wanted)
{
   for (uint32_t value = 0; !list.empty(); value++) {
      std::string_view item = take_item(list, ',');
      std::string_view name = take_item(item, '=');
      if (name.starts_with('_'))
         name.remove_prefix(1);
      if (name.ends_with('_'))
         name.remove_suffix(1);

      const std::string_view number = trim(item);
      const bool hex = number.starts_with("0x");
      std::from_chars(number.data() + (hex ? 2 : 0), number.data() + number.size(), value,
                      hex ? 16 : 10);
      if (!name.empty() && wanted(Enumerator{name, value}))
         return Enumerator{name, value};
   }
   return std::nullopt;
}

} // namespace

std::string_view Names::name_of(uint32_t value) const
{
   const auto found = find_enumerator(list, [&](const Enumerator &e) { return e.value == value; });
   return found ? found->name : std::string_view{};
}

std::optional<uint32_t> Names::value_of(std::string_view name) const
{
   const auto found =
      find_enumerator(list, [&](const Enumerator &e) { return equal_ignoring_case(e.name, name); });
   return found ? std::optional(found->value) : std::nullopt;
}

} // namespace d3dpipe::d3d
