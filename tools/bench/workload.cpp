// SPDX-License-Identifier: MIT

#include "bench/workload.h"

namespace d3dpipe::tools {

Blob blank_frame()
{
   return Blob(sizeof(uint32_t) * bench_canvas.size.width * bench_canvas.size.height);
}

double seconds_a_frame(const Contender &contender, Blob &pixels, clockid_t clock)
{
   constexpr int frames = 3;
   contender.frame(pixels);
   const auto now = [clock] {
      timespec time{};
      clock_gettime(clock, &time);
      return double(time.tv_sec) + 1e-9 * double(time.tv_nsec);
   };
   const double start = now();
   for (int i = 0; i < frames; i++)
      contender.frame(pixels);
   return (now() - start) / frames;
}

Contender through_abi(std::string name,
                      const std::function<void(Device &device, wire::Writer &frame)> &prepare,
                      const CallVertices &vertices, const char *disable)
{
   const auto device = std::make_shared<Device>(d3dpipe_device_desc{.disable = disable});
   bench_canvas.create(*device);
   bench_canvas.bind_and_clear(*device);

   const auto commands = std::make_shared<wire::Writer>();
   bench_canvas.write_clear(*commands);
   prepare(*device, *commands);

   return {std::move(name), [=](std::span<std::byte> pixels) {
              device->submit(commands->bytes(), vertices);
              device->read(bench_canvas.target().read_info(d3d::Format::unknown), pixels);
           }};
}

void create_buffer(Device &device, uint32_t handle, uint32_t usage, Bytes data)
{
   device.create(handle,
                 {.type = D3DPIPE_RESOURCE_BUFFER, .usage = usage, .width = uint32_t(data.size())},
                 data);
}

} // namespace d3dpipe::tools
