// SPDX-License-Identifier: MIT

#include "runtime/d3d9/shader_validator.h"

#include <algorithm>

#include "runtime/common/guard.h"
#include "shader/sm3/program.h"

namespace d3dpipe::runtime::d3d9 {
namespace {

/// Windows' numbers for the messages that programs are known to tell apart.
enum MessageId : DWORD_PTR {
   other_fault = 0,
   wrong_order = 0xeb,
   long_version = 0xef,
   unknown_version = 0xf0,
   declared_input = 0x12c,
   used_input = 0x167,
};

const sm3::Version *find_version(DWORD token)
{
   const auto found = std::ranges::find(sm3::versions(), token, &sm3::Version::token);
   return found != sm3::versions().end() ? &*found : nullptr;
}

} // namespace

void ShaderValidator::report(const char *file, int line, DWORD_PTR id, const char *message)
{
   faulty_ = true;
   if (callback_)
      callback_(file, line, 0, id, message, context_);
}

HRESULT ShaderValidator::Begin(Callback callback, void *context, DWORD_PTR)
{
   callback_ = callback;
   context_ = context;
   if (phase_ != Phase::idle) {
      phase_ = Phase::spoilt;
      report(nullptr, 0, wrong_order, "Begin came before the last shader had ended.");
      return E_FAIL;
   }
   phase_ = Phase::open;
   faulty_ = false;
   code_.clear();
   return S_OK;
}

/// Games find how many inputs a pixel shader can have by the line that is refused.
void ShaderValidator::check_inputs(const char *file, int line, std::span<const DWORD> tokens)
{
   using sm3::Opcode;
   const auto opcode = Opcode(tokens[0] & 0xffff);
   if (opcode == Opcode::comment || opcode == Opcode::def || opcode == Opcode::defi ||
       opcode == Opcode::defb)
      return;

   const auto inputs = std::ranges::find(sm3::files(), sm3::File::input, &sm3::FileInfo::file);
   const uint32_t count = inputs->sizes[size_t(find_version(code_[0])->profile)];
   const auto is_missing = [&](DWORD token) {
      return sm3::token::file_of(token) == sm3::File::input &&
             token % sm3::token::registers_per_file >= count;
   };
   if (std::ranges::any_of(tokens.subspan(1), is_missing))
      report(file, line, opcode == Opcode::dcl ? declared_input : used_input,
             "This version of shader has no such input register.");
}

HRESULT ShaderValidator::Instruction(const char *file, int line, const DWORD *tokens, UINT count)
{
   return guarded([&] {
      if (phase_ != Phase::open || !tokens || !count)
         return E_FAIL;
      if (!code_.empty()) {
         check_inputs(file, line, {tokens, count});
      } else if (count != 1 || !find_version(tokens[0])) {
         phase_ = Phase::spoilt;
         if (count != 1)
            report(nullptr, -1, long_version, "The version must come alone, as one token.");
         if (!find_version(tokens[0]))
            report(nullptr, 0, unknown_version, "The shader does not begin with a version.");
         return E_FAIL;
      }
      code_.insert(code_.end(), tokens, tokens + count);
      return S_OK;
   });
}

HRESULT ShaderValidator::End()
{
   return guarded([&] {
      if (phase_ != Phase::open)
         return E_FAIL;
      phase_ = Phase::idle;
      try {
         if (!faulty_)
            sm3::decode(std::as_bytes(std::span(code_)));
      } catch (const Error &error) {
         report(nullptr, 0, other_fault, error.what());
      }
      return faulty_ ? E_FAIL : S_OK;
   });
}

} // namespace d3dpipe::runtime::d3d9
