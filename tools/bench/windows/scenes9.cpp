// SPDX-License-Identifier: MIT

#include "bench/windows/surface9.h"

namespace d3dpipe::bench {
namespace {

/// `draw(device, i)` for each i below `count`.
template <class Draw>
Scene repeated(Surface9 &surface, uint32_t count, Draw draw)
{
   return {surface, [&device = surface.device(), count, draw] {
              for (uint32_t i = 0; i < count; i++)
                 draw(device, i);
           }};
}

void draw_quad(IDirect3DDevice9 &device, uint32_t number)
{
   device.DrawPrimitive(D3DPT_TRIANGLESTRIP, 4 * number, 2);
}

void use_blending(IDirect3DDevice9 &device)
{
   device.SetRenderState(D3DRS_ZENABLE, FALSE);
   device.SetRenderState(D3DRS_ALPHABLENDENABLE, TRUE);
   device.SetRenderState(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
   device.SetRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
}

/// A new dynamic buffer, of which quad i is written just before it is drawn.
auto locking_draw(Surface9 &surface, uint32_t draws)
{
   std::vector<Quad> quads = small_quads(draws);
   IDirect3DVertexBuffer9 &buffer = surface.use_quads(quads, D3DUSAGE_DYNAMIC);
   return [&buffer, quads = std::move(quads)](IDirect3DDevice9 &device, uint32_t i) {
      write_locked(buffer, i * sizeof(Quad), &quads[i], sizeof(Quad),
                   i ? D3DLOCK_NOOVERWRITE : D3DLOCK_DISCARD);
      draw_quad(device, i);
   };
}

} // namespace

Scene strips(uint32_t draws)
{
   Surface9 &surface = Surface9::create();
   surface.use_quads(small_quads(draws));
   return repeated(surface, draws, draw_quad);
}

Scene indexed()
{
   Surface9 &surface = Surface9::create();
   surface.use_quads(small_quads());
   surface.use_indices(std::to_array<uint16_t>({0, 1, 2, 3}));
   return repeated(surface, quad_count, [](IDirect3DDevice9 &device, uint32_t i) {
      device.DrawIndexedPrimitive(D3DPT_TRIANGLESTRIP, INT(4 * i), 0, 4, 0, 2);
   });
}

Scene user_memory()
{
   return repeated(Surface9::create(), quad_count,
                   [quads = small_quads()](IDirect3DDevice9 &device, uint32_t i) {
                      device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, &quads[i], sizeof(Vertex));
                   });
}

Scene locks()
{
   Surface9 &surface = Surface9::create();
   return repeated(surface, quad_count, locking_draw(surface, quad_count));
}

Scene matrices()
{
   Surface9 &surface = Surface9::create();
   surface.use_quads(small_quads(1));
   return repeated(
      surface, quad_count, [world = placements()](IDirect3DDevice9 &device, uint32_t i) {
         device.SetTransform(D3DTS_WORLD, reinterpret_cast<const D3DMATRIX *>(&world[i]));
         draw_quad(device, 0);
      });
}

Scene constants()
{
   Surface9 &surface = Surface9::create();
   surface.use_quads(small_quads(1));
   surface.use_vertex_shader("vs_2_0\n dcl_position v0\n dcl_color v1\n mul r0, v0.x, c0\n"
                             "mad r0, v0.y, c1, r0\n mad r0, v0.z, c2, r0\n add oPos, r0, c3\n"
                             "mov oD0, v1\n");
   surface.use_pixel_shader("ps_2_0\n dcl v0\n mov oC0, v0\n");
   return repeated(surface, quad_count,
                   [world = placements()](IDirect3DDevice9 &device, uint32_t i) {
                      device.SetVertexShaderConstantF(0, world[i].data(), 4);
                      draw_quad(device, 0);
                   });
}

Scene textures(uint32_t count)
{
   Surface9 &surface = Surface9::create();
   surface.use_quads(small_quads());
   std::vector<IDirect3DTexture9 *> all(count);
   for (uint32_t i = 0; i < count; i++)
      all[i] = &surface.use_texture(16, i);
   return repeated(surface, quad_count, [all](IDirect3DDevice9 &device, uint32_t i) {
      device.SetTexture(0, all[i % all.size()]);
      draw_quad(device, i);
   });
}

/// Four grids of 32,768 triangles, each nearer than the one before.
Scene meshes()
{
   constexpr uint32_t cells = 128, side = cells + 1, grids = 4;
   std::vector<Vertex> vertices;
   for (uint32_t i = 0; i < grids * side * side; i++) {
      const uint32_t column = i % side, row = i / side % side, grid = i / side / side;
      vertices.push_back(at_pixel(10.375f + float(4 * column + 8 * grid) + float(row) / 2,
                                  10.25f + float(2 * row + 60 * grid), 0.8f - float(grid) / 8,
                                  0xff000000 | column << 16 | row << 8 | 80 * grid));
   }
   std::vector<uint16_t> indices;
   for (uint32_t cell = 0; cell < cells * cells; cell++) {
      for (const uint32_t corner : {0u, 1u, side, 1u, side + 1, side})
         indices.push_back(cell / cells * side + cell % cells + corner);
   }

   Surface9 &surface = Surface9::create();
   surface.use_vertices(vertices);
   surface.use_indices(indices);
   return repeated(surface, grids, [](IDirect3DDevice9 &device, uint32_t i) {
      device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, INT(i * side * side), 0, side * side, 0,
                                  2 * cells * cells);
   });
}

/// 16 filtered, blended layers, each of which covers the target.
Scene fill()
{
   constexpr uint32_t layers = 16;
   std::vector<Quad> quads;
   for (uint32_t i = 0; i < layers; i++) {
      const auto corner = [&](float right, float down) {
         return at_pixel(700 * right + 20 * down - 40, 540 * down - 20, 0.5f, color_of(i), right,
                         down);
      };
      quads.push_back({corner(0, 0), corner(1, 0), corner(0, 1), corner(1, 1)});
   }

   Surface9 &surface = Surface9::create();
   surface.use_quads(quads);
   surface.use_texture(256, 0, 0x80);
   use_blending(surface.device());
   surface.device().SetSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
   surface.device().SetSamplerState(0, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
   return repeated(surface, layers, draw_quad);
}

/// Upright, textured and blended, with no depth buffer.
Scene sprites()
{
   Surface9 &surface = Surface9::create();
   surface.use_quads(small_quads(quad_count, 0));
   surface.use_texture(16, 0, 0xc0);
   use_blending(surface.device());
   surface.drop_depth_buffer();
   return repeated(surface, quad_count, draw_quad);
}

/// Short frames that discard, upload, create and release, to be drawn by the thousand.
Scene endurance()
{
   constexpr uint32_t draws = 100;
   Surface9 &surface = Surface9::create();
   return repeated(
      surface, draws,
      [&surface, draw = locking_draw(surface, draws)](IDirect3DDevice9 &device, uint32_t i) {
         if (i % 50 == 0)
            surface.use_texture(16, i).Release();
         draw(device, i);
      });
}

} // namespace d3dpipe::bench
