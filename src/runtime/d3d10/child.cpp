// SPDX-License-Identifier: MIT

#include "runtime/d3d10/child.h"

#include "runtime/d3d10/device.h"

namespace d3dpipe::runtime::d3d10 {

Child::Child(Device &device) : Counted(&device), device_(device), channel_(device.channel()) {}

ID3D10Device *Child::hand_out_device() const
{
   return hand_out(&device_);
}

ULONG Child::release_locked()
{
   // This may be the device's last reference too, and the lock is part of the device.
   const Ref<Device> device(&device_);
   const Lock held = channel_.lock();
   return release_public();
}

HRESULT Child::query_d3d11(ID3D10DeviceChild &self, REFIID iid, void **object)
{
   if (!d3d11::is_child_interface(iid))
      return E_NOINTERFACE;

   return api_call([&] {
      const Lock held = channel_.lock();
      if (!d3d11_face_)
         d3d11_face_ = d3d11::make_child_faces(self, store_);
      return d3d11_face_->query(iid, object);
   });
}

} // namespace d3dpipe::runtime::d3d10
