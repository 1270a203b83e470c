// SPDX-License-Identifier: MIT

#include "shader/sm4/nir/textures.h"

#include <algorithm>

#include "base/text.h"

namespace d3dpipe::sm4 {
namespace {

struct Shape {
   glsl_sampler_dim dim;
   uint8_t axes;      ///< Coordinates, without the layer.
   uint8_t size_axes; ///< Of those, how many have a size.
   bool is_array;

   unsigned coordinates() const { return axes + is_array; }
   bool has_levels() const { return dim != GLSL_SAMPLER_DIM_BUF && dim != GLSL_SAMPLER_DIM_MS; }
};

/// By Dimension.
constexpr Shape shapes[] = {
   {},
   {GLSL_SAMPLER_DIM_BUF, 1, 1, false},
   {GLSL_SAMPLER_DIM_1D, 1, 1, false},
   {GLSL_SAMPLER_DIM_2D, 2, 2, false},
   {GLSL_SAMPLER_DIM_MS, 2, 2, false},
   {GLSL_SAMPLER_DIM_3D, 3, 3, false},
   {GLSL_SAMPLER_DIM_CUBE, 3, 2, false},
   {GLSL_SAMPLER_DIM_1D, 1, 1, true},
   {GLSL_SAMPLER_DIM_2D, 2, 2, true},
   {GLSL_SAMPLER_DIM_MS, 2, 2, true},
};

glsl_base_type base_type(const Resource &resource)
{
   return resource.type == ReturnType::sint   ? GLSL_TYPE_INT
          : resource.type == ReturnType::uint ? GLSL_TYPE_UINT
                                              : GLSL_TYPE_FLOAT;
}

// The operands that all these instructions share.
enum : size_t { destination, address, resource_operand, sampler_operand, first_extra };

class Access {
public:
   Access(nir_builder *b, Registers &registers, const Program &program, const Interface &layout,
          const Key &key, const Instruction &instruction)
      : b_(b), registers_(registers), instruction_(instruction),
        slot_(instruction.operands[resource_operand].number()), resource_(program.resources[slot_]),
        shape_(shapes[size_t(resource_.dimension)]),
        is_bound_(!(key.unbound_resources[slot_ / 32] >> slot_ % 32 & 1)),
        checks_bounds_(key.workarounds & Key::check_texel_bounds)
   {
      find_units(layout);
   }

   nir_def *result()
   {
      if (instruction_.opcode == Opcode::resinfo)
         return resource_info();
      if (!is_bound_)
         return nir_imm_zero(b_, 4, 32);
      return instruction_.opcode == Opcode::ld || instruction_.opcode == Opcode::ld_ms ? load()
                                                                                       : sample();
   }

private:
   using Sources = std::vector<nir_tex_src>;

   void find_units(const Interface &layout)
   {
      view_ = std::ranges::find(layout.views, slot_) - layout.views.begin();
      sampler_ = layout.paired ? view_ : 0;
      const std::vector<Operand> &operands = instruction_.operands;
      if (operands.size() <= sampler_operand || operands[sampler_operand].file != File::sampler)
         return;
      // A view's pairs lie together.
      while (layout.samplers[sampler_] != operands[sampler_operand].number())
         sampler_++;
      if (layout.paired)
         view_ = sampler_;
   }

   nir_def *emit(nir_texop op, const Sources &sources)
   {
      nir_tex_instr *tex = nir_tex_instr_create(b_->shader, sources.size());
      std::ranges::copy(sources, tex->src);
      tex->op = op;
      tex->sampler_dim = shape_.dim;
      tex->is_array = shape_.is_array;
      tex->texture_index = view_;
      tex->sampler_index = sampler_;
      tex->is_shadow = tex->is_new_style_shadow =
         nir_tex_instr_src_index(tex, nir_tex_src_comparator) >= 0;
      if (nir_tex_instr_is_query(tex)) {
         tex->dest_type = nir_type_int32;
      } else {
         tex->dest_type = nir_get_nir_type_for_glsl_base_type(base_type(resource_));
         tex->coord_components = shape_.coordinates();
      }
      nir_def_init(&tex->instr, &tex->def, nir_tex_instr_dest_size(tex), 32);
      nir_builder_instr_insert(b_, &tex->instr);
      return &tex->def;
   }

   nir_tex_src source(nir_tex_src_type type, size_t position, unsigned components)
   {
      return nir_tex_src_for_ssa(
         type, nir_trim_vector(b_, registers_.read(instruction_, position), components));
   }

   /// With zero for the layer, if `components` includes it.
   nir_def *texel_offset(unsigned components) const
   {
      int offset[3] = {};
      std::copy_n(instruction_.texel_offset.begin(), shape_.axes, offset);
      return nir_trim_vector(b_, nir_imm_ivec3(b_, offset[0], offset[1], offset[2]), components);
   }

   /// Halfway between two levels Direct3D takes the smaller one, and llvmpipe the even one. The
   /// nudge is far below the 8 bits that filtering keeps of a level's fraction.
   nir_def *explicit_level()
   {
      nir_def *level = registers_.read_scalar(instruction_, first_extra);
      return nir_bcsel(b_, nir_feq_imm(b_, nir_ffract(b_, level), 0.5),
                       nir_fadd_imm(b_, level, 0x1p-16), level);
   }

   nir_def *sample()
   {
      const Opcode opcode = instruction_.opcode;
      Sources sources{source(nir_tex_src_coord, address, shape_.coordinates())};
      if (instruction_.texel_offset != std::array<int8_t, 3>{} &&
          shape_.dim != GLSL_SAMPLER_DIM_CUBE)
         sources.push_back(nir_tex_src_for_ssa(nir_tex_src_offset, texel_offset(shape_.axes)));
      if (opcode == Opcode::sample_c || opcode == Opcode::sample_c_lz)
         sources.push_back(source(nir_tex_src_comparator, first_extra, 1));

      switch (opcode) {
      case Opcode::sample_c_lz:
         sources.push_back(nir_tex_src_for_ssa(nir_tex_src_lod, nir_imm_float(b_, 0)));
         return emit(nir_texop_txl, sources);
      case Opcode::sample_l:
         sources.push_back(nir_tex_src_for_ssa(nir_tex_src_lod, explicit_level()));
         return emit(nir_texop_txl, sources);
      case Opcode::sample_b:
         sources.push_back(source(nir_tex_src_bias, first_extra, 1));
         return emit(nir_texop_txb, sources);
      case Opcode::sample_d:
         sources.push_back(source(nir_tex_src_ddx, first_extra, shape_.axes));
         sources.push_back(source(nir_tex_src_ddy, first_extra + 1, shape_.axes));
         return emit(nir_texop_txd, sources);
      default:
         return emit(nir_texop_tex, sources);
      }
   }

   nir_def *load()
   {
      nir_def *full_address = registers_.read(instruction_, address);
      nir_def *coordinates = nir_trim_vector(b_, full_address, shape_.coordinates());
      if (shape_.dim != GLSL_SAMPLER_DIM_BUF)
         coordinates = nir_iadd(b_, coordinates, texel_offset(shape_.coordinates()));
      nir_def *level = shape_.has_levels() ? nir_channel(b_, full_address, 3) : nir_imm_int(b_, 0);

      Sources sources{nir_tex_src_for_ssa(nir_tex_src_coord, coordinates)};
      if (shape_.has_levels())
         sources.push_back(nir_tex_src_for_ssa(nir_tex_src_lod, level));
      if (instruction_.opcode == Opcode::ld_ms)
         sources.push_back(source(nir_tex_src_ms_index, resource_operand + 1, 1));
      const nir_texop op = instruction_.opcode == Opcode::ld_ms ? nir_texop_txf_ms : nir_texop_txf;
      if (!checks_bounds_)
         return emit(op, sources);

      nir_def *zero = nir_imm_zero(b_, 4, 32);
      nir_push_if(b_, nir_ball(b_, nir_ult(b_, coordinates, extent_at(level).size)));
      nir_def *texel = emit(op, sources);
      nir_pop_if(b_, nullptr);
      return nir_if_phi(b_, texel, zero);
   }

   struct Extent {
      nir_def *size; ///< Along each axis, then the layers. All 0 if there is no such level.
      nir_def *levels;
   };

   Extent extent_at(nir_def *level)
   {
      nir_def *zero = nir_imm_int(b_, 0);
      if (!is_bound_)
         return {nir_imm_zero(b_, shape_.size_axes + shape_.is_array, 32), zero};

      // llvmpipe takes one level for all lanes, so the size is always asked of level 0.
      nir_def *size = emit(nir_texop_txs, {nir_tex_src_for_ssa(nir_tex_src_lod, zero)});
      nir_def *levels = shape_.has_levels()
                           ? emit(nir_texop_query_levels, {})
                           : nir_b2i32(b_, nir_ine_imm(b_, nir_channel(b_, size, 0), 0));
      for (unsigned axis = 0; axis < shape_.size_axes; axis++) {
         nir_def *halved = nir_ushr(b_, nir_channel(b_, size, axis), level);
         size = nir_vector_insert_imm(b_, size, nir_umax(b_, halved, nir_imm_int(b_, 1)), axis);
      }
      return {nir_bcsel(b_, nir_ult(b_, level, levels), size, zero), levels};
   }

   nir_def *resource_info()
   {
      const auto [size, levels] = extent_at(registers_.read_scalar(instruction_, address));
      nir_def *info = nir_vector_insert_imm(b_, nir_pad_vector_imm_int(b_, size, 0, 4), levels, 3);
      if (instruction_.resinfo_type == ResinfoType::uint)
         return info;

      info = nir_u2f32(b_, info);
      if (instruction_.resinfo_type == ResinfoType::reciprocal) {
         for (unsigned axis = 0; axis < shape_.size_axes; axis++)
            info = nir_vector_insert_imm(b_, info, nir_frcp(b_, nir_channel(b_, info, axis)), axis);
      }
      return info;
   }

   nir_builder *b_;
   Registers &registers_;
   const Instruction &instruction_;
   uint32_t slot_;
   const Resource &resource_;
   const Shape &shape_;
   bool is_bound_;
   bool checks_bounds_;
   unsigned view_ = 0;
   unsigned sampler_ = 0;
};

} // namespace

void declare_units(nir_shader *shader, const Program &program, const Interface &layout)
{
   for (unsigned unit = 0; unit < layout.views.size(); unit++) {
      const Resource &resource = program.resources[layout.views[unit]];
      const Shape &shape = shapes[size_t(resource.dimension)];
      const glsl_type *type =
         layout.paired ? glsl_sampler_type(shape.dim, false, shape.is_array, base_type(resource))
                       : glsl_texture_type(shape.dim, shape.is_array, base_type(resource));
      nir_variable *variable = nir_variable_create(shader, nir_var_uniform, type,
                                                   format("t%u", layout.views[unit]).c_str());
      variable->data.binding = unit;
      variable->data.explicit_binding = true;
      BITSET_SET(shader->info.textures_used, unit);
   }
   for (unsigned unit = 0; unit < layout.samplers.size(); unit++)
      BITSET_SET(shader->info.samplers_used, unit);
}

void emit_resource_access(nir_builder *b, Registers &registers, const Program &program,
                          const Interface &layout, const Key &key, const Instruction &instruction)
{
   nir_def *result = Access(b, registers, program, layout, key, instruction).result();
   if (result->num_components > 1) { // A comparison has one result, for all components.
      const auto &[x, y, z, w] = instruction.operands[resource_operand].swizzle;
      const unsigned swizzle[] = {x, y, z, w};
      result = nir_swizzle(b, result, swizzle, 4);
   }
   registers.write(instruction, destination, result);
}

} // namespace d3dpipe::sm4
