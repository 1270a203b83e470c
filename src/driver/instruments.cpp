// SPDX-License-Identifier: MIT

#include "driver/instruments.h"

#include "d3d/d3d10_enums.h"
#include "driver/counter_log.h"
#include "driver/device.h"
#include "driver/hud.h"
#include "util/format/u_format.h"

namespace d3dpipe {
namespace {

/// The read that gives a frame as a display would show it.
d3dpipe_read_info whole_frame(uint32_t handle, const resource::Surface &frame)
{
   const gallium::Format &format = frame.resource->format();
   const bool linear = util_format_is_srgb(format.layout) ||
                       (frame.resource->desc().format >= D3DPIPE_FORMAT_DXGI(0) &&
                        util_format_is_float(format.layout));
   return {.size = sizeof(d3dpipe_read_info),
           .handle = handle,
           .width = frame.width(),
           .height = frame.height(),
           .depth = 1,
           .format = linear ? D3DPIPE_FORMAT_DXGI(uint32_t(d3d::DxgiFormat::b8g8r8a8_unorm_srgb))
                            : uint32_t(d3d::Format::x8r8g8b8)};
}

} // namespace

Instruments::Instruments(d3dpipe_device &device, const d3dpipe_device_desc &desc)
   : backend_(device.backend), counter_log_(CounterLog::if_wanted()), hud_(Hud::if_wanted(backend_))
{
   d3dpipe_caps caps = device.caps();
   caps.size = sizeof caps;
   recorder_ = capture::Recorder::if_wanted(&device, desc, caps);
}

Instruments::~Instruments() = default;

void Instruments::end_frame(const capture::Recorder::Run &run, uint32_t resource)
{
   if (!recorder_ && !counter_log_ && !hud_)
      return run();

   const resource::Surface frame = backend_.resources.texture(resource);
   record(&capture::Recorder::end_frame, run, whole_frame(resource, frame));
   if (counter_log_)
      counter_log_->end_frame(backend_.context.counters);
   // After the recorder has taken its checksum, so that a replay without the HUD matches.
   if (hud_)
      hud_->draw(frame);
}

} // namespace d3dpipe
