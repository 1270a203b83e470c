// SPDX-License-Identifier: MIT

// A Header, and then calls of the C ABI, each after a byte that is its Call.

#include <algorithm>

#include "d3dpipe/d3d10.h"
#include "effort.h"
#include "targets.h"

namespace d3dpipe::fuzz {
namespace {

struct Header {
   uint8_t api, flags;
};

enum class Call : uint8_t {
   create, ///< a handle, a d3dpipe_resource_desc, the sized data
   submit, ///< Vertices, their sized data, the sized commands
   read,   ///< a d3dpipe_read_info
};

struct Vertices {
   uint32_t fvf, size, offset, count, buffer;
};

void submit(tools::Device &device, wire::Cursor &input)
{
   const auto given = input.read<Vertices>();
   const Blob vertices = take_sized(input), commands = take_sized(input);
   tools::CallVertices call{vertices,     given.fvf,   given.size,
                            given.offset, given.count, given.buffer};
   const uint32_t stride = stride_of(call);
   // The driver must take the caller's word for the size of its memory.
   if (!call.buffer) {
      call.offset = std::min<size_t>(call.offset, vertices.size());
      call.count =
         std::min<size_t>(call.count, (vertices.size() - call.offset) / std::max(stride, 1u));
   }
   if (!is_long(commands, stride))
      device.submit(commands, call);
}

void make_call(tools::Device &device, wire::Cursor &input)
{
   const auto call = Call(input.read<uint8_t>() % 3);
   if (call == Call::create) {
      const auto handle = input.read<uint32_t>();
      const auto desc = input.read<d3dpipe_resource_desc>();
      const Blob data = take_sized(input);
      if (!is_large(desc))
         device.create(handle, desc, data);
   } else if (call == Call::submit) {
      submit(device, input);
   } else {
      Blob room(4096);
      device.read(input.read<d3dpipe_read_info>(), room);
   }
}

void check_usable(tools::Device &device, uint32_t api)
{
   if (api >= 10) {
      wire::Writer no_predicate;
      no_predicate.add(D3DPIPE_OP_SETPREDICATE, std::array{0u, 0u});
      device.submit(no_predicate.bytes());
   }
   constexpr uint32_t handle = 0xfedcba97, pattern = 0x12345678;
   uint32_t seen = 0;
   try {
      device.create(handle, {0, D3DPIPE_RESOURCE_BUFFER, D3DPIPE_USAGE_VERTICES, 0, sizeof pattern},
                    bytes_of(pattern));
   } catch (const Error &error) {
      if (std::string_view(error.what()).find("already") != std::string_view::npos)
         return;
      throw;
   }
   device.read({.handle = handle}, std::as_writable_bytes(std::span(&seen, 1)));
   if (seen != pattern)
      throw std::logic_error("the device no longer works");
   device.query_results();
}

bool run(Bytes bytes)
{
   if (bytes.size() < sizeof(Header))
      return false;
   wire::Cursor input(bytes);
   const auto header = input.read<Header>();
   tools::Device device({.flags = header.flags & D3DPIPE_DEVICE_FORGIVE_OVERRUNS,
                         .driver = driver(),
                         .api = std::clamp<uint32_t>(header.api, 6, 10)});
   bool accepted = true;
   while (input.remaining()) {
      try {
         make_call(device, input);
      } catch (const Error &error) {
         check_refusal(error);
         accepted = false;
      }
   }
   check_usable(device, header.api);
   return accepted;
}

void add_submit(Blob &seed, Bytes commands, const tools::CallVertices &call)
{
   tools::append(seed, bytes_of(Call::submit));
   tools::append(seed,
                 bytes_of(Vertices{call.fvf, call.size, call.offset, call.count, call.buffer}));
   append_sized(seed, call.data);
   append_sized(seed, commands);
}

void add_seeds(const tools::Script &script, std::vector<Blob> &seeds)
{
   const d3dpipe_device_desc &desc = script.device_desc;
   Blob seed;
   tools::append(seed, bytes_of(Header{uint8_t(desc.api ? desc.api : 9), uint8_t(desc.flags)}));
   for (const tools::NamedResource &resource : script.scope.resources) {
      tools::append(seed, bytes_of(Call::create));
      tools::append(seed, bytes_of(resource.handle));
      tools::append(seed, bytes_of(resource.desc));
      append_sized(seed, resource.data);
   }
   if (desc.api < 10) {
      wire::Writer bind;
      const uint32_t depth = script.canvas.has_depth() ? tools::Canvas::depth_handle : 0;
      bind.add(D3DPIPE_OP_SETRENDERTARGET, d3dpipe_targets{tools::Canvas::target_handle, depth});
      add_submit(seed, bind.bytes(), {});
   }
   for (const tools::Submission &submission : script.submissions)
      add_submit(seed, Bytes(submission.commands).subspan(submission.offset), submission.vertices);
   tools::append(seed, bytes_of(Call::read));
   tools::append(seed, bytes_of(d3dpipe_read_info{.handle = tools::Canvas::target_handle}));
   seeds.push_back(std::move(seed));
}

} // namespace

const Target execution{"execution", run, add_seeds};

} // namespace d3dpipe::fuzz
