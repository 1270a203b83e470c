// SPDX-License-Identifier: MIT

// Direct3D 9 has no extensions, so vendors gave meanings to values that no program would use.

#pragma once

#include "d3d/enums.h"

namespace d3dpipe::d3d::vendor {

constexpr uint32_t fourcc(const char (&letters)[5])
{
   return letters[0] | letters[1] << 8 | letters[2] << 16 | letters[3] << 24;
}

/// In POINTSIZE: copies the depth buffer to the texture of stage 0.
inline constexpr uint32_t resolve_depth = 0x7fa05000;
/// In POINTSIZE: AMD's switches for alpha to coverage.
inline constexpr uint32_t coverage_on = fourcc("A2M1"), coverage_off = fourcc("A2M0");
/// In POINTSIZE: allows instancing below shader model 3.
inline constexpr uint32_t instancing = fourcc("INST");
/// In ADAPTIVETESS_Y: makes the alpha test alpha to coverage, as on NVIDIA and Intel.
inline constexpr uint32_t test_is_coverage = uint32_t(Format::atoc);
/// In MIPMAPLODBIAS: Fetch4.
inline constexpr uint32_t gather = fourcc("GET4");

/// Whether a program that asks for this format only wants to know that a feature is there.
constexpr bool is_feature_format(Format format)
{
   return format == Format::resz || format == Format::atoc || format == Format(instancing);
}

} // namespace d3dpipe::d3d::vendor
