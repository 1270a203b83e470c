// SPDX-License-Identifier: MIT

#include "runtime/facade/child.h"

namespace d3dpipe::runtime {
inline namespace facade {

void set_private_data(PrivateData &store, REFGUID tag, const void *data, DWORD size, DWORD flags)
{
   if (!data && size)
      reject("the data is NULL");
   if (!(flags & D3DSPD_IUNKNOWN))
      return store.set(tag, {static_cast<const std::byte *>(data), size});
   if (size != sizeof(void *))
      reject("the size of an interface pointer is not %lu", size);
   store.set_interface(tag, static_cast<IUnknown *>(const_cast<void *>(data)));
}

HRESULT get_private_data(const PrivateData &store, REFGUID tag, void *data, DWORD *size)
{
   UINT room = size ? *size : 0;
   const PrivateData::Found found = store.get(tag, data, room);
   if (found == PrivateData::Found::no)
      return D3DERR_NOTFOUND;
   required(size, "the size") = room;
   return found == PrivateData::Found::yes ? D3D_OK : D3DERR_MOREDATA;
}

} // namespace facade
} // namespace d3dpipe::runtime
