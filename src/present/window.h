// SPDX-License-Identifier: MIT

// An X11 window as the Present extension sees it. Each has a connection of its own, so all events
// and errors are its own, and closing that frees whatever the server holds for it.
//
// Every failure here is D3DPIPE_ERROR_NOT_AVAILABLE, and the object is of no use after one.

#pragma once

#include <cstdlib>
#include <memory>
#include <span>
#include <vector>

#include <xcb/xcb.h>

#include "d3dpipe/present.h"

namespace d3dpipe::present {

struct FreeReply {
   void operator()(void *reply) const { std::free(reply); }
};

/// What xcb returns.
template <class T>
using Reply = std::unique_ptr<T, FreeReply>;

class Window {
public:
   /// Its pixels are words of X8R8G8B8.
   static constexpr uint8_t depth = 24, bits_per_pixel = 32;

   explicit Window(xcb_window_t id);

   xcb_connection_t *connection() const { return connection_.get(); }
   xcb_window_t id() const { return id_; }
   bool has(xcb_extension_t &extension) const;

   [[noreturn]] void give_up(const char *cause) const;
   /// Waits for the outcome of a checked request.
   bool succeeds(xcb_void_cookie_t request) const;

   /// The pixmap is busy from now until the server has done with it.
   void queue(xcb_pixmap_t pixmap, const d3dpipe_present_info &info,
              std::span<const d3dpipe_rect> clip);
   bool is_busy(xcb_pixmap_t pixmap) const;

   /// Takes in what the server has said, and waits until at most `frames` are queued.
   void wait_for_queue(uint32_t frames);
   void wait_for_event();

private:
   struct Disconnect {
      void operator()(xcb_connection_t *connection) const { xcb_disconnect(connection); }
   };

   void require_plain_window() const;
   bool take_events();
   void handle(const xcb_generic_event_t &event);
   uint64_t choose_refresh(uint32_t interval);
   uint32_t clip_region(const d3dpipe_rect &dest, std::span<const d3dpipe_rect> clip);

   std::unique_ptr<xcb_connection_t, Disconnect> connection_;
   xcb_window_t id_;
   uint8_t present_opcode_;
   uint32_t serial_; ///< marks our requests: an id, which no other client has
   uint32_t region_;

   std::vector<xcb_pixmap_t> busy_;
   uint32_t queued_ = 0;
   uint32_t last_interval_ = 0;
   /// Counted in refreshes of the display: when the last frame was or will be shown.
   uint64_t last_refresh_ = 0;
   uint64_t current_refresh_ = 0;
   bool asked_for_refresh_ = false;
};

} // namespace d3dpipe::present
