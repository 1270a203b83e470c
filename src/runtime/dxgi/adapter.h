// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dxgi/factory.h"

namespace d3dpipe::runtime::dxgi {

/// One of the driver's GPUs. The preferred one has every monitor as an output.
class Adapter final : public Object<IDXGIAdapter1, IDXGIAdapter, IDXGIObject> {
public:
   Adapter(Factory &factory, uint32_t gpu) : factory_(&factory), gpu_(gpu) {}

   static bool exists(uint32_t gpu);

   Factory &factory() const { return *factory_.Get(); }

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override;
   HRESULT WINAPI GetParent(REFIID iid, void **parent) override;
   HRESULT WINAPI EnumOutputs(UINT index, IDXGIOutput **output) override;
   HRESULT WINAPI GetDesc(DXGI_ADAPTER_DESC *desc) override;
   HRESULT WINAPI GetDesc1(DXGI_ADAPTER_DESC1 *desc) override;
   HRESULT WINAPI CheckInterfaceSupport(REFGUID iid, LARGE_INTEGER *driver_version) override;

private:
   ComPtr<Factory> factory_;
   uint32_t gpu_;
   OptionalMutex mutex_{true};
   ComPtr<IDXGIAdapter> twin_; ///< Wine uses it after it has released what we gave it
};

} // namespace d3dpipe::runtime::dxgi
