// SPDX-License-Identifier: MIT

#include "shader/fixed/lighting.h"

namespace d3dpipe::shader {
namespace {

using d3d::LightType;
using d3d::MaterialSource;

/// The light that arrives at a surface.
struct Incidence {
   Value toward_light;
   Value strength;
};

Incidence incidence(Builder &builder, LightType type, size_t light, Value position)
{
   const Value axis = builder.constant(light + offsetof(LightConstants, toward_light)).xyz();
   if (type == LightType::directional)
      return {axis, builder.literal(1.0f)};

   const Value place = builder.constant(light + offsetof(LightConstants, position_and_range));
   const Value fading = builder.constant(light + offsetof(LightConstants, attenuation_and_falloff));
   const Value path = place.xyz() - position;
   const Value distance = length(path);
   const Value toward_light = normalize(path);
   // The floor keeps a light without attenuation finite, so that a black channel stays black.
   const Value divisor = max(fading.x() + (fading.y() + fading.z() * distance) * distance, 1e-20f);
   const Value strength = select(distance > place.w(), 0, 1 / divisor);
   if (type == LightType::point)
      return {toward_light, strength};

   const Value cone = builder.constant(light + offsetof(LightConstants, cone));
   const Value cosine = dot(toward_light, axis);
   const Value penumbra = power((cosine - cone.x()) / (cone.y() - cone.x()), fading.w());
   return {toward_light,
           strength * select(cosine <= cone.x(), 0, select(cosine > cone.y(), 1, penumbra))};
}

} // namespace

Colors light(Builder &builder, const LightingKey &key, const Surface &surface)
{
   const auto material = [&](MaterialSource source, size_t member) {
      if (source == MaterialSource::material)
         return builder.constant(offsetof(FixedVertexConstants, material) + member);
      return source == MaterialSource::color1 ? surface.colors.diffuse : surface.colors.specular;
   };
   const Value scene =
      material(MaterialSource::material, offsetof(MaterialConstants, scene_ambient_and_power));

   Value ambient = scene.xyz();
   Value diffuse = builder.literal(Vector{}).xyz();
   Value specular = diffuse;
   for (uint32_t i = 0; i < max_active_lights && key.lights[i] != LightType{}; i++) {
      const size_t constants = offsetof(FixedVertexConstants, lights) + i * sizeof(LightConstants);
      const auto color = [&](size_t member) { return builder.constant(constants + member).xyz(); };
      const auto [toward_light, strength] =
         incidence(builder, key.lights[i], constants, surface.position);

      const Value facing = dot(surface.normal, toward_light);
      const Value mirroring = dot(surface.normal, normalize(toward_light + surface.toward_viewer));
      const Value highlight =
         select((facing > 0) & (mirroring > 0), power(mirroring, scene.w()), 0);
      ambient = ambient + color(offsetof(LightConstants, ambient)) * strength;
      diffuse = diffuse + color(offsetof(LightConstants, diffuse)) * (max(facing, 0) * strength);
      specular = specular + color(offsetof(LightConstants, specular)) * (highlight * strength);
   }

   const Value matte = material(key.diffuse_source, offsetof(MaterialConstants, diffuse));
   const Value gloss = material(key.specular_source, offsetof(MaterialConstants, specular));
   const Value sum =
      material(key.emissive_source, offsetof(MaterialConstants, emissive)).xyz() +
      material(key.ambient_source, offsetof(MaterialConstants, ambient)).xyz() * ambient +
      matte.xyz() * diffuse;
   return {join({sum, matte.w()}),
           key.specular ? join({gloss.xyz() * specular, gloss.w()}) : surface.colors.specular};
}

} // namespace d3dpipe::shader
