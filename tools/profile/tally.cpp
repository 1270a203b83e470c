// SPDX-License-Identifier: MIT

#include "profile/tally.h"

#include <charconv>
#include <utility>

#include "base/text.h"

namespace d3dpipe::tools::profile {
namespace {

constexpr size_t nowhere = std::string_view::npos;

uint64_t number_at(std::string_view text, int base)
{
   uint64_t value = 0;
   std::from_chars(text.data(), text.data() + text.size(), value, base);
   return value;
}

/// Empty if the marker is not there.
std::string_view after(std::string_view text, std::string_view marker)
{
   const size_t place = text.find(marker);
   return place == nowhere ? std::string_view{} : text.substr(place + marker.size());
}

std::string file_name(const std::string &path)
{
   return path.substr(path.rfind('/') + 1);
}

/// perf names memory that has no file after the map of symbols that it would like to find.
bool is_anonymous(const std::string &path)
{
   return path.starts_with("//anon") || (path.starts_with("/tmp/perf-") && path.ends_with(".map"));
}

/// Of the one library that holds both the frontend and Mesa.
Part part_of_driver(const std::string &symbol)
{
   if (symbol.find("d3dpipe") != nowhere)
      return Part::frontend;
   for (const char *shared : {"_ZNSt", "_ZNKSt", "_ZSt", "_ZN9__gnu_cxx", "_Zn"}) {
      if (symbol.starts_with(shared))
         return Part::other;
   }
   return symbol.empty() || symbol.ends_with("@plt") ? Part::other : Part::gallium;
}

} // namespace

// A sample is a line with the process, a line for each frame from the innermost, and an empty one.
void Tally::take_line(std::string_view line)
{
   if (line.starts_with('\t'))
      take_frame(trim(line));
   else if (line.find("PERF_RECORD_MMAP") != nowhere)
      take_mapping(line);
   else if (trim(line).empty())
      end_sample();
   else
      process_ = number_at(trim(line), 10);
}

// Wine maps an image's header from its file, but reads most code into memory that has no name.
void Tally::take_mapping(std::string_view line)
{
   // PID PERF_RECORD_MMAP2 PID/TID: [0xSTART(0xSIZE) @ OFFSET DEVICE INODE GENERATION]: rwxp PATH
   const std::string path(after(after(line, "]: "), " "));
   if (!after(line, ") @ ").starts_with("0 ") || !image(path))
      return;
   const uint64_t base = number_at(after(line, "[0x"), 16);
   auto &loaded = loaded_[number_at(trim(line), 10)];
   loaded.erase(loaded.lower_bound(base), loaded.lower_bound(base + image(path)->size_in_memory()));
   loaded[base] = path;
}

void Tally::take_frame(std::string_view line)
{
   // ADDRESS SYMBOL (PATH)
   const std::string_view rest = after(line, " ");
   const size_t split = rest.find(" (");
   if (!process_ || split == nowhere || (function_ && function_->part != Part::other))
      return;

   const std::string_view symbol = rest.substr(0, split);
   Function function =
      identify({number_at(line, 16), std::string(symbol == "[unknown]" ? "" : symbol),
                std::string(rest.substr(split + 2, rest.size() - split - 3))});
   if (function_)
      function_->part = function.part;
   else
      function_ = std::move(function);
}

void Tally::end_sample()
{
   if (std::exchange(process_, {}))
      samples_[std::exchange(function_, {}).value_or(Function{})]++;
}

Function Tally::identify(const Frame &frame)
{
   if (const PeImage *mapped = image(frame.path))
      return in_image(frame.path, mapped->address_of(frame.address));
   if (!is_anonymous(frame.path))
      return {part_of_elf(frame), file_name(frame.path), frame.symbol};

   const auto &loaded = loaded_[*process_];
   if (const auto next = loaded.upper_bound(frame.address); next != loaded.begin()) {
      const auto &[base, path] = *std::prev(next);
      if (frame.address - base < image(path)->size_in_memory())
         return in_image(path, frame.address - base);
   }
   return {Part::generated, "", frame.symbol};
}

Function Tally::in_image(const std::string &path, uint32_t address)
{
   PeImage &found = *image(path);
   const Part part = is_ours(path) && !path.ends_with(".exe") ? Part::runtime
                     : found.is_wine_builtin()                ? Part::wine
                                                              : Part::program;
   return {part, file_name(path), found.function_at(address)};
}

Part Tally::part_of_elf(const Frame &frame) const
{
   const std::string name = file_name(frame.path);
   if (name.starts_with("libd3dpipe"))
      return part_of_driver(frame.symbol);
   for (const char *library : {"libLLVM", "libdrm", "libvulkan"}) {
      if (name.starts_with(library))
         return Part::gallium;
   }
   if (frame.path == command_.native())
      return Part::program;
   if (is_ours(frame.path))
      return Part::runtime;
   return name.starts_with("wine") || frame.path.find("-unix/") != nowhere ? Part::wine
                                                                           : Part::other;
}

PeImage *Tally::image(const std::string &path)
{
   auto entry = images_.find(path);
   if (entry == images_.end())
      entry = images_.emplace(path, PeImage::open(path)).first;
   return entry->second ? &*entry->second : nullptr;
}

bool Tally::is_ours(const std::string &path) const
{
   return path.starts_with((command_.parent_path() / "wine/").native());
}

} // namespace d3dpipe::tools::profile
