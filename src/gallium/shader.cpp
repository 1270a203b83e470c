// SPDX-License-Identifier: MIT

#include "gallium/shader.h"

#include "base/error.h"
#include "gallium/lowering/lowering.h"
#include "nir.h"
#include "nir_serialize.h"
#include "pipe/p_state.h"

namespace d3dpipe::gallium {
namespace {

struct StageCalls {
   decltype(pipe_context::create_vs_state) create;
   decltype(pipe_context::delete_vs_state) destroy;
};

StageCalls calls_for(const pipe_context &pipe, pipe_shader_type stage)
{
   switch (stage) {
   case PIPE_SHADER_VERTEX:
      return {pipe.create_vs_state, pipe.delete_vs_state};
   case PIPE_SHADER_GEOMETRY:
      return {pipe.create_gs_state, pipe.delete_gs_state};
   default:
      return {pipe.create_fs_state, pipe.delete_fs_state};
   }
}

bool may_need_emulation(const Context &context, nir_shader *nir)
{
   if (nir->info.stage == MESA_SHADER_VERTEX)
      return context.lowers_missing_w;
   return nir->info.stage == MESA_SHADER_FRAGMENT && context.lowers_flat_shading &&
          (nir->info.inputs_read & (VARYING_BIT_COL0 | VARYING_BIT_COL1));
}

std::vector<uint8_t> serialise(const nir_shader *nir)
{
   blob bytes;
   blob_init(&bytes);
   const std::unique_ptr<blob, void (*)(blob *)> finish(&bytes, blob_finish);
   nir_serialize(&bytes, nir, true);
   if (bytes.out_of_memory)
      throw std::bad_alloc();
   return {bytes.data, bytes.data + bytes.size};
}

} // namespace

Shader::Shader(Context &context, nir_shader *nir, const pipe_stream_output_info *stream_output)
   : context_(context), stage_(nir->info.stage)
{
   OwnedNir owned(nir, ralloc_free);
   if (!stream_output && may_need_emulation(context, nir))
      source_ = serialise(nir);
   handle_ = create(std::move(owned), {}, stream_output);
}

Shader::~Shader()
{
   const auto destroy = calls_for(*context_.get(), stage_).destroy;
   for (const auto &[emulation, variant] : variants_)
      destroy(context_.get(), variant);
   destroy(context_.get(), handle_);
}

void *Shader::create(OwnedNir nir, Emulation emulation,
                     const pipe_stream_output_info *stream_output) const
{
   pipe_shader_state state{.type = PIPE_SHADER_IR_NIR};
   if (stream_output)
      state.stream_output = *stream_output;
   lower(context_, nir.get(), emulation, stream_output ? &state.stream_output : nullptr);
   state.ir.nir = nir.release();
   void *created = calls_for(*context_.get(), stage_).create(context_.get(), &state);
   if (!created)
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "the Gallium driver cannot create a shader");
   context_.counters.shaders++;
   return created;
}

void *Shader::handle(Emulation emulation) const
{
   if (emulation == Emulation{} || source_.empty())
      return handle_;
   for (const auto &[known, variant] : variants_) {
      if (known == emulation)
         return variant;
   }

   blob_reader reader;
   blob_reader_init(&reader, source_.data(), source_.size());
   OwnedNir nir(nir_deserialize(nullptr, context_.screen().nir_options(stage_), &reader),
                ralloc_free);
   variants_.reserve(variants_.size() + 1);
   return variants_.emplace_back(emulation, create(std::move(nir), emulation, nullptr)).second;
}

} // namespace d3dpipe::gallium
