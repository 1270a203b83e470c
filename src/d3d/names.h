// SPDX-License-Identifier: MIT

// Enumerations that know their names, so that one list serves the driver, dumps and test files.

#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace d3dpipe::d3d {

struct Enumerator {
   std::string_view name;
   uint32_t value;
};

/// The text of an enumerator list: "none = 1, cw, ccw". Look-ups parse it, so they are slow.
/// An underscore that begins or ends an enumerator is no part of its name.
struct Names {
   std::string_view list;

   std::vector<Enumerator> all() const;
   /// Empty if no enumerator has the value.
   std::string_view name_of(uint32_t value) const;
   /// Letter case does not matter.
   std::optional<uint32_t> value_of(std::string_view name) const;
};

template <class Enum>
inline constexpr Names names = names_of(Enum{});

} // namespace d3dpipe::d3d

#define D3DPIPE_NAMED_ENUM(Name, ...)                                                              \
   enum class Name : uint32_t { __VA_ARGS__ };                                                     \
   constexpr ::d3dpipe::d3d::Names names_of(Name)                                                  \
   {                                                                                               \
      return {#__VA_ARGS__};                                                                       \
   }
