// SPDX-License-Identifier: MIT

// Bindings, threads, bad input and swap chains: what Wine's suites leave out.

#include <atomic>
#include <thread>

#include "fixture.h"
#include "shader/sm4/assembler.h"

namespace {

constexpr UINT sampled_target = D3D10_BIND_SHADER_RESOURCE | D3D10_BIND_RENDER_TARGET;

class Hazards : public Direct3D10 {
protected:
   bool is_sampled(UINT slot)
   {
      ComPtr<ID3D10ShaderResourceView> view;
      device->PSGetShaderResources(slot, 1, &view);
      return view;
   }
};

TEST_F(Hazards, ASubresourceIsNeverBothAnInputAndAnOutput)
{
   const auto image = texture(
      {4, 4, 2, 2, DXGI_FORMAT_R8G8B8A8_UNORM, {1, 0}, D3D10_USAGE_DEFAULT, sampled_target});

   // One view of each subresource, and one of them all.
   ComPtr<ID3D10ShaderResourceView> inputs[5];
   ComPtr<ID3D10RenderTargetView> outputs[4];
   for (UINT i = 0; i < 4; i++) {
      D3D10_SHADER_RESOURCE_VIEW_DESC input{.ViewDimension = D3D10_SRV_DIMENSION_TEXTURE2DARRAY};
      D3D10_RENDER_TARGET_VIEW_DESC output{.ViewDimension = D3D10_RTV_DIMENSION_TEXTURE2DARRAY};
      input.Texture2DArray = {i % 2, 1, i / 2, 1};
      output.Texture2DArray = {i % 2, i / 2, 1};
      ASSERT_EQ(S_OK, device->CreateShaderResourceView(image.Get(), &input, &inputs[i]));
      ASSERT_EQ(S_OK, device->CreateRenderTargetView(image.Get(), &output, &outputs[i]));
   }
   ASSERT_EQ(S_OK, device->CreateShaderResourceView(image.Get(), nullptr, &inputs[4]));

   for (UINT target = 0; target < 4; target++) {
      for (const bool output_first : {false, true}) {
         device->OMSetRenderTargets(output_first, outputs[target].GetAddressOf(), nullptr);
         for (UINT slot = 0; slot < 5; slot++)
            device->PSSetShaderResources(slot, 1, inputs[slot].GetAddressOf());
         device->OMSetRenderTargets(1, outputs[target].GetAddressOf(), nullptr);

         for (UINT slot = 0; slot < 5; slot++)
            EXPECT_EQ(slot != target && slot != 4, is_sampled(slot)) << target << ' ' << slot;
      }
   }
}

TEST_F(Hazards, StreamOutputUnbindsVertices)
{
   const auto both = buffer(16, D3D10_BIND_VERTEX_BUFFER | D3D10_BIND_STREAM_OUTPUT);
   const UINT stride = 4, offset = 0;
   const auto bind_and_get = [&](bool bind) {
      if (bind)
         device->IASetVertexBuffers(3, 1, both.GetAddressOf(), &stride, &offset);
      ComPtr<ID3D10Buffer> bound;
      device->IAGetVertexBuffers(3, 1, &bound, nullptr, nullptr);
      return bound.Get();
   };

   EXPECT_EQ(both.Get(), bind_and_get(true));
   device->SOSetTargets(1, both.GetAddressOf(), &offset);
   EXPECT_EQ(nullptr, bind_and_get(false));
   EXPECT_EQ(nullptr, bind_and_get(true));
   device->SOSetTargets(0, nullptr, nullptr);
   EXPECT_EQ(both.Get(), bind_and_get(true));
}

TEST_F(Direct3D10, SlotsOutOfRangeAreIgnored)
{
   const auto constants = buffer(16, D3D10_BIND_CONSTANT_BUFFER);
   ID3D10Buffer *const two[] = {constants.Get(), constants.Get()};
   ComPtr<ID3D10Buffer> bound;

   device->VSSetConstantBuffers(13, 2, two);
   device->VSSetConstantBuffers(~0u, 2, two);
   device->VSGetConstantBuffers(13, 1, &bound);
   EXPECT_EQ(nullptr, bound.Get());

   device->VSSetConstantBuffers(12, 2, two);
   device->VSGetConstantBuffers(13, 1, &bound);
   EXPECT_EQ(constants.Get(), bound.Get());
}

TEST_F(Direct3D10, EveryTruncationOfAShaderIsRefused)
{
   const auto code = d3dpipe::sm4::assemble("ps_4_0\n"
                                            "dcl_output o0.xyzw\n"
                                            "mov o0.xyzw, l(1.0, 0.0, 0.0, 1.0)\n"
                                            "ret\n");
   ComPtr<ID3D10PixelShader> shader;
   for (size_t size = 0; size < code.size(); size++)
      ASSERT_EQ(E_INVALIDARG, device->CreatePixelShader(code.data(), size, &shader)) << size;
   EXPECT_EQ(S_OK, device->CreatePixelShader(code.data(), code.size(), &shader));
}

TEST_F(Direct3D10, ThreadsShareStatesAndKeepTheirOwnData)
{
   std::atomic<int> faults = 0;
   const auto work = [&](uint32_t id) {
      const D3D10_SAMPLER_DESC desc{D3D10_FILTER_MIN_MAG_MIP_POINT, D3D10_TEXTURE_ADDRESS_WRAP,
                                    D3D10_TEXTURE_ADDRESS_WRAP, D3D10_TEXTURE_ADDRESS_WRAP};
      for (uint32_t round = 0; round < 300; round++) {
         ComPtr<ID3D10SamplerState> first, second, bound;
         device->CreateSamplerState(&desc, &first);
         device->CreateSamplerState(&desc, &second);
         device->PSSetSamplers(0, 1, first.GetAddressOf());
         device->PSGetSamplers(0, 1, &bound);
         faults += !first || first.Get() != second.Get() || first.Get() != bound.Get();

         const Words data{id, round};
         faults += data != read(buffer(8, 0, D3D10_USAGE_DEFAULT, data.data()).Get(), 2);
      }
   };
   {
      const std::jthread threads[] = {std::jthread(work, 1), std::jthread(work, 2),
                                      std::jthread(work, 3)};
   }
   EXPECT_EQ(0, faults);
}

struct Picture {
   DXGI_FORMAT format;
   UINT samples;
   int red; ///< how 0.5 appears
};

class SwapChain : public Direct3D10, public testing::WithParamInterface<Picture> {
protected:
   ~SwapChain() override { DestroyWindow(window); }

   HWND window = CreateWindowA("static", "", WS_POPUP | WS_VISIBLE, 0, 0, 64, 64, nullptr, nullptr,
                               nullptr, nullptr);
};

TEST_P(SwapChain, ShowsItsBufferBeforeAndAfterAResize)
{
   ComPtr<IDXGIFactory> factory;
   ASSERT_EQ(S_OK, CreateDXGIFactory(IID_PPV_ARGS(factory.GetAddressOf())));
   DXGI_SWAP_CHAIN_DESC desc{.BufferDesc = {.Format = GetParam().format},
                             .SampleDesc = {GetParam().samples, 0},
                             .BufferUsage = DXGI_USAGE_RENDER_TARGET_OUTPUT,
                             .BufferCount = 1,
                             .OutputWindow = window,
                             .Windowed = TRUE};
   ComPtr<IDXGISwapChain> swap_chain;
   ASSERT_EQ(S_OK, factory->CreateSwapChain(device.Get(), &desc, &swap_chain));

   for (const float green : {0.0f, 1.0f}) {
      ComPtr<ID3D10Texture2D> back_buffer;
      ComPtr<ID3D10RenderTargetView> view;
      ASSERT_EQ(S_OK, swap_chain->GetBuffer(0, IID_PPV_ARGS(back_buffer.GetAddressOf())));
      ASSERT_EQ(S_OK, device->CreateRenderTargetView(back_buffer.Get(), nullptr, &view));
      back_buffer.Reset();

      const float color[] = {0.5f, green, 0, 1};
      device->OMSetRenderTargets(1, view.GetAddressOf(), nullptr);
      device->ClearRenderTargetView(view.Get(), color);
      ASSERT_EQ(S_OK, swap_chain->Present(0, 0));

      // The frame is on its way.
      POINT at{60, 60};
      ClientToScreen(window, &at);
      HDC context = GetDC(nullptr);
      COLORREF pixel = GetPixel(context, at.x, at.y);
      for (int tries = 0;
           tries < 500 && (!GetRValue(pixel) || GetGValue(pixel) != int(green * 255)); tries++) {
         Sleep(10);
         pixel = GetPixel(context, at.x, at.y);
      }
      ReleaseDC(nullptr, context);
      EXPECT_NEAR(GetParam().red, GetRValue(pixel), 1);
      EXPECT_EQ(int(green * 255), GetGValue(pixel));
      EXPECT_EQ(0, GetBValue(pixel));

      EXPECT_EQ(DXGI_ERROR_INVALID_CALL,
                swap_chain->ResizeBuffers(0, 16, 16, DXGI_FORMAT_UNKNOWN, 0));
      view.Reset();
      EXPECT_EQ(S_OK, swap_chain->ResizeBuffers(0, 16, 16, DXGI_FORMAT_UNKNOWN, 0));
   }
}

// sRGB encodes 0.5 as 0.735. DXGI takes floating-point buffers to be linear, and encodes them too.
INSTANTIATE_TEST_SUITE_P(Formats, SwapChain,
                         testing::Values(Picture{DXGI_FORMAT_R8G8B8A8_UNORM, 1, 128},
                                         Picture{DXGI_FORMAT_R8G8B8A8_UNORM, 4, 128},
                                         Picture{DXGI_FORMAT_B8G8R8A8_UNORM, 1, 128},
                                         Picture{DXGI_FORMAT_R10G10B10A2_UNORM, 1, 128},
                                         Picture{DXGI_FORMAT_R8G8B8A8_UNORM_SRGB, 1, 188},
                                         Picture{DXGI_FORMAT_B8G8R8A8_UNORM_SRGB, 4, 188},
                                         Picture{DXGI_FORMAT_R16G16B16A16_FLOAT, 1, 188}));

} // namespace
