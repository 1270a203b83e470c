// SPDX-License-Identifier: MIT

// What the objects of DXGI and of Direct3D 10 have in common.

#pragma once

#include <dxgi1_2.h>
#include <wrl/client.h>

#include "runtime/common/com.h"
#include "runtime/common/guard.h"
#include "runtime/common/mutex.h"
#include "runtime/common/private_data.h"

namespace d3dpipe::runtime::dxgi {

/// A public reference, which is the only kind that another module's objects have.
using Microsoft::WRL::ComPtr;

/// guarded(), with Direct3D 9's errors turned into those of the later APIs.
template <class Body>
HRESULT api_call(Body &&body, const char *method = __builtin_FUNCTION()) noexcept
{
   const HRESULT result = guarded(body, method);
   if (result == D3DPIPE_ERROR_INVALID_CALL || result == D3DPIPE_ERROR_NOT_AVAILABLE)
      return E_INVALIDARG;
   if (result == D3DPIPE_ERROR_DEVICE_LOST)
      return DXGI_ERROR_DEVICE_RESET;
   return result == D3DPIPE_ERROR_INTERNAL ? DXGI_ERROR_DRIVER_INTERNAL_ERROR : result;
}

/// Fails with DXGI_ERROR_INVALID_CALL unless `condition` holds.
inline void expect(bool condition, const char *complaint)
{
   if (!condition)
      fail(DXGI_ERROR_INVALID_CALL, "%s", complaint);
}

/// Passes on the failure of another object's method.
inline void succeed(HRESULT result, const char *method)
{
   if (FAILED(result))
      fail(result, "%s failed with %#x", method, unsigned(result));
}

template <class... Interfaces>
bool is_one_of(REFIID iid)
{
   return ((iid == __uuidof(Interfaces)) || ...);
}

/// Ends a QueryInterface that has found its interface.
template <class Interface>
HRESULT answer(Interface *found, void **object)
{
   found->AddRef();
   *object = found;
   return S_OK;
}

/// Null if `object` lacks the interface.
template <class Interface>
ComPtr<Interface> query(IUnknown *object)
{
   ComPtr<Interface> found;
   object->QueryInterface(IID_PPV_ARGS(found.GetAddressOf()));
   return found;
}

/// Private data, with the results that these APIs give.
class PrivateStore {
public:
   HRESULT get(REFGUID tag, UINT *size, void *data);
   HRESULT set(REFGUID tag, UINT size, const void *data);
   HRESULT set_interface(REFGUID tag, const IUnknown *object);

private:
   OptionalMutex mutex_{true};
   PrivateData data_;
};

/// Implements the methods for private data. `Base` has a private_store().
template <class Base>
class WithPrivateData : public Base {
public:
   using Base::Base;

   HRESULT WINAPI GetPrivateData(REFGUID tag, UINT *size, void *data) override
   {
      return this->private_store().get(tag, size, data);
   }
   HRESULT WINAPI SetPrivateData(REFGUID tag, UINT size, const void *data) override
   {
      return this->private_store().set(tag, size, data);
   }
   HRESULT WINAPI SetPrivateDataInterface(REFGUID tag, const IUnknown *object) override
   {
      return this->private_store().set_interface(tag, object);
   }
};

template <class Interface, class... Others>
class ObjectBase : public ComObject<Interface, Others...> {
public:
   explicit ObjectBase(IUnknown *parent = nullptr) : ComObject<Interface, Others...>(parent) {}
   PrivateStore &private_store() { return store_; }

private:
   PrivateStore store_;
};

/// An object with counts and private data of its own.
template <class Interface, class... Others>
using Object = WithPrivateData<ObjectBase<Interface, Others...>>;

/// A further interface of `owner`, whose identity and counts it shares. The owner deletes it.
template <class Interface>
class BareFace : public Interface {
public:
   BareFace(IUnknown &owner, PrivateStore &store) : owner_(owner), store_(store) {}

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override
   {
      return owner_.QueryInterface(iid, object);
   }
   ULONG WINAPI AddRef() override { return owner_.AddRef(); }
   ULONG WINAPI Release() override { return owner_.Release(); }

   PrivateStore &private_store() { return store_; }

private:
   IUnknown &owner_;
   PrivateStore &store_;
};

template <class Interface>
using Face = WithPrivateData<BareFace<Interface>>;

} // namespace d3dpipe::runtime::dxgi
