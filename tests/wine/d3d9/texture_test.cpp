// SPDX-License-Identifier: MIT

// Textures in each pool, and the copies between surfaces.

#include "fixture.h"

namespace {

class Textures : public Fixture {
protected:
   /// What the texture shows at these coordinates.
   static D3DCOLOR sample(IDirect3DBaseTexture9 *texture, float u, float v, float w = 0)
   {
      Quad vertices = quad(everything, white);
      for (Vertex &vertex : vertices)
         vertex = {vertex.x, vertex.y, 0, 1, white, u, v, w};
      device->SetTexture(0, texture);
      draw(vertices);
      return read().in_cell(0);
   }

   static D3DCOLOR sample_level(IDirect3DBaseTexture9 *texture, DWORD number)
   {
      device->SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
      device->SetSamplerState(0, D3DSAMP_MAXMIPLEVEL, number);
      return sample(texture, 0.1f, 0.1f);
   }
};
using Copies = Textures;

constexpr D3DCOLOR colors[] = {red, green, blue, white, 0xffffff00, 0xff00ffff};
constexpr RECT top_left{0, 0, 4, 4}, bottom_right{4, 4, 8, 8};

TEST_F(Textures, MinificationPicksTheLevelOfTheRightSize)
{
   const auto managed = texture(32, 0, 0, D3DPOOL_MANAGED);
   ASSERT_EQ(managed->GetLevelCount(), 6u);
   for (UINT i = 0; i < 6; i++)
      paint(level(managed, i), colors[i]);
   device->SetTexture(0, managed.Get());
   device->SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
   for (UINT i = 0; i < 6; i++) {
      draw(quad({0, 0, 32 >> i, 32 >> i}, white));
      EXPECT_EQ(read().at(0, 0), colors[i]) << "level " << i;
   }
}

TEST_F(Textures, EachDrawSeesWhatWasWrittenBeforeIt)
{
   for (const auto &each :
        {texture(8, 1, 0, D3DPOOL_MANAGED), texture(8, 1, D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT)}) {
      device->SetTexture(0, each.Get());
      paint(level(each), red);
      draw(quad(cell(0), white));
      paint(level(each), green, &bottom_right);
      draw(quad(cell(1), white));

      const Picture picture = read();
      EXPECT_EQ(picture.at(6, 6), red);
      EXPECT_EQ(picture.at(8 + 3, 3), red);
      EXPECT_EQ(picture.at(8 + 4, 4), green);
   }
}

TEST_F(Textures, ManagedOnesSurviveAResetAndHeedSetLOD)
{
   const auto managed = texture(8, 2, 0, D3DPOOL_MANAGED);
   paint(level(managed, 0), red);
   paint(level(managed, 1), green);
   EXPECT_EQ(sample_level(managed.Get(), 0), red);
   SetUp();
   EXPECT_EQ(sample_level(managed.Get(), 0), red);
   EXPECT_EQ(managed->SetLOD(1), 0u);
   EXPECT_EQ(sample_level(managed.Get(), 0), green);
}

TEST_F(Textures, ABoundOneOutlivesItsLastRelease)
{
   auto managed = texture(8, 1, 0, D3DPOOL_MANAGED);
   paint(level(managed), green);
   device->SetTexture(0, managed.Get());
   EXPECT_EQ(managed.Detach()->Release(), 0u);
   paint(level(texture(8, 1, 0, D3DPOOL_MANAGED)), red);
   draw(quad(everything, white));
   EXPECT_EQ(read().in_cell(0), green);
}

TEST_F(Textures, CubeFacesLieAlongTheirAxes)
{
   Com<IDirect3DCubeTexture9> cube;
   ASSERT_OK(device->CreateCubeTexture(4, 0, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, &cube, nullptr));
   for (UINT face = 0; face < 6; face++) {
      Com<IDirect3DSurface9> surface;
      ASSERT_OK(cube->GetCubeMapSurface(D3DCUBEMAP_FACES(face), 0, &surface));
      paint(surface, colors[face]);
   }
   for (UINT face = 0; face < 6; face++) {
      float direction[3]{};
      direction[face / 2] = face % 2 ? -1 : 1;
      EXPECT_EQ(sample(cube.Get(), direction[0], direction[1], direction[2]), colors[face]);
   }
}

TEST_F(Textures, VolumesHaveSlices)
{
   Com<IDirect3DVolumeTexture9> volume;
   ASSERT_OK(device->CreateVolumeTexture(1, 1, 4, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, &volume,
                                         nullptr));
   for (UINT z = 0; z < 4; z++) {
      D3DLOCKED_BOX locked{};
      const D3DBOX slice{0, 0, 1, 1, z, z + 1};
      ASSERT_OK(volume->LockBox(0, &locked, &slice, 0));
      *static_cast<D3DCOLOR *>(locked.pBits) = colors[z];
      volume->UnlockBox(0);
   }
   for (UINT z = 0; z < 4; z++)
      EXPECT_EQ(sample(volume.Get(), 0.5f, 0.5f, (float(z) + 0.5f) / 4), colors[z]);
}

TEST_F(Textures, CompressedLevelsSmallerThanABlockUpload)
{
   Com<IDirect3DTexture9> dxt1;
   ASSERT_OK(device->CreateTexture(4, 4, 0, 0, D3DFMT_DXT1, D3DPOOL_MANAGED, &dxt1, nullptr));
   // A block whose texels all take its first colour, which is in R5G6B5.
   const uint64_t blocks[] = {0xf800, 0x07e0, 0x001f};
   for (UINT i = 0; i < 3; i++) {
      D3DLOCKED_RECT locked{};
      ASSERT_OK(dxt1->LockRect(i, &locked, nullptr, 0));
      memcpy(locked.pBits, &blocks[i], sizeof blocks[i]);
      dxt1->UnlockRect(i);
   }
   for (UINT i = 0; i < 3; i++)
      EXPECT_EQ(sample_level(dxt1.Get(), i), colors[i]);
}

TEST_F(Textures, MipmapsAreGeneratedAfterEachChange)
{
   const auto generated = texture(8, 0, D3DUSAGE_AUTOGENMIPMAP, D3DPOOL_MANAGED);
   EXPECT_EQ(generated->GetLevelCount(), 1u);
   for (const D3DCOLOR color : {red, green}) {
      paint(level(generated), color);
      EXPECT_EQ(sample_level(generated.Get(), 2), color);
   }
}

TEST_F(Textures, ALevelCanBeDrawnToAndThenSampled)
{
   const auto target = texture(16, 2, D3DUSAGE_RENDERTARGET, D3DPOOL_DEFAULT);
   Com<IDirect3DSurface9> back;
   device->GetRenderTarget(0, &back);
   ASSERT_OK(device->SetRenderTarget(0, level(target, 1).Get()));
   D3DVIEWPORT9 viewport{};
   device->GetViewport(&viewport);
   EXPECT_EQ(viewport.Width, 8u);
   draw(quad(everything, green));

   ASSERT_OK(device->SetRenderTarget(0, back.Get()));
   EXPECT_EQ(sample_level(target.Get(), 1), green);
   EXPECT_EQ(read().in_cell(63), green);
}

TEST_F(Textures, BadDescriptionsAndLocksFail)
{
   const auto create = [](UINT size, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool) {
      Com<IDirect3DTexture9> made;
      return device->CreateTexture(size, size, levels, usage, format, pool, &made, nullptr);
   };
   EXPECT_INVALID(create(0, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
   EXPECT_INVALID(create(~0u, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_SCRATCH));
   EXPECT_INVALID(create(8, 5, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
   EXPECT_INVALID(create(8, 1, 0, D3DFORMAT(999), D3DPOOL_MANAGED));
   EXPECT_INVALID(create(6, 1, 0, D3DFMT_DXT1, D3DPOOL_MANAGED));
   EXPECT_INVALID(create(8, 1, D3DUSAGE_RENDERTARGET, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
   EXPECT_INVALID(create(8, 1, D3DUSAGE_DYNAMIC, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
   EXPECT_INVALID(create(8, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL(4)));

   D3DLOCKED_RECT locked{};
   EXPECT_INVALID(texture(8, 1, 0, D3DPOOL_DEFAULT)->LockRect(0, &locked, nullptr, 0));
   const auto managed = texture(8, 1, 0, D3DPOOL_MANAGED);
   EXPECT_INVALID(managed->LockRect(1, &locked, nullptr, 0));
   ASSERT_OK(managed->LockRect(0, &locked, nullptr, 0));
   EXPECT_INVALID(managed->LockRect(0, &locked, nullptr, 0));
   EXPECT_INVALID(device->SetRenderTarget(0, level(managed).Get()));
   EXPECT_INVALID(device->SetTexture(16, managed.Get()));
}

TEST_F(Copies, UpdateTextureCopiesOnlyWhatIsDirty)
{
   const auto source = texture(8, 2, 0, D3DPOOL_SYSTEMMEM),
              dest = texture(8, 2, 0, D3DPOOL_DEFAULT);
   paint(level(source, 0), red);
   paint(level(source, 1), blue);
   EXPECT_INVALID(device->UpdateTexture(dest.Get(), source.Get()));
   ASSERT_OK(device->UpdateTexture(source.Get(), dest.Get()));

   paint(level(source), green, nullptr, D3DLOCK_NO_DIRTY_UPDATE);
   ASSERT_OK(source->AddDirtyRect(&top_left));
   ASSERT_OK(device->UpdateTexture(source.Get(), dest.Get()));
   EXPECT_EQ(sample(dest.Get(), 0.25f, 0.25f), green);
   EXPECT_EQ(sample(dest.Get(), 0.75f, 0.25f), red);
   EXPECT_EQ(sample_level(dest.Get(), 1), blue);
}

TEST_F(Copies, UpdateSurfacePlacesARectangle)
{
   const auto source = level(texture(8, 1, 0, D3DPOOL_SYSTEMMEM)), dest = render_target();
   paint(dest, black);
   paint(source, green, &bottom_right);
   const POINT inside{10, 20}, outside{61, 0};
   ASSERT_OK(device->UpdateSurface(source.Get(), &bottom_right, dest.Get(), &inside));
   EXPECT_INVALID(device->UpdateSurface(source.Get(), &bottom_right, dest.Get(), &outside));

   const Picture picture = read(dest.Get());
   EXPECT_EQ(std::ranges::count(picture.pixels, green), 16);
   EXPECT_EQ(picture.at(10, 20), green);
   EXPECT_EQ(picture.at(13, 23), green);
}

TEST_F(Copies, ColorFillAndStretchRectShowInALock)
{
   const auto source = render_target(8), dest = render_target();
   ASSERT_OK(device->ColorFill(source.Get(), nullptr, red));
   ASSERT_OK(device->ColorFill(source.Get(), &bottom_right, green));
   ASSERT_OK(device->StretchRect(source.Get(), nullptr, dest.Get(), nullptr, D3DTEXF_POINT));
   EXPECT_INVALID(
      device->StretchRect(source.Get(), &everything, dest.Get(), nullptr, D3DTEXF_POINT));

   const RECT middle{31, 32, 33, 33};
   D3DLOCKED_RECT locked{};
   ASSERT_OK(dest->LockRect(&locked, &middle, D3DLOCK_READONLY));
   EXPECT_EQ(static_cast<D3DCOLOR *>(locked.pBits)[0], red);
   EXPECT_EQ(static_cast<D3DCOLOR *>(locked.pBits)[1], green);
   dest->UnlockRect();
}

TEST_F(Copies, GetRenderTargetDataWantsTheSameSize)
{
   const auto wrong = level(texture(8, 1, 0, D3DPOOL_SYSTEMMEM));
   EXPECT_INVALID(device->GetRenderTargetData(render_target().Get(), wrong.Get()));
   EXPECT_INVALID(device->GetRenderTargetData(nullptr, wrong.Get()));
   EXPECT_EQ(device->GetRenderTargetData(render_target(8).Get(), wrong.Get()), D3D_OK);
}

TEST_F(Copies, GdiDrawsOverWhatDirect3DDrew)
{
   const auto target = render_target();
   device->SetRenderTarget(0, target.Get());
   draw(quad(everything, green));

   HDC gdi = nullptr;
   ASSERT_OK(target->GetDC(&gdi));
   EXPECT_EQ(GetPixel(gdi, 1, 1), RGB(0, 255, 0));
   SetPixel(gdi, 2, 3, RGB(0, 0, 255));
   ASSERT_OK(target->ReleaseDC(gdi));
   EXPECT_EQ(read().at(2, 3) | black, blue);
   EXPECT_EQ(read().at(3, 3), green);
}

} // namespace
