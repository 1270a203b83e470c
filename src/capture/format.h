// SPDX-License-Identifier: MIT

// The layout of a capture, which docs/captures.md specifies. Every version must stay readable.

#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "base/bytes.h"
#include "d3dpipe/d3dpipe.h"

namespace d3dpipe::capture {

static_assert(std::endian::native == std::endian::little && sizeof(void *) == 8,
              "the ABI's structures are stored as they lie in memory");

inline constexpr uint32_t format_version = 1;

struct FileHeader {
   std::array<char, 8> magic{'\x89', 'D', '3', 'D', 'C', 'A', 'P', '\n'};
   uint32_t version = format_version;
};

/// Comes before a piece of one device's zstd stream.
struct ChunkHeader {
   uint32_t device; ///< from 1, in the order of their first chunks
   uint32_t size;
   uint32_t data_checksum; ///< of the device's whole stream so far, which shows a lost chunk too
   uint32_t header_checksum;
};

inline constexpr uint32_t max_chunk_size = 1 << 20;
inline constexpr uint32_t max_parts = 64;
inline constexpr uint64_t max_part_size = UINT32_MAX;
inline constexpr uint64_t max_read_size = 1 << 30;
inline constexpr uint32_t max_open_devices = 1024;

/// The comments list each record's parts.
enum class Kind : uint32_t {
   outcome = 1,         ///< Outcome, the error's text, what the call returned
   open_device = 2,     ///< d3dpipe_device_desc, Origin, d3dpipe_caps, `driver`, `disable`
   close_device = 3,    ///< none
   get_caps = 4,        ///< none
   get_counters = 5,    ///< none
   check_resource = 6,  ///< d3dpipe_resource_desc
   create_resource = 7, ///< d3dpipe_resource_desc, the 32-bit handle
   read = 8,            ///< d3dpipe_read_info, the 64-bit capacity
   submit = 9,          ///< d3dpipe_submit_info, commands, vertices
   end_frame = 10,      ///< d3dpipe_read_info that gives the frame's pixels
};

/// A reader that does not know a kind with this bit skips the record.
inline constexpr uint32_t optional_kind = 1u << 31;

/// Followed by a 64-bit size for each part, and then by the parts.
struct RecordHeader {
   Kind kind;
   uint32_t parts;
};

struct Origin {
   uint32_t process;
   uint32_t abi_version;
   char version[24];
   char program[128];
};

/// Follows each call but the opening and the closing, unless the process ended within it.
struct Outcome {
   d3dpipe_result result;
   uint32_t error_offset;
   uint32_t has_checksum;
   uint32_t checksum; ///< of what was read, or of the frame
};

/// CRC-32, continued from `before`.
uint32_t checksum(Bytes bytes, uint32_t before = 0);

/// Of 32-bit pixels, whose fourth bytes it clears, since no display shows them.
uint32_t frame_checksum(std::span<std::byte> pixels);

/// 0 if the frame is above max_read_size.
size_t frame_size(const d3dpipe_read_info &frame);

/// Between one of the call's vertices and the next. 0 if the call does not give it.
uint32_t vertex_stride(const d3dpipe_submit_info &call);

} // namespace d3dpipe::capture
