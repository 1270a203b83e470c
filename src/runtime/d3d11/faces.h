// SPDX-License-Identifier: MIT

// Since Windows 7, a Direct3D 10 device and its objects also answer to Direct3D 11's interfaces.
// These faces give that, by calling the public Direct3D 10 methods. Programs that create a
// Direct3D 11 device never come here: they get Wine's.

#pragma once

#include <memory>

#include <d3d10_1.h>

#include "runtime/dxgi/object.h"

namespace d3dpipe::runtime::d3d11 {

class Faces {
public:
   virtual ~Faces() = default;

   /// Leaves `object` alone if it gives E_NOINTERFACE.
   virtual HRESULT query(REFIID iid, void **object) = 0;
};

bool is_child_interface(REFIID iid);

std::unique_ptr<Faces> make_child_faces(ID3D10DeviceChild &child, dxgi::PrivateStore &store);
std::unique_ptr<Faces> make_device_faces(ID3D10Device1 &device, dxgi::PrivateStore &store);

} // namespace d3dpipe::runtime::d3d11
