// SPDX-License-Identifier: MIT

#include "bench/windows/surface10.h"

#include <cstring>

#include "shader/sm4/assembler.h"

namespace d3dpipe::bench {

Surface10::Surface10(bool visible)
{
   DXGI_SWAP_CHAIN_DESC chain{.BufferDesc = {.Width = width,
                                             .Height = height,
                                             .RefreshRate = {60, 1},
                                             .Format = DXGI_FORMAT_B8G8R8A8_UNORM},
                              .SampleDesc = {1, 0},
                              .BufferUsage = DXGI_USAGE_RENDER_TARGET_OUTPUT,
                              .BufferCount = 1,
                              .OutputWindow = create_window(visible),
                              .Windowed = TRUE};
   const auto create = load_function<decltype(D3D10CreateDeviceAndSwapChain)>(
      "d3d10.dll", "D3D10CreateDeviceAndSwapChain");
   check(create(nullptr, D3D10_DRIVER_TYPE_HARDWARE, nullptr, 0, D3D10_SDK_VERSION, &chain,
                &swap_chain_, &device_));
   check(swap_chain_->GetBuffer(0, IID_PPV_ARGS(&target_)));
   check(device_->CreateRenderTargetView(target_, nullptr, &target_view_));

   D3D10_TEXTURE2D_DESC desc{width, height, 1, 1, DXGI_FORMAT_D24_UNORM_S8_UINT, {1, 0}};
   desc.BindFlags = D3D10_BIND_DEPTH_STENCIL;
   ID3D10Texture2D *depth = nullptr;
   check(device_->CreateTexture2D(&desc, nullptr, &depth));
   check(device_->CreateDepthStencilView(depth, nullptr, &depth_view_));

   desc.Format = chain.BufferDesc.Format;
   desc.Usage = D3D10_USAGE_STAGING;
   desc.BindFlags = 0;
   desc.CPUAccessFlags = D3D10_CPU_ACCESS_READ;
   check(device_->CreateTexture2D(&desc, nullptr, &copy_));

   const D3D10_VIEWPORT viewport{0, 0, width, height, 0, 1};
   device_->RSSetViewports(1, &viewport);
   device_->IASetPrimitiveTopology(D3D10_PRIMITIVE_TOPOLOGY_TRIANGLESTRIP);
}

std::string Surface10::adapter() const
{
   IDXGIDevice *device = nullptr;
   IDXGIAdapter *adapter = nullptr;
   DXGI_ADAPTER_DESC desc{};
   check(device_->QueryInterface(IID_PPV_ARGS(&device)));
   check(device->GetAdapter(&adapter));
   check(adapter->GetDesc(&desc));
   return {desc.Description, desc.Description + std::wcslen(desc.Description)};
}

void Surface10::render(const std::function<void()> &draw)
{
   constexpr float black[4]{};
   device_->OMSetRenderTargets(1, &target_view_, depth_view_);
   device_->ClearRenderTargetView(target_view_, black);
   device_->ClearDepthStencilView(depth_view_, D3D10_CLEAR_DEPTH | D3D10_CLEAR_STENCIL, 1, 0);
   draw();
}

void Surface10::read(std::span<uint32_t> pixels)
{
   D3D10_MAPPED_TEXTURE2D mapped{};
   device_->CopyResource(copy_, target_);
   check(copy_->Map(0, D3D10_MAP_READ, 0, &mapped));
   for (size_t y = 0; y < height; y++)
      std::memcpy(&pixels[y * width], static_cast<char *>(mapped.pData) + y * mapped.RowPitch,
                  width * sizeof(uint32_t));
   copy_->Unmap(0);
}

void Surface10::present()
{
   check(swap_chain_->Present(0, 0));
}

ID3D10Buffer *Surface10::create_buffer(UINT bind, std::span<const std::byte> data,
                                       bool dynamic) const
{
   const D3D10_BUFFER_DESC desc{UINT(data.size()),
                                dynamic ? D3D10_USAGE_DYNAMIC : D3D10_USAGE_IMMUTABLE, bind,
                                dynamic ? UINT{D3D10_CPU_ACCESS_WRITE} : 0u};
   const D3D10_SUBRESOURCE_DATA contents{data.data()};
   ID3D10Buffer *buffer = nullptr;
   check(device_->CreateBuffer(&desc, &contents, &buffer));
   return buffer;
}

void Surface10::use_quads(std::span<const Quad> quads) const
{
   ID3D10Buffer *buffer = create_buffer(D3D10_BIND_VERTEX_BUFFER, std::as_bytes(quads), false);
   const UINT stride = sizeof(Vertex), offset = 0;
   device_->IASetVertexBuffers(0, 1, &buffer, &stride, &offset);
}

void Surface10::use_indices(std::span<const uint16_t> indices) const
{
   device_->IASetIndexBuffer(create_buffer(D3D10_BIND_INDEX_BUFFER, std::as_bytes(indices), false),
                             DXGI_FORMAT_R16_UINT, 0);
}

void Surface10::use_vertex_shader(const std::string &declarations, const std::string &body) const
{
   const auto vertex_code =
      sm4::assemble("vs_4_0\n" + declarations +
                    "dcl_input v0 : POSITION\n dcl_input v1 : COLOR\n"
                    "dcl_output_siv o0, position\n dcl_output o1 : COLOR\n dcl_temps 1\n" +
                    body + "ret\n");
   const auto pixel_code =
      sm4::assemble("ps_4_0\n dcl_input_ps_siv linear noperspective v0, position\n"
                    "dcl_input_ps linear v1 : COLOR\n dcl_output o0 : SV_Target\n"
                    "mov o0, v1\n ret\n");
   const D3D10_INPUT_ELEMENT_DESC elements[] = {
      {"POSITION", 0, DXGI_FORMAT_R32G32B32_FLOAT, 0, offsetof(Vertex, x)},
      {"COLOR", 0, DXGI_FORMAT_R8G8B8A8_UNORM, 0, offsetof(Vertex, color)}};

   ID3D10InputLayout *layout = nullptr;
   ID3D10VertexShader *vertex = nullptr;
   ID3D10PixelShader *pixel = nullptr;
   check(device_->CreateInputLayout(elements, 2, vertex_code.data(), vertex_code.size(), &layout));
   check(device_->CreateVertexShader(vertex_code.data(), vertex_code.size(), &vertex));
   check(device_->CreatePixelShader(pixel_code.data(), pixel_code.size(), &pixel));
   device_->IASetInputLayout(layout);
   device_->VSSetShader(vertex);
   device_->PSSetShader(pixel);
}

void Surface10::use_geometry_shader(const std::string &assembly) const
{
   const auto code = sm4::assemble(assembly);
   ID3D10GeometryShader *shader = nullptr;
   check(device_->CreateGeometryShader(code.data(), code.size(), &shader));
   device_->GSSetShader(shader);
}

} // namespace d3dpipe::bench
