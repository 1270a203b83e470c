// SPDX-License-Identifier: MIT

#include "client.h"

#include "base/error.h"
#include "shader/sm4/assembler.h"

namespace d3dpipe::test {
namespace {

void check(d3dpipe_result result)
{
   if (result != D3DPIPE_OK)
      throw Error(result, d3dpipe_last_error());
}

d3dpipe_device *open_device(const char *disable, const char *driver)
{
   const d3dpipe_device_desc desc{
      .size = sizeof desc, .driver = driver, .disable = disable, .api = 10};
   d3dpipe_device *device = nullptr;
   check(d3dpipe_open_device(&desc, &device));
   return device;
}

} // namespace

Client::Client(const char *disable, const char *driver)
   : device_(open_device(disable, driver), d3dpipe_close_device)
{
}

void Client::submit(d3dpipe_submit_info &info)
{
   info.size = sizeof info;
   info.commands = writer_.bytes().data();
   info.command_length = writer_.size();
   const d3dpipe_result result = d3dpipe_submit(device_.get(), &info);
   writer_.clear();
   check(result);
}

void Client::submit()
{
   d3dpipe_submit_info info{};
   submit(info);
}

std::vector<std::byte> Client::responses(uint32_t capacity)
{
   std::vector<std::byte> room(capacity);
   d3dpipe_submit_info info{.flags = D3DPIPE_SUBMIT_WAIT_FOR_QUERIES,
                            .responses = room.data(),
                            .response_capacity = capacity};
   submit(info);
   room.resize(info.response_size);
   return room;
}

uint32_t Client::resource(d3dpipe_resource_desc desc)
{
   desc.size = sizeof desc;
   check(d3dpipe_create_resource(device_.get(), fresh_handle(), &desc));
   return last_handle_;
}

uint32_t Client::buffer(uint32_t usage, uint32_t size, Bytes contents)
{
   write(resource({.type = D3DPIPE_RESOURCE_BUFFER, .usage = usage, .width = size}), contents);
   return last_handle_;
}

uint32_t Client::bind_target(uint32_t width, uint32_t height, uint32_t samples)
{
   const uint32_t texture =
      resource({.type = D3DPIPE_RESOURCE_TEXTURE_2D,
                .usage = D3DPIPE_USAGE_RENDER_TARGET,
                .format = D3DPIPE_FORMAT_DXGI(uint32_t(d3d::DxgiFormat::r8g8b8a8_unorm)),
                .width = width,
                .height = height,
                .samples = samples});
   add(D3DPIPE_OP_CREATEVIEW, d3dpipe_view{fresh_handle(), D3DPIPE_VIEW_TARGET, texture});
   add(D3DPIPE_OP_SETTARGETVIEW, d3dpipe_target_slot{0, last_handle_});
   add(D3DPIPE_OP_SETVIEWPORTS, d3dpipe_float_viewport{0, 0, float(width), float(height), 0, 1});
   return texture;
}

uint32_t Client::shader(const std::string &assembly)
{
   const std::vector<std::byte> code = sm4::assemble(assembly);
   add(D3DPIPE_OP_CREATESHADER, d3dpipe_dxbc_shader{fresh_handle(), uint32_t(code.size())}, code);
   return last_handle_;
}

uint32_t Client::input_layout(const std::vector<d3dpipe_input_element> &elements)
{
   add(D3DPIPE_OP_CREATEINPUTLAYOUT,
       d3dpipe_input_layout{fresh_handle(), uint32_t(elements.size())}, bytes_in(elements));
   return last_handle_;
}

uint32_t Client::output_layout(const std::vector<uint32_t> &registers)
{
   std::vector<d3dpipe_output_element> elements;
   elements.reserve(registers.size());
   for (const uint32_t output : registers)
      elements.push_back({.output = output, .components = 4});
   add(D3DPIPE_OP_CREATEOUTPUTLAYOUT,
       d3dpipe_output_layout{fresh_handle(), uint32_t(elements.size())}, bytes_in(elements));
   return last_handle_;
}

uint32_t Client::query(d3d::QueryType type)
{
   add(D3DPIPE_OP_CREATEQUERY, d3dpipe_query{fresh_handle(), uint32_t(type)});
   return last_handle_;
}

void Client::write(uint32_t buffer, Bytes contents)
{
   if (!contents.empty())
      add(D3DPIPE_OP_WRITEBUFFER, d3dpipe_write_buffer{buffer, 0, 0, uint32_t(contents.size())},
          contents);
}

void Client::read(uint32_t buffer, std::span<std::byte> out)
{
   submit();
   const d3dpipe_read_info info{
      .size = sizeof info, .handle = buffer, .width = uint32_t(out.size())};
   check(d3dpipe_read(device_.get(), &info, out.data(), out.size()));
}

std::vector<std::byte> Client::read_texture(uint32_t texture, size_t size)
{
   submit();
   std::vector<std::byte> pixels(size);
   const d3dpipe_read_info info{.size = sizeof info, .handle = texture};
   check(d3dpipe_read(device_.get(), &info, pixels.data(), size));
   return pixels;
}

d3dpipe_counters Client::counters() const
{
   d3dpipe_counters counters{.size = sizeof counters};
   check(d3dpipe_get_counters(device_.get(), &counters));
   return counters;
}

} // namespace d3dpipe::test
