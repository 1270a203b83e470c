// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>

#include <map>

#include "client.h"
#include "wire/reader.h"

namespace d3dpipe::test {
namespace {

using enum d3d::QueryType;
using Words = std::vector<uint64_t>;

/// A strip of 4 vertices covers the viewport.
constexpr char vertex_shader[] = R"(vs_4_0
   dcl_input v0.xyzw
   dcl_output_siv o0.xyzw, position
   mov o0.xyzw, v0.xyzw
   ret
)";

class Queries : public testing::Test {
protected:
   Queries()
   {
      const std::vector<float> corners{-1, 1, 1, 1, -1, -1, 1, -1};
      const uint32_t vertices = client_.buffer(D3DPIPE_USAGE_VERTICES, 32, bytes_in(corners));
      client_.add(D3DPIPE_OP_SETVERTEXBUFFER, d3dpipe_vertex_buffer{0, vertices, 0, 8});
      client_.add(D3DPIPE_OP_SETINPUTLAYOUT,
                  client_.input_layout({{0, uint32_t(d3d::DxgiFormat::r32g32_float)}}));
      client_.add(D3DPIPE_OP_SETSHADER,
                  d3dpipe_stage_shader{D3DPIPE_STAGE_VERTEX, client_.shader(vertex_shader)});
      client_.add(D3DPIPE_OP_SETVIEWPORTS, d3dpipe_float_viewport{0, 0, 8, 4, 0, 1});
   }

   void draw_quad()
   {
      client_.add(D3DPIPE_OP_DRAW,
                  d3dpipe_instanced_draw{uint32_t(d3d::Topology::trianglestrip), 4, 0, 1});
   }
   void begin(uint32_t query)
   {
      client_.add(D3DPIPE_OP_ISSUEQUERY, d3dpipe_issue_query{query, D3DPIPE_ISSUE_BEGIN});
   }
   void end(uint32_t query)
   {
      client_.add(D3DPIPE_OP_ISSUEQUERY, d3dpipe_issue_query{query, D3DPIPE_ISSUE_END});
   }

   /// The results of one call, by query. It sets `continues_`.
   std::map<uint32_t, Words> results(uint32_t capacity = 4096)
   {
      const std::vector<std::byte> bytes = client_.responses(capacity);
      std::map<uint32_t, Words> found;
      continues_ = false;
      for (size_t offset = 0; offset < bytes.size();) {
         const wire::Command response = wire::read_command(bytes, offset, 0);
         EXPECT_EQ(load<uint32_t>(response.head.data()), response.end - offset);
         continues_ = response.token->opcode == D3DPIPE_OP_RESPONSECONTINUE;
         for (wire::Cursor cursor(response.records); cursor.remaining();) {
            const auto record = cursor.read<d3dpipe_query_response>();
            Words &words = found[record.query];
            words.resize((record.size + 7) / 8);
            std::memcpy(words.data(), cursor.take(record.size).data(), record.size);
         }
         offset = response.end;
      }
      return found;
   }

   Words measure(d3d::QueryType type, uint32_t quads)
   {
      const uint32_t query = client_.query(type);
      draw_quad();
      begin(query);
      for (uint32_t i = 0; i < quads; i++)
         draw_quad();
      end(query);
      draw_quad();
      return results().at(query);
   }

   Client client_;
   bool continues_ = false;
};

TEST_F(Queries, OcclusionCountsThePixelsOfItsSpanOnly)
{
   EXPECT_EQ(measure(d3d10_occlusion, 3), Words{3UL * 8 * 4});
   EXPECT_EQ(measure(occlusion, 2), Words{2UL * 8 * 4});
   EXPECT_EQ(measure(d3d10_occlusion_predicate, 1), Words{1});
   EXPECT_EQ(measure(d3d10_occlusion_predicate, 0), Words{0});
}

TEST_F(Queries, Direct3D9CountsPixelsAndDirect3D10Samples)
{
   client_.bind_target(8, 4, 4);
   EXPECT_EQ(measure(occlusion, 1), Words{8UL * 4});
   EXPECT_EQ(measure(d3d10_occlusion, 1), Words{8UL * 4 * 4});
}

TEST_F(Queries, StatisticsCountTheDrawsAsGivenAndNotAsMerged)
{
   const Words statistics = measure(d3d10_pipeline_statistics, 5);
   ASSERT_EQ(statistics.size(), 8);
   EXPECT_EQ(statistics[0], 5 * 4) << "vertices";
   EXPECT_EQ(statistics[1], 5 * 2) << "primitives";
}

TEST_F(Queries, StreamOutputStopsAtTheLastWholePrimitiveAndSaysSo)
{
   client_.add(D3DPIPE_OP_SETOUTPUTLAYOUT, client_.output_layout({0}));
   const auto bind_room_for = [&](uint32_t vertices) {
      const uint32_t buffer = client_.buffer(D3DPIPE_USAGE_STREAM_OUTPUT, 16 * vertices);
      client_.add(D3DPIPE_OP_SETOUTPUTBUFFER, d3dpipe_output_buffer{0, buffer, 0});
   };
   // The quad before the span takes 6 vertices.
   bind_room_for(6 + 11);
   EXPECT_EQ(measure(d3d10_so_statistics, 2), (Words{3, 4}));
   bind_room_for(6 + 11);
   EXPECT_EQ(measure(d3d10_so_overflow_predicate, 2), Words{1});
   bind_room_for(6 + 12);
   EXPECT_EQ(measure(d3d10_so_overflow_predicate, 2), Words{0});
}

TEST_F(Queries, TimestampsRiseAtTheStatedFrequency)
{
   const Words earlier = measure(d3d10_timestamp, 1);
   EXPECT_GT(measure(timestamp, 1), earlier);
   EXPECT_EQ(measure(d3d10_timestamp_disjoint, 1), (Words{1'000'000'000, 0}));
   EXPECT_EQ(measure(timestampfreq, 1), Words{1'000'000'000});
   EXPECT_EQ(measure(timestampdisjoint, 1), Words{0});
}

TEST_F(Queries, OnlyTheLastSpanIsReportedAndOnlyOnce)
{
   const uint32_t query = client_.query(d3d10_occlusion);
   for (int i = 0; i < 3; i++) {
      begin(query);
      draw_quad();
      end(query);
   }
   EXPECT_EQ(results().at(query), Words{8UL * 4});
   EXPECT_TRUE(results().empty());

   end(query);
   begin(query);
   EXPECT_TRUE(results().empty());
   end(query);
   client_.add(D3DPIPE_OP_DELETEQUERY, query);
   EXPECT_TRUE(results().empty());
}

TEST_F(Queries, ResultsThatDoNotFitComeWithTheNextCall)
{
   constexpr size_t count = 50;
   for (size_t i = 0; i < count; i++)
      end(client_.query(event));

   std::map<uint32_t, Words> all;
   do {
      all.merge(results(D3DPIPE_MIN_RESPONSE_CAPACITY));
      EXPECT_EQ(continues_, all.size() < count);
   } while (continues_);
   EXPECT_EQ(all.size(), count);
   for (const auto &[query, words] : all)
      EXPECT_EQ(words, Words{1});
}

TEST_F(Queries, MistakesAreRefusedAndTheDeviceGoesOn)
{
   client_.query(d3d::QueryType{77});
   EXPECT_THROW(client_.submit(), Error);
   end(12345);
   EXPECT_THROW(client_.submit(), Error);
   EXPECT_THROW(client_.responses(D3DPIPE_MIN_RESPONSE_CAPACITY - 1), Error);
   EXPECT_EQ(measure(d3d10_event, 1), Words{1});
}

} // namespace
} // namespace d3dpipe::test
