// SPDX-License-Identifier: MIT

// For `d3dpipe profile`: spends a while in its own code, and a while in d3d9.dll's.

#include <d3d9.h>

namespace {

/// Of this thread, so that a busy machine takes nothing away.
bool has_worked_for(unsigned milliseconds)
{
   FILETIME unused, user;
   GetThreadTimes(GetCurrentThread(), &unused, &unused, &unused, &user);
   return user.dwLowDateTime / 10'000 >= milliseconds;
}

[[gnu::noinline]] void think_hard()
{
   for (volatile unsigned i = 0; i < 10'000'000;)
      i = i + 1;
}

} // namespace

int main()
{
   while (!has_worked_for(300))
      think_hard();

   D3DPRESENT_PARAMETERS parameters{8, 8};
   parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
   parameters.Windowed = TRUE;
   IDirect3D9 *direct3d = Direct3DCreate9(D3D_SDK_VERSION);
   IDirect3DDevice9 *device;
   if (!direct3d ||
       FAILED(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, GetDesktopWindow(),
                                     D3DCREATE_HARDWARE_VERTEXPROCESSING, &parameters, &device)))
      return 1;
   while (!has_worked_for(700)) {
      D3DMATRIX matrix;
      for (int i = 0; i < 200'000; i++)
         device->GetTransform(D3DTS_VIEW, &matrix);
   }
}
