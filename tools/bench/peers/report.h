// SPDX-License-Identifier: MIT

#pragma once

#include <span>
#include <string>

#include "bench/statistics.h"

namespace d3dpipe::tools::peers {

struct Figure {
   std::string name;
   Samples samples;
};

struct Ratio {
   enum Bound { none, at_least, at_most };

   Figure figure;
   Bound bound = none;
   double target = 0;

   bool met() const;
};

struct Row {
   std::string name, description, unit;
   std::vector<Figure> figures = {};
   std::vector<Ratio> ratios = {};
   std::string note = {};
};

void print(const Row &row);
void write_json(const std::string &path, const std::string &device, std::span<const Row> rows);

} // namespace d3dpipe::tools::peers
