// SPDX-License-Identifier: MIT

#pragma once

#include <cstring>

#include "bench/windows/geometry.h"

#include <d3d9.h>

namespace d3dpipe::bench {

/// Lighting is off, and the vertex format is Vertex.
class Surface9 final : public Surface {
public:
   static Surface9 &create(bool visible = false) { return *new Surface9(visible); }

   std::string adapter() const override { return adapter_; }
   void render(const std::function<void()> &draw) override;
   void read(std::span<uint32_t> pixels) override;
   void present() override;

   IDirect3DDevice9 &device() const { return *device_; }
   void drop_depth_buffer();

   /// Each of these binds what it creates.
   IDirect3DVertexBuffer9 &use_vertices(std::span<const Vertex> vertices, DWORD usage = 0) const;
   IDirect3DVertexBuffer9 &use_quads(std::span<const Quad> quads, DWORD usage = 0) const;
   void use_indices(std::span<const uint16_t> indices) const;
   IDirect3DTexture9 &use_texture(uint32_t size, uint32_t seed, uint32_t alpha = 0xff) const;
   void use_vertex_shader(const std::string &assembly) const;
   void use_pixel_shader(const std::string &assembly) const;

private:
   explicit Surface9(bool visible);

   std::string adapter_;
   IDirect3DDevice9 *device_ = nullptr;
   IDirect3DSurface9 *target_ = nullptr, *copy_ = nullptr;
   DWORD cleared_ = D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL;
};

template <class Buffer>
void write_locked(Buffer &buffer, size_t offset, const void *data, size_t size, DWORD flags)
{
   void *memory = nullptr;
   check(buffer.Lock(offset, size, &memory, flags));
   std::memcpy(memory, data, size);
   buffer.Unlock();
}

} // namespace d3dpipe::bench
