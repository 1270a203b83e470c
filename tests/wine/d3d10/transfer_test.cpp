// SPDX-License-Identifier: MIT

// Map, UpdateSubresource and copies, against models in plain memory.

#include <algorithm>
#include <random>

#include "fixture.h"
#include "shader/sm4/assembler.h"

namespace {

class Transfer : public Direct3D10 {
protected:
   /// From here on, each point that is drawn appends its vertex, one word, to the result.
   ComPtr<ID3D10Buffer> capture_points(UINT capacity)
   {
      const auto code = d3dpipe::sm4::assemble("vs_4_0\n"
                                               "dcl_input v0.x : WORD0 uint\n"
                                               "dcl_output o0.x : WORD0 uint\n"
                                               "mov o0.x, v0.x\n"
                                               "ret\n");
      const D3D10_INPUT_ELEMENT_DESC input{"WORD", 0, DXGI_FORMAT_R32_UINT};
      const D3D10_SO_DECLARATION_ENTRY output{"WORD", 0, 0, 1};
      ComPtr<ID3D10InputLayout> layout;
      ComPtr<ID3D10VertexShader> vertex;
      ComPtr<ID3D10GeometryShader> geometry;
      EXPECT_EQ(S_OK, device->CreateInputLayout(&input, 1, code.data(), code.size(), &layout));
      EXPECT_EQ(S_OK, device->CreateVertexShader(code.data(), code.size(), &vertex));
      EXPECT_EQ(S_OK, device->CreateGeometryShaderWithStreamOutput(code.data(), code.size(),
                                                                   &output, 1, 4, &geometry));
      device->IASetInputLayout(layout.Get());
      device->VSSetShader(vertex.Get());
      device->GSSetShader(geometry.Get());
      device->IASetPrimitiveTopology(D3D10_PRIMITIVE_TOPOLOGY_POINTLIST);

      auto captured = buffer(capacity * 4, D3D10_BIND_STREAM_OUTPUT);
      const UINT offset = 0;
      device->SOSetTargets(1, captured.GetAddressOf(), &offset);
      return captured;
   }

   void bind_vertices(ID3D10Buffer *vertices)
   {
      const UINT stride = 4, offset = 0;
      device->IASetVertexBuffers(0, 1, &vertices, &stride, &offset);
   }

   /// Skips whatever a predicate can skip, for as long as the result lives.
   ComPtr<ID3D10Predicate> skip_everything()
   {
      const D3D10_QUERY_DESC desc{D3D10_QUERY_OCCLUSION_PREDICATE};
      ComPtr<ID3D10Predicate> nothing_drawn;
      EXPECT_EQ(S_OK, device->CreatePredicate(&desc, &nothing_drawn));
      nothing_drawn->Begin();
      nothing_drawn->End();
      device->SetPredication(nothing_drawn.Get(), FALSE);
      return nothing_drawn;
   }

   std::mt19937 random{20};
};

class DynamicBuffer : public Transfer, public testing::WithParamInterface<UINT> {};

TEST_P(DynamicBuffer, EachDrawSeesWhatWasWrittenBeforeIt)
{
   const UINT words = GetParam(), steps = 400, longest = 8;
   const auto captured = capture_points(steps * longest * 2);
   const auto vertices = buffer(words * 4, D3D10_BIND_VERTEX_BUFFER, D3D10_USAGE_DYNAMIC);
   bind_vertices(vertices.Get());

   Words model(words), expected;
   std::vector<std::pair<UINT, UINT>> written;
   UINT end = words;
   for (UINT step = 0; step < steps; step++) {
      const UINT count = 1 + random() % longest, gap = random() % (words / 16);
      const bool discard = end + gap + count > words || random() % 16 == 0;
      const UINT first = (discard ? 0 : end) + gap;
      if (discard)
         written.clear();

      void *data = nullptr;
      ASSERT_EQ(
         S_OK,
         vertices->Map(discard ? D3D10_MAP_WRITE_DISCARD : D3D10_MAP_WRITE_NO_OVERWRITE, 0, &data));
      for (UINT i = first; i < first + count; i++)
         static_cast<uint32_t *>(data)[i] = model[i] = random();
      vertices->Unmap();
      end = first + count;
      written.emplace_back(first, count);

      for (const auto &[start, length] : {written.back(), written[random() % written.size()]}) {
         device->Draw(length, start);
         expected.insert(expected.end(), &model[start], &model[start] + length);
      }
      if (random() % 8 == 0)
         device->Flush();
   }
   EXPECT_EQ(expected, read(captured.Get(), expected.size()));
}

// The larger is above the size from which only the written pages are uploaded.
INSTANTIATE_TEST_SUITE_P(Sizes, DynamicBuffer, testing::Values(256, 256 * 1024));

TEST_F(Transfer, AppendingKeepsInitialDataAndOutlivesTheBuffer)
{
   const auto captured = capture_points(4);
   {
      const Words initial{1, 2, 3, 4};
      const auto vertices =
         buffer(16, D3D10_BIND_VERTEX_BUFFER, D3D10_USAGE_DYNAMIC, initial.data());
      void *data = nullptr;
      ASSERT_EQ(S_OK, vertices->Map(D3D10_MAP_WRITE_NO_OVERWRITE, 0, &data));
      static_cast<uint32_t *>(data)[3] = 9;
      vertices->Unmap();
      bind_vertices(vertices.Get());
      device->Draw(4, 0);
      bind_vertices(nullptr);
   }
   EXPECT_EQ((Words{1, 2, 3, 9}), read(captured.Get(), 4));
}

TEST_F(Transfer, APredicateSkipsUpdatesButNeitherMapNorInitialData)
{
   const Words one(4, 1), two(4, 2);
   ComPtr<ID3D10Predicate> predicate = skip_everything();

   const auto updated = buffer(16, D3D10_BIND_CONSTANT_BUFFER, D3D10_USAGE_DEFAULT, one.data());
   const auto constants = buffer(16, D3D10_BIND_CONSTANT_BUFFER, D3D10_USAGE_DYNAMIC);
   const auto vertices = buffer(16, D3D10_BIND_VERTEX_BUFFER, D3D10_USAGE_DYNAMIC);
   for (ID3D10Buffer *mapped : {constants.Get(), vertices.Get()}) {
      void *data = nullptr;
      ASSERT_EQ(S_OK, mapped->Map(D3D10_MAP_WRITE_DISCARD, 0, &data));
      std::ranges::copy(two, static_cast<uint32_t *>(data));
      mapped->Unmap();
   }
   device->UpdateSubresource(updated.Get(), 0, nullptr, two.data(), 0, 0);

   predicate.Reset();
   EXPECT_EQ(one, read(updated.Get(), 4));
   EXPECT_EQ(two, read(constants.Get(), 4));
   EXPECT_EQ(two, read(vertices.Get(), 4));
}

struct Blocks {
   DXGI_FORMAT format;
   UINT edge, size;
};

class TextureArray : public Transfer, public testing::WithParamInterface<Blocks> {};

TEST_P(TextureArray, UpdatesAndCopiesLandWhereTheirBoxesSay)
{
   const auto [format, edge, block_size] = GetParam();
   const UINT levels = 5, layers = 2, side = 16;
   D3D10_TEXTURE2D_DESC desc{side, side, levels, layers, format, {1, 0}};
   const auto gpu = texture(desc);
   desc.Usage = D3D10_USAGE_STAGING;
   desc.CPUAccessFlags = D3D10_CPU_ACCESS_READ;
   const auto staging = texture(desc);

   const auto blocks_across = [&, edge = edge](UINT index) {
      return ((side >> index % levels) + edge - 1) / edge;
   };
   std::vector<std::vector<uint8_t>> model;
   for (UINT index = 0; index < levels * layers; index++)
      model.emplace_back(size_t{blocks_across(index)} * blocks_across(index) * block_size);

   for (UINT step = 0; step < 200; step++) {
      const UINT index = random() % model.size(), across = blocks_across(index);
      const UINT x = random() % across, y = random() % across;
      const UINT width = 1 + random() % (across - x), height = 1 + random() % (across - y);
      const UINT pitch = width * block_size + random() % 5;

      std::vector<uint8_t> data(size_t{pitch} * height);
      std::ranges::generate(data, std::ref(random));
      for (size_t row = 0; row < height; row++)
         std::copy_n(&data[row * pitch], width * block_size,
                     &model[index][((y + row) * across + x) * block_size]);

      const D3D10_BOX box{x * edge, y * edge, 0, (x + width) * edge, (y + height) * edge, 1};
      device->UpdateSubresource(gpu.Get(), index, &box, data.data(), pitch, 0);
      device->CopySubresourceRegion(staging.Get(), index, box.left, box.top, 0, gpu.Get(), index,
                                    &box);

      D3D10_MAPPED_TEXTURE2D mapped;
      ASSERT_EQ(S_OK, staging->Map(index, D3D10_MAP_READ, 0, &mapped));
      std::vector<uint8_t> seen;
      for (size_t row = 0; row < across; row++)
         std::copy_n(static_cast<uint8_t *>(mapped.pData) + row * mapped.RowPitch,
                     across * block_size, std::back_inserter(seen));
      staging->Unmap(index);
      ASSERT_EQ(model[index], seen) << "step " << step << ", subresource " << index;
   }
}

INSTANTIATE_TEST_SUITE_P(Formats, TextureArray,
                         testing::Values(Blocks{DXGI_FORMAT_R8_UNORM, 1, 1},
                                         Blocks{DXGI_FORMAT_R16G16B16A16_FLOAT, 1, 8},
                                         Blocks{DXGI_FORMAT_BC1_UNORM, 4, 8},
                                         Blocks{DXGI_FORMAT_BC3_TYPELESS, 4, 16}));

TEST_F(Transfer, AnUploadOfSeveralMegabytesArrivesWhole)
{
   const UINT side = 900;
   Words data(size_t{side} * side);
   std::ranges::generate(data, std::ref(random));
   EXPECT_TRUE(data == read(buffer(data.size() * 4, 0, D3D10_USAGE_DEFAULT, data.data()).Get(),
                            data.size()));

   const auto staging = texture({side,
                                 side,
                                 1,
                                 1,
                                 DXGI_FORMAT_R32_UINT,
                                 {1, 0},
                                 D3D10_USAGE_STAGING,
                                 0,
                                 D3D10_CPU_ACCESS_READ});
   device->UpdateSubresource(staging.Get(), 0, nullptr, data.data(), side * 4, 0);
   D3D10_MAPPED_TEXTURE2D mapped;
   ASSERT_EQ(S_OK, staging->Map(0, D3D10_MAP_READ, 0, &mapped));
   for (size_t row = 0; row < side; row++)
      ASSERT_EQ(0,
                memcmp(&data[row * side], static_cast<char *>(mapped.pData) + row * mapped.RowPitch,
                       size_t{side} * 4))
         << "row " << row;
   staging->Unmap(0);
}

TEST_F(Transfer, ABadUpdateChangesNothingAndTheNextWorks)
{
   const Words zeros(4), ones(4, 1);
   const auto target = buffer(16, 0);
   for (const D3D10_BOX box : {D3D10_BOX{0, 0, 0, 17, 1, 1}, D3D10_BOX{16, 0, 0, 20, 1, 1},
                               D3D10_BOX{4, 0, 0, ~0u, 1, 1}, D3D10_BOX{0, 0, 0, 4, 2, 1}})
      device->UpdateSubresource(target.Get(), 0, &box, ones.data(), 0, 0);
   device->UpdateSubresource(target.Get(), 1, nullptr, ones.data(), 0, 0);
   device->UpdateSubresource(target.Get(), 0, nullptr, nullptr, 0, 0);
   device->UpdateSubresource(nullptr, 0, nullptr, ones.data(), 0, 0);
   EXPECT_EQ(zeros, read(target.Get(), 4));

   device->UpdateSubresource(target.Get(), 0, nullptr, ones.data(), 0, 0);
   EXPECT_EQ(ones, read(target.Get(), 4));
}

} // namespace
