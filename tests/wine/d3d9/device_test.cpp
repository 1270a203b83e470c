// SPDX-License-Identifier: MIT

// The device's life: references, resets, presentation and threads.

#include <thread>

#include "fixture.h"

namespace {

class Device : public Fixture {
protected:
   static D3DCOLOR on_screen(int x, int y)
   {
      HDC screen = GetDC(nullptr);
      const COLORREF color = GetPixel(screen, x, y);
      ReleaseDC(nullptr, screen);
      return D3DCOLOR_XRGB(GetRValue(color), GetGValue(color), GetBValue(color));
   }

   static void clear(D3DCOLOR color) { device->Clear(0, nullptr, D3DCLEAR_TARGET, color, 0, 0); }
};

TEST_F(Device, TheAdapterIsOurs)
{
   D3DADAPTER_IDENTIFIER9 identifier{};
   ASSERT_OK(direct3d->GetAdapterIdentifier(0, 0, &identifier));
   EXPECT_TRUE(std::string(identifier.Description).starts_with("d3dpipe on "));
   EXPECT_INVALID(direct3d->GetAdapterIdentifier(direct3d->GetAdapterCount(), 0, &identifier));
}

TEST_F(Device, ChildrenHoldItAndBindingsAreNotCounted)
{
   const ULONG before = references(device);
   {
      const auto managed = texture(8, 0, 0, D3DPOOL_MANAGED);
      device->SetTexture(0, managed.Get());
      EXPECT_EQ(references(managed.Get()), 1u);
      const auto surface = level(managed, 1);
      EXPECT_EQ(references(managed.Get()), 2u);
      EXPECT_EQ(references(device), before + 1);
   }
   EXPECT_EQ(references(device), before);
}

TEST_F(Device, ResetResizesAndRestoresTheDefaults)
{
   const auto managed = texture(1, 1, 0, D3DPOOL_MANAGED);
   device->SetTexture(0, managed.Get());
   device->SetRenderState(D3DRS_COLORWRITEENABLE, 0);
   device->LightEnable(3, TRUE);
   D3DPRESENT_PARAMETERS larger = parameters(100, 80);
   ASSERT_OK(device->Reset(&larger));

   D3DLIGHT9 light{};
   EXPECT_INVALID(device->GetLight(3, &light));
   device->Clear(0, nullptr, D3DCLEAR_ZBUFFER, 0, 1, 0);
   device->SetFVF(Vertex::fvf);
   draw(quad({0, 0, 100, 80}, green));
   EXPECT_EQ(read().pixels, std::vector(size_t{100} * 80, green));
}

TEST_F(Device, ResetWaitsForTheDefaultPoolToBeReleased)
{
   D3DPRESENT_PARAMETERS wanted = parameters();
   auto buffer = vertex_buffer(64);
   EXPECT_INVALID(device->Reset(&wanted));
   EXPECT_EQ(device->TestCooperativeLevel(), D3DERR_DEVICENOTRESET);
   EXPECT_EQ(device->Present(nullptr, nullptr, nullptr, nullptr), D3DERR_DEVICELOST);
   buffer = nullptr;
   EXPECT_EQ(device->Reset(&wanted), D3D_OK);
   EXPECT_EQ(device->TestCooperativeLevel(), D3D_OK);
}

TEST_F(Device, AResetWithBadParametersCanBeRepeated)
{
   D3DPRESENT_PARAMETERS huge = parameters(~0u, ~0u), colorful = parameters();
   colorful.AutoDepthStencilFormat = D3DFMT_A8R8G8B8;
   EXPECT_INVALID(device->Reset(&huge));
   EXPECT_INVALID(device->Reset(&colorful));
   SetUp();
   draw(quad(everything, green));
   EXPECT_EQ(read().in_cell(0), green);
}

TEST_F(Device, PresentStretchesTheSourceOverTheWindow)
{
   draw(quad(cell(9), green));
   device->EndScene();
   ASSERT_OK(device->Present(nullptr, nullptr, nullptr, nullptr));
   EXPECT_EQ(on_screen(8, 8), green);
   EXPECT_EQ(on_screen(7, 8), black);

   const RECT source = cell(9);
   ASSERT_OK(device->Present(&source, nullptr, nullptr, nullptr));
   EXPECT_EQ(on_screen(60, 60), green);
}

TEST_F(Device, AMultisampledBackBufferIsResolvedForTheWindow)
{
   D3DPRESENT_PARAMETERS wanted = parameters();
   wanted.MultiSampleType = D3DMULTISAMPLE_4_SAMPLES;
   if (FAILED(direct3d->CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, wanted.BackBufferFormat, TRUE,
                                                   wanted.MultiSampleType, nullptr)))
      GTEST_SKIP() << "the driver has no 4x multisampling";
   ASSERT_OK(device->Reset(&wanted));
   clear(blue);
   ASSERT_OK(device->Present(nullptr, nullptr, nullptr, nullptr));
   EXPECT_EQ(on_screen(8, 8), blue);
}

TEST_F(Device, FlippingRotatesTheBuffers)
{
   D3DPRESENT_PARAMETERS wanted = parameters();
   wanted.SwapEffect = D3DSWAPEFFECT_FLIP;
   wanted.BackBufferCount = 2;
   ASSERT_OK(device->Reset(&wanted));
   for (const D3DCOLOR color : {red, green, blue}) {
      clear(color);
      ASSERT_OK(device->Present(nullptr, nullptr, nullptr, nullptr));
      EXPECT_EQ(on_screen(8, 8), color);
   }
   // Two back buffers and the front one have each had a turn.
   EXPECT_EQ(read().in_cell(0), red);
}

TEST_F(Device, AnAdditionalSwapChainHasItsOwnWindow)
{
   D3DPRESENT_PARAMETERS wanted = parameters(0, 0);
   wanted.hDeviceWindow = CreateWindowA("static", "", WS_POPUP | WS_VISIBLE, 100, 0, 30, 20,
                                        nullptr, nullptr, nullptr, nullptr);
   Com<IDirect3DSwapChain9> chain;
   Com<IDirect3DSurface9> buffer;
   ASSERT_OK(device->CreateAdditionalSwapChain(&wanted, &chain));
   EXPECT_EQ(wanted.BackBufferWidth, 30u);
   ASSERT_OK(chain->GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO, &buffer));
   device->SetRenderTarget(0, buffer.Get());
   clear(green);
   ASSERT_OK(chain->Present(nullptr, nullptr, nullptr, nullptr, 0));
   EXPECT_EQ(on_screen(110, 10), green);

   DestroyWindow(wanted.hDeviceWindow);
   EXPECT_EQ(chain->Present(nullptr, nullptr, nullptr, nullptr, 0), D3D_OK);
}

TEST_F(Device, FullScreenIsLostWithTheFocusUntilAReset)
{
   D3DDISPLAYMODE mode{};
   ASSERT_OK(direct3d->GetAdapterDisplayMode(0, &mode));
   D3DPRESENT_PARAMETERS wanted = parameters(mode.Width, mode.Height);
   wanted.Windowed = FALSE;
   ASSERT_OK(device->Reset(&wanted));
   clear(green);
   ASSERT_OK(device->Present(nullptr, nullptr, nullptr, nullptr));
   EXPECT_EQ(on_screen(int(mode.Width) - 1, int(mode.Height) - 1), green);

   SetForegroundWindow(GetDesktopWindow());
   EXPECT_EQ(device->TestCooperativeLevel(), D3DERR_DEVICELOST);
   EXPECT_EQ(device->Reset(&wanted), D3DERR_DEVICELOST);
   ShowWindow(window, SW_RESTORE);
   SetForegroundWindow(window);
   EXPECT_EQ(device->TestCooperativeLevel(), D3DERR_DEVICENOTRESET);
   EXPECT_EQ(device->Reset(&wanted), D3D_OK);

   wanted.BackBufferWidth = 33;
   EXPECT_INVALID(device->Reset(&wanted));
   SetUp();
   MoveWindow(window, 0, 0, side, side, FALSE);
}

TEST_F(Device, ThreadsMayShareAMultithreadedDevice)
{
   std::vector<std::thread> threads;
   threads.reserve(4);
   for (int row = 0; row < 4; row++) {
      threads.emplace_back([row] {
         for (int i = 0; i < 400; i++) {
            paint(level(texture(4, 1, D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT)), red);
            draw(quad(cell(16 * row + i % 16), green));
         }
      });
   }
   for (std::thread &thread : threads)
      thread.join();
   EXPECT_EQ(read().pixels, std::vector(size_t{side} * side, green));
}

TEST_F(Device, ObjectsOfAnotherDeviceAreRefused)
{
   IDirect3DDevice9 *other = nullptr;
   D3DPRESENT_PARAMETERS wanted = parameters();
   ASSERT_OK(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, window, D3DCREATE_HARDWARE_VERTEXPROCESSING,
                                    &wanted, &other));
   EXPECT_INVALID(other->SetRenderTarget(0, render_target().Get()));
   EXPECT_INVALID(other->SetTexture(0, texture(1, 1, 0, D3DPOOL_MANAGED).Get()));
   EXPECT_EQ(other->Release(), 0u);
}

} // namespace
