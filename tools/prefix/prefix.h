// SPDX-License-Identifier: MIT

// The files that `install` puts into a Wine prefix, and those that it saves. docs/install.md lists
// them. Every step is a rename and may be repeated, so any interruption leaves a state to go on
// from.

#pragma once

#include <optional>
#include <set>
#include <string>

#include "wine/installation.h"

namespace d3dpipe::tools::prefix {

using wine::Path;

class Prefix {
public:
   /// Rejects a prefix that a later version has installed into.
   explicit Prefix(Path root);

   const Path &root() const { return root_; }
   const Path &system() const { return system_; }
   Path launcher() const { return state_ / "wine"; }

   /// The DLLs whose originals are saved.
   std::set<std::string> installed() const;

   enum class Owner { nobody, wine, d3dpipe, other };
   Owner owner_of(const std::string &dll) const;
   /// Whether the prefix has just what `place` would put there.
   bool is_current(const std::string &dll, const Path &dlls) const;

   /// Keeps the DLL as it is now, and its override.
   void save(const std::string &dll, const std::optional<std::string> &override) const;
   std::optional<std::string> saved_override(const std::string &dll) const;
   /// Whether something other than ours has taken the place of the DLL that was saved.
   bool was_replaced(const std::string &dll) const;

   void place(const std::string &dll, const Path &dlls) const;
   /// Puts the saved DLL back unless it was replaced, and forgets it.
   void restore(const std::string &dll) const;

   /// The links to the bridge, and the launcher.
   void add_shared_files(const Path &dlls, const wine::Installation &wine) const;
   void remove_shared_files() const;

private:
   Path root_, system_, state_, saved_;
};

} // namespace d3dpipe::tools::prefix
