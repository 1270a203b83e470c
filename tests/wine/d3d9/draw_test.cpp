// SPDX-License-Identifier: MIT

// Draws, buffers, and how they are batched.

#include <random>

#include "d3dpipe/d3dpipe.h"
#include "fixture.h"

namespace {

using Draws = Fixture;
using Buffers = Fixture;

constexpr std::array<WORD, 4> strip_indices{0, 1, 2, 3};

template <class Indices>
Com<IDirect3DIndexBuffer9> index_buffer(IDirect3DDevice9 *device, const Indices &indices)
{
   Com<IDirect3DIndexBuffer9> buffer;
   void *memory = nullptr;
   device->CreateIndexBuffer(sizeof indices, 0,
                             sizeof indices[0] == 2 ? D3DFMT_INDEX16 : D3DFMT_INDEX32,
                             D3DPOOL_MANAGED, &buffer, nullptr);
   buffer->Lock(0, 0, &memory, 0);
   memcpy(memory, &indices, sizeof indices);
   buffer->Unlock();
   device->SetIndices(buffer.Get());
   return buffer;
}

TEST_F(Draws, AllFourCallsCoverTheirPixelsAndNoOthers)
{
   write(vertex_buffer(3 * sizeof(Quad)), sizeof(Quad),
         std::array{quad(cell(0), red), quad(cell(1), green)});
   index_buffer(device, std::array<DWORD, 6>{9, 9, 1, 2, 3, 4});
   ASSERT_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 4, 2));
   ASSERT_OK(device->DrawIndexedPrimitive(D3DPT_TRIANGLESTRIP, 7, 1, 4, 2, 2));
   draw(quad(cell(2), blue));
   const std::array user{quad(cell(9), red), quad(cell(3), white)};
   const WORD indices[] = {4, 5, 6, 6, 5, 7};
   ASSERT_OK(device->DrawIndexedPrimitiveUP(D3DPT_TRIANGLELIST, 4, 4, 2, indices, D3DFMT_INDEX16,
                                            user.data(), sizeof(Vertex)));

   const Picture picture = read();
   const D3DCOLOR colors[] = {red, green, blue, white};
   for (UINT y = 0; y < side; y++) {
      for (UINT x = 0; x < side; x++)
         ASSERT_EQ(picture.at(x, y), y < 8 && x < 32 ? colors[x / 8] : black) << x << ", " << y;
   }
}

TEST_F(Draws, UserDrawsUnbindTheirInputs)
{
   const auto vertices = vertex_buffer(sizeof(Quad));
   const auto indices = index_buffer(device, strip_indices);
   write(vertices, 0, quad(cell(0), red));
   ASSERT_OK(device->DrawIndexedPrimitiveUP(D3DPT_TRIANGLESTRIP, 0, 4, 2, &strip_indices,
                                            D3DFMT_INDEX16, quad(cell(1), green).data(),
                                            sizeof(Vertex)));
   Com<IDirect3DVertexBuffer9> stream;
   Com<IDirect3DIndexBuffer9> bound;
   UINT offset = 1, stride = 1;
   device->GetStreamSource(0, &stream, &offset, &stride);
   device->GetIndices(&bound);
   EXPECT_FALSE(stream || bound || offset || stride);

   device->SetStreamSource(0, vertices.Get(), 0, sizeof(Vertex));
   device->SetIndices(indices.Get());
   ASSERT_OK(device->DrawIndexedPrimitive(D3DPT_TRIANGLESTRIP, 0, 0, 4, 0, 2));
   EXPECT_EQ(read().in_cell(0), red);
}

TEST_F(Draws, UserMemoryMayEndAtTheLastByteUsed)
{
   constexpr size_t page = 4096, stride = 100;
   auto *pages = static_cast<char *>(VirtualAlloc(nullptr, 2 * page, MEM_RESERVE, PAGE_NOACCESS));
   VirtualAlloc(pages, page, MEM_COMMIT, PAGE_READWRITE);
   char *first = pages + page - sizeof(Vertex) - 3 * stride;
   for (size_t i = 0; i < 4; i++)
      memcpy(first + i * stride, &quad(cell(1), green)[i], sizeof(Vertex));

   draw(quad(cell(0), red));
   ASSERT_OK(device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, first, stride));
   VirtualFree(pages, 0, MEM_RELEASE);
   EXPECT_EQ(read().in_cell(0), red);
   EXPECT_EQ(read().in_cell(1), green);
}

TEST_F(Draws, BadArgumentsFailAndTheNextDrawWorks)
{
   const Quad vertices = quad(everything, red);
   EXPECT_INVALID(device->DrawPrimitive(D3DPRIMITIVETYPE(7), 0, 1));
   EXPECT_INVALID(device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, nullptr, sizeof(Vertex)));
   EXPECT_INVALID(device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, vertices.data(), 0));
   EXPECT_INVALID(device->DrawPrimitiveUP(D3DPT_TRIANGLELIST, ~0u, vertices.data(), 0x80000000));
   EXPECT_INVALID(device->DrawIndexedPrimitiveUP(D3DPT_TRIANGLESTRIP, 0, 4, 2, &strip_indices,
                                                 D3DFMT_A8, vertices.data(), sizeof(Vertex)));
   EXPECT_INVALID(device->SetStreamSource(16, nullptr, 0, 0));
   EXPECT_INVALID(device->SetFVF(D3DFVF_XYZ | 9 << D3DFVF_TEXCOUNT_SHIFT));
   device->SetVertexDeclaration(nullptr);
   EXPECT_INVALID(device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, vertices.data(), sizeof(Vertex)));

   device->SetFVF(Vertex::fvf);
   draw(quad(cell(0), green));
   EXPECT_EQ(read().in_cell(0), green);
   EXPECT_EQ(read().in_cell(1), black);
}

TEST_F(Draws, OverrunsAreForgiven)
{
   write(vertex_buffer(sizeof(Quad)), 0, quad(cell(0), red));
   index_buffer(device, strip_indices);
   ASSERT_OK(device->DrawIndexedPrimitive(D3DPT_TRIANGLESTRIP, 0, 0, 0, 0, 2));
   ASSERT_OK(device->DrawPrimitive(D3DPT_TRIANGLELIST, 0xfffffff0, 100));
   ASSERT_OK(device->DrawIndexedPrimitive(D3DPT_TRIANGLELIST, -100, 0, 4, 0xfffffff0, 100));
   draw(quad(cell(1), green));
   EXPECT_EQ(read().in_cell(0), black);
   EXPECT_EQ(read().in_cell(1), green);
}

TEST_F(Buffers, EachDrawSeesWhatWasWrittenBeforeIt)
{
   const auto buffer = vertex_buffer(2 * sizeof(Quad), D3DUSAGE_DYNAMIC | D3DUSAGE_WRITEONLY);
   const struct {
      UINT slot;
      DWORD flags;
      D3DCOLOR color;
   } steps[] = {{0, D3DLOCK_DISCARD, red},
                {1, D3DLOCK_NOOVERWRITE, green},
                {0, D3DLOCK_DISCARD, blue},
                {0, 0, white}};
   for (int i = 0; i < 4; i++) {
      write(buffer, steps[i].slot * sizeof(Quad), quad(cell(i), steps[i].color), steps[i].flags);
      ASSERT_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 4 * steps[i].slot, 2));
   }
   const Picture picture = read();
   for (int i = 0; i < 4; i++)
      EXPECT_EQ(picture.in_cell(i), steps[i].color) << i;
}

/// The runtime uploads late and in parts. Whatever the order of locks and draws, the picture must
/// be that of a plain array.
TEST_F(Buffers, RandomLocksAndDrawsMatchAnArray)
{
   constexpr UINT slots = 16;
   std::mt19937 random(9);
   const auto buffer = vertex_buffer(slots * sizeof(Quad), D3DUSAGE_DYNAMIC);
   index_buffer(device, strip_indices);

   std::array<D3DCOLOR, slots> held{}, expected{};
   std::array<bool, slots> drawn{};
   expected.fill(black);
   for (int step = 1; step <= 3000; step++) {
      const UINT slot = random() % slots, action = random() % 16;
      if (action < 8) {
         DWORD flags = action < 6 && !drawn[slot] ? D3DLOCK_NOOVERWRITE : 0;
         if (action == 0) {
            flags = D3DLOCK_DISCARD;
            held = {};
            drawn = {};
         }
         const bool whole = random() % 2;
         void *memory = nullptr;
         ASSERT_OK(buffer->Lock(whole ? 0 : slot * sizeof(Quad), whole ? 0 : sizeof(Quad), &memory,
                                flags));
         held[slot] = black | random();
         static_cast<Quad *>(memory)[whole ? slot : 0] = quad(cell(int(slot)), held[slot]);
         buffer->Unlock();
      } else if (held[slot]) {
         // The range of vertices is misstated, as programs do.
         ASSERT_OK(action % 2
                      ? device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 4 * slot, 2)
                      : device->DrawIndexedPrimitive(D3DPT_TRIANGLESTRIP, 4 * slot, 0, 1, 0, 2));
         expected[slot] = held[slot];
         drawn[slot] = true;
      }
      if (step % 25 == 0) {
         const Picture picture = read();
         for (UINT i = 0; i < slots; i++)
            ASSERT_EQ(picture.in_cell(int(i)), expected[i]) << "step " << step << ", slot " << i;
      }
   }
}

TEST_F(Buffers, DrawsReadABufferThatIsStillLocked)
{
   const auto buffer = vertex_buffer(sizeof(Quad), 0, D3DPOOL_SYSTEMMEM);
   void *memory = nullptr;
   ASSERT_OK(buffer->Lock(0, 0, &memory, 0));
   for (int i = 0; i < 2; i++) {
      *static_cast<Quad *>(memory) = quad(cell(i), green);
      ASSERT_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
   }
   buffer->Unlock();
   EXPECT_EQ(read().in_cell(0), green);
   EXPECT_EQ(read().in_cell(1), green);
}

/// Counts d3d9.dll's calls of d3dpipe_submit, by standing in its table of imports.
class Batching : public Fixture {
protected:
   void SetUp() override
   {
      Fixture::SetUp();
      submit_ = bridge_function<decltype(d3dpipe_submit)>("d3dpipe_submit");
      ASSERT_TRUE(submit_ && replace_import(submit_, spy));
      read();
      before_ = counters();
      submits = 0;
   }

   void TearDown() override { replace_import(spy, submit_); }

   /// Since the test began.
   uint64_t gallium_draws() const { return counters().draws_out - before_.draws_out; }

   static inline unsigned submits;

private:
   using Submit = decltype(&d3dpipe_submit);

   template <class Function>
   static Function *bridge_function(const char *name)
   {
      const FARPROC address = GetProcAddress(GetModuleHandleA("d3dpipe.dll"), name);
      return reinterpret_cast<Function *>(reinterpret_cast<void *>(address));
   }

   static d3dpipe_counters counters()
   {
      d3dpipe_counters values{.size = sizeof values};
      bridge_function<decltype(d3dpipe_get_counters)>("d3dpipe_get_counters")(driver_, &values);
      return values;
   }

   static d3dpipe_result spy(d3dpipe_device *driver, d3dpipe_submit_info *info)
   {
      submits++;
      driver_ = driver;
      return submit_(driver, info);
   }

   static bool replace_import(Submit old, Submit replacement)
   {
      auto *base = reinterpret_cast<char *>(GetModuleHandleA("d3d9.dll"));
      const auto *headers = reinterpret_cast<IMAGE_NT_HEADERS *>(
         base + reinterpret_cast<IMAGE_DOS_HEADER *>(base)->e_lfanew);
      const IMAGE_DATA_DIRECTORY table =
         headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IAT];
      auto *first = reinterpret_cast<Submit *>(base + table.VirtualAddress);
      Submit *end = first + table.Size / sizeof old, *entry = std::find(first, end, old);
      DWORD protection = 0;
      if (entry == end || !VirtualProtect(entry, sizeof old, PAGE_READWRITE, &protection))
         return false;
      *entry = replacement;
      return true;
   }

   static inline Submit submit_;
   static inline d3dpipe_device *driver_;
   d3dpipe_counters before_{};
};

TEST_F(Batching, DrawsWaitInOneBatchAndMerge)
{
   write(vertex_buffer(sizeof(Quad)), 0, quad(cell(0), green));
   read();
   submits = 0;
   for (int i = 0; i < 1000; i++) {
      device->SetRenderState(D3DRS_CULLMODE, D3DCULL_CCW);
      ASSERT_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
   }
   EXPECT_EQ(submits, 0u);
   EXPECT_EQ(read().in_cell(0), green);
   EXPECT_EQ(submits, 1u);
   EXPECT_EQ(gallium_draws(), 1u);
}

TEST_F(Batching, UserDrawsMerge)
{
   for (int i = 0; i < 32; i++)
      draw(quad(cell(i), green));
   for (int i = 32; i < 64; i++)
      device->DrawIndexedPrimitiveUP(D3DPT_TRIANGLESTRIP, 0, 4, 2, &strip_indices, D3DFMT_INDEX16,
                                     quad(cell(i), green).data(), sizeof(Vertex));
   EXPECT_EQ(read().pixels, std::vector(size_t{side} * side, green));
   EXPECT_LE(gallium_draws(), 2u);
}

TEST_F(Batching, LocksThatDoNotOverwriteKeepDrawsMerged)
{
   const auto buffer = vertex_buffer(64 * sizeof(Quad), D3DUSAGE_DYNAMIC);
   for (int i = 0; i < 64; i++) {
      write(buffer, i * sizeof(Quad), quad(cell(i), green),
            i ? D3DLOCK_NOOVERWRITE : D3DLOCK_DISCARD);
      device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 4 * i, 2);
   }
   EXPECT_EQ(read().pixels, std::vector(size_t{side} * side, green));
   EXPECT_EQ(gallium_draws(), 1u);
}

TEST_F(Batching, LongFramesSplitIntoBatchesAndLoseNothing)
{
   // Enough to wrap the runtime's own index buffer.
   constexpr int draws = 64 * 600;
   for (int i = 0; i < draws; i++)
      device->DrawIndexedPrimitiveUP(D3DPT_TRIANGLESTRIP, 0, 4, 2, &strip_indices, D3DFMT_INDEX16,
                                     quad(cell(i % 64), black | i).data(), sizeof(Vertex));
   EXPECT_GT(submits, 1u);
   EXPECT_LT(submits, draws / 50u);
   const Picture picture = read();
   for (int i = 0; i < 64; i++)
      EXPECT_EQ(picture.in_cell(i), black | (draws - 64 + i));
}

} // namespace
