// SPDX-License-Identifier: MIT

// Programs that need Wine's own Direct3D beside our dxgi.dll. Each scenario is a process of its
// own, because what matters is the order in which the DLLs are loaded.
//
// A scenario clears a buffer to green, and prints that pixel and whose objects it was given.

#include <cstdio>
#include <cstdlib>
#include <source_location>
#include <string_view>

#include <d2d1.h>
#include <d3d10_1.h>
#include <d3d11.h>
#include <d3d12.h>
#include <dxgi1_4.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

namespace {

constexpr float green[] = {0, 1, 0, 1};

void must(HRESULT result, std::source_location place = std::source_location::current())
{
   if (FAILED(result)) {
      std::printf("line %u failed with %#lx\n", unsigned(place.line()), result);
      std::exit(1);
   }
}

template <class Function>
Function *load(const char *library, const char *name)
{
   void *function = reinterpret_cast<void *>(GetProcAddress(LoadLibraryA(library), name));
   must(function ? S_OK : E_NOINTERFACE);
   return reinterpret_cast<Function *>(function);
}

#define LOAD(library, name) load<decltype(name)>(library, #name)
#define OUT_ARGUMENTS(pointer) IID_PPV_ARGS((pointer).GetAddressOf())

struct Chosen {
   ComPtr<IDXGIFactory1> factory;
   ComPtr<IDXGIAdapter> adapter;
   ComPtr<IDXGIOutput> output;
};

Chosen choose()
{
   Chosen chosen;
   must(LOAD("dxgi.dll", CreateDXGIFactory1)(OUT_ARGUMENTS(chosen.factory)));
   must(chosen.factory->EnumAdapters(0, &chosen.adapter));
   must(chosen.adapter->EnumOutputs(0, &chosen.output));

   DXGI_ADAPTER_DESC desc;
   must(chosen.adapter->GetDesc(&desc));
   const bool ours = std::wstring_view(desc.Description).starts_with(L"d3dpipe");
   std::printf("factory %s\n", ours ? "d3dpipe" : "wine");
   return chosen;
}

/// One that has been on the full screen and back.
ComPtr<IDXGISwapChain> swap_chain_for(const Chosen &chosen, IUnknown *device, UINT buffers = 1)
{
   DXGI_SWAP_CHAIN_DESC desc{
      .BufferDesc = {.Width = 64, .Height = 64, .Format = DXGI_FORMAT_B8G8R8A8_UNORM},
      .SampleDesc = {1, 0},
      .BufferUsage = DXGI_USAGE_RENDER_TARGET_OUTPUT,
      .BufferCount = buffers,
      .OutputWindow = CreateWindowA("static", "", WS_POPUP | WS_VISIBLE, 0, 0, 64, 64, nullptr,
                                    nullptr, nullptr, nullptr),
      .Windowed = TRUE,
      .SwapEffect = buffers > 1 ? DXGI_SWAP_EFFECT_FLIP_DISCARD : DXGI_SWAP_EFFECT_DISCARD};
   ComPtr<IDXGISwapChain> swap_chain;
   must(chosen.factory->CreateSwapChain(device, &desc, &swap_chain));
   must(swap_chain->SetFullscreenState(TRUE, chosen.output.Get()));
   must(swap_chain->SetFullscreenState(FALSE, nullptr));
   return swap_chain;
}

/// Every device answers to Direct3D 11, which is enough to read the buffer.
void print_pixel(IDXGISwapChain *swap_chain)
{
   ComPtr<ID3D11Device> device;
   ComPtr<ID3D11DeviceContext> context;
   ComPtr<ID3D11Texture2D> buffer, copy;
   must(swap_chain->GetDevice(OUT_ARGUMENTS(device)));
   must(swap_chain->GetBuffer(0, OUT_ARGUMENTS(buffer)));
   device->GetImmediateContext(&context);

   D3D11_TEXTURE2D_DESC desc;
   buffer->GetDesc(&desc);
   desc.Usage = D3D11_USAGE_STAGING;
   desc.BindFlags = desc.MiscFlags = 0;
   desc.CPUAccessFlags = D3D11_CPU_ACCESS_READ;
   must(device->CreateTexture2D(&desc, nullptr, &copy));
   context->CopyResource(copy.Get(), buffer.Get());

   D3D11_MAPPED_SUBRESOURCE mapped;
   must(context->Map(copy.Get(), 0, D3D11_MAP_READ, 0, &mapped));
   std::printf("pixel %08x\n", *static_cast<unsigned *>(mapped.pData));
   context->Unmap(copy.Get(), 0);
   must(swap_chain->Present(0, 0));

   ComPtr<IUnknown> wines;
   constexpr GUID wine_device{
      0x3e1ff30b, 0xc951, 0x48c3, {0xb0, 0x10, 0x0f, 0xb4, 0x9f, 0x3d, 0xca, 0x71}};
   device->QueryInterface(wine_device, reinterpret_cast<void **>(wines.GetAddressOf()));
   std::printf("device %s\n", wines ? "wine" : "d3dpipe");
}

void draw_with_10(const Chosen &chosen, ID3D10Device *device)
{
   const ComPtr<IDXGISwapChain> swap_chain = swap_chain_for(chosen, device);
   ComPtr<ID3D10Texture2D> buffer;
   ComPtr<ID3D10RenderTargetView> view;
   must(swap_chain->GetBuffer(0, OUT_ARGUMENTS(buffer)));
   must(device->CreateRenderTargetView(buffer.Get(), nullptr, &view));
   device->ClearRenderTargetView(view.Get(), green);
   print_pixel(swap_chain.Get());
}

ComPtr<ID3D10Device1> device_10_1(const Chosen &chosen, D3D10_FEATURE_LEVEL1 level, UINT flags = 0)
{
   ComPtr<ID3D10Device1> device;
   must(LOAD("d3d10_1.dll", D3D10CreateDevice1)(chosen.adapter.Get(), D3D10_DRIVER_TYPE_HARDWARE,
                                                nullptr, flags, level, D3D10_1_SDK_VERSION,
                                                &device));
   return device;
}

void d3d10(const Chosen &chosen)
{
   ComPtr<ID3D10Device> device;
   must(LOAD("d3d10.dll", D3D10CreateDevice)(chosen.adapter.Get(), D3D10_DRIVER_TYPE_HARDWARE,
                                             nullptr, 0, D3D10_SDK_VERSION, &device));
   draw_with_10(chosen, device.Get());
}

void level_10_0(const Chosen &chosen)
{
   draw_with_10(chosen, device_10_1(chosen, D3D10_FEATURE_LEVEL_10_0).Get());
}

void level_10_1(const Chosen &chosen)
{
   draw_with_10(chosen, device_10_1(chosen, D3D10_FEATURE_LEVEL_10_1).Get());
}

void d3d11(const Chosen &chosen)
{
   ComPtr<ID3D11Device> device;
   ComPtr<ID3D11DeviceContext> context;
   must(LOAD("d3d11.dll", D3D11CreateDevice)(chosen.adapter.Get(), D3D_DRIVER_TYPE_UNKNOWN, nullptr,
                                             0, nullptr, 0, D3D11_SDK_VERSION, &device, nullptr,
                                             &context));
   ComPtr<IDXGIFactory2> newer;
   must(chosen.factory.As(&newer));

   const ComPtr<IDXGISwapChain> swap_chain = swap_chain_for(chosen, device.Get());
   ComPtr<ID3D11Texture2D> buffer;
   ComPtr<ID3D11RenderTargetView> view;
   must(swap_chain->GetBuffer(0, OUT_ARGUMENTS(buffer)));
   must(device->CreateRenderTargetView(buffer.Get(), nullptr, &view));
   context->ClearRenderTargetView(view.Get(), green);
   print_pixel(swap_chain.Get());
}

void d3d12(const Chosen &chosen)
{
   ComPtr<ID3D12Device> device;
   ComPtr<ID3D12CommandQueue> queue;
   const D3D12_COMMAND_QUEUE_DESC desc{};
   must(LOAD("d3d12.dll", D3D12CreateDevice)(chosen.adapter.Get(), D3D_FEATURE_LEVEL_11_0,
                                             OUT_ARGUMENTS(device)));
   must(device->CreateCommandQueue(&desc, OUT_ARGUMENTS(queue)));
   must(swap_chain_for(chosen, queue.Get(), 2)->Present(0, 0));
   std::puts("presented");
}

void d2d1(const Chosen &chosen)
{
   const auto device =
      device_10_1(chosen, D3D10_FEATURE_LEVEL_10_0, D3D10_CREATE_DEVICE_BGRA_SUPPORT);
   const ComPtr<IDXGISwapChain> swap_chain = swap_chain_for(chosen, device.Get());
   ComPtr<IDXGISurface> surface;
   must(swap_chain->GetBuffer(0, OUT_ARGUMENTS(surface)));

   using CreateFactory = HRESULT WINAPI(D2D1_FACTORY_TYPE, REFIID, const void *, void **);
   ComPtr<ID2D1Factory> factory;
   must(load<CreateFactory>("d2d1.dll", "D2D1CreateFactory")(
      D2D1_FACTORY_TYPE_SINGLE_THREADED, __uuidof(ID2D1Factory), nullptr,
      reinterpret_cast<void **>(factory.GetAddressOf())));

   const D2D1_RENDER_TARGET_PROPERTIES properties{
      .pixelFormat = {DXGI_FORMAT_UNKNOWN, D2D1_ALPHA_MODE_PREMULTIPLIED}};
   ComPtr<ID2D1RenderTarget> target;
   must(factory->CreateDxgiSurfaceRenderTarget(surface.Get(), &properties, &target));
   const D2D1_COLOR_F color{0, 1, 0, 1};
   target->BeginDraw();
   target->Clear(&color);
   must(target->EndDraw());
   print_pixel(swap_chain.Get());
}

constexpr std::pair<std::string_view, void (*)(const Chosen &)> scenarios[] = {
   {"d3d10", d3d10}, {"level_10_0", level_10_0}, {"level_10_1", level_10_1},
   {"d3d11", d3d11}, {"d3d12", d3d12},           {"d2d1", d2d1},
};

} // namespace

/// neighbours SCENARIO [DLL...]: the DLLs are loaded before the factory is made.
int main(int count, char **arguments)
{
   for (int i = 2; i < count; i++)
      must(LoadLibraryA(arguments[i]) ? S_OK : E_FAIL);
   for (const auto &[name, run] : scenarios) {
      if (count > 1 && name == arguments[1]) {
         run(choose());
         std::printf("wine-dxgi %s\n", GetModuleHandleA("wine-dxgi.dll") ? "loaded" : "absent");
         return 0;
      }
   }
   return 2;
}
