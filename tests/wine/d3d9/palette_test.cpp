// SPDX-License-Identifier: MIT

// Textures whose texels are no colours: palette indices, and the bits of Direct3D 9Ex's text.

#include <utility>

#include "fixture.h"

namespace {

class Palettes : public Fixture {
protected:
   static void set_palette(UINT number, PALETTEENTRY seventh)
   {
      std::array<PALETTEENTRY, 256> entries{};
      entries[7] = seventh;
      ASSERT_OK(device->SetPaletteEntries(number, entries.data()));
   }
};

TEST_F(Palettes, EachDrawUsesTheOneThatIsCurrent)
{
   Com<IDirect3DTexture9> indexed;
   ASSERT_OK(device->CreateTexture(1, 1, 1, 0, D3DFMT_P8, D3DPOOL_MANAGED, &indexed, nullptr));
   D3DLOCKED_RECT locked;
   ASSERT_OK(indexed->LockRect(0, &locked, nullptr, 0));
   *static_cast<BYTE *>(locked.pBits) = 7;
   ASSERT_OK(indexed->UnlockRect(0));
   ASSERT_OK(device->SetTexture(0, indexed.Get()));

   set_palette(3, {255, 0, 0, 255});
   set_palette(65535, {0, 255, 0, 255});
   ASSERT_OK(device->SetCurrentTexturePalette(3));
   draw(quad(cell(0), white));
   ASSERT_OK(device->SetCurrentTexturePalette(65535));
   draw(quad(cell(1), white));
   set_palette(3, {255, 255, 255, 255});
   draw(quad(cell(2), white));
   set_palette(65535, {0, 0, 255, 255});
   draw(quad(cell(3), white));

   const Picture picture = read();
   EXPECT_EQ(picture.in_cell(0), red);
   EXPECT_EQ(picture.in_cell(1), green);
   EXPECT_EQ(picture.in_cell(2), green);
   EXPECT_EQ(picture.in_cell(3), blue);
   EXPECT_INVALID(device->SetCurrentTexturePalette(4));
}

class Text : public Fixture {
protected:
   void SetUp() override
   {
      Fixture::SetUp();
      Com<IDirect3D9Ex> factory;
      ASSERT_OK(Direct3DCreate9Ex(D3D_SDK_VERSION, &factory));
      D3DPRESENT_PARAMETERS present = parameters();
      ASSERT_OK(factory->CreateDeviceEx(
         0, D3DDEVTYPE_HAL, window, D3DCREATE_HARDWARE_VERTEXPROCESSING, &present, nullptr, &ex));
      shared = std::exchange(device, ex.Get());
      ASSERT_OK(device->SetFVF(Vertex::fvf));
      ASSERT_OK(device->BeginScene());
   }

   void TearDown() override { device = shared ? shared : device; }

   static Com<IDirect3DTexture9> bitmap(BYTE row, D3DPOOL pool)
   {
      constexpr DWORD text_api = 0x10000000;
      Com<IDirect3DTexture9> made;
      D3DLOCKED_RECT locked;
      EXPECT_EQ(device->CreateTexture(8, 1, 1, text_api | D3DUSAGE_DYNAMIC, D3DFORMAT(118), pool,
                                      &made, nullptr),
                D3D_OK);
      if (made && SUCCEEDED(made->LockRect(0, &locked, nullptr, 0))) {
         *static_cast<BYTE *>(locked.pBits) = row;
         made->UnlockRect(0);
      }
      return made;
   }

   Com<IDirect3DDevice9Ex> ex;
   IDirect3DDevice9 *shared = nullptr;
};

TEST_F(Text, GlyphsAreComposedAndFiltered)
{
   const auto font = bitmap(0b1011'0000, D3DPOOL_DEFAULT);
   const auto glyphs = vertex_buffer(8), places = vertex_buffer(8);
   write(glyphs, 0, std::array<WORD, 4>{0, 0, 4, 1});
   write(places, 0, std::array<WORD, 4>{0, 0, 1, 0});

   Com<IDirect3DTexture9> text;
   for (const D3DPOOL pool : {D3DPOOL_SYSTEMMEM, D3DPOOL_DEFAULT}) {
      text = bitmap(0b1000'0000, pool);
      ASSERT_TRUE(font && text);
      ASSERT_OK(ex->ComposeRects(level(font).Get(), level(text).Get(), glyphs.Get(), 1,
                                 places.Get(), D3DCOMPOSERECTS_OR, 2, 0));
      D3DLOCKED_RECT locked;
      ASSERT_OK(text->LockRect(0, &locked, nullptr, D3DLOCK_READONLY));
      EXPECT_EQ(*static_cast<BYTE *>(locked.pBits), 0b1001'0110) << pool;
      ASSERT_OK(text->UnlockRect(0));
   }
   EXPECT_INVALID(ex->ComposeRects(level(font).Get(), level(font).Get(), glyphs.Get(), 1,
                                   places.Get(), D3DCOMPOSERECTS_OR, 0, 0));

   // Pixel 5's box holds bits 4 to 6, of which two are set.
   EXPECT_INVALID(ex->SetConvolutionMonoKernel(8, 1, nullptr, nullptr));
   ASSERT_OK(ex->SetConvolutionMonoKernel(3, 1, nullptr, nullptr));
   ASSERT_OK(device->SetTexture(0, text.Get()));
   draw(quad({0, 0, 8, 1}, white));
   EXPECT_NEAR(read().at(5, 0) & 0xff, 170, 2);
   ASSERT_OK(device->SetTexture(0, nullptr));
}

} // namespace
