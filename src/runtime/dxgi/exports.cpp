// SPDX-License-Identifier: MIT

// dxgi.dll's entry points.

#include <algorithm>

#include <dxgi1_6.h>

#include "runtime/dxgi/factory.h"
#include "runtime/dxgi/wine.h"

using namespace d3dpipe::runtime;
using namespace d3dpipe::runtime::dxgi;

namespace {

/// Any other program gets Wine's factory, and so finds DXGI just as it is without d3dpipe. Our
/// device works with that too.
bool is_direct3d_10_program()
{
   constexpr const char *wines_apis[] = {"d3d10_1.dll", "d3d11.dll", "d3d12.dll"};
   return is_loaded("d3d10core.dll") && std::ranges::none_of(wines_apis, is_loaded);
}

template <class Function, class... Arguments>
HRESULT call_wine(const char *name, Arguments &&...arguments)
{
   return api_call([&] { return wine_export<Function>("dxgi.dll", name)(arguments...); }, name);
}

HRESULT create_factory(const char *name, bool is_version_1_1, REFIID iid, void **factory)
{
   if (!factory)
      return DXGI_ERROR_INVALID_CALL;
   *factory = nullptr;

   // Wine's factory fails without OpenGL, which d3dpipe can do without.
   if (!is_direct3d_10_program() &&
       SUCCEEDED(call_wine<decltype(CreateDXGIFactory)>(name, iid, factory)))
      return S_OK;
   return api_call([&] { return make<Factory>(is_version_1_1)->QueryInterface(iid, factory); },
                   name);
}

} // namespace

extern "C" {

HRESULT WINAPI CreateDXGIFactory(REFIID iid, void **factory)
{
   return create_factory(__func__, false, iid, factory);
}

HRESULT WINAPI CreateDXGIFactory1(REFIID iid, void **factory)
{
   return create_factory(__func__, true, iid, factory);
}

// The rest is newer than Direct3D 10, or private to Wine's d3d11.dll.

HRESULT WINAPI CreateDXGIFactory2(UINT flags, REFIID iid, void **factory)
{
   return call_wine<decltype(CreateDXGIFactory2)>(__func__, flags, iid, factory);
}

HRESULT WINAPI DXGIGetDebugInterface1(UINT flags, REFIID iid, void **debug)
{
   return call_wine<decltype(DXGIGetDebugInterface1)>(__func__, flags, iid, debug);
}

HRESULT WINAPI DXGID3D10CreateDevice(HMODULE d3d11, IDXGIFactory *factory, IDXGIAdapter *adapter,
                                     UINT flags, const void *levels, UINT level_count,
                                     void **device)
{
   return call_wine<decltype(DXGID3D10CreateDevice)>(__func__, d3d11, factory, adapter, flags,
                                                     levels, level_count, device);
}

HRESULT WINAPI DXGID3D10RegisterLayers(const void *layers, UINT count)
{
   return call_wine<decltype(DXGID3D10RegisterLayers)>(__func__, layers, count);
}

} // extern "C"
