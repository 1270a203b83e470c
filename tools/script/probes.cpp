// SPDX-License-Identifier: MIT

// The statements that check what resources hold.

#include <cmath>

#include "script/parser.h"
#include "script/pixels.h"

namespace d3dpipe::tools {
namespace {

Colour parse_colour(std::string_view text)
{
   return unpack_colour(parse_value(*wire::find_field_type("x32"), text));
}

Colour take_colour(Words &words)
{
   if (words.remaining() <= 1)
      return parse_colour(words.take("the colour").text);
   if (words.remaining() == 2 || words.remaining() > 4)
      reject("a colour is 0xAARRGGBB, a name, R G B or R G B A, but here are %zu values",
             words.remaining());

   Colour colour{0, 0, 0, any_value};
   for (size_t channel = 0; !words.done(); channel++) {
      const std::string &text = words.take("a channel").text;
      colour[channel] = parse_float(text).value_or(any_value);
      if (std::isnan(colour[channel]))
         reject("%s is not a number", quote(text).c_str());
   }
   return colour;
}

PixelCheck whole_source(const Parser &parser)
{
   const auto &resources = parser.scope.resources;
   const NamedResource &resource = *std::ranges::find(resources.rbegin(), resources.rend(),
                                                      parser.source.handle, &NamedResource::handle);
   if (resource.desc.type == D3DPIPE_RESOURCE_BUFFER)
      reject("%s is a buffer, which has no pixels; use 'probe data'", quote(resource.name).c_str());
   return {parser.source, parser.tolerance};
}

PixelCheck area(const Parser &parser, uint64_t left, uint64_t top, uint64_t right, uint64_t bottom)
{
   const Size size = whole_source(parser).size;
   if (left >= right || top >= bottom)
      reject("the rectangle is empty; it is written LEFT TOP RIGHT BOTTOM");
   if (right > size.width || bottom > size.height)
      reject("the probe reaches outside the image, which is %ux%u", size.width, size.height);
   return {parser.source,
           parser.tolerance,
           uint32_t(left),
           uint32_t(top),
           {uint32_t(right - left), uint32_t(bottom - top)}};
}

void probe_colour(Parser &parser, const PixelCheck &check, Words &words)
{
   parser.add_step([check, colour = take_colour(words)](Session &session) {
      check.compare(session, {&colour, 1});
   });
}

void probe_pixel(Parser &parser, Words &words)
{
   const uint64_t x = take_u32(words, "x"), y = take_u32(words, "y");
   probe_colour(parser, area(parser, x, y, x + 1, y + 1), words);
}

void probe_rect(Parser &parser, Words &words)
{
   const uint32_t left = take_u32(words, "left"), top = take_u32(words, "top");
   const uint32_t right = take_u32(words, "right"), bottom = take_u32(words, "bottom");
   probe_colour(parser, area(parser, left, top, right, bottom), words);
}

void probe_all(Parser &parser, Words &words)
{
   probe_colour(parser, whole_source(parser), words);
}

Legend take_legend(Words &words)
{
   Legend legend{{'.', parse_colour("black")}, {'?', {any_value, any_value, any_value, any_value}}};
   for (const char *name : {"white", "red", "green", "blue", "cyan", "magenta", "yellow"})
      legend[name[0]] = parse_colour(name);
   while (words.next_has_label()) {
      const Word &entry = words.take("a single letter before '='", words.peek().label.substr(0, 1));
      legend[entry.label[0]] = parse_colour(entry.text);
   }
   return legend;
}

void probe_picture(Parser &parser, Words &words)
{
   const uint64_t left = take_u32(words, "left"), top = take_u32(words, "top");
   const Legend legend = take_legend(words);
   const size_t width = words.done() ? 0 : words.peek().text.size(), height = words.remaining();

   std::vector<Colour> expected;
   do {
      const std::string &row = words.take("a row of the picture").text;
      if (row.size() != width)
         reject("the row has %zu pixels, but the first has %zu", row.size(), width);
      for (const char letter : row) {
         if (!legend.contains(letter))
            reject("%s stands for no colour", quote({&letter, 1}).c_str());
         expected.push_back(legend.at(letter));
      }
   } while (!words.done());
   if (std::ranges::all_of(expected, [](const Colour &colour) { return std::isnan(colour[0]); }))
      reject("the picture checks no pixel");

   parser.add_step([=, check = area(parser, left, top, left + width, top + height)](
                      Session &session) { check.compare(session, expected, legend); });
}

std::string take_kept_name(const Parser &parser, Words &words)
{
   const std::string &name = words.take("the name of a kept image").text;
   const auto kept = parser.kept.find(name);
   if (kept == parser.kept.end())
      reject("no image was kept as %s", quote(name).c_str());
   if (!same_bytes(kept->second, parser.source.size))
      reject("%s has another size, %ux%u", quote(name).c_str(), kept->second.width,
             kept->second.height);
   return name;
}

void probe_same(Parser &parser, Words &words)
{
   parser.add_step([check = whole_source(parser), name = take_kept_name(parser, words)](
                      Session &session) { check.compare(session, session.kept.at(name)); });
}

void probe_different(Parser &parser, Words &words)
{
   parser.add_step(
      [check = whole_source(parser), name = take_kept_name(parser, words)](Session &session) {
         const auto matches = std::bind_front(&PixelCheck::matches, &check);
         if (std::ranges::equal(session.kept.at(name), check.read(session), matches))
            reject("expected an image other than %s, observed the same", quote(name).c_str());
      });
}

void probe_data(Parser &parser, Words &words)
{
   const size_t offset = take_u32(words, "offset");
   const Bytes expected = parser.scope.section(words.take("@DATA").text).bytes;
   if (expected.empty())
      reject("there are no bytes to compare");

   // Only the driver knows how large a pixel is.
   constexpr size_t largest_pixel = 16;
   const size_t capacity = largest_pixel * parser.source.size.width * parser.source.size.height;
   if (offset + expected.size() > capacity)
      reject("the bytes reach past the end of the resource");

   parser.add_step([=, surface = parser.source](Session &session) {
      // What the driver leaves unwritten must not match.
      Blob observed(capacity);
      std::ranges::transform(expected, &observed[offset], std::bit_not{});
      session.device.read(surface.read_info(d3d::Format::unknown), observed);

      const auto [wanted, seen] =
         std::mismatch(expected.begin(), expected.end(), &observed[offset]);
      if (wanted != expected.end())
         reject("byte %td: expected 0x%02x, observed 0x%02x", seen - observed.data(), int(*wanted),
                int(*seen));
   });
}

constexpr Statement probes[] = {
   {"pixel", probe_pixel},     {"rect", probe_rect}, {"all", probe_all},
   {"picture", probe_picture}, {"same", probe_same}, {"different", probe_different},
   {"data", probe_data},
};

} // namespace

void parse_probe(Parser &parser, Words &words)
{
   parser.script.checks_something = true;
   find_named(probes, "probe", words.take("the kind of probe").text).parse(parser, words);
   parser.script.steps.back().checks_results = true;
}

void parse_keep(Parser &parser, Words &words)
{
   const std::string name = words.take("a name").text;
   parser.kept[name] = parser.source.size;
   parser.add_step([name, check = whole_source(parser)](Session &session) {
      session.kept[name] = check.read(session);
   });
}

void parse_source(Parser &parser, Words &words)
{
   const std::string &name = words.take("a resource").text;
   find_named(parser.scope.resources, "resource", name);
   // A number can be created again, and then means the newer resource.
   const NamedResource &resource = *std::ranges::find(
      parser.scope.resources.rbegin(), parser.scope.resources.rend(), name, &NamedResource::name);

   constexpr wire::Fields fields = "u32 level, u32 layer, u32 z";
   const Record given = take_options(fields.list(), words, parser.scope);
   const uint32_t level = given.get("level");
   const auto at_level = [&](uint32_t size) { return std::max(size >> std::min(level, 31u), 1u); };
   parser.source = {resource.handle,
                    {at_level(resource.desc.width), at_level(resource.desc.height)},
                    level,
                    given.get("layer"),
                    given.get("z")};
}

void parse_tolerance(Parser &parser, Words &words)
{
   const std::string &text = words.take("the tolerance").text;
   parser.tolerance = parse_float(text).value_or(-1);
   if (!std::isfinite(parser.tolerance) || parser.tolerance < 0)
      reject("%s is not a tolerance, which is a number from 0 up", quote(text).c_str());
}

} // namespace d3dpipe::tools
