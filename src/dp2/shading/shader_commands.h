// SPDX-License-Identifier: MIT

#pragma once

#include "base/handle_table.h"
#include "dp2/state.h"
#include "wire/dispatcher.h"

namespace d3dpipe::dp2 {

/// The commands for shaders and their constants.
class ShaderCommands {
public:
   ShaderCommands(wire::Dispatcher &commands, State &state, Declarations &declarations);

   /// The float registers that SETVERTEXSHADER loads with this handle.
   std::vector<uint32_t> declared_constants(uint32_t handle) const;

private:
   /// What Direct3D 8 calls a vertex shader.
   struct VertexSetup {
      DeclarationRef declaration;
      std::shared_ptr<VertexShader> shader; ///< null for fixed function
      std::map<uint32_t, sm3::Constant> constants;
   };

   void register_direct3d8(wire::Dispatcher &commands, Declarations &declarations);
   void register_constants(wire::Dispatcher &commands);
   void create_setup(const d3dpipe_vertex_shader &record, wire::Cursor &tails);
   void set_setup(const VertexSetup &setup);

   template <class Shader>
   void set(std::shared_ptr<Shader> &bound, std::shared_ptr<Shader> shader);

   State &state_;
   HandleTable<std::shared_ptr<VertexShader>> vertex_shaders_{"vertex shader"};
   HandleTable<std::shared_ptr<PixelShader>> pixel_shaders_{"pixel shader"};
   HandleTable<std::unique_ptr<VertexSetup>> setups_{"Direct3D 8 vertex shader"};
};

} // namespace d3dpipe::dp2
