// SPDX-License-Identifier: MIT

#include "d3d10/frontend.h"

#include "d3d10/bindings.h"
#include "d3d10/clears.h"
#include "d3d10/copies.h"
#include "d3d10/hazards.h"
#include "d3d10/renderer.h"

namespace d3dpipe::d3d10 {
namespace {

constexpr uint8_t predicated_opcodes[] = {
   D3DPIPE_OP_DRAW,           D3DPIPE_OP_DRAWINDEXED,
   D3DPIPE_OP_DRAWAUTO,       D3DPIPE_OP_CLEARTARGETVIEW,
   D3DPIPE_OP_CLEARDEPTHVIEW, D3DPIPE_OP_COPYREGION,
   D3DPIPE_OP_RESOLVE,        D3DPIPE_OP_GENERATEMIPS,
   D3DPIPE_OP_WRITEBUFFER,    D3DPIPE_OP_WRITETEXTURE,
};

void require_feature_level(const gallium::Screen &screen)
{
   const pipe_caps &caps = screen->caps;
   const std::pair<bool, const char *> needs[] = {
      {caps.max_geometry_output_vertices > 0, "geometry shaders"},
      {caps.max_stream_output_buffers >= max_output_buffers && caps.stream_output_pause_resume,
       "stream output"},
      {caps.max_render_targets >= max_targets && caps.indep_blend_enable, "8 render targets"},
      {caps.max_texture_array_layers >= 256 && caps.sampler_view_target, "views of arrays"},
      {caps.vertex_element_instance_divisor && caps.start_instance, "instancing"},
      {caps.clip_halfz && caps.depth_clip_disable, "Direct3D's depth clipping"},
   };
   for (const auto &[is_met, feature] : needs) {
      if (!is_met)
         fail(D3DPIPE_ERROR_NOT_AVAILABLE, "Direct3D 10 needs %s, which the driver %s lacks",
              feature, screen.driver());
   }
}

class D3d10Frontend final : public Frontend {
public:
   explicit D3d10Frontend(Backend &backend) : backend_(backend), renderer_(backend, state_)
   {
      add_object_commands(backend, objects_);
      add_binding_commands(backend, objects_, state_);
      add_work_commands();
      add_predication();
   }

   /// No command of Direct3D 10 reads the call's vertices.
   void begin_call(const d3dpipe_submit_info &) override {}

   uint32_t target_samples() const override
   {
      return state_.targets[0] ? state_.targets[0]->resource->desc().samples : 1;
   }

private:
   void add_work_commands();
   void add_predication();
   bool is_predicated_off() const;

   Backend &backend_;
   Objects objects_;
   State state_;
   Renderer renderer_;
};

void D3d10Frontend::add_work_commands()
{
   wire::Dispatcher &commands = backend_.commands;
   commands.each<d3dpipe_instanced_draw>(D3DPIPE_OP_DRAW,
                                         [this](const auto &record) { renderer_.draw(record); });
   commands.each<d3dpipe_instanced_draw_indexed>(
      D3DPIPE_OP_DRAWINDEXED, [this](const auto &record) { renderer_.draw_indexed(record); });
   commands.each<uint32_t>(D3DPIPE_OP_DRAWAUTO,
                           [this](uint32_t topology) { renderer_.draw_auto(topology); });

   commands.each<d3dpipe_clear_target_view>(D3DPIPE_OP_CLEARTARGETVIEW, [this](const auto &record) {
      clear_target(backend_, state_, objects_.at<TargetView>(record.view), record.color);
   });
   commands.each<d3dpipe_clear_depth_view>(D3DPIPE_OP_CLEARDEPTHVIEW, [this](const auto &record) {
      clear_depth(backend_, state_, *objects_.at<DepthView>(record.view), record);
   });

   commands.each<d3dpipe_copy_region>(
      D3DPIPE_OP_COPYREGION, [this](const auto &record) { copy_region(backend_, record); });
   commands.each<d3dpipe_resolve>(D3DPIPE_OP_RESOLVE, [this](const auto &record) {
      resolve(backend_, record);
      after_rendering(backend_, state_, *backend_.resources.at(record.dest).resource);
   });
   commands.each<uint32_t>(D3DPIPE_OP_GENERATEMIPS, [this](uint32_t handle) {
      const Ref<ShaderView> view = objects_.at<ShaderView>(handle);
      generate_mips(backend_, *view);
      after_rendering(backend_, state_, *view->resource);
   });
}

void D3d10Frontend::add_predication()
{
   wire::Dispatcher &commands = backend_.commands;
   commands.each<d3dpipe_predicate>(D3DPIPE_OP_SETPREDICATE, [this](const auto &record) {
      auto query = record.query ? backend_.queries.at(record.query) : nullptr;
      if (query && !query->is_predicate())
         reject("query %u is no predicate", record.query);
      state_.predicate = std::move(query);
      state_.predicate_value = record.value != 0;
   });
   for (const uint8_t opcode : predicated_opcodes)
      commands.skip_when(opcode, [this] { return is_predicated_off(); });
}

/// Decided here and not by render_condition, which Gallium's copies and uploads ignore.
bool D3d10Frontend::is_predicated_off() const
{
   const query::Result *result = state_.predicate ? state_.predicate->result(true) : nullptr;
   return result && (result->words[0] != 0) == state_.predicate_value;
}

} // namespace

std::unique_ptr<Frontend> create_frontend(Backend &backend)
{
   require_feature_level(backend.screen);
   return std::make_unique<D3d10Frontend>(backend);
}

} // namespace d3dpipe::d3d10
