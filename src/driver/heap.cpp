// SPDX-License-Identifier: MIT

#include "driver/heap.h"

#include <cstdlib>
#include <cstring>
#include <malloc.h>

namespace d3dpipe {

void keep_freed_memory()
{
#ifdef __GLIBC__
   const char *tunables = std::getenv("GLIBC_TUNABLES");
   if (std::getenv("MALLOC_TRIM_THRESHOLD_") || (tunables && std::strstr(tunables, "glibc.malloc")))
      return;

   // Room for three of llvmpipe's largest scenes, of 36 MiB each.
   mallopt(M_TRIM_THRESHOLD, 128 << 20);
   // Setting the above ends glibc's own tuning of this, which would leave it at 128 KiB.
   mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
}

} // namespace d3dpipe
