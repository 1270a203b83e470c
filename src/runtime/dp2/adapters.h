// SPDX-License-Identifier: MIT

// What a program can ask before it has a device. Each display is an adapter on the preferred GPU.
// Each further GPU is one more, on the primary display.

#pragma once

#include "runtime/common/display.h"
#include "runtime/dp2/context.h"
#include "runtime/dp2/formats.h"

namespace d3dpipe::runtime::dp2 {

/// D3DDISPLAYMODE
struct AdapterMode {
   uint32_t width, height, refresh_rate;
   Format format;
};

struct AdapterIdentity {
   const char *driver;
   std::string description, device_name;
   int64_t driver_version;
   uint32_t vendor;
   GUID guid;
};

/// The bits a pixel of a format that a display can have; 0 for any other.
uint32_t display_depth(Format format);
/// The display format that a back buffer's matches.
Format without_alpha(Format format);
AdapterMode current_mode(const Display &display);

/// Every method rejects an adapter that does not exist. `type` is a D3DDEVTYPE, and the checks
/// return D3D_OK, D3DOK_NOAUTOGEN or D3DERR_NOTAVAILABLE.
class Adapters {
public:
   explicit Adapters(Api api);

   Api api() const { return api_; }
   uint32_t count() const { return adapters_.size(); }
   const Display &display(uint32_t adapter) const { return at(adapter).display; }
   uint32_t gpu(uint32_t adapter) const { return at(adapter).gpu; }
   LUID luid(uint32_t adapter) const;
   /// Null, and no failure, if there is no such adapter.
   HMONITOR monitor(uint32_t adapter) const;
   AdapterIdentity identity(uint32_t adapter) const;
   /// Empty for a format that no display has.
   std::vector<AdapterMode> modes(uint32_t adapter, Format format) const;

   HRESULT check_type(uint32_t adapter, uint32_t type, Format display_format, Format buffer_format,
                      bool windowed);
   /// `resource` is a D3DRESOURCETYPE.
   HRESULT check_format(uint32_t adapter, uint32_t type, Format display_format, uint32_t usage,
                        uint32_t resource, Format format);
   HRESULT check_multisample(uint32_t adapter, uint32_t type, Format format, uint32_t multisample,
                             DWORD *quality_levels);
   HRESULT check_depth_match(uint32_t adapter, uint32_t type, Format target, Format depth);
   HRESULT check_conversion(uint32_t adapter, uint32_t type, Format source, Format dest);
   /// As `write_caps`.
   HRESULT get_caps(uint32_t adapter, uint32_t type, std::span<std::byte> caps);

private:
   struct Adapter {
      Display display;
      uint32_t gpu;
   };

   const Adapter &at(uint32_t adapter) const;

   /// `available(connection)` decides, if the adapter and the type of device exist.
   template <class Available>
   HRESULT answer(uint32_t adapter, uint32_t type, Available &&available);

   Api api_;
   /// They only answer questions; each device has a connection of its own.
   std::vector<std::unique_ptr<Connection>> gpus_;
   std::vector<Adapter> adapters_;
};

} // namespace d3dpipe::runtime::dp2
