// SPDX-License-Identifier: MIT

// Descriptions and objects, between Direct3D 10 and 11. Most descriptions differ in name only.

#pragma once

#include <d3d11.h>

#include "base/bytes.h"
#include "runtime/d3d11/faces.h"

namespace d3dpipe::runtime::d3d11 {

template <class To, class From>
To same_layout(const From &from)
{
   static_assert(sizeof(To) == sizeof(From));
   return load<To>(&from);
}

template <class To, class From>
const To *same_layout(const From *from)
{
   static_assert(sizeof(To) == sizeof(From));
   return reinterpret_cast<const To *>(from);
}

/// The same object's `Interface`. Null stays null.
template <class Interface>
dxgi::ComPtr<Interface> as(IUnknown *object)
{
   return object ? dxgi::query<Interface>(object) : nullptr;
}

// The two flags that moved. Direct3D 11's others are in their old places.
constexpr UINT moved_misc_flags =
   D3D10_RESOURCE_MISC_SHARED_KEYEDMUTEX | D3D10_RESOURCE_MISC_GDI_COMPATIBLE;
constexpr UINT kept_misc_flags =
   D3D10_RESOURCE_MISC_GENERATE_MIPS | D3D10_RESOURCE_MISC_SHARED | D3D10_RESOURCE_MISC_TEXTURECUBE;
constexpr UINT misc_flag_shift = 4;
static_assert(moved_misc_flags << misc_flag_shift ==
              (D3D11_RESOURCE_MISC_SHARED_KEYEDMUTEX | D3D11_RESOURCE_MISC_GDI_COMPATIBLE));

inline UINT misc_flags_to_11(UINT flags)
{
   return (flags & kept_misc_flags) | (flags & moved_misc_flags) << misc_flag_shift;
}

inline UINT misc_flags_to_10(UINT flags)
{
   const UINT old = (flags & kept_misc_flags) | (flags >> misc_flag_shift & moved_misc_flags);
   if (misc_flags_to_11(old) != flags)
      reject("a Direct3D 10 device has no MiscFlags %#x", flags);
   return old;
}

} // namespace d3dpipe::runtime::d3d11
