// SPDX-License-Identifier: MIT

// A resource as DXGI sees it.

#pragma once

#include "runtime/d3d10/resource.h"

namespace d3dpipe::runtime::d3d10 {

template <class Interface>
class SubObjectFace : public dxgi::Face<Interface> {
public:
   SubObjectFace(IUnknown &owner, Resource &resource)
      : dxgi::Face<Interface>(owner, resource.private_store()), resource_(resource)
   {
   }

   HRESULT WINAPI GetParent(REFIID iid, void **parent) final { return GetDevice(iid, parent); }

   HRESULT WINAPI GetDevice(REFIID iid, void **object) final
   {
      dxgi::ComPtr<ID3D10Device> device;
      *device.GetAddressOf() = resource_.hand_out_device(); // mingw's Attach adds a reference
      return device->QueryInterface(iid, object);
   }

protected:
   Resource &resource_;
};

class ResourceFace final : public SubObjectFace<IDXGIResource> {
public:
   using SubObjectFace::SubObjectFace;

   HRESULT WINAPI GetSharedHandle(HANDLE *handle) override;
   HRESULT WINAPI GetUsage(DXGI_USAGE *usage) override;
   HRESULT WINAPI SetEvictionPriority(UINT priority) override;
   HRESULT WINAPI GetEvictionPriority(UINT *priority) override;
};

class SurfaceFace final : public SubObjectFace<IDXGISurface1> {
public:
   SurfaceFace(IUnknown &owner, Resource &resource);
   ~SurfaceFace();

   HRESULT WINAPI GetDesc(DXGI_SURFACE_DESC *desc) override;
   HRESULT WINAPI Map(DXGI_MAPPED_RECT *mapped, UINT flags) override;
   HRESULT WINAPI Unmap() override;
   HRESULT WINAPI GetDC(BOOL discard, HDC *context) override;
   HRESULT WINAPI ReleaseDC(RECT *dirty) override;

private:
   class Canvas;
   std::unique_ptr<Canvas> canvas_; ///< between GetDC and ReleaseDC
};

class DxgiFaces {
public:
   DxgiFaces(IUnknown &owner, Resource &resource)
      : resource_(resource), resource_face_(owner, resource), surface_face_(owner, resource)
   {
   }

   /// False if the resource has no such interface of DXGI's.
   bool query(REFIID iid, void **object);

private:
   Resource &resource_;
   ResourceFace resource_face_;
   SurfaceFace surface_face_;
};

/// The BindFlags that a usage asks for.
uint32_t binds_of(DXGI_USAGE usage);

} // namespace d3dpipe::runtime::d3d10
