// SPDX-License-Identifier: MIT

#pragma once

#include "shader/fixed/constants.h"

namespace d3dpipe::shader {

inline constexpr Matrix identity{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};

inline Vector transform(const Vector &v, const Matrix &m)
{
   Vector result;
   for (size_t i = 0; i < 4; i++)
      result[i] = v[0] * m[0][i] + v[1] * m[1][i] + v[2] * m[2][i] + v[3] * m[3][i];
   return result;
}

/// Does `first`, then `second`.
inline Matrix concatenate(const Matrix &first, const Matrix &second)
{
   return {transform(first[0], second), transform(first[1], second), transform(first[2], second),
           transform(first[3], second)};
}

/// What moves normals and planes as `matrix` moves points. Like Windows, takes a singular matrix
/// for its own inverse.
Matrix inverse_transpose(const Matrix &matrix);

} // namespace d3dpipe::shader
