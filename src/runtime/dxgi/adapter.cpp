// SPDX-License-Identifier: MIT

#include "runtime/dxgi/adapter.h"

#include <algorithm>
#include <map>

#include <d3d10_1.h>
#include <dxgi1_6.h>

#include "runtime/common/gpus.h"
#include "runtime/dxgi/output.h"
#include "runtime/dxgi/wine.h"

namespace d3dpipe::runtime::dxgi {
namespace {

/// Khronos's number for Mesa, which no game has workarounds for.
constexpr UINT mesa_vendor_id = 0x10005;

/// Windows' display drivers for Direct3D 10 began at 7.14; programs refuse what looks older.
constexpr LONGLONG driver_version = 31LL << 48;

DXGI_ADAPTER_DESC1 describe_adapter(uint32_t gpu, const Connection &connection)
{
   // Gallium does not always know its memory. Programs size their caches by this, and some add the
   // two figures in 32 bits.
   MEMORYSTATUSEX memory{.dwLength = sizeof memory};
   GlobalMemoryStatusEx(&memory);
   const SIZE_T share = std::min<uint64_t>(memory.ullTotalPhys / 4, uint64_t{2047} << 20);

   DXGI_ADAPTER_DESC1 desc{.VendorId = mesa_vendor_id,
                           .DedicatedVideoMemory = share,
                           .SharedSystemMemory = share,
                           .AdapterLuid = luid_of_gpu(gpu)};
   const std::string name = format("d3dpipe on %s", connection.caps().device);
   std::copy_n(name.begin(), std::min(name.size(), std::size(desc.Description) - 1),
               desc.Description);
   return desc;
}

/// Null if there is no such GPU. Finding out takes a device, so the answers are kept.
const DXGI_ADAPTER_DESC1 *description(uint32_t gpu)
{
   static OptionalMutex mutex(true);
   static std::map<uint32_t, DXGI_ADAPTER_DESC1> known;
   const Lock held(mutex);
   if (!known.contains(gpu)) {
      const std::unique_ptr<Connection> connection = connect_to_gpu(10, gpu);
      if (!connection)
         return nullptr;
      known[gpu] = describe_adapter(gpu, *connection);
   }
   return &known[gpu];
}

} // namespace

bool Adapter::exists(uint32_t gpu)
{
   return gpu == 0 || description(gpu);
}

HRESULT Adapter::QueryInterface(REFIID iid, void **object)
{
   if (!object ||
       (iid != iid_wine_adapter && !is_one_of<IDXGIAdapter2, IDXGIAdapter3, IDXGIAdapter4>(iid)))
      return ComObject::QueryInterface(iid, object);

   *object = nullptr;
   const Lock held(mutex_);
   const HRESULT result = api_call([&] {
      if (!twin_)
         succeed(factory_->twin().EnumAdapters(0, twin_.GetAddressOf()), "Wine's EnumAdapters");
      return twin_->QueryInterface(iid, object);
   });
   return SUCCEEDED(result) ? S_OK : E_NOINTERFACE;
}

HRESULT Adapter::GetParent(REFIID iid, void **parent)
{
   return factory_->QueryInterface(iid, parent);
}

HRESULT Adapter::EnumOutputs(UINT index, IDXGIOutput **output)
{
   return api_call([&] {
      required(output, "the pointer for the output") = nullptr;
      const std::vector<Display> displays = Display::all();
      if (gpu_ || index >= displays.size())
         return DXGI_ERROR_NOT_FOUND;

      ComPtr<IDXGIOutput> found(make<Output>(*this, displays[index]).get());
      // An adapter that has been given to Wine's Direct3D has its outputs wanted there too.
      const Lock held(mutex_);
      *output = (twin_ ? for_wine(found.Get()) : found).Detach();
      return S_OK;
   });
}

HRESULT Adapter::GetDesc(DXGI_ADAPTER_DESC *desc)
{
   return api_call(
      [&] { required(desc, "the description") = load<DXGI_ADAPTER_DESC>(description(gpu_)); });
}

HRESULT Adapter::GetDesc1(DXGI_ADAPTER_DESC1 *desc)
{
   return api_call([&] { required(desc, "the description") = *description(gpu_); });
}

HRESULT Adapter::CheckInterfaceSupport(REFGUID iid, LARGE_INTEGER *version)
{
   if (!is_one_of<IDXGIDevice, ID3D10Device, ID3D10Device1>(iid))
      return DXGI_ERROR_UNSUPPORTED;
   if (version)
      version->QuadPart = driver_version;
   return S_OK;
}

} // namespace d3dpipe::runtime::dxgi
