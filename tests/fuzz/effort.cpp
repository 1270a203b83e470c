// SPDX-License-Identifier: MIT

#include "effort.h"

#include <algorithm>
#include <cstdlib>

#include "base/error.h"
#include "d3dpipe/d3d10.h"
#include "wire/reader.h"

namespace d3dpipe::fuzz {
namespace {

constexpr uint64_t most_texels = 1 << 16, most_work = 1 << 12, past_every_limit = 1 << 29;

bool is_long(const wire::Token &token, wire::Cursor record)
{
   if (token.opcode == D3DPIPE_OP_SETSTREAMSOURCEFREQ)
      return (record.read<d3dpipe_stream_frequency>().frequency & ~0xc0000000) > 64;
   double work = 1;
   for (const wire::Field &field : token.record.list()) {
      const Bytes value = record.take(size_t{field.type->size} * field.length);
      if (token.name.starts_with("DRAW") || token.opcode == D3DPIPE_OP_CLIPPEDTRIANGLEFAN) {
         if (field.name == "primitives" || field.name == "count" || field.name == "instances")
            work *= std::max(load<uint32_t>(value.data()), 1u);
      }
   }
   return work > most_work && work < past_every_limit;
}

} // namespace

bool is_large(const d3dpipe_resource_desc &desc)
{
   double texels = 1;
   for (const uint32_t factor : {desc.width, desc.height, desc.depth, desc.layers})
      texels *= std::max(factor, 1u);
   return texels > most_texels && texels <= 1u << 30;
}

bool is_long(Bytes commands, uint32_t stride)
try {
   for (size_t offset = 0; offset < commands.size();) {
      const wire::Command command = wire::read_command(commands, offset, stride);
      const wire::Token &token = *command.token;
      for (wire::Cursor rest(command.records); rest.remaining() && !token.inline_vertices;) {
         if (is_long(token, rest))
            return true;
         wire::skip_record(token, rest);
      }
      offset = command.end;
   }
   return false;
} catch (const Error &) {
   return false;
}

const char *driver()
{
   return std::getenv("D3DPIPE_DRIVER") ? nullptr : "softpipe";
}

} // namespace d3dpipe::fuzz
