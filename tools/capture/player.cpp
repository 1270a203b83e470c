// SPDX-License-Identifier: MIT

#include "capture/player.h"

#include <cinttypes>
#include <cstdio>

#include "d3dpipe/present.h"
#include "wire/reader.h"

namespace d3dpipe::tools {
namespace {

using capture::Call;
using capture::Kind;

/// Nothing if there is no well-formed command at the offset.
std::optional<uint32_t> end_of_command(const Call &call, uint32_t offset)
try {
   if (offset >= call.part(1).size())
      return {};
   return wire::read_command(call.part(1), offset, capture::vertex_stride(call.submit_info())).end;
} catch (const Error &) {
   return {};
}

d3dpipe_read_info whole_level(uint32_t handle, Size size, uint32_t level, uint32_t layer)
{
   return {.handle = handle,
           .level = level,
           .layer = layer,
           .width = std::max(size.width >> level % 32, 1u),
           .height = std::max(size.height >> level % 32, 1u),
           .format = uint32_t(d3d::Format::x8r8g8b8)};
}

Picture read_picture(Device &device, const d3dpipe_read_info &info)
{
   Picture picture{{info.width, info.height}, Blob(capture::frame_size(info))};
   if (picture.pixels.empty())
      reject("a frame of %ux%u is empty, or above the limit of 1 GiB", info.width, info.height);
   device.read(info, picture.pixels);
   return picture;
}

} // namespace

std::string printable(std::string_view text)
{
   std::string result(text);
   std::ranges::replace_if(
      result, [](unsigned char c) { return c < ' ' || c == 0x7f; }, '?');
   return result;
}

bool Player::play(const Call &call)
{
   if (call.kind == Kind::open_device) {
      open(call);
      return false;
   }
   if (call.refused() && call.kind != Kind::submit)
      return false;

   OpenDevice &open = devices_.at(call.device);
   try {
      if (call.kind == Kind::close_device) {
         if (!picture_ && mode_ == Mode::compare)
            picture_ = unfinished_picture();
         devices_.erase(call.device);
      } else if (call.kind == Kind::create_resource) {
         create(open, call);
      } else if (call.kind == Kind::submit) {
         submit(open.device, call);
      } else if (call.kind == Kind::read) {
         read(open, call);
      } else if (call.kind == Kind::end_frame) {
         end_frame(open.device, call);
      }
   } catch (const Error &error) {
      report(call, error);
   }
   totals_.frames += call.ends_frame();
   return call.ends_frame();
}

void Player::open(const Call &call)
{
   // The driver and the adapter are this machine's choice.
   auto desc = call.arguments<d3dpipe_device_desc>();
   desc.driver = driver_;
   desc.disable = nullptr;
   desc.adapter = 0;
   const auto entry = devices_.emplace(call.device, OpenDevice{Device(desc)}).first;
   totals_.devices++;
   totals_.recorded_on = printable_field(call.value<d3dpipe_caps>(2).device);
   totals_.replayed_on = entry->second.device.caps().device;
}

void Player::create(OpenDevice &open, const Call &call)
{
   const auto desc = call.arguments<d3dpipe_resource_desc>();
   const auto handle = call.value<uint32_t>(1);
   open.textures.erase(handle);
   open.device.create(handle, desc);
   if (desc.type != D3DPIPE_RESOURCE_TEXTURE_2D && desc.type != D3DPIPE_RESOURCE_TEXTURE_CUBE)
      return;

   const Size size{desc.width, std::max(desc.height, 1u)};
   open.textures[handle] = size;
   if ((!subject_ || !devices_.contains(subject_->device)) &&
       desc.usage & D3DPIPE_USAGE_RENDER_TARGET)
      subject_ = {call.device, whole_level(handle, size, 0, 0)};
}

void Player::submit(Device &device, const Call &call)
{
   constexpr uint32_t most_responses = 1 << 20;
   d3dpipe_submit_info info = call.submit_info();
   info.response_capacity = std::min(info.response_capacity, most_responses);
   responses_.resize(std::max<size_t>(responses_.size(), info.response_capacity));
   info.responses = info.response_capacity ? responses_.data() : nullptr;

   // What followed a refused command did not run, and may come again in the next call.
   const uint32_t refused = call.refused() ? call.outcome.error_offset : UINT32_MAX;
   const uint32_t end =
      std::min<size_t>(end_of_command(call, refused).value_or(refused), call.part(1).size());
   while (info.command_offset <= end) {
      info.command_length = end - info.command_offset;
      const d3dpipe_result result = d3dpipe_submit(device.get(), &info);
      if (result >= 0 || info.error_offset >= refused)
         return;
      report(call, Error(result, d3dpipe_last_error()));

      // As the Windows DLLs do, go on after a command that this driver refuses.
      const std::optional<uint32_t> next = end_of_command(call, info.error_offset);
      if (!next || *next <= info.command_offset || *next >= end)
         return;
      info.command_offset = *next;
   }
}

void Player::read(OpenDevice &open, const Call &call)
{
   if (!call.outcome.has_checksum && !call.unfinished)
      return;
   const auto info = call.arguments<d3dpipe_read_info>();
   Blob data(call.value<uint64_t>(1));
   open.device.read(info, data);
   if (mode_ != Mode::compare)
      return;
   compare(call, capture::checksum(data));

   const auto texture = open.textures.find(info.handle);
   if (totals_.frames || texture == open.textures.end())
      return;
   const std::optional<Subject> before = subject_;
   subject_ = {call.device, whole_level(info.handle, texture->second, info.level, info.layer)};
   if (std::optional<Picture> picture = unfinished_picture())
      picture_ = std::move(picture);
   else
      subject_ = before;
}

void Player::end_frame(Device &device, const Call &call)
{
   d3dpipe_read_info frame = call.arguments<d3dpipe_read_info>();
   subject_ = {call.device, frame};
   if (const d3dpipe_result result = d3dpipe_end_frame(device.get(), frame.handle); result < 0)
      throw Error(result, d3dpipe_last_error());
   if (mode_ == Mode::time)
      frame.width = frame.height = 1;
   picture_.reset();
   picture_ = read_picture(device, frame);
   if (mode_ == Mode::compare)
      compare(call, capture::frame_checksum(picture_->pixels));
}

std::optional<Picture> Player::unfinished_picture()
try {
   if (!subject_ || !devices_.contains(subject_->device))
      return {};
   return read_picture(devices_.at(subject_->device).device, subject_->info);
} catch (const Error &) {
   return {}; // The texture is gone, or holds no colours.
}

void Player::compare(const Call &call, uint32_t checksum)
{
   if (!call.outcome.has_checksum)
      return;
   totals_.compared++;
   if (checksum != call.outcome.checksum && !totals_.different++)
      totals_.first_difference = place_of(call);
}

void Player::report(const Call &call, const Error &error)
{
   constexpr uint64_t most_reports = 20;
   if (error.result() == D3DPIPE_ERROR_DEVICE_LOST)
      fail(error.result(), "%s: %s", place_of(call).c_str(), error.what());
   if (totals_.failures++ < most_reports)
      std::fprintf(stderr, "d3dpipe: %s: %s\n", place_of(call).c_str(), error.what());
}

std::string Player::place_of(const Call &call) const
{
   return format("frame %" PRIu64 ", call %" PRIu64 " (%s)", totals_.frames + 1, call.number,
                 call.name());
}

} // namespace d3dpipe::tools
