// SPDX-License-Identifier: MIT

// Triangle patches, rectangle patches and N-patches.

#include "fixture.h"

namespace {

struct Point {
   float x, y, z;
   D3DVECTOR normal;
   D3DCOLOR color;
};

constexpr float two[] = {2, 2, 2, 2}, eight[] = {8, 8, 8, 8};
constexpr D3DTRIPATCH_INFO cubic_triangle{0, 10, D3DBASIS_BEZIER, D3DDEGREE_CUBIC};
constexpr D3DRECTPATCH_INFO cubic_square{10, 0, 4, 4, 4, D3DBASIS_BEZIER, D3DDEGREE_CUBIC};

class Patches : public Fixture {
protected:
   void SetUp() override
   {
      Fixture::SetUp();
      // One unit is one pixel.
      D3DMATRIX projection{};
      projection._11 = 2.0f / side;
      projection._22 = -2.0f / side;
      projection._41 = -1;
      projection._42 = projection._44 = 1;
      device->SetTransform(D3DTS_PROJECTION, &projection);
      device->SetRenderState(D3DRS_LIGHTING, FALSE);
      device->SetFVF(D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_DIFFUSE);
   }

   /// A red triangle and a green square, from (16, 8) to (64, 56). The inner control points of
   /// their left edges are at x = 0, so the middles of those edges are at (4, 32).
   static void bind_nets()
   {
      std::array<Point, 26> points{};
      size_t count = 0;
      for (const D3DCOLOR color : {red, green}) {
         for (int row = 0; row < 4; row++) {
            for (int column = 0; column <= (color == red ? row : 3); column++) {
               const float x = column == 0 && row % 3 ? 0 : 16 + 16.0f * column;
               points[count++] = {x, 8 + 16.0f * row, 0, {}, color};
            }
         }
      }
      bind(points, D3DUSAGE_RTPATCHES);
   }

   template <class Points>
   static void bind(const Points &points, DWORD usage)
   {
      Com<IDirect3DVertexBuffer9> buffer;
      ASSERT_OK(
         device->CreateVertexBuffer(sizeof points, usage, 0, D3DPOOL_MANAGED, &buffer, nullptr));
      write(buffer, 0, points);
      ASSERT_OK(device->SetStreamSource(0, buffer.Get(), 0, sizeof(Point)));
   }

   /// Also clears the target.
   static Picture take()
   {
      Picture picture = read();
      device->Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, black, 1, 0);
      return picture;
   }
};

TEST_F(Patches, AreInTheCaps)
{
   D3DCAPS9 caps;
   ASSERT_OK(device->GetDeviceCaps(&caps));
   constexpr DWORD all = D3DDEVCAPS_RTPATCHES | D3DDEVCAPS_QUINTICRTPATCHES | D3DDEVCAPS_NPATCHES;
   EXPECT_EQ(caps.DevCaps & all, all);
   EXPECT_EQ(caps.MaxNpatchTessellationLevel, 64);
}

TEST_F(Patches, TrianglesAndRectanglesAreCurved)
{
   bind_nets();
   ASSERT_OK(device->DrawTriPatch(0, eight, &cubic_triangle));
   const Picture triangle = take();
   EXPECT_EQ(triangle.at(5, 32), red);
   EXPECT_EQ(triangle.at(3, 32), black);
   EXPECT_EQ(triangle.at(48, 32), black);

   ASSERT_OK(device->DrawRectPatch(0, eight, &cubic_square));
   const Picture square = take();
   EXPECT_EQ(square.at(5, 32), green);
   EXPECT_EQ(square.at(3, 32), black);
   EXPECT_EQ(square.at(48, 32), green);
}

TEST_F(Patches, AHandleNeedsNoStreamsAndTakesNewCounts)
{
   bind_nets();
   ASSERT_OK(device->DrawRectPatch(7, eight, &cubic_square));
   const Picture captured = take();
   device->SetStreamSource(0, nullptr, 0, 0);
   device->SetVertexDeclaration(nullptr);
   ASSERT_OK(device->DrawRectPatch(7, nullptr, nullptr));
   EXPECT_TRUE(take().pixels == captured.pixels);

   // A quarter of the way down, the curve is at x = 7, and a chord of half the edge at x = 10.
   ASSERT_OK(device->DrawRectPatch(7, two, nullptr));
   const Picture coarse = take();
   EXPECT_EQ(captured.at(8, 20), green);
   EXPECT_EQ(coarse.at(8, 20), black);
   EXPECT_EQ(coarse.at(11, 20), green);
}

TEST_F(Patches, BothShapesShareTheHandles)
{
   bind_nets();
   ASSERT_OK(device->DrawRectPatch(7, two, &cubic_square));
   ASSERT_OK(device->DrawTriPatch(7, two, &cubic_triangle));
   take();
   EXPECT_INVALID(device->DrawRectPatch(7, two, nullptr));
   ASSERT_OK(device->DrawTriPatch(7, two, nullptr));
   EXPECT_EQ(take().at(20, 32), red);

   ASSERT_OK(device->DeletePatch(7));
   EXPECT_INVALID(device->DeletePatch(7));
   EXPECT_INVALID(device->DrawTriPatch(7, two, nullptr));
   EXPECT_EQ(take().at(20, 32), black);
}

TEST_F(Patches, WrongCallsFailAndChangeNothing)
{
   bind_nets();
   ASSERT_OK(device->DrawTriPatch(1, two, &cubic_triangle));
   take();

   EXPECT_INVALID(device->DrawTriPatch(0, two, nullptr));
   EXPECT_INVALID(device->DrawRectPatch(0, two, nullptr));
   for (const D3DTRIPATCH_INFO &info : {
           D3DTRIPATCH_INFO{0, 10, D3DBASIS_BSPLINE, D3DDEGREE_CUBIC},
           {0, 6, D3DBASIS_BEZIER, D3DDEGREE_QUADRATIC},
           {0, 9, D3DBASIS_BEZIER, D3DDEGREE_CUBIC},
           {17, 10, D3DBASIS_BEZIER, D3DDEGREE_CUBIC},
           {~0u, 10, D3DBASIS_BEZIER, D3DDEGREE_CUBIC},
        })
      EXPECT_INVALID(device->DrawTriPatch(1, two, &info));
   for (const D3DRECTPATCH_INFO &info : {
           D3DRECTPATCH_INFO{0, 0, 4, 4, 4, D3DBASISTYPE(3), D3DDEGREE_CUBIC},
           {0, 0, 5, 4, 5, D3DBASIS_BEZIER, D3DDEGREE_CUBIC},
           {11, 0, 4, 4, 4, D3DBASIS_BSPLINE, D3DDEGREE_CUBIC},
           {0, 1u << 30, 4, 4, 4, D3DBASIS_BEZIER, D3DDEGREE_CUBIC},
        })
      EXPECT_INVALID(device->DrawRectPatch(1, two, &info));
   EXPECT_EQ(take().at(20, 32), black);

   ASSERT_OK(device->DrawTriPatch(1, nullptr, nullptr));
   EXPECT_EQ(take().at(20, 32), red);
}

TEST_F(Patches, ADeclarationGeneratesTextureCoordinates)
{
   const D3DVERTEXELEMENT9 elements[] = {
      {0, 0, D3DDECLTYPE_FLOAT3, D3DDECLMETHOD_DEFAULT, D3DDECLUSAGE_POSITION, 0},
      {0, 0, D3DDECLTYPE_UNUSED, D3DDECLMETHOD_UV, D3DDECLUSAGE_TEXCOORD, 0},
      D3DDECL_END()};
   Com<IDirect3DVertexDeclaration9> declaration;
   ASSERT_OK(device->CreateVertexDeclaration(elements, &declaration));
   device->SetVertexDeclaration(declaration.Get());
   const Com<IDirect3DTexture9> image = texture(2, 1, 0, D3DPOOL_MANAGED);
   const RECT top_right{1, 0, 2, 1};
   paint(level(image), blue);
   paint(level(image), red, &top_right);
   device->SetTexture(0, image.Get());

   bind_nets();
   ASSERT_OK(device->DrawRectPatch(0, eight, &cubic_square));
   const Picture picture = take();
   EXPECT_EQ(picture.at(56, 16), red);
   EXPECT_EQ(picture.at(24, 16), blue);
   EXPECT_EQ(picture.at(56, 48), blue);
}

TEST_F(Patches, NPatchModeCurvesOrdinaryDraws)
{
   // Normals out of the corners move the middle of each side out by an eighth of its length.
   constexpr std::array<Point, 4> square{{{16, 16, 0, {-1, -1, 0}, blue},
                                          {48, 16, 0, {1, -1, 0}, blue},
                                          {16, 48, 0, {-1, 1, 0}, blue},
                                          {48, 48, 0, {1, 1, 0}, blue}}};
   bind(square, D3DUSAGE_NPATCHES);
   EXPECT_EQ(device->GetNPatchMode(), 0);
   ASSERT_OK(device->SetNPatchMode(6));
   EXPECT_EQ(device->GetNPatchMode(), 6);
   ASSERT_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
   const Picture curved = take();
   EXPECT_EQ(curved.at(32, 13), blue);
   EXPECT_EQ(curved.at(32, 11), black);

   ASSERT_OK(device->SetNPatchMode(0));
   ASSERT_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
   const Picture flat = take();
   EXPECT_EQ(flat.at(32, 13), black);
   EXPECT_EQ(flat.at(32, 16), blue);

   ASSERT_OK(device->SetNPatchMode(6));
   const WORD fan[] = {0, 1, 3, 2};
   ASSERT_OK(device->DrawIndexedPrimitiveUP(D3DPT_TRIANGLEFAN, 0, 4, 2, fan, D3DFMT_INDEX16,
                                            square.data(), sizeof(Point)));
   EXPECT_TRUE(take().pixels == curved.pixels);
}

} // namespace
