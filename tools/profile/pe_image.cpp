// SPDX-License-Identifier: MIT

#include "profile/pe_image.h"

#include <array>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "base/bytes.h"

namespace d3dpipe::tools::profile {
namespace {

// From the PE format's specification.
constexpr uint16_t dos_magic = 0x5a4d, machine_i386 = 0x14c, type_function = 0x20;
constexpr uint32_t pe_magic = 0x4550, pe_offset_at = 0x3c, image_size_at = 56;

struct Header {
   uint32_t magic;
   uint16_t machine, sections;
   uint32_t time, symbols_offset, symbols;
   uint16_t optional_size, flags;
};

struct [[gnu::packed]] Symbol {
   char name[8]; ///< or four zeros, and an offset into the strings that follow the symbols
   uint32_t offset;
   uint16_t section, type;
   uint8_t storage, extra_records;
};

/// Zeros where the file ends too early.
template <Plain T>
T read_at(std::istream &file, uint64_t offset)
{
   T value{};
   file.clear();
   file.seekg(std::streamoff(offset)).read(reinterpret_cast<char *>(&value), sizeof value);
   return value;
}

} // namespace

std::optional<PeImage> PeImage::open(const std::string &path)
{
   if (std::error_code error; !std::filesystem::is_regular_file(path, error))
      return {};
   std::ifstream file(path, std::ios::binary);
   const uint64_t start = read_at<uint32_t>(file, pe_offset_at);
   const auto header = read_at<Header>(file, start);
   if (read_at<uint16_t>(file, 0) != dos_magic || header.magic != pe_magic)
      return {};

   PeImage image;
   image.path_ = path;
   image.size_ = read_at<uint32_t>(file, start + sizeof header + image_size_at);
   image.symbols_offset_ = header.symbols_offset;
   image.symbol_count_ = header.symbols;
   image.is_32_bit_ = header.machine == machine_i386;
   image.builtin_ = read_at<std::array<char, 17>>(file, 0x40) == std::to_array("Wine builtin DLL");
   const uint64_t table = start + sizeof header + header.optional_size;
   for (size_t i = 0; i < header.sections && file; i++)
      image.sections_.push_back(read_at<Section>(file, table + i * sizeof(Section)));
   return image;
}

uint32_t PeImage::address_of(uint32_t file_offset) const
{
   for (const Section &section : sections_) {
      if (file_offset - section.file_offset < section.file_size)
         return file_offset - section.file_offset + section.address;
   }
   return 0;
}

void PeImage::read_functions()
{
   functions_.emplace();
   std::ifstream file(path_, std::ios::binary), strings(path_, std::ios::binary);
   const uint64_t strings_offset = symbols_offset_ + uint64_t{symbol_count_} * sizeof(Symbol);
   file.seekg(symbols_offset_);
   Symbol symbol;
   for (uint64_t i = 0;
        i < symbol_count_ && file.read(reinterpret_cast<char *>(&symbol), sizeof symbol);
        i += 1 + symbol.extra_records) {
      file.ignore(symbol.extra_records * std::streamsize(sizeof symbol));
      if (symbol.type != type_function || symbol.section - 1u >= sections_.size())
         continue;

      std::string name(symbol.name, strnlen(symbol.name, sizeof symbol.name));
      if (name.empty()) {
         const auto text = read_at<std::array<char, 1024>>(
            strings, strings_offset + load<uint32_t>(symbol.name + 4));
         name.assign(text.data(), strnlen(text.data(), text.size()));
      }
      // On i386 a name begins with an underscore, and may end in the size of its arguments.
      if (is_32_bit_ && name.starts_with('_'))
         name = name.substr(1, name.find('@') - 1);
      functions_->emplace(sections_[symbol.section - 1].address + symbol.offset, name);
   }
}

std::string PeImage::function_at(uint32_t address)
{
   if (!functions_)
      read_functions();
   const auto after = functions_->upper_bound(address);
   return after == functions_->begin() ? "" : std::prev(after)->second;
}

} // namespace d3dpipe::tools::profile
