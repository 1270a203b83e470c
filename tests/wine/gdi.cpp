// SPDX-License-Identifier: MIT

// Prints what GDI does in a program that has loaded d3d9.dll, for test_32_bit.py.

#include <algorithm>
#include <cstdio>
#include <span>
#include <vector>

#include <d3d9.h>

namespace {

constexpr LONG width = 96, height = 32;

void print_picture(const char *name, std::span<const DWORD> pixels)
{
   DWORD hash = 0;
   for (const DWORD pixel : pixels)
      hash = hash * 31 + pixel;
   const auto lit = std::ranges::count_if(pixels, [](DWORD pixel) { return pixel != 0; });
   std::printf("%s: %d lit, hash %08lx\n", name, int(lit), hash);
}

void draw(HDC context, std::span<DWORD> pixels)
{
   const auto step = [&](const char *name, auto action) {
      std::ranges::fill(pixels, 0);
      action();
      GdiFlush();
      print_picture(name, pixels);
   };
   step("fill", [&] { PatBlt(context, -3, 2, 10, 5, WHITENESS); });
   step("stretch", [&] {
      SetPixel(context, 0, 0, RGB(1, 2, 3));
      StretchBlt(context, 10, 10, 4, 3, context, 0, 0, 1, 1, SRCCOPY);
   });
   step("arc", [&] { AngleArc(context, 40, 16, 12, 22.5f, 200.25f); });
   step("text", [&] { TextOutW(context, 2, 2, L"Direct3D", 8); });
}

void print_outline_metrics(HDC context)
{
   std::vector<BYTE> bytes(GetOutlineTextMetricsW(context, 0, nullptr));
   auto *metrics = reinterpret_cast<OUTLINETEXTMETRICW *>(bytes.data());
   if (bytes.empty() || GetOutlineTextMetricsW(context, bytes.size(), metrics) != bytes.size())
      return;
   const auto name = [&](const char *offset) {
      return reinterpret_cast<const wchar_t *>(&bytes.at(uintptr_t(offset)));
   };
   std::printf("font: %ls, %ls, %u units, %d bytes of names\n", name(metrics->otmpFamilyName),
               name(metrics->otmpStyleName), metrics->otmEMSquare,
               int(metrics->otmSize - sizeof *metrics));
}

/// Wine has 16,384 handles.
int cycles_of_handles()
{
   int cycles = 0;
   while (cycles < 20'000 && DeleteObject(CreateRectRgn(0, 0, 1, 1)))
      cycles++;
   return cycles;
}

} // namespace

int main()
{
   // The relay must outlast the DLL that brought it.
   FreeLibrary(LoadLibraryA("d3d9.dll"));

   HDC display = CreateDCA("DISPLAY", nullptr, nullptr, nullptr);
   std::printf("screen: %dx%d\n", GetDeviceCaps(display, HORZRES), GetDeviceCaps(display, VERTRES));

   const BITMAPINFO layout{.bmiHeader = {sizeof(BITMAPINFOHEADER), width, -height, 1, 32}};
   void *pixels = nullptr;
   HDC context = CreateCompatibleDC(display);
   SelectObject(context, CreateDIBSection(context, &layout, DIB_RGB_COLORS, &pixels, nullptr, 0));
   SelectObject(context, GetStockObject(WHITE_PEN));
   SelectObject(context, CreateFontA(20, 0, 0, 0, FW_NORMAL, 0, 0, 0, ANSI_CHARSET,
                                     OUT_TT_ONLY_PRECIS, 0, 0, 0, "Tahoma"));
   SetTextColor(context, RGB(255, 255, 255));
   SetBkMode(context, TRANSPARENT);
   draw(context, {static_cast<DWORD *>(pixels), size_t{width} * height});
   print_outline_metrics(context);
   std::printf("handles: %d\n", cycles_of_handles());
}
