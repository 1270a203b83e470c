// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dxgi/adapter.h"
#include "runtime/dxgi/display_modes.h"

namespace d3dpipe::runtime::dxgi {

class Output final : public Object<IDXGIOutput, IDXGIObject> {
public:
   Output(Adapter &adapter, Display display) : adapter_(&adapter), display_(std::move(display)) {}

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override;
   HRESULT WINAPI GetParent(REFIID iid, void **parent) override;
   HRESULT WINAPI GetDesc(DXGI_OUTPUT_DESC *desc) override;
   HRESULT WINAPI GetDisplayModeList(DXGI_FORMAT format, UINT flags, UINT *count,
                                     DXGI_MODE_DESC *modes) override;
   HRESULT WINAPI FindClosestMatchingMode(const DXGI_MODE_DESC *wanted, DXGI_MODE_DESC *closest,
                                          IUnknown *device) override;
   HRESULT WINAPI WaitForVBlank() override;
   HRESULT WINAPI GetGammaControlCapabilities(DXGI_GAMMA_CONTROL_CAPABILITIES *caps) override;
   HRESULT WINAPI SetGammaControl(const DXGI_GAMMA_CONTROL *control) override;
   HRESULT WINAPI GetGammaControl(DXGI_GAMMA_CONTROL *control) override;

   // Programs are told to leave these to swap chains.
   HRESULT WINAPI TakeOwnership(IUnknown *, BOOL) override { return not_implemented(); }
   void WINAPI ReleaseOwnership() override { not_implemented(); }
   HRESULT WINAPI SetDisplaySurface(IDXGISurface *) override { return not_implemented(); }
   HRESULT WINAPI GetDisplaySurfaceData(IDXGISurface *) override { return not_implemented(); }
   HRESULT WINAPI GetFrameStatistics(DXGI_FRAME_STATISTICS *) override { return not_implemented(); }

private:
   ComPtr<IDXGIOutput> twin() const;

   ComPtr<Adapter> adapter_;
   Display display_;
};

/// Wine's output for the same monitor, if `output` is ours, or else `output`, which may be null.
ComPtr<IDXGIOutput> for_wine(IDXGIOutput *output);

} // namespace d3dpipe::runtime::dxgi
