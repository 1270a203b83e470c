// SPDX-License-Identifier: MIT

// Sorts the samples that `perf script` prints into the parts of the system, and into functions.

#pragma once

#include <array>
#include <filesystem>

#include "profile/pe_image.h"

namespace d3dpipe::tools::profile {

enum class Part { program, runtime, frontend, gallium, generated, wine, other };
inline constexpr std::array part_names{"program",        "runtime", "frontend", "Gallium driver",
                                       "generated code", "Wine",    "other"};

struct Function {
   Part part = Part::other;
   std::string module, symbol;

   auto operator<=>(const Function &) const = default;
};

class Tally {
public:
   /// What `perf script` must be given.
   static constexpr std::array script_options{"--fields=pid,ip,sym,dso", "--show-mmap-events",
                                              "--no-demangle", "--no-inline", "--max-stack=12"};

   /// `command` is the d3dpipe that ran, with its DLLs beside it.
   explicit Tally(std::filesystem::path command) : command_(std::move(command)) {}

   void take_line(std::string_view line);

   /// A library that all parts use, such as libc, is listed under each part that called it.
   const std::map<Function, uint64_t> &samples() const { return samples_; }

private:
   struct Frame {
      uint64_t address;
      std::string symbol, path;
   };

   void take_mapping(std::string_view line);
   void take_frame(std::string_view line);
   void end_sample();

   Function identify(const Frame &frame);
   Function in_image(const std::string &path, uint32_t address);
   Part part_of_elf(const Frame &frame) const;
   PeImage *image(const std::string &path);
   bool is_ours(const std::string &path) const;

   std::filesystem::path command_;
   std::map<std::string, std::optional<PeImage>> images_;
   /// For each process, the paths of its PE images by their bases.
   std::map<uint32_t, std::map<uint64_t, std::string>> loaded_;
   std::optional<uint32_t> process_; ///< of the sample that is being read
   std::optional<Function> function_;
   std::map<Function, uint64_t> samples_;
};

} // namespace d3dpipe::tools::profile
