// SPDX-License-Identifier: MIT

// Random draws through every draw token, merged and unmerged, must give the picture of plain lists.
// The lists are worked out here, from the specification's table and with none of the driver's code.

#include <gtest/gtest.h>

#include <random>

#include "scene.h"

namespace d3dpipe::test {
namespace {

using d3d::PrimitiveType;
using enum d3d::PrimitiveType;

constexpr uint32_t pool_size = 700;

/// A draw, as the numbers of its vertices in the pool.
struct Primitives {
   PrimitiveType type;
   uint16_t count;
   std::vector<uint16_t> vertices;
   bool indexed;
};

uint32_t vertices_for(PrimitiveType type, uint32_t count)
{
   const uint32_t by_type[] = {count, 2 * count, count + 1, 3 * count, count + 2, count + 2};
   return by_type[uint32_t(type) - 1];
}

std::vector<uint32_t> corners(PrimitiveType type, uint32_t i)
{
   switch (type) {
   case pointlist:
      return {i};
   case linelist:
      return {2 * i, 2 * i + 1};
   case linestrip:
      return {i, i + 1};
   case trianglelist:
      return {3 * i, 3 * i + 1, 3 * i + 2};
   case trianglestrip:
      return i % 2 ? std::vector{i, i + 2, i + 1} : std::vector{i, i + 1, i + 2};
   default:
      return {i + 1, i + 2, 0};
   }
}

class RandomScene {
public:
   explicit RandomScene(uint32_t seed) : random_(seed)
   {
      // In sixteenths of a pixel, and some off the target.
      const auto coordinate = [&] { return float(below(40 * 16)) / 16 - 4; };
      for (uint32_t i = 0; i < pool_size; i++)
         pool_.push_back({coordinate(), coordinate(), 0, 1, uint32_t(random_() & 0x7fffffff)});
      flat_ = below(4) != 0;
      cull_ = 1 + below(3);

      PrimitiveType type = trianglestrip;
      for (uint32_t i = 1 + below(12); i > 0; i--) {
         if (below(2))
            type = PrimitiveType(1 + below(6));
         draws_.push_back(random_draw(type));
      }
   }

   Image as_plain_lists(Scene &scene) const
   {
      begin(scene);
      scene.commands.add(D3DPIPE_OP_SETSTREAMSOURCEUM, d3dpipe_user_stream{0, sizeof(Vertex)});
      for (const Primitives &draw : draws_) {
         std::vector<Vertex> list;
         for (uint32_t i = 0; i < draw.count; i++) {
            for (const uint32_t corner : corners(draw.type, i))
               list.push_back(pool_[draw.vertices[corner]]);
         }
         const PrimitiveType types[] = {pointlist, linelist, trianglelist};
         const PrimitiveType type = types[list.size() / draw.count - 1];
         scene.commands.add(D3DPIPE_OP_DRAWPRIMITIVE, d3dpipe_draw{uint32_t(type), 0, draw.count});
         scene.submit(list);
      }
      return scene.image();
   }

   Image through_random_tokens(Scene &scene)
   {
      begin(scene);
      const uint32_t buffer = scene.buffer(D3DPIPE_USAGE_VERTICES, bytes_in(pool_));
      for (const Primitives &draw : draws_) {
         const uint32_t form = below(3);
         if (form == 0 && draw.type != pointlist)
            draw.indexed ? add_indexed_legacy(scene, draw) : add_legacy(scene, draw);
         else if (form == 0 && !draw.indexed)
            scene.commands.add(D3DPIPE_OP_POINTS, d3dpipe_points{draw.count, draw.vertices[0]});
         else
            add_from_stream(scene, draw, form == 1 ? buffer : 0);
      }
      scene.submit(pool_);
      return scene.image();
   }

private:
   uint32_t below(uint32_t limit) { return random_() % limit; }

   Primitives random_draw(PrimitiveType type)
   {
      // Now and then one that is too large to merge.
      const auto count = uint16_t(1 + below(below(16) ? 5 : 200));
      Primitives draw{type, count, std::vector<uint16_t>(vertices_for(type, count)), below(2) != 0};
      uint32_t next = below(pool_size - draw.vertices.size());
      // Often right behind the draw before, where lists join without indices.
      if (!draws_.empty() && draws_.back().vertices.back() + draw.vertices.size() < pool_size &&
          below(2))
         next = draws_.back().vertices.back() + 1;
      for (uint16_t &vertex : draw.vertices)
         vertex = draw.indexed ? below(pool_size) : next++;
      return draw;
   }

   /// Blending makes the order show, flat shading the leading vertex, and culling the winding.
   void begin(Scene &scene) const
   {
      using enum d3d::RenderState;
      scene.clear();
      scene.set(alphablendenable, true);
      scene.set(srcblend, d3d::Blend::srcalpha);
      scene.set(destblend, d3d::Blend::invsrcalpha);
      scene.set(shademode, flat_ ? d3d::ShadeMode::flat : d3d::ShadeMode::gouraud);
      scene.set(cullmode, cull_);
      // With it, a list covers each joint twice and a strip once.
      scene.set(lastpixel, false);
      scene.commands.add(D3DPIPE_OP_SETVERTEXSHADERDECL, Vertex::fvf);
   }

   void add_legacy(Scene &scene, const Primitives &draw)
   {
      const uint8_t opcodes[] = {0, 0, 15, 16, 18, 19, 21};
      scene.commands.add(opcodes[uint32_t(draw.type)], draw.count, bytes_of(draw.vertices[0]), {});
   }

   void add_indexed_legacy(Scene &scene, const Primitives &draw)
   {
      wire::Writer &commands = scene.commands;
      std::vector<Vertex> inline_vertices;
      inline_vertices.reserve(draw.vertices.size());
      for (const uint16_t vertex : draw.vertices)
         inline_vertices.push_back(pool_[vertex]);

      const uint32_t form = below(3);
      if (form == 0 && draw.type == linelist)
         return commands.add(D3DPIPE_OP_LINELIST_IMM, draw.count, {}, bytes_in(inline_vertices));
      if (form == 0 && draw.type == trianglefan)
         return commands.add(D3DPIPE_OP_TRIANGLEFAN_IMM, draw.count, bytes_of(0u),
                             bytes_in(inline_vertices));
      if (form == 1 && draw.type == linelist)
         return commands.add(D3DPIPE_OP_INDEXEDLINELIST, draw.count, {}, bytes_in(draw.vertices));
      if (form == 1 && draw.type == trianglelist) {
         std::vector<d3dpipe_flagged_triangle> triangles;
         for (size_t i = 0; i < draw.vertices.size(); i += 3)
            triangles.push_back({{draw.vertices[i], draw.vertices[i + 1], draw.vertices[i + 2]}});
         return commands.add(D3DPIPE_OP_INDEXEDTRIANGLELIST, draw.count, {}, bytes_in(triangles));
      }

      const uint16_t start = std::ranges::min(draw.vertices);
      const uint8_t opcodes[] = {0, 0, 27, 17, 26, 20, 22};
      commands.add(opcodes[uint32_t(draw.type)], draw.count, bytes_of(start),
                   bytes_in(relative<uint16_t>(draw, start)));
   }

   template <class Index>
   static std::vector<Index> relative(const Primitives &draw, int32_t base)
   {
      std::vector<Index> indices;
      indices.reserve(draw.vertices.size());
      for (const uint16_t vertex : draw.vertices)
         indices.push_back(vertex - base);
      return indices;
   }

   /// From `buffer`, or from user memory if that is 0.
   void add_from_stream(Scene &scene, const Primitives &draw, uint32_t buffer)
   {
      constexpr int32_t stride = sizeof(Vertex);
      wire::Writer &commands = scene.commands;
      const int32_t skipped = buffer ? below(std::ranges::min(draw.vertices) + 1) : 0;
      if (buffer)
         commands.add(D3DPIPE_OP_SETSTREAMSOURCE2,
                      d3dpipe_stream_at{0, buffer, uint32_t(skipped * stride), stride});
      else
         commands.add(D3DPIPE_OP_SETSTREAMSOURCEUM, d3dpipe_user_stream{0, stride});

      const auto type = uint32_t(draw.type);
      const bool in_bytes = below(2);
      if (!draw.indexed) {
         const uint32_t start = (draw.vertices[0] - skipped) * (in_bytes ? stride : 1);
         if (in_bytes && draw.type == trianglefan && below(2))
            return commands.add(D3DPIPE_OP_CLIPPEDTRIANGLEFAN,
                                d3dpipe_clipped_fan{start, 0, draw.count});
         return commands.add(in_bytes ? D3DPIPE_OP_DRAWPRIMITIVE2 : D3DPIPE_OP_DRAWPRIMITIVE,
                             d3dpipe_draw{type, start, draw.count});
      }

      const int32_t base = std::ranges::min(draw.vertices) - skipped - below(1000);
      const uint32_t index_size = below(2) ? 2 : 4, start = below(5);
      const auto narrow = relative<uint16_t>(draw, base + skipped);
      const auto wide = relative<uint32_t>(draw, base + skipped);
      const uint32_t indices = scene.create({.type = D3DPIPE_RESOURCE_BUFFER,
                                             .usage = D3DPIPE_USAGE_INDICES,
                                             .width = uint32_t(start + wide.size()) * index_size});
      scene.write(indices, start * index_size, index_size == 2 ? bytes_in(narrow) : bytes_in(wide),
                  D3DPIPE_WRITE_NO_OVERWRITE);
      commands.add(D3DPIPE_OP_SETINDICES, d3dpipe_indices{indices, index_size});
      commands.add(D3DPIPE_OP_DESTROYRESOURCE, indices);
      commands.add(in_bytes ? D3DPIPE_OP_DRAWINDEXEDPRIMITIVE2 : D3DPIPE_OP_DRAWINDEXEDPRIMITIVE,
                   d3dpipe_draw_indexed{type, in_bytes ? base * stride : base, 0, pool_size + 1000,
                                        in_bytes ? start * index_size : start, draw.count});
   }

   std::mt19937 random_;
   std::vector<Vertex> pool_;
   std::vector<Primitives> draws_;
   bool flat_;
   uint32_t cull_;
};

class EveryTopology : public testing::TestWithParam<const char *> {};

TEST_P(EveryTopology, DrawsAsAPlainListDoes)
{
   Scene merged({.driver = GetParam()});
   Scene unmerged({.driver = GetParam(), .disable = "all"});
   uint32_t drawn = 0;
   for (uint32_t seed = 0; seed < 400; seed++) {
      RandomScene random(seed);
      const Image expected = random.as_plain_lists(unmerged);
      ASSERT_EQ(random.through_random_tokens(unmerged), expected) << "unmerged, seed " << seed;
      ASSERT_EQ(random.through_random_tokens(merged), expected) << "merged, seed " << seed;
      drawn += expected != Image(expected.size());
   }

   EXPECT_GT(drawn, 350u);
   EXPECT_LT(merged.device.counters().draws_out, merged.device.counters().draws_in * 9 / 10);
   EXPECT_EQ(unmerged.device.counters().draws_out, unmerged.device.counters().draws_in);
}

TEST_P(EveryTopology, SurvivesMoreDrawsThanOneListHolds)
{
   std::vector<Vertex> quads;
   for (int pixel = 0; pixel < Scene::size * Scene::size; pixel++) {
      for (const int corner : {0, 1, 2, 3}) {
         const int x = pixel % Scene::size + corner % 2, y = pixel / Scene::size + corner / 2;
         quads.push_back({float(x), float(y), 0, 1, 0x01010101});
      }
   }

   Scene scene({.driver = GetParam()});
   scene.set(d3d::RenderState::alphablendenable, true);
   scene.set(d3d::RenderState::destblend, d3d::Blend::one);
   for (size_t i = 0; i < 20 * quads.size(); i += 4)
      scene.commands.add(D3DPIPE_OP_TRIANGLESTRIP, 2, bytes_of(uint16_t(i % quads.size())), {});
   scene.submit(quads);

   EXPECT_EQ(scene.image(), Image(quads.size() / 4, 0x14141414));
   EXPECT_LT(scene.device.counters().draws_out, scene.device.counters().draws_in / 1000);
}

INSTANTIATE_TEST_SUITE_P(, EveryTopology, testing::ValuesIn(drivers()),
                         [](const auto &driver) { return driver.param; });

} // namespace
} // namespace d3dpipe::test
