// SPDX-License-Identifier: MIT

// N-patches, and triangle and rectangle patches.

#include <bit>
#include <cmath>

#include "fixture.h"

namespace {

/// The target's side, and the pixels to one unit of clip space.
constexpr UINT extent = 256;
constexpr float unit = extent / 2.0f;

class Patches : public Fixture {
protected:
   /// A white light shines into the screen, on a green material.
   void SetUp() override
   {
      reset(extent);
      D3DMATRIX projection{};
      projection._11 = projection._22 = projection._44 = 1;
      projection._33 = projection._43 = 0.5f;
      device->SetTransform(D3DTS_PROJECTION, &projection);
      const D3DLIGHT8 light{
         .Type = D3DLIGHT_DIRECTIONAL, .Diffuse = {1, 1, 1, 1}, .Direction = {0, 0, 1}};
      device->SetLight(0, &light);
      device->LightEnable(0, TRUE);
      const D3DMATERIAL8 material{.Diffuse = {0, 1, 0, 1}, .Emissive = {0, 0, 0.2f, 0}};
      device->SetMaterial(&material);
      device->SetRenderState(D3DRS_NORMALIZENORMALS, TRUE);
      device->SetRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
   }

   static void set_segments(float segments)
   {
      ASSERT_OK(device->SetRenderState(D3DRS_PATCHSEGMENTS, std::bit_cast<DWORD>(segments)));
   }

   /// Of radius 1, with the normals of a sphere.
   static Picture octahedron()
   {
      const D3DVECTOR corners[] = {{1, 0, 0},  {0, 1, 0},  {-1, 0, 0},
                                   {0, -1, 0}, {0, 0, -1}, {0, 0, 1}};
      std::array<std::array<D3DVECTOR, 2>, 6> vertices;
      for (size_t i = 0; i < vertices.size(); i++)
         vertices[i].fill(corners[i]);
      constexpr WORD faces[] = {4, 0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0,
                                5, 1, 0, 5, 2, 1, 5, 3, 2, 5, 0, 3};
      bind(0, vertices, D3DUSAGE_NPATCHES);
      bind_indices(faces, 0, D3DUSAGE_NPATCHES);
      device->SetVertexShader(D3DFVF_XYZ | D3DFVF_NORMAL);
      EXPECT_EQ(device->DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 6, 0, 8), D3D_OK);
      return take();
   }

   /// In each quadrant, the picture must end at the cubic from (1, 0) over `inner` and its mirror
   /// image to (0, 1).
   static void expect_outline(const Picture &picture, float inner_x, float inner_y)
   {
      for (int step = 1; step < 16; step++) {
         const float t = float(step) / 16, s = 1 - t;
         const float x = s * s * s + 3 * s * t * (s * inner_x + t * inner_y);
         const float y = t * t * t + 3 * s * t * (s * inner_y + t * inner_x);
         for (int quadrant = 0; quadrant < 4; quadrant++) {
            const auto covered = [&](float scale) {
               const auto pixel = [&](float value, bool negated) {
                  return UINT(std::lround(unit + (negated ? -value : value) * scale));
               };
               const UINT column = pixel(x, quadrant & 1), row = pixel(y, quadrant & 2);
               return column < extent && row < extent && picture.at(column, row) != black;
            };
            EXPECT_TRUE(covered(unit - 2)) << "step " << step << " of quadrant " << quadrant;
            EXPECT_FALSE(covered(unit + 2)) << "step " << step << " of quadrant " << quadrant;
         }
      }
   }
};

TEST_F(Patches, AreInTheCaps)
{
   D3DCAPS8 caps;
   ASSERT_OK(device->GetDeviceCaps(&caps));
   constexpr DWORD all = D3DDEVCAPS_RTPATCHES | D3DDEVCAPS_QUINTICRTPATCHES | D3DDEVCAPS_NPATCHES;
   EXPECT_EQ(caps.DevCaps & all, all);
}

// Beside P, on the way to Q, the control point is (2P + Q - ((Q - P) . N) N) / 3.
TEST_F(Patches, SegmentsRoundAnOctahedron)
{
   expect_outline(octahedron(), 2.0f / 3, 1.0f / 3);
   set_segments(16);
   const Picture round = octahedron();
   expect_outline(round, 1, 1.0f / 3);

   // The middle of the edge from the nearest corner to the right one is at x = 5/8. Its normal is
   // at 45 degrees to the light.
   EXPECT_NEAR(round.at(extent / 2 + extent / 2 * 5 / 8, extent / 2) >> 8 & 0xff,
               255 / std::sqrt(2), 2);

   ASSERT_OK(device->SetRenderState(D3DRS_POSITIONORDER, D3DORDER_LINEAR));
   expect_outline(octahedron(), 2.0f / 3, 1.0f / 3);
}

TEST_F(Patches, ATrianglePatchTakesItsSegmentsFromTheState)
{
   // The left edge runs down x = 0. Its inner control points pull its middle to x = -3/4.
   std::array<D3DVECTOR, 10> points;
   size_t count = 0;
   for (int row = 0; row < 4; row++) {
      for (int column = 0; column <= row; column++)
         points[count++] = {column == 0 && row % 3 ? -1 : float(column) / 3, 1 - float(row) * 2 / 3,
                            0};
   }
   bind(0, points, D3DUSAGE_RTPATCHES);
   device->SetVertexShader(D3DFVF_XYZ);
   const D3DTRIPATCH_INFO info{0, 10, D3DBASIS_BEZIER, D3DORDER_CUBIC};

   set_segments(1);
   ASSERT_OK(device->DrawTriPatch(0, nullptr, &info));
   EXPECT_EQ(take().at(extent / 2 - 2, extent / 2), black);
   set_segments(8);
   ASSERT_OK(device->DrawTriPatch(0, nullptr, &info));
   const Picture curved = take();
   EXPECT_NE(curved.at(extent / 8 + 2, extent / 2), black);
   EXPECT_EQ(curved.at(extent / 8 - 2, extent / 2), black);
}

TEST_F(Patches, TheTessellatorSuppliesNormalsAndCoordinates)
{
   constexpr D3DVECTOR points[] = {{-1, 1, 0}, {1, 1, 0}, {-1, -1, 0}, {1, -1, 0}};
   bind(0, points, D3DUSAGE_RTPATCHES);
   constexpr DWORD declaration[] = {D3DVSD_STREAM(0),
                                    D3DVSD_REG(D3DVSDE_POSITION, D3DVSDT_FLOAT3),
                                    D3DVSD_STREAM_TESS(),
                                    D3DVSD_TESSNORMAL(D3DVSDE_POSITION, D3DVSDE_NORMAL),
                                    D3DVSD_TESSUV(D3DVSDE_TEXCOORD0),
                                    D3DVSD_END()};
   DWORD shader = 0;
   ASSERT_OK(device->CreateVertexShader(declaration, nullptr, &shader, D3DUSAGE_RTPATCHES));
   ASSERT_OK(device->SetVertexShader(shader));

   Com<IDirect3DTexture8> texture;
   ASSERT_OK(device->CreateTexture(2, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, &texture));
   D3DLOCKED_RECT locked;
   ASSERT_OK(texture->LockRect(0, &locked, nullptr, 0));
   std::ranges::copy(std::array{green, red}, static_cast<D3DCOLOR *>(locked.pBits));
   ASSERT_OK(texture->UnlockRect(0));
   ASSERT_OK(device->SetTexture(0, texture.Get()));

   const D3DRECTPATCH_INFO info{0, 0, 2, 2, 2, D3DBASIS_BEZIER, D3DORDER_LINEAR};
   constexpr float segments[] = {2, 2, 2, 2};
   ASSERT_OK(device->DrawRectPatch(5, segments, &info));
   const Picture picture = take();
   // The light is green, so it shows only on the texture's green half.
   EXPECT_EQ(picture.at(extent / 4, extent / 2), green);
   EXPECT_EQ(picture.at(extent * 3 / 4, extent / 2), black);

   ASSERT_OK(device->DrawRectPatch(5, segments, nullptr));
   EXPECT_EQ(take().pixels, picture.pixels);
   ASSERT_OK(device->DeletePatch(5));
   EXPECT_INVALID(device->DrawRectPatch(5, segments, nullptr));
}

} // namespace
