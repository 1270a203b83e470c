// SPDX-License-Identifier: MIT

#include "fixture.h"

D3DPRESENT_PARAMETERS Fixture::parameters(UINT width, UINT height)
{
   return {.BackBufferWidth = width,
           .BackBufferHeight = height,
           .BackBufferFormat = D3DFMT_A8R8G8B8,
           .SwapEffect = D3DSWAPEFFECT_DISCARD,
           .Windowed = TRUE,
           .EnableAutoDepthStencil = TRUE,
           .AutoDepthStencilFormat = D3DFMT_D24S8,
           .PresentationInterval = D3DPRESENT_INTERVAL_IMMEDIATE};
}

void Fixture::SetUpTestSuite()
{
   if (device)
      return;
   window = CreateWindowA("static", "d3d9_test", WS_POPUP | WS_VISIBLE, 0, 0, side, side, nullptr,
                          nullptr, nullptr, nullptr);
   direct3d = Direct3DCreate9(D3D_SDK_VERSION);
   ASSERT_TRUE(direct3d);
   D3DPRESENT_PARAMETERS wanted = parameters();
   ASSERT_OK(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, window,
                                    D3DCREATE_HARDWARE_VERTEXPROCESSING | D3DCREATE_MULTITHREADED,
                                    &wanted, &device));
}

void Fixture::SetUp()
{
   D3DPRESENT_PARAMETERS wanted = parameters();
   ASSERT_OK(device->Reset(&wanted));
   ASSERT_OK(device->Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, black, 1, 0));
   ASSERT_OK(device->SetFVF(Vertex::fvf));
   ASSERT_OK(device->BeginScene());
}

void Fixture::draw(const Quad &vertices)
{
   ASSERT_OK(device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, vertices.data(), sizeof(Vertex)));
}

Picture Fixture::read(IDirect3DSurface9 *surface)
{
   Com<IDirect3DSurface9> source = surface, copy;
   if (!source)
      device->GetRenderTarget(0, &source);
   D3DSURFACE_DESC desc{};
   source->GetDesc(&desc);
   device->CreateOffscreenPlainSurface(desc.Width, desc.Height, desc.Format, D3DPOOL_SYSTEMMEM,
                                       &copy, nullptr);
   EXPECT_EQ(device->GetRenderTargetData(source.Get(), copy.Get()), D3D_OK);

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

Com<IDirect3DVertexBuffer9> Fixture::vertex_buffer(UINT size, DWORD usage, D3DPOOL pool)
{
   Com<IDirect3DVertexBuffer9> buffer;
   EXPECT_EQ(device->CreateVertexBuffer(size, usage, 0, pool, &buffer, nullptr), D3D_OK);
   EXPECT_EQ(device->SetStreamSource(0, buffer.Get(), 0, sizeof(Vertex)), D3D_OK);
   return buffer;
}

Com<IDirect3DTexture9> Fixture::texture(UINT size, UINT levels, DWORD usage, D3DPOOL pool)
{
   Com<IDirect3DTexture9> made;
   EXPECT_EQ(
      device->CreateTexture(size, size, levels, usage, D3DFMT_A8R8G8B8, pool, &made, nullptr),
      D3D_OK);
   return made;
}

Com<IDirect3DSurface9> Fixture::level(const Com<IDirect3DTexture9> &texture, UINT number)
{
   Com<IDirect3DSurface9> surface;
   EXPECT_EQ(texture->GetSurfaceLevel(number, &surface), D3D_OK);
   return surface;
}

Com<IDirect3DSurface9> Fixture::render_target(UINT size)
{
   Com<IDirect3DSurface9> surface;
   EXPECT_EQ(device->CreateRenderTarget(size, size, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, TRUE,
                                        &surface, nullptr),
             D3D_OK);
   return surface;
}

void Fixture::paint(const Com<IDirect3DSurface9> &surface, D3DCOLOR color, const RECT *area,
                    DWORD flags)
{
   D3DSURFACE_DESC desc{};
   surface->GetDesc(&desc);
   const size_t width = area ? area->right - area->left : desc.Width;
   const size_t height = area ? area->bottom - area->top : desc.Height;

   D3DLOCKED_RECT locked{};
   ASSERT_OK(surface->LockRect(&locked, area, flags));
   for (size_t y = 0; y < height; y++)
      std::fill_n(static_cast<D3DCOLOR *>(locked.pBits) + y * locked.Pitch / 4, width, color);
   ASSERT_OK(surface->UnlockRect());
}
