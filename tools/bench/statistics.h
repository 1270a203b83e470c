// SPDX-License-Identifier: MIT

#pragma once

#include <algorithm>
#include <functional>
#include <vector>

namespace d3dpipe::tools {

/// One value for each round.
using Samples = std::vector<double>;

inline double quartile(Samples values, int which)
{
   std::ranges::sort(values);
   return values[(values.size() - 1) * which / 4];
}

inline double median(const Samples &values)
{
   return quartile(values, 2);
}

/// Round by round, so that what slows a whole round cancels out.
inline Samples ratios(Samples dividends, const Samples &divisors)
{
   std::ranges::transform(dividends, divisors, dividends.begin(), std::divides{});
   return dividends;
}

/// The contenders take turns, so that whatever else the machine does slows all alike.
inline std::vector<Samples> take_turns(const std::vector<std::function<double()>> &contenders,
                                       unsigned rounds)
{
   std::vector<Samples> samples(contenders.size());
   for (unsigned round = 0; round < rounds; round++) {
      for (size_t i = 0; i < contenders.size(); i++)
         samples[i].push_back(contenders[i]());
   }
   return samples;
}

} // namespace d3dpipe::tools
