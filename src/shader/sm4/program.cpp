// SPDX-License-Identifier: MIT

#include "shader/sm4/program.h"

namespace d3dpipe::sm4 {

const char *name_of(Stage stage)
{
   constexpr const char *names[] = {"pixel", "vertex", "geometry"};
   return names[size_t(stage)];
}

unsigned vertex_count(InputPrimitive primitive)
{
   constexpr uint8_t counts[] = {0, 1, 2, 3, 0, 0, 4, 6};
   return size_t(primitive) < std::size(counts) ? counts[size_t(primitive)] : 0;
}

uint8_t IoRegister::mask_of(SystemValue value) const
{
   uint8_t found = 0;
   for (unsigned c = 0; c < 4; c++)
      found |= (system_values[c] == value) << c;
   return found & mask;
}

} // namespace d3dpipe::sm4
