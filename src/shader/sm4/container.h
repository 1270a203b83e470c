// SPDX-License-Identifier: MIT

// The DXBC container: the chunks that hold a shader's code and its two signatures.

#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/bytes.h"

namespace d3dpipe::sm4 {

constexpr uint32_t max_container_size = 64 << 20;
constexpr uint32_t max_signature_elements = 256;
constexpr uint32_t max_semantic_length = 4096;

/// D3D10_NAME
enum class SystemValue : uint8_t {
   none,
   position,
   clip_distance,
   cull_distance,
   render_target_array_index,
   viewport_array_index,
   vertex_id,
   primitive_id,
   instance_id,
   is_front_face,
   target = 64,
   depth,
};

/// D3D10_REGISTER_COMPONENT_TYPE
enum class ComponentType : uint8_t { unknown, uint32, sint32, float32 };

/// The register of SV_Depth, which has no number.
constexpr uint32_t no_register = ~0u;

struct SignatureElement {
   std::string semantic;
   uint32_t semantic_index = 0;
   SystemValue system_value = SystemValue::none;
   ComponentType type = ComponentType::float32;
   uint32_t reg = 0; ///< Below 32, or no_register.
   uint8_t mask = 0; ///< The element's components in that register; bit 0 is x.

   bool operator==(const SignatureElement &) const = default;
};

using Signature = std::vector<SignatureElement>;

/// Semantics match whatever their case. Null if there is no such element.
const SignatureElement *find_element(const Signature &, std::string_view semantic, uint32_t index);

struct Container {
   Signature inputs;
   Signature outputs;
   bool has_input_signature = false;
   Bytes code; ///< Empty in a blob that holds signatures only, which an input layout may be given.
   size_t code_offset = 0; ///< Of `code` in the container.
};

/// Rejects a malformed container with the cause and its byte offset. `code` points into `bytes`.
Container read_container(Bytes bytes);

std::vector<std::byte> write_container(const Signature &inputs, const Signature &outputs,
                                       Bytes code);

} // namespace d3dpipe::sm4
