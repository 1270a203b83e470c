// SPDX-License-Identifier: MIT

#include "targets.h"

#include <filesystem>
#include <set>

#include "d3d/vertex_format.h"

namespace d3dpipe::fuzz {

std::span<const Target *const> targets()
{
   static const Target *const all[] = {&captures,    &commands,    &execution,
                                       &sm3_shaders, &sm4_shaders, &test_files};
   return all;
}

std::vector<Blob> seeds_of(const Target &target)
{
   const std::filesystem::recursive_directory_iterator folder(SOURCE_ROOT "/tests/conformance");
   std::vector<Blob> seeds;
   for (const auto &entry : std::set(begin(folder), end(folder))) {
      if (tools::is_script_path(entry.path().native()))
         target.add_seeds(tools::Script(entry.path()), seeds);
   }
   return seeds;
}

void check_refusal(const Error &error)
{
   if (error.result() == D3DPIPE_ERROR_INTERNAL || !*error.what())
      throw std::logic_error(std::string("an internal error, or no reason: ") + error.what());
}

uint32_t stride_of(const tools::CallVertices &call)
{
   return call.size ? call.size : d3d::vertex_size(d3d::fvf_elements(call.fvf));
}

void append_sized(Blob &input, Bytes bytes)
{
   const auto size = uint16_t(std::min<size_t>(bytes.size(), UINT16_MAX));
   tools::append(input, bytes_of(size));
   tools::append(input, bytes.first(size));
}

Blob take_sized(wire::Cursor &input)
{
   const size_t size = input.read<uint16_t>();
   const Bytes bytes = input.take(std::min(size, input.remaining()));
   return {bytes.begin(), bytes.end()};
}

} // namespace d3dpipe::fuzz
