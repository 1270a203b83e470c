// SPDX-License-Identifier: MIT

// The states that Direct3D 9 lacks, or keeps elsewhere.

#include <bit>

#include "fixture.h"

namespace {

class States : public Fixture {
protected:
   static DWORD get(D3DRENDERSTATETYPE state)
   {
      DWORD value = 0xdeadbeef;
      EXPECT_EQ(device->GetRenderState(state, &value), D3D_OK);
      return value;
   }
};

TEST_F(States, TheAdapterIsOurs)
{
   D3DADAPTER_IDENTIFIER8 identifier;
   ASSERT_OK(direct3d->GetAdapterIdentifier(0, 0, &identifier));
   EXPECT_EQ(std::string(identifier.Description).substr(0, 10), "d3dpipe on");
}

TEST_F(States, FormatsOfDirect3D9AreNotOffered)
{
   const auto check = [](UINT format) {
      return direct3d->CheckDeviceFormat(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, 0, D3DRTYPE_TEXTURE,
                                         D3DFORMAT(format));
   };
   constexpr UINT a8b8g8r8 = 32, l16 = 81, r32f = 114;
   for (const UINT format : {a8b8g8r8, l16, r32f})
      EXPECT_EQ(check(format), D3DERR_NOTAVAILABLE) << format;
   for (const UINT format : {D3DFMT_A8R8G8B8, D3DFMT_V8U8, D3DFMT_DXT1})
      EXPECT_EQ(check(format), D3D_OK) << format;
}

TEST_F(States, AHigherZBiasWinsAmongCoplanarTriangles)
{
   device->SetRenderState(D3DRS_ZFUNC, D3DCMP_LESS);
   for (int bias = 0; bias <= 16; bias++) {
      device->SetRenderState(D3DRS_ZBIAS, 8);
      draw(quad(cell(bias), red, 0.5f));
      device->SetRenderState(D3DRS_ZBIAS, bias);
      draw(quad(cell(bias), green, 0.5f));
   }
   const Picture picture = take();
   for (int bias = 0; bias <= 16; bias++)
      EXPECT_EQ(picture.in_cell(bias), bias > 8 ? green : red) << bias;
}

TEST_F(States, StagesHoldTheSamplersStates)
{
   Com<IDirect3DTexture8> texture;
   ASSERT_OK(device->CreateTexture(2, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, &texture));
   D3DLOCKED_RECT locked;
   ASSERT_OK(texture->LockRect(0, &locked, nullptr, 0));
   std::ranges::copy(std::array{red, green}, static_cast<D3DCOLOR *>(locked.pBits));
   ASSERT_OK(texture->UnlockRect(0));
   ASSERT_OK(device->SetTexture(0, texture.Get()));
   ASSERT_OK(device->SetTextureStageState(0, D3DTSS_BORDERCOLOR, blue));

   Quad vertices = quad(everything, white);
   for (Vertex &vertex : vertices) {
      vertex.u = 1.25f;
      vertex.v = 0.5f;
   }
   for (const auto &[mode, expected] : {std::pair{D3DTADDRESS_WRAP, red},
                                        {D3DTADDRESS_CLAMP, green},
                                        {D3DTADDRESS_BORDER, blue}}) {
      ASSERT_OK(device->SetTextureStageState(0, D3DTSS_ADDRESSU, mode));
      draw(vertices);
      EXPECT_EQ(take().in_cell(0), expected) << mode;
   }
}

TEST_F(States, TheBaseVertexGoesWithTheIndicesAndIntoStateBlocks)
{
   std::array<Vertex, 12> vertices;
   for (int i = 0; i < 3; i++)
      std::ranges::copy(quad(cell(i), green), &vertices.at(size_t(i) * 4));
   bind(0, vertices);
   constexpr WORD indices[] = {0, 1, 2, 3};
   bind_indices(indices, 4);
   DWORD block = 0;
   ASSERT_OK(device->CreateStateBlock(D3DSBT_ALL, &block));

   bind_indices(indices, 8);
   ASSERT_OK(device->DrawIndexedPrimitive(D3DPT_TRIANGLESTRIP, 0, 4, 0, 2));
   ASSERT_OK(device->ApplyStateBlock(block));
   ASSERT_OK(device->DrawIndexedPrimitive(D3DPT_TRIANGLESTRIP, 0, 4, 0, 2));
   const Picture picture = take();
   EXPECT_EQ(picture.in_cell(0), black);
   EXPECT_EQ(picture.in_cell(1), green);
   EXPECT_EQ(picture.in_cell(2), green);

   ASSERT_OK(device->DeleteStateBlock(block));
   EXPECT_INVALID(device->ApplyStateBlock(block));
   EXPECT_INVALID(device->DeleteStateBlock(block));
}

TEST_F(States, BlocksHoldZBiasWithThePixelsAndSegmentsWithTheVertices)
{
   const auto two = std::bit_cast<DWORD>(2.0f);
   for (const D3DSTATEBLOCKTYPE type : {D3DSBT_PIXELSTATE, D3DSBT_VERTEXSTATE}) {
      device->SetRenderState(D3DRS_ZBIAS, 3);
      device->SetRenderState(D3DRS_PATCHSEGMENTS, two);
      DWORD block = 0;
      ASSERT_OK(device->CreateStateBlock(type, &block));
      device->SetRenderState(D3DRS_ZBIAS, 0);
      device->SetRenderState(D3DRS_PATCHSEGMENTS, 0);
      ASSERT_OK(device->ApplyStateBlock(block));
      EXPECT_EQ(get(D3DRS_ZBIAS), type == D3DSBT_PIXELSTATE ? 3u : 0u);
      EXPECT_EQ(get(D3DRS_PATCHSEGMENTS), type == D3DSBT_VERTEXSTATE ? two : 0u);
      ASSERT_OK(device->DeleteStateBlock(block));
   }
}

TEST_F(States, ARefusedPairOfTargetsChangesNeither)
{
   Com<IDirect3DSurface8> before, large, depth, after;
   ASSERT_OK(device->GetRenderTarget(&before));
   ASSERT_OK(device->GetDepthStencilSurface(&depth));
   ASSERT_OK(device->CreateRenderTarget(2 * side, side, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, FALSE,
                                        &large));
   EXPECT_INVALID(device->SetRenderTarget(large.Get(), depth.Get()));
   EXPECT_INVALID(device->SetRenderTarget(large.Get(), large.Get()));
   EXPECT_INVALID(device->SetRenderTarget(depth.Get(), nullptr));
   ASSERT_OK(device->GetRenderTarget(&after));
   EXPECT_EQ(after.Get(), before.Get());
   ASSERT_OK(device->GetDepthStencilSurface(&after));
   EXPECT_EQ(after.Get(), depth.Get());
}

TEST_F(States, AViewportWhoseEdgeWrapsIsRefused)
{
   const D3DVIEWPORT8 viewport{0xfffffff0, 0, 32, 32, 0, 1};
   EXPECT_INVALID(device->SetViewport(&viewport));
}

} // namespace
