// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/d3d10/child.h"

namespace d3dpipe::runtime::d3d10 {

/// A query of any type. ID3D10Predicate adds no method, and only the predicates answer to it.
class Query final : public ChildObject<Child, ID3D10Predicate, ID3D10Query, ID3D10Asynchronous> {
public:
   Query(Device &device, const D3D10_QUERY_DESC &desc);
   ~Query() override;

   static bool is_predicate(D3D10_QUERY type);

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override;
   void WINAPI Begin() override;
   void WINAPI End() override;
   HRESULT WINAPI GetData(void *data, UINT size, UINT flags) override;
   UINT WINAPI GetDataSize() override;
   void WINAPI GetDesc(D3D10_QUERY_DESC *desc) override { *desc = desc_; }

private:
   enum class Phase { unused, begun, ended };

   bool has_begin() const;
   void issue(uint32_t flags, Phase next);

   D3D10_QUERY_DESC desc_;
   Phase phase_ = Phase::unused;
};

} // namespace d3dpipe::runtime::d3d10
