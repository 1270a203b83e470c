// SPDX-License-Identifier: MIT

// Each frame after the first brings two fixed-function states and two pixel shaders that the
// process has not seen, as a game's does when the player turns a corner.

#include "bench/windows/surface9.h"

namespace d3dpipe::bench {
namespace {

/// 100 numbers give 100 states.
void set_stages(IDirect3DDevice9 &device, uint32_t number)
{
   constexpr D3DTEXTUREOP operations[] = {D3DTOP_MODULATE,
                                          D3DTOP_MODULATE2X,
                                          D3DTOP_ADD,
                                          D3DTOP_ADDSIGNED,
                                          D3DTOP_SUBTRACT,
                                          D3DTOP_ADDSMOOTH,
                                          D3DTOP_BLENDTEXTUREALPHA,
                                          D3DTOP_BLENDFACTORALPHA,
                                          D3DTOP_MODULATEALPHA_ADDCOLOR,
                                          D3DTOP_MODULATEINVALPHA_ADDCOLOR};
   device.SetPixelShader(nullptr);
   device.SetTextureStageState(0, D3DTSS_COLOROP, operations[number % 10]);
   device.SetTextureStageState(1, D3DTSS_COLOROP, operations[number / 10 % 10]);
}

/// 100 numbers give 100 programs, which differ in more than their constants.
std::string pixel_shader(uint32_t number)
{
   constexpr const char *steps[] = {"mul r0, r0, v0",      "add r0, r0, -v0", "mad r0, r0, v0, c0",
                                    "min r0, r0, v0",      "max r0, r0, v0",  "mul r0, r0, r0",
                                    "mul r0, r0.yzxw, c0", "add r0, v0, -r0", "mad r0, r0, c0, v0",
                                    "add_sat r0, r0, c0"};
   return std::string("ps_2_0\n def c0, 0.5, 0.25, 0.75, 1\n dcl v0\n dcl t0.xy\n dcl_2d s0\n"
                      "texld r0, t0, s0\n") +
          steps[number % 10] + "\n mul r0, r0.zxyw, c0.z\n" + steps[number / 10 % 10] +
          "\n mov oC0, r0\n";
}

} // namespace

Scene new_shaders()
{
   Surface9 &surface = Surface9::create();
   IDirect3DDevice9 &device = surface.device();
   surface.use_quads(small_quads(400));
   device.SetTexture(1, &surface.use_texture(16, 0, 0x80));
   device.SetTextureStageState(1, D3DTSS_TEXCOORDINDEX, 0);
   device.SetRenderState(D3DRS_TEXTUREFACTOR, 0x40ffffff);

   return {surface, [&, frame = 0u]() mutable {
              if (frame++ == 0) {
                 device.DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
                 return;
              }
              for (uint32_t i = 0; i < 4; i++) {
                 const uint32_t number = 2 * (frame - 2) + i / 2;
                 if (i % 2)
                    surface.use_pixel_shader(pixel_shader(number));
                 else
                    set_stages(device, number);
                 for (uint32_t quad = 100 * i; quad < 100 * (i + 1); quad++)
                    device.DrawPrimitive(D3DPT_TRIANGLESTRIP, 4 * quad, 2);
              }
           }};
}

} // namespace d3dpipe::bench
