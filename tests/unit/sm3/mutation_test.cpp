// SPDX-License-Identifier: MIT

// Damaged shaders are either refused with a place, or translated and taken by a Gallium driver.

#include <filesystem>
#include <fstream>
#include <random>
#include <set>

#include "gallium/shader.h"
#include "helpers.h"
#include "shader/sm3/translate.h"

namespace d3dpipe::sm3 {
namespace {

/// The shaders of the conformance tests, each of which ends at an empty line.
std::vector<Tokens> conformance_shaders()
{
   const std::filesystem::directory_iterator folder(SHADER_TESTS);
   std::vector<Tokens> shaders;
   for (const auto &entry : std::set(begin(folder), end(folder))) {
      std::ifstream file(entry.path());
      for (std::string line; entry.path().stem() != "bad-shaders" && std::getline(file, line);) {
         if (!line.starts_with("[shader"))
            continue;
         std::string text;
         while (std::getline(file, line) && !line.empty())
            text += line + "\n";
         shaders.push_back(tokens_of(text));
      }
   }
   return shaders;
}

void damage(Tokens &tokens, const Tokens &donor, std::mt19937 &random)
{
   uint32_t &token = tokens[random() % tokens.size()];
   switch (random() % 8) {
   case 0:
      token = random();
      break;
   case 1:
      token = donor[random() % donor.size()];
      break;
   case 2:
      tokens[0] = versions()[random() % versions().size()].token;
      break;
   case 3:
      tokens.resize(1 + random() % tokens.size());
      break;
   default:
      token ^= 1u << random() % 32;
   }
}

shader::Translation translate_with_any_key(const Program &program, const gallium::Screen &screen,
                                           std::mt19937 &random)
{
   const auto bind_textures = [&](auto &key) {
      for (shader::TextureKind &kind : key.textures)
         kind = shader::TextureKind(random() % 5);
      return key;
   };
   if (program.version.pixel()) {
      PixelKey key{.projected = uint8_t(random())};
      return translate(program, bind_textures(key), *screen.nir_options(PIPE_SHADER_FRAGMENT));
   }
   VertexKey key{.output = {.clip_planes = uint8_t(random()), .point_size = true},
                 .missing_inputs = uint32_t(random())};
   for (const Binding &output : program.outputs) {
      if (output.semantic != shader::semantics::position)
         key.output.varyings.add(output.semantic);
   }
   return translate(program, bind_textures(key), *screen.nir_options(PIPE_SHADER_VERTEX));
}

TEST(Mutation, DamagedShadersAreRefusedOrCompiled)
{
   const std::vector<Tokens> shaders = conformance_shaders();
   // Unlike llvmpipe, softpipe compiles a shader as it takes it.
   const gallium::Screen screen("softpipe");
   gallium::Context context(screen);
   std::mt19937 random(9);
   int compiled = 0, refused = 0;
   for (int round = 0; round < 6000; round++) {
      Tokens tokens = shaders[random() % shaders.size()];
      for (uint32_t count = 1 + random() % 3; count--;)
         damage(tokens, shaders[random() % shaders.size()], random);

      Program program;
      try {
         program = decode_tokens(tokens);
      } catch (const Error &error) {
         const std::string_view reason = error.what();
         ASSERT_TRUE(reason.find(", byte ") != reason.npos ||
                     reason.find("not the version") != reason.npos)
            << reason;
         refused++;
         continue;
      }
      const gallium::Shader shader(context,
                                   translate_with_any_key(program, screen, random).nir.release());
      compiled++;
   }
   EXPECT_GT(compiled, 500);
   EXPECT_GT(refused, 500);
}

} // namespace
} // namespace d3dpipe::sm3
