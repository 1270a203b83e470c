// SPDX-License-Identifier: MIT

#include "runtime/d3d8/validation.h"

#include <algorithm>

#include "runtime/common/guard.h"
#include "runtime/d3d8/shaders.h"

namespace d3dpipe::runtime::d3d8 {
namespace {

void check_version(const sm3::Version &version, DWORD highest)
{
   if (LOWORD(version.token) > LOWORD(highest))
      reject("%s is above the device's version, %u.%u", std::string(version.name).c_str(),
             HIBYTE(highest), LOBYTE(highest));
}

void check_constants(const sm3::Program &program, DWORD count)
{
   const auto check = [&](sm3::Register reg) {
      if (reg.index >= count)
         reject("c%u is past the device's %lu constants", reg.index, count);
   };
   std::ranges::for_each(program.constants, check);
   for (const auto &[reg, value] : program.definitions)
      check(reg);
}

} // namespace

void validate_vertex_shader(const DWORD *code, const DWORD *declaration, const D3DCAPS8 *caps)
{
   const Function function(dp2::ShaderStage::vertex, &required(code, "the code"));
   if (declaration)
      check_inputs(function.program, parse_declaration(declaration));
   if (caps) {
      check_version(function.program.version, caps->VertexShaderVersion);
      check_constants(function.program, caps->MaxVertexShaderConst);
   }
}

void validate_pixel_shader(const DWORD *code, const D3DCAPS8 *caps)
{
   const Function function(dp2::ShaderStage::pixel, &required(code, "the code"));
   if (caps)
      check_version(function.program.version, caps->PixelShaderVersion);
}

} // namespace d3dpipe::runtime::d3d8
