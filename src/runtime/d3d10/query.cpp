// SPDX-License-Identifier: MIT

#include "runtime/d3d10/query.h"

#include <algorithm>

#include "runtime/d3d10/device.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

/// By D3D10_QUERY.
constexpr uint32_t result_sizes[] = {
   sizeof(BOOL),
   sizeof(UINT64),
   sizeof(UINT64),
   sizeof(D3D10_QUERY_DATA_TIMESTAMP_DISJOINT),
   sizeof(D3D10_QUERY_DATA_PIPELINE_STATISTICS),
   sizeof(BOOL),
   sizeof(D3D10_QUERY_DATA_SO_STATISTICS),
   sizeof(BOOL),
};

} // namespace

Query::Query(Device &device, const D3D10_QUERY_DESC &desc) : WithPrivateData(device), desc_(desc)
{
   if (uint32_t(desc.Query) >= std::size(result_sizes))
      reject("Query is %u, which is no D3D10_QUERY", desc.Query);
   const UINT allowed =
      desc.Query == D3D10_QUERY_OCCLUSION_PREDICATE ? D3D10_QUERY_MISC_PREDICATEHINT : 0;
   if (desc.MiscFlags & ~allowed)
      reject("query type %u cannot have the MiscFlags %#x", desc.Query, desc.MiscFlags);

   handle_ = channel().create(D3DPIPE_OP_CREATEQUERY,
                              d3dpipe_query{0, D3DPIPE_QUERY_D3D10(uint32_t(desc.Query))}, {},
                              D3DPIPE_OP_DELETEQUERY);
}

Query::~Query()
{
   guarded([&] { device().pipeline().unbind(*this); }, "Release");
   channel().forget_query_result(handle());
}

bool Query::is_predicate(D3D10_QUERY type)
{
   return type == D3D10_QUERY_OCCLUSION_PREDICATE || type == D3D10_QUERY_SO_OVERFLOW_PREDICATE;
}

bool Query::has_begin() const
{
   return desc_.Query != D3D10_QUERY_EVENT && desc_.Query != D3D10_QUERY_TIMESTAMP;
}

HRESULT Query::QueryInterface(REFIID iid, void **object)
{
   if (object && iid == __uuidof(ID3D10Predicate) && !is_predicate(desc_.Query)) {
      *object = nullptr;
      return E_NOINTERFACE;
   }
   return WithPrivateData::QueryInterface(iid, object);
}

void Query::issue(uint32_t flags, Phase next)
{
   channel().forget_query_result(handle());
   channel().add(D3DPIPE_OP_ISSUEQUERY, d3dpipe_issue_query{handle(), flags});
   phase_ = next;
}

void Query::Begin()
{
   const Lock held = channel().lock();
   api_call([&] {
      if (!has_begin())
         reject("query type %u has no beginning", desc_.Query);
      issue(D3DPIPE_ISSUE_BEGIN, Phase::begun);
   });
}

void Query::End()
{
   const Lock held = channel().lock();
   api_call([&] {
      if (has_begin() && phase_ != Phase::begun)
         issue(D3DPIPE_ISSUE_BEGIN, Phase::begun);
      issue(D3DPIPE_ISSUE_END, Phase::ended);
   });
}

// DONOTFLUSH is ignored: nothing else would submit the batch for a program that spins on it.
HRESULT Query::GetData(void *data, UINT size, UINT)
{
   const Lock held = channel().lock();
   return api_call([&] {
      if (size && (!data || size != GetDataSize()))
         reject("the result needs a pointer and %u bytes, not %u", GetDataSize(), size);
      dxgi::expect(phase_ == Phase::ended, "the query has not been ended");
      dxgi::expect(!(desc_.MiscFlags & D3D10_QUERY_MISC_PREDICATEHINT), "a hint has no result");

      const std::vector<std::byte> *result = channel().query_result(handle());
      if (!result)
         return S_FALSE;
      std::copy_n(result->begin(), std::min<size_t>(size, result->size()),
                  static_cast<std::byte *>(data));
      return S_OK;
   });
}

UINT Query::GetDataSize()
{
   return result_sizes[desc_.Query];
}

} // namespace d3dpipe::runtime::d3d10
