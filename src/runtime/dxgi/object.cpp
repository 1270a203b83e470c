// SPDX-License-Identifier: MIT

#include "runtime/dxgi/object.h"

namespace d3dpipe::runtime::dxgi {

HRESULT PrivateStore::get(REFGUID tag, UINT *size, void *data)
{
   if (!size)
      return E_INVALIDARG;

   const Lock held(mutex_);
   const PrivateData::Found found = data_.get(tag, data, *size);
   if (found == PrivateData::Found::no) {
      *size = 0;
      return DXGI_ERROR_NOT_FOUND;
   }
   return found == PrivateData::Found::too_large ? DXGI_ERROR_MORE_DATA : S_OK;
}

HRESULT PrivateStore::set(REFGUID tag, UINT size, const void *data)
{
   const Lock held(mutex_);
   if (!data)
      return data_.erase(tag) ? S_OK : S_FALSE;
   return guarded(
      [&] {
         data_.set(tag, {static_cast<const std::byte *>(data), size});
      },
      "SetPrivateData");
}

HRESULT PrivateStore::set_interface(REFGUID tag, const IUnknown *object)
{
   const Lock held(mutex_);
   return guarded([&] { data_.set_interface(tag, const_cast<IUnknown *>(object)); },
                  "SetPrivateDataInterface");
}

} // namespace d3dpipe::runtime::dxgi
