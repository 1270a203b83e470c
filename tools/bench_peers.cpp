// SPDX-License-Identifier: MIT

// d3dpipe bench --peers: one Windows program on d3dpipe, wined3d and DXVK.

#include <cstdio>
#include <cstdlib>

#include "bench/peers/measurements.h"
#include "client/device.h"
#include "subcommands.h"

namespace d3dpipe::tools {
namespace {

using namespace peers;

constexpr Trial trials[] = {
   {"strips", "10,000 small strips, a DrawPrimitive each", frame_time, 4},
   {"indexed", "a DrawIndexedPrimitive each", frame_time, 4},
   {"user-memory", "a DrawPrimitiveUP each", frame_time, 4},
   {"locks", "a NOOVERWRITE lock before each draw", frame_time, 4},
   {"strips-10", "a Direct3D 10 Draw each", frame_time, 4},
   {"matrices", "a new matrix before each draw", frame_time, 2},
   {"constants", "new shader constants before each draw", frame_time, 2},
   {"constant-buffers", "a constant buffer rewritten before each draw", frame_time, 2},
   {"textures", "another of 64 textures before each draw", frame_time, 2},
   {"cuts", "10,000 strips with cuts, in one draw", frame_time, 1.5},
   {"adjacency", "the same with adjacency, through a geometry shader", frame_time, 1.5},
   {"meshes", "4 meshes of 32,768 triangles", frame_time, 1},
   {"fill", "16 blended, textured layers over the whole target", frame_time, 1},
   {"sprites", "10,000 upright sprites, with no depth buffer", frame_time, 1},
   {"imgui-9", "a presented frame of ImGui's demo, in Direct3D 9", frame_time_presented, 1.5},
   {"imgui-10", "the same in Direct3D 10, without DXVK", frame_time_presented_without_dxvk, 1.5},
   {"start-cold", "process start to ImGui's first picture, cold cache", start_cold, 2, "imgui-9"},
   {"start-warm", "the same with a warm cache", start_warm, 2, "imgui-9"},
   {"new-shaders", "the worst of 50 frames that bring 200 new shaders", worst_frame, 2},
   {"memory", "peak resident memory, with 640 textures", peak_memory, 1, "many-textures"},
   {"own-cost", "runtime and frontend alone, for a draw", own_cost, 0.1, "strips"},
   {"own-cost-matrices", "the same with a new matrix", own_cost, 0.3, "matrices"},
   {"own-cost-textures", "the same with another texture", own_cost, 0.3, "textures"},
   {"more-draws", "100,000 draws a frame", more_draws, 1.2, "many-strips", "strips"},
   {"more-resources", "640 textures", more_resources, 1.2, "many-textures", "textures"},
   {"endurance", "resident memory over 10,000 frames", memory_growth, 1.01},
};

Path fetched_dxvk()
{
   const char *cache = std::getenv("XDG_CACHE_HOME"), *home = std::getenv("HOME");
   return (cache && *cache ? Path(cache) : Path(home ? home : "") / ".cache") / "d3dpipe/dxvk";
}

} // namespace

std::vector<std::string> peer_workload_names()
{
   std::vector<std::string> names;
   for (const Trial &trial : trials)
      names.emplace_back(trial.name);
   return names;
}

int bench_peers(const BenchOptions &options)
{
   if (const char *display = std::getenv("DISPLAY"); !display || !*display)
      reject("DISPLAY is not set; xvfb-run gives a virtual display");
   const Setup setup{options.dxvk.empty() ? fetched_dxvk() : Path(options.dxvk), options.rounds};
   const std::string device = Device().caps().device;

   // With Wine's services running, no contender pays for their start.
   const Home services_home({"Wine", Layer::dxvk}, setup.dxvk);
   const Player services(services_home, "");

   std::printf("%s, 640x480. Medians of the rounds, with their quartiles.\n", device.c_str());
   std::vector<Row> rows;
   if (!options.json.empty())
      write_json(options.json, device, rows);
   int failures = 0;
   for (const Trial &trial : trials) {
      if (!options.wants(trial.name))
         continue;
      try {
         Row &row = rows.emplace_back(trial.measure(trial, setup));
         row.name = trial.name;
         row.description = trial.description;
         print(row);
      } catch (const Error &error) {
         std::fprintf(stderr, "\nd3dpipe: %s: %s\n", trial.name, error.what());
         failures++;
      }
      if (!options.json.empty())
         write_json(options.json, device, rows);
   }
   return failures > 0;
}

} // namespace d3dpipe::tools
