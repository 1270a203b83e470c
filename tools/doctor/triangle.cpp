// SPDX-License-Identifier: MIT

// The Windows program of `d3dpipe doctor`. It draws a triangle with Direct3D 9, checks each pixel,
// presents it, and prints "drawn by" and the adapter. Otherwise it prints the step that failed.

#include <cstdio>
#include <cstdlib>

#include <d3d9.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

namespace {

constexpr int size = 64;
constexpr D3DCOLOR inside = 0x00ff00, outside = 0x0000ff;

void must(const char *step, HRESULT result)
{
   if (FAILED(result)) {
      std::printf("%s failed with 0x%08lx\n", step, result);
      std::exit(1);
   }
}

void draw(IDirect3DDevice9 &device)
{
   const struct {
      float x, y, z, rhw;
      D3DCOLOR colour;
   } corners[] = {{0, 0, 0, 1, inside}, {size, 0, 0, 1, inside}, {0, size, 0, 1, inside}};
   must("Clear", device.Clear(0, nullptr, D3DCLEAR_TARGET, outside, 1, 0));
   must("SetFVF", device.SetFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE));
   must("BeginScene", device.BeginScene());
   must("DrawPrimitiveUP", device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, corners, sizeof *corners));
   must("EndScene", device.EndScene());
}

int count_wrong_pixels(IDirect3DDevice9 &device)
{
   ComPtr<IDirect3DSurface9> target, copy;
   D3DLOCKED_RECT pixels;
   must("GetRenderTarget", device.GetRenderTarget(0, &target));
   must("CreateOffscreenPlainSurface",
        device.CreateOffscreenPlainSurface(size, size, D3DFMT_X8R8G8B8, D3DPOOL_SYSTEMMEM, &copy,
                                           nullptr));
   must("GetRenderTargetData", device.GetRenderTargetData(target.Get(), copy.Get()));
   must("LockRect", copy->LockRect(&pixels, nullptr, D3DLOCK_READONLY));
   int wrong = 0;
   for (ptrdiff_t y = 0; y < size; y++) {
      const D3DCOLOR *row = static_cast<const D3DCOLOR *>(pixels.pBits) + y * (pixels.Pitch / 4);
      for (int x = 0; x < size; x++)
         wrong += (row[x] & 0xffffff) != (x + y < size ? inside : outside);
   }
   must("UnlockRect", copy->UnlockRect());
   return wrong;
}

} // namespace

int main()
{
   HWND window = CreateWindowA("static", "d3dpipe", WS_POPUP | WS_VISIBLE, 0, 0, size, size,
                               nullptr, nullptr, nullptr, nullptr);
   must("CreateWindow", window ? S_OK : E_FAIL);
   ComPtr<IDirect3D9> direct3d;
   *direct3d.GetAddressOf() = Direct3DCreate9(D3D_SDK_VERSION);
   must("Direct3DCreate9", direct3d.Get() ? S_OK : E_FAIL);
   D3DADAPTER_IDENTIFIER9 adapter;
   must("GetAdapterIdentifier", direct3d->GetAdapterIdentifier(0, 0, &adapter));

   D3DPRESENT_PARAMETERS parameters{
      .BackBufferFormat = D3DFMT_X8R8G8B8, .SwapEffect = D3DSWAPEFFECT_DISCARD, .Windowed = TRUE};
   ComPtr<IDirect3DDevice9> device;
   must("CreateDevice",
        direct3d->CreateDevice(0, D3DDEVTYPE_HAL, window, D3DCREATE_HARDWARE_VERTEXPROCESSING,
                               &parameters, &device));
   draw(*device.Get());
   if (const int wrong = count_wrong_pixels(*device.Get())) {
      std::printf("%d pixels are wrong on %s\n", wrong, adapter.Description);
      return 1;
   }
   must("Present", device->Present(nullptr, nullptr, nullptr, nullptr));
   std::printf("drawn by %s\n", adapter.Description);
}
