// SPDX-License-Identifier: MIT

// The middle layer of a capture: each device's records, compressed as one stream.

#pragma once

#include <algorithm>
#include <map>
#include <memory>

#include "capture/chunks.h"

struct ZSTD_CCtx_s;
struct ZSTD_DCtx_s;

namespace d3dpipe::capture {

struct FreeZstd {
   void operator()(ZSTD_CCtx_s *context) const;
   void operator()(ZSTD_DCtx_s *context) const;
};

class RecordWriter {
public:
   explicit RecordWriter(const std::string &path);

   /// The record is in the file when this returns, whatever then becomes of the process.
   void write(Kind kind, std::initializer_list<Bytes> parts);

private:
   void compress(Bytes bytes, int directive);

   ChunkWriter chunks_;
   std::unique_ptr<ZSTD_CCtx_s, FreeZstd> zstd_;
   std::vector<std::byte> chunk_;
   size_t filled_ = 0;
};

struct Record {
   uint32_t device = 0;
   Kind kind{};
   std::vector<std::vector<std::byte>> parts;

   /// A part that an earlier version did not write is empty.
   Bytes part(size_t index) const { return index < parts.size() ? parts[index] : Bytes{}; }

   std::string text(size_t index) const
   {
      return {reinterpret_cast<const char *>(part(index).data()), part(index).size()};
   }

   /// Fields that the part is too short for are zero.
   template <Plain T>
   T value(size_t index) const
   {
      T result{};
      std::copy_n(part(index).data(), std::min(part(index).size(), sizeof result),
                  reinterpret_cast<std::byte *>(&result));
      return result;
   }
};

/// Gives the records of all devices in the order in which they were completed.
class RecordReader {
public:
   explicit RecordReader(const std::string &path) : chunks_(path) {}

   /// Nothing after the last whole record. Rejects damage.
   std::optional<Record> next();

   /// After the last record: whether the file ends within a chunk or a record.
   bool cut_short() const;
   const ChunkReader &chunks() const { return chunks_; }

private:
   struct Stream {
      std::unique_ptr<ZSTD_DCtx_s, FreeZstd> zstd;
      uint32_t checksum = 0;
      // As much of the next record as has come.
      std::vector<std::byte> header, sizes;
      Record record;
   };

   bool next_chunk();
   bool fill(Stream &stream, std::vector<std::byte> &bytes, uint64_t size);
   bool complete_record(Stream &stream);

   ChunkReader chunks_;
   std::map<uint32_t, Stream> streams_; ///< of the open devices
   uint32_t devices_ = 0;
   uint32_t device_ = 0; ///< whose chunk is being read
   Bytes unread_;
};

} // namespace d3dpipe::capture
