// SPDX-License-Identifier: MIT

// The rows of the token table for what Windows does outside the command stream.

#include "wire/token_rows.h"

namespace d3dpipe::wire {
namespace {

// clang-format off
constexpr Token rows[] = {
   {TOKEN(WRITEBUFFER), .record = "u32 buffer, u32 offset, x32 flags, u32 size",
    .tails = {{{"byte data", word<3>}}}},
   {TOKEN(WRITETEXTURE), .record = "u32 texture, u32 level, u32 layer, u32 box[6], u32 row_pitch, "
                                   "u32 slice_pitch, u32 size",
    .tails = {{{"byte data", word<11>}}}},
   {TOKEN(CREATESURFACE), .record = "u32 handle, u32 texture, u32 level, u32 layer"},
   {TOKEN(DESTROYRESOURCE), .record = "u32 handle"},
   {TOKEN(SETCOLORKEY), .record = "u32 surface, bool enabled, x32 texel"},
   {TOKEN(PROCESSVERTICES), .record = "u32 first, u32 count, fvf format, u32 buffer, u32 offset, "
                                      "x32 flags"},
};
// clang-format on

} // namespace

constinit const std::span<const Token> resource_tokens = rows;

} // namespace d3dpipe::wire
