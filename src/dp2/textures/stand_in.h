// SPDX-License-Identifier: MIT

// Palettes, colour keys and the monochrome filter all act on texels before they are filtered,
// which no Gallium sampler can do. Such a texture has a stand-in: a plain texture with the results,
// made when a draw first needs it, and sampled in its place.

#pragma once

#include <list>

#include "d3d/palettes.h"
#include "dp2/state.h"
#include "shader/fixed/keys.h"

namespace d3dpipe::dp2 {

/// D3DCOLORs.
using Palette = std::array<uint32_t, 256>;

class StandIn final : public resource::Derived {
public:
   StandIn(resource::Resource &texture, State &state) : texture_(texture), state_(state) {}

   /// Null for a texture that is sampled as it is.
   static StandIn *find(const resource::Resource &texture)
   {
      return static_cast<StandIn *>(texture.derived.get());
   }

   /// Gives the texture one if it has none.
   static StandIn &of(resource::Resource &texture, State &state);

   /// What to sample in the present state.
   resource::Resource &sampled();

   /// How a shader must sample it, if it is a 2D texture.
   shader::TextureKind kind() const;

   void discard() override;

   std::shared_ptr<const Palette> palette;
   bool palette_has_alpha = false;
   std::optional<uint32_t> color_key;

private:
   enum class Keying : uint32_t { off, discard, transparent };

   /// All that the texels depend on, beside the texture's own.
   struct Recipe {
      Palette palette;
      Kernel kernel;
      Keying keying;
      uint32_t color_key;
   };

   struct Version {
      Recipe recipe;
      std::unique_ptr<resource::Resource> texture;
   };

   Recipe current_recipe() const;
   std::unique_ptr<resource::Resource> make_colored(const Recipe &recipe) const;

   resource::Resource &texture_;
   State &state_;
   /// The latest first. Programs switch one texture between a few palettes.
   std::list<Version> versions_;
};

/// Whether SETCOLORKEY can compare the texture's texels.
bool can_have_color_key(const resource::Resource &texture);

} // namespace d3dpipe::dp2
