// SPDX-License-Identifier: MIT

// What the COM objects of a device have in common. Each is a facade on a class of runtime/dp2.

#pragma once

#include "runtime/common/arguments.h"
#include "runtime/dp2/resource.h"
#include "runtime/facade/api.h"

namespace d3dpipe::runtime {
inline namespace facade {

template <class Core, class Interface, class... Others>
class ChildFacade : public ComFacade<Core, Interface, Others...> {
public:
   using ComFacade<Core, Interface, Others...>::ComFacade;

   HRESULT WINAPI GetDevice(IDevice **device) override
   {
      return call([&] {
         cleared(device) = static_cast<IDevice *>(&this->context().device);
         (*device)->AddRef();
      });
   }

protected:
   /// Runs a method's body under the device's lock.
   template <class Body>
   HRESULT call(Body &&body, const char *method = __builtin_FUNCTION())
   {
      const runtime::Lock held = this->connection().lock();
      return guarded(body, method);
   }
};

// Direct3D's rules for private data.
void set_private_data(PrivateData &store, REFGUID tag, const void *data, DWORD size, DWORD flags);
HRESULT get_private_data(const PrivateData &store, REFGUID tag, void *data, DWORD *size);

template <class Core, class Interface, class... Others>
class PrivateDataFacade : public ChildFacade<Core, Interface, Others...> {
public:
   using ChildFacade<Core, Interface, Others...>::ChildFacade;

   HRESULT WINAPI SetPrivateData(REFGUID tag, const void *data, DWORD size, DWORD flags) override
   {
      return this->call([&] { set_private_data(this->private_data, tag, data, size, flags); });
   }

   HRESULT WINAPI GetPrivateData(REFGUID tag, void *data, DWORD *size) override
   {
      return this->call([&] { return get_private_data(this->private_data, tag, data, size); });
   }

   HRESULT WINAPI FreePrivateData(REFGUID tag) override
   {
      return this->call([&] { return this->private_data.erase(tag) ? D3D_OK : D3DERR_NOTFOUND; });
   }
};

template <D3DRESOURCETYPE type, class Core, class Interface, class... Others>
class ResourceFacade : public PrivateDataFacade<Core, Interface, IResource, Others...> {
public:
   using PrivateDataFacade<Core, Interface, IResource, Others...>::PrivateDataFacade;

   DWORD WINAPI SetPriority(DWORD value) override
   {
      const bool kept = this->pool() == dp2::Pool::managed && type != D3DRTYPE_SURFACE;
      return kept ? std::exchange(this->priority, value) : 0;
   }

   DWORD WINAPI GetPriority() override { return this->priority; }
   D3DRESOURCETYPE WINAPI GetType() override { return type; }
};

} // namespace facade
} // namespace d3dpipe::runtime
