// SPDX-License-Identifier: MIT

// Shaders and their constants.

#include "runtime/d3d8/device.h"

namespace d3dpipe::runtime::d3d8 {
namespace {

namespace field = dp2::field;

template <class Field>
void load_constants(dp2::Pipeline &pipeline, const LoadedConstants &constants)
{
   for (const auto &[index, value] : constants)
      pipeline.set_constants<Field>(index, &value, 1);
}

/// Without `data`, the program only asks for the size.
void copy_out(const std::vector<DWORD> &tokens, void *data, DWORD *size)
{
   const Bytes bytes = std::as_bytes(std::span(tokens));
   if (data && required(size, "the size") < bytes.size())
      reject("there are %zu bytes, but there is room for %lu", bytes.size(), *size);
   required(size, "the size") = bytes.size();
   if (data)
      std::ranges::copy(bytes, static_cast<std::byte *>(data));
}

template <class Object, class Field>
DWORD bound_name(dp2::Pipeline &pipeline)
{
   const auto *object = static_cast<Object *>(pipeline.get<Field>().get());
   return object ? object->name : 0;
}

} // namespace

HRESULT Device::CreateVertexShader(const DWORD *declaration, const DWORD *code, DWORD *handle,
                                   DWORD)
{
   return call([&] {
      DWORD &result = required(handle, "the pointer for the result") = 0;
      std::optional<Function> function;
      if (code)
         function.emplace(dp2::ShaderStage::vertex, code);
      result = vertex_shaders_.add(make<VertexShader>(context_, vertex_shaders_.next(),
                                                      &required(declaration, "the declaration"),
                                                      function ? &*function : nullptr));
   });
}

VertexShader &Device::vertex_shader(DWORD name)
{
   if (name & D3DFVF_RESERVED0)
      return vertex_shaders_.at(name);
   auto known = fvf_shaders_.find(name);
   if (known == fvf_shaders_.end())
      known = fvf_shaders_.emplace(name, make<VertexShader>(context_, name)).first;
   return *known->second;
}

HRESULT Device::SetVertexShader(DWORD name)
{
   return call([&] {
      VertexShader *chosen = name ? &vertex_shader(name) : nullptr;
      bind<field::BoundDeclaration>(0, chosen);
      bind<field::VertexShader>(0, chosen ? chosen->shader.get() : nullptr);
      if (chosen)
         load_constants<field::VertexFloats>(pipeline_, chosen->constants);
   });
}

HRESULT Device::GetVertexShader(DWORD *name)
{
   return call([&] { store(name, bound_name<VertexShader, field::BoundDeclaration>(pipeline_)); });
}

HRESULT Device::DeleteVertexShader(DWORD handle)
{
   return call([&] {
      if (pipeline_.get<field::BoundDeclaration>() == &vertex_shaders_.at(handle)) {
         pipeline_.apply<field::BoundDeclaration>(0, {});
         pipeline_.apply<field::VertexShader>(0, {});
      }
      vertex_shaders_.erase(handle);
   });
}

HRESULT Device::GetVertexShaderDeclaration(DWORD handle, void *data, DWORD *size)
{
   return call([&] { copy_out(vertex_shaders_.at(handle).declaration_tokens, data, size); });
}

HRESULT Device::GetVertexShaderFunction(DWORD handle, void *data, DWORD *size)
{
   return call([&] { copy_out(vertex_shaders_.at(handle).function_tokens, data, size); });
}

HRESULT Device::SetVertexShaderConstant(DWORD first, const void *data, DWORD count)
{
   return call([&] { pipeline_.set_constants<field::VertexFloats>(first, data, count); });
}

HRESULT Device::GetVertexShaderConstant(DWORD first, void *data, DWORD count)
{
   return call([&] { pipeline_.get_constants<field::VertexFloats>(first, data, count); });
}

HRESULT Device::CreatePixelShader(const DWORD *code, DWORD *handle)
{
   return call([&] {
      DWORD &result = required(handle, "the pointer for the result") = 0;
      const Function function(dp2::ShaderStage::pixel, &required(code, "the code"));
      result = pixel_shaders_.add(make<PixelShader>(context_, pixel_shaders_.next(), function));
   });
}

HRESULT Device::SetPixelShader(DWORD handle)
{
   return call([&] {
      PixelShader *chosen = handle ? &pixel_shaders_.at(handle) : nullptr;
      bind<field::PixelShader>(0, chosen);
      if (chosen)
         load_constants<field::PixelFloats>(pipeline_, chosen->constants);
   });
}

HRESULT Device::GetPixelShader(DWORD *handle)
{
   return call([&] { store(handle, bound_name<PixelShader, field::PixelShader>(pipeline_)); });
}

HRESULT Device::DeletePixelShader(DWORD handle)
{
   return call([&] {
      if (pipeline_.get<field::PixelShader>() == &pixel_shaders_.at(handle))
         pipeline_.apply<field::PixelShader>(0, {});
      pixel_shaders_.erase(handle);
   });
}

HRESULT Device::GetPixelShaderFunction(DWORD handle, void *data, DWORD *size)
{
   return call([&] { copy_out(pixel_shaders_.at(handle).function_tokens, data, size); });
}

HRESULT Device::SetPixelShaderConstant(DWORD first, const void *data, DWORD count)
{
   return call([&] { pipeline_.set_constants<field::PixelFloats>(first, data, count); });
}

HRESULT Device::GetPixelShaderConstant(DWORD first, void *data, DWORD count)
{
   return call([&] { pipeline_.get_constants<field::PixelFloats>(first, data, count); });
}

} // namespace d3dpipe::runtime::d3d8
