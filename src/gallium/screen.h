// SPDX-License-Identifier: MIT

#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "pipe/p_screen.h"

struct nir_shader_compiler_options;
struct sw_winsys;

namespace d3dpipe::gallium {

/// The drivers that are built in, best first.
std::span<const char *const> driver_names();

class Screen {
public:
   /// An empty name picks the best driver.
   explicit Screen(std::string_view driver);

   pipe_screen *get() const { return screen_.get(); }
   pipe_screen *operator->() const { return get(); }
   const char *driver() const { return driver_; }

   bool supports(pipe_format format, pipe_texture_target target, unsigned samples,
                 unsigned bind) const;
   const nir_shader_compiler_options *nir_options(pipe_shader_type stage) const;

private:
   struct Destroy {
      void operator()(sw_winsys *winsys) const;
      void operator()(pipe_screen *screen) const;
   };

   const char *driver_;
   std::unique_ptr<sw_winsys, Destroy> winsys_;
   std::unique_ptr<pipe_screen, Destroy> screen_;
};

} // namespace d3dpipe::gallium
