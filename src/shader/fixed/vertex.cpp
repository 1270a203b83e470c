// SPDX-License-Identifier: MIT

// Fixed-function vertex processing. Everything is computed; what no output needs is dropped.

#include "shader/fixed/fixed.h"
#include "shader/fixed/lighting.h"
#include "shader/fixed/outputs.h"

namespace d3dpipe::shader {
namespace {

using Constants = FixedVertexConstants;
using d3d::Usage;

class VertexGenerator {
public:
   VertexGenerator(const FixedVertexKey &key, const nir_shader_compiler_options &options)
      : key_(key), builder_(MESA_SHADER_VERTEX, options, "fixed function")
   {
   }

   Translation generate()
   {
      // Passes over the same mesh must get the same depths, whatever else their shaders do.
      builder_.nir()->exact = true;
      const Value position = key_.transformed ? from_screen() : from_object();
      builder_.nir()->exact = false;

      colors_ = {element(semantics::diffuse), element(semantics::specular)};
      if (key_.lighting.enabled)
         colors_ = light(builder_, key_.lighting, {eye_.xyz(), normal_, toward_viewer(), colors_});
      write_vertex(builder_, key_.output, offsetof(Constants, output),
                   {position, eye_, point_size(), [this](Semantic s) { return varying(s); }});
      return builder_.finish();
   }

private:
   Value element(Semantic semantic)
   {
      return key_.elements.has(semantic) ? builder_.input(semantic)
                                         : builder_.literal(default_varying(semantic));
   }

   /// Multiplies by the matrix at `offset`, or by the one that is `displacement` bytes further.
   Value transform(Value vector, size_t offset, Value displacement = {})
   {
      Value sum;
      for (unsigned i = 0; i < vector.size(); i++) {
         const size_t row = offset + i * sizeof(Vector);
         const Value term =
            vector[i] * (displacement ? builder_.constant(row, displacement, sizeof(Constants))
                                      : builder_.constant(row));
         sum = sum ? sum + term : term;
      }
      return sum;
   }

   Value as_point(Value vector) { return join({vector.xyz(), builder_.literal(1.0f)}); }

   Value from_screen()
   {
      const Value screen = element(semantics::transformed_position);
      // Windows draws a vertex whose reciprocal of w is zero.
      const Value w = select(equal(screen.w(), 0), 1, 1 / screen.w());
      const auto row = [&](unsigned i) {
         return builder_.constant(offsetof(Constants, to_clip) + i * sizeof(Vector));
      };
      const Value scale = join({row(0).x(), row(1).y(), row(2).z()});
      return join({(screen.xyz() * scale + row(3).xyz()) * w, w});
   }

   Value tweened(Usage usage)
   {
      const Value first = element({usage, 0}).xyz();
      if (!key_.tweening || !key_.elements.has({usage, 1}))
         return first;
      return mix(first, element({usage, 1}).xyz(),
                 builder_.constant(offsetof(Constants, tween_factor)).x());
   }

   Value from_object()
   {
      const Value position = as_point(tweened(Usage::position));
      const Value normal = tweened(Usage::normal);
      if (key_.blend_matrices) {
         blend(position, normal);
      } else {
         eye_ = transform(position, offsetof(Constants, to_eye.position));
         normal_ = transform(normal, offsetof(Constants, to_eye.normal)).xyz();
      }
      if (key_.normalize_normals)
         normal_ = normalize(normal_);
      return transform(key_.blend_matrices ? eye_ : position, offsetof(Constants, to_clip));
   }

   /// The distances in bytes from the start of the palette to the vertex's matrices.
   Value palette_displacements()
   {
      nir_builder *b = builder_.nir();
      const Value stored = element({Usage::blendindices});
      nir_def *indices;
      if (key_.matrix_indices == MatrixIndices::float_bits)
         indices =
            nir_iand_imm(b, nir_ushr(b, stored.x().def(), nir_imm_ivec4(b, 0, 8, 16, 24)), 0xff);
      else if (key_.matrix_indices == MatrixIndices::color)
         indices = nir_f2u32(b, (stored.swizzle("zyxw") * 255 + 0.5f).def());
      else
         indices = nir_f2u32(b, stored.def());
      indices = nir_umin(b, indices, builder_.constant(offsetof(Constants, palette_end)).x().def());
      return builder_.wrap(nir_imul_imm(b, indices, sizeof(EyeTransform)));
   }

   void blend(Value position, Value normal)
   {
      const bool indexed = key_.matrix_indices != MatrixIndices::none;
      const Value displacements = indexed ? palette_displacements() : Value{};
      const Value weights = element({Usage::blendweight});
      Value rest = builder_.literal(1.0f);
      for (unsigned i = 0; i < key_.blend_matrices; i++) {
         const Value weight = i + 1 < key_.blend_matrices ? weights[i] : rest;
         rest = rest - weight;
         const size_t entry =
            offsetof(Constants, palette) + (indexed ? 0 : i * sizeof(EyeTransform));
         const auto weighted = [&](Value vector, size_t member) {
            return weight * transform(vector, entry + member, indexed ? displacements[i] : Value{});
         };
         const Value moved = weighted(position, offsetof(EyeTransform, position));
         const Value turned = weighted(normal, offsetof(EyeTransform, normal)).xyz();
         eye_ = i ? eye_ + moved : moved;
         normal_ = i ? normal_ + turned : turned;
      }
   }

   Value toward_viewer()
   {
      return key_.local_viewer ? -normalize(eye_.xyz()) : builder_.literal({0, 0, -1, 0}).xyz();
   }

   Value point_size()
   {
      const Value size = key_.elements.has(semantics::point_size)
                            ? builder_.input(semantics::point_size).x()
                            : builder_.constant(offsetof(Constants, output.point_size)).x();
      if (!key_.point_scale)
         return size;
      const Value scale = builder_.constant(offsetof(Constants, point_scale));
      const Value distance = length(eye_.xyz());
      return scale.w() * size / sqrt(scale.x() + (scale.y() + scale.z() * distance) * distance);
   }

   Value fog()
   {
      if (key_.fog_mode != d3d::FogMode::none) {
         return fog_factor(key_.fog_mode, builder_.constant(offsetof(Constants, fog)),
                           key_.range_fog ? length(eye_.xyz()) : abs(eye_.z()));
      }
      if (key_.elements.has(semantics::fog))
         return builder_.input(semantics::fog);
      return key_.elements.has(semantics::specular) ? builder_.input(semantics::specular).w()
                                                    : builder_.literal(1.0f);
   }

   Value reflection()
   {
      const Value viewer = toward_viewer();
      return 2 * dot(viewer, normal_) * normal_ - viewer;
   }

   Value source_coordinates(const CoordinateKey &key)
   {
      switch (key.source) {
      case CoordinateSource::vertex:
         return element(semantics::texcoord(key.set));
      case CoordinateSource::normal:
         return as_point(normal_);
      case CoordinateSource::position:
         return as_point(eye_);
      case CoordinateSource::reflection:
         return as_point(reflection());
      case CoordinateSource::sphere_map:
         break;
      }
      // The normal of the sphere where it mirrors the same direction to a distant viewer.
      const Value sphere = normalize(reflection() + builder_.literal({0, 0, -1, 0}).xyz());
      return join({sphere.xy() * 0.5f + 0.5f, builder_.literal({0, 1}).xy()});
   }

   Value coordinates(uint32_t stage)
   {
      const CoordinateKey &key = key_.coordinates[stage];
      Value result = source_coordinates(key);
      if (key.outputs) {
         // A 1 follows the last component, so the next row of the matrix is the translation.
         if (key.size > 0 && key.size < 4)
            result = join({result.first(key.size), builder_.literal(1.0f)});
         result = transform(result, offsetof(Constants, texture_matrices) + stage * sizeof(Matrix));
         for (unsigned i = key.outputs; i < 4; i++)
            result = result.with(i, builder_.literal(i == 3 ? 1.0f : 0.0f));
      }
      return key.divisor ? result.with(3, result[key.divisor - 1]) : result;
   }

   Value varying(Semantic semantic)
   {
      if (semantic == semantics::diffuse)
         return saturate(colors_.diffuse);
      if (semantic == semantics::specular)
         return saturate(colors_.specular);
      if (semantic == semantics::fog)
         return fog().widened();
      if (semantic.usage == Usage::texcoord && semantic.index < stage_count)
         return coordinates(semantic.index);
      return element(semantic);
   }

   const FixedVertexKey &key_;
   Builder builder_;
   Value eye_, normal_; ///< in eye space; transformed vertices have neither
   Colors colors_;
};

} // namespace

Translation fixed_vertex_shader(const FixedVertexKey &key,
                                const nir_shader_compiler_options &options)
{
   return VertexGenerator(key, options).generate();
}

} // namespace d3dpipe::shader
