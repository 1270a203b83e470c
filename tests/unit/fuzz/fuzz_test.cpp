// SPDX-License-Identifier: MIT

// The fuzzers' targets without libFuzzer: the cases that once failed, and seeded mutants.
// With --gtest_shuffle --gtest_repeat=N, each round tries other mutants.

#include <gtest/gtest.h>

#include <filesystem>
#include <random>

#include "targets.h"

namespace d3dpipe::fuzz {
namespace {

void mutate(Blob &input, std::mt19937 &random)
{
   constexpr uint32_t awkward[] = {0, 1, 0xff, 0xffff, 0x7fffffff, 0x7fc00000, 1u << 31, ~0u};
   if (input.size() < sizeof(uint32_t))
      return;
   const size_t at = random() % (input.size() - 3);
   switch (random() % 8) {
   case 0:
      input.resize(at);
      break;
   case 1:
   case 2:
      std::memcpy(&input[at], &awkward[random() % std::size(awkward)], sizeof(uint32_t));
      break;
   default:
      input[at] ^= std::byte{1} << random() % 8;
   }
}

class Fuzz : public testing::TestWithParam<const Target *> {};

TEST_P(Fuzz, MutantsAreAcceptedOrRefused)
{
   constexpr int rounds = 500;
   const std::vector<Blob> seeds = seeds_of(*GetParam());
   ASSERT_GT(seeds.size(), 20u);
   std::mt19937 random(GTEST_FLAG_GET(shuffle) ? testing::UnitTest::GetInstance()->random_seed()
                                               : 0);
   int accepted = 0;
   for (int round = 0; round < rounds; round++) {
      SCOPED_TRACE(round);
      Blob input = seeds[random() % seeds.size()];
      for (uint32_t count = 1 + random() % 2; count--;)
         mutate(input, random);
      accepted += GetParam()->run(input);
   }
   EXPECT_GT(accepted, rounds / 50);
   EXPECT_LT(accepted, rounds - rounds / 50);
}

INSTANTIATE_TEST_SUITE_P(, Fuzz, testing::ValuesIn(targets().begin(), targets().end()),
                         [](const auto &target) { return target.param->name; });

TEST(Cases, ThatOnceFailedNoLongerDo)
{
   int count = 0;
   for (const auto &entry : std::filesystem::recursive_directory_iterator(CASES)) {
      if (entry.is_directory())
         continue;
      const std::string folder = entry.path().parent_path().filename();
      const auto target = std::ranges::find(targets(), folder, &Target::name);
      ASSERT_NE(target, targets().end()) << entry.path();
      EXPECT_NO_THROW((*target)->run(tools::read_file(entry.path()))) << entry.path();
      count++;
   }
   EXPECT_GT(count, 0);
}

} // namespace
} // namespace d3dpipe::fuzz
