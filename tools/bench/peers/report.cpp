// SPDX-License-Identifier: MIT

#include "bench/peers/report.h"

#include <cstdio>
#include <cstring>
#include <memory>

#include "base/error.h"
#include "util/parson.h"

namespace d3dpipe::tools::peers {
namespace {

void print_figure(const Figure &figure, const std::string &unit)
{
   std::printf("   %-44s %8.2f %-5s (%.2f-%.2f)", figure.name.c_str(), median(figure.samples),
               unit.c_str(), quartile(figure.samples, 1), quartile(figure.samples, 3));
}

JSON_Array *add_array(JSON_Object *parent, const char *name)
{
   json_object_set_value(parent, name, json_value_init_array());
   return json_object_get_array(parent, name);
}

JSON_Object *add_named(JSON_Array *parent, const std::string &name)
{
   JSON_Value *value = json_value_init_object();
   json_array_append_value(parent, value);
   json_object_set_string(json_object(value), "name", name.c_str());
   return json_object(value);
}

JSON_Object *add_figure(JSON_Array *parent, const Figure &figure)
{
   JSON_Object *object = add_named(parent, figure.name);
   json_object_set_number(object, "median", median(figure.samples));
   json_object_set_number(object, "lower_quartile", quartile(figure.samples, 1));
   json_object_set_number(object, "upper_quartile", quartile(figure.samples, 3));
   json_object_set_number(object, "rounds", double(figure.samples.size()));
   return object;
}

void add_row(JSON_Array *parent, const Row &row)
{
   JSON_Object *object = add_named(parent, row.name);
   json_object_set_string(object, "description", row.description.c_str());
   json_object_set_string(object, "unit", row.unit.c_str());
   json_object_set_string(object, "note", row.note.c_str());

   JSON_Array *figures = add_array(object, "figures"), *ratios = add_array(object, "ratios");
   for (const Figure &figure : row.figures)
      add_figure(figures, figure);
   for (const Ratio &ratio : row.ratios) {
      JSON_Object *entry = add_figure(ratios, ratio.figure);
      if (ratio.bound == Ratio::none)
         continue;
      json_object_set_number(entry, ratio.bound == Ratio::at_least ? "at_least" : "at_most",
                             ratio.target);
      json_object_set_boolean(entry, "met", ratio.met());
   }
}

} // namespace

bool Ratio::met() const
{
   const double value = median(figure.samples);
   return bound == at_least ? value >= target : value <= target;
}

void print(const Row &row)
{
   std::printf("\n%s: %s\n", row.name.c_str(), row.description.c_str());
   for (const Figure &figure : row.figures) {
      print_figure(figure, row.unit);
      std::puts("");
   }
   for (const Ratio &ratio : row.ratios) {
      print_figure(ratio.figure, "times");
      if (ratio.bound != Ratio::none)
         std::printf("  target: at %s %g, %s", ratio.bound == Ratio::at_least ? "least" : "most",
                     ratio.target, ratio.met() ? "met" : "MISSED");
      std::puts("");
   }
   if (!row.note.empty())
      std::printf("   %s\n", row.note.c_str());
   std::fflush(stdout);
}

void write_json(const std::string &path, const std::string &device, std::span<const Row> rows)
{
   const std::unique_ptr<JSON_Value, decltype(&json_value_free)> root(json_value_init_object(),
                                                                      json_value_free);
   json_object_set_string(json_object(root.get()), "device", device.c_str());
   JSON_Array *list = add_array(json_object(root.get()), "rows");
   for (const Row &row : rows)
      add_row(list, row);
   if (json_serialize_to_file_pretty(root.get(), path.c_str()) != JSONSuccess)
      reject("cannot write %s: %s", path.c_str(), std::strerror(errno));
}

} // namespace d3dpipe::tools::peers
