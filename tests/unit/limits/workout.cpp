// SPDX-License-Identifier: MIT

#include "workout.h"

#include <gtest/gtest.h>
#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

#include "shader/sm3/assembler.h"

namespace d3dpipe::test {
namespace {

enum Handle : uint32_t { texture = 101, buffer = 103, object = 105 };

} // namespace

bool work_out(Scene &scene, uint32_t tint)
{
   using d3d::StageState;
   static const auto shader = sm3::assemble("ps_1_1\ntex t0\nmul r0, t0, v0\n");
   const Bytes code = std::as_bytes(std::span(shader));
   const std::vector<Vertex> vertices{{-1, -1}, {99, -1}, {-1, 99}};
   const d3dpipe_vertex_element elements[] = {
      {0, 0, uint8_t(d3d::ElementType::float4), 0, uint8_t(d3d::Usage::positiont)},
      {0, 16, uint8_t(d3d::ElementType::d3dcolor), 0, uint8_t(d3d::Usage::color)}};

   scene.device.create(texture, {0, D3DPIPE_RESOURCE_TEXTURE_2D, D3DPIPE_USAGE_SAMPLED,
                                 uint32_t(d3d::Format::p8), 16, 16});
   scene.device.create(buffer,
                       {0, D3DPIPE_RESOURCE_BUFFER, D3DPIPE_USAGE_VERTICES, 0, 3 * sizeof(Vertex)},
                       bytes_in(vertices));

   wire::Writer &commands = scene.commands;
   commands.add(D3DPIPE_OP_SETRENDERTARGET, d3dpipe_targets{Scene::target, 0});
   scene.clear();
   commands.add(D3DPIPE_OP_UPDATEPALETTE, d3dpipe_update_palette{1, 0, 1}, bytes_of(tint));
   commands.add(D3DPIPE_OP_SETPALETTE, d3dpipe_set_palette{1, 0, texture});
   commands.add(D3DPIPE_OP_CREATEPIXELSHADER, d3dpipe_shader{object, uint32_t(code.size())}, code);
   commands.add(D3DPIPE_OP_CREATEVERTEXSHADERDECL, d3dpipe_declaration{object, 2},
                bytes_of(elements));
   commands.add(D3DPIPE_OP_CREATEQUERY, d3dpipe_query{object, D3DPIPE_QUERY_OCCLUSION});

   commands.add(D3DPIPE_OP_STATESET, d3dpipe_state_set{D3DPIPE_STATESET_BEGIN, object});
   commands.add(D3DPIPE_OP_SETPIXELSHADER, object);
   commands.add(D3DPIPE_OP_SETVERTEXSHADERDECL, object);
   commands.add(D3DPIPE_OP_SETSTREAMSOURCE, d3dpipe_stream{0, buffer, sizeof(Vertex)});
   commands.add(D3DPIPE_OP_TEXTURESTAGESTATE,
                d3dpipe_stage_state{0, uint16_t(StageState::texture), texture});
   commands.add(D3DPIPE_OP_STATESET, d3dpipe_state_set{D3DPIPE_STATESET_END, object});
   commands.add(D3DPIPE_OP_STATESET, d3dpipe_state_set{D3DPIPE_STATESET_EXECUTE, object});

   commands.add(D3DPIPE_OP_ISSUEQUERY, d3dpipe_issue_query{object, D3DPIPE_ISSUE_BEGIN});
   commands.add(D3DPIPE_OP_DRAWPRIMITIVE,
                d3dpipe_draw{uint32_t(d3d::PrimitiveType::trianglelist), 0, 1});
   commands.add(D3DPIPE_OP_ISSUEQUERY, d3dpipe_issue_query{object, D3DPIPE_ISSUE_END});

   const Image image = scene.image();
   const tools::Blob count = scene.device.query_results().at(object);
   return image == Image(image.size(), tint) && load<uint32_t>(count.data()) == image.size();
}

void tidy_up(Scene &scene)
{
   const auto attempt = [&](uint8_t opcode, const auto &record) {
      scene.commands = {};
      scene.commands.add(opcode, record);
      try {
         scene.submit();
      } catch (const Error &error) {
         EXPECT_EQ(error.result(), D3DPIPE_ERROR_INVALID_CALL) << error.what();
      }
   };
   attempt(D3DPIPE_OP_STATESET, d3dpipe_state_set{D3DPIPE_STATESET_END, object});
   attempt(D3DPIPE_OP_STATESET, d3dpipe_state_set{D3DPIPE_STATESET_DELETE, object});
   attempt(D3DPIPE_OP_DELETEQUERY, object);
   attempt(D3DPIPE_OP_DELETEVERTEXSHADERDECL, object);
   attempt(D3DPIPE_OP_DELETEPIXELSHADER, object);
   attempt(D3DPIPE_OP_DESTROYRESOURCE, buffer);
   attempt(D3DPIPE_OP_DESTROYRESOURCE, texture);
}

void cap_process(size_t extra, unsigned seconds)
{
   size_t pages = 0;
   std::ifstream("/proc/self/statm") >> pages;
   const rlim_t bytes = pages * getpagesize() + extra,
                time = clock() / CLOCKS_PER_SEC + 1 + seconds;
   const rlimit memory{bytes, bytes}, processor{time, time};
   ASSERT_EQ(setrlimit(RLIMIT_AS, &memory), 0);
   ASSERT_EQ(setrlimit(RLIMIT_CPU, &processor), 0);
}

void exit_with_verdict()
{
   // A death test shows only what goes to standard error.
   const auto &result = *testing::UnitTest::GetInstance()->current_test_info()->result();
   for (int i = 0; i < result.total_part_count(); i++)
      std::cerr << result.GetTestPartResult(i);
   _exit(result.Failed());
}

} // namespace d3dpipe::test
