// SPDX-License-Identifier: MIT

// The Windows benchmark program, running under Wine on one implementation of Direct3D.

#pragma once

#include <filesystem>

#include "bench/statistics.h"
#include "client/files.h"

namespace d3dpipe::tools::peers {

using Path = std::filesystem::path;

enum class Layer { d3dpipe, wined3d, dxvk };

struct Side {
   const char *name;
   Layer layer;
   std::vector<std::string> settings = {}; ///< NAME=VALUE
};

/// A temporary folder with a copy of the program. It holds the shader caches of all that run in it.
class Home {
public:
   /// Fails if something that `side` needs is missing.
   Home(Side side, const Path &dxvk);
   Home(const Home &) = delete;
   Home &operator=(const Home &) = delete;
   ~Home();

   const Side &side() const { return side_; }
   const Path &folder() const { return folder_; }

   /// The size of Mesa's disk cache.
   size_t cached_bytes() const;

private:
   Side side_;
   Path folder_;
};

class Player {
public:
   /// Returns once the scene is set up. With no scene, it keeps Wine's services running.
   Player(const Home &home, const std::string &scene);
   Player(const Player &) = delete;
   Player &operator=(const Player &) = delete;
   ~Player() { stop(); }

   const Side &side() const { return home_.side(); }
   const std::string &adapter() const { return adapter_; }

   /// The seconds that each frame took.
   Samples time(unsigned frames) { return numbers("time " + std::to_string(frames)); }

   /// The last frame, in D3DFMT_X8R8G8B8.
   Blob picture();

   struct Memory {
      double resident, peak; ///< bytes
   };
   Memory memory();

private:
   void start(const std::string &scene);
   void stop();
   std::string answer();
   std::string ask(const std::string &request);
   Samples numbers(const std::string &request);

   const Home &home_;
   std::string scene_, adapter_;
   int process_ = 0, requests_ = -1, answers_ = -1;
};

} // namespace d3dpipe::tools::peers
