// SPDX-License-Identifier: MIT

// d3dpipe bench: the driver through the C ABI, beside bare Gallium.

#include <algorithm>
#include <cstdio>

#include "bench/statistics.h"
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

void measure(const NamedWorkload &named, const BenchOptions &options)
{
   const Workload workload = named.make();
   const std::vector<Contender> &contenders = workload.contenders;
   std::printf("\n%s: %s\n", std::string(named.name).c_str(), workload.description.c_str());
   std::fflush(stdout);
   if (!options.submit_only)
      compare_pictures(contenders);

   Blob pixels = blank_frame();
   const clockid_t clock = options.submit_only ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_MONOTONIC;
   std::vector<std::function<double()>> turns;
   turns.reserve(contenders.size());
   for (const Contender &contender : contenders)
      turns.emplace_back([&] { return seconds_a_frame(contender, pixels, clock); });
   const std::vector<Samples> seconds = take_turns(turns, options.rounds);

   std::printf("   %-44s %9s %12s %7s  %s\n", "", "ms/frame", ("ns/" + workload.item_name).c_str(),
               "ratio", "quartiles");
   for (size_t i = 0; i < contenders.size(); i++) {
      const Samples relative = ratios(seconds[i], seconds[0]);
      const double frame = median(seconds[i]);
      std::printf("   %-44s %9.2f %12.0f %7.2f  %.2f-%.2f\n", contenders[i].name.c_str(),
                  frame * 1e3, frame * 1e9 / workload.items, median(relative),
                  quartile(relative, 1), quartile(relative, 3));
   }
   if (const size_t limits = workload.limits) {
      const auto best = std::ranges::min_element(std::span(seconds).first(limits), {}, median);
      const Samples relative = ratios(seconds[limits], *best);
      std::printf("   \"%s\" takes %.2f (%.2f-%.2f) times the best bare form's time.\n",
                  contenders[limits].name.c_str(), median(relative), quartile(relative, 1),
                  quartile(relative, 3));
   }
   if (options.submit_only)
      std::puts("   CPU time of all threads. Submitted only: no picture was compared.");
   else if (contenders.size() > 1)
      std::puts("   All of them drew the same picture.");
}

void check_names(const std::vector<std::string> &wanted, const std::vector<std::string> &known)
{
   std::string choices;
   for (const std::string &name : known)
      choices += (choices.empty() ? "" : ", ") + name;
   for (const std::string &name : wanted) {
      if (std::ranges::none_of(known, [&](auto &each) { return equal_ignoring_case(each, name); }))
         reject("there is no workload \"%s\"; these are: %s", name.c_str(), choices.c_str());
   }
}

} // namespace

std::vector<std::string> bench_workload_names()
{
   std::vector<std::string> names;
   for (const NamedWorkload &workload : workloads)
      names.emplace_back(workload.name);
   return names;
}

bool BenchOptions::wants(std::string_view name) const
{
   return workloads.empty() || std::ranges::any_of(workloads, [&](const std::string &wanted) {
             return equal_ignoring_case(wanted, name);
          });
}

int bench(const BenchOptions &options)
{
   check_names(options.workloads, options.peers ? peer_workload_names() : bench_workload_names());
   if (options.peers)
      return bench_peers(options);

   std::printf("%s, %ux%u with a depth buffer, read back every frame.\n"
               "Medians of %u rounds; the ratios are of time, to the first row.\n",
               Device().caps().device, bench_canvas.size.width, bench_canvas.size.height,
               options.rounds);
   for (const NamedWorkload &workload : workloads) {
      if (options.wants(workload.name))
         measure(workload, options);
   }
   return 0;
}

} // namespace d3dpipe::tools
