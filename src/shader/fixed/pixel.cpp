// SPDX-License-Identifier: MIT

// The texture stages.

#include <algorithm>

#include "shader/fixed/fixed.h"
#include "shader/fixed/outputs.h"

namespace d3dpipe::shader {
namespace {

using Constants = FixedPixelConstants;
using d3d::TextureArg;
using d3d::TextureOp;

/// What an operation can read. `a` and `b` are arguments 1 and 2, and `c` is argument 0.
struct Operands {
   Value c, a, b;
   Value diffuse, texture, factor, current;
};

struct Operation {
   TextureOp op;
   uint32_t arguments;
   Value (*combine)(const Operands &);
   bool stays_in_range = false;
};

constexpr uint32_t only_a = 0b010, only_b = 0b100, both = 0b110, all = 0b111;

#define IS(expression) [](const Operands &o) { return expression; }
// clang-format off
constexpr Operation operations[] = {
   {TextureOp::selectarg1,                only_a, IS(o.a), true},
   {TextureOp::selectarg2,                only_b, IS(o.b), true},
   {TextureOp::modulate,                  both,   IS(o.a * o.b), true},
   {TextureOp::modulate2x,                both,   IS(o.a * o.b * 2)},
   {TextureOp::modulate4x,                both,   IS(o.a * o.b * 4)},
   {TextureOp::add,                       both,   IS(o.a + o.b)},
   {TextureOp::addsigned,                 both,   IS(o.a + o.b - 0.5f)},
   {TextureOp::addsigned2x,               both,   IS((o.a + o.b - 0.5f) * 2)},
   {TextureOp::subtract,                  both,   IS(o.a - o.b)},
   {TextureOp::addsmooth,                 both,   IS(o.a + o.b * (1 - o.a))},
   {TextureOp::blenddiffusealpha,         both,   IS(mix(o.b, o.a, o.diffuse.w())), true},
   {TextureOp::blendtexturealpha,         both,   IS(mix(o.b, o.a, o.texture.w())), true},
   {TextureOp::blendfactoralpha,          both,   IS(mix(o.b, o.a, o.factor.w())), true},
   {TextureOp::blendtexturealphapm,       both,   IS(o.a + o.b * (1 - o.texture.w()))},
   {TextureOp::blendcurrentalpha,         both,   IS(mix(o.b, o.a, o.current.w())), true},
   {TextureOp::premodulate,               only_a, IS(o.a), true},
   {TextureOp::modulatealpha_addcolor,    both,   IS(o.a + o.a.w() * o.b)},
   {TextureOp::modulatecolor_addalpha,    both,   IS(o.a * o.b + o.a.w())},
   {TextureOp::modulateinvalpha_addcolor, both,   IS(o.a + (1 - o.a.w()) * o.b)},
   {TextureOp::modulateinvcolor_addalpha, both,   IS((1 - o.a) * o.b + o.a.w())},
   {TextureOp::dotproduct3,               both,   IS((dot(o.a.xyz() - 0.5f, o.b.xyz() - 0.5f) * 4).widened())},
   {TextureOp::multiplyadd,               all,    IS(o.c + o.a * o.b)},
   {TextureOp::lerp,                      all,    IS(mix(o.b, o.a, o.c)), true},
};
// clang-format on
#undef IS

const Operation *find_operation(TextureOp op)
{
   const Operation *found = std::ranges::find(operations, op, &Operation::op);
   return found != std::end(operations) ? found : nullptr;
}

bool is_bump(TextureOp op)
{
   return op == TextureOp::bumpenvmap || op == TextureOp::bumpenvmapluminance;
}

size_t stage_constants(uint32_t stage)
{
   return offsetof(Constants, stages) + stage * sizeof(Constants::Stage);
}

class PixelGenerator {
public:
   PixelGenerator(const FixedPixelKey &key, const nir_shader_compiler_options &options)
      : key_(key), builder_(MESA_SHADER_FRAGMENT, options, "fixed function"),
        current_(builder_.input(semantics::diffuse)), temporary_(builder_.literal(Vector{}))
   {
   }

   Translation generate()
   {
      for (stage_ = 0; stage_ < stage_count && key_.stages[stage_].color.op != TextureOp{};
           stage_++)
         run_stage();
      if (key_.add_specular) {
         const Value sum = current_.xyz() + builder_.input(semantics::specular).xyz();
         current_ = join({saturate(sum), current_.w()});
      }
      write_pixel(builder_, key_.output, offsetof(Constants, output), current_);
      return builder_.finish();
   }

private:
   const StageKey &previous() const
   {
      static constexpr StageKey none{};
      return stage_ ? key_.stages[stage_ - 1] : none;
   }

   /// `texel_` is still that of the stage before.
   Value sample(const StageKey &stage)
   {
      Value coordinates = builder_.input(semantics::texcoord(stage_));
      if (stage.projected)
         coordinates = coordinates / coordinates.w();
      if (!is_bump(previous().color.op))
         return builder_.sample(stage_, stage.texture, coordinates);

      const size_t bump = stage_constants(stage_ - 1) + offsetof(Constants::Stage, bump);
      const Value texel = builder_.sample(stage_, stage.texture,
                                          bump_coordinates(builder_, bump, coordinates, texel_));
      return previous().color.op == TextureOp::bumpenvmap
                ? texel
                : texel * bump_luminance(builder_, bump, texel_);
   }

   Value premodulated_current()
   {
      if (key_.stages[stage_].texture == TextureKind::none)
         return current_;
      const auto channels = [&](const CombinerKey &combiner) {
         return combiner.op == TextureOp::premodulate ? current_ * texel_ : current_;
      };
      return join({channels(previous().color).xyz(), channels(previous().alpha).w()});
   }

   Value source(TextureArg which)
   {
      switch (which) {
      case TextureArg::diffuse:
         return builder_.input(semantics::diffuse);
      case TextureArg::texture:
         return texel_;
      case TextureArg::tfactor:
         return builder_.constant(offsetof(Constants, texture_factor));
      case TextureArg::specular:
         return builder_.input(semantics::specular);
      case TextureArg::temp:
         return temporary_;
      case TextureArg::constant:
         return builder_.constant(stage_constants(stage_) + offsetof(Constants::Stage, constant));
      default:
         return premodulated_current();
      }
   }

   Value argument(TextureArg flagged)
   {
      const auto has = [&](TextureArg flag) { return uint32_t(flagged) & uint32_t(flag); };
      Value value = source(TextureArg(uint32_t(flagged) & texture_argument_mask));
      if (has(TextureArg::alphareplicate))
         value = value.w().widened();
      return has(TextureArg::complement) ? 1 - value : value;
   }

   Value combine(const CombinerKey &key, Value unchanged)
   {
      const Operation *operation = find_operation(key.op);
      if (!operation)
         return unchanged;
      const Value result = operation->combine(
         {argument(key.arguments[0]), argument(key.arguments[1]), argument(key.arguments[2]),
          source(TextureArg::diffuse), texel_, source(TextureArg::tfactor), current_});
      return operation->stays_in_range ? result : saturate(result);
   }

   void run_stage()
   {
      const StageKey &stage = key_.stages[stage_];
      texel_ = sample(stage);
      if (is_bump(stage.color.op))
         return;
      Value &result = stage.to_temporary ? temporary_ : current_;
      const Value color = combine(stage.color, result);
      // A dot product goes to alpha too, whatever the alpha operation is.
      const Value alpha =
         stage.color.op == TextureOp::dotproduct3 ? color : combine(stage.alpha, result);
      result = join({color.xyz(), alpha.w()});
   }

   const FixedPixelKey &key_;
   Builder builder_;
   Value current_, temporary_, texel_;
   uint32_t stage_ = 0;
};

} // namespace

uint32_t arguments_read(TextureOp op)
{
   const Operation *operation = find_operation(op);
   return operation ? operation->arguments : 0;
}

Translation fixed_pixel_shader(const FixedPixelKey &key, const nir_shader_compiler_options &options)
{
   return PixelGenerator(key, options).generate();
}

} // namespace d3dpipe::shader
