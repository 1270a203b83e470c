// SPDX-License-Identifier: MIT

#include "present/window.h"

#include <algorithm>
#include <chrono>
#include <utility>

#include <poll.h>
#include <xcb/present.h>
#include <xcb/xfixes.h>

#include "base/error.h"

namespace d3dpipe::present {
namespace {

/// A window that is on no monitor refreshes once a second.
constexpr std::chrono::seconds longest_silence{D3DPIPE_MAX_PRESENT_INTERVAL + 6};
/// Present does not draw over them.
constexpr const char *has_children = "it has child windows";

bool is_x8r8g8b8(const xcb_setup_t &setup, xcb_visualid_t visual)
{
   for (auto screens = xcb_setup_roots_iterator(&setup); screens.rem; xcb_screen_next(&screens)) {
      for (auto depths = xcb_screen_allowed_depths_iterator(screens.data); depths.rem;
           xcb_depth_next(&depths)) {
         for (const xcb_visualtype_t &type :
              std::span(xcb_depth_visuals(depths.data), depths.data->visuals_len)) {
            if (type.visual_id == visual)
               return depths.data->depth == Window::depth && type.red_mask == 0xff0000 &&
                      type.blue_mask == 0xff && setup.image_byte_order == XCB_IMAGE_ORDER_LSB_FIRST;
         }
      }
   }
   return false;
}

} // namespace

Window::Window(xcb_window_t id) : connection_(xcb_connect(nullptr, nullptr)), id_(id)
{
   xcb_connection_t *server = connection();
   if (xcb_connection_has_error(server))
      give_up("no X server answers at $DISPLAY");
   xcb_prefetch_extension_data(server, &xcb_xfixes_id);
   if (!has(xcb_present_id) || !has(xcb_xfixes_id))
      give_up("the X server lacks the Present or the XFIXES extension");
   present_opcode_ = xcb_get_extension_data(server, &xcb_present_id)->major_opcode;
   xcb_discard_reply(server, xcb_present_query_version(server, 1, 0).sequence);
   xcb_discard_reply(server, xcb_xfixes_query_version(server, 2, 0).sequence);

   const uint32_t events = XCB_EVENT_MASK_STRUCTURE_NOTIFY | XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY;
   xcb_change_window_attributes(server, id, XCB_CW_EVENT_MASK, &events);
   serial_ = xcb_generate_id(server);
   xcb_present_select_input(server, serial_, id,
                            XCB_PRESENT_EVENT_MASK_COMPLETE_NOTIFY |
                               XCB_PRESENT_EVENT_MASK_IDLE_NOTIFY);
   region_ = xcb_generate_id(server);
   xcb_xfixes_create_region(server, region_, 0, nullptr);
   require_plain_window();
}

void Window::require_plain_window() const
{
   xcb_connection_t *server = connection();
   const xcb_query_tree_cookie_t asked = xcb_query_tree(server, id_);
   const Reply<xcb_get_window_attributes_reply_t> attributes(
      xcb_get_window_attributes_reply(server, xcb_get_window_attributes(server, id_), nullptr));
   const Reply<xcb_query_tree_reply_t> tree(xcb_query_tree_reply(server, asked, nullptr));
   if (!attributes || !tree)
      give_up("it does not exist");
   if (!is_x8r8g8b8(*xcb_get_setup(server), attributes->visual))
      give_up("its pixels are not 24-bit RGB");
   if (tree->children_len)
      give_up(has_children);
}

bool Window::has(xcb_extension_t &extension) const
{
   const xcb_query_extension_reply_t *data = xcb_get_extension_data(connection(), &extension);
   return data && data->present;
}

void Window::give_up(const char *cause) const
{
   fail(D3DPIPE_ERROR_NOT_AVAILABLE, "cannot present to X11 window 0x%x: %s", id_, cause);
}

bool Window::succeeds(xcb_void_cookie_t request) const
{
   return !Reply<xcb_generic_error_t>(xcb_request_check(connection(), request)) &&
          !xcb_connection_has_error(connection());
}

void Window::queue(xcb_pixmap_t pixmap, const d3dpipe_present_info &info,
                   std::span<const d3dpipe_rect> clip)
{
   const uint64_t refresh = choose_refresh(info.interval);
   xcb_present_pixmap(connection(), id_, pixmap, serial_, XCB_NONE, clip_region(info.dest, clip),
                      int16_t(info.dest.left), int16_t(info.dest.top), XCB_NONE, XCB_NONE, XCB_NONE,
                      info.interval ? XCB_PRESENT_OPTION_NONE : XCB_PRESENT_OPTION_ASYNC, refresh,
                      0, 0, 0, nullptr);
   xcb_flush(connection());
   busy_.push_back(pixmap);
   queued_++;
}

uint64_t Window::choose_refresh(uint32_t interval)
{
   // A frame that does not wait would overtake those that do, and its refresh is not known ahead.
   if (bool(std::exchange(last_interval_, interval)) != bool(interval))
      wait_for_queue(0);
   if (!interval)
      return 0;

   // Frames that ask for refreshes gone by all get the next one, and only the last is shown.
   if (!queued_) {
      xcb_present_notify_msc(connection(), id_, serial_, 0, 0, 0);
      for (asked_for_refresh_ = true; asked_for_refresh_;)
         wait_for_event();
   }
   last_refresh_ = std::max(last_refresh_ + interval, current_refresh_ + 1);
   return last_refresh_;
}

/// The server takes it in the pixmap's coordinates.
uint32_t Window::clip_region(const d3dpipe_rect &dest, std::span<const d3dpipe_rect> clip)
{
   if (clip.empty())
      return XCB_NONE;

   std::vector<xcb_rectangle_t> parts;
   for (const d3dpipe_rect &rect : clip) {
      const int32_t left = std::max(rect.left, dest.left), right = std::min(rect.right, dest.right);
      const int32_t top = std::max(rect.top, dest.top), bottom = std::min(rect.bottom, dest.bottom);
      if (left < right && top < bottom)
         parts.push_back({int16_t(left - dest.left), int16_t(top - dest.top),
                          uint16_t(right - left), uint16_t(bottom - top)});
   }
   xcb_xfixes_set_region(connection(), region_, parts.size(), parts.data());
   return region_;
}

bool Window::is_busy(xcb_pixmap_t pixmap) const
{
   return std::ranges::count(busy_, pixmap);
}

void Window::wait_for_queue(uint32_t frames)
{
   take_events();
   while (queued_ > frames)
      wait_for_event();
}

void Window::wait_for_event()
{
   xcb_flush(connection());
   // Counted in slices, so that time in which the process was stopped is not the server's silence.
   constexpr std::chrono::milliseconds slice{500};
   for (auto slices = longest_silence / slice; !take_events();) {
      if (!slices)
         give_up("the X server has stopped answering");
      pollfd socket{.fd = xcb_get_file_descriptor(connection()), .events = POLLIN};
      slices -= poll(&socket, 1, int(slice.count())) == 0;
   }
}

bool Window::take_events()
{
   bool any = false;
   while (const Reply<xcb_generic_event_t> event{xcb_poll_for_event(connection())}) {
      handle(*event);
      any = true;
   }
   if (xcb_connection_has_error(connection()))
      give_up("the connection to the X server is broken");
   return any;
}

void Window::handle(const xcb_generic_event_t &event)
{
   if (event.response_type == 0) {
      const auto &error = reinterpret_cast<const xcb_generic_error_t &>(event);
      give_up(format("request %u.%u got X11 error %u", error.major_code, error.minor_code,
                     error.error_code)
                 .c_str());
   }
   if (event.response_type == XCB_DESTROY_NOTIFY &&
       reinterpret_cast<const xcb_destroy_notify_event_t &>(event).window == id_)
      give_up("it has been destroyed");
   if (event.response_type == XCB_MAP_NOTIFY &&
       reinterpret_cast<const xcb_map_notify_event_t &>(event).window != id_)
      give_up(has_children);

   const auto &generic = reinterpret_cast<const xcb_ge_generic_event_t &>(event);
   if (event.response_type != XCB_GE_GENERIC || generic.extension != present_opcode_)
      return;
   if (generic.event_type == XCB_PRESENT_EVENT_IDLE_NOTIFY) {
      std::erase(busy_, reinterpret_cast<const xcb_present_idle_notify_event_t &>(event).pixmap);
   } else if (generic.event_type == XCB_PRESENT_EVENT_COMPLETE_NOTIFY) {
      // Every client hears of the window's frames, those of other devices too.
      const auto &done = reinterpret_cast<const xcb_present_complete_notify_event_t &>(event);
      current_refresh_ = done.msc;
      if (done.serial != serial_)
         return;
      if (done.kind == XCB_PRESENT_COMPLETE_KIND_NOTIFY_MSC) {
         asked_for_refresh_ = false;
      } else {
         queued_--;
         last_refresh_ = std::max(last_refresh_, current_refresh_);
      }
   }
}

} // namespace d3dpipe::present
