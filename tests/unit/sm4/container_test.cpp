// SPDX-License-Identifier: MIT

#include "helpers.h"

namespace d3dpipe::sm4 {
namespace {

const Signature inputs = {
   {"POSITION", 0, SystemValue::none, ComponentType::float32, 0, 0x7},
   {"TexCoord", 3, SystemValue::none, ComponentType::sint32, 1, 0xc},
};
const Signature outputs = {
   {"SV_Depth", 0, SystemValue::none, ComponentType::float32, no_register, 0x1},
};

/// With no checksum, which would otherwise be the first thing found wrong.
std::vector<std::byte> patched(size_t offset, uint32_t value)
{
   std::vector<std::byte> bytes = write_container(inputs, outputs, {});
   std::memset(&bytes[4], 0, 16);
   std::memcpy(&bytes[offset], &value, sizeof value);
   return bytes;
}

TEST(Container, KeepsSignaturesAndCode)
{
   const uint32_t code[] = {1, 2, 3};
   const std::vector<std::byte> bytes = write_container(inputs, outputs, bytes_of(code));
   const Container container = read_container(bytes);
   EXPECT_EQ(container.inputs, inputs);
   EXPECT_EQ(container.outputs, outputs);
   EXPECT_TRUE(container.has_input_signature);
   EXPECT_EQ(container.code_offset, bytes.size() - sizeof code);
   EXPECT_TRUE(std::ranges::equal(container.code, bytes_of(code)));
}

TEST(Container, SemanticsMatchInAnyCase)
{
   EXPECT_EQ(find_element(inputs, "TEXCOORD", 3), &inputs[1]);
   EXPECT_EQ(find_element(inputs, "TEXCOORD", 0), nullptr);
   EXPECT_EQ(find_element(inputs, "TEX", 3), nullptr);
}

TEST(Container, TheChecksumCoversEveryByteAtEveryPadding)
{
   for (size_t size = 0; size <= 64; size += 4) {
      std::vector<std::byte> bytes = write_container({}, {}, std::vector<std::byte>(size));
      EXPECT_NO_THROW(read_container(bytes));
      for (size_t i = 28; i < bytes.size(); i++) {
         bytes[i] ^= std::byte{1};
         EXPECT_TRUE(is_refused([&] { read_container(bytes); }, "checksum")) << size << " " << i;
         bytes[i] ^= std::byte{1};
      }
   }
}

TEST(Container, EveryTruncationIsRefused)
{
   const std::vector<std::byte> bytes = write_container(inputs, outputs, {});
   for (size_t size = 0; size < bytes.size(); size++)
      EXPECT_TRUE(is_refused([&] { read_container(Bytes(bytes).first(size)); }, "shader byte 0"));
}

TEST(Container, BadFieldsAreRefusedWithTheirPlace)
{
   // The header takes 32 bytes and the list of chunks 12, so the input signature's data is at 52.
   const struct {
      size_t offset;
      uint32_t value;
      const char *cause;
   } cases[] = {
      {0, 0xffff0200, "byte 0: this is not a DXBC container"},
      {20, 2, "byte 20: unknown container version 2"},
      {24, 31, "byte 24: the container's size, 31"},
      {28, 0x40000000, "byte 32: the list of chunks takes 4294967296 bytes"},
      {32, 0xfffffffc, "byte 4294967292: a chunk's header"},
      {36, 44, "byte 44: a second chunk"},
      {48, 0xffffffff, "byte 52: a chunk takes"},
      {52, 257, "byte 52: a signature has 257 elements"},
      {60, 1000, "byte 1052: a semantic"},
      {72, 4, "byte 60: 4 is not a valid component type"},
      {76, 32, "byte 60: 32 is not a valid register"},
      {80, 16, "byte 60: 16 is not a valid mask"},
   };
   for (const auto &bad : cases)
      EXPECT_TRUE(is_refused([&] { read_container(patched(bad.offset, bad.value)); }, bad.cause));
   EXPECT_EQ(read_container(patched(64, 7)).inputs[0].semantic_index, 7u);
}

} // namespace
} // namespace d3dpipe::sm4
