// SPDX-License-Identifier: MIT

#include "dp2/shading/shader_commands.h"

#include "dp2/shading/shaders.h"
#include "shader/sm3/direct3d8.h"

namespace d3dpipe::dp2 {
namespace {

template <class Shader>
std::shared_ptr<Shader> create(Bytes code)
{
   constexpr bool pixel = std::is_same_v<Shader, PixelShader>;
   auto shader = std::make_shared<Shader>();
   shader->program = sm3::decode(code);
   if (const sm3::Version &version = shader->program.version; version.pixel() != pixel)
      reject("%s is not a version of %s shaders", std::string(version.name).c_str(),
             pixel ? "pixel" : "vertex");
   return shader;
}

} // namespace

template <class Shader>
void ShaderCommands::set(std::shared_ptr<Shader> &bound, std::shared_ptr<Shader> shader)
{
   if (bound != shader)
      state_.dirty |= Dirty::shaders;
   bound = std::move(shader);
}

ShaderCommands::ShaderCommands(wire::Dispatcher &commands, State &state, Declarations &declarations)
   : state_(state)
{
   commands.each<d3dpipe_shader>(
      D3DPIPE_OP_CREATEVERTEXSHADERFUNC, [this](const auto &record, auto &tail) {
         vertex_shaders_.insert(record.handle, create<VertexShader>(tail.take(record.code_size)));
      });
   commands.each<uint32_t>(D3DPIPE_OP_DELETEVERTEXSHADERFUNC,
                           [this](uint32_t handle) { vertex_shaders_.erase(handle); });
   commands.each<uint32_t>(D3DPIPE_OP_SETVERTEXSHADERFUNC, [this](uint32_t handle) {
      set(state_.vertex_shader, vertex_shaders_.at_or_null(handle));
   });

   commands.each<d3dpipe_shader>(
      D3DPIPE_OP_CREATEPIXELSHADER, [this](const auto &record, auto &tail) {
         pixel_shaders_.insert(record.handle, create<PixelShader>(tail.take(record.code_size)));
      });
   commands.each<uint32_t>(D3DPIPE_OP_DELETEPIXELSHADER,
                           [this](uint32_t handle) { pixel_shaders_.erase(handle); });
   commands.each<uint32_t>(D3DPIPE_OP_SETPIXELSHADER, [this](uint32_t handle) {
      set(state_.pixel_shader, pixel_shaders_.at_or_null(handle));
   });

   register_direct3d8(commands, declarations);
   register_constants(commands);
}

void ShaderCommands::register_constants(wire::Dispatcher &commands)
{
   const auto on = [&](uint8_t opcode, sm3::File file, sm3::ConstantRegisters &registers,
                       uint32_t group) {
      commands.each<d3dpipe_constants>(
         opcode, [this, file, &registers, group](const auto &record, auto &tail) {
            if (registers.set(file, record.first,
                              tail.take(uint64_t{record.count} * sm3::register_size(file))))
               state_.dirty |= group;
            // The first far register calls for another variant.
            if (record.first + record.count > sm3::max_indexed_constants) [[unlikely]]
               state_.dirty |= Dirty::shaders;
         });
   };
   using enum sm3::File;
   on(D3DPIPE_OP_SETVERTEXSHADERCONST, constant, state_.vertex_constants, Dirty::vertex_constants);
   on(D3DPIPE_OP_SETVERTEXSHADERCONSTI, integer, state_.vertex_constants, Dirty::vertex_constants);
   on(D3DPIPE_OP_SETVERTEXSHADERCONSTB, boolean, state_.vertex_constants, Dirty::vertex_constants);
   on(D3DPIPE_OP_SETPIXELSHADERCONST, constant, state_.pixel_constants, Dirty::pixel_constants);
   on(D3DPIPE_OP_SETPIXELSHADERCONSTI, integer, state_.pixel_constants, Dirty::pixel_constants);
   on(D3DPIPE_OP_SETPIXELSHADERCONSTB, boolean, state_.pixel_constants, Dirty::pixel_constants);
}

void ShaderCommands::register_direct3d8(wire::Dispatcher &commands, Declarations &declarations)
{
   commands.each<d3dpipe_vertex_shader>(
      D3DPIPE_OP_CREATEVERTEXSHADER,
      [this](const auto &record, auto &tails) { create_setup(record, tails); });
   commands.each<uint32_t>(D3DPIPE_OP_DELETEVERTEXSHADER,
                           [this](uint32_t handle) { setups_.erase(handle); });
   commands.each<uint32_t>(D3DPIPE_OP_SETVERTEXSHADER, [this, &declarations](uint32_t handle) {
      if (!handle) {
         set_setup({});
         state_.streams = {};
      } else if (is_fvf(handle)) {
         set_setup({declarations.from_fvf(handle)});
      } else {
         set_setup(*setups_.at(handle));
      }
   });
}

void ShaderCommands::create_setup(const d3dpipe_vertex_shader &record, wire::Cursor &tails)
{
   if (is_fvf(record.handle))
      reject("handle %u is even, and would be taken for an FVF code", record.handle);
   sm3::Direct3D8Declaration declared(tails.take(record.declaration_size));
   auto setup = std::make_unique<VertexSetup>();
   setup->declaration = std::make_shared<const Declaration>(declared.elements);
   setup->constants = std::move(declared.constants);
   if (record.code_size) {
      setup->shader = create<VertexShader>(tails.take(record.code_size));
      // The declaration names the registers, whatever usages the code gives them.
      for (sm3::Binding &input : setup->shader->program.inputs)
         input.semantic = sm3::direct3d8_semantic(input.reg.index);
   }
   setups_.insert(record.handle, std::move(setup));
}

std::vector<uint32_t> ShaderCommands::declared_constants(uint32_t handle) const
{
   std::vector<uint32_t> registers;
   if (const auto *setup = setups_.find(handle)) {
      for (const auto &[index, value] : (*setup)->constants)
         registers.push_back(index);
   }
   return registers;
}

void ShaderCommands::set_setup(const VertexSetup &setup)
{
   state_.declaration = setup.declaration;
   set(state_.vertex_shader, setup.shader);
   for (const auto &[index, value] : setup.constants) {
      if (state_.vertex_constants.set(sm3::File::constant, index, bytes_of(value)))
         state_.dirty |= Dirty::vertex_constants;
   }
}

} // namespace d3dpipe::dp2
