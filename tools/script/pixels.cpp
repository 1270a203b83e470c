// SPDX-License-Identifier: MIT

#include "script/pixels.h"

#include <algorithm>
#include <cmath>

namespace d3dpipe::tools {
namespace {

std::string colour_text(const Colour &colour)
{
   const auto byte = [&](size_t channel) {
      return std::isnan(colour[channel])
                ? "??"
                : format("%02lx", std::lround(std::clamp(colour[channel], 0.0f, 1.0f) * 255));
   };
   std::string text = "0x" + byte(3) + byte(0) + byte(1) + byte(2) + " (";
   for (const float channel : colour)
      text += std::isnan(channel) ? "? " : format("%.4g ", channel);
   text.back() = ')';
   return text;
}

/// A colour that is not in the legend is a '*'.
std::string row_text(const PixelCheck &check, std::span<const Colour> row, const Legend &legend)
{
   std::string text;
   for (const Colour &colour : row) {
      const auto entry = std::ranges::find_if(legend, [&](const auto &candidate) {
         return candidate.first != '?' && check.matches(candidate.second, colour);
      });
      const char other = std::isnan(colour[0]) ? '?' : '*';
      text += entry != legend.end() ? char(std::toupper(entry->first)) : other;
   }
   return text;
}

std::string side_by_side(const PixelCheck &check, std::span<const Colour> expected,
                         std::span<const Colour> observed, const Legend &legend)
{
   const size_t width = check.size.width;
   const int column = std::max<int>(width, 8);
   std::string text = format("\n   %-*s   observed", column, "expected");
   for (size_t start = 0; start < observed.size(); start += width) {
      text += format("\n   %-*s   %s", column,
                     row_text(check, expected.subspan(start, width), legend).c_str(),
                     row_text(check, observed.subspan(start, width), legend).c_str());
   }
   return text;
}

} // namespace

Colour unpack_colour(uint32_t argb)
{
   const auto channel = [&](int shift) { return float(argb >> shift & 0xff) / 255; };
   return {channel(16), channel(8), channel(0), channel(24)};
}

std::vector<Colour> PixelCheck::read(Session &session) const
{
   session.source = surface;
   d3dpipe_read_info info = surface.read_info(d3d::Format::a32b32g32r32f);
   info.x = left;
   info.y = top;
   info.width = size.width;
   info.height = size.height;
   std::vector<Colour> pixels(size_t{size.width} * size.height);
   session.device.read(info, std::as_writable_bytes(std::span(pixels)));
   return pixels;
}

bool PixelCheck::matches(const Colour &expected, const Colour &observed) const
{
   // The slack is for the rounding of n / 255 alone.
   const float limit = tolerance / 255 + 1e-6f;
   return std::ranges::equal(expected, observed, [&](float wanted, float seen) {
      return std::isnan(wanted) || wanted == seen || std::abs(wanted - seen) <= limit;
   });
}

void PixelCheck::compare(Session &session, std::span<const Colour> expected,
                         const Legend &legend) const
{
   const std::vector<Colour> observed = read(session);
   size_t wrong = 0, first = 0;
   for (size_t i = 0; i < observed.size(); i++) {
      if (!matches(expected[i % expected.size()], observed[i]) && wrong++ == 0)
         first = i;
   }
   if (!wrong)
      return;
   reject("pixel (%zu, %zu): expected %s, observed %s; %zu of %zu pixels differ%s",
          left + first % size.width, top + first / size.width,
          colour_text(expected[first % expected.size()]).c_str(),
          colour_text(observed[first]).c_str(), wrong, observed.size(),
          legend.empty() ? "" : side_by_side(*this, expected, observed, legend).c_str());
}

} // namespace d3dpipe::tools
