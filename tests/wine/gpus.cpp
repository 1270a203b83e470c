// SPDX-License-Identifier: MIT

// What a program learns of its GPUs, for test_gpus.py.
//
//    gpus 9|10 adapters         makes a device on each, and says so on standard error
//    gpus 9|9ex|10 reset FILE   draws frames, and after the first asks for a reset by making FILE

#include <cstdio>
#include <fstream>
#include <string_view>

#include <d3d10.h>
#include <d3d9.h>
#include <wrl/client.h>

namespace {

template <class T>
using Com = Microsoft::WRL::ComPtr<T>;

constexpr UINT side = 64;

HWND window()
{
   static HWND only = CreateWindowA("static", "gpus", WS_POPUP | WS_VISIBLE, 0, 0, side, side,
                                    nullptr, nullptr, nullptr, nullptr);
   return only;
}

void tell(const char *call, HRESULT result)
{
   std::printf("%s %08lx\n", call, result);
}

class Device9 {
public:
   Device9(UINT adapter, bool extended)
   {
      Com<IDirect3D9> direct3d;
      if (Com<IDirect3D9Ex> ex; extended && SUCCEEDED(Direct3DCreate9Ex(D3D_SDK_VERSION, &ex)))
         direct3d = ex;
      else
         direct3d.Attach(Direct3DCreate9(D3D_SDK_VERSION));
      direct3d->CreateDevice(adapter, D3DDEVTYPE_HAL, window(), D3DCREATE_HARDWARE_VERTEXPROCESSING,
                             &parameters_, &device_);
   }

   explicit operator bool() const { return device_.Get(); }

   HRESULT draw_frame()
   {
      device_->Clear(0, nullptr, D3DCLEAR_TARGET, 0xff123456, 0, 0);
      return device_->Present(nullptr, nullptr, nullptr, nullptr);
   }

   void tell_state()
   {
      if (Com<IDirect3DDevice9Ex> ex; SUCCEEDED(device_.As(&ex)))
         tell("CheckDeviceState", ex->CheckDeviceState(window()));
      else
         tell("TestCooperativeLevel", device_->TestCooperativeLevel());
      tell("Reset", device_->Reset(&parameters_));
   }

private:
   D3DPRESENT_PARAMETERS parameters_{.SwapEffect = D3DSWAPEFFECT_DISCARD, .Windowed = TRUE};
   Com<IDirect3DDevice9> device_;
};

class Device10 {
public:
   explicit Device10(UINT number)
   {
      Com<IDXGIFactory> factory;
      Com<IDXGIAdapter> adapter;
      Com<ID3D10Texture2D> buffer;
      DXGI_SWAP_CHAIN_DESC desc{.BufferDesc = {side, side, {}, DXGI_FORMAT_R8G8B8A8_UNORM},
                                .SampleDesc = {1, 0},
                                .BufferUsage = DXGI_USAGE_RENDER_TARGET_OUTPUT,
                                .BufferCount = 1,
                                .OutputWindow = window(),
                                .Windowed = TRUE};
      if (SUCCEEDED(CreateDXGIFactory(IID_PPV_ARGS(&factory))) &&
          SUCCEEDED(factory->EnumAdapters(number, &adapter)) &&
          SUCCEEDED(D3D10CreateDeviceAndSwapChain(adapter.Get(), D3D10_DRIVER_TYPE_HARDWARE,
                                                  nullptr, 0, D3D10_SDK_VERSION, &desc, &chain_,
                                                  &device_)) &&
          SUCCEEDED(chain_->GetBuffer(0, IID_PPV_ARGS(&buffer))))
         device_->CreateRenderTargetView(buffer.Get(), nullptr, &target_);
   }

   explicit operator bool() const { return target_.Get(); }

   HRESULT draw_frame()
   {
      const float colour[] = {0.25, 0.5, 0.75, 1};
      device_->ClearRenderTargetView(target_.Get(), colour);
      return chain_->Present(0, 0);
   }

   void tell_state() { tell("GetDeviceRemovedReason", device_->GetDeviceRemovedReason()); }

private:
   Com<ID3D10Device> device_;
   Com<IDXGISwapChain> chain_;
   Com<ID3D10RenderTargetView> target_;
};

void use_each_adapter(auto open)
{
   for (UINT adapter = 0; auto device = open(adapter); adapter++) {
      std::fprintf(stderr, "adapter %u: %08lx\n", adapter, device.draw_frame());
      std::fflush(stderr);
   }
}

void go_through_reset(auto open, const char *file)
{
   {
      auto device = open(0);
      HRESULT result = device.draw_frame();
      tell("before", result);
      std::ofstream{file}.close();
      for (int frame = 0; frame < 10 && SUCCEEDED(result); frame++)
         result = device.draw_frame();
      tell("Present", result);
      device.tell_state();
      tell("again", device.draw_frame());
   }
   tell("next", open(0).draw_frame());
}

} // namespace

int main(int count, char **words)
{
   if (count < 3)
      return 2;
   const std::string_view api = words[1];
   const auto run = [&](auto open) {
      count > 3 ? go_through_reset(open, words[3]) : use_each_adapter(open);
   };
   if (api == "10")
      run([](UINT adapter) { return Device10(adapter); });
   else
      run([&](UINT adapter) { return Device9(adapter, api == "9ex"); });
}
