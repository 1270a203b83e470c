// SPDX-License-Identifier: MIT

#include "shader/sm3/constants.h"

#include <algorithm>
#include <utility>

#include "base/error.h"

namespace d3dpipe::sm3 {

std::vector<Constant> &ConstantRegisters::bank(File file)
{
   return file == File::constant ? floats_ : file == File::integer ? integers_ : booleans_;
}

bool ConstantRegisters::set(File file, uint32_t first, Bytes values)
{
   const size_t width = register_size(file);
   const size_t count = values.size() / width;
   const uint32_t limit = std::ranges::find(files(), file, &FileInfo::file)->sizes[size_t(widest_)];
   if (first > limit || count > limit - first)
      reject("%zu constants from %u do not fit in the %u that there are", count, first, limit);

   std::vector<Constant> &registers = bank(file);
   registers.resize(std::max(registers.size(), first + count));
   bool changed = false;
   for (size_t i = 0; i < count; i++) {
      const std::byte *bytes = &values[i * width];
      const auto value =
         file == File::boolean ? Constant{load<uint32_t>(bytes)} : load<Constant>(bytes);
      changed |= std::exchange(registers[first + i], value) != value;
   }
   return changed;
}

void ConstantRegisters::pack_named(const Program &program, Bytes tail)
{
   const size_t named = program.constants.size();
   block_.resize(named + tail.size() / sizeof(Constant));
   std::ranges::transform(program.constants, block_.begin(), [&](Register reg) {
      const std::vector<Constant> &registers = bank(reg.file);
      return reg.index < registers.size() ? registers[reg.index] : Constant{};
   });
   std::memcpy(&block_[named], tail.data(), tail.size());
}

Bytes ConstantRegisters::pack(const Program &program, const PixelTail &tail)
{
   pack_named(program, bytes_of(tail));
   return std::as_bytes(std::span(block_));
}

Bytes ConstantRegisters::pack(const Program &program, const VertexTail &tail)
{
   pack_named(program, bytes_of(tail));
   if (program.indexes_constants) {
      const size_t start = block_.size();
      block_.insert(block_.end(), floats_.begin(),
                    floats_.begin() + std::min<size_t>(floats_.size(), max_indexed_constants));
      for (const auto &[reg, value] : program.definitions) {
         if (reg.file == File::constant && reg.index < max_indexed_constants) {
            block_.resize(std::max(block_.size(), start + reg.index + 1));
            block_[start + reg.index] = value;
         }
      }
      static_assert(offsetof(VertexTail, indexed_count) + sizeof(Constant) == sizeof(VertexTail));
      block_[start - 1] = {uint32_t(block_.size() - start)};
      block_.emplace_back();
   }
   return std::as_bytes(std::span(block_));
}

bool ConstantRegisters::needs_far_blocks(const Program &program) const
{
   if (!program.indexes_constants)
      return false;
   const auto defined = program.definitions.lower_bound({File::constant, max_indexed_constants});
   return floats_.size() > max_indexed_constants ||
          (defined != program.definitions.end() && defined->first.file == File::constant);
}

std::vector<Constant> ConstantRegisters::far_block(const Program &program, uint32_t block) const
{
   const uint32_t first = first_in_far_block(block);
   std::vector<Constant> values(far_block_constants);
   if (floats_.size() > first)
      std::copy_n(&floats_[first], std::min(floats_.size() - first, values.size()), values.begin());
   for (const auto &[reg, value] : program.definitions) {
      if (reg.file == File::constant && reg.index - first < values.size())
         values[reg.index - first] = value;
   }
   return values;
}

} // namespace d3dpipe::sm3
