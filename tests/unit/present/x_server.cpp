// SPDX-License-Identifier: MIT

#include "x_server.h"

#include <csignal>
#include <cstdlib>
#include <memory>
#include <stdexcept>
#include <string>

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>
#include <xcb/present.h>

namespace d3dpipe::test {
namespace {

template <class T>
auto owned(T *reply)
{
   return std::unique_ptr<T, void (*)(void *)>(reply, std::free);
}

} // namespace

XServer::XServer(std::vector<const char *> options)
{
   options.insert(options.begin(), {"Xvfb", "-displayfd", "1", "-screen", "0", "128x128x24",
                                    "-nolisten", "tcp", "-noreset", "-extension", "GLX"});
   options.push_back(nullptr);
   int ends[2];
   process_ = pipe(ends) ? -1 : fork();
   if (process_ < 0)
      throw std::runtime_error("cannot start a process");
   if (!process_) {
      prctl(PR_SET_PDEATHSIG, SIGTERM);
      dup2(ends[1], STDOUT_FILENO);
      // It reports each display number that it finds taken.
      dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
      execvp(options[0], const_cast<char **>(options.data()));
      _exit(1);
   }
   close(ends[1]);
   std::string display = ":";
   for (char digit; read(ends[0], &digit, 1) == 1 && digit != '\n';)
      display += digit;
   close(ends[0]);
   if (display == ":")
      throw std::runtime_error("Xvfb did not start: run ci/setup");
   setenv("DISPLAY", display.c_str(), 1);
   connection_ = xcb_connect(nullptr, nullptr);
}

XServer::~XServer()
{
   unsetenv("DISPLAY");
   xcb_disconnect(connection_);
   kill(process_, SIGTERM);
   waitpid(process_, nullptr, 0);
}

uint32_t XServer::create_window(uint32_t parent)
{
   const uint32_t window = xcb_generate_id(connection_), black = 0;
   const uint32_t root = xcb_setup_roots_iterator(xcb_get_setup(connection_)).data->root;
   xcb_create_window(connection_, XCB_COPY_FROM_PARENT, window, parent ? parent : root, 0, 0, side,
                     side, 0, XCB_WINDOW_CLASS_INPUT_OUTPUT, XCB_COPY_FROM_PARENT,
                     XCB_CW_BACK_PIXEL, &black);
   xcb_map_window(connection_, window);
   xcb_present_select_input(connection_, xcb_generate_id(connection_), window,
                            XCB_PRESENT_EVENT_MASK_COMPLETE_NOTIFY);
   synchronise();
   return window;
}

void XServer::destroy(uint32_t window)
{
   xcb_destroy_window(connection_, window);
   synchronise();
}

std::vector<uint32_t> XServer::pixels(uint32_t window)
{
   const auto image = owned(xcb_get_image_reply(
      connection_,
      xcb_get_image(connection_, XCB_IMAGE_FORMAT_Z_PIXMAP, window, 0, 0, side, side, 0xffffff),
      nullptr));
   if (!image)
      throw std::runtime_error("cannot read the window");
   const auto *words = reinterpret_cast<const uint32_t *>(xcb_get_image_data(image.get()));
   return {words, words + ptrdiff_t{side} * side};
}

std::vector<XServer::Shown> XServer::shown()
{
   synchronise();
   std::vector<Shown> frames;
   while (const auto event = owned(xcb_poll_for_event(connection_))) {
      const auto &done = *reinterpret_cast<xcb_present_complete_notify_event_t *>(event.get());
      if (event->response_type == XCB_GE_GENERIC && done.kind == XCB_PRESENT_COMPLETE_KIND_PIXMAP)
         frames.push_back({done.msc, done.mode == XCB_PRESENT_COMPLETE_MODE_SKIP});
   }
   return frames;
}

void XServer::synchronise()
{
   owned(xcb_get_input_focus_reply(connection_, xcb_get_input_focus(connection_), nullptr));
}

} // namespace d3dpipe::test
