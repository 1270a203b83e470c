// SPDX-License-Identifier: MIT

// Random draws, seen through stream output and compared with the model.

#include <gtest/gtest.h>

#include <map>
#include <numeric>
#include <random>

#include "assembly_model.h"
#include "base/text.h"
#include "client.h"

namespace d3dpipe::test {
namespace {

using d3d::Topology;
using enum Topology;

const std::map<Topology, uint32_t> primitive_sizes{
   {pointlist, 1},     {linelist, 2},         {linestrip, 2},
   {trianglelist, 3},  {trianglestrip, 3},    {linelist_adj, 4},
   {linestrip_adj, 4}, {trianglelist_adj, 6}, {trianglestrip_adj, 6}};

constexpr uint32_t cases_per_test = 1500;
/// Longer than the pieces into which Mesa's draw module splits a draw.
constexpr uint32_t longest_draw = 4500;
constexpr uint32_t max_instances = 3;
constexpr uint32_t stored_vertices = 5000;
constexpr uint32_t max_captured = longest_draw * 4 * max_instances;

/// The vertex's value plus the instance's, and the three ids.
using Captured = std::array<uint32_t, 4>;
constexpr Captured untouched{~0u, ~0u, ~0u, ~0u};

constexpr uint32_t vertex_value(uint32_t vertex)
{
   return vertex < stored_vertices ? vertex + 1 : 0;
}

constexpr uint32_t instance_value(uint32_t element)
{
   return (element + 1) << 16;
}

constexpr char vertex_shader[] = R"(vs_4_0
   dcl_input v0.x
   dcl_input v1.x
   dcl_input_sgv v2.x, vertex_id
   dcl_input_sgv v3.x, instance_id
   dcl_output o0.xyzw
   iadd o0.x, v0.x, v1.x
   mov o0.y, v2.x
   mov o0.z, v3.x
   mov o0.w, l(0)
   ret
)";

/// Passes each vertex of its primitive on as a point.
std::string geometry_shader(const char *primitive, uint32_t size)
{
   std::string text = format("gs_4_0\n"
                             "dcl_input v[%u][0].xyzw\n"
                             "dcl_input vprim\n"
                             "dcl_inputprimitive %s\n"
                             "dcl_outputtopology pointlist\n"
                             "dcl_output o0.xyzw\n"
                             "dcl_maxout %u\n",
                             size, primitive, size);
   for (uint32_t i = 0; i < size; i++)
      text += format("mov o0.xyz, v[%u][0].xyzx\nmov o0.w, vprim\nemit\n", i);
   return text + "ret\n";
}

enum class Form { plain, indexed, automatic };

struct Case {
   Topology topology;
   Form form;
   bool has_geometry_shader;
   uint32_t start = 0, count = 0;
   uint32_t instances = 1, start_instance = 0;
   uint32_t base = 0;
   uint32_t index_size = 2;
   /// Each vertex's index; or its number, counted from the start.
   Vertices indices;
   /// In a DRAWAUTO: the vertices that the stream moves on by.
   uint32_t step = 1;

   uint32_t cut() const { return index_size == 2 && form == Form::indexed ? 0xffff : ~0u; }

   std::vector<Captured> expected() const
   {
      const std::vector<Vertices> primitives = primitives_of(topology, indices, cut());
      const uint32_t first = form == Form::indexed ? base : start;
      std::vector<Captured> captured;
      for (uint32_t instance = 0; instance < instances; instance++) {
         for (uint32_t id = 0; id < primitives.size(); id++) {
            for (const uint32_t index :
                 has_geometry_shader ? primitives[id] : without_adjacent(primitives[id])) {
               captured.push_back(
                  {vertex_value(first + index * step) + instance_value(start_instance + instance),
                   index, instance, has_geometry_shader ? id : 0});
            }
         }
      }
      return captured;
   }

   std::string text() const
   {
      return format("topology %u, form %d, geometry shader %d, start %u, count %u, base %d, "
                    "%u instances from %u, index size %u, step %u",
                    uint32_t(topology), int(form), has_geometry_shader, start, count, int(base),
                    instances, start_instance, index_size, step);
   }
};

class Topologies : public testing::TestWithParam<const char *> {
protected:
   Topologies();

   uint32_t below(uint32_t end) { return random_() % end; }
   Case random_case();
   void bind_indices(Case &draw);
   void fill_for_draw_auto(Case &draw);
   void run(Case &draw);

   Client client_{GetParam()};
   std::mt19937 random_{10};
   std::map<uint32_t, uint32_t> geometry_shaders_;
   uint32_t vertices_, instances_, indices_, streamed_, captured_;
};

Topologies::Topologies()
{
   Vertices per_vertex, per_instance;
   for (uint32_t i = 0; i < stored_vertices; i++) {
      per_vertex.push_back(vertex_value(i));
      per_instance.push_back(instance_value(i));
   }
   vertices_ = client_.buffer(D3DPIPE_USAGE_VERTICES, 4 * stored_vertices, bytes_in(per_vertex));
   instances_ = client_.buffer(D3DPIPE_USAGE_VERTICES, 4 * stored_vertices, bytes_in(per_instance));
   indices_ = client_.buffer(D3DPIPE_USAGE_INDICES, 4 * (longest_draw + 16));
   streamed_ = client_.buffer(D3DPIPE_USAGE_VERTICES | D3DPIPE_USAGE_STREAM_OUTPUT,
                              sizeof(Captured) * stored_vertices);
   captured_ = client_.buffer(D3DPIPE_USAGE_STREAM_OUTPUT, sizeof(Captured) * (max_captured + 1));

   const std::pair<const char *, uint32_t> inputs[] = {
      {"point", 1}, {"line", 2}, {"triangle", 3}, {"lineadj", 4}, {"triangleadj", 6}};
   for (const auto &[name, size] : inputs)
      geometry_shaders_[size] = client_.shader(geometry_shader(name, size));

   const auto r32 = uint32_t(d3d::DxgiFormat::r32_uint);
   client_.add(D3DPIPE_OP_SETSHADER,
               d3dpipe_stage_shader{D3DPIPE_STAGE_VERTEX, client_.shader(vertex_shader)});
   client_.add(D3DPIPE_OP_SETINPUTLAYOUT,
               client_.input_layout({{0, r32, 0, 0, false, 0}, {1, r32, 1, 0, true, 1}}));
   client_.add(D3DPIPE_OP_SETOUTPUTLAYOUT, client_.output_layout({0}));
}

Case Topologies::random_case()
{
   Case draw{.topology = std::next(primitive_sizes.begin(), below(primitive_sizes.size()))->first,
             .form = below(2)   ? Form::indexed
                     : below(2) ? Form::plain
                                : Form::automatic,
             .has_geometry_shader = below(4) != 0,
             .start = below(2) * below(8),
             .count = below(8) ? below(40) : below(longest_draw)};
   if (draw.form != Form::automatic && below(2)) {
      draw.instances = below(max_instances + 1);
      draw.start_instance = below(5);
   }
   draw.indices.resize(draw.count);
   std::iota(draw.indices.begin(), draw.indices.end(), 0);
   return draw;
}

void Topologies::bind_indices(Case &draw)
{
   draw.index_size = below(2) ? 2 : 4;
   const uint32_t bases[] = {0, below(100), -below(100), 1, 1 << 24};
   draw.base = bases[below(std::size(bases))];
   const uint32_t cut_rarity = std::array{3u, 12u, 2000u, ~0u}[below(4)];
   // 0xffff is an ordinary index among those of 32 bits, and so is what the base makes all ones.
   const uint32_t odd_ones[] = {0xffff, 0xfffe, draw.cut() - 1, ~draw.base & draw.cut()};
   for (uint32_t &index : draw.indices)
      index = !below(cut_rarity) ? draw.cut() : below(16) ? below(300) : odd_ones[below(4)];

   const uint32_t offset = below(4) * draw.index_size;
   std::vector<std::byte> bytes(offset + size_t{draw.start} * draw.index_size, std::byte{0xff});
   for (const uint32_t index : draw.indices) {
      const Bytes value = bytes_of(index).first(draw.index_size);
      bytes.insert(bytes.end(), value.begin(), value.end());
   }

   uint32_t buffer = indices_;
   if (below(8) || draw.count < 4) {
      client_.write(buffer, bytes);
   } else { // the last indices lie past the end, and read as 0
      bytes.resize(bytes.size() - size_t{3} * draw.index_size);
      std::fill(draw.indices.end() - 3, draw.indices.end(), 0);
      buffer = client_.buffer(D3DPIPE_USAGE_INDICES, bytes.size(), bytes);
   }
   const auto format = draw.index_size == 2 ? d3d::DxgiFormat::r16_uint : d3d::DxgiFormat::r32_uint;
   client_.add(D3DPIPE_OP_SETINDEXBUFFER, d3dpipe_index_buffer{buffer, uint32_t(format), offset});
}

/// Streams vertices out in two draws, and binds them with an offset and a stride of its own.
void Topologies::fill_for_draw_auto(Case &draw)
{
   const uint32_t written = draw.start + draw.count;
   const uint32_t split = below(written + 1);
   const uint32_t padding = below(2) * 20;
   client_.add(D3DPIPE_OP_SETVERTEXBUFFER, d3dpipe_vertex_buffer{1, 0, 0, 4});
   client_.add(D3DPIPE_OP_SETSHADER, d3dpipe_stage_shader{D3DPIPE_STAGE_GEOMETRY, 0});
   client_.add(D3DPIPE_OP_SETOUTPUTBUFFER, d3dpipe_output_buffer{0, streamed_, padding});
   client_.add(D3DPIPE_OP_DRAW, d3dpipe_instanced_draw{uint32_t(pointlist), split, 0, 1});
   client_.add(D3DPIPE_OP_SETOUTPUTBUFFER,
               d3dpipe_output_buffer{0, streamed_, D3DPIPE_OUTPUT_APPEND});
   client_.add(D3DPIPE_OP_DRAW,
               d3dpipe_instanced_draw{uint32_t(pointlist), written - split, split, 1});

   constexpr uint32_t size = sizeof(Captured);
   draw.step = below(4) ? 1 : 2;
   draw.indices.resize(draw.count / draw.step);
   client_.add(D3DPIPE_OP_SETVERTEXBUFFER,
               d3dpipe_vertex_buffer{0, streamed_, padding + draw.start * size, draw.step * size});
}

void Topologies::run(Case &draw)
{
   client_.add(D3DPIPE_OP_SETVERTEXBUFFER, d3dpipe_vertex_buffer{0, vertices_, 0, 4});
   if (draw.form == Form::indexed)
      bind_indices(draw);
   if (draw.form == Form::automatic)
      fill_for_draw_auto(draw);

   const uint32_t geometry =
      draw.has_geometry_shader ? geometry_shaders_[primitive_sizes.at(draw.topology)] : 0;
   client_.add(D3DPIPE_OP_SETSHADER, d3dpipe_stage_shader{D3DPIPE_STAGE_GEOMETRY, geometry});
   client_.add(D3DPIPE_OP_SETVERTEXBUFFER, d3dpipe_vertex_buffer{1, instances_, 0, 4});
   client_.add(D3DPIPE_OP_SETOUTPUTBUFFER, d3dpipe_output_buffer{0, captured_, 0});

   // One more vertex than is expected shows that nothing else was written.
   std::vector<Captured> expected = draw.expected();
   expected.push_back(untouched);
   client_.write(captured_, bytes_in(std::vector(expected.size(), untouched)));

   const auto topology = uint32_t(draw.topology);
   if (draw.form == Form::plain) {
      client_.add(D3DPIPE_OP_DRAW, d3dpipe_instanced_draw{topology, draw.count, draw.start,
                                                          draw.instances, draw.start_instance});
   } else if (draw.form == Form::indexed) {
      client_.add(D3DPIPE_OP_DRAWINDEXED,
                  d3dpipe_instanced_draw_indexed{topology, draw.count, draw.start, int(draw.base),
                                                 draw.instances, draw.start_instance});
   } else {
      client_.add(D3DPIPE_OP_DRAWAUTO, topology);
   }

   std::vector<Captured> captured(expected.size());
   client_.read(captured_, std::as_writable_bytes(std::span(captured)));
   for (size_t i = 0; i < expected.size(); i++)
      ASSERT_EQ(captured[i], expected[i]) << "at vertex " << i << " of " << draw.text();
}

TEST_P(Topologies, StreamOutputShowsWhatTheModelAssembles)
{
   for (uint32_t i = 0; i < cases_per_test; i++) {
      Case draw = random_case();
      ASSERT_NO_FATAL_FAILURE(run(draw)) << "case " << i;
   }
}

INSTANTIATE_TEST_SUITE_P(Disabled, Topologies,
                         testing::Values("", "native-cuts", "native-strips", "native-adjacency",
                                         "native-draw-auto", "all"));

// The figure in section 13.10 of the Direct3D 11.3 functional specification.
TEST(AssemblyModel, GivesTheSpecificationsStripWithAdjacency)
{
   const std::vector<Vertices> triangles{
      {0, 1, 2, 6, 4, 3}, {2, 5, 6, 8, 4, 0}, {4, 2, 6, 9, 8, 7}};
   EXPECT_EQ(primitives_of_run(trianglestrip_adj, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}), triangles);
   EXPECT_EQ(primitives_of_run(trianglestrip_adj, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10}), triangles);
}

TEST(AssemblyModel, LeadsAnOddTriangleWithItsOldestVertexAndStartsAfreshAtACut)
{
   const std::vector<Vertices> triangles{{0, 1, 2}, {1, 3, 2}, {2, 3, 4}, {5, 6, 7}};
   EXPECT_EQ(primitives_of(trianglestrip, {0, 1, 2, 3, 4, 99, 5, 6, 7, 99, 8, 9}, 99), triangles);
}

} // namespace
} // namespace d3dpipe::test
