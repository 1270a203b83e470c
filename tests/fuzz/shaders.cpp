// SPDX-License-Identifier: MIT

// Bytecode, which is decoded, translated and given to softpipe. A last word varies the key.

#include "gallium/shader.h"
#include "shader/sm3/translate.h"
#include "shader/sm4/checksum.h"
#include "shader/sm4/translate.h"
#include "targets.h"

namespace d3dpipe::fuzz {
namespace {

/// Unlike llvmpipe, softpipe compiles a shader as it takes it.
struct Compiler {
   gallium::Screen screen{"softpipe"};
   gallium::Context context{screen};
};

template <class Translate>
void compile(pipe_shader_type stage, Translate translate)
{
   static Compiler compiler;
   const gallium::Shader shader(compiler.context, translate(compiler.screen.nir_options(stage)));
}

void compile_sm3(Bytes code, uint32_t choices)
{
   const sm3::Program program = sm3::decode(code);
   const auto compile_with = [&](pipe_shader_type stage, auto key) {
      for (size_t i = 0; i < key.textures.size(); i++)
         key.textures[i] = shader::TextureKind(((choices >> i % 4 * 4) + 1) % 7);
      compile(stage,
              [&](const auto *options) { return translate(program, key, *options).nir.release(); });
   };
   if (program.version.pixel())
      return compile_with(PIPE_SHADER_FRAGMENT, sm3::PixelKey{.projected = uint8_t(choices >> 16)});

   sm3::VertexKey key{.output = {.clip_planes = uint8_t(choices >> 16), .point_size = true},
                      .missing_inputs = choices >> 24};
   for (const sm3::Binding &output : program.outputs) {
      if (output.semantic != shader::semantics::position)
         key.output.varyings.add(output.semantic);
   }
   compile_with(PIPE_SHADER_VERTEX, key);
}

void compile_sm4(Bytes code, uint32_t choices)
{
   // Without its checksum, a changed container is still looked into.
   Blob unsigned_code(code.begin(), code.end());
   if (code.size() >= sm4::checksummed_from && !(choices >> 31))
      std::fill_n(&unsigned_code[sm4::checksum_offset], sizeof(sm4::Checksum), std::byte{});

   const sm4::Program program = sm4::decode(unsigned_code);
   const sm4::Key key{.unbound_resources = {choices & 0xf},
                      .missing_inputs = choices >> 4 & 0xf,
                      .primitive_id_is_input = bool(choices & 0x100),
                      .dual_source = bool(choices & 0x200),
                      .workarounds = sm4::Key::no_first_vertex | sm4::Key::check_texel_bounds};
   constexpr pipe_shader_type stages[] = {PIPE_SHADER_FRAGMENT, PIPE_SHADER_VERTEX,
                                          PIPE_SHADER_GEOMETRY};
   compile(stages[size_t(program.stage)],
           [&](const auto *options) { return sm4::translate(program, key, options); });
}

template <void (*Compile)(Bytes, uint32_t)>
bool run(Bytes input)
try {
   if (input.size() < sizeof(uint32_t))
      return false;
   const Blob code(input.begin(), input.end() - sizeof(uint32_t));
   Compile(code, load<uint32_t>(&input[code.size()]));
   return true;
} catch (const Error &error) {
   check_refusal(error);
   return false;
}

template <bool Model4>
void add_seeds(const tools::Script &script, std::vector<Blob> &seeds)
{
   for (const tools::DataSection &section : script.scope.sections) {
      const uint32_t first = section.bytes.size() > 8 ? load<uint32_t>(section.bytes.data()) : 0;
      if (Model4 ? first == load<uint32_t>("DXBC") : (first | 0x103ff) == 0xffff03ff)
         tools::append(seeds.emplace_back(section.bytes), bytes_of(uint32_t{}));
   }
}

} // namespace

const Target sm3_shaders{"sm3", run<compile_sm3>, add_seeds<false>};
const Target sm4_shaders{"sm4", run<compile_sm4>, add_seeds<true>};

} // namespace d3dpipe::fuzz
