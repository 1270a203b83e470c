// SPDX-License-Identifier: MIT

#include "draw/stream_output.h"

#include <algorithm>

#include "cso_cache/cso_context.h"
#include "d3d/d3d10_enums.h"

namespace d3dpipe::draw {
namespace {

/// A buffer that is appended to for ever adds up its tallies after this many draws.
constexpr size_t max_tallies = 256;

constexpr unsigned append = ~0u;

} // namespace

OutputCursor::OutputCursor(gallium::Context &context, pipe_resource *buffer)
   : context_(context), buffer_(buffer)
{
   seek(0);
}

// Hardware drivers start only at the beginning of a target, and softpipe never goes back in one.
void OutputCursor::seek(uint32_t offset)
{
   offset = std::min(offset, buffer_->width0 & ~3u);
   if (!target_ || written_ || target_->buffer_offset != offset) {
      target_ = gallium::OutputTargetRef::adopt(context_->create_stream_output_target(
         context_.get(), buffer_, offset, buffer_->width0 - offset));
   }
   written_ = false;
   tallied_size_ = 0;
   tallies_.clear();
}

void OutputCursor::add_up_tallies()
{
   for (const Tally &tally : tallies_) {
      if (const query::Result *result = tally.statistics->result(true))
         tallied_size_ += result->words[0] * tally.primitive_size;
   }
   tallies_.clear();
}

uint32_t OutputCursor::position()
{
   if (written_ && !tallied_)
      return target_->buffer_offset + context_->stream_output_target_offset(target_.get());
   add_up_tallies();
   return target_->buffer_offset + tallied_size_;
}

pipe_stream_output_target *OutputCursor::counter_for(uint32_t offset, uint32_t stride) const
{
   const bool agrees = written_ && stride && stride == stride_ && offset == target_->buffer_offset;
   return agrees ? target_.get() : nullptr;
}

Capture::Capture(gallium::Context &context, Batcher &batcher, const Options &options,
                 std::span<const OutputStream, PIPE_MAX_SO_BUFFERS> streams, Topology list)
   : context_(context)
{
   batcher.flush();
   if (!options.native_draw_auto || !context->stream_output_target_offset) {
      statistics_ = std::make_shared<query::Query>(*context.get(),
                                                   uint32_t(d3d::QueryType::d3d10_so_statistics));
   }

   std::array<pipe_stream_output_target *, PIPE_MAX_SO_BUFFERS> targets{};
   std::array<unsigned, PIPE_MAX_SO_BUFFERS> offsets{};
   unsigned count = 0;
   for (unsigned slot = 0; slot < streams.size(); slot++) {
      const auto [cursor, stride] = streams[slot];
      if (!cursor)
         continue;
      if (cursor->tallies_.size() >= max_tallies)
         cursor->add_up_tallies();
      if (statistics_)
         cursor->tallies_.push_back({statistics_, stride * shape_of(list).size});
      targets[slot] = cursor->target_.get();
      offsets[slot] = cursor->written_ ? append : 0;
      count = slot + 1;
      cursor->stride_ = !cursor->written_ || cursor->stride_ == stride ? stride : 0;
      cursor->tallied_ = bool(statistics_);
      cursor->written_ = true;
   }

   if (statistics_)
      statistics_->begin();
   cso_set_stream_outputs(context.cso(), count, targets.data(), offsets.data(), gallium_mode(list));
}

Capture::~Capture()
{
   if (statistics_)
      statistics_->end(1);
   cso_set_stream_outputs(context_.cso(), 0, nullptr, nullptr, MESA_PRIM_UNKNOWN);
}

} // namespace d3dpipe::draw
