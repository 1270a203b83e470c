// SPDX-License-Identifier: MIT

#include "script/assemblers.h"

#include "base/error.h"
#include "shader/sm3/assembler.h"
#include "shader/sm4/assembler.h"

namespace d3dpipe::tools {
namespace {

struct Assembler {
   int first_model, last_model;
   Blob (*assemble)(std::string_view text);
};

const std::initializer_list<Assembler> assemblers = {
   {1, 3, sm3::assemble},
   {4, 4, sm4::assemble},
};

/// From the first line like "ps_2_0" or "vs.1.1".
int shader_model(std::span<const Line> lines)
{
   for (const Line &line : lines) {
      const std::string_view text = trim(line.text);
      if (text.size() > 3 && text[1] == 's' && (text[2] == '_' || text[2] == '.'))
         return text[3] - '0';
   }
   reject("the shader does not begin with a version, such as ps_2_0");
}

} // namespace

Blob assemble_shader(std::span<const Line> lines)
{
   std::string text;
   uint32_t number = 1;
   for (const Line &line : lines) {
      text.append(line.number - number, '\n').append(line.text);
      number = line.number;
   }

   const int model = shader_model(lines);
   for (const Assembler &assembler : assemblers) {
      if (model >= assembler.first_model && model <= assembler.last_model)
         return assembler.assemble(text + "\n");
   }
   reject("there is no assembler for shader model %d", model);
}

} // namespace d3dpipe::tools
