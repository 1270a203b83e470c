// SPDX-License-Identifier: MIT

#include "fixture.h"

#include <psapi.h>

namespace {

class Lifetime : public Fixture {
protected:
   /// Of the Windows side.
   static int64_t heap_bytes()
   {
      std::array<HANDLE, 32> heaps{};
      GetProcessHeaps(heaps.size(), heaps.data());
      int64_t bytes = 0;
      for (HANDLE heap : heaps) {
         for (PROCESS_HEAP_ENTRY entry{}; heap && HeapWalk(heap, &entry);)
            bytes += entry.wFlags & PROCESS_HEAP_ENTRY_BUSY ? entry.cbData : 0;
      }
      return bytes;
   }

   /// Of the whole process, with the driver.
   static int64_t resident_bytes()
   {
      PROCESS_MEMORY_COUNTERS counters{};
      K32GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
      return int64_t(counters.WorkingSetSize);
   }

   static void cycle(D3DCOLOR color)
   {
      D3DPRESENT_PARAMETERS present = parameters();
      ASSERT_OK(device->Reset(&present));
      const auto image = texture(128, 1, 0, D3DPOOL_MANAGED);
      const auto target = render_target();
      const auto buffer = vertex_buffer(1 << 16, D3DUSAGE_DYNAMIC);
      paint(level(image), color);
      write(buffer, 0, quad(everything, white));
      Com<IDirect3DStateBlock9> block;
      ASSERT_OK(device->CreateStateBlock(D3DSBT_ALL, &block));

      ASSERT_OK(device->SetRenderTarget(0, target.Get()));
      ASSERT_OK(device->SetDepthStencilSurface(nullptr));
      ASSERT_OK(device->SetTexture(0, image.Get()));
      ASSERT_OK(device->SetFVF(Vertex::fvf));
      ASSERT_OK(device->SetStreamSource(0, buffer.Get(), 0, sizeof(Vertex)));
      ASSERT_OK(device->BeginScene());
      ASSERT_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
      ASSERT_OK(device->EndScene());
      ASSERT_EQ(read().at(9, 9), color);
   }
};

TEST_F(Lifetime, ThousandCyclesOfCreatingDrawingAndResettingLeakNothing)
{
   constexpr int cycles = 1000;
   for (int i = 0; i < 100; i++)
      ASSERT_NO_FATAL_FAILURE(cycle(black + i));
   const int64_t heap = heap_bytes(), resident = resident_bytes();
   ASSERT_GT(heap, 0);
   ASSERT_GT(resident, 0);
   for (int i = 0; i < cycles; i++)
      ASSERT_NO_FATAL_FAILURE(cycle(red + i));
   EXPECT_LT(heap_bytes() - heap, 8 * cycles);
   // The smallest of the resources has 16 KiB.
   EXPECT_LT(resident_bytes() - resident, 8192 * cycles);
}

TEST_F(Lifetime, TooLargeATextureIsOutOfMemoryAndTheDeviceWorks)
{
   Com<IDirect3DTexture9> huge;
   const HRESULT result = device->CreateTexture(16384, 8000, 1, 0, D3DFMT_A32B32G32R32F,
                                                D3DPOOL_DEFAULT, &huge, nullptr);
   EXPECT_TRUE(result == D3DERR_OUTOFVIDEOMEMORY || result == E_OUTOFMEMORY) << result;
   EXPECT_FALSE(huge);
   cycle(green);
}

} // namespace
