// SPDX-License-Identifier: MIT

#pragma once

#include <cstdint>
#include <vector>

#include <d3d10_1.h>
#include <gtest/gtest.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;
using Words = std::vector<uint32_t>;

class Direct3D10 : public testing::Test {
protected:
   void SetUp() override
   {
      ASSERT_EQ(S_OK, D3D10CreateDevice(nullptr, D3D10_DRIVER_TYPE_HARDWARE, nullptr, 0,
                                        D3D10_SDK_VERSION, &device));
      ASSERT_FALSE(GetModuleHandleA("wine-dxgi.dll")) << "this is not d3dpipe's device";
   }

   void TearDown() override
   {
      if (device) {
         EXPECT_EQ(0u, device.Detach()->Release());
      }
   }

   ComPtr<ID3D10Buffer> buffer(UINT size, UINT bind, D3D10_USAGE usage = D3D10_USAGE_DEFAULT,
                               const void *data = nullptr)
   {
      const UINT access = usage == D3D10_USAGE_DYNAMIC   ? D3D10_CPU_ACCESS_WRITE
                          : usage == D3D10_USAGE_STAGING ? D3D10_CPU_ACCESS_READ
                                                         : 0;
      const D3D10_BUFFER_DESC desc{size, usage, bind, access};
      const D3D10_SUBRESOURCE_DATA initial{data};
      ComPtr<ID3D10Buffer> made;
      EXPECT_EQ(S_OK, device->CreateBuffer(&desc, data ? &initial : nullptr, &made));
      return made;
   }

   ComPtr<ID3D10Texture2D> texture(const D3D10_TEXTURE2D_DESC &desc)
   {
      ComPtr<ID3D10Texture2D> made;
      EXPECT_EQ(S_OK, device->CreateTexture2D(&desc, nullptr, &made));
      return made;
   }

   Words read(ID3D10Buffer *source, UINT count)
   {
      const auto staging = buffer(count * 4, 0, D3D10_USAGE_STAGING);
      const D3D10_BOX box{0, 0, 0, count * 4, 1, 1};
      device->CopySubresourceRegion(staging.Get(), 0, 0, 0, 0, source, 0, &box);

      void *data = nullptr;
      if (FAILED(staging->Map(D3D10_MAP_READ, 0, &data)))
         return {};
      Words words(static_cast<uint32_t *>(data), static_cast<uint32_t *>(data) + count);
      staging->Unmap();
      return words;
   }

   ComPtr<ID3D10Device> device;
};
