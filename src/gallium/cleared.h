// SPDX-License-Identifier: MIT

#pragma once

#include <cstring>

namespace d3dpipe::gallium {

/// A state template with even its padding zero, since templates are hashed and compared as bytes.
template <class State>
State cleared()
{
   State state;
   std::memset(&state, 0, sizeof state);
   return state;
}

} // namespace d3dpipe::gallium
