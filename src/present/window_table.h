// SPDX-License-Identifier: MIT

#pragma once

#include <memory>
#include <vector>

#include "base/options.h"
#include "d3dpipe/present.h"
#include "resource/table.h"

namespace d3dpipe::present {

class Chain;

/// The windows that a device presents to: what the calls of <d3dpipe/present.h> mean.
class WindowTable {
public:
   WindowTable(gallium::Context &context, const resource::Table &resources, const Options &options);
   ~WindowTable();

   void present(const d3dpipe_present_info &info, const d3dpipe_rect *clip,
                const d3dpipe_gamma_ramp *gamma);
   void finish(uint32_t window, uint32_t flags);

private:
   Chain &chain_for(uint32_t window);
   void forget(uint32_t window);

   gallium::Context &context_;
   const resource::Table &resources_;
   bool enabled_;
   std::vector<std::unique_ptr<Chain>> chains_; ///< the one used last comes last
};

} // namespace d3dpipe::present
