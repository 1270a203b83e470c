// SPDX-License-Identifier: MIT

// The tests share one device, which is reset before each. They use nothing but the API.

#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <string>
#include <vector>

#include <d3d9.h>
#include <gtest/gtest.h>
#include <wrl/client.h>

template <class T>
using Com = Microsoft::WRL::ComPtr<T>;

#define ASSERT_OK(call) ASSERT_EQ(call, D3D_OK)
#define EXPECT_INVALID(call) EXPECT_EQ(call, D3DERR_INVALIDCALL)

constexpr D3DCOLOR black = 0xff000000, red = 0xffff0000, green = 0xff00ff00, blue = 0xff0000ff,
                   white = 0xffffffff;
constexpr UINT side = 64;

struct Vertex {
   float x, y, z, rhw;
   D3DCOLOR color;
   float u, v, w;

   static constexpr DWORD fvf =
      D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0);
};
using Quad = std::array<Vertex, 4>;

/// A strip over exactly the pixels of `area`, with the whole texture on it.
Quad quad(const RECT &area, D3DCOLOR color, float z = 0);
constexpr RECT everything{0, 0, side, side};
/// The target is 8 by 8 cells.
RECT cell(int number);

struct Picture {
   UINT width = 0;
   std::vector<D3DCOLOR> pixels;

   D3DCOLOR at(UINT x, UINT y) const { return pixels.at(y * width + x); }
   D3DCOLOR in_cell(int number) const { return at(cell(number).left + 4, cell(number).top + 4); }
};

class Fixture : public testing::Test {
protected:
   static void SetUpTestSuite();
   void SetUp() override;

   static D3DPRESENT_PARAMETERS parameters(UINT width = side, UINT height = side);
   static void draw(const Quad &vertices);
   /// Null means the bound render target.
   static Picture read(IDirect3DSurface9 *surface = nullptr);

   static Com<IDirect3DVertexBuffer9> vertex_buffer(UINT size, DWORD usage = 0,
                                                    D3DPOOL pool = D3DPOOL_DEFAULT);
   static Com<IDirect3DTexture9> texture(UINT size, UINT levels, DWORD usage, D3DPOOL pool);
   static Com<IDirect3DSurface9> level(const Com<IDirect3DTexture9> &texture, UINT number = 0);
   static Com<IDirect3DSurface9> render_target(UINT size = side);
   /// Through a lock.
   static void paint(const Com<IDirect3DSurface9> &surface, D3DCOLOR color,
                     const RECT *area = nullptr, DWORD flags = 0);

   template <class Buffer, class Data>
   static void write(const Com<Buffer> &buffer, UINT offset, const Data &data, DWORD flags = 0)
   {
      void *memory = nullptr;
      ASSERT_OK(buffer->Lock(offset, sizeof data, &memory, flags));
      memcpy(memory, &data, sizeof data);
      ASSERT_OK(buffer->Unlock());
   }

   static inline HWND window;
   static inline IDirect3D9 *direct3d;
   static inline IDirect3DDevice9 *device;
};

template <class Object>
ULONG references(Object *object)
{
   object->AddRef();
   return object->Release();
}
