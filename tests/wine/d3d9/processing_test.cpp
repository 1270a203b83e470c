// SPDX-License-Identifier: MIT

// ProcessVertices, software vertex processing, and the pixels of video and of system memory.

#include "fixture.h"

namespace {

class Processing : public Fixture {};

TEST_F(Processing, VerticesArriveInTheViewportsPixels)
{
   const std::array<float, 6> positions{-1, 1, 0.25f, 0.5f, -0.5f, 1};
   const auto source = vertex_buffer(sizeof positions);
   write(source, 0, positions);
   Com<IDirect3DVertexBuffer9> dest;
   ASSERT_OK(device->CreateVertexBuffer(48, 0, D3DFVF_XYZRHW, D3DPOOL_SYSTEMMEM, &dest, nullptr));
   write(dest, 0, std::array<float, 4>{7, 7, 7, 7});
   ASSERT_OK(device->SetFVF(D3DFVF_XYZ));
   ASSERT_OK(device->SetStreamSource(0, source.Get(), 0, 12));

   EXPECT_INVALID(device->ProcessVertices(0, 2, 2, dest.Get(), nullptr, 0));
   EXPECT_INVALID(device->ProcessVertices(0, 0, 1, source.Get(), nullptr, 0));
   ASSERT_OK(device->ProcessVertices(0, 1, 2, dest.Get(), nullptr, 0));

   void *memory = nullptr;
   ASSERT_OK(dest->Lock(0, 0, &memory, D3DLOCK_READONLY));
   const auto *results = static_cast<const float *>(memory);
   EXPECT_EQ(std::vector(results, results + 12),
             (std::vector<float>{7, 7, 7, 7, 0, 0, 0.25f, 1, 48, 48, 1, 1}));
   ASSERT_OK(dest->Unlock());
}

TEST_F(Processing, OnlyASoftwareDeviceHas8192Constants)
{
   const std::array<float, 4> value{1, 2, 3, 4};
   EXPECT_INVALID(device->SetVertexShaderConstantF(256, value.data(), 1));

   D3DPRESENT_PARAMETERS present = parameters();
   Com<IDirect3DDevice9> software;
   ASSERT_OK(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, window, D3DCREATE_SOFTWARE_VERTEXPROCESSING,
                                    &present, &software));
   ASSERT_OK(software->SetVertexShaderConstantF(8191, value.data(), 1));
   EXPECT_INVALID(software->SetVertexShaderConstantF(8192, value.data(), 1));
   std::array<float, 4> kept{};
   ASSERT_OK(software->GetVertexShaderConstantF(8191, kept.data(), 1));
   EXPECT_EQ(kept, value);
}

// In ITU-R BT.601, (Y, U, V) = (81, 90, 240) is red.
TEST_F(Processing, PlanarVideoIsConverted)
{
   for (const DWORD format : {MAKEFOURCC('Y', 'V', '1', '2'), MAKEFOURCC('N', 'V', '1', '2')}) {
      Com<IDirect3DSurface9> video;
      ASSERT_OK(device->CreateOffscreenPlainSurface(8, 2, D3DFORMAT(format), D3DPOOL_DEFAULT,
                                                    &video, nullptr));
      D3DLOCKED_RECT locked;
      ASSERT_OK(video->LockRect(&locked, nullptr, 0));
      ASSERT_EQ(locked.Pitch, 8);
      auto *bytes = static_cast<BYTE *>(locked.pBits);
      std::fill_n(bytes, 16, 81);
      for (int i = 0; i < 8; i++)
         bytes[16 + i] = (format == MAKEFOURCC('Y', 'V', '1', '2') ? i < 4 : i % 2) ? 240 : 90;
      ASSERT_OK(video->UnlockRect());

      const auto target = render_target();
      ASSERT_OK(device->StretchRect(video.Get(), nullptr, target.Get(), nullptr, D3DTEXF_POINT));
      EXPECT_EQ(read(target.Get()).in_cell(63) & 0xfcfcfc, 0xfc0000u);
   }
}

TEST_F(Processing, ATextureInSystemMemoryIsSampledAsItChanges)
{
   const auto image = texture(4, 1, 0, D3DPOOL_SYSTEMMEM);
   paint(level(image), red);
   ASSERT_OK(device->SetTexture(0, image.Get()));
   draw(quad(cell(0), white));
   paint(level(image), green, nullptr, D3DLOCK_NO_DIRTY_UPDATE);
   draw(quad(cell(1), white));
   const Picture picture = read();
   EXPECT_EQ(picture.in_cell(0), red);
   EXPECT_EQ(picture.in_cell(1), green);
}

// Direct3D gives the two smallest levels 4 and 8 bytes, and their blocks have 16.
TEST_F(Processing, SmallLevelsOfAVendorsBlocksKeepTheirBytes)
{
   Com<IDirect3DTexture9> image;
   ASSERT_OK(device->CreateTexture(4, 4, 3, 0, D3DFORMAT(MAKEFOURCC('A', 'T', 'I', '2')),
                                   D3DPOOL_MANAGED, &image, nullptr));
   for (const bool writing : {true, false}) {
      for (UINT number = 0; number < 3; number++) {
         D3DLOCKED_RECT locked;
         ASSERT_OK(image->LockRect(number, &locked, nullptr, 0));
         auto *bytes = static_cast<BYTE *>(locked.pBits);
         if (writing)
            std::fill_n(bytes, 16, BYTE(number + 1));
         else
            EXPECT_EQ(std::count(bytes, bytes + 16, BYTE(number + 1)), 16) << number;
         ASSERT_OK(image->UnlockRect(number));
      }
   }
}

} // namespace
