// SPDX-License-Identifier: MIT

#include "bench/peers/measurements.h"

#include <chrono>
#include <deque>
#include <numeric>

#include "bench/strips.h"

namespace d3dpipe::tools::peers {
namespace {

const std::vector<std::string> no_trimming{"MALLOC_TRIM_THRESHOLD_=134217728",
                                           "MALLOC_TOP_PAD_=16777216"};

const Side ours{"d3dpipe", Layer::d3dpipe};
const std::vector<Side> as_they_come{ours, {"wined3d", Layer::wined3d}, {"DXVK", Layer::dxvk}};
const std::vector<Side> all_sides{as_they_come[0],
                                  as_they_come[1],
                                  as_they_come[2],
                                  {"wined3d, trimming off", Layer::wined3d, no_trimming},
                                  {"DXVK, trimming off", Layer::dxvk, no_trimming}};

constexpr double mebibyte = 1 << 20;
using Turn = std::function<double()>;

/// Milliseconds. The first frame is not timed: it finds the caches full of another contender.
double mean_frame(Player &player, unsigned frames = 3)
{
   const Samples seconds = player.time(frames + 1);
   return 1e3 * std::accumulate(seconds.begin() + 1, seconds.end(), 0.0) / frames;
}

/// For what starts a process in each round.
unsigned fewer(unsigned rounds)
{
   return (rounds + 6) / 7;
}

/// The first is ours. Implementations may round a filtered or blended channel differently.
void compare_pictures(const std::vector<Blob> &pictures, const std::vector<Side> &sides)
{
   constexpr int tolerance = 3;
   const Blob &first = pictures[0];
   bool drew = false;
   for (size_t at = 0; at < first.size(); at++) {
      if (at % 4 == 3)
         continue;
      drew |= first[at] != first[at % 4];
      for (size_t i = 1; i < pictures.size(); i++) {
         const int other = int(pictures[i].at(at));
         if (std::abs(other - int(first[at])) > tolerance)
            reject("%s and %s differ at pixel (%zu, %zu): %d against %d", sides[0].name,
                   sides[i].name, at / 4 % bench_canvas.size.width,
                   at / 4 / bench_canvas.size.width, int(first[at]), other);
      }
   }
   if (!drew)
      reject("nothing was drawn");
}

/// `samples` are by side, and less is better.
Row against_peers(const std::vector<Side> &sides, const std::vector<Samples> &samples,
                  const char *unit, double target)
{
   Row row{.unit = unit};
   for (size_t i = 0; i < sides.size(); i++)
      row.figures.push_back({sides[i].name, samples[i]});

   // A peer with settings has the trimming off.
   for (const bool untrimmed : {false, true}) {
      const Samples *best = nullptr;
      for (size_t i = 1; i < sides.size(); i++) {
         if (sides[i].settings.empty() != untrimmed &&
             (!best || median(samples[i]) < median(*best)))
            best = &samples[i];
      }
      if (best && untrimmed)
         row.ratios.push_back(
            {{"gain over the better peer, trimming off", ratios(*best, samples[0])}});
      else if (best)
         row.ratios.push_back(
            {{"gain over the better peer", ratios(*best, samples[0])}, Ratio::at_least, target});
   }
   return row;
}

Row steady_frames(const Trial &trial, const Setup &setup, unsigned frames,
                  const std::vector<Side> &sides = all_sides)
{
   std::deque<Home> homes;
   std::deque<Player> players;
   std::vector<Blob> pictures;
   std::vector<Turn> turns;
   for (const Side &side : sides) {
      Player &player = players.emplace_back(homes.emplace_back(side, setup.dxvk), trial.scene);
      player.time(3);
      pictures.push_back(player.picture());
      turns.emplace_back([&player, frames] { return mean_frame(player, frames); });
   }
   compare_pictures(pictures, sides);

   Row row = against_peers(sides, take_turns(turns, setup.rounds), "ms", trial.target);
   row.note = "All drew the same picture.";
   return row;
}

/// Calls `measure(home)` for each side in each round, with a new home, and so an empty cache.
Row with_new_homes(const Trial &trial, const Setup &setup, unsigned rounds, const char *unit,
                   const std::function<double(const Home &)> &measure)
{
   std::vector<Turn> turns;
   turns.reserve(as_they_come.size());
   for (const Side &side : as_they_come)
      turns.emplace_back([&] { return measure(Home(side, setup.dxvk)); });
   return against_peers(as_they_come, take_turns(turns, rounds), unit, trial.target);
}

double time_to_first_frame(const Home &home, const char *scene)
{
   const auto start = std::chrono::steady_clock::now();
   Player player(home, scene);
   // ImGui shows its windows from its second frame on.
   player.time(2);
   return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
      .count();
}

/// The time of a draw in `trial.scene`, which has `factor` times the draws of the other.
Row against_smaller(const Trial &trial, const Setup &setup, double factor)
{
   const Home home(ours, setup.dxvk), other_home(ours, setup.dxvk);
   Player large(home, trial.scene), small(other_home, trial.other_scene);
   const auto samples = take_turns({[&] { return 1e6 * mean_frame(large) / quad_count / factor; },
                                    [&] { return 1e6 * mean_frame(small) / quad_count; }},
                                   setup.rounds);
   return {
      .unit = "ns",
      .figures = {{"a draw", samples[0]}, {format("a draw of %s", trial.other_scene), samples[1]}},
      .ratios = {{{"ratio", ratios(samples[0], samples[1])}, Ratio::at_most, trial.target}}};
}

} // namespace

Row frame_time(const Trial &trial, const Setup &setup)
{
   return steady_frames(trial, setup, 3);
}

Row frame_time_presented(const Trial &trial, const Setup &setup)
{
   return steady_frames(trial, setup, 30);
}

/// On Xvfb, DXVK's DXGI divides by zero when it presents.
Row frame_time_presented_without_dxvk(const Trial &trial, const Setup &setup)
{
   return steady_frames(trial, setup, 30, {ours, all_sides[1], all_sides[3]});
}

Row start_cold(const Trial &trial, const Setup &setup)
{
   return with_new_homes(trial, setup, 2 * fewer(setup.rounds) - 1, "ms",
                         [&](const Home &home) { return time_to_first_frame(home, trial.scene); });
}

Row start_warm(const Trial &trial, const Setup &setup)
{
   return with_new_homes(trial, setup, 2 * fewer(setup.rounds) - 1, "ms", [&](const Home &home) {
      time_to_first_frame(home, trial.scene);
      return time_to_first_frame(home, trial.scene);
   });
}

Row worst_frame(const Trial &trial, const Setup &setup)
{
   constexpr unsigned frames = 50;
   std::vector<Blob> pictures;
   const auto run = [&](const Home &home) {
      Player player(home, trial.scene);
      player.time(1);
      const double worst = 1e3 * std::ranges::max(player.time(frames));
      if (pictures.size() < as_they_come.size())
         pictures.push_back(player.picture());
      return worst;
   };
   Row row = with_new_homes(trial, setup, fewer(setup.rounds), "ms", run);
   compare_pictures(pictures, as_they_come);

   const Home home(ours, setup.dxvk);
   run(home);
   const size_t cached = home.cached_bytes();
   row.figures.push_back({"d3dpipe, a second run", {run(home)}});
   row.note = format("All drew the same picture. A second run added %zu bytes to the %zu in "
                     "Mesa's disk cache.",
                     home.cached_bytes() - cached, cached);
   return row;
}

Row peak_memory(const Trial &trial, const Setup &setup)
{
   return with_new_homes(trial, setup, fewer(setup.rounds), "MiB", [&](const Home &home) {
      Player player(home, trial.scene);
      player.time(10);
      return player.memory().peak / mebibyte;
   });
}

Row own_cost(const Trial &trial, const Setup &setup)
{
   // On one thread, so that the two halves add up.
   const Home home(
      {"d3dpipe on noop", Layer::d3dpipe, {"GALLIUM_NOOP=1", "D3DPIPE_DISABLE=thread"}},
      setup.dxvk);
   Player player(home, trial.scene);
   const Contender bare = bare_gallium_strips(sheared_quads()).front();
   Blob pixels = blank_frame();
   const auto samples =
      take_turns({[&] { return 1e6 * mean_frame(player) / quad_count; },
                  [&] { return 1e9 * seconds_a_frame(bare, pixels) / quad_count; }},
                 setup.rounds);
   return {.unit = "ns",
           .figures = {{home.side().name, samples[0]}, {bare.name, samples[1]}},
           .ratios = {{{"ratio", ratios(samples[0], samples[1])}, Ratio::at_most, trial.target}}};
}

Row more_draws(const Trial &trial, const Setup &setup)
{
   return against_smaller(trial, setup, 10);
}

Row more_resources(const Trial &trial, const Setup &setup)
{
   return against_smaller(trial, setup, 1);
}

Row memory_growth(const Trial &trial, const Setup &setup)
{
   const Home home(ours, setup.dxvk);
   Player player(home, trial.scene);
   player.time(500);
   const double before = player.memory().resident / mebibyte;
   player.time(10'000);
   const double after = player.memory().resident / mebibyte;
   return {.unit = "MiB",
           .figures = {{"after 500 frames", {before}}, {"after 10,000 more", {after}}},
           .ratios = {{{"ratio", {after / before}}, Ratio::at_most, trial.target}}};
}

} // namespace d3dpipe::tools::peers
