// SPDX-License-Identifier: MIT

#include "runtime/dp2/shader.h"

#include <d3d9.h>

#include "base/error.h"

namespace d3dpipe::runtime::dp2 {
namespace {

/// Far above the 32,768 instructions of shader model 3, with room for debug comments.
constexpr size_t most_tokens = size_t{4} * 1024 * 1024;

struct StageInfo {
   const char *name;
   DWORD version_prefix;
   uint8_t create, destroy;
};

constexpr StageInfo stages[] = {
   {"vertex", 0xfffe, D3DPIPE_OP_CREATEVERTEXSHADERFUNC, D3DPIPE_OP_DELETEVERTEXSHADERFUNC},
   {"pixel", 0xffff, D3DPIPE_OP_CREATEPIXELSHADER, D3DPIPE_OP_DELETEPIXELSHADER},
};

/// The API gives no size. Comments and literal constants may look like the end, so they are
/// skipped; every other operand has bit 31 set.
size_t token_count(const DWORD *code)
{
   for (size_t i = 1; i < most_tokens; i++) {
      const DWORD token = code[i];
      if (token == D3DSIO_END)
         return i + 1;
      if (token & 0x80000000)
         continue;

      const DWORD opcode = token & D3DSI_OPCODE_MASK;
      if (opcode == D3DSIO_COMMENT)
         i += (token & D3DSI_COMMENTSIZE_MASK) >> D3DSI_COMMENTSIZE_SHIFT;
      else if (opcode == D3DSIO_DEF || opcode == D3DSIO_DEFI)
         i += 5;
      else if (opcode == D3DSIO_DEFB)
         i += 2;
   }
   reject("the shader has no end within %zu tokens", most_tokens);
}

} // namespace

Shader::Shader(Context &context, ShaderStage stage, const DWORD *code) : Child(context)
{
   const StageInfo &info = stages[size_t(stage)];
   if (code[0] >> 16 != info.version_prefix)
      reject("0x%08lx is not the version of a %s shader", code[0], info.name);
   code_.assign(code, code + token_count(code));

   handle_ = connection().create_checked(info.destroy, [&](uint32_t handle) {
      connection().commands().add(
         info.create, d3dpipe_shader{handle, uint32_t(this->code().size())}, this->code());
   });
}

} // namespace d3dpipe::runtime::dp2
