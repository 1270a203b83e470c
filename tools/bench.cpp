// SPDX-License-Identifier: MIT

// The contenders of a workload take turns, so that whatever else the machine does slows all alike.

#include <algorithm>
#include <chrono>
#include <cstdio>

#include "bench/workload.h"
#include "subcommands.h"

namespace d3dpipe::tools {
namespace {

struct NamedWorkload {
   std::string_view name;
   Workload (*make)();
};

constexpr NamedWorkload workloads[] = {
   {"strips", strips_workload},
   {"patches", patches_workload},
   {"small-patches", small_patches_workload},
   {"n-patches", n_patches_workload},
   {"tessellate-rectangles", tessellate_rectangles_workload},
   {"tessellate-triangles", tessellate_triangles_workload},
   {"cuts", cuts_workload},
};

Blob blank_frame()
{
   return Blob(sizeof(uint32_t) * bench_canvas.size.width * bench_canvas.size.height);
}

/// Also compiles the shaders, before the clock runs.
void compare_pictures(std::span<const Contender> contenders)
{
   Blob first = blank_frame();
   contenders[0].frame(first);
   if (std::equal(first.begin() + sizeof(uint32_t), first.end(), first.begin()))
      reject("\"%s\" draws nothing", contenders[0].name.c_str());

   for (const Contender &contender : contenders.subspan(1)) {
      Blob pixels = blank_frame();
      contender.frame(pixels);
      const auto wrong = std::ranges::mismatch(pixels, first, [](std::byte a, std::byte b) {
                            return std::abs(int(a) - int(b)) <= 1;
                         }).in1;
      if (wrong != pixels.end()) {
         const size_t pixel = (wrong - pixels.begin()) / sizeof(uint32_t);
         reject("\"%s\" and \"%s\" differ at pixel (%zu, %zu)", contender.name.c_str(),
                contenders[0].name.c_str(), pixel % bench_canvas.size.width,
                pixel / bench_canvas.size.width);
      }
   }
}

/// The first frame of a turn is not timed: it finds the caches full of another contender.
double seconds_a_frame(const Contender &contender, Blob &pixels)
{
   constexpr int frames = 3;
   contender.frame(pixels);
   const auto start = std::chrono::steady_clock::now();
   for (int i = 0; i < frames; i++)
      contender.frame(pixels);
   return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() / frames;
}

double quartile(std::vector<double> values, int which)
{
   std::ranges::sort(values);
   return values[(values.size() - 1) * which / 4];
}

void measure(const NamedWorkload &named, uint32_t rounds)
{
   const Workload workload = named.make();
   const std::vector<Contender> &contenders = workload.contenders;
   std::printf("\n%s: %s\n", std::string(named.name).c_str(), workload.description.c_str());
   std::fflush(stdout);
   compare_pictures(contenders);

   Blob pixels = blank_frame();
   std::vector<std::vector<double>> seconds(contenders.size());
   for (uint32_t round = 0; round < rounds; round++) {
      for (size_t i = 0; i < contenders.size(); i++)
         seconds[i].push_back(seconds_a_frame(contenders[i], pixels));
   }

   std::printf("   %-44s %9s %12s %7s  %s\n", "", "ms/frame", ("ns/" + workload.item_name).c_str(),
               "ratio", "quartiles");
   for (size_t i = 0; i < contenders.size(); i++) {
      std::vector<double> ratios(rounds);
      std::ranges::transform(seconds[i], seconds[0], ratios.begin(), std::divides{});
      const double median = quartile(seconds[i], 2);
      std::printf("   %-44s %9.2f %12.0f %7.2f  %.2f-%.2f\n", contenders[i].name.c_str(),
                  median * 1e3, median * 1e9 / workload.items, quartile(ratios, 2),
                  quartile(ratios, 1), quartile(ratios, 3));
   }
   if (contenders.size() > 1)
      std::puts("   All of them drew the same picture.");
}

} // namespace

std::vector<std::string> bench_workload_names()
{
   std::vector<std::string> names;
   for (const NamedWorkload &workload : workloads)
      names.emplace_back(workload.name);
   return names;
}

int bench(const BenchOptions &options)
{
   std::printf("%s, %ux%u with a depth buffer, read back every frame.\n"
               "Medians of %u rounds; the ratios are of time, to the first row.\n",
               Device().caps().device, bench_canvas.size.width, bench_canvas.size.height,
               options.rounds);
   for (const NamedWorkload &workload : workloads) {
      if (options.workloads.empty() || std::ranges::count(options.workloads, workload.name))
         measure(workload, options.rounds);
   }
   return 0;
}

} // namespace d3dpipe::tools
