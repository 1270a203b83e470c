// SPDX-License-Identifier: MIT

// The functions that d3d8.dll exports.

#include "runtime/common/guard.h"
#include "runtime/d3d8/direct3d.h"
#include "runtime/d3d8/validation.h"

using namespace d3dpipe;
using namespace d3dpipe::runtime;

namespace {

/// Gives the caller a string on the process's heap, which is empty unless it wants the cause.
template <class Validate>
HRESULT verdict(BOOL wants_cause, char **errors, Validate &&validate,
                const char *method = __builtin_FUNCTION())
{
   const auto body = [&] {
      HRESULT result = S_OK;
      std::string text;
      try {
         validate();
      } catch (const Error &error) {
         result = E_FAIL;
         text = wants_cause ? error.what() : "";
      }
      if (errors) {
         *errors = static_cast<char *>(HeapAlloc(GetProcessHeap(), 0, text.size() + 1));
         if (!*errors)
            return E_OUTOFMEMORY;
         std::memcpy(*errors, text.c_str(), text.size() + 1);
      }
      return result;
   };
   return guarded(body, method);
}

} // namespace

extern "C" {

IDirect3D8 *WINAPI Direct3DCreate8(UINT)
{
   IDirect3D8 *result = nullptr;
   guarded([&] { result = hand_out(make<d3d8::Direct3D>()); });
   return result;
}

// D3DX's assembler calls these two.

HRESULT WINAPI ValidateVertexShader(const DWORD *code, const DWORD *declaration,
                                    const D3DCAPS8 *caps, BOOL wants_cause, char **errors)
{
   return verdict(wants_cause, errors,
                  [&] { d3d8::validate_vertex_shader(code, declaration, caps); });
}

HRESULT WINAPI ValidatePixelShader(const DWORD *code, const D3DCAPS8 *caps, BOOL wants_cause,
                                   char **errors)
{
   // Without code, this one leaves the string alone on Windows.
   return verdict(wants_cause, code ? errors : nullptr,
                  [&] { d3d8::validate_pixel_shader(code, caps); });
}

/// D3DX calls it to quieten the debug runtime.
void WINAPI DebugSetMute() {}
}
