// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>

#include "wire/reader.h"
#include "wire/writer.h"

namespace d3dpipe::wire {
namespace {

TEST(Reader, ReadsWhatTheWriterWrote)
{
   Writer writer;
   writer.add(D3DPIPE_OP_RENDERSTATE, d3dpipe_render_state{22, 1});
   const Command command = read_command(writer.bytes(), 0, 0);
   EXPECT_EQ(command.token->name, "RENDERSTATE");
   EXPECT_EQ(command.end, 12u);
   EXPECT_EQ(Cursor(command.records).read<d3dpipe_render_state>().state, 22u);
}

} // namespace
} // namespace d3dpipe::wire
