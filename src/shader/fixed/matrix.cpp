// SPDX-License-Identifier: MIT

#include "shader/fixed/matrix.h"

namespace d3dpipe::shader {

// Mesa's util_invert_mat4x4 would call a matrix that scales by 0.0001 singular.
Matrix inverse_transpose(const Matrix &matrix)
{
   constexpr size_t others[4][3] = {{1, 2, 3}, {0, 2, 3}, {0, 1, 3}, {0, 1, 2}};
   const auto cofactor = [&](size_t row, size_t column) {
      const auto at = [&](size_t i, size_t j) -> double {
         return matrix[others[row][i]][others[column][j]];
      };
      const double minor = at(0, 0) * (at(1, 1) * at(2, 2) - at(1, 2) * at(2, 1)) -
                           at(0, 1) * (at(1, 0) * at(2, 2) - at(1, 2) * at(2, 0)) +
                           at(0, 2) * (at(1, 0) * at(2, 1) - at(1, 1) * at(2, 0));
      return (row + column) % 2 ? -minor : minor;
   };

   double determinant = 0;
   for (size_t column = 0; column < 4; column++)
      determinant += matrix[0][column] * cofactor(0, column);
   const double scale = 1 / determinant;

   Matrix result;
   for (size_t row = 0; row < 4; row++) {
      for (size_t column = 0; column < 4; column++)
         result[row][column] =
            determinant != 0 ? cofactor(row, column) * scale : matrix[column][row];
   }
   return result;
}

} // namespace d3dpipe::shader
