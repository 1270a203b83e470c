// SPDX-License-Identifier: MIT

#include <algorithm>

#include "runtime/d3d11/convert.h"

namespace d3dpipe::runtime::d3d11 {
namespace {

/// `New` is the face of `Old`, and derives from each of `Others`.
template <class Old, class New, class... Others>
class ChildFace : public dxgi::Face<New>, public Faces {
public:
   using OldInterface = Old;

   ChildFace(Old &old, dxgi::PrivateStore &store) : dxgi::Face<New>(old, store), old_(old) {}

   static bool answers_to(REFIID iid)
   {
      return dxgi::is_one_of<New, Others..., ID3D11DeviceChild>(iid);
   }

   HRESULT query(REFIID iid, void **object) override
   {
      return answers_to(iid) ? dxgi::answer<New>(this, object) : E_NOINTERFACE;
   }

   void WINAPI GetDevice(ID3D11Device **device) override
   {
      dxgi::ComPtr<ID3D10Device> old;
      old_.GetDevice(old.GetAddressOf());
      *device = as<ID3D11Device>(old.Get()).Detach();
   }

protected:
   template <class OldDesc>
   OldDesc old_desc()
   {
      OldDesc desc;
      if constexpr (std::is_same_v<OldDesc, D3D10_BLEND_DESC1>)
         old_.GetDesc1(&desc);
      else
         old_.GetDesc(&desc);
      return desc;
   }

   Old &old_;
};

/// For an object whose new description begins with the old one.
template <class Base, class OldDesc, class NewDesc>
class Described : public Base {
public:
   using Base::Base;

   void WINAPI GetDesc(NewDesc *desc) override
   {
      static_assert(sizeof(NewDesc) >= sizeof(OldDesc));
      const auto old = this->template old_desc<OldDesc>();
      *desc = {};
      std::memcpy(desc, &old, sizeof old);
      if constexpr (requires { desc->BindFlags; })
         desc->MiscFlags = misc_flags_to_11(old.MiscFlags);
   }
};

template <class Old, class New>
class ResourceFace : public ChildFace<Old, New, ID3D11Resource> {
public:
   using ChildFace<Old, New, ID3D11Resource>::ChildFace;

   void WINAPI GetType(D3D11_RESOURCE_DIMENSION *type) override
   {
      D3D10_RESOURCE_DIMENSION old;
      this->old_.GetType(&old);
      *type = D3D11_RESOURCE_DIMENSION(old);
   }
   void WINAPI SetEvictionPriority(UINT priority) override
   {
      this->old_.SetEvictionPriority(priority);
   }
   UINT WINAPI GetEvictionPriority() override { return this->old_.GetEvictionPriority(); }
};

template <class Old, class New>
class ViewFace : public ChildFace<Old, New, ID3D11View> {
public:
   using ChildFace<Old, New, ID3D11View>::ChildFace;

   void WINAPI GetResource(ID3D11Resource **resource) override
   {
      dxgi::ComPtr<ID3D10Resource> old;
      this->old_.GetResource(old.GetAddressOf());
      *resource = as<ID3D11Resource>(old.Get()).Detach();
   }
};

class DepthViewFace : public ViewFace<ID3D10DepthStencilView, ID3D11DepthStencilView> {
public:
   using ViewFace::ViewFace;

   void WINAPI GetDesc(D3D11_DEPTH_STENCIL_VIEW_DESC *desc) override
   {
      const auto old = old_desc<D3D10_DEPTH_STENCIL_VIEW_DESC>();
      *desc = {.Format = old.Format, .ViewDimension = D3D11_DSV_DIMENSION(old.ViewDimension)};
      desc->Texture2DArray = same_layout<D3D11_TEX2D_ARRAY_DSV>(old.Texture2DArray);
   }
};

template <class New, class Old, class... Others>
class QueryFace : public Described<ChildFace<Old, New, Others..., ID3D11Asynchronous>,
                                   D3D10_QUERY_DESC, D3D11_QUERY_DESC> {
public:
   using QueryFace::Described::Described;

   UINT WINAPI GetDataSize() override
   {
      const bool is_wider =
         this->template old_desc<D3D10_QUERY_DESC>().Query == D3D10_QUERY_PIPELINE_STATISTICS;
      return is_wider ? sizeof(D3D11_QUERY_DATA_PIPELINE_STATISTICS) : this->old_.GetDataSize();
   }
};

struct Kind {
   bool (*answers_to)(REFIID iid);
   /// Null if the child is of another kind.
   std::unique_ptr<Faces> (*make)(ID3D10DeviceChild &child, dxgi::PrivateStore &store);
};

template <class Face>
constexpr Kind kind{
   Face::answers_to,
   [](ID3D10DeviceChild &child, dxgi::PrivateStore &store) -> std::unique_ptr<Faces> {
      const auto old = as<typename Face::OldInterface>(&child);
      return old ? std::make_unique<Face>(*old.Get(), store) : nullptr;
   }};

// clang-format off
constexpr Kind kinds[] = {
   kind<Described<ResourceFace<ID3D10Buffer, ID3D11Buffer>, D3D10_BUFFER_DESC, D3D11_BUFFER_DESC>>,
   kind<Described<ResourceFace<ID3D10Texture1D, ID3D11Texture1D>,
                  D3D10_TEXTURE1D_DESC, D3D11_TEXTURE1D_DESC>>,
   kind<Described<ResourceFace<ID3D10Texture2D, ID3D11Texture2D>,
                  D3D10_TEXTURE2D_DESC, D3D11_TEXTURE2D_DESC>>,
   kind<Described<ResourceFace<ID3D10Texture3D, ID3D11Texture3D>,
                  D3D10_TEXTURE3D_DESC, D3D11_TEXTURE3D_DESC>>,
   kind<Described<ViewFace<ID3D10ShaderResourceView, ID3D11ShaderResourceView>,
                  D3D10_SHADER_RESOURCE_VIEW_DESC, D3D11_SHADER_RESOURCE_VIEW_DESC>>,
   kind<Described<ViewFace<ID3D10RenderTargetView, ID3D11RenderTargetView>,
                  D3D10_RENDER_TARGET_VIEW_DESC, D3D11_RENDER_TARGET_VIEW_DESC>>,
   kind<DepthViewFace>,
   kind<Described<ChildFace<ID3D10BlendState1, ID3D11BlendState>,
                  D3D10_BLEND_DESC1, D3D11_BLEND_DESC>>,
   kind<Described<ChildFace<ID3D10DepthStencilState, ID3D11DepthStencilState>,
                  D3D10_DEPTH_STENCIL_DESC, D3D11_DEPTH_STENCIL_DESC>>,
   kind<Described<ChildFace<ID3D10RasterizerState, ID3D11RasterizerState>,
                  D3D10_RASTERIZER_DESC, D3D11_RASTERIZER_DESC>>,
   kind<Described<ChildFace<ID3D10SamplerState, ID3D11SamplerState>,
                  D3D10_SAMPLER_DESC, D3D11_SAMPLER_DESC>>,
   kind<ChildFace<ID3D10InputLayout, ID3D11InputLayout>>,
   kind<ChildFace<ID3D10VertexShader, ID3D11VertexShader>>,
   kind<ChildFace<ID3D10GeometryShader, ID3D11GeometryShader>>,
   kind<ChildFace<ID3D10PixelShader, ID3D11PixelShader>>,
   kind<QueryFace<ID3D11Predicate, ID3D10Predicate, ID3D11Query>>,
   kind<QueryFace<ID3D11Query, ID3D10Query>>,
};
// clang-format on

} // namespace

bool is_child_interface(REFIID iid)
{
   return std::ranges::any_of(kinds, [&](const Kind &each) { return each.answers_to(iid); });
}

std::unique_ptr<Faces> make_child_faces(ID3D10DeviceChild &child, dxgi::PrivateStore &store)
{
   for (const Kind &each : kinds) {
      if (std::unique_ptr<Faces> faces = each.make(child, store))
         return faces;
   }
   fail(E_NOINTERFACE, "the object has no counterpart in Direct3D 11");
}

} // namespace d3dpipe::runtime::d3d11
