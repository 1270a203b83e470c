// SPDX-License-Identifier: MIT

// This folder is what the COM interfaces of Direct3D 8 and 9 have in common. Their headers cannot
// be included together, so each DLL compiles the folder for itself, with DIRECT3D_API set.

#pragma once

#if DIRECT3D_API == 9
#include <d3d9.h>
#define API_NAME(stem) stem##9
#define LATEST_NAME(stem) stem##9Ex
#else
#include "runtime/facade/d3d8_iids.h"
#define API_NAME(stem) stem##8
#define LATEST_NAME(stem) stem##8
#endif

namespace d3dpipe::runtime {
inline namespace facade {

using IDirect3D = API_NAME(IDirect3D);
using IDevice = API_NAME(IDirect3DDevice);
using ILatestDirect3D = LATEST_NAME(IDirect3D);
using ILatestDevice = LATEST_NAME(IDirect3DDevice);
using IResource = API_NAME(IDirect3DResource);
using IBaseTexture = API_NAME(IDirect3DBaseTexture);
using ITexture = API_NAME(IDirect3DTexture);
using ICubeTexture = API_NAME(IDirect3DCubeTexture);
using IVolumeTexture = API_NAME(IDirect3DVolumeTexture);
using ISurface = API_NAME(IDirect3DSurface);
using IVolume = API_NAME(IDirect3DVolume);
using IVertexBuffer = API_NAME(IDirect3DVertexBuffer);
using IIndexBuffer = API_NAME(IDirect3DIndexBuffer);

using AdapterIdentifier = API_NAME(D3DADAPTER_IDENTIFIER);
using Caps = API_NAME(D3DCAPS);
using ClipStatus = API_NAME(D3DCLIPSTATUS);
using Light = API_NAME(D3DLIGHT);
using Material = API_NAME(D3DMATERIAL);
using Viewport = API_NAME(D3DVIEWPORT);

} // namespace facade
} // namespace d3dpipe::runtime
