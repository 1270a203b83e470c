// SPDX-License-Identifier: MIT

#include "dp2/frontend.h"

#include "dp2/call_draws.h"
#include "dp2/copy_commands.h"
#include "dp2/input_commands.h"
#include "dp2/patches/n_patches.h"
#include "dp2/patches/patch_commands.h"
#include "dp2/shading/shader_commands.h"
#include "dp2/state_commands.h"
#include "dp2/state_sets/state_sets.h"
#include "dp2/stream_draws.h"
#include "dp2/target_commands.h"
#include "dp2/textures/monochrome.h"
#include "dp2/textures/palette_commands.h"
#include "dp2/vertex_processor.h"

namespace d3dpipe::dp2 {
namespace {

/// The tokens that have no meaning to carry out.
void register_refusals(wire::Dispatcher &commands)
{
   commands.each<d3dpipe_extension>(D3DPIPE_OP_EXT, [](const auto &record, auto &) {
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "this driver defines no extension %u", record.token);
   });
   for (const uint8_t opcode : {D3DPIPE_OP_RESPONSEQUERY, D3DPIPE_OP_RESPONSECONTINUE})
      commands.on(opcode, [](const wire::Command &) { reject("only the driver sends responses"); });
}

class Dp2Frontend final : public Frontend {
public:
   Dp2Frontend(Backend &backend, uint32_t api)
      : backend_(backend), api_(api), renderer_(backend, state_, api)
   {
      register_monochrome_commands(backend, state_);
      register_refusals(backend.commands);
   }

   void begin_call(const d3dpipe_submit_info &call) override
   {
      drawer_.begin_call(call);
      call_draws_.begin_call(call.fvf);
   }

   uint32_t target_samples() const override { return state_.samples(); }

private:
   Backend &backend_;
   uint32_t api_;
   State state_;
   Declarations declarations_;
   Renderer renderer_;
   Tessellation tessellation_{backend_, state_, renderer_};
   NPatches n_patches_{tessellation_};
   Drawer drawer_{backend_, state_, renderer_, n_patches_};

   PatchCommands patch_commands_{tessellation_, drawer_};
   StateCommands state_commands_{backend_, state_, patch_commands_, api_};
   InputCommands input_commands_{backend_, state_, declarations_};
   ShaderCommands shader_commands_{backend_.commands, state_, declarations_};
   TargetCommands target_commands_{backend_, state_};
   CopyCommands copy_commands_{backend_, state_};
   PaletteCommands palette_commands_{backend_, state_};
   StateSets state_sets_{backend_.commands, state_, shader_commands_, api_};
   CallDraws call_draws_{backend_.commands, drawer_, declarations_};
   StreamDraws stream_draws_{backend_, state_, drawer_};
   VertexProcessor vertex_processor_{backend_, state_, renderer_, drawer_, input_commands_};
};

} // namespace

std::unique_ptr<Frontend> create_frontend(Backend &backend, uint32_t api)
{
   return std::make_unique<Dp2Frontend>(backend, api);
}

} // namespace d3dpipe::dp2
