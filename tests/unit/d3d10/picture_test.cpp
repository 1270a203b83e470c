// SPDX-License-Identifier: MIT

// Random draws with nothing but pixels to show for them, so that they are free to merge. They must
// give the picture of the model's primitives, drawn one list at a time.

#include <gtest/gtest.h>

#include <random>

#include "assembly_model.h"
#include "client.h"

namespace d3dpipe::test {
namespace {

using enum d3d::Topology;

constexpr uint32_t side = 32, vertex_count = 64, cut = 0xffff;
constexpr uint32_t pictures = 100, draws_per_picture = 6;

struct Vertex {
   float x, y;
   uint32_t color;
};

/// Culls back faces, and shows each primitive in the colour of its leading vertex.
class Painter {
public:
   Painter(const char *disable, const std::vector<Vertex> &vertices) : client_(disable)
   {
      using enum d3d::DxgiFormat;
      target_ = client_.bind_target(side, side);
      view_ = target_ + 1;
      const Bytes bytes = bytes_in(vertices);
      const uint32_t buffer = client_.buffer(D3DPIPE_USAGE_VERTICES, bytes.size(), bytes);
      client_.add(D3DPIPE_OP_SETVERTEXBUFFER, d3dpipe_vertex_buffer{0, buffer, 0, sizeof(Vertex)});
      client_.add(D3DPIPE_OP_SETINPUTLAYOUT,
                  client_.input_layout(
                     {{0, uint32_t(r32g32_float), 0, 0}, {1, uint32_t(r8g8b8a8_unorm), 0, 8}}));
      const uint32_t vertex_shader = client_.shader(R"(vs_4_0
         dcl_input v0.xyzw
         dcl_input v1.xyzw
         dcl_output_siv o0.xyzw, position
         dcl_output o1.xyzw
         mov o0.xyzw, v0.xyzw
         mov o1.xyzw, v1.xyzw
         ret)");
      const uint32_t pixel_shader = client_.shader(R"(ps_4_0
         dcl_input_ps constant v1.xyzw
         dcl_output o0.xyzw
         mov o0.xyzw, v1.xyzw
         ret)");
      client_.add(D3DPIPE_OP_SETSHADER, d3dpipe_stage_shader{D3DPIPE_STAGE_VERTEX, vertex_shader});
      client_.add(D3DPIPE_OP_SETSHADER, d3dpipe_stage_shader{D3DPIPE_STAGE_PIXEL, pixel_shader});
   }

   void draw(d3d::Topology topology, const Vertices &indices)
   {
      if (indices.empty())
         return;
      const std::vector<uint16_t> narrow(indices.begin(), indices.end());
      const uint32_t buffer =
         client_.buffer(D3DPIPE_USAGE_INDICES, 2 * narrow.size(), bytes_in(narrow));
      client_.submit();
      waiting_.push_back({buffer, {uint32_t(topology), uint32_t(indices.size()), 0, 0, 1}});
   }

   /// Clears, and makes all draws in one submission.
   std::vector<std::byte> picture()
   {
      client_.add(D3DPIPE_OP_CLEARTARGETVIEW, d3dpipe_clear_target_view{view_});
      for (const auto &[buffer, draw] : std::exchange(waiting_, {})) {
         client_.add(D3DPIPE_OP_SETINDEXBUFFER,
                     d3dpipe_index_buffer{buffer, uint32_t(d3d::DxgiFormat::r16_uint)});
         client_.add(D3DPIPE_OP_DRAWINDEXED, draw);
      }
      return client_.read_texture(target_, size_t{4} * side * side);
   }

   d3dpipe_counters counters() const { return client_.counters(); }

private:
   Client client_;
   uint32_t target_, view_;
   std::vector<std::pair<uint32_t, d3dpipe_instanced_draw_indexed>> waiting_;
};

void draw_as_model(Painter &painter, d3d::Topology topology, const Vertices &indices)
{
   Vertices list;
   size_t size = 1;
   for (const Vertices &primitive : primitives_of(topology, indices, cut)) {
      const Vertices seen = without_adjacent(primitive);
      list.insert(list.end(), seen.begin(), seen.end());
      size = seen.size();
   }
   painter.draw(std::array{pointlist, linelist, trianglelist}[size - 1], list);
}

class Pictures : public testing::TestWithParam<const char *> {};

TEST_P(Pictures, AreThoseOfTheModelsLists)
{
   std::mt19937 random(7);
   std::vector<Vertex> vertices(vertex_count);
   const auto coordinate = [&] { return float(random() % 1001) / 500 - 1; };
   for (Vertex &vertex : vertices)
      vertex = {coordinate(), coordinate(), uint32_t(random())};

   Painter tested(GetParam(), vertices), reference("all", vertices);
   const std::array topologies{pointlist,     linelist,         linestrip,
                               trianglelist,  trianglestrip,    linelist_adj,
                               linestrip_adj, trianglelist_adj, trianglestrip_adj};
   for (uint32_t i = 0; i < pictures; i++) {
      for (uint32_t n = 0; n < draws_per_picture; n++) {
         const d3d::Topology topology = topologies[random() % topologies.size()];
         Vertices indices(random() % 16 ? random() % 24 : random() % 600);
         for (uint32_t &index : indices)
            index = random() % 12 ? random() % vertex_count : cut;
         tested.draw(topology, indices);
         draw_as_model(reference, topology, indices);
      }
      ASSERT_TRUE(tested.picture() == reference.picture()) << "picture " << i;
   }
   EXPECT_GT(reference.counters().draws_out, pictures);
}

INSTANTIATE_TEST_SUITE_P(Disabled, Pictures,
                         testing::Values("", "merge", "merge,native-cuts,native-adjacency"));

} // namespace
} // namespace d3dpipe::test
