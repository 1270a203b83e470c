// SPDX-License-Identifier: MIT

#include "runtime/d3d10/device.h"

#include "runtime/common/gpus.h"

#include "runtime/d3d10/format_support.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

/// The highest DXGI_FORMAT that Windows defines.
constexpr uint32_t last_dxgi_format = 190;

uint32_t gpu_of(IDXGIAdapter &adapter)
{
   DXGI_ADAPTER_DESC desc{};
   adapter.GetDesc(&desc);
   return gpu_of_luid(desc.AdapterLuid);
}

} // namespace

Device::Device(IDXGIAdapter &adapter, UINT flags)
   : flags_(flags), channel_(!(flags & D3D10_CREATE_DEVICE_SINGLETHREADED), gpu_of(adapter)),
     dxgi_device_(*this, adapter), d3d11_faces_(d3d11::make_device_faces(*this, private_store()))
{
}

HRESULT Device::QueryInterface(REFIID iid, void **object)
{
   if (const HRESULT result = ComObject::QueryInterface(iid, object); result != E_NOINTERFACE)
      return result;
   if (is_one_of<IDXGIDevice, IDXGIDevice1, IDXGIObject>(iid))
      return answer<IDXGIDevice1>(&dxgi_device_, object);
   if (iid == __uuidof(ID3D10Multithread) && !(flags_ & D3D10_CREATE_DEVICE_SINGLETHREADED))
      return answer<ID3D10Multithread>(&multithread_, object);
   if (iid == dxgi::SwapChainMaker::identifier || iid == dxgi::iid_own_swap_chain_maker)
      return answer<dxgi::SwapChainMaker>(&swap_chain_maker_, object);
   return d3d11_faces_->query(iid, object);
}

HRESULT Device::SetExceptionMode(UINT flags)
{
   return locked([&] {
      if (flags & ~D3D10_RAISE_FLAG_DRIVER_INTERNAL_ERROR)
         reject("%#x is no D3D10_RAISE_FLAG", flags);
      exception_mode_ = flags;
   });
}

HRESULT Device::CheckFormatSupport(DXGI_FORMAT format, UINT *support)
{
   return locked([&] {
      const d3d::DxgiFormatInfo *info = d3d::find_dxgi_format(format);
      required(support, "the pointer for the support") = info ? format_support(channel_, *info) : 0;
      return *support ? S_OK : E_FAIL;
   });
}

HRESULT Device::CheckMultisampleQualityLevels(DXGI_FORMAT format, UINT samples, UINT *levels)
{
   return locked([&] {
      if (uint32_t(format) > last_dxgi_format)
         reject("%u is no DXGI_FORMAT", format);
      required(levels, "the pointer for the levels") = 0;
      if (!samples || samples > D3D10_MAX_MULTISAMPLE_SAMPLE_COUNT)
         return E_FAIL;

      const d3d::DxgiFormatInfo *info = d3d::find_dxgi_format(format);
      *levels = info && supports_samples(channel_, *info, samples);
      return S_OK;
   });
}

// Performance counters are optional, and this device has none.

void Device::CheckCounterInfo(D3D10_COUNTER_INFO *info)
{
   api_call([&] { required(info, "the pointer for the information") = {}; });
}

HRESULT Device::CheckCounter(const D3D10_COUNTER_DESC *, D3D10_COUNTER_TYPE *, UINT *, char *,
                             UINT *, char *, UINT *, char *, UINT *)
{
   return api_call([] { reject("the device has no counters"); });
}

HRESULT Device::CreateCounter(const D3D10_COUNTER_DESC *, ID3D10Counter **counter)
{
   if (counter)
      *counter = nullptr;
   return api_call([] { fail(DXGI_ERROR_UNSUPPORTED, "the device has no counters"); });
}

HRESULT Device::OpenSharedResource(HANDLE, REFIID, void **resource)
{
   if (resource)
      *resource = nullptr;
   return not_implemented();
}

// The text filter is for R1_UNORM, an optional format that this device lacks.

void Device::SetTextFilterSize(UINT, UINT)
{
   not_implemented();
}

void Device::GetTextFilterSize(UINT *width, UINT *height)
{
   for (UINT *side : {width, height}) {
      if (side)
         *side = 1;
   }
}

} // namespace d3dpipe::runtime::d3d10
