// SPDX-License-Identifier: MIT

// Shader resource, render target and depth-stencil views.

#pragma once

#include "runtime/d3d10/resource.h"
#include "runtime/d3d10/view_range.h"

namespace d3dpipe::runtime::d3d10 {

class View : public Child {
public:
   /// `desc` is the API's description for that kind of view, or null for the whole resource.
   View(Resource &resource, const ViewKind &kind, const void *desc);
   ~View() override;

   Resource &resource() const { return *resource_; }
   const ViewRange &range() const { return range_; }

private:
   Ref<Resource> resource_;
   ViewRange range_;
};

template <const ViewKind &kind, class Desc, class Interface, class... Others>
class ViewObject : public ChildObject<View, Interface, Others..., ID3D10View> {
public:
   ViewObject(Resource &resource, const void *desc)
      : ChildObject<View, Interface, Others..., ID3D10View>(resource, kind, desc)
   {
   }

   void WINAPI GetResource(ID3D10Resource **resource) final
   {
      *resource = &hand_out(&this->resource())->api();
   }

   void WINAPI GetDesc(Desc *desc) final
   {
      *desc = load<Desc>(describe(kind, this->range()).data());
   }
};

class ShaderView final : public ViewObject<shader_views, D3D10_SHADER_RESOURCE_VIEW_DESC,
                                           ID3D10ShaderResourceView1, ID3D10ShaderResourceView> {
public:
   using ViewObject::ViewObject;

   void WINAPI GetDesc1(D3D10_SHADER_RESOURCE_VIEW_DESC1 *desc) override
   {
      *desc = load<D3D10_SHADER_RESOURCE_VIEW_DESC1>(describe(shader_views, range()).data());
   }
};

using TargetView = ViewObject<target_views, D3D10_RENDER_TARGET_VIEW_DESC, ID3D10RenderTargetView>;
using DepthView = ViewObject<depth_views, D3D10_DEPTH_STENCIL_VIEW_DESC, ID3D10DepthStencilView>;

} // namespace d3dpipe::runtime::d3d10
