// SPDX-License-Identifier: MIT

// Dear ImGui's demo through its own back ends, with no input and a steady clock.

#include "bench/windows/surface10.h"
#include "bench/windows/surface9.h"

#include <d3dcompiler.h>

#include <imgui.h>
#include <imgui_impl_dx10.h>
#include <imgui_impl_dx9.h>

/// For the Direct3D 10 back end. Importing it would load wined3d into every scene.
HRESULT WINAPI D3DCompile(const void *data, SIZE_T data_size, const char *filename,
                          const D3D_SHADER_MACRO *defines, ID3DInclude *include,
                          const char *entrypoint, const char *target, UINT sflags, UINT eflags,
                          ID3DBlob **shader, ID3DBlob **error_messages)
{
   return d3dpipe::bench::load_function<decltype(D3DCompile)>("d3dcompiler_47.dll", "D3DCompile")(
      data, data_size, filename, defines, include, entrypoint, target, sflags, eflags, shader,
      error_messages);
}

namespace d3dpipe::bench {
namespace {

void start_imgui()
{
   ImGui::CreateContext();
   ImGui::GetIO().IniFilename = nullptr;
   ImGui::GetIO().DisplaySize = {width, height};
}

ImDrawData *demo_frame()
{
   ImGui::NewFrame();
   ImGui::ShowDemoWindow();
   ImGui::SetWindowPos("Dear ImGui Demo", {10, 10});
   ImGui::SetWindowSize("Dear ImGui Demo", {280, 460});

   // The demo's own window starts with everything folded away.
   ImGui::SetNextWindowPos({300, 10});
   ImGui::SetNextWindowSize({330, 460});
   ImGui::Begin("Style editor");
   ImGui::ShowStyleEditor();
   ImGui::End();
   ImGui::Render();
   return ImGui::GetDrawData();
}

} // namespace

Scene imgui9()
{
   Surface9 &surface = Surface9::create(true);
   start_imgui();
   check(ImGui_ImplDX9_Init(&surface.device()) ? S_OK : E_FAIL);
   const auto draw = [] {
      ImGui_ImplDX9_NewFrame();
      ImGui_ImplDX9_RenderDrawData(demo_frame());
   };
   return {surface, draw, true};
}

Scene imgui10()
{
   Surface10 &surface = Surface10::create(true);
   start_imgui();
   check(ImGui_ImplDX10_Init(&surface.device()) ? S_OK : E_FAIL);
   const auto draw = [] {
      ImGui_ImplDX10_NewFrame();
      ImGui_ImplDX10_RenderDrawData(demo_frame());
   };
   return {surface, draw, true};
}

} // namespace d3dpipe::bench
