// SPDX-License-Identifier: MIT

// The layouts of constant block 0. Only the start of a block, up to the last member that a shader
// reads, is uploaded, so the common members come first.

#pragma once

#include "shader/fixed/keys.h"

namespace d3dpipe::shader {

using Vector = std::array<float, 4>;
/// Rows, as Direct3D stores them: a row vector is multiplied from the left.
using Matrix = std::array<Vector, 4>;

struct VertexOutputConstants {
   Vector point_size; ///< the render state's size, the minimum, the maximum
   /// In clip space for a vertex shader, in eye space for fixed function.
   std::array<Vector, clip_plane_count> clip_planes;
};

/// The factor is `distance * x + y` for linear fog, and z is the density.
using FogEquation = Vector;

struct EyeTransform {
   Matrix position;
   std::array<Vector, 3> normal;
};

struct MaterialConstants {
   Vector diffuse, specular, ambient, emissive;
   Vector scene_ambient_and_power;
};

/// In eye space.
struct LightConstants {
   Vector diffuse, specular, ambient;
   Vector position_and_range;
   Vector toward_light; ///< against the light's direction, of length 1
   Vector attenuation_and_falloff;
   Vector cone; ///< the cosines of half of phi and of half of theta
};

struct FixedVertexConstants {
   /// From object space, from eye space when blending, or from the screen.
   Matrix to_clip;
   EyeTransform to_eye;
   FogEquation fog;
   Vector tween_factor;
   Vector point_scale; ///< A, B, C and the viewport's height
   VertexOutputConstants output;
   MaterialConstants material;
   std::array<LightConstants, max_active_lights> lights;
   std::array<Matrix, stage_count> texture_matrices;
   /// x is the last entry of `palette` that is filled in. Higher indices read that one.
   std::array<uint32_t, 4> palette_end;
   std::array<EyeTransform, world_matrix_count> palette;
};

struct PrimitiveConstants {
   Vector viewport; ///< the scales of x and y, then their offsets
};

struct PixelOutputConstants {
   Vector fog_color_and_alpha_reference; ///< the reference is from 0 to 255
   FogEquation fog;
};

struct BumpConstants {
   Vector matrix;    ///< 00, 01, 10, 11
   Vector luminance; ///< scale, offset
};

struct FixedPixelConstants {
   PixelOutputConstants output;
   Vector texture_factor;
   struct Stage {
      Vector constant;
      BumpConstants bump;
   };
   std::array<Stage, stage_count> stages;
};

} // namespace d3dpipe::shader
