// SPDX-License-Identifier: MIT

#include "capture/chunks.h"

#include <algorithm>
#include <cerrno>
#include <cinttypes>
#include <filesystem>
#include <fstream>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/error.h"

namespace d3dpipe::capture {
namespace {

template <Plain T>
T read_value(const File &file, uint64_t offset)
{
   T value;
   file.read(offset, std::as_writable_bytes(std::span(&value, 1)));
   return value;
}

uint32_t header_checksum(const ChunkHeader &header)
{
   return checksum(bytes_of(header).first(offsetof(ChunkHeader, header_checksum)));
}

/// Each writer opens the file itself, so this keeps out threads as well as processes. The kernel
/// releases it when its holder dies.
class FileLock {
public:
   explicit FileLock(const File &file) : descriptor_(file.descriptor())
   {
      if (TEMP_FAILURE_RETRY(flock(descriptor_, LOCK_EX)))
         file.fail_to("lock");
   }
   FileLock(const FileLock &) = delete;
   FileLock &operator=(const FileLock &) = delete;
   ~FileLock() { flock(descriptor_, LOCK_UN); }

private:
   int descriptor_;
};

} // namespace

bool has_magic(const std::string &path)
{
   if (std::error_code error; !std::filesystem::is_regular_file(path, error))
      return false;
   decltype(FileHeader::magic) magic{};
   std::ifstream(path, std::ios::binary).read(magic.data(), magic.size());
   return magic == FileHeader{}.magic;
}

File::File(std::string path, int flags)
   : path_(std::move(path)), descriptor_(open(path_.c_str(), flags | O_CLOEXEC | O_NONBLOCK, 0666))
{
   if (descriptor_ < 0)
      fail_to(flags == O_RDONLY ? "read" : "write");
   if (struct stat status; fstat(descriptor_, &status) || !S_ISREG(status.st_mode)) {
      close(descriptor_);
      reject("%s is not a regular file, which a capture must be", path_.c_str());
   }
}

File::~File()
{
   close(descriptor_);
}

uint64_t File::size() const
{
   struct stat status;
   if (fstat(descriptor_, &status))
      fail_to("read");
   return status.st_size;
}

void File::read(uint64_t offset, std::span<std::byte> bytes) const
{
   while (!bytes.empty()) {
      const ssize_t done =
         TEMP_FAILURE_RETRY(pread(descriptor_, bytes.data(), bytes.size(), offset));
      if (done < 0)
         fail_to("read");
      if (done == 0)
         reject("the capture %s shrank while it was read", path_.c_str());
      bytes = bytes.subspan(done);
      offset += done;
   }
}

void File::write(uint64_t offset, Bytes bytes) const
{
   while (!bytes.empty()) {
      const ssize_t done =
         TEMP_FAILURE_RETRY(pwrite(descriptor_, bytes.data(), bytes.size(), offset));
      if (done <= 0)
         fail_to("write");
      bytes = bytes.subspan(done);
      offset += done;
   }
}

void File::check_header() const
{
   if (size() < sizeof(FileHeader))
      reject("%s is too short to be a capture", path_.c_str());
   const auto header = read_value<FileHeader>(*this, 0);
   if (header.magic != FileHeader{}.magic)
      reject("%s is not a capture, or its first bytes are damaged", path_.c_str());
   if (!header.version)
      reject_damage(offsetof(FileHeader, version), "its version is 0");
   if (header.version > format_version)
      fail(D3DPIPE_ERROR_NOT_IMPLEMENTED,
           "%s is from a later version of d3dpipe: it has format %u, and this one reads up to %u",
           path_.c_str(), header.version, format_version);
}

std::optional<ChunkHeader> File::whole_chunk_at(uint64_t offset, uint64_t limit) const
{
   if (offset + sizeof(ChunkHeader) > limit)
      return {};
   const auto header = read_value<ChunkHeader>(*this, offset);
   if (header.header_checksum != header_checksum(header))
      reject_damage(offset, "the checksum of a chunk's header is wrong");
   if (header.size > max_chunk_size)
      reject_damage(offset, format("a chunk has %u bytes, above the limit of 1 MiB", header.size));
   if (offset + sizeof header + header.size > limit)
      return {};
   return header;
}

void File::reject_damage(uint64_t offset, const std::string &cause) const
{
   reject("%s is damaged at byte %" PRIu64 ": %s", path_.c_str(), offset, cause.c_str());
}

void File::fail_to(const char *action) const
{
   reject("cannot %s the capture %s: %s", action, path_.c_str(), std::strerror(errno));
}

ChunkWriter::ChunkWriter(const std::string &path) : file_(path, O_RDWR | O_CREAT)
{
   const FileLock lock(file_);
   if (!file_.size())
      file_.write(0, bytes_of(FileHeader{}));
   file_.check_header();
}

void ChunkWriter::find_end()
{
   const uint64_t size = file_.size();
   if (size < end_)
      reject("the capture %s shrank while it was written", file_.path().c_str());
   while (const auto other = file_.whole_chunk_at(end_, size)) {
      devices_ = std::max(devices_, other->device);
      end_ += sizeof *other + other->size;
   }
   // A process that died while it wrote has left half a chunk, which would hide all after it.
   if (end_ < size && ftruncate(file_.descriptor(), end_))
      file_.fail_to("write");
}

void ChunkWriter::append(Bytes data)
{
   checksum_ = checksum(data, checksum_);

   const FileLock lock(file_);
   find_end();
   if (!device_)
      device_ = devices_ + 1;
   ChunkHeader header{device_, uint32_t(data.size()), checksum_};
   header.header_checksum = header_checksum(header);
   file_.write(end_, bytes_of(header));
   file_.write(end_ + sizeof header, data);
   end_ += sizeof header + data.size();
}

ChunkReader::ChunkReader(const std::string &path) : file_(path, O_RDONLY), size_(file_.size())
{
   file_.check_header();
}

std::optional<ChunkHeader> ChunkReader::next()
{
   const std::optional<ChunkHeader> header = file_.whole_chunk_at(end_, size_);
   if (header) {
      start_ = end_;
      data_.resize(header->size);
      file_.read(start_ + sizeof *header, data_);
      end_ += sizeof *header + header->size;
   }
   return header;
}

void ChunkReader::reject_damage(const std::string &cause) const
{
   file_.reject_damage(start_, cause);
}

} // namespace d3dpipe::capture
