// SPDX-License-Identifier: MIT

// Shows what a program sees under `d3dpipe run`. It prints its adapter and arguments, copies
// standard input to standard error, and exits with the number of its arguments. With the one
// argument "child", it starts itself instead, as a launcher would.

#include <cstdio>
#include <cwchar>

#include <d3d9.h>
#include <process.h>

int wmain(int count, wchar_t **arguments)
{
   if (count == 2 && std::wcscmp(arguments[1], L"child") == 0)
      return int(_wspawnl(_P_WAIT, arguments[0], L"probe", nullptr));

   D3DADAPTER_IDENTIFIER9 identifier{};
   if (IDirect3D9 *direct3d = Direct3DCreate9(D3D_SDK_VERSION)) {
      direct3d->GetAdapterIdentifier(0, 0, &identifier);
      direct3d->Release();
   }
   std::printf("adapter: %s\n", identifier.Description);
   std::printf("winmm: %s\n", LoadLibraryA("winmm.dll") ? "loaded" : "disabled");

   for (int i = 1; i < count; i++) {
      char text[1024];
      WideCharToMultiByte(CP_UTF8, 0, arguments[i], -1, text, sizeof text, nullptr, nullptr);
      std::printf("argument: %s\n", text);
   }
   for (int character; (character = std::getchar()) != EOF;)
      std::fputc(character, stderr);
   return count - 1;
}
