// SPDX-License-Identifier: MIT

// The object of Direct3DShaderValidatorCreate9, which D3DX's assembler and some games feed a shader
// to, an instruction at a time. No header declares it.

#pragma once

#include <span>
#include <vector>

#include "runtime/common/com.h"

struct IShaderValidator : IUnknown {
   using Callback = HRESULT(WINAPI *)(const char *file, int line, DWORD_PTR, DWORD_PTR id,
                                      const char *message, void *context);

   virtual HRESULT WINAPI Begin(Callback callback, void *context, DWORD_PTR) = 0;
   virtual HRESULT WINAPI Instruction(const char *file, int line, const DWORD *tokens,
                                      UINT count) = 0;
   virtual HRESULT WINAPI End() = 0;
};
// It has no identifier but IUnknown's.
__CRT_UUID_DECL(IShaderValidator, 0, 0, 0, 0xc0, 0, 0, 0, 0, 0, 0, 0x46)

namespace d3dpipe::runtime::d3d9 {

class ShaderValidator final : public ComObject<IShaderValidator> {
public:
   ShaderValidator() = default;

   HRESULT WINAPI Begin(Callback callback, void *context, DWORD_PTR) override;
   HRESULT WINAPI Instruction(const char *file, int line, const DWORD *tokens, UINT count) override;
   HRESULT WINAPI End() override;

private:
   /// As on Windows, calls in the wrong order spoil the object for good.
   enum class Phase { idle, open, spoilt };

   void report(const char *file, int line, DWORD_PTR id, const char *message);
   void check_inputs(const char *file, int line, std::span<const DWORD> tokens);

   Phase phase_ = Phase::idle;
   Callback callback_ = nullptr;
   void *context_ = nullptr;
   std::vector<DWORD> code_;
   bool faulty_ = false;
};

} // namespace d3dpipe::runtime::d3d9
