// SPDX-License-Identifier: MIT

// CopyRects.

#include <random>

#include "fixture.h"

namespace {

constexpr LONG length = 16;

class Copies : public Fixture {
protected:
   /// Level 1 of a texture.
   static Com<IDirect3DSurface8> level(D3DPOOL pool, DWORD usage = 0,
                                       D3DFORMAT format = D3DFMT_A8R8G8B8)
   {
      Com<IDirect3DTexture8> texture;
      Com<IDirect3DSurface8> surface;
      EXPECT_EQ(device->CreateTexture(2 * length, 2 * length, 2, usage, format, pool, &texture),
                D3D_OK);
      EXPECT_EQ(texture->GetSurfaceLevel(1, &surface), D3D_OK);
      return surface;
   }

   static Com<IDirect3DSurface8> face()
   {
      Com<IDirect3DCubeTexture8> cube;
      Com<IDirect3DSurface8> surface;
      EXPECT_EQ(device->CreateCubeTexture(length, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, &cube),
                D3D_OK);
      EXPECT_EQ(cube->GetCubeMapSurface(D3DCUBEMAP_FACE_NEGATIVE_Y, 0, &surface), D3D_OK);
      return surface;
   }

   static Com<IDirect3DSurface8> target(D3DMULTISAMPLE_TYPE samples = D3DMULTISAMPLE_NONE)
   {
      Com<IDirect3DSurface8> surface;
      EXPECT_EQ(
         device->CreateRenderTarget(length, length, D3DFMT_A8R8G8B8, samples, FALSE, &surface),
         D3D_OK);
      return surface;
   }

   /// Fills it with noise, which it returns.
   Picture fill(const Com<IDirect3DSurface8> &surface)
   {
      Picture picture{length, std::vector<D3DCOLOR>(size_t{length} * length)};
      std::ranges::generate(picture.pixels, std::ref(random));
      const Com<IDirect3DSurface8> source = image(length);
      D3DLOCKED_RECT locked{};
      source->LockRect(&locked, nullptr, 0);
      std::ranges::copy(picture.pixels, static_cast<D3DCOLOR *>(locked.pBits));
      source->UnlockRect();
      EXPECT_EQ(device->CopyRects(source.Get(), nullptr, 0, surface.Get(), nullptr), D3D_OK);
      return picture;
   }

   LONG below(LONG limit) { return LONG(random() % limit); }

   /// Copies three random rectangles, and the same in a model.
   void check_copy(const Com<IDirect3DSurface8> &source, const Com<IDirect3DSurface8> &dest)
   {
      const Picture from = fill(source);
      Picture expected = fill(dest);
      const bool moves = below(3);
      std::array<RECT, 3> rects;
      std::array<POINT, 3> points;
      for (size_t i = 0; i < rects.size(); i++) {
         const LONG width = 1 + below(length), height = 1 + below(length);
         const auto place = [&] {
            return POINT{below(length - width + 1), below(length - height + 1)};
         };
         const POINT start = place();
         rects[i] = {start.x, start.y, start.x + width, start.y + height};
         points[i] = moves ? place() : start;
         for (LONG y = 0; y < height; y++) {
            for (LONG x = 0; x < width; x++)
               expected.pixels[(points[i].y + y) * length + points[i].x + x] =
                  from.at(start.x + x, start.y + y);
         }
      }
      ASSERT_OK(device->CopyRects(source.Get(), rects.data(), rects.size(), dest.Get(),
                                  moves ? points.data() : nullptr));
      EXPECT_EQ(read(dest).pixels, expected.pixels);
   }

   std::mt19937 random{8};
};

TEST_F(Copies, MatchAModelBetweenAnyTwoKindsOfSurface)
{
   const auto kinds = [] {
      return std::array{image(length),
                        target(),
                        face(),
                        level(D3DPOOL_DEFAULT),
                        level(D3DPOOL_DEFAULT, D3DUSAGE_DYNAMIC),
                        level(D3DPOOL_DEFAULT, D3DUSAGE_RENDERTARGET),
                        level(D3DPOOL_MANAGED),
                        level(D3DPOOL_SYSTEMMEM)};
   };
   const auto sources = kinds(), dests = kinds();
   for (size_t from = 0; from < sources.size(); from++) {
      for (size_t to = 0; to < dests.size(); to++) {
         SCOPED_TRACE(testing::Message() << "from kind " << from << " to kind " << to);
         check_copy(sources[from], dests[to]);
      }
   }
}

TEST_F(Copies, ReachAndLeaveMultisampledTargets)
{
   if (FAILED(direct3d->CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, D3DFMT_A8R8G8B8, TRUE,
                                                   D3DMULTISAMPLE_4_SAMPLES)))
      GTEST_SKIP() << "the driver has no 4 samples a pixel";
   for (const Com<IDirect3DSurface8> &other : {image(length), target()}) {
      check_copy(target(D3DMULTISAMPLE_4_SAMPLES), other);
      check_copy(other, target(D3DMULTISAMPLE_4_SAMPLES));
   }
}

TEST_F(Copies, MoveWholeCompressedBlocks)
{
   using Block = uint64_t;
   constexpr size_t across = length / 4;
   const Com<IDirect3DSurface8> chain[] = {
      image(length, D3DFMT_DXT1), level(D3DPOOL_DEFAULT, 0, D3DFMT_DXT1),
      level(D3DPOOL_DEFAULT, 0, D3DFMT_DXT1), level(D3DPOOL_MANAGED, 0, D3DFMT_DXT1),
      image(length, D3DFMT_DXT1)};
   constexpr Block block = 0x0123456789abcdef;
   D3DLOCKED_RECT locked;
   ASSERT_OK(chain[0]->LockRect(&locked, nullptr, 0));
   static_cast<Block *>(locked.pBits)[across] = block;
   ASSERT_OK(chain[0]->UnlockRect());

   const POINT places[] = {{0, 4}, {8, 12}, {4, 0}, {12, 12}, {4, 8}};
   for (size_t i = 0; i + 1 < std::size(chain); i++) {
      const RECT rect{places[i].x, places[i].y, places[i].x + 4, places[i].y + 4};
      ASSERT_OK(device->CopyRects(chain[i].Get(), &rect, 1, chain[i + 1].Get(), &places[i + 1]));
   }
   ASSERT_OK(chain[4]->LockRect(&locked, nullptr, 0));
   EXPECT_EQ(static_cast<Block *>(locked.pBits)[2 * across + 1], block);
   ASSERT_OK(chain[4]->UnlockRect());

   const RECT split{2, 0, 6, 4};
   EXPECT_INVALID(device->CopyRects(chain[0].Get(), &split, 1, chain[1].Get(), nullptr));
}

TEST_F(Copies, ToAManagedTextureShowInTheNextDraw)
{
   Com<IDirect3DTexture8> texture;
   Com<IDirect3DSurface8> top;
   ASSERT_OK(
      device->CreateTexture(length, length, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, &texture));
   ASSERT_OK(texture->GetSurfaceLevel(0, &top));
   ASSERT_OK(device->SetTexture(0, texture.Get()));
   for (int round = 0; round < 2; round++) {
      const Picture noise = fill(top);
      draw(quad({0, 0, length, length}, white));
      EXPECT_EQ(take().at(5, 9), noise.at(5, 9));
   }
}

TEST_F(Copies, OneBadRectangleStopsThemAll)
{
   const Com<IDirect3DSurface8> source = image(length), dest = target();
   fill(source);
   const Picture before = fill(dest);
   const RECT rects[] = {{0, 0, 8, 8}, {0, 0, 8, 8}};
   for (const POINT bad : {POINT{12, 0}, {-1, 0}, {0, -8}, {LONG_MAX, 0}, {0, LONG_MIN}}) {
      const POINT points[] = {{0, 0}, bad};
      EXPECT_INVALID(device->CopyRects(source.Get(), rects, 2, dest.Get(), points));
   }
   EXPECT_INVALID(device->CopyRects(dest.Get(), rects, 1, dest.Get(), nullptr));
   EXPECT_INVALID(
      device->CopyRects(image(length, D3DFMT_R5G6B5).Get(), rects, 1, dest.Get(), nullptr));
   EXPECT_INVALID(device->CopyRects(nullptr, rects, 1, dest.Get(), nullptr));
   EXPECT_EQ(read(dest).pixels, before.pixels);
}

} // namespace
