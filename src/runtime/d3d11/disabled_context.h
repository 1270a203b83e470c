// SPDX-License-Identifier: MIT

// The methods of ID3D11DeviceContext that bind, or use what is bound. context.h says why they fail.

#pragma once

#include <algorithm>

#include "runtime/d3d11/convert.h"

namespace d3dpipe::runtime::d3d11 {

class DisabledContext : public dxgi::Face<ID3D11DeviceContext> {
   static void refuse(const char *method = __builtin_FUNCTION())
   {
      guarded([] { fail(E_NOTIMPL, "a Direct3D 10 device's Direct3D 11 context cannot do this"); },
              method);
   }

   /// Clears `count` entries of each array that is not null.
   template <class... Entry>
   static void give_nothing(UINT count, Entry *...arrays)
   {
      refuse("a getter of ID3D11DeviceContext");
      ((arrays ? std::fill_n(arrays, count, Entry{}) : nullptr), ...);
   }

public:
   using WithPrivateData::WithPrivateData;

   // clang-format off
#define D3DPIPE_STAGE_METHODS(XS, Kind)                                                            \
   void WINAPI XS##SetShader(ID3D11##Kind *, ID3D11ClassInstance *const *, UINT) final             \
   { refuse(); }                                                                                   \
   void WINAPI XS##SetConstantBuffers(UINT, UINT, ID3D11Buffer *const *) final { refuse(); }       \
   void WINAPI XS##SetShaderResources(UINT, UINT, ID3D11ShaderResourceView *const *) final         \
   { refuse(); }                                                                                   \
   void WINAPI XS##SetSamplers(UINT, UINT, ID3D11SamplerState *const *) final { refuse(); }        \
   void WINAPI XS##GetShader(ID3D11##Kind **out, ID3D11ClassInstance **, UINT *count) final        \
   { give_nothing(1, out, count); }                                                                \
   void WINAPI XS##GetConstantBuffers(UINT, UINT count, ID3D11Buffer **out) final                  \
   { give_nothing(count, out); }                                                                   \
   void WINAPI XS##GetShaderResources(UINT, UINT count, ID3D11ShaderResourceView **out) final      \
   { give_nothing(count, out); }                                                                   \
   void WINAPI XS##GetSamplers(UINT, UINT count, ID3D11SamplerState **out) final                   \
   { give_nothing(count, out); }

   D3DPIPE_STAGE_METHODS(VS, VertexShader)
   D3DPIPE_STAGE_METHODS(HS, HullShader)
   D3DPIPE_STAGE_METHODS(DS, DomainShader)
   D3DPIPE_STAGE_METHODS(GS, GeometryShader)
   D3DPIPE_STAGE_METHODS(PS, PixelShader)
   D3DPIPE_STAGE_METHODS(CS, ComputeShader)
#undef D3DPIPE_STAGE_METHODS

   using Buffer = ID3D11Buffer;
   using Target = ID3D11RenderTargetView;
   using Depth = ID3D11DepthStencilView;
   using Unordered = ID3D11UnorderedAccessView;

   void WINAPI IASetInputLayout(ID3D11InputLayout *) final { refuse(); }
   void WINAPI IASetVertexBuffers(UINT, UINT, Buffer *const *, const UINT *, const UINT *) final
   { refuse(); }
   void WINAPI IASetIndexBuffer(Buffer *, DXGI_FORMAT, UINT) final { refuse(); }
   void WINAPI IASetPrimitiveTopology(D3D11_PRIMITIVE_TOPOLOGY) final { refuse(); }
   void WINAPI SOSetTargets(UINT, Buffer *const *, const UINT *) final { refuse(); }
   void WINAPI RSSetState(ID3D11RasterizerState *) final { refuse(); }
   void WINAPI RSSetViewports(UINT, const D3D11_VIEWPORT *) final { refuse(); }
   void WINAPI RSSetScissorRects(UINT, const D3D11_RECT *) final { refuse(); }
   void WINAPI OMSetRenderTargets(UINT, Target *const *, Depth *) final { refuse(); }
   void WINAPI OMSetRenderTargetsAndUnorderedAccessViews(UINT, Target *const *, Depth *, UINT, UINT,
                                                         Unordered *const *, const UINT *) final
   { refuse(); }
   void WINAPI OMSetBlendState(ID3D11BlendState *, const FLOAT[4], UINT) final { refuse(); }
   void WINAPI OMSetDepthStencilState(ID3D11DepthStencilState *, UINT) final { refuse(); }
   void WINAPI CSSetUnorderedAccessViews(UINT, UINT, Unordered *const *, const UINT *) final
   { refuse(); }
   void WINAPI SetPredication(ID3D11Predicate *, BOOL) final { refuse(); }
   void WINAPI ClearState() final { refuse(); }

   void WINAPI IAGetInputLayout(ID3D11InputLayout **out) final { give_nothing(1, out); }
   void WINAPI IAGetVertexBuffers(UINT, UINT count, Buffer **out, UINT *strides, UINT *offsets) final
   { give_nothing(count, out, strides, offsets); }
   void WINAPI IAGetIndexBuffer(Buffer **out, DXGI_FORMAT *format, UINT *offset) final
   { give_nothing(1, out, format, offset); }
   void WINAPI IAGetPrimitiveTopology(D3D11_PRIMITIVE_TOPOLOGY *out) final { give_nothing(1, out); }
   void WINAPI SOGetTargets(UINT count, Buffer **out) final { give_nothing(count, out); }
   void WINAPI RSGetState(ID3D11RasterizerState **out) final { give_nothing(1, out); }
   void WINAPI RSGetViewports(UINT *count, D3D11_VIEWPORT *) final { give_nothing(1, count); }
   void WINAPI RSGetScissorRects(UINT *count, D3D11_RECT *) final { give_nothing(1, count); }
   void WINAPI OMGetRenderTargets(UINT count, Target **out, Depth **depth) final
   { give_nothing(count, out); give_nothing(1, depth); }
   void WINAPI OMGetRenderTargetsAndUnorderedAccessViews(UINT count, Target **out, Depth **depth,
                                                         UINT, UINT more, Unordered **rest) final
   { OMGetRenderTargets(count, out, depth); give_nothing(more, rest); }
   void WINAPI OMGetBlendState(ID3D11BlendState **out, FLOAT factor[4], UINT *mask) final
   { give_nothing(1, out, mask); give_nothing(4, factor); }
   void WINAPI OMGetDepthStencilState(ID3D11DepthStencilState **out, UINT *stencil_ref) final
   { give_nothing(1, out, stencil_ref); }
   void WINAPI CSGetUnorderedAccessViews(UINT, UINT count, Unordered **out) final
   { give_nothing(count, out); }
   void WINAPI GetPredication(ID3D11Predicate **out, BOOL *value) final
   { give_nothing(1, out, value); }

   void WINAPI Draw(UINT, UINT) final { refuse(); }
   void WINAPI DrawIndexed(UINT, UINT, INT) final { refuse(); }
   void WINAPI DrawInstanced(UINT, UINT, UINT, UINT) final { refuse(); }
   void WINAPI DrawIndexedInstanced(UINT, UINT, UINT, INT, UINT) final { refuse(); }
   void WINAPI DrawAuto() final { refuse(); }

   // Feature level 10.0 has none of these.
   void WINAPI DrawInstancedIndirect(Buffer *, UINT) final { refuse(); }
   void WINAPI DrawIndexedInstancedIndirect(Buffer *, UINT) final { refuse(); }
   void WINAPI Dispatch(UINT, UINT, UINT) final { refuse(); }
   void WINAPI DispatchIndirect(Buffer *, UINT) final { refuse(); }
   void WINAPI CopyStructureCount(Buffer *, UINT, Unordered *) final { refuse(); }
   void WINAPI ClearUnorderedAccessViewUint(Unordered *, const UINT[4]) final { refuse(); }
   void WINAPI ClearUnorderedAccessViewFloat(Unordered *, const FLOAT[4]) final { refuse(); }
   void WINAPI SetResourceMinLOD(ID3D11Resource *, FLOAT) final { refuse(); }
   FLOAT WINAPI GetResourceMinLOD(ID3D11Resource *) final { return 0; }
   void WINAPI ExecuteCommandList(ID3D11CommandList *, BOOL) final { refuse(); }
   // clang-format on
};

} // namespace d3dpipe::runtime::d3d11
