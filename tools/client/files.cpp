// SPDX-License-Identifier: MIT

#include "client/files.h"

#include <cerrno>
#include <cstdio>
#include <memory>

#include <png.h>

#include "base/error.h"

namespace d3dpipe::tools {
namespace {

struct CloseFile {
   void operator()(FILE *file) const { std::fclose(file); }
};
using File = std::unique_ptr<FILE, CloseFile>;

[[noreturn]] void fail_on(const std::string &path, const char *action)
{
   reject("cannot %s %s: %s", action, path.c_str(), std::strerror(errno));
}

} // namespace

Blob read_file(const std::string &path)
{
   constexpr size_t limit = size_t{1} << 30;
   const File file(std::fopen(path.c_str(), "rb"));
   if (!file)
      fail_on(path, "read");

   Blob contents;
   std::byte chunk[1 << 16];
   while (const size_t size = std::fread(chunk, 1, sizeof chunk, file.get())) {
      if (size > limit - contents.size())
         reject("cannot read %s: it is larger than 1 GiB", path.c_str());
      append(contents, {chunk, size});
   }
   if (std::ferror(file.get()))
      fail_on(path, "read");
   return contents;
}

void write_png(const std::string &path, Size size, Bytes pixels)
{
   Blob opaque;
   for (size_t offset = 0; offset < pixels.size(); offset += 4)
      append(opaque, pixels.subspan(offset, 3));

   // Not png_image_write_to_file, which on failure deletes whatever has that path.
   const File file(std::fopen(path.c_str(), "wb"));
   png_image image{.version = PNG_IMAGE_VERSION,
                   .width = size.width,
                   .height = size.height,
                   .format = PNG_FORMAT_BGR};
   if (!file || !png_image_write_to_stdio(&image, file.get(), 0, opaque.data(), 0, nullptr) ||
       std::fflush(file.get()))
      fail_on(path, "write");
}

} // namespace d3dpipe::tools
