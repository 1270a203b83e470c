// SPDX-License-Identifier: MIT

#pragma once

#include <cstdint>
#include <vector>

#include <sys/types.h>
#include <xcb/xcb.h>

namespace d3dpipe::test {

/// An Xvfb of the test's own, which $DISPLAY names while it lives.
class XServer {
public:
   static constexpr int side = 64;

   explicit XServer(std::vector<const char *> options = {});
   XServer(const XServer &) = delete;
   XServer &operator=(const XServer &) = delete;
   ~XServer();

   /// A black square of `side`, at the top left of its parent. 0 is the root.
   uint32_t create_window(uint32_t parent = 0);
   void destroy(uint32_t window);
   /// As 0x00RRGGBB.
   std::vector<uint32_t> pixels(uint32_t window);

   struct Shown {
      uint64_t refresh;
      bool skipped;
   };
   /// The frames that the server has completed since the last call, in any window.
   std::vector<Shown> shown();

private:
   void synchronise();

   pid_t process_ = 0;
   xcb_connection_t *connection_;
};

} // namespace d3dpipe::test
