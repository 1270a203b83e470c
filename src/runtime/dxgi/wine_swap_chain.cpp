// SPDX-License-Identifier: MIT

// The swap chain gets a copy of its table of methods with one replaced. A wrapper would have to
// follow every version of the interface, and would not be the object that Wine's device knows.

#include "runtime/dxgi/wine_swap_chain.h"

#include <array>
#include <map>

#include "base/bytes.h"
#include "runtime/dxgi/output.h"

namespace d3dpipe::runtime::dxgi {
namespace {

using SetFullscreenState = HRESULT WINAPI(IDXGISwapChain *, BOOL, IDXGIOutput *);

constexpr size_t method_count = 41; // of IDXGISwapChain4, the last version
constexpr size_t set_fullscreen_state_index = 10;

struct MethodTable {
   std::array<void *, method_count> methods;
   SetFullscreenState *original;
};

HRESULT WINAPI set_fullscreen_state(IDXGISwapChain *swap_chain, BOOL fullscreen,
                                    IDXGIOutput *output)
{
   const auto *table = static_cast<const MethodTable *>(load<const void *>(swap_chain));
   return api_call([&] { return table->original(swap_chain, fullscreen, for_wine(output).Get()); },
                   "SetFullscreenState");
}

} // namespace

void accept_our_outputs(IDXGISwapChain &swap_chain)
{
   static OptionalMutex mutex(true);
   static std::map<const void *, MethodTable> copies;

   const Lock held(mutex);
   const void *wines = load<const void *>(&swap_chain);
   const auto [entry, is_new] = copies.try_emplace(wines);
   MethodTable &table = entry->second;
   if (is_new) {
      table.methods = load<decltype(table.methods)>(wines);
      table.original = reinterpret_cast<SetFullscreenState *>(
         std::exchange(table.methods[set_fullscreen_state_index],
                       reinterpret_cast<void *>(set_fullscreen_state)));
   }
   const void *ours = &table;
   std::memcpy(static_cast<void *>(&swap_chain), &ours, sizeof ours);
}

} // namespace d3dpipe::runtime::dxgi
