// SPDX-License-Identifier: MIT

// What SetPrivateData attaches to an object. Each API has its own rules for reading it back.

#pragma once

#include <memory>
#include <vector>

#include <unknwn.h>

#include "base/bytes.h"

namespace d3dpipe::runtime {

class PrivateData {
public:
   void set(REFGUID tag, Bytes data);
   /// Holds a reference to `object`, whose pointer is the entry's data.
   void set_interface(REFGUID tag, IUnknown *object);
   /// False if there was no such entry.
   bool erase(REFGUID tag);

   enum class Found { yes, no, too_large };

   /// Sets `size` to the entry's, and copies the entry if `data` is not null and had room. A copied
   /// interface gains a reference. With no entry, `size` is left alone.
   Found get(REFGUID tag, void *data, UINT &size) const;

private:
   struct Releaser {
      void operator()(IUnknown *object) const { object->Release(); }
   };

   struct Entry {
      GUID tag;
      std::vector<std::byte> data;
      std::unique_ptr<IUnknown, Releaser> object;
   };

   std::vector<Entry> entries_;
};

} // namespace d3dpipe::runtime
