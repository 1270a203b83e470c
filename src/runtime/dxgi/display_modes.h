// SPDX-License-Identifier: MIT

// A display's modes in DXGI's terms.

#pragma once

#include <vector>

#include "runtime/common/display.h"
#include "runtime/dxgi/object.h"

namespace d3dpipe::runtime::dxgi {

/// Whether a swap chain can have the format.
bool is_display_format(DXGI_FORMAT format);

/// By rising width, height and refresh rate. Empty for a format that cannot be displayed.
std::vector<DXGI_MODE_DESC> modes_of(const Display &display, DXGI_FORMAT format);

/// A size or refresh rate of 0 in `wanted` means the display's present one.
DXGI_MODE_DESC closest_mode(const Display &display, const DXGI_MODE_DESC &wanted);

/// Both fail if the monitor is gone.
Display display_of(IDXGIOutput &output);
ComPtr<IDXGIOutput> output_of(IDXGIFactory &factory, HMONITOR monitor);

/// Sleeps until the next tick of a clock that has the display's rate. GDI has no real one.
void wait_for_refresh(const Display &display);

} // namespace d3dpipe::runtime::dxgi
