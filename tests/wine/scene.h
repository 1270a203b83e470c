// SPDX-License-Identifier: MIT

// What the tests of Direct3D 8 and 9 draw and read back. Include the API's header first.

#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <string>
#include <vector>

#include <gtest/gtest.h>
#include <wrl/client.h>

template <class T>
using Com = Microsoft::WRL::ComPtr<T>;

#define ASSERT_OK(call) ASSERT_EQ(call, D3D_OK)
#define EXPECT_INVALID(call) EXPECT_EQ(call, D3DERR_INVALIDCALL)

constexpr D3DCOLOR black = 0xff000000, red = 0xffff0000, green = 0xff00ff00, blue = 0xff0000ff,
                   white = 0xffffffff;
constexpr UINT side = 64;

struct Vertex {
   float x, y, z, rhw;
   D3DCOLOR color;
   float u, v, w;

   static constexpr DWORD fvf =
      D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0);
};
using Quad = std::array<Vertex, 4>;

/// A strip over exactly the pixels of `area`, with the whole texture on it.
inline Quad quad(const RECT &area, D3DCOLOR color, float z = 0)
{
   // Pixel centres are at whole numbers.
   const auto corner = [&](LONG x, LONG y, float u, float v) {
      return Vertex{float(x) - 0.5f, float(y) - 0.5f, z, 1, color, u, v, 0};
   };
   return {corner(area.left, area.top, 0, 0), corner(area.right, area.top, 1, 0),
           corner(area.left, area.bottom, 0, 1), corner(area.right, area.bottom, 1, 1)};
}

constexpr RECT everything{0, 0, side, side};
/// The target is 8 by 8 cells.
inline RECT cell(int number)
{
   const LONG x = number % 8 * 8, y = number / 8 * 8;
   return {x, y, x + 8, y + 8};
}

struct Picture {
   UINT width = 0;
   std::vector<D3DCOLOR> pixels;

   D3DCOLOR at(UINT x, UINT y) const { return pixels.at(y * width + x); }
   D3DCOLOR in_cell(int number) const { return at(cell(number).left + 4, cell(number).top + 4); }
};
