// SPDX-License-Identifier: MIT

// What hardware drivers rely on in a lowered shader, and the software ones do not.

#include <algorithm>
#include <array>
#include <memory>
#include <random>

#include <gtest/gtest.h>

#include "gallium/lowering/lowering.h"
#include "gallium/lowering/passes.h"
#include "nir_builder.h"
#include "pipe/p_state.h"

namespace d3dpipe::gallium {
namespace {

TEST(Lowering, AStreamedOutputIsNumberedByItsRankAndByItsLocation)
{
   const Screen screen("softpipe");
   const Context context(screen);
   std::array<int, 6> slots{VARYING_SLOT_POS,  VARYING_SLOT_VAR0, VARYING_SLOT_TEX1,
                            VARYING_SLOT_COL0, VARYING_SLOT_VAR3, VARYING_SLOT_COL1};
   std::mt19937 random(1);
   for (int round = 0; round < 20; round++) {
      nir_builder b = nir_builder_init_simple_shader(
         MESA_SHADER_VERTEX, screen.nir_options(PIPE_SHADER_VERTEX), "outputs");
      const std::unique_ptr<nir_shader, void (*)(void *)> nir(b.shader, ralloc_free);
      pipe_stream_output_info streamed{.num_outputs = slots.size()};
      for (unsigned i = 0; i < slots.size(); i++) {
         nir_store_var(&b,
                       nir_create_variable_with_location(b.shader, nir_var_shader_out, slots[i],
                                                         glsl_vec4_type()),
                       nir_imm_vec4(&b, 1, 2, 3, 4), 0xf);
         streamed.output[i] = {.register_index = i, .num_components = 4, .dst_offset = 4 * i};
      }

      lower(context, nir.get(), {}, &streamed);

      for (unsigned i = 0; i < slots.size(); i++) {
         const unsigned number = streamed.output[i].register_index;
         EXPECT_EQ(number, std::ranges::count_if(slots, [&](int s) { return s < slots[i]; }));
         EXPECT_EQ(number, nir_find_variable_with_location(nir.get(), nir_var_shader_out, slots[i])
                              ->data.driver_location);
      }
      std::ranges::shuffle(slots, random);
   }
}

TEST(Lowering, TheTextureIsTheFirstSourceOfItsInstruction)
{
   const Screen screen("softpipe");
   nir_builder b = nir_builder_init_simple_shader(
      MESA_SHADER_FRAGMENT, screen.nir_options(PIPE_SHADER_FRAGMENT), "sources");
   const std::unique_ptr<nir_shader, void (*)(void *)> nir(b.shader, ralloc_free);
   nir_variable_create(b.shader, nir_var_uniform,
                       glsl_sampler_type(GLSL_SAMPLER_DIM_2D, false, false, GLSL_TYPE_FLOAT), "s");
   const std::array sources{nir_tex_src_for_ssa(nir_tex_src_coord, nir_imm_vec2(&b, 0, 0)),
                            nir_tex_src_for_ssa(nir_tex_src_ddx, nir_imm_vec2(&b, 1, 0)),
                            nir_tex_src_for_ssa(nir_tex_src_ddy, nir_imm_vec2(&b, 0, 1))};
   nir_tex_instr *tex = nir_tex_instr_create(b.shader, sources.size());
   tex->op = nir_texop_txd;
   std::ranges::copy(sources, tex->src);
   nir_def_init(&tex->instr, &tex->def, 4, 32);
   nir_builder_instr_insert(&b, &tex->instr);

   refer_to_sampler_variables(nir.get());

   EXPECT_EQ(tex->src[0].src_type, nir_tex_src_texture_deref);
   for (const nir_tex_src &source : sources)
      EXPECT_EQ(tex->src[nir_tex_instr_src_index(tex, source.src_type)].src.ssa, source.src.ssa);
}

} // namespace
} // namespace d3dpipe::gallium
