// SPDX-License-Identifier: MIT

#include "bridge/gdi/relay.h"

#include <algorithm>
#include <utility>
#include <vector>

#include <windows.h>

#include "bridge/gdi/calls.h"
#include "bridge/gdi/structures.h"

namespace d3dpipe::bridge {
namespace {

template <size_t Size>
struct Name {
   constexpr Name(const char (&literal)[Size]) { std::copy_n(literal, Size, text); }
   char text[Size];
};

template <class T>
T *export_of(const wchar_t *module, const char *name)
{
   return reinterpret_cast<T *>(
      reinterpret_cast<void *>(GetProcAddress(GetModuleHandleW(module), name)));
}

template <Name name>
uint64_t unix_function = 0;

uint32_t word_of(uint32_t value)
{
   return value;
}

uint32_t word_of(const void *address)
{
   return uint32_t(reinterpret_cast<uintptr_t>(address));
}

template <Name name>
uint32_t call_unix(auto... arguments)
{
   const GdiArguments words{word_of(arguments)...};
   uint32_t result = 0;
   call_gdi(unix_function<name>, &words, &result);
   return result;
}

/// Puts a jump at the start of Wine's function, whose address programs and DLLs already have.
template <Name name>
void replace(auto *replacement)
{
   auto *const entry = export_of<uint8_t>(L"win32u.dll", name.text);
   find_gdi(name.text, &unix_function<name>);

   constexpr uint8_t jump = 0xe9, jump_size = 5;
   DWORD protection = 0;
   if (!entry || !unix_function<name> ||
       !VirtualProtect(entry, jump_size, PAGE_EXECUTE_READWRITE, &protection))
      return;
   const uint32_t distance =
      word_of(reinterpret_cast<void *>(replacement)) - word_of(entry + jump_size);
   entry[0] = jump;
   std::memcpy(entry + 1, &distance, sizeof distance);
   VirtualProtect(entry, jump_size, protection, &protection);
}

template <size_t>
using Word = uint32_t;

template <Name name, size_t... i>
uint32_t WINAPI pass_on(Word<i>... arguments)
{
   return call_unix<name>(arguments...);
}

/// For functions of `count` arguments, whose structures are the same in both widths.
template <size_t count, Name... names>
void relay()
{
   []<size_t... i>(std::index_sequence<i...>)
   {
      const auto relay_one = []<Name name>() { replace<name>(&pass_on<name, i...>); };
      (relay_one.template operator()<names>(), ...);
   }
   (std::make_index_sequence<count>{});
}

uint32_t WINAPI end_paint(uint32_t window, uint32_t *paint)
{
   return call_unix<"NtUserEndPaint">(window, Widened(paint, "pwwwwww").get());
}

uint32_t WINAPI open_context(uint32_t *device, const void *mode, uint32_t *output, uint32_t type,
                             uint32_t is_display, uint32_t, uint32_t, uint32_t)
{
   // A printer's driver is 32-bit code, which the Unix side cannot call.
   return is_display ? call_unix<"NtGdiOpenDCW">(Widened(device, "wp").get(), mode,
                                                 Widened(output, "wp").get(), type, is_display)
                     : 0;
}

uint32_t WINAPI create_memory_context(uint32_t *request)
{
   Widened wide(request, "pwwwwpppp");
   const uint32_t status = call_unix<"NtGdiDdDDICreateDCFromMemory">(wide.get());
   wide.copy_back();
   return status;
}

uint32_t WINAPI destroy_memory_context(uint32_t *objects)
{
   return call_unix<"NtGdiDdDDIDestroyDCFromMemory">(Widened(objects, "pp").get());
}

uint32_t WINAPI get_outline_metrics(uint32_t context, uint32_t room, std::byte *out,
                                    uint32_t options)
try {
   constexpr Name name("NtGdiGetOutlineTextMetricsInternalW");
   const uint32_t size = call_unix<name>(context, 0u, nullptr, options);
   if (!size || !out)
      return size ? size - outline_growth : 0;

   std::vector<std::byte> wide(size);
   if (call_unix<name>(context, size, wide.data(), options) != size)
      return 0;
   const std::span<std::byte> narrow = narrow_outline_metrics(wide);
   const uint32_t given = std::min<uint32_t>(room, narrow.size());
   std::copy_n(narrow.begin(), given, out);
   return given;
} catch (const std::bad_alloc &) {
   return 0;
}

bool needs_relay()
{
   auto *const get_version = export_of<const char *()>(L"ntdll.dll", "wine_get_version");
   const std::string_view version = get_version ? get_version() : "";
   return sizeof(void *) == 4 && (version == "8.0" || version.starts_with("8.0.")) &&
          !DeleteDC(CreateCompatibleDC(nullptr));
}

} // namespace

// Printing is left out, and so is what only Wine's own Direct3D asks of the adapters.
void relay_gdi()
{
   HMODULE self = nullptr;
   if (!needs_relay() || !GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_PIN, L"d3dpipe.dll", &self))
      return;

   replace<"NtUserEndPaint">(&end_paint);
   replace<"NtGdiOpenDCW">(&open_context);
   replace<"NtGdiDdDDICreateDCFromMemory">(&create_memory_context);
   replace<"NtGdiDdDDIDestroyDCFromMemory">(&destroy_memory_context);
   replace<"NtGdiGetOutlineTextMetricsInternalW">(&get_outline_metrics);

   relay<1, "NtGdiAbortPath", "NtGdiBeginPath", "NtGdiCloseFigure", "NtGdiComputeXformCoefficients",
         "NtGdiCreateCompatibleDC", "NtGdiCreateMetafileDC",
         "NtGdiDdDDICheckVidPnExclusiveOwnership", "NtGdiDdDDICloseAdapter",
         "NtGdiDdDDIDestroyDevice", "NtGdiDdDDIOpenAdapterFromLuid", "NtGdiDeleteObjectApp",
         "NtGdiEndPath", "NtGdiFillPath", "NtGdiFontIsLinked", "NtGdiStrokeAndFillPath",
         "NtGdiStrokePath", "NtGdiUnrealizeObject", "NtGdiUpdateColors", "NtGdiWidenPath">();
   relay<2, "NtGdiGetAppClipBox", "NtGdiGetCharWidthInfo", "NtGdiGetDeviceCaps",
         "NtGdiGetDeviceGammaRamp", "NtGdiGetFontUnicodeRanges", "NtGdiGetNearestColor",
         "NtGdiGetRasterizerCaps", "NtGdiGetRealizationInfo", "NtGdiInvertRgn", "NtGdiRectVisible",
         "NtGdiResizePalette", "NtGdiRestoreDC", "NtGdiSelectBitmap", "NtGdiSelectBrush",
         "NtGdiSelectClipPath", "NtGdiSelectFont", "NtGdiSelectPen", "NtGdiSetDeviceGammaRamp",
         "NtGdiSetSystemPaletteUse", "NtUserExcludeUpdateRgn", "NtUserReleaseDC">();
   relay<3, "NtGdiCreateCompatibleBitmap", "NtGdiExtSelectClipRgn", "NtGdiFillRgn",
         "NtGdiGetBoundsRect", "NtGdiGetKerningPairs", "NtGdiGetPixel", "NtGdiGetRandomRgn",
         "NtGdiGetTextCharsetInfo", "NtGdiGetTextMetricsW", "NtGdiLineTo",
         "NtGdiModifyWorldTransform", "NtGdiOffsetClipRgn", "NtGdiPtVisible", "NtGdiSetBoundsRect",
         "NtGdiSetLayout", "NtUserSelectPalette">();
   relay<4, "NtGdiGetAndSetDCDword", "NtGdiGetTextFaceW", "NtGdiMoveTo", "NtGdiPolyDraw",
         "NtGdiSetPixel">();
   relay<5, "NtGdiEllipse", "NtGdiExcludeClipRect", "NtGdiExtFloodFill", "NtGdiFrameRgn",
         "NtGdiGetFontData", "NtGdiGetGlyphIndicesW", "NtGdiIntersectClipRect", "NtGdiPolyPolyDraw",
         "NtGdiRectangle", "NtUserDrawMenuBarTemp">();
   relay<6, "NtGdiAngleArc", "NtGdiDoPalette", "NtGdiGetCharABCWidthsW", "NtGdiGetCharWidthW",
         "NtGdiGradientFill", "NtGdiPatBlt", "NtGdiScaleViewportExtEx", "NtGdiScaleWindowExtEx">();
   relay<7, "NtGdiRoundRect", "NtUserDrawCaptionTemp", "NtUserScrollDC", "SetDIBits">();
   relay<8, "NtGdiEnumFonts", "NtGdiExtEscape", "NtGdiGetGlyphOutline", "NtGdiGetTextExtentExW">();
   relay<9, "NtGdiExtTextOutW", "NtGdiGetDIBitsInternal">();
   relay<10, "NtGdiArcInternal", "NtUserUpdateLayeredWindow">();
   relay<11, "NtGdiBitBlt", "NtGdiCreateDIBitmapInternal", "NtGdiPlgBlt", "NtGdiTransparentBlt">();
   relay<12, "NtGdiAlphaBlend", "NtGdiStretchBlt">();
   relay<13, "NtGdiMaskBlt">();
   relay<16, "NtGdiSetDIBitsToDeviceInternal", "NtGdiStretchDIBitsInternal">();
}

} // namespace d3dpipe::bridge
