// SPDX-License-Identifier: MIT

#include "shader/sm3/texturing.h"

#include "shader/fixed/outputs.h"
#include "shader/sm3/constants.h"

namespace d3dpipe::sm3 {
namespace {

Value padded(Value value)
{
   while (value.size() < 4)
      value = join({value, value.literal(value.size() == 3 ? 1 : 0)});
   return value;
}

Value reflect(Value normal, Value eye)
{
   return 2 * dot(normal, eye) / dot(normal, normal) * normal - eye;
}

} // namespace

Value Texturing::sample(uint32_t sampler, Value coordinates, const shader::SampleOptions &options)
{
   return builder_.sample(sampler, textures_[sampler], padded(coordinates), options);
}

Value Texturing::stage_coordinates(uint32_t stage)
{
   const Value coordinates = registers_.coordinates(stage);
   return projected_ >> stage & 1 ? coordinates / coordinates.w() : coordinates;
}

size_t Texturing::bump_constants(uint32_t stage) const
{
   return tail_offset(program_) + offsetof(PixelTail, bump) + stage * sizeof(shader::BumpConstants);
}

void Texturing::kill(const Destination &operand, Value enabled)
{
   const Value value = operand.reg.file == File::texture ? registers_.coordinates(operand.reg.index)
                                                         : registers_.read(operand.reg);
   const Value negative = enabled ? (value < 0) & enabled : value < 0;
   const uint32_t mask = program_.version.model() == 1 ? 0b0111 : operand.mask;
   nir_builder *b = builder_.nir();
   if (mask)
      nir_discard_if(b, nir_bany(b, nir_channels(b, negative.def(), mask)));
}

void Texturing::write_depth(Value z, Value w)
{
   registers_.write(Register{File::depth, 0}, select(equal(w, 0), 1, z / w));
}

/// The instructions that name their sampler, from model 2 on.
Value Texturing::load(const Instruction &instruction)
{
   Value coordinates = registers_.read(instruction.sources[0]);
   shader::SampleOptions options;
   if (instruction.opcode() == Opcode::texldl) {
      options.level = coordinates.w();
   } else if (instruction.opcode() == Opcode::texldd) {
      options.ddx = registers_.read(instruction.sources[2]);
      options.ddy = registers_.read(instruction.sources[3]);
   } else if (instruction.info->control == Control::bias) {
      options.bias = coordinates.w();
   } else if (instruction.info->control == Control::project) {
      coordinates = coordinates / coordinates.w();
   }
   const Source &sampler = instruction.sources[1];
   const Value texel = sample(sampler.reg.index, coordinates, options);
   const auto [x, y, z, w] = sampler.swizzle;
   return join({texel[x], texel[y], texel[z], texel[w]});
}

/// The rows of the matrix are the coordinates of this stage and of those just before it, whose
/// `pad` instructions have left their products in their registers.
Value Texturing::evaluate_matrix(const Instruction &instruction)
{
   const uint32_t stage = instruction.destination->reg.index;
   Value product =
      dot(registers_.coordinates(stage).xyz(), registers_.read(instruction.sources[0]).xyz());
   for (uint32_t back = 1; back < instruction.info->rows; back++)
      product = join({registers_.read(Register{File::texture, stage - back}).x(), product});

   const auto eye = [&](uint32_t back) { return registers_.coordinates(stage - back).w(); };
   switch (instruction.opcode()) {
   case Opcode::texdp3tex:
   case Opcode::texm3x2tex:
   case Opcode::texm3x3tex:
      return sample(stage, product);
   case Opcode::texm3x3spec:
      return sample(stage, reflect(product, registers_.read(instruction.sources[1]).xyz()));
   case Opcode::texm3x3vspec:
      return sample(stage, reflect(product, join({eye(2), eye(1), eye(0)})));
   case Opcode::texm3x3:
      return padded(product);
   case Opcode::texm3x2depth:
      write_depth(product.x(), product.y());
      return {};
   default:
      return product;
   }
}

/// The instructions of ps_1_x, in which the destination's number is that of the stage.
Value Texturing::evaluate_staged(const Instruction &instruction)
{
   const Register destination = instruction.destination->reg;
   const uint32_t stage = destination.index;
   const Value source =
      instruction.sources.empty() ? Value{} : registers_.read(instruction.sources[0]);
   const auto bumped = [&](Value coordinates, Value bump) {
      return shader::bump_coordinates(builder_, bump_constants(stage), coordinates, bump);
   };

   switch (instruction.opcode()) {
   case Opcode::texcoord:
      return source ? source : padded(saturate(registers_.coordinates(stage).xyz()));
   case Opcode::tex:
      return sample(stage, source ? source : stage_coordinates(stage));
   case Opcode::texbem:
      return sample(stage, bumped(stage_coordinates(stage), source));
   case Opcode::texbeml:
      return sample(stage, bumped(stage_coordinates(stage), source)) *
             shader::bump_luminance(builder_, bump_constants(stage), source);
   case Opcode::bem:
      return bumped(source, registers_.read(instruction.sources[1]));
   case Opcode::texreg2ar:
      return sample(stage, source.swizzle("wx"));
   case Opcode::texreg2gb:
      return sample(stage, source.swizzle("yz"));
   case Opcode::texreg2rgb:
      return sample(stage, source.xyz());
   case Opcode::texdepth:
      write_depth(registers_.read(destination).x(), registers_.read(destination).y());
      return {};
   default:
      return evaluate_matrix(instruction);
   }
}

Value Texturing::evaluate(const Instruction &instruction, Value enabled)
{
   if (instruction.opcode() == Opcode::texkill) {
      kill(*instruction.destination, enabled);
      return {};
   }
   return program_.version.model() == 1 ? evaluate_staged(instruction) : load(instruction);
}

} // namespace d3dpipe::sm3
