// SPDX-License-Identifier: MIT

// The tests share one device, which is reset before each. They use nothing but the API.

#pragma once

#include <d3d9.h>

#include "../scene.h"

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
