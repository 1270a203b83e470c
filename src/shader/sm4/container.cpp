// SPDX-License-Identifier: MIT

#include "shader/sm4/container.h"

#include <algorithm>

#include "base/error.h"
#include "shader/sm4/checksum.h"

namespace d3dpipe::sm4 {
namespace {

constexpr uint32_t tag(std::string_view name)
{
   return name[0] | name[1] << 8 | name[2] << 16 | name[3] << 24;
}

struct Header {
   uint32_t magic;
   Checksum checksum;
   uint32_t version;
   uint32_t size;
   uint32_t chunk_count;
};

struct ChunkHeader {
   uint32_t tag;
   uint32_t size;
};

struct SignatureHeader {
   uint32_t element_count;
   uint32_t elements_offset;
};

struct ElementRecord {
   uint32_t semantic_offset;
   uint32_t semantic_index;
   uint32_t system_value;
   uint32_t type;
   uint32_t reg;
   uint8_t mask;
   uint8_t usage; ///< Components that an input always reads, or an output never writes.
   uint16_t padding;
};

/// A part of the container that knows where it lies, for messages.
struct Region {
   Bytes bytes;
   size_t base;

   Region part(uint64_t offset, uint64_t size, const char *what) const
   {
      if (offset > bytes.size() || size > bytes.size() - offset) {
         reject("shader byte %llu: %s takes %llu bytes, but the space for it ends at byte %zu",
                (unsigned long long)base + offset, what, (unsigned long long)size,
                base + bytes.size());
      }
      return {bytes.subspan(offset, size), size_t(base + offset)};
   }

   template <Plain T>
   T read(uint64_t offset, const char *what) const
   {
      return load<T>(part(offset, sizeof(T), what).bytes.data());
   }
};

std::string read_semantic(const Region &chunk, uint32_t offset)
{
   std::string name;
   while (const char letter = chunk.read<char>(uint64_t(offset) + name.size(), "a semantic")) {
      if (name.size() == max_semantic_length) {
         reject("shader byte %zu: a semantic is longer than %u characters", chunk.base + offset,
                max_semantic_length);
      }
      name += letter;
   }
   return name;
}

Signature read_signature(const Region &chunk)
{
   const auto header = chunk.read<SignatureHeader>(0, "a signature");
   if (header.element_count > max_signature_elements) {
      reject("shader byte %zu: a signature has %u elements; the limit is %u", chunk.base,
             header.element_count, max_signature_elements);
   }

   Signature signature;
   for (uint64_t i = 0; i < header.element_count; i++) {
      const uint64_t offset = header.elements_offset + i * sizeof(ElementRecord);
      const auto record = chunk.read<ElementRecord>(offset, "a signature element");
      const auto require = [&](bool valid, const char *field, uint32_t value) {
         if (!valid) {
            reject("shader byte %zu: %u is not a valid %s for a signature element",
                   size_t(chunk.base + offset), value, field);
         }
      };
      require(record.reg < 32 || record.reg == no_register, "register", record.reg);
      require(record.mask <= 0xf, "mask", record.mask);
      require(record.type <= uint32_t(ComponentType::float32), "component type", record.type);
      require(record.system_value <= UINT8_MAX, "system value", record.system_value);
      signature.push_back({read_semantic(chunk, record.semantic_offset), record.semantic_index,
                           SystemValue(record.system_value), ComponentType(record.type), record.reg,
                           record.mask});
   }
   return signature;
}

Region checked_whole(Bytes bytes)
{
   const Region given{bytes, 0};
   if (given.read<uint32_t>(0, "the magic number") != tag("DXBC"))
      reject("shader byte 0: this is not a DXBC container");
   const auto header = given.read<Header>(0, "the header");
   if (header.version != 1)
      reject("shader byte %zu: unknown container version %u", checksummed_from, header.version);
   if (header.size < sizeof header || header.size > max_container_size) {
      reject("shader byte %zu: the container's size, %u, is not between %zu and %u",
             offsetof(Header, size), header.size, sizeof header, max_container_size);
   }

   const Region whole = given.part(0, header.size, "the container");
   // Wine's d3dcompiler leaves the checksum of the blobs that it writes at zero.
   if (header.checksum != Checksum{} &&
       header.checksum != checksum_of(whole.bytes.subspan(checksummed_from)))
      reject("shader byte %zu: the checksum does not match the contents", checksum_offset);
   return whole;
}

void append(std::vector<std::byte> &to, Bytes bytes)
{
   to.insert(to.end(), bytes.begin(), bytes.end());
}

std::vector<std::byte> write_signature(const Signature &signature, bool is_input)
{
   std::vector<std::byte> chunk;
   append(chunk, bytes_of(SignatureHeader{uint32_t(signature.size()), sizeof(SignatureHeader)}));
   const size_t names_offset = chunk.size() + signature.size() * sizeof(ElementRecord);
   std::string names;
   for (const SignatureElement &element : signature) {
      const uint8_t usage = is_input ? element.mask : ~element.mask & 0xf;
      append(chunk,
             bytes_of(ElementRecord{uint32_t(names_offset + names.size()), element.semantic_index,
                                    uint32_t(element.system_value), uint32_t(element.type),
                                    element.reg, element.mask, usage, 0}));
      names += element.semantic + '\0';
   }
   names.resize((names.size() + 3) / 4 * 4);
   append(chunk, std::as_bytes(std::span(names)));
   return chunk;
}

} // namespace

const SignatureElement *find_element(const Signature &signature, std::string_view semantic,
                                     uint32_t index)
{
   const auto found = std::ranges::find_if(signature, [&](const SignatureElement &element) {
      return element.semantic_index == index && equal_ignoring_case(element.semantic, semantic);
   });
   return found == signature.end() ? nullptr : &*found;
}

Container read_container(Bytes bytes)
{
   const Region whole = checked_whole(bytes);
   const uint64_t chunk_count = whole.read<Header>(0, "the header").chunk_count;
   const Region offsets = whole.part(sizeof(Header), chunk_count * 4, "the list of chunks");

   Container container;
   bool has_output_signature = false;
   bool has_code = false;
   for (uint64_t i = 0; i < chunk_count; i++) {
      const uint64_t offset = offsets.read<uint32_t>(i * 4, "a chunk's offset");
      const auto header = whole.read<ChunkHeader>(offset, "a chunk's header");
      const Region chunk = whole.part(offset + sizeof header, header.size, "a chunk");
      const auto claim = [&](bool &seen) {
         if (seen)
            reject("shader byte %zu: a second chunk of the same kind", size_t(offset));
         seen = true;
      };

      if (header.tag == tag("ISGN")) {
         claim(container.has_input_signature);
         container.inputs = read_signature(chunk);
      } else if (header.tag == tag("OSGN")) {
         claim(has_output_signature);
         container.outputs = read_signature(chunk);
      } else if (header.tag == tag("SHDR") || header.tag == tag("SHEX")) {
         claim(has_code);
         container.code = chunk.bytes;
         container.code_offset = chunk.base;
      }
   }
   return container;
}

std::vector<std::byte> write_container(const Signature &inputs, const Signature &outputs,
                                       Bytes code)
{
   const std::vector<std::byte> input_chunk = write_signature(inputs, true);
   const std::vector<std::byte> output_chunk = write_signature(outputs, false);
   const std::pair<uint32_t, Bytes> chunks[] = {
      {tag("ISGN"), input_chunk}, {tag("OSGN"), output_chunk}, {tag("SHDR"), code}};

   std::vector<std::byte> bytes(sizeof(Header) + std::size(chunks) * 4);
   size_t list_entry = sizeof(Header);
   for (const auto &[chunk_tag, contents] : chunks) {
      const uint32_t offset = bytes.size();
      std::memcpy(&bytes[list_entry], &offset, sizeof offset);
      list_entry += sizeof offset;
      append(bytes, bytes_of(ChunkHeader{chunk_tag, uint32_t(contents.size())}));
      append(bytes, contents);
   }

   const Header header{tag("DXBC"), {}, 1, uint32_t(bytes.size()), std::size(chunks)};
   std::memcpy(bytes.data(), &header, sizeof header);
   const Checksum checksum = checksum_of(Bytes(bytes).subspan(checksummed_from));
   std::memcpy(&bytes[checksum_offset], &checksum, sizeof checksum);
   return bytes;
}

} // namespace d3dpipe::sm4
