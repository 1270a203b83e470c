// SPDX-License-Identifier: MIT

#include "present/window_table.h"

#include <algorithm>

#include "base/log.h"
#include "present/chain.h"

namespace d3dpipe::present {
namespace {

/// Each is a client of the X server, which takes 256 in all. Further windows take turns.
constexpr size_t most_chains = 16;

void check(const d3dpipe_present_info &info, const d3dpipe_rect *clip)
{
   if (info.flags)
      reject("unknown present flags 0x%x", info.flags);
   if (info.interval > D3DPIPE_MAX_PRESENT_INTERVAL)
      reject("the interval is %u, but at most %u", info.interval, D3DPIPE_MAX_PRESENT_INTERVAL);
   if (info.clip_count > D3DPIPE_MAX_CLIP_RECTS)
      reject("clip_count is %u, but at most %u", info.clip_count, D3DPIPE_MAX_CLIP_RECTS);
   if (info.clip_count && !clip)
      reject("clip_count is %u, but clip is NULL", info.clip_count);
}

} // namespace

WindowTable::WindowTable(gallium::Context &context, const resource::Table &resources,
                         const Options &options)
   : context_(context), resources_(resources), enabled_(options.x11_present)
{
}

WindowTable::~WindowTable() = default;

void WindowTable::present(const d3dpipe_present_info &info, const d3dpipe_rect *clip,
                          const d3dpipe_gamma_ramp *gamma)
{
   check(info, clip);
   const Frame frame(context_, resources_.texture(info.resource), info, gamma);
   if (!enabled_)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "x11-present is disabled");
   try {
      chain_for(info.window).present(frame, info, {clip, info.clip_count});
   } catch (const std::exception &) {
      forget(info.window);
      throw;
   }
}

void WindowTable::finish(uint32_t window, uint32_t flags)
{
   if (flags & ~D3DPIPE_FINISH_RELEASE)
      reject("unknown finish flags 0x%x", flags);
   const auto found = std::ranges::find(chains_, window, &Chain::window);
   if (found == chains_.end())
      return;
   try {
      (*found)->finish();
   } catch (const Error &error) {
      log(LogLevel::info, "%s", error.what());
      flags |= D3DPIPE_FINISH_RELEASE;
   }
   if (flags & D3DPIPE_FINISH_RELEASE)
      chains_.erase(found);
}

Chain &WindowTable::chain_for(uint32_t window)
{
   const auto found = std::ranges::find(chains_, window, &Chain::window);
   if (found != chains_.end()) {
      std::rotate(found, found + 1, chains_.end());
      return *chains_.back();
   }
   if (chains_.size() == most_chains)
      finish(chains_.front()->window(), D3DPIPE_FINISH_RELEASE);
   return *chains_.emplace_back(std::make_unique<Chain>(context_.screen(), window));
}

void WindowTable::forget(uint32_t window)
{
   std::erase_if(chains_, [&](const auto &chain) { return chain->window() == window; });
}

} // namespace d3dpipe::present
