// SPDX-License-Identifier: MIT

// The state that shapes a shader's code. Keys have no padding, so they are hashed as bytes; a field
// that does not matter to a shader is left at zero, so that such states share one variant.

#pragma once

#include "shader/fixed/semantics.h"

namespace d3dpipe::shader {

inline constexpr uint32_t stage_count = 8;
inline constexpr uint32_t max_active_lights = 8;
inline constexpr uint32_t clip_plane_count = 8;
inline constexpr uint32_t world_matrix_count = 256;

/// One of Direct3D's enumerations in a byte.
template <class Enum>
class Packed {
public:
   constexpr Packed() = default;
   constexpr Packed(Enum value) : value_(uint8_t(value)) {}
   constexpr operator Enum() const { return Enum(value_); }

private:
   uint8_t value_ = 0;
};

/// What a sampler has bound. `shadow` is a depth texture that is compared, not read. The rest
/// are 2D: `keyed` discards where its alpha is negative; `monochrome` has two texels for each one
/// that the coordinates mean, one more, and `monochrome_margin` on each side; the last two give one
/// channel of each texel in a square of four.
enum class TextureKind : uint8_t {
   none,
   flat,
   cube,
   volume,
   shadow,
   keyed,
   monochrome,
   four_reds,
   four_alphas
};

inline constexpr int monochrome_margin = 8;

/// What follows any vertex processing.
struct VertexOutputKey {
   SemanticSet varyings; ///< those that the pixel shader reads
   uint8_t clip_planes;  ///< a bit each
   bool point_size;
   bool edge_flag;
   bool captured; ///< the varyings are streamed out, and may include the position and point size
};

/// What needs a whole line or triangle.
struct PrimitiveKey {
   VertexOutputKey vertices;
   /// For each set of coordinates, a bit for each component that wraps.
   std::array<uint8_t, usage_index_count> wraps;
   uint8_t corners;
   bool last_pixel;
};

enum class FogSource : uint8_t { none, vertex, depth, eye_distance };

/// What follows any pixel processing.
struct PixelOutputKey {
   bool alpha_test;
   Packed<d3d::Compare> alpha_function;
   FogSource fog_source;
   Packed<d3d::FogMode> fog_mode; ///< unless the factor comes from the vertices
};

enum class CoordinateSource : uint8_t { vertex, normal, position, reflection, sphere_map };

struct CoordinateKey {
   CoordinateSource source;
   uint8_t set;     ///< which of the vertex's coordinates
   uint8_t size;    ///< how many components the source has
   uint8_t outputs; ///< how many the texture matrix gives; 0 for no matrix
   uint8_t divisor; ///< the component, counted from 1, that projects the rest; 0 for none
};

struct LightingKey {
   bool enabled;
   bool specular;
   Packed<d3d::MaterialSource> diffuse_source, specular_source, ambient_source, emissive_source;
   std::array<Packed<d3d::LightType>, max_active_lights> lights; ///< 0 ends them
};

/// Where a vertex has the numbers of its world matrices.
enum class MatrixIndices : uint8_t { none, numbers, color, float_bits };

struct FixedVertexKey {
   VertexOutputKey output;
   SemanticSet elements;
   std::array<CoordinateKey, stage_count> coordinates;
   LightingKey lighting;
   bool transformed;
   uint8_t blend_matrices; ///< 0 without vertex blending
   MatrixIndices matrix_indices;
   bool tweening;
   bool normalize_normals;
   bool local_viewer;
   bool point_scale;
   Packed<d3d::FogMode> fog_mode;
   bool range_fog;
   uint8_t unused;
};

/// Takes the flags off a d3d::TextureArg.
inline constexpr uint32_t texture_argument_mask = 0xf;

struct CombinerKey {
   Packed<d3d::TextureOp> op; ///< 0 leaves the channels as they are
   std::array<Packed<d3d::TextureArg>, 3> arguments;
};

struct StageKey {
   CombinerKey color, alpha;
   TextureKind texture;
   bool projected;
   bool to_temporary;
};

struct FixedPixelKey {
   PixelOutputKey output;
   std::array<StageKey, stage_count> stages; ///< one with no colour operation ends them
   bool add_specular;
};

} // namespace d3dpipe::shader
