// SPDX-License-Identifier: MIT

#include "runtime/dp2/adapters.h"

#include <d3d9.h>

#include "base/error.h"
#include "d3d/vendor_codes.h"
#include "runtime/common/gpus.h"
#include "runtime/dp2/caps.h"
#include "runtime/dp2/fields.h"

namespace d3dpipe::runtime::dp2 {
namespace {

/// Mesa's number among Khronos's vendors, since a Gallium driver need not be a PCI device.
constexpr DWORD vendor_mesa = 0x10005;
constexpr GUID adapter_guid{
   0x64336470, 0x6970, 0x4d65, {0x9b, 0x51, 0x2c, 0x7e, 0x0a, 0x43, 0xd9, 0x09}};

/// Whether or not a display has modes in it.
bool is_display_format(Format format)
{
   return display_depth(format) || format == Format::x1r5g5b5;
}

bool is_back_buffer_format(Format format)
{
   return is_display_format(without_alpha(format)) || format == Format::a2r10g10b10;
}

ImageType image_type(uint32_t resource)
{
   switch (resource) {
   case D3DRTYPE_SURFACE:
      return ImageType::surface;
   case D3DRTYPE_TEXTURE:
      return ImageType::texture;
   case D3DRTYPE_CUBETEXTURE:
      return ImageType::cube;
   case D3DRTYPE_VOLUME:
   case D3DRTYPE_VOLUMETEXTURE:
      return ImageType::volume;
   default:
      reject("resources of type %u have no formats to check", resource);
   }
}

bool supports_surface(const Connection &connection, Format format, uint32_t usage)
{
   return supports(connection, ImageType::surface, format, usage);
}

/// The D3DUSAGE_* flags that depend on the format alone.
bool allows_usage(const FormatInfo &format, ImageType type, DWORD usage)
{
   if (usage & D3DUSAGE_DMAP)
      return false;
   if (usage & D3DUSAGE_QUERY_LEGACYBUMPMAP && !format.has(FormatInfo::bump))
      return false;
   if (usage & D3DUSAGE_QUERY_SRGBREAD && !format.has(FormatInfo::srgb))
      return false;
   if (usage & D3DUSAGE_AUTOGENMIPMAP && (type == ImageType::surface || type == ImageType::volume))
      return false;
   const bool target = type != ImageType::surface || usage & D3DUSAGE_RENDERTARGET;
   return !(usage & D3DUSAGE_QUERY_SRGBWRITE) ||
          (target && format.has(FormatInfo::srgb) && !format.compressed());
}

} // namespace

Format without_alpha(Format format)
{
   if (format == Format::a1r5g5b5)
      return Format::x1r5g5b5;
   return format == Format::a8r8g8b8 ? Format::x8r8g8b8 : format;
}

uint32_t display_depth(Format format)
{
   return format == Format::x8r8g8b8 ? 32 : format == Format::r5g6b5 ? 16 : 0;
}

AdapterMode current_mode(const Display &display)
{
   const DisplayMode mode = display.current_mode();
   return {mode.width, mode.height, mode.refresh_rate,
           mode.bits_per_pixel == 16 ? Format::r5g6b5 : Format::x8r8g8b8};
}

Adapters::Adapters(Api api) : api_(api)
{
   while (std::unique_ptr<Connection> gpu = connect_to_gpu(version_of(api), gpus_.size()))
      gpus_.push_back(std::move(gpu));

   const std::vector<Display> displays = Display::all();
   for (const Display &display : displays)
      adapters_.push_back({display, 0});
   for (uint32_t gpu = 1; gpu < gpus_.size() && !displays.empty(); gpu++)
      adapters_.push_back({displays.front(), gpu});
}

const Adapters::Adapter &Adapters::at(uint32_t adapter) const
{
   if (adapter >= count())
      reject("there is no adapter %u among %u", adapter, count());
   return adapters_[adapter];
}

LUID Adapters::luid(uint32_t adapter) const
{
   return gpu(adapter) ? luid_of_gpu(gpu(adapter)) : display(adapter).luid();
}

HMONITOR Adapters::monitor(uint32_t adapter) const
{
   return adapter < count() ? display(adapter).monitor() : nullptr;
}

AdapterIdentity Adapters::identity(uint32_t adapter) const
{
   const std::wstring &name = display(adapter).name();
   return {.driver = "d3dpipe.dll",
           .description = std::string("d3dpipe on ") + gpus_[gpu(adapter)]->caps().device,
           .device_name = {name.begin(), name.end()},
           // Programs refuse drivers whose version looks older than those of their day.
           .driver_version = 0x001e'0000'0000'0000,
           .vendor = vendor_mesa,
           .guid = adapter_guid};
}

std::vector<AdapterMode> Adapters::modes(uint32_t adapter, Format format) const
{
   std::vector<AdapterMode> modes;
   for (const DisplayMode &mode : display(adapter).modes(display_depth(format)))
      modes.push_back({mode.width, mode.height, mode.refresh_rate, format});
   return modes;
}

template <class Available>
HRESULT Adapters::answer(uint32_t adapter, uint32_t type, Available &&available)
{
   Connection &connection = *gpus_[gpu(adapter)];
   const Lock held = connection.lock();
   return available(connection) && type == D3DDEVTYPE_HAL ? D3D_OK : D3DERR_NOTAVAILABLE;
}

HRESULT Adapters::check_type(uint32_t adapter, uint32_t type, Format display_format,
                             Format buffer_format, bool windowed)
{
   if (windowed && buffer_format == Format{})
      buffer_format = display_format;
   return answer(adapter, type, [&](const Connection &connection) {
      // In a window, presenting converts the format.
      const bool fits = windowed
                           ? supports_surface(connection, display_format, D3DUSAGE_RENDERTARGET)
                           : without_alpha(buffer_format) == display_format &&
                                !modes(adapter, display_format).empty();
      return fits && is_display_format(display_format) && is_back_buffer_format(buffer_format) &&
             supports_surface(connection, buffer_format, D3DUSAGE_RENDERTARGET);
   });
}

HRESULT Adapters::check_format(uint32_t adapter, uint32_t type, Format display_format,
                               uint32_t usage, uint32_t resource, Format format)
{
   bool renderable = false;
   const HRESULT result = answer(adapter, type, [&](const Connection &connection) {
      if (display_format == Format{})
         reject("the adapter's format is D3DFMT_UNKNOWN");
      const ImageType image = image_type(resource);
      if (d3d::vendor::is_feature_format(format))
         return image == ImageType::surface;
      renderable = usage & (D3DUSAGE_AUTOGENMIPMAP | D3DUSAGE_QUERY_POSTPIXELSHADER_BLENDING) &&
                   supports(connection, image, format, D3DUSAGE_RENDERTARGET);
      return is_display_format(display_format) && supports(connection, image, format, usage) &&
             allows_usage(*find_format(format), image, usage) &&
             (renderable || !(usage & D3DUSAGE_QUERY_POSTPIXELSHADER_BLENDING));
   });
   return result == D3D_OK && usage & D3DUSAGE_AUTOGENMIPMAP && !renderable ? D3DOK_NOAUTOGEN
                                                                            : result;
}

HRESULT Adapters::check_multisample(uint32_t adapter, uint32_t type, Format format,
                                    uint32_t multisample, DWORD *quality_levels)
{
   return answer(adapter, type, [&](const Connection &connection) {
      if (format == Format{} || multisample > D3DMULTISAMPLE_16_SAMPLES)
         reject("format %u with multisample type %u makes no sense", unsigned(format), multisample);
      const size_t levels = sample_counts(connection, format, multisample).size();
      if (quality_levels)
         *quality_levels = std::max<size_t>(levels, 1);
      return levels != 0;
   });
}

HRESULT Adapters::check_depth_match(uint32_t adapter, uint32_t type, Format target, Format depth)
{
   return answer(adapter, type, [&](const Connection &connection) {
      return supports_surface(connection, target, D3DUSAGE_RENDERTARGET) &&
             supports_surface(connection, depth, D3DUSAGE_DEPTHSTENCIL);
   });
}

HRESULT Adapters::check_conversion(uint32_t adapter, uint32_t type, Format source, Format dest)
{
   return answer(adapter, type, [&](const Connection &connection) {
      return supports_surface(connection, source, 0) &&
             supports_surface(connection, dest, D3DUSAGE_RENDERTARGET);
   });
}

HRESULT Adapters::get_caps(uint32_t adapter, uint32_t type, std::span<std::byte> caps)
{
   return answer(adapter, type, [&](const Connection &connection) {
      write_caps(connection.caps(), adapter, type, caps, field::VertexFloats::hardware_count);
      return true;
   });
}

} // namespace d3dpipe::runtime::dp2
