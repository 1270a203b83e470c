// SPDX-License-Identifier: MIT

// Commands whose fields are random, though mostly small enough to get past the first check.

#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <random>
#include <set>

#include "base/error.h"
#include "client.h"

namespace d3dpipe::test {
namespace {

using enum d3d::DxgiFormat;

constexpr uint32_t commands_per_seed = 20000;
constexpr uint32_t small_handles = 12;

void create_resources(Client &client)
{
   constexpr uint32_t drawn = D3DPIPE_USAGE_SAMPLED | D3DPIPE_USAGE_RENDER_TARGET;
   constexpr uint32_t depth = D3DPIPE_USAGE_SAMPLED | D3DPIPE_USAGE_DEPTH_STENCIL;
   constexpr uint32_t streamed = D3DPIPE_USAGE_VERTICES | D3DPIPE_USAGE_INDICES |
                                 D3DPIPE_USAGE_STREAM_OUTPUT | D3DPIPE_USAGE_CONSTANTS | drawn;
   const auto code = [](d3d::DxgiFormat format) { return D3DPIPE_FORMAT_DXGI(uint32_t(format)); };
   // Size, type, usage, format, width, height, depth, levels, samples, layers.
   const d3dpipe_resource_desc descs[] = {
      {0, D3DPIPE_RESOURCE_TEXTURE_2D, drawn, code(r8g8b8a8_unorm), 8, 8, 1, 3, 1, 3},
      {0, D3DPIPE_RESOURCE_BUFFER, streamed, 0, 250},
      {0, D3DPIPE_RESOURCE_TEXTURE_2D, depth, code(d24_unorm_s8_uint), 8, 6, 1, 2, 1, 2},
      {0, D3DPIPE_RESOURCE_TEXTURE_2D, drawn, code(r8g8b8a8_unorm), 8, 8, 1, 1, 4},
      {0, D3DPIPE_RESOURCE_TEXTURE_3D, drawn, code(r32g32b32a32_uint), 4, 4, 4, 3},
      {0, D3DPIPE_RESOURCE_TEXTURE_CUBE, D3DPIPE_USAGE_SAMPLED, code(bc3_unorm), 8, 8, 1, 4},
      {0, D3DPIPE_RESOURCE_TEXTURE_1D, drawn, code(r32g32b32a32_typeless), 5, 1, 1, 2, 1, 2},
   };
   for (const d3dpipe_resource_desc &desc : descs)
      client.resource(desc);
}

void bind_shaders(Client &client)
{
   const uint32_t vertex_shader = client.shader(R"(vs_4_0
      dcl_constantbuffer cb0[2], immediateindexed
      dcl_input v0.xyzw
      dcl_output_siv o0.xyzw, position
      add o0.xyzw, v0.xyzw, cb0[1].xyzw
      ret)");
   const uint32_t pixel_shader = client.shader(R"(ps_4_0
      dcl_sampler s0, mode_default
      dcl_resource_texture2darray (float,float,float,float) t0
      dcl_output o0.xyzw
      sample o0.xyzw, l(0.5, 0.5, 1.0, 0.0), t0.xyzw, s0
      ret)");
   client.add(D3DPIPE_OP_SETSHADER, d3dpipe_stage_shader{D3DPIPE_STAGE_VERTEX, vertex_shader});
   client.add(D3DPIPE_OP_SETSHADER, d3dpipe_stage_shader{D3DPIPE_STAGE_PIXEL, pixel_shader});
   client.submit();
}

uint32_t random_word(std::mt19937 &random)
{
   const uint32_t edges[] = {0xffffffff,
                             0x80000000,
                             0x7fffffff,
                             0x10000000,
                             28,
                             42,
                             57,
                             std::bit_cast<uint32_t>(NAN),
                             std::bit_cast<uint32_t>(1.0f),
                             std::bit_cast<uint32_t>(8.0f)};
   const uint32_t choice = random() % 16;
   if (choice < 9)
      return random() % 2;
   return choice < 15 ? random() % small_handles : edges[random() % std::size(edges)];
}

void add_random_command(Client &client, const wire::Token &token, std::mt19937 &random)
{
   std::vector<uint32_t> words(token.record.size() / 4);
   for (uint32_t &word : words)
      word = random_word(random);
   if (const wire::Tail &tail = token.tails[0]; tail.count) {
      words[1] %= 4; // each of these tokens counts its tail here
      words[1] *= tail.element.size() == 1 ? 4 : 1;
      for (uint32_t n = words[1] * tail.element.size() / 4; n; n--)
         words.push_back(random_word(random));
   }
   client.add(token.opcode, words[0], bytes_in(words).subspan(4));
}

class BadRecords : public testing::TestWithParam<uint32_t> {};

TEST_P(BadRecords, AreRefusedWithTheirPlaceAndTheDeviceGoesOn)
{
   Client client;
   create_resources(client);
   bind_shaders(client);

   std::mt19937 random(GetParam());
   std::set<uint8_t> accepted;
   for (uint32_t i = 0; i < commands_per_seed; i++) {
      const uint8_t opcode = D3DPIPE_OP_CREATESHADER +
                             random() % (D3DPIPE_OP_GENERATEMIPS - D3DPIPE_OP_CREATESHADER + 1);
      if (opcode == D3DPIPE_OP_SETSHADER) // it would mostly unbind, and so skip every draw
         continue;
      const wire::Token &token = *wire::find_token(opcode);
      add_random_command(client, token, random);
      try {
         client.submit();
         accepted.insert(opcode);
      } catch (const Error &error) {
         ASSERT_NE(error.result(), D3DPIPE_ERROR_INTERNAL) << error.what();
         ASSERT_NE(error.result(), D3DPIPE_ERROR_COMMAND_UNPARSED) << error.what();
         ASSERT_NE(std::string(error.what()).find(token.name), std::string::npos) << error.what();
      }
   }
   EXPECT_GT(accepted.size(), 24) << "the commands fail too early to show much";

   const uint32_t value = 0x12345678;
   uint32_t read_back = 0;
   client.read(client.buffer(0, 4, bytes_of(value)),
               std::as_writable_bytes(std::span(&read_back, 1)));
   EXPECT_EQ(read_back, value);
}

INSTANTIATE_TEST_SUITE_P(Seeds, BadRecords, testing::Range(0u, 4u));

} // namespace
} // namespace d3dpipe::test
