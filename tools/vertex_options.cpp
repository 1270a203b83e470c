// SPDX-License-Identifier: MIT

#include "base/error.h"
#include "script/values.h"
#include "subcommands.h"

namespace d3dpipe::tools {

uint32_t VertexOptions::parsed_fvf() const
{
   return parse_value(*wire::find_field_type("fvf"), fvf);
}

uint32_t VertexOptions::stride() const
{
   const uint32_t needed = d3d::vertex_size(d3d::fvf_elements(parsed_fvf()));
   if (size && size < needed)
      reject("--vertex-size is %u, but a vertex of --fvf has %u bytes", size, needed);
   return size ? size : needed;
}

} // namespace d3dpipe::tools
