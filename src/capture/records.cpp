// SPDX-License-Identifier: MIT

#include "capture/records.h"

#include <new>
#include <utility>

#include <zstd.h>

#include "base/error.h"

namespace d3dpipe::capture {

void FreeZstd::operator()(ZSTD_CCtx *context) const
{
   ZSTD_freeCCtx(context);
}

void FreeZstd::operator()(ZSTD_DCtx *context) const
{
   ZSTD_freeDCtx(context);
}

RecordWriter::RecordWriter(const std::string &path)
   : chunks_(path), zstd_(ZSTD_createCCtx()), chunk_(ZSTD_CStreamOutSize())
{
   if (!zstd_)
      throw std::bad_alloc();
   // A frame is much like the one before it, which may lie megabytes back.
   ZSTD_CCtx_setParameter(zstd_.get(), ZSTD_c_enableLongDistanceMatching, 1);
   ZSTD_CCtx_setParameter(zstd_.get(), ZSTD_c_windowLog, 25);
}

void RecordWriter::write(Kind kind, std::initializer_list<Bytes> parts)
{
   compress(bytes_of(RecordHeader{kind, uint32_t(parts.size())}), ZSTD_e_continue);
   for (const Bytes part : parts)
      compress(bytes_of(uint64_t{part.size()}), ZSTD_e_continue);
   for (const Bytes part : parts)
      compress(part, ZSTD_e_continue);
   compress({}, ZSTD_e_flush);
}

void RecordWriter::compress(Bytes bytes, int directive)
{
   ZSTD_inBuffer in{bytes.data(), bytes.size(), 0};
   for (bool done = false; !done;) {
      ZSTD_outBuffer out{chunk_.data(), chunk_.size(), filled_};
      const size_t held =
         ZSTD_compressStream2(zstd_.get(), &out, &in, ZSTD_EndDirective(directive));
      if (ZSTD_isError(held))
         fail(D3DPIPE_ERROR_INTERNAL, "zstd failed: %s", ZSTD_getErrorName(held));
      filled_ = out.pos;
      const bool flushing = directive == ZSTD_e_flush;
      done = flushing ? !held : in.pos == in.size;
      if (filled_ == chunk_.size() || (flushing && filled_))
         chunks_.append(Bytes(chunk_).first(std::exchange(filled_, 0)));
   }
}

bool RecordReader::next_chunk()
{
   const std::optional<ChunkHeader> chunk = chunks_.next();
   if (!chunk)
      return false;

   device_ = chunk->device;
   if (device_ == devices_ + 1) {
      if (streams_.size() == max_open_devices)
         reject("%s has more than %u devices open at once", chunks_.path().c_str(),
                max_open_devices);
      auto &zstd = streams_[++devices_].zstd;
      zstd.reset(ZSTD_createDCtx());
      if (!zstd)
         throw std::bad_alloc();
   }
   const auto stream = streams_.find(device_);
   if (stream == streams_.end())
      chunks_.reject_damage(format("a chunk is for device %u, which is not open", device_));

   unread_ = chunks_.data();
   stream->second.checksum = checksum(unread_, stream->second.checksum);
   if (stream->second.checksum != chunk->data_checksum)
      chunks_.reject_damage("the checksum of a chunk's data is wrong");
   return true;
}

/// Grows `bytes` towards `size`, by no more than the data that is really there.
bool RecordReader::fill(Stream &stream, std::vector<std::byte> &bytes, uint64_t size)
{
   while (bytes.size() < size) {
      const size_t before = bytes.size();
      bytes.resize(std::min<uint64_t>(size, before + ZSTD_DStreamOutSize()));
      ZSTD_inBuffer in{unread_.data(), unread_.size(), 0};
      ZSTD_outBuffer out{bytes.data(), bytes.size(), before};
      const size_t result = ZSTD_decompressStream(stream.zstd.get(), &out, &in);
      if (ZSTD_isError(result))
         chunks_.reject_damage(format("zstd says: %s", ZSTD_getErrorName(result)));
      unread_ = unread_.subspan(in.pos);
      bytes.resize(out.pos);
      if (out.pos == before && !in.pos)
         return false;
   }
   return true;
}

bool RecordReader::complete_record(Stream &stream)
{
   if (!fill(stream, stream.header, sizeof(RecordHeader)))
      return false;
   const auto header = load<RecordHeader>(stream.header.data());
   if (header.parts > max_parts)
      chunks_.reject_damage(
         format("a record has %u parts, above the limit of %u", header.parts, max_parts));
   if (!fill(stream, stream.sizes, header.parts * sizeof(uint64_t)))
      return false;

   stream.record.device = device_;
   stream.record.kind = header.kind;
   stream.record.parts.resize(header.parts);
   for (uint32_t i = 0; i < header.parts; i++) {
      const auto size = load<uint64_t>(&stream.sizes[i * sizeof(uint64_t)]);
      if (size > max_part_size)
         chunks_.reject_damage("a part of a record is above the limit of 4 GiB");
      if (!fill(stream, stream.record.parts[i], size))
         return false;
   }
   stream.header.clear();
   stream.sizes.clear();
   return true;
}

std::optional<Record> RecordReader::next()
{
   while (!device_ || !complete_record(streams_.at(device_))) {
      device_ = 0;
      if (!next_chunk())
         return {};
   }
   Record record = std::exchange(streams_.at(device_).record, {});
   if (record.kind == Kind::close_device)
      streams_.erase(std::exchange(device_, 0));
   return record;
}

bool RecordReader::cut_short() const
{
   return chunks_.position() < chunks_.size() ||
          std::ranges::any_of(streams_, [](auto &entry) { return !entry.second.header.empty(); });
}

} // namespace d3dpipe::capture
