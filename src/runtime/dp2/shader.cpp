// SPDX-License-Identifier: MIT

#include "runtime/dp2/shader.h"

#include "base/error.h"
#include "shader/sm3/program.h"

namespace d3dpipe::runtime::dp2 {
namespace {

struct StageInfo {
   const char *name;
   DWORD version_prefix;
   uint8_t create, destroy;
};

constexpr StageInfo stages[] = {
   {"vertex", 0xfffe, D3DPIPE_OP_CREATEVERTEXSHADERFUNC, D3DPIPE_OP_DELETEVERTEXSHADERFUNC},
   {"pixel", 0xffff, D3DPIPE_OP_CREATEPIXELSHADER, D3DPIPE_OP_DELETEPIXELSHADER},
};

} // namespace

Shader::Shader(Context &context, ShaderStage stage, const DWORD *code) : Child(context)
{
   const StageInfo &info = stages[size_t(stage)];
   if (code[0] >> 16 != info.version_prefix)
      reject("0x%08lx is not the version of a %s shader", code[0], info.name);

   // The API gives no size, so the decoder finds it.
   const sm3::Program program =
      sm3::decode({reinterpret_cast<const std::byte *>(code), sm3::max_code_size});
   needs_software_ = program.needs_software;
   if (needs_software_ && !context.has_software_processing)
      reject("the shader needs a device with software or mixed vertex processing");
   code_.assign(code, code + program.size / sizeof *code);

   handle_ = connection().create_checked(info.destroy, [&](uint32_t handle) {
      connection().commands().add(
         info.create, d3dpipe_shader{handle, uint32_t(this->code().size())}, this->code());
   });
}

} // namespace d3dpipe::runtime::dp2
