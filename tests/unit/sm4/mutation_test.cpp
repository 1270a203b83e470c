// SPDX-License-Identifier: MIT

// Damaged shaders are either refused with a place, or compiled by every Gallium driver.

#include <random>
#include <set>

#include "gallium/shader.h"
#include "helpers.h"
#include "shader/sm4/translate.h"

namespace d3dpipe::sm4 {
namespace {

const char *const samples[] = {
   R"(vs_4_0
   dcl_globalflags refactoringallowed
   dcl_immediateconstantbuffer {{1, 2, 3, 4}, {5.0, 6.0, 7.0, 8.0}}
   dcl_constantbuffer cb1[8], dynamicindexed
   dcl_input v0
   dcl_input v1.xy
   dcl_input_sgv v1.z, vertex_id
   dcl_input_sgv v2.x, instance_id
   dcl_indexrange v0, 2
   dcl_output_siv o0, position
   dcl_output o1
   dcl_output o2
   dcl_output_siv o3.xy, clip_distance
   dcl_indexrange o1, 2
   dcl_temps 3
   dcl_indexabletemp x0[4]
   mad_sat r0, -|v0|, cb1[v2.x + 2], icb[v1.z]
   dp2 r1.x, r0, v[r0.x]
   dp3 r1.y, r0, r1
   dp4 r1.z, r0, r1
   add r0, r0, r1
   mul r0, r0, r1
   div r0, r0, r1
   min r0, r0, r1
   max r0, r0, r1
   eq r2.x, r0, r1
   ne r2.y, r0, r1
   lt r2.z, r0, r1
   ge r2.w, r0, r1
   exp r0.x, r0
   log r0.y, r0
   rsq r0.z, r0
   sqrt r0.w, r0
   frc r1, r0
   round_ne r0.x, r0
   round_ni r0.y, r0
   round_pi r0.z, r0
   round_z r0.w, r0
   sincos r0.xy, r0.zw, r0
   ftoi r1.xy, r0
   ftou r1.zw, r1
   movc x0[r1.x + 1], r2, r0, r1
   mov o[r1.y + 1].xz, x0[x0[1].y]
   itof o0, r1
   utof o3.xy, r2
   ret)",

   R"(gs_4_0
   dcl_input_siv v[6][0], position
   dcl_input v[6][1]
   dcl_input vprim
   dcl_inputprimitive triangleadj
   dcl_outputtopology trianglestrip
   dcl_output_siv o0, position
   dcl_output_siv o1.x, rendertarget_array_index
   dcl_output_sgv o1.y, primitive_id
   dcl_maxout 6
   dcl_temps 2
   loop
      ige r1.x, r0.x, l(6)
      breakc_nz r1.x
      iadd r0.x, r0.x, l(1)
      switch r0.x
      case l(1)
         continuec_z v[0][1].x
      default
         callc_nz vprim, l1
         break
      case l(2)
         retc_nz v[1][1].y
         continue
      endswitch
      mov o0, v[r0.x][0]
      if_z r0.y
         emit
      else
         emit_then_cut
      endif
   endloop
   call l1
   cut
   ret
   label l1
   imad r1, v[2][1], r1, -r0
   umad r1, r1, r1, r0
   imul r1.xy, r1.zw, r1, r0
   umul null, r1.x, r1, r0
   udiv r1.xy, r1.zw, r1, r0
   retc_z r1.w
   imin r1.x, r1, r0
   imax r1.y, r1, r0
   umin r1.z, r1, r0
   umax r1.w, r1, r0
   ishl r1.x, r1, r0
   ishr r1.y, r1, r0
   ushr r1.z, r1, r0
   ineg r1.w, r1
   ieq r1.x, r1, r0
   ine r1.y, r1, r0
   ilt r1.z, r1, r0
   ult r1.w, r1, r0
   uge r0.y, r1, r0
   and r1, r1, r0
   or r1, r1, r0
   not r1, r1
   xor o1.xy, r1, r0
   nop
   ret)",

   R"(ps_4_0
   dcl_sampler s0, mode_default
   dcl_sampler s1, mode_comparison
   dcl_resource_texture2d (float,float,float,float) t0
   dcl_resource_texturecube (float,float,float,float) t1
   dcl_resource_texture2dmsarray(4) (uint,uint,uint,uint) t2
   dcl_resource_buffer (sint,sint,sint,sint) t3
   dcl_resource_texture1darray (unorm,unorm,unorm,unorm) t100
   dcl_input_ps_siv linear noperspective v0, position
   dcl_input_ps linear centroid v1.xyz
   dcl_input_ps constant v2.x
   dcl_input_ps_sgv v2.y, primitive_id
   dcl_input_ps_sgv v2.z, is_front_face
   dcl_output o0
   dcl_output o1 : SV_Target1 uint
   dcl_output odepth
   dcl_temps 2
   discard_nz v2.z
   deriv_rtx r0, v1
   deriv_rty r1, v0
   sample_d r0, v1, t1, s0, r0, r1
   sample_aoffimmi(1,-2,0) r0, r0, t0.wzyx, s0
   sample_b r0, r0, t100, s0, r1.x
   sample_l r0, r0, t1, s0, r1.y
   sample_c r0.x, r0, t0.x, s1, r1.z
   sample_c_lz r0.y, r0, t1.x, s1, r1.w
   resinfo_rcpfloat r1, v2.y, t100
   ld r1, r1, t3
   ldms o1, r1, t2, v2.x
   discard_z r0.x
   mov o0, r0
   mov odepth, r0.y
   ret)",
};

class Mutator {
public:
   explicit Mutator(uint32_t seed) : random_(seed) {}

   uint32_t below(size_t limit) { return random_() % limit; }

   template <class Sequence>
   void mutate(Sequence &items)
   {
      for (uint32_t count = 1 + below(3); count--;) {
         auto &item = items[below(items.size())];
         switch (below(4)) {
         case 0:
            item ^= 1u << below(sizeof item * 8);
            break;
         case 1:
            item += below(9) - 4;
            break;
         case 2:
            item = items[below(items.size())];
            break;
         default:
            item = below(2) ? below(40) : random_();
         }
      }
   }

   /// Moves whole statements, which makes odd control flow out of valid tokens.
   std::string shuffle(std::string_view text)
   {
      std::vector<std::string_view> lines;
      while (!text.empty())
         lines.push_back(take_item(text, '\n'));
      for (uint32_t count = 1 + below(4); count--;)
         std::swap(lines[1 + below(lines.size() - 1)], lines[1 + below(lines.size() - 1)]);
      std::string result;
      for (const std::string_view line : lines)
         result.append(line).append("\n");
      return result;
   }

   std::vector<std::byte> mutant_of(const char *sample)
   {
      switch (below(4)) {
      case 0:
         return assemble(shuffle(sample));
      case 1: {
         std::string text = sample;
         mutate(text);
         return assemble(text);
      }
      case 2: {
         std::vector<uint32_t> tokens = tokens_of(sample);
         mutate(tokens);
         return contained(tokens);
      }
      default:
         std::vector<std::byte> bytes = assemble(sample);
         std::span words(reinterpret_cast<uint32_t *>(bytes.data()), bytes.size() / 4);
         mutate(words);
         std::memset(&bytes[4], 0, 16); // No checksum, so that the decoder looks further.
         return bytes;
      }
   }

   Key key()
   {
      return {.unbound_resources = {below(2) * below(16)},
              .missing_inputs = below(2) * below(8),
              .primitive_id_is_input = below(2) == 0,
              .dual_source = below(2) == 0};
   }

private:
   std::mt19937 random_;
};

void compile(gallium::Context &context, const Program &program, Key key)
{
   const pipe_caps &caps = context.screen()->caps;
   key.workarounds = (caps.draw_parameters ? 0 : Key::no_first_vertex) |
                     (caps.robust_buffer_access_behavior ? 0 : Key::check_texel_bounds);
   const pipe_shader_type stages[] = {PIPE_SHADER_FRAGMENT, PIPE_SHADER_VERTEX,
                                      PIPE_SHADER_GEOMETRY};
   const auto *options = context.screen().nir_options(stages[size_t(program.stage)]);
   EXPECT_NE(gallium::Shader(context, translate(program, key, options)).handle(), nullptr);
}

TEST(Mutation, TheSamplesHoldEveryInstruction)
{
   std::set<Opcode> seen;
   for (const char *sample : samples) {
      for (const Instruction &instruction : program_of(sample).instructions)
         seen.insert(instruction.opcode);
   }
   for (const OpcodeInfo &info : opcode_table())
      EXPECT_TRUE(info.has(OpcodeInfo::declares) || seen.contains(info.opcode)) << info.mnemonic;
}

/// --gtest_shuffle --gtest_repeat=N tries other seeds.
TEST(Mutation, MutantsAreRefusedOrCompiled)
{
   constexpr unsigned rounds = 1200;
   const bool explores = testing::GTEST_FLAG(shuffle);
   Mutator mutator(explores ? testing::UnitTest::GetInstance()->random_seed() : 4);
   for (const gallium::Driver &driver : gallium::drivers()) {
      if (!driver.software)
         continue;
      const gallium::Screen screen(driver.name);
      gallium::Context context(screen);
      for (const char *sample : samples)
         compile(context, program_of(sample), {});

      unsigned compiled = 0;
      for (unsigned round = 0; round < rounds; round++) {
         try {
            const Program program = decode(mutator.mutant_of(samples[round % std::size(samples)]));
            compile(context, program, mutator.key());
            compiled++;
         } catch (const Error &error) {
            const std::string_view cause = error.what();
            EXPECT_TRUE(cause.starts_with("shader byte ") || cause.starts_with("line ")) << cause;
         }
      }
      EXPECT_GT(compiled, rounds / 20) << driver.name;
      EXPECT_LT(compiled, rounds / 2) << driver.name;
   }
}

} // namespace
} // namespace d3dpipe::sm4
