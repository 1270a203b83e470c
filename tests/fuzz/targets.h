// SPDX-License-Identifier: MIT

// What the fuzzers feed. docs/building.md says how to run them.

#pragma once

#include "script/script.h"
#include "wire/reader.h"

namespace d3dpipe::fuzz {

using tools::Blob;

struct Target {
   const char *name;
   /// Returns whether the input was accepted. A refusal is no fault; any exception is one.
   bool (*run)(Bytes input);
   /// Makes inputs of a conformance test.
   void (*add_seeds)(const tools::Script &script, std::vector<Blob> &seeds);
};

extern const Target captures, commands, execution, sm3_shaders, sm4_shaders, test_files;

std::span<const Target *const> targets();

/// From all conformance tests, in a fixed order.
std::vector<Blob> seeds_of(const Target &target);

/// Throws unless the error is a proper refusal.
void check_refusal(const Error &error);

uint32_t stride_of(const tools::CallVertices &call);

/// With its size in front, as take_sized reads it.
void append_sized(Blob &input, Bytes bytes);

/// A copy, so that AddressSanitizer knows where it ends.
Blob take_sized(wire::Cursor &input);

} // namespace d3dpipe::fuzz
