// SPDX-License-Identifier: MIT

// From words to values and records.

#pragma once

#include <deque>
#include <optional>

#include "client/files.h"
#include "d3dpipe/d3dpipe.h"
#include "script/source.h"
#include "wire/values.h"

namespace d3dpipe::tools {

struct DataSection {
   std::string name;
   Blob bytes;
   uint32_t row_size = 1;
   uint32_t fvf = 0;
};

struct NamedResource {
   std::string name;
   uint32_t handle;
   d3dpipe_resource_desc desc;
   Bytes data; ///< what it is created with
};

/// What a file has given names to. Nothing in it moves.
struct Scope {
   std::deque<DataSection> sections;
   std::deque<NamedResource> resources;

   /// The '@' is optional.
   const DataSection &section(std::string_view name) const;
};

/// The formats of the C ABI: Direct3D 9's, and DXGI's with "dxgi_" in front.
const wire::FieldType &format_type();

/// The bits of a value of `type`.
uint64_t parse_value(const wire::FieldType &type, std::string_view text, const Scope &scope = {});
uint32_t take_u32(Words &words, std::string_view what, const Scope &scope = {});
std::optional<float> parse_float(std::string_view text);

/// Rejects what could not be told from a number.
void check_name(std::string_view name);

/// A comparison with a number: ">= 8".
struct Comparison {
   explicit Comparison(Words &words);
   bool holds(double observed) const;

   std::string text;
   double number;
   bool less, equal, greater;
};

/// The values of some fields, as they go on the wire.
class Record {
public:
   /// Takes words for as long as they belong to the record.
   Record(std::vector<wire::Field> fields, Words &words, const Scope &scope);

   /// Rejects a record that leaves out a field without naming any.
   void check_complete() const;
   bool has(std::string_view field) const;
   /// The bytes of each field that was left out.
   std::vector<std::span<std::byte>> gaps();

   Bytes bytes() const { return bytes_; }
   /// For fields of 32 bits.
   uint32_t get(std::string_view field) const;

private:
   size_t find_unset(std::string_view name) const;
   size_t offset_of(size_t index) const;
   wire::FieldType type_of(size_t index) const;
   void take_field(size_t index, Words &words, const Scope &scope);

   std::vector<wire::Field> fields_;
   std::vector<bool> given_;
   Blob bytes_;
   bool labelled_ = false;
};

/// A record of optional fields, each of which is given by name.
Record take_options(std::vector<wire::Field> fields, Words &words, const Scope &scope);

} // namespace d3dpipe::tools
