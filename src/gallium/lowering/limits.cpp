// SPDX-License-Identifier: MIT

#include <algorithm>

#include "base/error.h"
#include "gallium/lowering/passes.h"

namespace d3dpipe::gallium {
namespace {

/// Ifs and loops count apart, as drivers have a stack for each.
uint32_t deepest_nesting(nir_function_impl *impl)
{
   uint32_t deepest = 0;
   nir_foreach_block(block, impl)
   {
      uint32_t ifs = 0, loops = 0;
      for (const nir_cf_node *node = &block->cf_node; node; node = node->parent) {
         ifs += node->type == nir_cf_node_if;
         loops += node->type == nir_cf_node_loop;
      }
      deepest = std::max({deepest, ifs, loops});
   }
   return deepest;
}

/// Whether views and samplers are numbered apart, which only a shader with very many pairs has.
bool has_bare_textures(nir_shader *nir)
{
   nir_foreach_uniform_variable(unit, nir)
   {
      if (glsl_type_is_texture(unit->type))
         return true;
   }
   return false;
}

} // namespace

void check_limits(const Screen &screen, nir_shader *nir)
{
   const auto cap = [&](pipe_shader_cap name) {
      return uint32_t(screen->get_shader_param(screen.get(), nir->info.stage, name));
   };
   const auto require = [&](uint32_t count, uint32_t limit, const char *what) {
      if (count > limit)
         fail(D3DPIPE_ERROR_NOT_AVAILABLE, "a shader has %u %s, and %s's limit is %u", count, what,
              screen.driver(), limit);
   };
   nir_function_impl *impl = nir_shader_get_entrypoint(nir);
   require(deepest_nesting(impl), cap(PIPE_SHADER_CAP_MAX_CONTROL_FLOW_DEPTH), "nested blocks");
   require(nir->info.num_ubos, cap(PIPE_SHADER_CAP_MAX_CONST_BUFFERS), "constant buffer slots");
   require(BITSET_LAST_BIT(nir->info.textures_used), cap(PIPE_SHADER_CAP_MAX_SAMPLER_VIEWS),
           "textures");
   if (nir->info.stage == MESA_SHADER_VERTEX)
      require(nir->num_inputs, cap(PIPE_SHADER_CAP_MAX_INPUTS), "inputs");
   if (screen->caps.nir_samplers_as_deref && has_bare_textures(nir))
      fail(D3DPIPE_ERROR_NOT_AVAILABLE,
           "a shader has more pairs of a texture and a sampler than %s's limit of %u",
           screen.driver(), cap(PIPE_SHADER_CAP_MAX_TEXTURE_SAMPLERS));
   if (nir->options->lower_to_scalar || !screen.traits().software)
      return;

   // softpipe goes through TGSI, which numbers values in 15 bits. Arrays may take half of its
   // registers.
   nir_index_ssa_defs(impl);
   require(impl->ssa_alloc, INT16_MAX, "values");
   uint32_t array_rows = 0;
   nir_foreach_function_temp_variable(array, impl)
   {
      array_rows += glsl_count_vec4_slots(array->type, false, false);
   }
   require(array_rows, cap(PIPE_SHADER_CAP_MAX_TEMPS) / 2, "rows of arrays");
}

} // namespace d3dpipe::gallium
