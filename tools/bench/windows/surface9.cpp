// SPDX-License-Identifier: MIT

#include "bench/windows/surface9.h"

#include "shader/sm3/assembler.h"

namespace d3dpipe::bench {

Surface9::Surface9(bool visible)
{
   IDirect3D9 *direct3d =
      load_function<decltype(Direct3DCreate9)>("d3d9.dll", "Direct3DCreate9")(D3D_SDK_VERSION);
   D3DADAPTER_IDENTIFIER9 identifier{};
   check(direct3d ? direct3d->GetAdapterIdentifier(0, 0, &identifier) : E_FAIL);
   adapter_ = identifier.Description;

   D3DPRESENT_PARAMETERS parameters{.BackBufferFormat = D3DFMT_X8R8G8B8,
                                    .SwapEffect = D3DSWAPEFFECT_DISCARD,
                                    .Windowed = TRUE,
                                    .EnableAutoDepthStencil = TRUE,
                                    .AutoDepthStencilFormat = D3DFMT_D24S8,
                                    .PresentationInterval = D3DPRESENT_INTERVAL_IMMEDIATE};
   check(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, create_window(visible),
                                D3DCREATE_HARDWARE_VERTEXPROCESSING, &parameters, &device_));
   check(device_->CreateOffscreenPlainSurface(width, height, D3DFMT_X8R8G8B8, D3DPOOL_SYSTEMMEM,
                                              &copy_, nullptr));
   check(device_->GetRenderTarget(0, &target_));
   device_->SetRenderState(D3DRS_LIGHTING, FALSE);
   device_->SetFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_TEX1);
}

void Surface9::render(const std::function<void()> &draw)
{
   device_->Clear(0, nullptr, cleared_, 0, 1, 0);
   device_->BeginScene();
   draw();
   device_->EndScene();
}

void Surface9::read(std::span<uint32_t> pixels)
{
   D3DLOCKED_RECT locked{};
   check(device_->GetRenderTargetData(target_, copy_));
   check(copy_->LockRect(&locked, nullptr, D3DLOCK_READONLY));
   for (size_t y = 0; y < height; y++)
      std::memcpy(&pixels[y * width], static_cast<char *>(locked.pBits) + y * locked.Pitch,
                  width * sizeof(uint32_t));
   copy_->UnlockRect();
}

void Surface9::drop_depth_buffer()
{
   check(device_->SetDepthStencilSurface(nullptr));
   cleared_ = D3DCLEAR_TARGET;
}

void Surface9::present()
{
   check(device_->Present(nullptr, nullptr, nullptr, nullptr));
}

IDirect3DVertexBuffer9 &Surface9::use_vertices(std::span<const Vertex> vertices, DWORD usage) const
{
   IDirect3DVertexBuffer9 *buffer = nullptr;
   check(device_->CreateVertexBuffer(vertices.size_bytes(), usage | D3DUSAGE_WRITEONLY, 0,
                                     D3DPOOL_DEFAULT, &buffer, nullptr));
   write_locked(*buffer, 0, vertices.data(), vertices.size_bytes(), 0);
   check(device_->SetStreamSource(0, buffer, 0, sizeof(Vertex)));
   return *buffer;
}

IDirect3DVertexBuffer9 &Surface9::use_quads(std::span<const Quad> quads, DWORD usage) const
{
   return use_vertices({quads[0].data(), 4 * quads.size()}, usage);
}

void Surface9::use_indices(std::span<const uint16_t> indices) const
{
   IDirect3DIndexBuffer9 *buffer = nullptr;
   check(device_->CreateIndexBuffer(indices.size_bytes(), D3DUSAGE_WRITEONLY, D3DFMT_INDEX16,
                                    D3DPOOL_DEFAULT, &buffer, nullptr));
   write_locked(*buffer, 0, indices.data(), indices.size_bytes(), 0);
   check(device_->SetIndices(buffer));
}

IDirect3DTexture9 &Surface9::use_texture(uint32_t size, uint32_t seed, uint32_t alpha) const
{
   IDirect3DTexture9 *texture = nullptr;
   D3DLOCKED_RECT locked{};
   check(device_->CreateTexture(size, size, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, &texture,
                                nullptr));
   check(texture->LockRect(0, &locked, nullptr, 0));
   for (size_t y = 0; y < size; y++) {
      auto *row =
         reinterpret_cast<uint32_t *>(static_cast<char *>(locked.pBits) + y * locked.Pitch);
      // Four blocks of colour.
      for (size_t x = 0; x < size; x++)
         row[x] = (color_of(size_t{4} * seed + 2 * (2 * y / size) + 2 * x / size) & 0xffffff) |
                  alpha << 24;
   }
   texture->UnlockRect(0);
   check(device_->SetTexture(0, texture));
   return *texture;
}

void Surface9::use_vertex_shader(const std::string &assembly) const
{
   IDirect3DVertexShader9 *shader = nullptr;
   check(device_->CreateVertexShader(reinterpret_cast<DWORD *>(sm3::assemble(assembly).data()),
                                     &shader));
   check(device_->SetVertexShader(shader));
}

void Surface9::use_pixel_shader(const std::string &assembly) const
{
   IDirect3DPixelShader9 *shader = nullptr;
   check(device_->CreatePixelShader(reinterpret_cast<DWORD *>(sm3::assemble(assembly).data()),
                                    &shader));
   check(device_->SetPixelShader(shader));
}

} // namespace d3dpipe::bench
