// SPDX-License-Identifier: MIT

// Direct3D's lighting equation, in eye space.

#pragma once

#include "shader/fixed/builder.h"

namespace d3dpipe::shader {

struct Colors {
   Value diffuse, specular;
};

struct Surface {
   Value position, normal;
   Value toward_viewer;
   Colors colors; ///< the vertex's own
};

Colors light(Builder &builder, const LightingKey &key, const Surface &surface);

} // namespace d3dpipe::shader
