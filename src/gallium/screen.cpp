// SPDX-License-Identifier: MIT

#include "gallium/screen.h"

#include "base/error.h"
#include "compiler/glsl_types.h"
#include "frontend/sw_winsys.h"
#include "gallium/target.h"

namespace d3dpipe::gallium {
namespace {

constexpr const char *built_in[] = {
#ifdef GALLIUM_LLVMPIPE
   "llvmpipe",
#endif
#ifdef GALLIUM_SOFTPIPE
   "softpipe",
#endif
};

const char *find_driver(std::string_view wanted)
{
   std::string choices;
   for (const char *name : built_in) {
      if (wanted.empty() || equal_ignoring_case(wanted, name))
         return name;
      choices += format("%s%s", choices.empty() ? "" : ", ", name);
   }
   fail(D3DPIPE_ERROR_NOT_AVAILABLE, "the driver \"%s\" is not built in; these are: %s",
        std::string(wanted).c_str(), choices.c_str());
}

} // namespace

std::span<const char *const> driver_names()
{
   return built_in;
}

Screen::Screen(std::string_view driver)
   : driver_(find_driver(driver)), winsys_(target_create_null_winsys())
{
   if (winsys_)
      screen_.reset(target_create_software_screen(winsys_.get(), driver_));
   if (!screen_)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "the driver %s failed to start", driver_);
   // NIR's types live for as long as a screen may build shaders.
   glsl_type_singleton_init_or_ref();
}

void Screen::Destroy::operator()(sw_winsys *winsys) const
{
   winsys->destroy(winsys);
}

void Screen::Destroy::operator()(pipe_screen *screen) const
{
   screen->destroy(screen);
   glsl_type_singleton_decref();
}

bool Screen::supports(pipe_format format, pipe_texture_target target, unsigned samples,
                      unsigned bind) const
{
   return screen_->is_format_supported(get(), format, target, samples, samples, bind);
}

const nir_shader_compiler_options *Screen::nir_options(pipe_shader_type stage) const
{
   return static_cast<const nir_shader_compiler_options *>(
      screen_->get_compiler_options(get(), PIPE_SHADER_IR_NIR, stage));
}

} // namespace d3dpipe::gallium
