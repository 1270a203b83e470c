// SPDX-License-Identifier: MIT

#include "runtime/dxgi/wine.h"

#include <cstring>
#include <string>

#include "base/error.h"

namespace d3dpipe::runtime::dxgi {
namespace {

constexpr const wchar_t *architecture_folder =
   sizeof(void *) == 8 ? L"\\x86_64-windows\\" : L"\\i386-windows\\";

/// `d3dpipe run` keeps each DLL that we replace in Wine's folder, with "wine-" before its name.
/// After `d3dpipe install` it is there under its own.
HMODULE load_builtin(const char *library)
{
   wchar_t folder[4096];
   const DWORD length = GetEnvironmentVariableW(L"WINEDLLDIR0", folder, std::size(folder));
   if (!length || length >= std::size(folder))
      return nullptr;

   std::wstring path = folder;
   if (path.starts_with(L"\\??\\"))
      path[1] = L'\\';
   path += architecture_folder;
   const std::wstring name(library, library + std::strlen(library));
   HMODULE renamed = LoadLibraryW((path + L"wine-" + name).c_str());
   return renamed ? renamed : LoadLibraryW((path + name).c_str());
}

} // namespace

void *find_wine_export(const char *library, const char *name)
{
   // The library is never freed, because its objects may outlive any of ours.
   HMODULE module = load_builtin(library);
   if (!module)
      fail(DXGI_ERROR_UNSUPPORTED,
           "cannot load Wine's own %s (error %lu): start the program with d3dpipe run", library,
           GetLastError());
   FARPROC function = GetProcAddress(module, name);
   if (!function)
      fail(DXGI_ERROR_UNSUPPORTED, "Wine's own %s has no %s", library, name);
   return reinterpret_cast<void *>(function);
}

} // namespace d3dpipe::runtime::dxgi
