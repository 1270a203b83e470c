// SPDX-License-Identifier: MIT

// The process ends with its measurement, so no scene releases anything.

#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>

#include <windows.h>

namespace d3dpipe::bench {

inline constexpr uint32_t width = 640, height = 480;

/// A device with a back buffer of that size and a depth buffer.
class Surface {
public:
   virtual ~Surface() = default;

   virtual std::string adapter() const = 0;
   /// Clears, and calls `draw`.
   virtual void render(const std::function<void()> &draw) = 0;
   /// Waits for the frame. Pixels are blue, green, red and a byte that does not count.
   virtual void read(std::span<uint32_t> pixels) = 0;
   /// Without vsync.
   virtual void present() = 0;
};

struct Scene {
   Surface &surface;
   std::function<void()> draw;
   /// Its frames go to the window, and only the last of a turn is read back.
   bool presents = false;
};

/// Ends the program on a failure.
void check(HRESULT result, const char *file = __builtin_FILE(), int line = __builtin_LINE());

HWND create_window(bool visible);

/// Loaded on demand, so that no scene pays for another API's libraries.
template <class Function>
Function *load_function(const char *library, const char *name)
{
   const FARPROC address = GetProcAddress(LoadLibraryA(library), name);
   check(address ? S_OK : HRESULT_FROM_WIN32(GetLastError()));
   return reinterpret_cast<Function *>(reinterpret_cast<void *>(address));
}

// Direct3D 9
Scene strips(uint32_t draws);
Scene indexed();
Scene user_memory();
Scene locks();
Scene matrices();
Scene constants();
Scene textures(uint32_t count);
Scene meshes();
Scene fill();
Scene sprites();
Scene new_shaders();
Scene endurance();
Scene imgui9();

// Direct3D 10
Scene strips10();
Scene constant_buffers();
Scene cuts();
Scene adjacency();
Scene imgui10();

} // namespace d3dpipe::bench
