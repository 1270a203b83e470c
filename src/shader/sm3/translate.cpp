// SPDX-License-Identifier: MIT

// Flow control, and the ends of a shader. Calls are inlined.

#include "shader/sm3/translate.h"

#include <algorithm>

#include "shader/fixed/outputs.h"
#include "shader/sm3/arithmetic.h"
#include "shader/sm3/constants.h"
#include "shader/sm3/texturing.h"

namespace d3dpipe::sm3 {
namespace {

namespace semantics = shader::semantics;

constexpr Register loop_counter{File::loop, 0};
constexpr int32_t max_iterations = 255;

class Translator {
public:
   Translator(const Program &program, const nir_shader_compiler_options &options,
              uint32_t missing_inputs, std::span<const shader::TextureKind> textures,
              uint32_t projected, bool far_constants)
      : builder(program.version.pixel() ? MESA_SHADER_FRAGMENT : MESA_SHADER_VERTEX, options,
                program.version.name.data()),
        registers(builder, program, missing_inputs, far_constants), program_(program),
        texturing_(builder, registers, program, textures, projected), b_(builder.nir())
   {
      // Shaders tell NaN by comparing, and passes over one mesh must agree on its depths.
      b_->exact = true;
      run_routine(0);
   }

   shader::Builder builder;
   Registers registers;

private:
   struct Loop {
      Value outer_counter;
      Value step; ///< of aL; `rep` has none
   };

   struct Result {
      const Instruction *instruction;
      Value value, enabled;
   };

   void run_routine(size_t first)
   {
      for (const Instruction &instruction : std::span(program_.instructions).subspan(first)) {
         // An instruction that is paired with the one before it does not see that one's result.
         if (!instruction.coissue)
            write_results();
         if (instruction.opcode() == Opcode::ret)
            break;
         if (instruction.destination)
            evaluate(instruction);
         else
            control(instruction);
      }
      write_results();
   }

   void evaluate(const Instruction &instruction)
   {
      const Value enabled =
         instruction.predicate ? registers.read(*instruction.predicate) : Value{};
      Value value = evaluate_arithmetic(registers, instruction, program_.version.profile);
      if (!value)
         value = texturing_.evaluate(instruction, enabled);
      if (value)
         results_.push_back({&instruction, value, enabled});
   }

   void write_results()
   {
      for (const Result &result : results_)
         registers.write(*result.instruction->destination, result.value, result.enabled);
      results_.clear();
   }

   nir_def *condition(const Instruction &instruction)
   {
      const Value last = registers.read(instruction.sources.back()).x();
      const Control comparison = instruction.info->control;
      return comparison == Control::none
                ? last.def()
                : compare(comparison, registers.read(instruction.sources[0]).x(), last).def();
   }

   void begin_loop(const Instruction &instruction)
   {
      const Value bounds = registers.read(instruction.sources.back().reg);
      nir_variable *left = nir_local_variable_create(b_->impl, glsl_int_type(), "iterations");
      nir_store_var(b_, left, nir_imin_imm(b_, bounds.x().def(), max_iterations), 1);
      loops_.push_back({registers.read(loop_counter)});
      if (instruction.opcode() == Opcode::loop) {
         registers.write(loop_counter, bounds.y().apply(nir_op_i2f32));
         loops_.back().step = bounds.z().apply(nir_op_i2f32);
      }

      nir_push_loop(b_);
      nir_def *count = nir_load_var(b_, left);
      nir_break_if(b_, nir_ile_imm(b_, count, 0));
      nir_store_var(b_, left, nir_iadd_imm(b_, count, -1), 1);
   }

   void end_loop()
   {
      const Loop loop = loops_.back();
      loops_.pop_back();
      if (loop.step)
         registers.write(loop_counter, registers.read(loop_counter) + loop.step);
      nir_pop_loop(b_, nullptr);
      registers.write(loop_counter, loop.outer_counter);
   }

   void call(const Instruction &instruction)
   {
      run_routine(program_.subroutines.at(instruction.sources[0].reg.index));
   }

   void control(const Instruction &instruction)
   {
      switch (instruction.opcode()) {
      case Opcode::if_:
      case Opcode::ifc:
         nir_push_if(b_, condition(instruction));
         return;
      case Opcode::else_:
         nir_push_else(b_, nullptr);
         return;
      case Opcode::endif:
         return nir_pop_if(b_, nullptr);
      case Opcode::loop:
      case Opcode::rep:
         return begin_loop(instruction);
      case Opcode::endloop:
      case Opcode::endrep:
         return end_loop();
      case Opcode::break_:
         // In a block of its own, since instructions may follow it.
         return nir_break_if(b_, nir_imm_true(b_));
      case Opcode::breakc:
      case Opcode::breakp:
         return nir_break_if(b_, condition(instruction));
      case Opcode::call:
         return call(instruction);
      case Opcode::callnz:
         nir_push_if(b_, condition(instruction));
         call(instruction);
         return nir_pop_if(b_, nullptr);
      default: // nop and phase
         return;
      }
   }

   const Program &program_;
   Texturing texturing_;
   nir_builder *b_;
   std::vector<Result> results_;
   std::vector<Loop> loops_;
};

/// Empty if the vertex shader has no such output.
Value read_output(Translator &translator, const Program &program, shader::Semantic semantic)
{
   const auto output = std::ranges::find(program.outputs, semantic, &Binding::semantic);
   if (output == program.outputs.end())
      return {};
   Value value = translator.registers.read(output->reg);
   if (semantic == semantics::fog || semantic == semantics::point_size)
      value = value[std::countr_zero(output->mask)].widened();
   const bool clamped = semantic.usage == d3d::Usage::color || semantic == semantics::fog;
   return clamped && program.version.model() < 3 ? saturate(value) : value;
}

} // namespace

shader::Translation translate(const Program &program, const VertexKey &key,
                              const nir_shader_compiler_options &options)
{
   Translator translator(program, options, key.missing_inputs, key.textures, 0, key.far_constants);
   const auto varying = [&](shader::Semantic semantic) {
      const Value value = read_output(translator, program, semantic);
      return value ? value : translator.builder.literal(shader::default_varying(semantic));
   };
   const Value position = varying(semantics::position);
   const Value size = read_output(translator, program, semantics::point_size);
   shader::write_vertex(translator.builder, key.output,
                        tail_offset(program) + offsetof(VertexTail, output),
                        {position, position, size ? size.x() : size, varying});
   return translator.builder.finish();
}

shader::Translation translate(const Program &program, const PixelKey &key,
                              const nir_shader_compiler_options &options)
{
   Translator translator(program, options, 0, key.textures, key.projected, false);
   shader::Builder &builder = translator.builder;
   Registers &registers = translator.registers;

   const File colors = program.version.model() == 1 ? File::temporary : File::target;
   shader::write_pixel(builder, key.output, tail_offset(program) + offsetof(PixelTail, output),
                       registers.read(Register{colors, 0}));
   for (uint32_t target = 1; target < 4; target++) {
      if (registers.was_written({File::target, target}))
         builder.output(FRAG_RESULT_DATA0 + target, registers.read(Register{File::target, target}));
   }
   if (registers.was_written({File::depth, 0}))
      builder.output(FRAG_RESULT_DEPTH, saturate(registers.read(Register{File::depth, 0}).x()));
   return builder.finish();
}

} // namespace d3dpipe::sm3
