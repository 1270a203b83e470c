// SPDX-License-Identifier: MIT

// Control flow, and the shader as a whole.
//
// NIR has only ifs and loops. A switch, and a routine that returns early, become loops that run
// once, which `break` leaves. A jump out of several loops sets a flag and leaves them one by one.
// Unlike nir_lower_returns this adds no nesting per jump, of which drivers allow little.

#include "shader/sm4/translate.h"

#include <algorithm>
#include <memory>

#include "shader/sm4/nir/arithmetic.h"
#include "shader/sm4/nir/textures.h"

namespace d3dpipe::sm4 {
namespace {

class Translator {
public:
   Translator(nir_builder *b, const Program &program, const Key &key)
      : b_(b), program_(program), key_(key), layout_(describe(program)),
        registers_(b, program, layout_, key)
   {
      for (uint32_t at = 0; at < program.instructions.size(); at++) {
         if (info_of(program.instructions[at].opcode).has(OpcodeInfo::derives))
            derivatives_end_ = at + 1;
      }
   }

   void run()
   {
      declare_units(b_->shader, program_, layout_);
      emit_routine(0, program_.main_length);
      if (discarded_)
         nir_terminate_if(b_, nir_load_var(b_, discarded_));
      if (program_.stage != Stage::geometry)
         registers_.store_outputs();
   }

private:
   enum class Kind { loop, switch_, routine };

   /// A jump to the end or the head of the loop at `depth` in scopes_.
   struct Jump {
      size_t depth;
      nir_jump_type type;
      nir_variable *flag;
   };

   struct Scope {
      Kind kind;
      std::vector<Jump> passing; ///< Jumps that leave this loop on their way further out.
   };

   const Instruction &at(uint32_t index) const { return program_.instructions[index]; }

   nir_variable *new_flag(const char *name)
   {
      nir_variable *flag = nir_local_variable_create(b_->impl, glsl_bool_type(), name);
      flag->constant_initializer = rzalloc(flag, nir_constant);
      return flag;
   }

   nir_def *condition(const Instruction &instruction)
   {
      nir_def *value = registers_.read_scalar(instruction, 0);
      return instruction.if_nonzero ? nir_ine_imm(b_, value, 0) : nir_ieq_imm(b_, value, 0);
   }

   void open_scope(Kind kind)
   {
      nir_push_loop(b_);
      scopes_.push_back({kind});
   }

   void close_scope()
   {
      const Scope scope = std::move(scopes_.back());
      scopes_.pop_back();
      if (scope.kind != Kind::loop && !nir_block_ends_in_jump(nir_cursor_current_block(b_->cursor)))
         nir_jump(b_, nir_jump_break);
      nir_pop_loop(b_, nullptr);

      for (const Jump &jump : scope.passing) {
         nir_push_if(b_, nir_load_var(b_, jump.flag));
         nir_store_var(b_, jump.flag, nir_imm_false(b_), 1);
         jump_to(jump.depth, jump.type);
         nir_pop_if(b_, nullptr);
      }
   }

   void jump_to(size_t depth, nir_jump_type type)
   {
      if (depth + 1 == scopes_.size())
         return nir_jump(b_, type);

      std::vector<Jump> &passing = scopes_.back().passing;
      auto jump = std::ranges::find_if(
         passing, [&](const Jump &other) { return other.depth == depth && other.type == type; });
      if (jump == passing.end())
         jump = passing.insert(jump, {depth, type, new_flag("leaving")});
      nir_store_var(b_, jump->flag, nir_imm_true(b_), 1);
      nir_jump(b_, nir_jump_break);
   }

   /// To the innermost scope of either kind, which the decoder has made sure of.
   void jump_to(Kind kind, Kind other_kind, nir_jump_type type)
   {
      size_t depth = scopes_.size() - 1;
      while (scopes_[depth].kind != kind && scopes_[depth].kind != other_kind)
         depth--;
      jump_to(depth, type);
   }

   void emit_routine(uint32_t first, uint32_t end)
   {
      if (end > first && at(end - 1).opcode == Opcode::ret)
         end--;
      const bool returns_early = std::any_of(
         program_.instructions.begin() + first, program_.instructions.begin() + end,
         [](const Instruction &i) { return i.opcode == Opcode::ret || i.opcode == Opcode::retc; });
      if (returns_early)
         open_scope(Kind::routine);
      emit_block(first, end);
      if (returns_early)
         close_scope();
   }

   void emit_block(uint32_t first, uint32_t end)
   {
      // What follows a jump cannot be reached, and NIR has no place for it.
      while (first < end && !nir_block_ends_in_jump(nir_cursor_current_block(b_->cursor)))
         first = emit_statement(first) + 1;
   }

   /// Returns the last instruction of the statement.
   uint32_t emit_statement(uint32_t index)
   {
      const Instruction &instruction = at(index);
      if (instruction.opcode == Opcode::if_)
         return emit_if(index);
      if (instruction.opcode == Opcode::switch_)
         return emit_switch(index);
      if (instruction.opcode == Opcode::loop) {
         open_scope(Kind::loop);
         emit_block(index + 1, instruction.partner);
         close_scope();
         return instruction.partner;
      }

      if (instruction.opcode == Opcode::discard) {
         emit_discard(index);
      } else if (info_of(instruction.opcode).has(OpcodeInfo::tests)) {
         nir_push_if(b_, condition(instruction));
         emit_instruction(instruction);
         nir_pop_if(b_, nullptr);
      } else {
         emit_instruction(instruction);
      }
      return index;
   }

   uint32_t emit_if(uint32_t index)
   {
      nir_push_if(b_, condition(at(index)));
      uint32_t end = at(index).partner;
      emit_block(index + 1, end);
      if (at(end).opcode == Opcode::else_) {
         nir_push_else(b_, nullptr);
         emit_block(end + 1, at(end).partner);
         end = at(end).partner;
      }
      nir_pop_if(b_, nullptr);
      return end;
   }

   /// Whether the case or default at `label` of the switch at `index` takes the selector.
   nir_def *selects(uint32_t index, uint32_t label, nir_def *selector)
   {
      if (at(label).opcode == Opcode::case_)
         return nir_ieq_imm(b_, selector, at(label).operands[0].values[0]);

      nir_def *any_case = nir_imm_false(b_);
      for (label = at(index).partner; at(label).opcode != Opcode::endswitch;
           label = at(label).partner) {
         if (at(label).opcode == Opcode::case_)
            any_case = nir_ior(b_, any_case, selects(index, label, selector));
      }
      return nir_inot(b_, any_case);
   }

   uint32_t emit_switch(uint32_t index)
   {
      nir_def *selector = registers_.read_scalar(at(index), 0);
      open_scope(Kind::switch_);
      // Once entered, each later case runs too, until a break.
      nir_def *entered = nir_imm_false(b_);
      uint32_t label = at(index).partner;
      for (; at(label).opcode != Opcode::endswitch; label = at(label).partner) {
         entered = nir_ior(b_, entered, selects(index, label, selector));
         nir_push_if(b_, entered);
         emit_block(label + 1, at(label).partner);
         nir_pop_if(b_, nullptr);
      }
      close_scope();
      return label;
   }

   /// A discarded pixel goes on serving its neighbours' derivatives, so while any may follow, it is
   /// only marked.
   void emit_discard(uint32_t index)
   {
      const bool may_derive_later =
         derivatives_end_ > index ||
         (derivatives_end_ &&
          (index > program_.main_length || std::ranges::count(scopes_, Kind::loop, &Scope::kind)));
      nir_def *discards = condition(at(index));
      if (!may_derive_later) {
         nir_terminate_if(b_, discards);
         return;
      }
      if (!discarded_)
         discarded_ = new_flag("discarded");
      nir_store_var(b_, discarded_, nir_ior(b_, nir_load_var(b_, discarded_), discards), 1);
   }

   void emit_geometry(Opcode opcode)
   {
      const auto insert = [&](nir_intrinsic_op op) {
         nir_builder_instr_insert(b_, &nir_intrinsic_instr_create(b_->shader, op)->instr);
      };
      if (opcode != Opcode::cut && program_.max_output_vertices) {
         registers_.store_outputs();
         insert(nir_intrinsic_emit_vertex);
      }
      if (opcode != Opcode::emit && program_.output_topology != OutputTopology::point_list)
         insert(nir_intrinsic_end_primitive);
   }

   void emit_instruction(const Instruction &instruction)
   {
      switch (instruction.opcode) {
      case Opcode::break_:
      case Opcode::breakc:
         return jump_to(Kind::loop, Kind::switch_, nir_jump_break);
      case Opcode::continue_:
      case Opcode::continuec:
         return jump_to(Kind::loop, Kind::loop, nir_jump_continue);
      case Opcode::ret:
      case Opcode::retc:
         return jump_to(Kind::routine, Kind::routine, nir_jump_break);
      case Opcode::call:
      case Opcode::callc:
         return emit_routine(instruction.partner + 1, at(instruction.partner).partner);
      case Opcode::emit:
      case Opcode::cut:
      case Opcode::emit_then_cut:
         return emit_geometry(instruction.opcode);
      default:
         if (info_of(instruction.opcode).operands.find('t') != std::string_view::npos)
            return emit_resource_access(b_, registers_, program_, layout_, key_, instruction);
         return emit_arithmetic(b_, registers_, instruction);
      }
   }

   nir_builder *b_;
   const Program &program_;
   const Key &key_;
   Interface layout_;
   Registers registers_;
   std::vector<Scope> scopes_;
   uint32_t derivatives_end_ = 0; ///< After the last instruction that takes a derivative.
   nir_variable *discarded_ = nullptr;
};

void describe_geometry(const Program &program, shader_info &info)
{
   // By the number of vertices, and by OutputTopology.
   constexpr mesa_prim inputs[] = {{},
                                   MESA_PRIM_POINTS,
                                   MESA_PRIM_LINES,
                                   MESA_PRIM_TRIANGLES,
                                   MESA_PRIM_LINES_ADJACENCY,
                                   {},
                                   MESA_PRIM_TRIANGLES_ADJACENCY};
   constexpr mesa_prim outputs[] = {{}, MESA_PRIM_POINTS,        {}, MESA_PRIM_LINE_STRIP,
                                    {}, MESA_PRIM_TRIANGLE_STRIP};
   info.gs.vertices_in = vertex_count(program.input_primitive);
   info.gs.input_primitive = inputs[info.gs.vertices_in];
   info.gs.output_primitive = outputs[size_t(program.output_topology)];
   info.gs.vertices_out = std::max(program.max_output_vertices, 1u);
   info.gs.invocations = 1;
   info.gs.active_stream_mask = 1;
}

void lower_arrays(nir_shader *shader)
{
   NIR_PASS_V(shader, nir_opt_dce);
   if (shader->options->lower_to_scalar) {
      // Scalar back ends have scratch memory. Without it LLVM takes seconds over a long x#[].
      constexpr int max_bytes_in_registers = 512;
      NIR_PASS_V(shader, nir_lower_vars_to_scratch, nir_var_function_temp, max_bytes_in_registers,
                 glsl_get_natural_size_align_bytes, glsl_get_natural_size_align_bytes);
   } else {
      // softpipe writes all four lanes at the first one's index. Branches avoid that, but cost code
      // for every row: up to 64 here, and the spare one.
      constexpr uint32_t max_rows_as_branches = 65;
      NIR_PASS_V(shader, nir_lower_indirect_derefs, nir_var_function_temp, max_rows_as_branches);
   }
}

} // namespace

nir_shader *translate(const Program &program, const Key &key,
                      const nir_shader_compiler_options *options)
{
   constexpr gl_shader_stage stages[] = {MESA_SHADER_FRAGMENT, MESA_SHADER_VERTEX,
                                         MESA_SHADER_GEOMETRY};
   nir_builder b = nir_builder_init_simple_shader(stages[size_t(program.stage)], options,
                                                  "%s shader 4.0", name_of(program.stage));
   std::unique_ptr<nir_shader, decltype(&ralloc_free)> shader(b.shader, ralloc_free);
   shader->info.internal = false;
   shader->info.separate_shader = true;
   if (program.stage == Stage::geometry)
      describe_geometry(program, shader->info);
   if (program.stage == Stage::pixel)
      shader->info.fs.origin_upper_left = true;

   // Direct3D 10 keeps IEEE's rules for NaN and infinity, and equal code must give equal positions.
   b.exact = true;
   b.fp_fast_math = FLOAT_CONTROLS_INF_PRESERVE_FP32 | FLOAT_CONTROLS_NAN_PRESERVE_FP32;
   Translator(&b, program, key).run();

   NIR_PASS_V(b.shader, nir_lower_variable_initializers, nir_var_function_temp);
   NIR_PASS_V(b.shader, nir_lower_vars_to_ssa);
   lower_arrays(b.shader);
   nir_shader_gather_info(b.shader, b.impl);
   return shader.release();
}

} // namespace d3dpipe::sm4
