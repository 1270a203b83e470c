// SPDX-License-Identifier: MIT

// Direct3D 8's shaders, as Direct3D 9's declarations and functions. They differ in their constants:
// what a shader defines is loaded into the device's registers whenever it is set, so the program
// can overwrite it, and the next shader finds it there.

#pragma once

#include "runtime/dp2/declaration.h"
#include "runtime/dp2/shader.h"
#include "shader/sm3/direct3d8.h"

namespace d3dpipe::runtime::d3d8 {

/// Rejects a vertex shader that reads a register which the declaration does not feed.
void check_inputs(const sm3::Program &program, const sm3::Direct3D8Declaration &declaration);

using LoadedConstants = std::map<uint32_t, sm3::Constant>;

/// A shader's code. Rejects what is malformed, or of a version that Direct3D 8 lacks.
struct Function {
   Function(dp2::ShaderStage stage, const DWORD *code);

   /// Without definitions, and without the usages that Direct3D 9's assemblers declare.
   std::vector<DWORD> instructions() const;
   LoadedConstants constants() const;

   sm3::Program program;
   std::vector<DWORD> tokens;
};

/// Reads D3DVSD_* tokens up to their end.
sm3::Direct3D8Declaration parse_declaration(const DWORD *tokens);

class PixelShader final : public dp2::Shader {
public:
   PixelShader(dp2::Context &context, DWORD number, const Function &function);

   const DWORD name; ///< the program's handle
   const std::vector<DWORD> function_tokens;
   const LoadedConstants constants;
};

/// A declaration with or without a function, or an FVF code.
class VertexShader final : public dp2::Declaration {
public:
   VertexShader(dp2::Context &context, DWORD code);
   /// `function` is null for the fixed one.
   VertexShader(dp2::Context &context, DWORD number, const DWORD *declaration,
                const Function *function);

   const DWORD name; ///< the program's handle, or the FVF code
   std::vector<DWORD> declaration_tokens, function_tokens;
   LoadedConstants constants;
   Ref<dp2::Shader> shader;

private:
   VertexShader(dp2::Context &context, DWORD number, const DWORD *declaration,
                const Function *function, const sm3::Direct3D8Declaration &parsed);
};

} // namespace d3dpipe::runtime::d3d8
