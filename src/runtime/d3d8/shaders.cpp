// SPDX-License-Identifier: MIT

#include "runtime/d3d8/shaders.h"

#include "base/error.h"
#include "runtime/dp2/fields.h"

namespace d3dpipe::runtime::d3d8 {
namespace {

using dp2::ShaderStage;

/// The API gives no sizes, so the parsers find them.
Bytes unbounded(const DWORD *tokens)
{
   return {reinterpret_cast<const std::byte *>(tokens), sm3::max_code_size};
}

/// With Direct3D 9's end marker.
std::vector<d3d::VertexElement> elements_of(const sm3::Direct3D8Declaration &parsed, bool fixed)
{
   for (const d3d::VertexElement &element : parsed.elements) {
      if (fixed && d3d::Usage(element.usage) == d3d::Usage::normal && !element.method &&
          d3d::ElementType(element.type) != d3d::ElementType::float3)
         reject("without a function, a normal must be D3DVSDT_FLOAT3, not type %u", element.type);
   }
   std::vector<d3d::VertexElement> elements = parsed.elements;
   elements.push_back({.stream = 0xff});
   return elements;
}

} // namespace

void check_inputs(const sm3::Program &program, const sm3::Direct3D8Declaration &declaration)
{
   for (const sm3::Binding &input : program.inputs) {
      const auto feeds = [&](const d3d::VertexElement &element) {
         return shader::Semantic{d3d::Usage(element.usage), element.usage_index} ==
                sm3::direct3d8_semantic(input.reg.index);
      };
      if (std::ranges::none_of(declaration.elements, feeds))
         reject("the shader reads v%u, which the declaration lacks", input.reg.index);
   }
}

Function::Function(ShaderStage stage, const DWORD *code)
   : program(sm3::decode(unbounded(code))), tokens(code, code + program.size / sizeof *code)
{
   const bool pixel = stage == ShaderStage::pixel;
   if (program.version.pixel() != pixel || program.version.model() != 1)
      reject("Direct3D 8 has no %s shaders of version %s", pixel ? "pixel" : "vertex",
             std::string(program.version.name).c_str());
   if (program.needs_software)
      reject("the shader names a constant past the %u that there are",
             dp2::field::VertexFloats::hardware_count);
}

std::vector<DWORD> Function::instructions() const
{
   std::vector<DWORD> result{tokens.front()};
   for (const sm3::Instruction &instruction : program.instructions) {
      // In model 1, each operand is one token.
      const auto kept = std::span(tokens).subspan(instruction.offset / sizeof(DWORD),
                                                  1 + instruction.info->operands.size());
      result.insert(result.end(), kept.begin(), kept.end());
   }
   result.push_back(tokens.back());
   return result;
}

LoadedConstants Function::constants() const
{
   LoadedConstants result;
   for (const auto &[reg, value] : program.definitions)
      result[reg.index] = value;
   return result;
}

sm3::Direct3D8Declaration parse_declaration(const DWORD *tokens)
{
   return sm3::Direct3D8Declaration(unbounded(tokens));
}

PixelShader::PixelShader(dp2::Context &context, DWORD number, const Function &function)
   : Shader(context, ShaderStage::pixel, function.instructions().data()), name(number),
     function_tokens(function.tokens), constants(function.constants())
{
}

VertexShader::VertexShader(dp2::Context &context, DWORD code)
   : Declaration(context, uint32_t{code}), name(code)
{
}

VertexShader::VertexShader(dp2::Context &context, DWORD number, const DWORD *declaration,
                           const Function *function)
   : VertexShader(context, number, declaration, function, parse_declaration(declaration))
{
}

VertexShader::VertexShader(dp2::Context &context, DWORD number, const DWORD *declaration,
                           const Function *function, const sm3::Direct3D8Declaration &parsed)
   : Declaration(context, elements_of(parsed, !function).data()), name(number),
     declaration_tokens(declaration, declaration + parsed.size / sizeof *declaration),
     constants(parsed.constants)
{
   if (!function)
      return;
   check_inputs(function->program, parsed);
   function_tokens = function->tokens;
   constants.merge(function->constants());
   shader = make<dp2::Shader>(context, ShaderStage::vertex, function->instructions().data());
}

} // namespace d3dpipe::runtime::d3d8
