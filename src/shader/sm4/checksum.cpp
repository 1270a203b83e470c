// SPDX-License-Identifier: MIT

#include "shader/sm4/checksum.h"

#include <algorithm>
#include <bit>

namespace d3dpipe::sm4 {
namespace {

using Block = std::array<uint32_t, 16>;

// The integer part of 2^32 * |sin(i + 1)|, as RFC 1321 defines it.
constexpr uint32_t sines[64] = {
   0xd76aa478, 0xe8c7b756, 0x242070db, 0xc1bdceee, 0xf57c0faf, 0x4787c62a, 0xa8304613, 0xfd469501,
   0x698098d8, 0x8b44f7af, 0xffff5bb1, 0x895cd7be, 0x6b901122, 0xfd987193, 0xa679438e, 0x49b40821,
   0xf61e2562, 0xc040b340, 0x265e5a51, 0xe9b6c7aa, 0xd62f105d, 0x02441453, 0xd8a1e681, 0xe7d3fbc8,
   0x21e1cde6, 0xc33707d6, 0xf4d50d87, 0x455a14ed, 0xa9e3e905, 0xfcefa3f8, 0x676f02d9, 0x8d2a4c8a,
   0xfffa3942, 0x8771f681, 0x6d9d6122, 0xfde5380c, 0xa4beea44, 0x4bdecfa9, 0xf6bb4b60, 0xbebfbc70,
   0x289b7ec6, 0xeaa127fa, 0xd4ef3085, 0x04881d05, 0xd9d4d039, 0xe6db99e5, 0x1fa27cf8, 0xc4ac5665,
   0xf4292244, 0x432aff97, 0xab9423a7, 0xfc93a039, 0x655b59c3, 0x8f0ccc92, 0xffeff47d, 0x85845dd1,
   0x6fa87e4f, 0xfe2ce6e0, 0xa3014314, 0x4e0811a1, 0xf7537e82, 0xbd3af235, 0x2ad7d2bb, 0xeb86d391};

struct Round {
   unsigned first_word;
   unsigned word_step;
   int rotations[4];
};

constexpr Round rounds[] = {
   {0, 1, {7, 12, 17, 22}},
   {1, 5, {5, 9, 14, 20}},
   {5, 3, {4, 11, 16, 23}},
   {0, 7, {6, 10, 15, 21}},
};

void absorb(Checksum &state, const Block &block)
{
   auto [a, b, c, d] = state;
   for (unsigned step = 0; step < 64; step++) {
      const Round &round = rounds[step / 16];
      const uint32_t mixes[] = {(b & c) | (~b & d), (b & d) | (c & ~d), b ^ c ^ d, c ^ (b | ~d)};
      const uint32_t word = block[(round.first_word + step * round.word_step) % 16];
      const uint32_t sum = a + mixes[step / 16] + sines[step] + word;
      a = d;
      d = c;
      c = b;
      b += std::rotl(sum, round.rotations[step % 4]);
   }
   state = {state[0] + a, state[1] + b, state[2] + c, state[3] + d};
}

/// What is left of the message and the bit that ends it, from word `first` of a block.
Block padded(Bytes rest, size_t first)
{
   Block block{};
   const auto bytes = std::as_writable_bytes(std::span(block).subspan(first));
   *std::ranges::copy(rest, bytes.begin()).out = std::byte{0x80};
   return block;
}

} // namespace

Checksum checksum_of(Bytes bytes)
{
   const uint32_t bit_count = bytes.size() * 8;
   Checksum state{0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
   for (; bytes.size() >= sizeof(Block); bytes = bytes.subspan(sizeof(Block)))
      absorb(state, load<Block>(bytes.data()));

   // The last block has the length in its first and last words, and the rest between if it fits.
   Block last{};
   if (bytes.size() < 14 * sizeof(uint32_t))
      last = padded(bytes, 1);
   else
      absorb(state, padded(bytes, 0));
   last.front() = bit_count;
   last.back() = bit_count >> 2 | 1;
   absorb(state, last);
   return state;
}

} // namespace d3dpipe::sm4
