// SPDX-License-Identifier: MIT

// The pointers that a program passes to a COM method.

#pragma once

#include "base/bytes.h"
#include "runtime/common/guard.h"

namespace d3dpipe::runtime {

/// Clears a method's out-parameter, which Direct3D does before anything can fail.
template <class T>
T *&cleared(T **out)
{
   return required(out, "the pointer for the result") = nullptr;
}

/// Between a structure of the API's and one of ours with the same layout.
template <class To, class From>
To converted(const From *value)
{
   static_assert(sizeof(To) == sizeof(From));
   return load<To>(&required(value, "the value"));
}

template <class To, class From>
void store(To *out, const From &value)
{
   required(out, "the pointer for the result") = converted<To>(&value);
}

} // namespace d3dpipe::runtime
