// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dxgi/factory.h"

namespace d3dpipe::runtime::dxgi {

/// The one adapter: the Gallium driver that d3dpipe picks, with every monitor as an output.
class Adapter final : public Object<IDXGIAdapter1, IDXGIAdapter, IDXGIObject> {
public:
   explicit Adapter(Factory &factory) : factory_(&factory) {}

   Factory &factory() const { return *factory_.Get(); }

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override;
   HRESULT WINAPI GetParent(REFIID iid, void **parent) override;
   HRESULT WINAPI EnumOutputs(UINT index, IDXGIOutput **output) override;
   HRESULT WINAPI GetDesc(DXGI_ADAPTER_DESC *desc) override;
   HRESULT WINAPI GetDesc1(DXGI_ADAPTER_DESC1 *desc) override;
   HRESULT WINAPI CheckInterfaceSupport(REFGUID iid, LARGE_INTEGER *driver_version) override;

private:
   ComPtr<Factory> factory_;
   OptionalMutex mutex_{true};
   ComPtr<IDXGIAdapter> twin_; ///< Wine uses it after it has released what we gave it
};

} // namespace d3dpipe::runtime::dxgi
