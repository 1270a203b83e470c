// SPDX-License-Identifier: MIT

// The triangulations behind make_domain.
//
// An edge with few segments is a chord, while the points inside lie on the true surface. Were they
// close to it, they would cross it where the surface bends, and the mesh would fold over its
// neighbour. So both styles keep their interior further from an edge the coarser that edge is.

#pragma once

#include "patch/domain.h"

namespace d3dpipe::patch {

Domain discrete_pattern(const Counts &counts);
Domain continuous_pattern(const Counts &counts);

/// Twice the area, positive for the winding of a domain's triangles. Exact.
inline double signed_area(Parameter a, Parameter b, Parameter c)
{
   return double{b.u - a.u} * (c.v - a.v) - double{b.v - a.v} * (c.u - a.u);
}

} // namespace d3dpipe::patch
