// SPDX-License-Identifier: MIT

#include "patch/skin.h"

#include <algorithm>
#include <span>

namespace d3dpipe::patch {
namespace {

struct Bone {
   float index;
   std::array<float, 3> weight_at_corner;
   float weight;
};

/// NaN would leave the bones with no order.
float finite_or_zero(float value)
{
   return std::isfinite(value) ? value : 0;
}

bool heavier(const Bone &a, const Bone &b)
{
   return a.weight != b.weight ? a.weight > b.weight : a.index < b.index;
}

} // namespace

Influences mix_influences(const std::array<Influences, 3> &corners,
                          const std::array<float, 3> &shares, uint32_t stated)
{
   const uint32_t slots = std::min(stated + 1, 4u);
   std::array<Bone, 12> storage{};
   std::span<Bone> bones(storage.data(), 0);
   for (size_t corner = 0; corner < 3; corner++) {
      float rest = 1;
      for (uint32_t slot = 0; slot < slots && shares[corner] > 0; slot++) {
         const float index = finite_or_zero(corners[corner].bones[slot]);
         const float weight = slot < stated ? corners[corner].weights[slot] : rest;
         rest -= weight;
         const size_t at = std::ranges::find(bones, index, &Bone::index) - bones.begin();
         if (at == bones.size())
            bones = std::span(storage).first(at + 1);
         bones[at].index = index;
         bones[at].weight_at_corner[corner] += weight;
      }
   }
   for (Bone &bone : bones) {
      const std::array<float, 3> &at = bone.weight_at_corner;
      bone.weight = finite_or_zero(at[0] * shares[0] + at[1] * shares[1] + at[2] * shares[2]);
   }

   Influences mixed{};
   float kept = 0;
   for (uint32_t slot = 0; slot < slots && slot < bones.size(); slot++) {
      std::swap(bones[slot], *std::ranges::min_element(bones.subspan(slot), heavier));
      mixed.bones[slot] = bones[slot].index;
      mixed.weights[slot] = bones[slot].weight;
      kept += bones[slot].weight;
   }
   if (bones.size() > slots && kept > 0)
      mixed.weights /= kept;
   return mixed;
}

} // namespace d3dpipe::patch
