// SPDX-License-Identifier: MIT

#include "shader/fixed/builder.h"

#include <algorithm>
#include <map>
#include <optional>

namespace d3dpipe::shader {
namespace {

/// Flat shading acts on the colour slots, and point sprites on the coordinate slots.
std::optional<gl_varying_slot> dedicated_slot(Semantic semantic)
{
   if (semantic.usage == d3d::Usage::color && semantic.index < 2)
      return gl_varying_slot(VARYING_SLOT_COL0 + semantic.index);
   if (semantic.usage == d3d::Usage::texcoord && semantic.index < stage_count)
      return gl_varying_slot(VARYING_SLOT_TEX0 + semantic.index);
   return std::nullopt;
}

void declare_sampler(nir_shader *shader, const nir_tex_instr *tex)
{
   nir_variable *variable = nir_variable_create(
      shader, nir_var_uniform,
      glsl_sampler_type(tex->sampler_dim, tex->is_shadow, false, GLSL_TYPE_FLOAT), "sampler");
   variable->data.binding = tex->texture_index;
   variable->data.explicit_binding = true;
   BITSET_SET(shader->info.textures_used, tex->texture_index);
   BITSET_SET(shader->info.samplers_used, tex->sampler_index);
}

void declare_constants(nir_shader *shader, uint32_t number, uint32_t size)
{
   const glsl_type *type = glsl_array_type(glsl_vec4_type(), size / sizeof(Vector), sizeof(Vector));
   glsl_struct_field field(type, "vectors");
   field.offset = 0;
   nir_variable *block = nir_variable_create(shader, nir_var_mem_ubo, type, "constants");
   block->data.binding = block->data.driver_location = number;
   block->data.explicit_binding = true;
   block->interface_type =
      glsl_interface_type(&field, 1, GLSL_INTERFACE_PACKING_STD430, false, "constants");
   shader->info.num_ubos = number + 1;
   shader->info.first_ubo_is_default_ubo = true;
}

} // namespace

void NirDeleter::operator()(nir_shader *nir) const
{
   ralloc_free(nir);
}

gl_varying_slot varying_slot(Semantic semantic, const SemanticSet &varyings)
{
   if (const auto slot = dedicated_slot(semantic))
      return *slot;
   int next = VARYING_SLOT_VAR0, found = next;
   varyings.for_each([&](Semantic other) {
      if (other == semantic)
         found = next;
      next += !dedicated_slot(other);
   });
   return gl_varying_slot(found);
}

Builder::Builder(gl_shader_stage stage, const nir_shader_compiler_options &options,
                 const char *name)
   : nir_(nir_builder_init_simple_shader(stage, &options, "%s", name)), shader_(nir_.shader)
{
   nir_.shader->info.internal = false;
   nir_.shader->info.separate_shader = true;
   if (stage == MESA_SHADER_FRAGMENT)
      nir_.shader->info.fs.origin_upper_left = true;
}

Value Builder::input(Semantic semantic, bool centroid)
{
   auto known = std::ranges::find(inputs_, semantic, &Input::semantic);
   if (known == inputs_.end()) {
      const glsl_type *type = glsl_vec4_type();
      nir_variable *variable = nir_variable_create(nir_.shader, nir_var_shader_in, type, "input");
      variable->data.centroid = centroid;
      // This leaves it to the rasterizer's shade mode.
      if (semantic == semantics::diffuse || semantic == semantics::specular)
         variable->data.interpolation = INTERP_MODE_NONE;
      known = inputs_.insert(known, {semantic, variable});
   }
   return wrap(nir_load_var(&nir_, known->variable));
}

Value Builder::pixel_position()
{
   return wrap(nir_load_frag_coord(&nir_));
}

void Builder::output(int slot, Value value)
{
   nir_variable *variable = nir_create_variable_with_location(nir_.shader, nir_var_shader_out, slot,
                                                              glsl_vec_type(value.size()));
   variable->data.interpolation = INTERP_MODE_NONE;
   nir_store_var(&nir_, variable, value.def(), nir_component_mask(value.size()));
}

Value Builder::constant(size_t offset)
{
   return constant(offset, {}, offset + sizeof(Vector));
}

Value Builder::constant(size_t offset, Value bytes, size_t end)
{
   nir_def *address = bytes ? nir_iadd_imm(&nir_, bytes.def(), offset) : nir_imm_int(&nir_, offset);
   return wrap(nir_load_ubo(&nir_, 4, 32, nir_imm_int(&nir_, 0), address,
                            gl_access_qualifier(ACCESS_CAN_REORDER | ACCESS_NON_WRITEABLE),
                            sizeof(Vector), 0, unsigned(offset), unsigned(end - offset)));
}

Value Builder::constant_in_block(uint32_t block, Value offset, size_t size)
{
   return wrap(nir_load_ubo(&nir_, 4, 32, nir_imm_int(&nir_, block), offset.def(),
                            gl_access_qualifier(ACCESS_CAN_REORDER | ACCESS_NON_WRITEABLE),
                            sizeof(Vector), 0, 0, unsigned(size)));
}

nir_tex_instr *Builder::new_texture_access(nir_texop operation, uint32_t sampler,
                                           std::span<const nir_tex_src> sources)
{
   nir_tex_instr *tex = nir_tex_instr_create(nir_.shader, sources.size());
   std::ranges::copy(sources, tex->src);
   tex->op = operation;
   tex->sampler_dim = GLSL_SAMPLER_DIM_2D;
   tex->dest_type = operation == nir_texop_txs ? nir_type_int32 : nir_type_float32;
   tex->texture_index = tex->sampler_index = sampler;
   return tex;
}

Value Builder::insert(nir_tex_instr *tex)
{
   nir_def_init(&tex->instr, &tex->def, nir_tex_instr_dest_size(tex), 32);
   nir_builder_instr_insert(&nir_, &tex->instr);
   return wrap(&tex->def);
}

Value Builder::texture_size(uint32_t sampler)
{
   const nir_tex_src level = nir_tex_src_for_ssa(nir_tex_src_lod, integer(0).def());
   return insert(new_texture_access(nir_texop_txs, sampler, {&level, 1})).apply(nir_op_i2f32);
}

/// Fetch4: the texels to the right of, below, and diagonal to the nearest, then that one.
Value Builder::gather(uint32_t sampler, unsigned channel, Value coordinates)
{
   const Value size = texture_size(sampler);
   const Value shared_corner = (floor(coordinates.xy() * size) + 1) / size;

   const nir_tex_src place = nir_tex_src_for_ssa(nir_tex_src_coord, shared_corner.def());
   nir_tex_instr *tex = new_texture_access(nir_texop_tg4, sampler, {&place, 1});
   tex->coord_components = 2;
   tex->component = channel;
   return insert(tex).swizzle("zxyw");
}

Value Builder::sample(uint32_t sampler, TextureKind kind, Value coordinates,
                      const SampleOptions &options)
{
   if (kind == TextureKind::none)
      return literal({0, 0, 0, 1});
   if (kind == TextureKind::keyed)
      return sample_keyed(sampler, coordinates, options);
   if (kind == TextureKind::monochrome)
      return sample_monochrome(sampler, coordinates);
   if (kind == TextureKind::four_reds || kind == TextureKind::four_alphas)
      return gather(sampler, kind == TextureKind::four_reds ? 0 : 3, coordinates);

   const bool shadow = kind == TextureKind::shadow;
   const unsigned dimensions = kind == TextureKind::flat || shadow ? 2 : 3;
   std::vector<nir_tex_src> sources;
   const auto add = [&](nir_tex_src_type type, Value value, unsigned size) {
      if (value)
         sources.push_back(nir_tex_src_for_ssa(type, value.first(size).def()));
   };
   add(nir_tex_src_coord, coordinates, dimensions);
   add(nir_tex_src_comparator, shadow ? coordinates.z() : Value{}, 1);
   add(nir_tex_src_bias, options.bias, 1);
   add(nir_tex_src_lod, options.level, 1);
   add(nir_tex_src_ddx, options.ddx, dimensions);
   add(nir_tex_src_ddy, options.ddy, dimensions);

   const nir_texop operation = options.bias    ? nir_texop_txb
                               : options.level ? nir_texop_txl
                               : options.ddx   ? nir_texop_txd
                                               : nir_texop_tex;
   nir_tex_instr *tex = new_texture_access(operation, sampler, sources);
   tex->sampler_dim = kind == TextureKind::cube     ? GLSL_SAMPLER_DIM_CUBE
                      : kind == TextureKind::volume ? GLSL_SAMPLER_DIM_3D
                                                    : GLSL_SAMPLER_DIM_2D;
   tex->coord_components = dimensions;
   tex->is_shadow = tex->is_new_style_shadow = shadow;
   return insert(tex).widened();
}

Value Builder::sample_keyed(uint32_t sampler, Value coordinates, const SampleOptions &options)
{
   const Value texel = sample(sampler, TextureKind::flat, coordinates, options);
   if (nir_.shader->info.stage == MESA_SHADER_FRAGMENT)
      nir_discard_if(&nir_, (texel.w() < 0).def());
   return max(texel, 0);
}

Value Builder::sample_monochrome(uint32_t sampler, Value coordinates)
{
   const Value size = texture_size(sampler);
   const float edge = monochrome_margin + 0.5f;
   return sample(sampler, TextureKind::flat, (coordinates.xy() * (size - 2 * edge) + edge) / size,
                 {.level = literal(0.0f)});
}

void Builder::number_inputs()
{
   nir_shader *shader = nir_.shader;
   std::erase_if(inputs_, [&](const Input &input) {
      nir_foreach_shader_in_variable(live, shader)
      {
         if (live == input.variable)
            return false;
      }
      return true;
   });
   // Drivers expect the edge flag after the other elements, and it has the highest usage.
   std::ranges::sort(inputs_, {}, [](const Input &input) {
      return std::pair(input.semantic.usage, input.semantic.index);
   });

   const bool vertex = shader->info.stage == MESA_SHADER_VERTEX;
   for (const Input &input : inputs_) {
      if (vertex)
         reads_.elements.push_back(input.semantic);
      else
         reads_.varyings.add(input.semantic);
   }
   for (const auto &[semantic, variable] : inputs_) {
      variable->data.driver_location = shader->num_inputs++;
      if (!vertex)
         variable->data.location = varying_slot(semantic, reads_.varyings);
      else if (semantic == semantics::edge_flag)
         variable->data.location = VERT_ATTRIB_EDGEFLAG;
      else
         variable->data.location = VERT_ATTRIB_GENERIC0 + variable->data.driver_location;
   }
}

void Builder::declare_resources()
{
   std::map<uint32_t, uint32_t> block_sizes;
   nir_foreach_block(block, nir_.impl)
   {
      nir_foreach_instr(instr, block)
      {
         if (instr->type == nir_instr_type_tex) {
            const nir_tex_instr *tex = nir_instr_as_tex(instr);
            if (!(reads_.samplers >> tex->texture_index & 1))
               declare_sampler(nir_.shader, tex);
            reads_.samplers |= 1u << tex->texture_index;
            reads_.shadow_samplers |= uint32_t(tex->is_shadow) << tex->texture_index;
         } else if (instr->type == nir_instr_type_intrinsic) {
            const nir_intrinsic_instr *load = nir_instr_as_intrinsic(instr);
            if (load->intrinsic == nir_intrinsic_load_ubo) {
               uint32_t &size = block_sizes[nir_src_as_uint(load->src[0])];
               size = std::max(size, nir_intrinsic_range_base(load) + nir_intrinsic_range(load));
            }
         }
      }
   }
   nir_.shader->info.num_textures = std::popcount(reads_.samplers);
   for (const auto &[number, size] : block_sizes)
      declare_constants(nir_.shader, number, size);
   reads_.constant_size = block_sizes[0];
}

Translation Builder::finish()
{
   nir_shader *shader = nir_.shader;
   nir_lower_vars_to_ssa(shader);
   nir_copy_prop(shader);
   nir_opt_dce(shader);
   nir_remove_dead_variables(shader, nir_variable_mode(nir_var_shader_in | nir_var_function_temp),
                             nullptr);
   number_inputs();
   declare_resources();
   nir_shader_gather_info(shader, nir_.impl);
   return {std::move(shader_), std::move(reads_)};
}

} // namespace d3dpipe::shader
