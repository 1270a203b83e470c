// SPDX-License-Identifier: MIT

#pragma once

#include "bench/windows/geometry.h"

#include <d3d10_1.h>

namespace d3dpipe::bench {

class Surface10 final : public Surface {
public:
   static Surface10 &create(bool visible = false) { return *new Surface10(visible); }

   std::string adapter() const override;
   void render(const std::function<void()> &draw) override;
   void read(std::span<uint32_t> pixels) override;
   void present() override;

   ID3D10Device &device() const { return *device_; }

   ID3D10Buffer *create_buffer(UINT bind, std::span<const std::byte> data, bool dynamic) const;

   /// Each of these binds what it creates.
   void use_quads(std::span<const Quad> quads) const;
   void use_indices(std::span<const uint16_t> indices) const;
   /// `body` takes a Vertex's position and colour from v0 and v1 to o0 and o1. The pixel shader
   /// that comes with it shows that colour.
   void use_vertex_shader(const std::string &declarations, const std::string &body) const;
   void use_geometry_shader(const std::string &assembly) const;

private:
   explicit Surface10(bool visible);

   ID3D10Device *device_ = nullptr;
   IDXGISwapChain *swap_chain_ = nullptr;
   ID3D10Texture2D *target_ = nullptr, *copy_ = nullptr;
   ID3D10RenderTargetView *target_view_ = nullptr;
   ID3D10DepthStencilView *depth_view_ = nullptr;
};

} // namespace d3dpipe::bench
