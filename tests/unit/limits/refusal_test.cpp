// SPDX-License-Identifier: MIT

// What passes a stated limit is refused, by a process that has little memory and time.

#include <gtest/gtest.h>

#include <functional>

#include "shader/sm3/assembler.h"
#include "workout.h"

namespace d3dpipe::test {
namespace {

using d3d::Format;

constexpr uint32_t most = UINT32_MAX;

void expect_refusal(Scene &scene, std::string_view cause, const std::function<void()> &request)
{
   try {
      request();
      scene.submit({{0, 0}, {9, 0}, {0, 9}});
      ADD_FAILURE() << "accepted instead of: " << cause;
   } catch (const Error &error) {
      EXPECT_NE(std::string_view(error.what()).find(cause), cause.npos) << error.what();
   }
}

template <Plain Record>
void expect_refusal(Scene &scene, std::string_view cause, uint8_t opcode, const Record &record,
                    Bytes tail = {})
{
   expect_refusal(scene, cause, [&] { scene.commands.add(opcode, record, tail); });
}

void refuse_resources(Scene &scene)
{
   const auto refuse = [&](std::string_view cause, const d3dpipe_resource_desc &desc) {
      expect_refusal(scene, cause, [&] { scene.create(desc); });
   };
   const auto wide = uint32_t(Format::a32b32g32r32f);
   refuse("1 GiB", {0, D3DPIPE_RESOURCE_BUFFER, D3DPIPE_USAGE_INDICES, 0, most});
   refuse("1 GiB", {0, D3DPIPE_RESOURCE_TEXTURE_2D, 0, wide, 16384, 16384});
   refuse("1 GiB", {0, D3DPIPE_RESOURCE_TEXTURE_3D, 0, wide, 1024, 1024, 1024});
   refuse("1 GiB", {0, D3DPIPE_RESOURCE_TEXTURE_CUBE, 0, wide, 4096, 4096});
   refuse("above the limit", {0, D3DPIPE_RESOURCE_TEXTURE_2D, 0, wide, most, most});
   refuse("levels", {0, D3DPIPE_RESOURCE_TEXTURE_2D, 0, wide, 1, 1, 1, most});
   refuse("layers", {0, D3DPIPE_RESOURCE_TEXTURE_2D, 0, wide, 1, 1, 1, 1, 1, most});
}

void refuse_draws(Scene &scene)
{
   const auto triangles = uint32_t(d3d::PrimitiveType::trianglelist);
   const uint32_t buffer = scene.buffer(D3DPIPE_USAGE_VERTICES, tools::Blob(64));
   scene.commands.add(D3DPIPE_OP_SETVERTEXSHADERDECL, Vertex::fvf);
   scene.commands.add(D3DPIPE_OP_SETSTREAMSOURCE, d3dpipe_stream{0, buffer, 0});
   expect_refusal(scene, "limit", D3DPIPE_OP_DRAWPRIMITIVE, d3dpipe_draw{triangles, 0, most});
   expect_refusal(scene, "limit", D3DPIPE_OP_SETSTREAMSOURCE, d3dpipe_stream{0, buffer, 2049});
   expect_refusal(scene, "stream 16", D3DPIPE_OP_SETSTREAMSOURCE, d3dpipe_stream{16, buffer, 4});
   expect_refusal(scene, "truncated", D3DPIPE_OP_CREATEVERTEXSHADERDECL,
                  d3dpipe_declaration{1, most});
   expect_refusal(scene, "truncated", D3DPIPE_OP_SETVERTEXSHADERCONST, d3dpipe_constants{0, most});
   expect_refusal(scene, "outside", D3DPIPE_OP_BUFFERBLT,
                  d3dpipe_buffer_blt{buffer, buffer, 0, 0, most});
}

void refuse_shaders(Scene &scene)
{
   const auto refuse = [&](std::string_view cause, const std::string &text) {
      const auto tokens = sm3::assemble("vs_3_0\ndcl_position o0\nmov o0, c0\n" + text);
      const Bytes code = std::as_bytes(std::span(tokens));
      expect_refusal(scene, cause, D3DPIPE_OP_CREATEVERTEXSHADERFUNC,
                     d3dpipe_shader{1, uint32_t(code.size())}, code);
   };
   const auto repeated = [](const std::string &line, int count) {
      std::string lines;
      while (count--)
         lines += line;
      return lines;
   };
   refuse("deep", repeated("if b0\n", 1000) + repeated("endif\n", 1000));
   // 200^3 instructions once the calls are replaced.
   refuse("instructions", repeated("call l0\n", 200) + "ret\nlabel l0\n" +
                             repeated("call l1\n", 200) + "ret\nlabel l1\n" +
                             repeated("mov r0, c0\n", 200) + "ret\n");
}

void refuse_counts(Scene &scene)
{
   expect_refusal(scene, "65536 lights", [&] {
      for (uint32_t index = 0; index <= 1 << 16; index++)
         scene.commands.add(D3DPIPE_OP_CREATELIGHT, index);
   });
   expect_refusal(scene, "65536 palettes", [&] {
      for (uint32_t handle = 1; handle <= (1 << 16) + 1; handle++)
         scene.commands.add(D3DPIPE_OP_UPDATEPALETTE, d3dpipe_update_palette{handle});
   });
   // Each holds all those lights.
   expect_refusal(scene, "state sets hold at most", [&] {
      for (uint32_t handle = 1; handle < 100; handle++)
         scene.commands.add(D3DPIPE_OP_STATESET, d3dpipe_state_set{D3DPIPE_STATESET_CREATE, handle,
                                                                   uint32_t(d3d::StateGroup::all)});
   });
}

void refuse_glyphs(Scene &scene)
{
   const d3dpipe_resource_desc bitmap{0,  D3DPIPE_RESOURCE_TEXTURE_2D, 0, uint32_t(Format::a1), 512,
                                      512};
   const uint32_t count = 0xffff;
   const d3dpipe_compose_rects all_over{
      scene.create(bitmap),
      scene.create(bitmap),
      scene.buffer(D3DPIPE_USAGE_VERTICES, bytes_of(d3dpipe_glyph{0, 0, 512, 512})),
      count,
      scene.buffer(D3DPIPE_USAGE_VERTICES, bytes_in(std::vector<d3dpipe_glyph_place>(count))),
      uint32_t(d3d::ComposeOp::copy)};
   expect_refusal(scene, "limit", D3DPIPE_OP_COMPOSERECTS, all_over);
}

void refuse_under_caps(void (*requests)(Scene &))
{
   Scene scene({.driver = "softpipe"});
   cap_process(400 << 20, 10);
   requests(scene);
   EXPECT_TRUE(work_out(scene, 0xff336699));
   exit_with_verdict();
}

struct Requests {
   const char *name;
   void (*make)(Scene &);
};

class PastTheLimit : public testing::TestWithParam<Requests> {};

TEST_P(PastTheLimit, IsRefusedAndTheDeviceWorks)
{
   GTEST_FLAG_SET(death_test_style, "threadsafe");
   EXPECT_EXIT(refuse_under_caps(GetParam().make), testing::ExitedWithCode(0), "");
}

INSTANTIATE_TEST_SUITE_P(, PastTheLimit,
                         testing::Values(Requests{"resources", refuse_resources},
                                         Requests{"draws", refuse_draws},
                                         Requests{"shaders", refuse_shaders},
                                         Requests{"counts", refuse_counts},
                                         Requests{"glyphs", refuse_glyphs}),
                         [](const auto &requests) { return requests.param.name; });

} // namespace
} // namespace d3dpipe::test
