// SPDX-License-Identifier: MIT

// Commands of the right length with arbitrary fields must never crash or hang the driver, and the
// device must still work afterwards. Commands and vertices end at an unreadable page.
// With --gtest_shuffle --gtest_repeat=N, each round tries other seeds.

#include <gtest/gtest.h>
#include <sys/mman.h>

#include <random>

#include "scene.h"

namespace d3dpipe::test {
namespace {

class FencedPage {
public:
   static constexpr size_t size = 4096;

   FencedPage()
      : pages_(static_cast<std::byte *>(
           mmap(nullptr, 3 * size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)))
   {
      mprotect(pages_ + size, size, PROT_READ | PROT_WRITE);
   }
   FencedPage(const FencedPage &) = delete;
   FencedPage &operator=(const FencedPage &) = delete;
   ~FencedPage() { munmap(pages_, 3 * size); }

   /// A copy that ends where the page does.
   Bytes hold(Bytes bytes)
   {
      std::byte *end = pages_ + 2 * size;
      std::ranges::copy(bytes, end - bytes.size());
      return {end - bytes.size(), end};
   }

private:
   std::byte *pages_;
};

class Garbage {
public:
   explicit Garbage(uint32_t seed) : random_(seed) {}

   void add_command(wire::Writer &writer)
   {
      const wire::Token *token = nullptr;
      while (!token)
         token = wire::find_token(below(D3DPIPE_OP_DESTROYRESOURCE));

      const uint16_t count = below(4);
      std::vector<std::byte> head, records;
      add_fields(token->head, head);
      for (uint32_t i = 0; i < token->repeat(count); i++) {
         const size_t record = records.size();
         add_fields(token->inline_vertices ? "f32 position[4], x32 color" : token->record, records);
         for (const wire::Tail &tail : token->tails) {
            // A longer tail is left short, which makes a truncated command.
            for (uint32_t n = tail.count ? std::min(tail.count(&records[record]), 8u) : 0; n; n--)
               add_fields(tail.element, records);
         }
      }
      writer.add(token->opcode, count, head, records);
   }

private:
   uint32_t below(uint32_t limit) { return random_() % limit; }

   /// Mostly small numbers, which are handles and enumerators, and otherwise the awkward ones.
   uint32_t value(const wire::FieldType &type)
   {
      constexpr uint32_t awkward[] = {20,         32,         0x44,      0xffff,
                                      0x10000,    0x7fffffff, 1u << 31,  0xffffffff,
                                      0x7f800000, 0x7fc00000, 0x40000002};
      if (type.meaning == wire::Meaning::render_state)
         return d3d::render_state_table()[below(d3d::render_state_table().size())].number;
      if (type.meaning == wire::Meaning::stage_state)
         return below(d3d::stage_state_count);
      if (below(6) == 0)
         return awkward[below(std::size(awkward))];
      if (type.meaning == wire::Meaning::floating)
         return std::bit_cast<uint32_t>(float(below(40)) - 4);
      return below(below(2) ? 3 : 8);
   }

   void add_fields(const wire::Fields &fields, std::vector<std::byte> &out)
   {
      for (const wire::Field &field : fields.list()) {
         for (uint32_t i = 0; i < field.length; i++) {
            const uint32_t bits = value(*field.type);
            std::ranges::copy(bytes_of(bits).first(field.type->size), std::back_inserter(out));
         }
      }
   }

   std::mt19937 random_;
};

void create_small_handles(Scene &scene, const std::vector<Vertex> &vertices)
{
   const auto texture = [&](uint32_t type, uint32_t usage, d3d::Format format, uint32_t levels) {
      scene.create({0, type, usage | D3DPIPE_USAGE_SAMPLED, uint32_t(format), 8, 8, 0, levels});
   };
   const uint32_t stream = scene.buffer(D3DPIPE_USAGE_VERTICES, bytes_in(vertices));
   const uint32_t indices = scene.buffer(
      D3DPIPE_USAGE_INDICES, bytes_in(std::vector<uint16_t>{0, 1, 2, 3, 4, 900, 0xffff, 2}));
   texture(D3DPIPE_RESOURCE_TEXTURE_2D, D3DPIPE_USAGE_DEPTH_STENCIL, d3d::Format::d24s8, 1);
   texture(D3DPIPE_RESOURCE_TEXTURE_CUBE, D3DPIPE_USAGE_RENDER_TARGET, d3d::Format::r5g6b5, 4);
   texture(D3DPIPE_RESOURCE_TEXTURE_2D, 0, d3d::Format::dxt1, 4);
   texture(D3DPIPE_RESOURCE_TEXTURE_3D, 0, d3d::Format::a8r8g8b8, 2);

   scene.commands.add(D3DPIPE_OP_SETVERTEXSHADERDECL, Vertex::fvf);
   scene.commands.add(D3DPIPE_OP_SETSTREAMSOURCE, d3dpipe_stream{0, stream, sizeof(Vertex)});
   scene.commands.add(D3DPIPE_OP_SETINDICES, d3dpipe_indices{indices, 2});
   scene.submit();
}

class ArbitraryCommands : public testing::TestWithParam<const char *> {};

TEST_P(ArbitraryCommands, LeaveTheDeviceUsable)
{
   const std::vector<Vertex> vertices{{1, 1}, {30, 2}, {3, 29}, {28, 28}, {9, 9}, {20, 5}};
   FencedPage command_page, vertex_page;
   const tools::CallVertices call{vertex_page.hold(bytes_in(vertices)), Vertex::fvf, 0, 0, 6};
   const uint32_t first_seed =
      testing::UnitTest::GetInstance()->random_seed() * GTEST_FLAG_GET(shuffle);

   uint32_t accepted = 0, refused = 0;
   for (uint32_t seed = first_seed; seed < first_seed + 16; seed++) {
      SCOPED_TRACE(seed);
      Scene scene({.flags = seed % 2 ? D3DPIPE_DEVICE_FORGIVE_OVERRUNS : 0, .driver = GetParam()});
      create_small_handles(scene, vertices);
      Garbage garbage(seed);
      for (int i = 0; i < 1000; i++) {
         wire::Writer writer;
         garbage.add_command(writer);
         try {
            scene.device.submit(command_page.hold(writer.bytes()), call);
            accepted++;
         } catch (const tools::CommandError &error) {
            ASSERT_NE(error.result(), D3DPIPE_ERROR_INTERNAL) << error.what();
            refused++;
         }
      }

      for (uint32_t slot = 1; slot < 4; slot++)
         scene.commands.add(D3DPIPE_OP_SETRENDERTARGET2, d3dpipe_target_slot{slot, 0});
      scene.commands.add(D3DPIPE_OP_SETRENDERTARGET, d3dpipe_targets{Scene::target, 0});
      scene.clear();
      const Image image = scene.image();
      ASSERT_EQ(image, Image(image.size()));
   }
   EXPECT_GT(accepted, 4000u);
   EXPECT_GT(refused, 4000u);
}

INSTANTIATE_TEST_SUITE_P(, ArbitraryCommands, testing::ValuesIn(drivers()),
                         [](const auto &driver) { return driver.param; });

} // namespace
} // namespace d3dpipe::test
