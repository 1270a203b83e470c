// SPDX-License-Identifier: MIT

// Fills, draws and reads back more than a 32-bit program has room for. test_32_bit.py runs it:
//
//    address_space textures COUNT SIDE     managed ones
//    address_space copies COUNT SIDE       in system memory, drawn through UpdateTexture
//    address_space buffers COUNT BYTES     dynamic vertex buffers
//
// It prints its address space and the most of it that the resources took, in MiB. A wrong pixel or
// a failed call ends it with a message.

#include <algorithm>
#include <array>
#include <cstdio>
#include <stdexcept>
#include <string>
#include <vector>

#include <d3d9.h>
#include <wrl/client.h>

namespace {

template <class T>
using Com = Microsoft::WRL::ComPtr<T>;

/// Resource n draws the target's pixel n.
constexpr UINT target_side = 128;

struct Vertex {
   float x, y, z, rhw;
   D3DCOLOR color;
   float u, v;

   static constexpr DWORD fvf = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1;
};

Com<IDirect3DDevice9> device;
uint64_t used_at_start, most_used;

void require(bool good, int line = __builtin_LINE())
{
   if (!good)
      throw std::runtime_error("address_space.cpp:" + std::to_string(line) + " failed");
}

void check(HRESULT result, int line = __builtin_LINE())
{
   require(SUCCEEDED(result), line);
}

uintptr_t last_address()
{
   SYSTEM_INFO system;
   GetSystemInfo(&system);
   return reinterpret_cast<uintptr_t>(system.lpMaximumApplicationAddress);
}

void note_use()
{
   uint64_t used = 0;
   MEMORY_BASIC_INFORMATION range;
   for (uintptr_t at = 0;
        at < last_address() && VirtualQuery(reinterpret_cast<void *>(at), &range, sizeof range);
        at += range.RegionSize)
      used += range.State == MEM_FREE ? 0 : range.RegionSize;
   most_used = std::max(most_used, used);
}

D3DCOLOR color_of(UINT number, UINT row)
{
   return 0xff000000 | (number + 1) << 10 | row % 1024;
}

Vertex point(UINT number, D3DCOLOR color, float v = 0)
{
   return {float(number % target_side), float(UINT{number / target_side}), 0, 1, color, 0.5f, v};
}

void create_device()
{
   D3DPRESENT_PARAMETERS parameters{
      .BackBufferWidth = target_side,
      .BackBufferHeight = target_side,
      .BackBufferFormat = D3DFMT_A8R8G8B8,
      .SwapEffect = D3DSWAPEFFECT_COPY,
      .hDeviceWindow =
         CreateWindowA("static", "", 0, 0, 0, 9, 9, nullptr, nullptr, nullptr, nullptr),
      .Windowed = TRUE,
      .Flags = D3DPRESENTFLAG_LOCKABLE_BACKBUFFER};
   Com<IDirect3D9> direct3d;
   direct3d.Attach(Direct3DCreate9(D3D_SDK_VERSION));
   check(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, nullptr, D3DCREATE_HARDWARE_VERTEXPROCESSING,
                                &parameters, &device));
   check(device->SetFVF(Vertex::fvf));
   check(device->BeginScene());
}

void check_target(UINT count, UINT rows)
{
   Com<IDirect3DSurface9> target;
   D3DLOCKED_RECT locked;
   check(device->GetRenderTarget(0, &target));
   check(target->LockRect(&locked, nullptr, D3DLOCK_READONLY));
   require(locked.Pitch == target_side * sizeof(D3DCOLOR));
   for (UINT i = 0; i < count; i++)
      require(static_cast<D3DCOLOR *>(locked.pBits)[i] == color_of(i, i % rows));
   check(target->UnlockRect());
}

D3DCOLOR *lock(const Com<IDirect3DTexture9> &texture, DWORD flags)
{
   D3DLOCKED_RECT locked;
   check(texture->LockRect(0, &locked, nullptr, flags));
   return static_cast<D3DCOLOR *>(locked.pBits);
}

void use_textures(UINT count, UINT side, D3DPOOL pool)
{
   const auto create = [&](D3DPOOL where) {
      Com<IDirect3DTexture9> texture;
      check(device->CreateTexture(side, side, 1, 0, D3DFMT_A8R8G8B8, where, &texture, nullptr));
      return texture;
   };
   const auto fill = [&](D3DCOLOR *pixels, UINT number) {
      for (size_t row = 0; row < side; row++) {
         pixels[row * side] = color_of(number, row);
         for (size_t done = 1; done < side; done *= 2)
            std::copy_n(pixels + row * side, done, pixels + row * side + done);
      }
   };

   // The first stays locked while all the others come.
   std::vector<Com<IDirect3DTexture9>> textures{create(pool)};
   D3DCOLOR *first = lock(textures[0], 0);
   for (UINT i = 1; i < count; i++) {
      fill(lock(textures.emplace_back(create(pool)), 0), i);
      check(textures[i]->UnlockRect(0));
   }
   fill(first, 0);
   check(textures[0]->UnlockRect(0));
   note_use();

   const Com<IDirect3DTexture9> copy = create(D3DPOOL_DEFAULT);
   for (UINT i = 0; i < count; i++) {
      if (pool == D3DPOOL_SYSTEMMEM)
         check(device->UpdateTexture(textures[i].Get(), copy.Get()));
      const Vertex vertex = point(i, 0xffffffff, (float(i % side) + 0.5f) / float(side));
      check(device->SetTexture(0, (pool == D3DPOOL_SYSTEMMEM ? copy : textures[i]).Get()));
      check(device->DrawPrimitiveUP(D3DPT_POINTLIST, 1, &vertex, sizeof vertex));
   }
   check_target(count, side);
   note_use();

   for (UINT i = 0; i < count; i++) {
      const D3DCOLOR *row = lock(textures[i], D3DLOCK_READONLY);
      for (UINT y = 0; y < side; y++, row += side)
         require(row[0] == color_of(i, y) && !memcmp(row, row + 1, (side - 1) * sizeof *row));
      check(textures[i]->UnlockRect(0));
   }
   note_use();
}

void use_buffers(UINT count, UINT bytes)
{
   const UINT vertices = bytes / sizeof(Vertex);
   std::vector<Com<IDirect3DVertexBuffer9>> buffers(count);
   for (UINT i = 0; i < count; i++) {
      void *data = nullptr;
      check(device->CreateVertexBuffer(bytes, D3DUSAGE_DYNAMIC | D3DUSAGE_WRITEONLY, 0,
                                       D3DPOOL_DEFAULT, &buffers[i], nullptr));
      check(buffers[i]->Lock(0, 0, &data, D3DLOCK_DISCARD));
      std::fill_n(static_cast<Vertex *>(data), vertices, point(i, color_of(i, 0)));
      check(buffers[i]->Unlock());
   }
   note_use();

   for (UINT i = 0; i < count; i++) {
      check(device->SetStreamSource(0, buffers[i].Get(), 0, sizeof(Vertex)));
      check(device->DrawPrimitive(D3DPT_POINTLIST, vertices - 1 - i % vertices, 1));
   }
   check_target(count, 1);
   note_use();
}

} // namespace

int main(int count, char **arguments)
try {
   require(count == 4);
   const std::string kind = arguments[1];
   const UINT number = std::stoul(arguments[2]), size = std::stoul(arguments[3]);
   create_device();
   note_use();
   used_at_start = most_used;
   if (kind == "buffers")
      use_buffers(number, size);
   else
      use_textures(number, size, kind == "copies" ? D3DPOOL_SYSTEMMEM : D3DPOOL_MANAGED);
   device.Reset();
   std::printf("%u %u\n", UINT(last_address() >> 20) + 1, UINT((most_used - used_at_start) >> 20));
} catch (const std::exception &error) {
   std::fprintf(stderr, "%s\n", error.what());
   return 1;
}
