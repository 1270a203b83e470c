// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dp2/context.h"

namespace d3dpipe::runtime::dp2 {

class Query : public Child {
public:
   /// `type` is a D3DQUERYTYPE. Fails with D3DERR_NOTAVAILABLE if it is not offered.
   Query(Context &context, uint32_t type);
   ~Query() override;

   /// The bytes of a result; 0 for a type that is not offered.
   static uint32_t result_size(uint32_t type);

   uint32_t type() const { return type_; }
   void issue(uint32_t flags);
   /// False while the result is not there yet.
   bool get_result(std::span<std::byte> data);

private:
   enum class Phase { fresh, begun, ended };

   uint32_t type_;
   Handle handle_;
   Phase phase_ = Phase::fresh;
};

} // namespace d3dpipe::runtime::dp2
