// SPDX-License-Identifier: MIT

// What the bits of a field are called, for the printer and for whatever reads its output back.

#pragma once

#include <string>

#include "wire/fields.h"

namespace d3dpipe::wire {

/// Null if there is no such type.
const FieldType *find_field_type(std::string_view name);

/// The names that values of `type` can have.
std::vector<d3d::Enumerator> value_names(const FieldType &type);

/// The type of a Meaning::state_value that follows `state`, a value of `state_type`.
FieldType state_value_type(const FieldType &state_type, uint64_t state);

/// A name, names joined by '|', or a number. No two values have the same text.
std::string value_text(const FieldType &type, uint64_t bits);

/// One vertex of the format. Rejects a malformed code.
std::vector<Field> fvf_fields(uint32_t fvf);

} // namespace d3dpipe::wire
