// SPDX-License-Identifier: MIT

#include "runtime/d3d9/direct3d.h"

#include <cstdio>

#include "runtime/d3d9/caps.h"
#include "runtime/d3d9/device.h"

namespace d3dpipe::runtime::d3d9 {
namespace {

using dp2::FormatInfo;
using dp2::ImageType;

/// Mesa's number among Khronos's vendors, since a Gallium driver need not be a PCI device.
constexpr DWORD vendor_mesa = 0x10005;
constexpr GUID adapter_guid{
   0x64336470, 0x6970, 0x4d65, {0x9b, 0x51, 0x2c, 0x7e, 0x0a, 0x43, 0xd9, 0x09}};

D3DFORMAT without_alpha(D3DFORMAT format)
{
   return format == D3DFMT_A8R8G8B8 ? D3DFMT_X8R8G8B8 : format;
}

bool is_back_buffer_format(D3DFORMAT format)
{
   return display_depth(without_alpha(format)) || format == D3DFMT_X1R5G5B5 ||
          format == D3DFMT_A1R5G5B5 || format == D3DFMT_A2R10G10B10;
}

ImageType image_type(D3DRESOURCETYPE resource)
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
      reject("resources of type %u have no formats to check", unsigned(resource));
   }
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

const Display &Direct3D::display(UINT adapter) const
{
   if (adapter >= displays_.size())
      reject("there is no adapter %u among %zu", adapter, displays_.size());
   return displays_[adapter];
}

std::vector<DisplayMode> Direct3D::modes(UINT adapter, D3DFORMAT format) const
{
   return display(adapter).modes(display_depth(format));
}

bool Direct3D::supports_surface(D3DFORMAT format, DWORD usage) const
{
   return dp2::supports(connection_, ImageType::surface, d3d::Format(format), usage);
}

template <class Available>
HRESULT Direct3D::answer(UINT adapter, D3DDEVTYPE type, Available &&available, const char *method)
{
   const Lock held = connection_.lock();
   return guarded(
      [&] {
         display(adapter);
         return available() && type == D3DDEVTYPE_HAL ? D3D_OK : D3DERR_NOTAVAILABLE;
      },
      method);
}

HRESULT Direct3D::RegisterSoftwareDevice(void *)
{
   return not_implemented();
}

HRESULT Direct3D::GetAdapterIdentifier(UINT adapter, DWORD, D3DADAPTER_IDENTIFIER9 *identifier)
{
   return guarded([&] {
      const std::wstring &name = display(adapter).name();
      D3DADAPTER_IDENTIFIER9 &result = required(identifier, "the identifier");
      result = {.Driver = "d3dpipe.dll", .VendorId = vendor_mesa, .DeviceIdentifier = adapter_guid};
      // Programs refuse drivers whose version looks older than those of their day.
      result.DriverVersion.QuadPart = 0x001e'0000'0000'0000;
      std::snprintf(result.Description, sizeof result.Description, "d3dpipe on %s",
                    connection_.caps().device);
      std::snprintf(result.DeviceName, sizeof result.DeviceName, "%ls", name.c_str());
   });
}

UINT Direct3D::GetAdapterModeCount(UINT adapter, D3DFORMAT format)
{
   UINT count = 0;
   guarded([&] { count = modes(adapter, format).size(); });
   return count;
}

HRESULT Direct3D::EnumAdapterModes(UINT adapter, D3DFORMAT format, UINT index, D3DDISPLAYMODE *mode)
{
   return guarded([&] {
      const std::vector<DisplayMode> all = modes(adapter, format);
      if (index >= all.size())
         return D3DERR_INVALIDCALL; // how programs find the end of the list
      const DisplayMode &found = all[index];
      required(mode, "the mode") = {found.width, found.height, found.refresh_rate, format};
      return D3D_OK;
   });
}

HRESULT Direct3D::GetAdapterDisplayMode(UINT adapter, D3DDISPLAYMODE *mode)
{
   return guarded([&] { required(mode, "the mode") = display_mode(display(adapter)); });
}

HMONITOR Direct3D::GetAdapterMonitor(UINT adapter)
{
   return adapter < displays_.size() ? displays_[adapter].monitor() : nullptr;
}

HRESULT Direct3D::CheckDeviceType(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                  D3DFORMAT buffer_format, BOOL windowed)
{
   if (windowed && buffer_format == D3DFMT_UNKNOWN)
      buffer_format = display_format;
   return answer(adapter, type, [&] {
      // In a window, presenting converts the format.
      const bool fits = windowed || (without_alpha(buffer_format) == display_format &&
                                     !modes(adapter, display_format).empty());
      return fits && display_depth(display_format) && is_back_buffer_format(buffer_format) &&
             supports_surface(buffer_format, D3DUSAGE_RENDERTARGET);
   });
}

HRESULT Direct3D::CheckDeviceFormat(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                    DWORD usage, D3DRESOURCETYPE resource, D3DFORMAT format)
{
   bool renderable = false;
   const HRESULT result = answer(adapter, type, [&] {
      if (display_format == D3DFMT_UNKNOWN)
         reject("the adapter's format is D3DFMT_UNKNOWN");
      const ImageType image = image_type(resource);
      const auto name = d3d::Format(format);
      renderable = usage & (D3DUSAGE_AUTOGENMIPMAP | D3DUSAGE_QUERY_POSTPIXELSHADER_BLENDING) &&
                   dp2::supports(connection_, image, name, D3DUSAGE_RENDERTARGET);
      return (display_depth(display_format) || display_format == D3DFMT_X1R5G5B5) &&
             dp2::supports(connection_, image, name, usage) &&
             allows_usage(*dp2::find_format(name), image, usage) &&
             (renderable || !(usage & D3DUSAGE_QUERY_POSTPIXELSHADER_BLENDING));
   });
   return result == D3D_OK && usage & D3DUSAGE_AUTOGENMIPMAP && !renderable ? D3DOK_NOAUTOGEN
                                                                            : result;
}

HRESULT Direct3D::CheckDeviceMultiSampleType(UINT adapter, D3DDEVTYPE type, D3DFORMAT format, BOOL,
                                             D3DMULTISAMPLE_TYPE multisample, DWORD *quality_levels)
{
   return answer(adapter, type, [&] {
      if (format == D3DFMT_UNKNOWN || multisample > D3DMULTISAMPLE_16_SAMPLES)
         reject("format %u with multisample type %u makes no sense", unsigned(format),
                unsigned(multisample));
      const size_t levels =
         dp2::sample_counts(connection_, d3d::Format(format), multisample).size();
      if (quality_levels)
         *quality_levels = std::max<size_t>(levels, 1);
      return levels != 0;
   });
}

HRESULT Direct3D::CheckDepthStencilMatch(UINT adapter, D3DDEVTYPE type, D3DFORMAT,
                                         D3DFORMAT target_format, D3DFORMAT depth_format)
{
   return answer(adapter, type, [&] {
      return supports_surface(target_format, D3DUSAGE_RENDERTARGET) &&
             supports_surface(depth_format, D3DUSAGE_DEPTHSTENCIL);
   });
}

HRESULT Direct3D::CheckDeviceFormatConversion(UINT adapter, D3DDEVTYPE type, D3DFORMAT source,
                                              D3DFORMAT dest)
{
   return answer(adapter, type, [&] {
      return supports_surface(source, 0) && supports_surface(dest, D3DUSAGE_RENDERTARGET);
   });
}

HRESULT Direct3D::GetDeviceCaps(UINT adapter, D3DDEVTYPE type, D3DCAPS9 *caps)
{
   return answer(adapter, type, [&] {
      required(caps, "the caps") = device_caps(connection_.caps(), adapter, type);
      return true;
   });
}

HRESULT Direct3D::CreateDevice(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                               D3DPRESENT_PARAMETERS *parameters, IDirect3DDevice9 **device)
{
   return guarded([&] {
      IDirect3DDevice9 *&result = cleared(device);
      // Tools ask for NULLREF to load and save resources, which any device can do.
      if (type != D3DDEVTYPE_HAL && type != D3DDEVTYPE_NULLREF)
         fail(D3DERR_NOTAVAILABLE, "there is no device of type %u, only HAL", unsigned(type));
      const D3DDEVICE_CREATION_PARAMETERS creation{adapter, type, focus_window, flags};
      result = hand_out(
         make<Device>(*this, display(adapter), creation, required(parameters, "the parameters")));
   });
}

} // namespace d3dpipe::runtime::d3d9
