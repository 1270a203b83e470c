// SPDX-License-Identifier: MIT

// The tests share one device, which is reset before each. They use nothing but the API.

#pragma once

#include <d3d8.h>

#include "../scene.h"

/// MinGW has no 64-bit import library for d3d8.dll.
template <class Function>
Function *exported(const char *name)
{
   return reinterpret_cast<Function *>(
      reinterpret_cast<void *>(GetProcAddress(LoadLibraryA("d3d8.dll"), name)));
}

class Fixture : public testing::Test {
protected:
   static D3DPRESENT_PARAMETERS parameters(UINT size)
   {
      return {.BackBufferWidth = size,
              .BackBufferHeight = size,
              .BackBufferFormat = D3DFMT_A8R8G8B8,
              .SwapEffect = D3DSWAPEFFECT_DISCARD,
              .Windowed = TRUE,
              .EnableAutoDepthStencil = TRUE,
              .AutoDepthStencilFormat = D3DFMT_D24S8};
   }

   static void SetUpTestSuite()
   {
      if (device)
         return;
      HWND window = CreateWindowA("static", "d3d8_test", WS_POPUP | WS_VISIBLE, 0, 0, side, side,
                                  nullptr, nullptr, nullptr, nullptr);
      direct3d = exported<decltype(Direct3DCreate8)>("Direct3DCreate8")(D3D_SDK_VERSION);
      ASSERT_TRUE(direct3d);
      D3DPRESENT_PARAMETERS wanted = parameters(side);
      ASSERT_OK(direct3d->CreateDevice(
         0, D3DDEVTYPE_HAL, window, D3DCREATE_HARDWARE_VERTEXPROCESSING | D3DCREATE_MULTITHREADED,
         &wanted, &device));
   }

   void SetUp() override { reset(side); }

   static void reset(UINT size)
   {
      D3DPRESENT_PARAMETERS wanted = parameters(size);
      ASSERT_OK(device->Reset(&wanted));
      ASSERT_OK(device->Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, black, 1, 0));
      ASSERT_OK(device->SetVertexShader(Vertex::fvf));
      ASSERT_OK(device->BeginScene());
   }

   static void draw(const Quad &vertices)
   {
      ASSERT_OK(device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, vertices.data(), sizeof(Vertex)));
   }

   static Com<IDirect3DSurface8> image(UINT size, D3DFORMAT format = D3DFMT_A8R8G8B8)
   {
      Com<IDirect3DSurface8> surface;
      EXPECT_EQ(device->CreateImageSurface(size, size, format, &surface), D3D_OK);
      return surface;
   }

   /// Of a square surface.
   static Picture read(const Com<IDirect3DSurface8> &source)
   {
      D3DSURFACE_DESC desc{};
      source->GetDesc(&desc);
      const Com<IDirect3DSurface8> copy = image(desc.Width);
      EXPECT_EQ(device->CopyRects(source.Get(), nullptr, 0, copy.Get(), nullptr), D3D_OK);

      Picture picture{desc.Width};
      D3DLOCKED_RECT locked{};
      copy->LockRect(&locked, nullptr, D3DLOCK_READONLY);
      for (size_t y = 0; y < desc.Height; y++) {
         const auto *row = static_cast<D3DCOLOR *>(locked.pBits) + y * locked.Pitch / 4;
         picture.pixels.insert(picture.pixels.end(), row, row + desc.Width);
      }
      copy->UnlockRect();
      return picture;
   }

   /// Reads the render target, and clears it.
   static Picture take()
   {
      Com<IDirect3DSurface8> target;
      device->GetRenderTarget(&target);
      Picture picture = read(target);
      device->Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, black, 1, 0);
      return picture;
   }

   template <class Buffer, class Data>
   static void write(const Com<Buffer> &buffer, const Data &data)
   {
      BYTE *memory = nullptr;
      ASSERT_OK(buffer->Lock(0, sizeof data, &memory, 0));
      memcpy(memory, &data, sizeof data);
      ASSERT_OK(buffer->Unlock());
   }

   template <class Data>
   static void bind(UINT stream, const Data &vertices, DWORD usage = 0)
   {
      Com<IDirect3DVertexBuffer8> buffer;
      ASSERT_OK(device->CreateVertexBuffer(sizeof vertices, usage, 0, D3DPOOL_MANAGED, &buffer));
      write(buffer, vertices);
      ASSERT_OK(device->SetStreamSource(stream, buffer.Get(), sizeof vertices[0]));
   }

   template <class Data>
   static void bind_indices(const Data &indices, UINT base, DWORD usage = 0)
   {
      Com<IDirect3DIndexBuffer8> buffer;
      ASSERT_OK(device->CreateIndexBuffer(sizeof indices, usage, D3DFMT_INDEX16, D3DPOOL_MANAGED,
                                          &buffer));
      write(buffer, indices);
      ASSERT_OK(device->SetIndices(buffer.Get(), base));
   }

   static inline IDirect3D8 *direct3d;
   static inline IDirect3DDevice8 *device;
};
