// SPDX-License-Identifier: MIT

// The base of everything that a device creates.

#pragma once

#include <d3d10_1.h>

#include "runtime/d3d10/channel.h"
#include "runtime/d3d11/faces.h"
#include "runtime/dxgi/object.h"

namespace d3dpipe::runtime::d3d10 {

using dxgi::answer;
using dxgi::api_call;
using dxgi::is_one_of;

class Device;

class Child : public Counted {
public:
   explicit Child(Device &device);

   Device &device() const { return device_; }
   Channel &channel() const { return channel_; }
   uint32_t handle() const { return handle_.value(); }
   dxgi::PrivateStore &private_store() { return store_; }

   /// Adds a public reference.
   ID3D10Device *hand_out_device() const;

   /// Objects die under the device's lock, so that its tables never hand out a dying one.
   ULONG release_locked();

protected:
   HRESULT query_d3d11(ID3D10DeviceChild &self, REFIID iid, void **object);

   Handle handle_;

private:
   Device &device_;
   Channel &channel_;
   dxgi::PrivateStore store_;
   std::unique_ptr<d3d11::Faces> d3d11_face_;
};

template <class Base, class Interface, class... Others>
class BareChildObject : public Interface, public Base {
public:
   using Base::Base;

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override
   {
      if (!object)
         return E_POINTER;
      *object = nullptr;
      if (is_one_of<Interface, Others..., ID3D10DeviceChild, IUnknown>(iid))
         return answer<Interface>(this, object);
      return this->query_d3d11(*this, iid, object);
   }
   ULONG WINAPI AddRef() override { return this->add_public(); }
   ULONG WINAPI Release() override { return this->release_locked(); }

   void WINAPI GetDevice(ID3D10Device **device) override { *device = this->hand_out_device(); }
};

/// Implements ID3D10DeviceChild on `Base`, a Child. `Interface` derives from each of `Others`.
template <class Base, class Interface, class... Others>
using ChildObject = dxgi::WithPrivateData<BareChildObject<Base, Interface, Others...>>;

} // namespace d3dpipe::runtime::d3d10
