// SPDX-License-Identifier: MIT

// An adapter, opened: a GPU with the driver that serves it, or else a software driver.

#pragma once

#include <memory>

#include "gallium/drivers.h"
#include "gallium/render_nodes.h"
#include "pipe/p_screen.h"

struct nir_shader;
struct nir_shader_compiler_options;
struct pipe_loader_device;
struct sw_winsys;

namespace d3dpipe::gallium {

class Screen {
public:
   /// The adapters are the GPUs on which `driver` starts, or with an empty name any driver. Only if
   /// there is none is a software driver the one adapter. Fails, and says why, past the last.
   explicit Screen(std::string_view driver, uint32_t adapter = 0);

   pipe_screen *get() const { return screen_.get(); }
   pipe_screen *operator->() const { return get(); }
   const char *driver() const { return driver_->name; }
   const Driver &traits() const { return *driver_; }

   /// Its path is empty if there is no GPU behind the screen.
   const RenderNode &node() const { return node_; }
   /// The open render node, which stays the screen's, or -1.
   int render_node() const;

   bool supports(pipe_format format, pipe_texture_target target, unsigned samples,
                 unsigned bind) const;
   const nir_shader_compiler_options *nir_options(pipe_shader_type stage) const;
   /// The driver's own lowering, which comes last.
   void finalize(nir_shader *nir) const;

private:
   struct Destroy {
      void operator()(pipe_loader_device *device) const;
      void operator()(sw_winsys *winsys) const;
      void operator()(pipe_screen *screen) const;
   };

   /// These return why they could not, or nothing.
   std::string open_gpu(const RenderNode &node, const Driver *named);
   std::string start_on_device(const Driver *named);

   void open_last_resort(const Driver *named, const std::string &obstacles);
   void adopt(pipe_screen *screen, const Driver &driver);

   const Driver *driver_ = nullptr;
   RenderNode node_;
   std::unique_ptr<pipe_loader_device, Destroy> device_;
   std::unique_ptr<sw_winsys, Destroy> winsys_;
   std::unique_ptr<pipe_screen, Destroy> screen_;
};

} // namespace d3dpipe::gallium
