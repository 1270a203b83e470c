// SPDX-License-Identifier: MIT

// The Windows half of `d3dpipe bench --peers`. It uses whichever Direct3D is loaded.
//
// `d3dpipe-bench SCENE` prints the adapter's name, and then answers each line of its input:
//    time N    draws N frames, and prints the seconds that each took
//    save      writes the last frame to the file "picture"
//    memory    prints the resident bytes: now, and at most
// Without a scene it only waits, which keeps Wine's services running.

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <vector>

#include "bench/windows/scene.h"

#include <psapi.h>

namespace d3dpipe::bench {
namespace {

constexpr struct {
   std::string_view name;
   Scene (*make)();
} scenes[] = {
   {"strips", [] { return strips(10'000); }},
   {"many-strips", [] { return strips(100'000); }},
   {"indexed", indexed},
   {"user-memory", user_memory},
   {"locks", locks},
   {"matrices", matrices},
   {"constants", constants},
   {"textures", [] { return textures(64); }},
   {"many-textures", [] { return textures(640); }},
   {"meshes", meshes},
   {"fill", fill},
   {"sprites", sprites},
   {"new-shaders", new_shaders},
   {"endurance", endurance},
   {"imgui-9", imgui9},
   {"strips-10", strips10},
   {"constant-buffers", constant_buffers},
   {"cuts", cuts},
   {"adjacency", adjacency},
   {"imgui-10", imgui10},
};

void time_frames(const Scene &scene, int frames, std::span<uint32_t> pixels)
{
   using Clock = std::chrono::steady_clock;
   for (int frame = 1; frame <= frames; frame++) {
      const Clock::time_point start = Clock::now();
      for (MSG message; PeekMessageA(&message, nullptr, 0, 0, PM_REMOVE);)
         DispatchMessageA(&message);
      scene.surface.render(scene.draw);
      if (scene.presents && frame < frames)
         scene.surface.present();
      else
         scene.surface.read(pixels);
      std::printf("%.7f ", std::chrono::duration<double>(Clock::now() - start).count());
   }
}

void save(std::span<const uint32_t> pixels)
{
   FILE *file = std::fopen("picture", "wb");
   check(file && std::fwrite(pixels.data(), pixels.size_bytes(), 1, file) && !std::fclose(file)
            ? S_OK
            : E_FAIL);
}

void print_memory()
{
   PROCESS_MEMORY_COUNTERS memory{};
   check(GetProcessMemoryInfo(GetCurrentProcess(), &memory, sizeof memory) ? S_OK : E_FAIL);
   std::printf("%.0f %.0f", double(memory.WorkingSetSize), double(memory.PeakWorkingSetSize));
}

/// Ends the answer, and waits for the next request.
bool next_request(std::span<char> line)
{
   std::puts("");
   std::fflush(stdout);
   return std::fgets(line.data(), int(line.size()), stdin);
}

int serve(const Scene &scene)
{
   std::vector<uint32_t> pixels(size_t{width} * height);
   std::fputs(scene.surface.adapter().c_str(), stdout);
   for (char line[64]; next_request(line);) {
      const std::string_view request = line;
      if (request.starts_with("time "))
         time_frames(scene, std::atoi(line + 5), pixels);
      else if (request.starts_with("save"))
         save(pixels);
      else if (request.starts_with("memory"))
         print_memory();
      else
         check(E_INVALIDARG);
   }
   return 0;
}

} // namespace

void check(HRESULT result, const char *file, int line)
{
   if (FAILED(result)) {
      std::fprintf(stderr, "%s:%d: failed with 0x%08lx\n", file, line, result);
      std::fflush(stderr);
      TerminateProcess(GetCurrentProcess(), 1);
      std::abort();
   }
}

HWND create_window(bool visible)
{
   const WNDCLASSA type{.lpfnWndProc = DefWindowProcA, .lpszClassName = "d3dpipe-bench"};
   RegisterClassA(&type);
   return CreateWindowA(type.lpszClassName, type.lpszClassName,
                        WS_POPUP | (visible ? WS_VISIBLE : 0), 0, 0, width, height, nullptr,
                        nullptr, nullptr, nullptr);
}

} // namespace d3dpipe::bench

int main(int count, char **arguments)
{
   using namespace d3dpipe::bench;
   if (count < 2) {
      create_window(false);
      for (char line[64]; next_request(line);)
         continue;
      return 0;
   }
   for (const auto &[name, make] : scenes) {
      if (name == arguments[1])
         return serve(make());
   }
   std::fprintf(stderr, "there is no scene \"%s\"\n", arguments[1]);
   return 2;
}
