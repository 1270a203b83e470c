// SPDX-License-Identifier: MIT

#include "runtime/common/private_data.h"

#include <algorithm>
#include <utility>

namespace d3dpipe::runtime {

void PrivateData::set(REFGUID tag, Bytes data)
{
   Entry entry{tag, {data.begin(), data.end()}, nullptr};
   erase(tag);
   entries_.push_back(std::move(entry));
}

void PrivateData::set_interface(REFGUID tag, IUnknown *object)
{
   // First, since the entry that this replaces may hold the last reference to the same object.
   if (object)
      object->AddRef();
   std::unique_ptr<IUnknown, Releaser> reference(object);
   set(tag, bytes_of(object));
   entries_.back().object = std::move(reference);
}

bool PrivateData::erase(REFGUID tag)
{
   return std::erase_if(entries_, [&](const Entry &entry) { return entry.tag == tag; });
}

PrivateData::Found PrivateData::get(REFGUID tag, void *data, UINT &size) const
{
   const auto entry = std::find_if(entries_.begin(), entries_.end(),
                                   [&](const Entry &other) { return other.tag == tag; });
   if (entry == entries_.end())
      return Found::no;

   const UINT room = std::exchange(size, entry->data.size());
   if (!data)
      return Found::yes;
   if (room < size)
      return Found::too_large;

   std::ranges::copy(entry->data, static_cast<std::byte *>(data));
   if (entry->object)
      entry->object->AddRef();
   return Found::yes;
}

} // namespace d3dpipe::runtime
