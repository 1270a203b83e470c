// SPDX-License-Identifier: MIT

// What a profile needs of a Windows program or DLL, which perf cannot read.

#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace d3dpipe::tools::profile {

class PeImage {
public:
   /// Nothing if the file is missing or is no PE image. Of a damaged one, what can be read is used.
   static std::optional<PeImage> open(const std::string &path);

   uint32_t size_in_memory() const { return size_; }
   bool is_wine_builtin() const { return builtin_; }

   /// Addresses count from the image's base.
   uint32_t address_of(uint32_t file_offset) const;
   /// From the symbol table that mingw leaves in a file that is not stripped; otherwise empty.
   std::string function_at(uint32_t address);

private:
   struct Section {
      char name[8];
      uint32_t size, address, file_size, file_offset, unused[3], flags;
   };

   void read_functions();

   std::string path_;
   uint32_t size_ = 0, symbols_offset_ = 0, symbol_count_ = 0;
   bool builtin_ = false, is_32_bit_ = false;
   std::vector<Section> sections_;
   std::optional<std::map<uint32_t, std::string>> functions_;
};

} // namespace d3dpipe::tools::profile
