// SPDX-License-Identifier: MIT

// The statements that shape calls of the C ABI.

#include "script/parser.h"

namespace d3dpipe::tools {
namespace {

using wire::FieldType;
using wire::Meaning;

constexpr FieldType number{"number", 4, Meaning::number};
constexpr d3d::Names type_names{"buffer = 1, texture_2d, texture_3d, texture_cube, texture_1d"};
constexpr d3d::Names usage_names{"vertices = 0x1, indices = 0x2, sampled = 0x4, "
                                 "render_target = 0x8, depth_stencil = 0x10, dynamic = 0x20, "
                                 "constants = 0x40, stream_output = 0x80"};
constexpr FieldType resource_type{"resource type", 4, Meaning::named, type_names};
constexpr FieldType resource_usage{"usage", 4, Meaning::named, usage_names};

uint32_t choose_handle(const Scope &scope, const std::string &name)
{
   if (!name.empty() && name[0] >= '0' && name[0] <= '9')
      return parse_value(number, name);
   check_name(name);
   if (std::ranges::count(scope.resources, name, &NamedResource::name))
      reject("there is already a resource named %s", quote(name).c_str());
   return Canvas::target_handle + scope.resources.size();
}

} // namespace

d3dpipe_resource_desc take_resource_desc(Parser &parser, Words &words)
{
   const auto type = uint32_t(parse_value(resource_type, words.take("the resource's type").text));
   const Record fields = take_options({{&resource_usage, "usage", 1},
                                       {&format_type(), "format", 1},
                                       {&number, "width", 1},
                                       {&number, "height", 1},
                                       {&number, "depth", 1},
                                       {&number, "levels", 1},
                                       {&number, "samples", 1},
                                       {&number, "layers", 1}},
                                      words, parser.scope);
   return {.type = type,
           .usage = fields.get("usage"),
           .format = fields.get("format"),
           .width = fields.get("width"),
           .height = fields.get("height"),
           .depth = fields.get("depth"),
           .levels = fields.get("levels"),
           .samples = fields.get("samples"),
           .layers = fields.get("layers")};
}

void parse_create(Parser &parser, Words &words)
{
   NamedResource resource{.name = words.take("the resource's name").text};
   resource.handle = choose_handle(parser.scope, resource.name);
   resource.desc = take_resource_desc(parser, words);
   if (words.next_names_data())
      resource.data = parser.scope.section(words.take("data").text).bytes;
   if (resource.desc.type == D3DPIPE_RESOURCE_BUFFER && !resource.desc.width)
      resource.desc.width = resource.data.size();

   parser.scope.resources.push_back(resource);
   parser.add_step([resource](Session &session) {
      session.device.create(resource.handle, resource.desc, resource.data);
   });
   parser.last_step_calls = true;
}

void parse_bytes(Parser &parser, Words &words)
{
   do {
      const Word &word = words.take("a byte");
      const Blob bytes =
         word.names_data()
            ? parser.scope.section(word.text).bytes
            : Blob{std::byte(parse_value(*wire::find_field_type("byte"), word.text))};
      std::ranges::copy(bytes, parser.commands.append(bytes.size()));
   } while (!words.done());
}

void parse_submit(Parser &parser, Words &words)
{
   const uint32_t offset = take_options({{&number, "offset", 1}}, words, {}).get("offset");
   if (offset > parser.commands.size())
      reject("offset %u is past the buffer's %zu bytes", offset, parser.commands.size());
   parser.submit(offset);
}

void parse_vertices(Parser &parser, Words &words)
{
   static const DataSection nothing{.row_size = 0};
   const DataSection &section = words.done() || words.next_has_label()
                                   ? nothing
                                   : parser.scope.section(words.take("a name").text);
   constexpr wire::Fields fields = "fvf fvf, u32 size, u32 offset, u32 count, u32 buffer";
   const Record given = take_options(fields.list(), words, parser.scope);

   CallVertices vertices{.data = section.bytes,
                         .fvf = given.has("fvf") ? given.get("fvf") : section.fvf,
                         .size = given.has("size") ? given.get("size") : section.row_size,
                         .offset = given.get("offset"),
                         .count = given.get("count"),
                         .buffer = given.get("buffer")};
   if (&section != &nothing) {
      // The driver cannot know where memory ends, so this is the one overrun that we must catch.
      const size_t size = section.bytes.size();
      const size_t stride =
         vertices.size ? vertices.size : d3d::vertex_size(d3d::fvf_elements(vertices.fvf));
      if (vertices.offset > size || vertices.count * stride > size - vertices.offset)
         reject("the vertices reach past the %zu bytes of %s", size, quote(section.name).c_str());
      if (!given.has("count") && stride)
         vertices.count = (size - vertices.offset) / stride;
   }
   parser.vertices = vertices;
}

} // namespace d3dpipe::tools
