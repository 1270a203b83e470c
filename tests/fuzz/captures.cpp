// SPDX-License-Identifier: MIT

// A capture, which is printed and replayed. The first byte is the Layer that the rest stands for,
// since few changes to a whole file would get past its checksums and its compression.

#include <array>
#include <cstdlib>
#include <map>

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "base/text.h"
#include "capture/call_listing.h"
#include "capture/player.h"
#include "d3dpipe/present.h"
#include "effort.h"
#include "targets.h"

namespace d3dpipe::fuzz {
namespace {

using capture::Kind;

enum class Layer : uint8_t {
   file,
   chunks,  ///< for each: a byte that picks the device, and the sized data
   records, ///< the same, before compression
};

constexpr uint32_t most_devices = 3;

class MemoryFile {
public:
   MemoryFile() = default;
   MemoryFile(const MemoryFile &) = delete;
   MemoryFile &operator=(const MemoryFile &) = delete;
   ~MemoryFile() { close(descriptor_); }

   std::string path() const { return format("/proc/self/fd/%d", descriptor_); }

private:
   int descriptor_ = memfd_create("capture", MFD_CLOEXEC);
};

/// A block of zstd that is stored as it is (RFC 8878). The first has the frame's header before it.
Blob stored_block(Bytes data, bool first)
{
   constexpr std::array<uint8_t, 6> frame_header{0x28, 0xb5, 0x2f, 0xfd, 0, 0x38};
   Blob block;
   if (first)
      tools::append(block, bytes_of(frame_header));
   tools::append(block, bytes_of(uint32_t(data.size() << 3)).first(3));
   tools::append(block, data);
   return block;
}

void write_capture(const std::string &path, wire::Cursor input)
{
   const auto layer = Layer(input.read<uint8_t>() % 3);
   if (layer == Layer::file)
      return capture::File(path, O_RDWR).write(0, input.take(input.remaining()));

   std::map<uint32_t, capture::ChunkWriter> devices;
   while (input.remaining()) {
      const auto [device, is_new] = devices.try_emplace(input.read<uint8_t>() % most_devices, path);
      const Blob data = take_sized(input);
      device->second.append(layer == Layer::records ? stored_block(data, is_new) : data);
   }
}

bool takes_long(const capture::Call &call)
{
   constexpr uint64_t most_bytes = 1 << 20;
   switch (call.kind) {
   case Kind::create_resource:
      return is_large(call.arguments<d3dpipe_resource_desc>());
   case Kind::submit:
      return is_long(call.part(1).subspan(call.submit_info().command_offset),
                     capture::vertex_stride(call.submit_info()));
   case Kind::read:
      return call.value<uint64_t>(1) > most_bytes;
   case Kind::end_frame:
      return capture::frame_size(call.arguments<d3dpipe_read_info>()) > most_bytes;
   default:
      return false;
   }
}

bool run(Bytes input)
try {
   static const std::unique_ptr<FILE, int (*)(FILE *)> nowhere(std::fopen("/dev/null", "w"),
                                                               std::fclose);
   const MemoryFile file;
   write_capture(file.path(), wire::Cursor(input));

   capture::CallReader reader(file.path());
   tools::Player player(tools::Player::Mode::compare, driver());
   while (const std::optional<capture::Call> call = reader.next()) {
      tools::print_call(nowhere.get(), *call);
      if (player.totals().devices <= most_devices && !takes_long(*call))
         player.play(*call);
   }
   player.unfinished_picture();
   return !reader.records().cut_short();
} catch (const Error &error) {
   check_refusal(error);
   return false;
}

void record(const tools::Script &script, const std::string &path)
{
   d3dpipe_device_desc desc = script.device_desc;
   desc.driver = driver();
   setenv("D3DPIPE_CAPTURE", path.c_str(), 1);
   tools::Session session(desc);
   unsetenv("D3DPIPE_CAPTURE");

   if (script.unmet_requirement(session).empty()) {
      session.executes = false;
      script.prepare(session);
      script.run(session);
      d3dpipe_end_frame(session.device.get(), tools::Canvas::target_handle);
   }
}

void add_piece(Blob &seed, Bytes data)
{
   seed.emplace_back();
   append_sized(seed, data);
}

Blob chunks_of(const std::string &path)
{
   Blob seed{std::byte(Layer::chunks)};
   for (capture::ChunkReader reader(path); reader.next();)
      add_piece(seed, reader.data());
   return seed;
}

Blob records_of(const std::string &path)
{
   Blob seed{std::byte(Layer::records)};
   capture::RecordReader reader(path);
   while (std::optional<capture::Record> record = reader.next()) {
      // The process's id would make the seeds differ from run to run.
      if (record->kind == Kind::open_device)
         std::ranges::fill(record->parts[1], std::byte{});
      Blob data;
      tools::append(data,
                    bytes_of(capture::RecordHeader{record->kind, uint32_t(record->parts.size())}));
      for (const Blob &part : record->parts)
         tools::append(data, bytes_of(uint64_t{part.size()}));
      for (const Blob &part : record->parts)
         tools::append(data, part);
      add_piece(seed, data);
   }
   return seed;
}

void add_seeds(const tools::Script &script, std::vector<Blob> &seeds)
{
   // Recording is slow, and `execution` has every test.
   if (capture::checksum(tools::read_file(script.path)) % 12)
      return;
   const MemoryFile file;
   record(script, file.path());
   seeds.push_back(records_of(file.path()));
   if (seeds.size() < 9) {
      seeds.push_back(chunks_of(file.path()));
      tools::append(seeds.emplace_back(1, std::byte(Layer::file)), tools::read_file(file.path()));
   }
}

} // namespace

const Target captures{"captures", run, add_seeds};

} // namespace d3dpipe::fuzz
