// SPDX-License-Identifier: MIT

// The outer layer of a capture: checksummed chunks, which many devices append to one file.

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "capture/format.h"

namespace d3dpipe::capture {

/// Whether the path is a regular file that begins as a capture does.
bool has_magic(const std::string &path);

class File {
public:
   /// `flags` are open()'s. Only a regular file will do.
   File(std::string path, int flags);
   File(const File &) = delete;
   File &operator=(const File &) = delete;
   ~File();

   const std::string &path() const { return path_; }
   int descriptor() const { return descriptor_; }
   uint64_t size() const;

   void read(uint64_t offset, std::span<std::byte> bytes) const;
   void write(uint64_t offset, Bytes bytes) const;

   /// Rejects what is no capture, and a later version.
   void check_header() const;
   /// Nothing if the chunk does not end by `limit`. Rejects a damaged header.
   std::optional<ChunkHeader> whole_chunk_at(uint64_t offset, uint64_t limit) const;

   [[noreturn]] void reject_damage(uint64_t offset, const std::string &cause) const;
   /// With errno's reason.
   [[noreturn]] void fail_to(const char *action) const;

private:
   std::string path_;
   int descriptor_;
};

/// One device's end of the file. Others, in any process, may append between its chunks.
class ChunkWriter {
public:
   /// Creates the file if it is missing or empty, and otherwise adds to the capture in it.
   explicit ChunkWriter(const std::string &path);

   void append(Bytes data);

private:
   void find_end();

   File file_;
   uint64_t end_ = sizeof(FileHeader); ///< of the chunks that are known to be whole
   uint32_t devices_ = 0;              ///< in those chunks
   uint32_t device_ = 0;
   uint32_t checksum_ = 0;
};

/// Reads the file as far as it went when it was opened.
class ChunkReader {
public:
   explicit ChunkReader(const std::string &path);

   /// Nothing after the last whole chunk. The data lasts until the next call.
   std::optional<ChunkHeader> next();
   Bytes data() const { return data_; }

   uint64_t position() const { return end_; }
   uint64_t size() const { return size_; }
   const std::string &path() const { return file_.path(); }

   /// Names the current chunk as the place.
   [[noreturn]] void reject_damage(const std::string &cause) const;

private:
   File file_;
   uint64_t size_;
   uint64_t start_ = 0, end_ = sizeof(FileHeader);
   std::vector<std::byte> data_;
};

} // namespace d3dpipe::capture
