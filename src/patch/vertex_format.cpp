// SPDX-License-Identifier: MIT

#include "patch/vertex_format.h"

namespace d3dpipe::patch {

void tessellate(Tessellator &tessellator, const Surface &surface, const VertexFormat &format,
                Input net, Output vertices)
{
   size_t column = format.interpolated;
   tessellator.evaluator(surface).evaluate(net.slice(0, column), vertices.slice(0, column));
   for (const GeneratedColumn &generated : format.generated) {
      tessellator.generate(generated.what, surface, net.slice(column, 1),
                           vertices.slice(column, 1));
      column++;
   }
}

} // namespace d3dpipe::patch
