// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dp2/context.h"

namespace d3dpipe::runtime::dp2 {

enum class ShaderStage { vertex, pixel };

class Shader : public Child {
public:
   /// Reads `code` up to its end token. The driver refuses what is malformed.
   Shader(Context &context, ShaderStage stage, const DWORD *code);

   Bytes code() const { return std::as_bytes(std::span(code_)); }
   uint32_t handle() const { return handle_.value(); }
   bool needs_software() const { return needs_software_; }

private:
   std::vector<DWORD> code_;
   Handle handle_;
   bool needs_software_ = false;
};

} // namespace d3dpipe::runtime::dp2
