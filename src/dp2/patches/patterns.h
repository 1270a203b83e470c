// SPDX-License-Identifier: MIT

#pragma once

#include <list>

#include "backend/backend.h"
#include "patch/tessellator.h"

namespace d3dpipe::dp2 {

/// All that patches of one set of counts have in common.
class Pattern {
public:
   Pattern(Backend &backend, const patch::Counts &counts);

   patch::Tessellator &tessellator() { return tessellator_; }

   /// How many patches one draw can have.
   uint32_t batch_size() const;

   /// Draws this many patches whose vertices follow each other, up to batch_size().
   draw::Draw draw_of(uint32_t patches);
   /// Of the last draw_of().
   const resource::Resource *index_buffer() const { return &*indices_; }

   size_t memory() const;

private:
   void build_indices(uint32_t patches);

   gallium::Context &context_;
   patch::Tessellator tessellator_;
   std::optional<resource::Resource> indices_;
   uint32_t indexed_patches_ = 0;
};

/// Keeps the patterns that were used last, within a bound.
class Patterns {
public:
   explicit Patterns(Backend &backend) : backend_(backend) {}

   /// Valid until the next call.
   Pattern &find(const patch::Counts &counts);

private:
   struct Entry {
      Entry(Backend &backend, const patch::Counts &of) : counts(of), pattern(backend, of) {}

      patch::Counts counts;
      Pattern pattern;
      size_t counted_memory = 0;
   };

   void trim();

   Backend &backend_;
   /// From the most recently used to the least.
   std::list<Entry> entries_;
   std::map<patch::Counts, std::list<Entry>::iterator> by_counts_;
   size_t memory_ = 0;
};

} // namespace d3dpipe::dp2
