// SPDX-License-Identifier: MIT

// Makes windows and presents to them, as standard input says, for test_present.py. It answers each
// line with the place on the screen of the named window's client area.
//
//    window NAME PARENT X Y W H   PARENT is a window's name, or `frame` or `popup` for none
//    move NAME X Y W H
//    destroy NAME
//    paint NAME                   has GDI draw the window and its children again
//    chain NAME 9|10 W H INTERVAL WINDOWED
//    gamma NAME                   inverts red
//    show NAME BLUE COUNT [SOURCE DEST]
//    front NAME                   answers with GetFrontBufferData's first pixel of the window
//
// A frame's pixel is red 3 * x, green 4 * y and blue BLUE. GDI paints every window yellow.

#include <iostream>
#include <map>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include <d3d10.h>
#include <d3d9.h>
#include <wrl/client.h>

namespace {

template <class T>
using Com = Microsoft::WRL::ComPtr<T>;

void check(HRESULT result, int line = __builtin_LINE())
{
   if (FAILED(result))
      throw std::runtime_error("line " + std::to_string(line) + ": " + std::to_string(result));
}

struct Chain {
   UINT width, height, interval;
   Com<IDirect3DDevice9> device9;
   Com<ID3D10Device> device10;
   Com<IDXGISwapChain> dxgi;

   void create9(HWND window, bool windowed)
   {
      D3DPRESENT_PARAMETERS parameters{.BackBufferWidth = width,
                                       .BackBufferHeight = height,
                                       .BackBufferFormat = D3DFMT_X8R8G8B8,
                                       .SwapEffect = D3DSWAPEFFECT_COPY,
                                       .hDeviceWindow = window,
                                       .Windowed = windowed,
                                       .Flags = D3DPRESENTFLAG_LOCKABLE_BACKBUFFER,
                                       .PresentationInterval =
                                          interval ? UINT{1} << (interval - 1)
                                                   : UINT{D3DPRESENT_INTERVAL_IMMEDIATE}};
      if (device9)
         return check(device9->Reset(&parameters));
      Com<IDirect3D9> direct3d;
      direct3d.Attach(Direct3DCreate9(D3D_SDK_VERSION));
      check(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, window, D3DCREATE_HARDWARE_VERTEXPROCESSING,
                                   &parameters, &device9));
   }

   void create10(HWND window)
   {
      if (dxgi)
         return check(dxgi->ResizeBuffers(1, width, height, DXGI_FORMAT_UNKNOWN, 0));
      DXGI_SWAP_CHAIN_DESC desc{.BufferDesc = {width, height, {}, DXGI_FORMAT_R8G8B8A8_UNORM},
                                .SampleDesc = {1, 0},
                                .BufferUsage = DXGI_USAGE_RENDER_TARGET_OUTPUT,
                                .BufferCount = 1,
                                .OutputWindow = window,
                                .Windowed = TRUE};
      check(D3D10CreateDeviceAndSwapChain(nullptr, D3D10_DRIVER_TYPE_HARDWARE, nullptr, 0,
                                          D3D10_SDK_VERSION, &desc, &dxgi, &device10));
   }

   void draw(BYTE blue)
   {
      std::vector<DWORD> pixels;
      for (UINT at = 0; at < width * height; at++) {
         const BYTE red = at % width * 3, green = at / width * 4;
         pixels.push_back(dxgi ? RGB(red, green, blue) : D3DCOLOR_XRGB(red, green, blue));
      }
      if (dxgi) {
         Com<ID3D10Texture2D> buffer;
         check(dxgi->GetBuffer(0, IID_PPV_ARGS(&buffer)));
         return device10->UpdateSubresource(buffer.Get(), 0, nullptr, pixels.data(), width * 4, 0);
      }
      Com<IDirect3DSurface9> buffer;
      check(device9->GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO, &buffer));
      D3DLOCKED_RECT locked;
      check(buffer->LockRect(&locked, nullptr, 0));
      for (size_t y = 0; y < height; y++)
         memcpy(static_cast<BYTE *>(locked.pBits) + y * locked.Pitch, &pixels[y * width],
                width * sizeof(DWORD));
      check(buffer->UnlockRect());
   }

   D3DCOLOR front_pixel(POINT at)
   {
      Com<IDirect3DSurface9> screen;
      check(device9->CreateOffscreenPlainSurface(GetSystemMetrics(SM_CXSCREEN),
                                                 GetSystemMetrics(SM_CYSCREEN), D3DFMT_A8R8G8B8,
                                                 D3DPOOL_SYSTEMMEM, &screen, nullptr));
      check(device9->GetFrontBufferData(0, screen.Get()));
      D3DLOCKED_RECT locked;
      check(screen->LockRect(&locked, nullptr, D3DLOCK_READONLY));
      return static_cast<D3DCOLOR *>(locked.pBits)[at.y * locked.Pitch / 4 + at.x];
   }
};

std::map<std::string, HWND> windows;
Chain chain;

std::istream &operator>>(std::istream &in, RECT &rect)
{
   return in >> rect.left >> rect.top >> rect.right >> rect.bottom;
}

HWND create_window(std::istream &in)
{
   std::string parent;
   RECT at{};
   in >> parent >> at;
   const DWORD style = parent == "frame"   ? WS_OVERLAPPEDWINDOW
                       : parent == "popup" ? WS_POPUP
                                           : WS_CHILD;
   HWND window =
      CreateWindowA("puppet", "puppet", style | WS_CLIPCHILDREN | WS_CLIPSIBLINGS, at.left, at.top,
                    at.right, at.bottom, windows[parent], nullptr, nullptr, nullptr);
   SetWindowPos(window, HWND_TOP, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_SHOWWINDOW);
   return window;
}

void show(HWND window, std::istream &in)
{
   int blue = 0, count = 0;
   RECT source, dest;
   in >> blue >> count;
   const bool in_part = bool(in >> source >> dest);
   chain.draw(BYTE(blue));
   while (count--) {
      check(chain.dxgi ? chain.dxgi->Present(chain.interval, 0)
                       : chain.device9->Present(in_part ? &source : nullptr,
                                                in_part ? &dest : nullptr, window, nullptr));
   }
}

void obey(const std::string &verb, HWND &window, std::istream &in)
{
   if (verb == "window") {
      window = create_window(in);
   } else if (RECT at; verb == "move" && in >> at) {
      MoveWindow(window, at.left, at.top, at.right, at.bottom, TRUE);
   } else if (verb == "destroy") {
      DestroyWindow(window);
   } else if (verb == "paint") {
      RedrawWindow(window, nullptr, nullptr, RDW_INVALIDATE | RDW_ERASE | RDW_UPDATENOW);
   } else if (int api = 0, windowed = 0; verb == "chain") {
      in >> api >> chain.width >> chain.height >> chain.interval >> windowed;
      api == 10 ? chain.create10(window) : chain.create9(window, windowed);
   } else if (verb == "gamma") {
      D3DGAMMARAMP ramp;
      for (int i = 0; i < 256; i++) {
         ramp.red[i] = WORD((255 - i) * 257);
         ramp.green[i] = ramp.blue[i] = WORD(i * 257);
      }
      chain.device9->SetGammaRamp(0, 0, &ramp);
   } else if (verb == "show") {
      show(window, in);
   } else if (verb != "front") {
      throw std::runtime_error("cannot " + verb);
   }
}

/// A read from the screen waits for the X server, whose answers then lead to messages.
void settle()
{
   for (int round = 0; round < 3; round++) {
      for (MSG message; PeekMessageA(&message, nullptr, 0, 0, PM_REMOVE);)
         DispatchMessageA(&message);
      MsgWaitForMultipleObjects(0, nullptr, FALSE, 10, QS_ALLINPUT);
      HDC screen = GetDC(nullptr);
      GetPixel(screen, 0, 0);
      ReleaseDC(nullptr, screen);
   }
}

} // namespace

int main()
try {
   const WNDCLASSA type{.lpfnWndProc = DefWindowProcA,
                        .hbrBackground = CreateSolidBrush(RGB(255, 255, 0)),
                        .lpszClassName = "puppet"};
   RegisterClassA(&type);
   for (std::string line, verb, name; std::getline(std::cin, line);) {
      std::istringstream in(line);
      in >> verb >> name;
      obey(verb, windows[name], in);
      POINT at{};
      RECT size{};
      ClientToScreen(windows[name], &at);
      GetClientRect(windows[name], &size);
      if (verb == "front")
         std::cout << chain.front_pixel(at) << std::endl;
      else if (verb != "show")
         settle();
      if (verb != "front")
         std::cout << at.x << ' ' << at.y << ' ' << size.right << ' ' << size.bottom << std::endl;
   }
   chain = {};
} catch (const std::exception &error) {
   std::cerr << error.what() << '\n';
   return 1;
}
