// SPDX-License-Identifier: MIT

#include "prefix/prefix.h"

#include <cstring>
#include <fstream>
#include <sstream>

#include "base/error.h"
#include "subprocess.h"
#include "wine/places.h"

namespace d3dpipe::tools::prefix {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view layout_version = "1\n";

// Wine reads whether a DLL is its own here, and prefers its own folder's to any that is.
constexpr size_t mark_at = 0x40;
constexpr std::string_view our_mark = "d3dpipe's copy  ";

/// Empty if there is no such file.
std::string contents(const Path &path)
{
   std::ostringstream text;
   text << std::ifstream(path, std::ios::binary).rdbuf();
   return text.str();
}

bool is_there(const Path &path)
{
   return fs::exists(fs::symlink_status(path));
}

/// Has `make` create the file or folder under another name, and then renames it.
void put(const Path &path, const std::function<void(const Path &)> &make)
{
   const Path draft = path.parent_path() / ".d3dpipe-draft";
   fs::remove_all(draft);
   make(draft);
   fs::rename(draft, path);
}

void write(const Path &path, std::string_view text)
{
   if (!(std::ofstream(path, std::ios::binary) << text << std::flush))
      reject("cannot write %s: %s", path.c_str(), std::strerror(errno));
}

/// A link stays a link, and where the file system can, a file stays the very same.
void duplicate(const Path &from, const Path &to)
{
   std::error_code error;
   if (fs::create_hard_link(from, to, error); error)
      fs::copy(from, to, fs::copy_options::copy_symlinks);
}

std::string marked_copy(const std::string &dll, const Path &dlls)
{
   const Path source = dlls / "x86_64-windows" / dll;
   std::string bytes = contents(source);
   if (bytes.size() < mark_at + our_mark.size())
      reject("%s is missing or damaged", source.c_str());
   return bytes.replace(mark_at, our_mark.size(), our_mark);
}

std::string shell_word(const std::string &text)
{
   std::string word = "'";
   for (const char character : text)
      word += character == '\'' ? std::string("'\\''") : std::string(1, character);
   return word + '\'';
}

} // namespace

Prefix::Prefix(Path root)
   : root_(std::move(root)), system_(root_ / "drive_c/windows/system32"), state_(root_ / "d3dpipe"),
     saved_(state_ / "saved")
{
   if (const std::string version = contents(state_ / "version");
       !version.empty() && version != layout_version)
      fail(D3DPIPE_ERROR_NOT_IMPLEMENTED,
           "%s was made by a later version of d3dpipe; uninstall with that one", state_.c_str());
}

std::set<std::string> Prefix::installed() const
{
   std::set<std::string> names;
   std::error_code none;
   for (const Path &folder : fs::directory_iterator(saved_, none)) {
      if (folder.extension() == ".dll")
         names.insert(folder.filename());
   }
   return names;
}

Prefix::Owner Prefix::owner_of(const std::string &dll) const
{
   if (!is_there(system_ / dll))
      return Owner::nobody;
   std::string mark(our_mark.size(), '\0');
   std::ifstream(system_ / dll, std::ios::binary).seekg(mark_at).read(mark.data(), mark.size());
   if (mark == our_mark)
      return Owner::d3dpipe;
   return mark == "Wine builtin DLL" || mark == "Wine placeholder" ? Owner::wine : Owner::other;
}

bool Prefix::is_current(const std::string &dll, const Path &dlls) const
{
   std::error_code missing;
   return contents(system_ / dll) == marked_copy(dll, dlls) &&
          fs::equivalent(system_ / "d3dpipe", dlls / "x86_64-unix", missing);
}

void Prefix::save(const std::string &dll, const std::optional<std::string> &override) const
{
   fs::create_directories(saved_);
   put(state_ / "version", [&](const Path &draft) { write(draft, layout_version); });
   put(saved_ / dll, [&](const Path &draft) {
      fs::create_directory(draft);
      if (const Owner owner = owner_of(dll); owner == Owner::wine || owner == Owner::other)
         duplicate(system_ / dll, draft / "file");
      if (override)
         write(draft / "override", *override);
   });
}

std::optional<std::string> Prefix::saved_override(const std::string &dll) const
{
   const Path path = saved_ / dll / "override";
   return is_there(path) ? std::optional(contents(path)) : std::nullopt;
}

bool Prefix::was_replaced(const std::string &dll) const
{
   const Owner owner = owner_of(dll);
   return owner != Owner::nobody && owner != Owner::d3dpipe &&
          contents(system_ / dll) != contents(saved_ / dll / "file");
}

void Prefix::place(const std::string &dll, const Path &dlls) const
{
   put(system_ / dll, [&](const Path &draft) { write(draft, marked_copy(dll, dlls)); });
}

void Prefix::restore(const std::string &dll) const
{
   const Path original = saved_ / dll / "file";
   if (const Owner owner = owner_of(dll); owner == Owner::d3dpipe || owner == Owner::nobody) {
      if (is_there(original))
         put(system_ / dll, [&](const Path &draft) { duplicate(original, draft); });
      else
         fs::remove(system_ / dll);
   }
   const Path forgotten = saved_ / ".d3dpipe-draft";
   fs::remove_all(forgotten);
   fs::rename(saved_ / dll, forgotten);
   fs::remove_all(forgotten);
}

void Prefix::add_shared_files(const Path &dlls, const wine::Installation &wine) const
{
   // Links, so that the two halves of the bridge are always of one version.
   put(system_ / wine::bridge_dll, [&](const Path &draft) {
      fs::create_symlink(dlls / "x86_64-windows" / wine::bridge_dll, draft);
   });
   put(system_ / "d3dpipe",
       [&](const Path &draft) { fs::create_directory_symlink(dlls / "x86_64-unix", draft); });

   put(launcher(), [&](const Path &draft) {
      write(draft, format("#!/bin/sh\n# Wine, in the mode in which 32-bit programs get d3dpipe.\n"
                          "prefix=%s\nexport WINE=%s WINEPREFIX=\"${WINEPREFIX:-$prefix}\"\n"
                          "exec %s run --as-wine -- \"$@\"\n",
                          shell_word(root_).c_str(), shell_word(wine.command).c_str(),
                          shell_word(own_path()).c_str()));
      fs::permissions(draft, fs::perms(0755));
   });
}

void Prefix::remove_shared_files() const
{
   for (const char *name : {wine::bridge_dll, "d3dpipe"}) {
      if (fs::is_symlink(system_ / name))
         fs::remove(system_ / name);
   }
   for (const Path &path :
        {system_ / ".d3dpipe-draft", system_ / "d3dpipe.reg", saved_ / ".d3dpipe-draft",
         state_ / ".d3dpipe-draft", launcher(), state_ / "version"})
      fs::remove_all(path);
   // Whatever else is in these is the user's.
   std::error_code not_empty;
   fs::remove(saved_, not_empty);
   fs::remove(state_, not_empty);
}

} // namespace d3dpipe::tools::prefix
