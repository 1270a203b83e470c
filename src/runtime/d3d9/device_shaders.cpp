// SPDX-License-Identifier: MIT

// Shaders and their constants.

#include "runtime/d3d9/device.h"

namespace d3dpipe::runtime::d3d9 {

namespace field = dp2::field;

HRESULT Device::CreateVertexShader(const DWORD *code, IDirect3DVertexShader9 **out)
{
   return call(
      [&] { create<VertexShader>(out, dp2::ShaderStage::vertex, &required(code, "the code")); });
}

HRESULT Device::SetVertexShader(IDirect3DVertexShader9 *shader)
{
   return call([&] { bind<field::VertexShader>(0, own_or_null<VertexShader>(shader)); });
}

HRESULT Device::GetVertexShader(IDirect3DVertexShader9 **out)
{
   return call([&] { hand_out_bound<field::VertexShader, VertexShader>(out); });
}

HRESULT Device::SetVertexShaderConstantF(UINT first, const float *data, UINT count)
{
   return call([&] { pipeline_.set_constants<field::VertexFloats>(first, data, count); });
}

HRESULT Device::GetVertexShaderConstantF(UINT first, float *data, UINT count)
{
   return call([&] { pipeline_.get_constants<field::VertexFloats>(first, data, count); });
}

HRESULT Device::SetVertexShaderConstantI(UINT first, const int *data, UINT count)
{
   return call([&] { pipeline_.set_constants<field::VertexIntegers>(first, data, count); });
}

HRESULT Device::GetVertexShaderConstantI(UINT first, int *data, UINT count)
{
   return call([&] { pipeline_.get_constants<field::VertexIntegers>(first, data, count); });
}

HRESULT Device::SetVertexShaderConstantB(UINT first, const BOOL *data, UINT count)
{
   return call([&] { pipeline_.set_constants<field::VertexBooleans>(first, data, count); });
}

HRESULT Device::GetVertexShaderConstantB(UINT first, BOOL *data, UINT count)
{
   return call([&] { pipeline_.get_constants<field::VertexBooleans>(first, data, count); });
}

HRESULT Device::CreatePixelShader(const DWORD *code, IDirect3DPixelShader9 **out)
{
   return call(
      [&] { create<PixelShader>(out, dp2::ShaderStage::pixel, &required(code, "the code")); });
}

HRESULT Device::SetPixelShader(IDirect3DPixelShader9 *shader)
{
   return call([&] { bind<field::PixelShader>(0, own_or_null<PixelShader>(shader)); });
}

HRESULT Device::GetPixelShader(IDirect3DPixelShader9 **out)
{
   return call([&] { hand_out_bound<field::PixelShader, PixelShader>(out); });
}

HRESULT Device::SetPixelShaderConstantF(UINT first, const float *data, UINT count)
{
   return call([&] { pipeline_.set_constants<field::PixelFloats>(first, data, count); });
}

HRESULT Device::GetPixelShaderConstantF(UINT first, float *data, UINT count)
{
   return call([&] { pipeline_.get_constants<field::PixelFloats>(first, data, count); });
}

HRESULT Device::SetPixelShaderConstantI(UINT first, const int *data, UINT count)
{
   return call([&] { pipeline_.set_constants<field::PixelIntegers>(first, data, count); });
}

HRESULT Device::GetPixelShaderConstantI(UINT first, int *data, UINT count)
{
   return call([&] { pipeline_.get_constants<field::PixelIntegers>(first, data, count); });
}

HRESULT Device::SetPixelShaderConstantB(UINT first, const BOOL *data, UINT count)
{
   return call([&] { pipeline_.set_constants<field::PixelBooleans>(first, data, count); });
}

HRESULT Device::GetPixelShaderConstantB(UINT first, BOOL *data, UINT count)
{
   return call([&] { pipeline_.get_constants<field::PixelBooleans>(first, data, count); });
}

} // namespace d3dpipe::runtime::d3d9
