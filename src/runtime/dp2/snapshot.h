// SPDX-License-Identifier: MIT

#pragma once

#include <algorithm>
#include <vector>

#include "runtime/dp2/fields.h"

namespace d3dpipe::runtime::dp2 {

/// Some of the state's values, each with its index: what a state block holds.
class Snapshot {
public:
   template <class Field>
   struct Entry {
      uint32_t index;
      typename Field::Value value;
   };

   template <class Field>
   std::vector<Entry<Field>> &entries()
   {
      return table_.of<Field>().entries;
   }

   template <class Field>
   void record(uint32_t index, const typename Field::Value &value)
   {
      const auto entry = std::ranges::find(entries<Field>(), index, &Entry<Field>::index);
      if (entry != entries<Field>().end())
         entry->value = value;
      else
         entries<Field>().push_back({index, value});
   }

private:
   template <class Field>
   struct Entries {
      std::vector<Entry<Field>> entries;
   };

   field::All::Table<Entries> table_;
};

} // namespace d3dpipe::runtime::dp2
