// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>
#include <malloc.h>

#include <algorithm>

#include "scene.h"

namespace d3dpipe::test {
namespace {

using d3d::Format;

/// Has glibc fill all that it hands out, as if something had been there.
class DirtyHeap : public testing::TestWithParam<const char *> {
   void SetUp() override { mallopt(M_PERTURB, 0x5a); }
   void TearDown() override { mallopt(M_PERTURB, 0); }
};

TEST_P(DirtyHeap, NewResourcesHoldZeros)
{
   constexpr uint32_t flat = D3DPIPE_RESOURCE_TEXTURE_2D, sampled = D3DPIPE_USAGE_SAMPLED;
   const d3dpipe_resource_desc kinds[] = {
      {0, D3DPIPE_RESOURCE_BUFFER, D3DPIPE_USAGE_VERTICES, 0, 1001},
      {0, D3DPIPE_RESOURCE_BUFFER, D3DPIPE_USAGE_INDICES | D3DPIPE_USAGE_DYNAMIC, 0, 4096},
      {0, flat, sampled, uint32_t(Format::a8r8g8b8), 21, 13, 1, 5, 1, 3},
      {0, flat, sampled, uint32_t(Format::dxt1), 20, 12, 1, 5},
      {0, flat, sampled, uint32_t(Format::a1), 19, 3},
      {0, flat, D3DPIPE_USAGE_DEPTH_STENCIL, uint32_t(Format::d24s8), 17, 9},
      {0, flat, D3DPIPE_USAGE_RENDER_TARGET, uint32_t(Format::a8r8g8b8), 17, 9, 1, 1,
       GetParam() == std::string_view("softpipe") ? 1u : 4u},
      {0, D3DPIPE_RESOURCE_TEXTURE_CUBE, sampled, uint32_t(Format::r5g6b5), 9, 9, 1, 4, 1, 6},
      {0, D3DPIPE_RESOURCE_TEXTURE_3D, sampled, uint32_t(Format::l8), 5, 6, 7, 3},
   };

   Scene scene({.driver = GetParam()});
   for (const d3dpipe_resource_desc &desc : kinds) {
      const uint32_t handle = scene.create(desc), levels = std::max(desc.levels, 1u);
      for (uint32_t part = 0; part < levels * std::max(desc.layers, 1u); part++) {
         // Read over ones and over twos: what differs then is what the read did not write.
         tools::Blob first(4096, std::byte{1}), second(4096, std::byte{2});
         for (tools::Blob *room : {&first, &second})
            scene.device.read({.handle = handle, .level = part % levels, .layer = part / levels},
                              *room);
         const auto end = std::ranges::mismatch(first, second).in1;
         EXPECT_NE(end, first.begin());
         EXPECT_EQ(std::count(first.begin(), end, std::byte{}), end - first.begin())
            << "kind " << &desc - kinds << ", part " << part;
      }
   }
}

TEST_P(DirtyHeap, ADiscardedBufferHoldsOnlyItsOwnBytesOrZeros)
{
   Scene scene({.driver = GetParam()});
   const std::vector<Vertex> corners{{0, 0}, {9, 0}, {0, 9}};
   tools::Blob contents(4096, std::byte{7});
   const uint32_t buffer = scene.buffer(D3DPIPE_USAGE_VERTICES | D3DPIPE_USAGE_DYNAMIC, contents);
   scene.commands.add(D3DPIPE_OP_SETVERTEXSHADERDECL, Vertex::fvf);
   scene.commands.add(D3DPIPE_OP_SETSTREAMSOURCE, d3dpipe_stream{0, buffer, sizeof(Vertex)});
   for (int round = 0; round < 3; round++) {
      scene.write(buffer, 0, bytes_in(corners), D3DPIPE_WRITE_DISCARD);
      scene.commands.add(D3DPIPE_OP_DRAWPRIMITIVE,
                         d3dpipe_draw{uint32_t(d3d::PrimitiveType::trianglelist), 0, 1});
   }
   scene.submit();
   scene.device.read({.handle = buffer}, contents);
   for (const std::byte byte : Bytes(contents).subspan(bytes_in(corners).size()))
      ASSERT_TRUE(byte == std::byte{} || byte == std::byte{7}) << int(byte);
}

INSTANTIATE_TEST_SUITE_P(, DirtyHeap, testing::Values("llvmpipe", "softpipe"),
                         [](const auto &driver) { return driver.param; });

} // namespace
} // namespace d3dpipe::test
