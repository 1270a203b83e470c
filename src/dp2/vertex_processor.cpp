// SPDX-License-Identifier: MIT

#include "dp2/vertex_processor.h"

#include <algorithm>

#include "dp2/output_state.h"
#include "dp2/shading/shaders.h"
#include "dp2/temporary_value.h"
#include "util/format/u_format.h"

namespace d3dpipe::dp2 {
namespace {

using d3d::RenderState;
using shader::Semantic;
using shader::Vector;
namespace semantics = shader::semantics;

constexpr uint32_t scratch_size = 1 << 20;

Semantic semantic_of(const d3d::VertexElement &element)
{
   return {d3d::Usage(element.usage), element.usage_index};
}

bool writes(const VertexShader &shader, Semantic semantic)
{
   return std::ranges::count(shader.program.outputs, semantic, &sm3::Binding::semantic);
}

bool computes_fog(const State &state)
{
   if (!state.enabled(RenderState::fogenable) || state.enabled(RenderState::fogtablemode))
      return false;
   return state.vertex_shader ? writes(*state.vertex_shader, semantics::fog)
                              : state.enabled(RenderState::fogvertexmode);
}

/// False for what would only be copied from the source, or take its default.
bool computes(const State &state, Semantic semantic)
{
   if (state.vertex_shader)
      return writes(*state.vertex_shader, semantic);
   if (semantic.usage == d3d::Usage::texcoord && semantic.index < max_texture_stages) {
      const Stage &stage = state.stages[semantic.index];
      return stage.get(d3d::StageState::texcoordindex) >> 16 ||
             stage.get(d3d::StageState::texturetransformflags);
   }
   const bool lit = state.enabled(RenderState::lighting);
   return semantic == semantics::position || (semantic == semantics::diffuse && lit) ||
          (semantic == semantics::specular && lit && state.enabled(RenderState::specularenable)) ||
          (semantic == semantics::point_size && state.enabled(RenderState::pointscaleenable)) ||
          (semantic == semantics::fog && computes_fog(state));
}

/// From the captured vectors of a vertex to its bytes.
class OutputLayout {
public:
   OutputLayout(const State &state, const Declaration &format, bool changes_only)
      : viewport_(viewport_state(state, false))
   {
      for (const d3d::VertexElement &element : format.elements) {
         const Semantic own = semantic_of(element);
         if (own.index >= shader::usage_index_count)
            reject("the usage index %u is not below %u", own.index, shader::usage_index_count);
         const bool on_screen = own == semantics::transformed_position;
         const Semantic source = on_screen ? semantics::position : own;
         // Without an element of its own, the fog factor is the specular colour's alpha.
         const bool has_fog =
            own == semantics::specular && computes_fog(state) && !format.find(d3d::Usage::fog);
         const pipe_format type = element_format(d3d::ElementType(element.type));
         if (type == PIPE_FORMAT_NONE || (changes_only && !has_fog && !computes(state, source)))
            continue;
         fields_.push_back({source, type, element.offset, on_screen, has_fog});
         captured_.add(source);
         if (has_fog)
            captured_.add(semantics::fog);
      }
      captured_.for_each([&](Semantic semantic) { order_.push_back(semantic); });
   }

   const shader::SemanticSet &captured() const { return captured_; }
   uint32_t vector_count() const { return order_.size(); }

   void write(const Vector *vectors, std::byte *vertex) const
   {
      const auto find = [&](Semantic semantic) {
         return vectors[std::ranges::find(order_, semantic) - order_.begin()];
      };
      for (const Field &field : fields_) {
         Vector value = field.on_screen ? to_screen(find(field.source)) : find(field.source);
         if (field.has_fog)
            value[3] = find(semantics::fog)[0];
         util_format_pack_rgba(field.type, vertex + field.offset, value.data(), 1);
      }
   }

private:
   struct Field {
      Semantic source;
      pipe_format type;
      uint32_t offset;
      bool on_screen, has_fog;
   };

   Vector to_screen(Vector position) const
   {
      const float rhw = 1 / position[3];
      for (size_t i = 0; i < 3; i++)
         position[i] = position[i] * rhw * viewport_.scale[i] + viewport_.translate[i];
      position[3] = rhw;
      return position;
   }

   pipe_viewport_state viewport_;
   std::vector<Field> fields_;
   shader::SemanticSet captured_;
   std::vector<Semantic> order_;
};

} // namespace

VertexProcessor::VertexProcessor(Backend &backend, State &state, Renderer &renderer, Drawer &drawer,
                                 InputCommands &inputs)
   : backend_(backend), state_(state), renderer_(renderer), drawer_(drawer), inputs_(inputs)
{
   backend.commands.each<d3dpipe_process_vertices>(D3DPIPE_OP_PROCESSVERTICES,
                                                   [this](const auto &record) { process(record); });
}

std::vector<Vector> VertexProcessor::capture(const DrawCall &call, uint32_t vectors_per_vertex)
{
   if (!scratch_) {
      scratch_.emplace(backend_.context, d3dpipe_resource_desc{.type = D3DPIPE_RESOURCE_BUFFER,
                                                               .usage = D3DPIPE_USAGE_STREAM_OUTPUT,
                                                               .width = scratch_size});
   }
   draw::OutputCursor &cursor = scratch_->output_cursor();
   cursor.seek(0);
   {
      const std::array<draw::OutputStream, PIPE_MAX_SO_BUFFERS> streams{
         {{&cursor, uint32_t(vectors_per_vertex * sizeof(Vector))}}};
      const draw::Capture capture(backend_.context, backend_.batcher, backend_.options, streams,
                                  draw::Topology::point_list);
      renderer_.draw(call);
      backend_.batcher.flush();
   }
   std::vector<Vector> vectors(size_t{call.draw.count} * vectors_per_vertex);
   pipe_buffer_read(backend_.context.get(), scratch_->get(), 0, vectors.size() * sizeof(Vector),
                    vectors.data());
   return vectors;
}

void VertexProcessor::process(const d3dpipe_process_vertices &record)
{
   if (record.flags & ~D3DPIPE_PROCESS_CHANGES_ONLY)
      reject("unknown flags 0x%x", record.flags);
   const DeclarationRef format = inputs_.declaration(record.format);
   if (!format || format->streams != 1)
      reject("the format of the results must have elements in stream 0, and in no other");
   resource::Resource &buffer = *backend_.resources.buffer(record.buffer);
   const uint32_t stride = format->vertex_sizes[0];
   if (record.offset + uint64_t{record.count} * stride > buffer.desc().width)
      reject("%u vertices of %u bytes at offset %u lie outside a buffer of %u", record.count,
             stride, record.offset, buffer.desc().width);

   DrawCall call{state_.declaration,
                 drawer_.stream_sources(),
                 {draw::Topology::point_list, record.first, record.count}};
   if (call.declaration->transformed)
      reject("the vertices are transformed already");
   const OutputLayout layout(state_, *format, record.flags);
   const uint32_t vectors_per_vertex = layout.vector_count();
   const uint32_t limit = backend_.screen->caps.max_stream_output_interleaved_components / 4;
   if (vectors_per_vertex > limit)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "the results have %u elements, and %s's limit is %u",
           vectors_per_vertex, backend_.screen.driver(), limit);
   if (record.count)
      fit_to_sources(call, backend_.options.forgive_overruns);
   const uint32_t count = call.draw.count;
   if (!count || !vectors_per_vertex)
      return;

   std::vector<std::byte> bytes(size_t{count} * stride);
   backend_.resources.read({.handle = record.buffer, .x = record.offset, .width = count * stride},
                           bytes);
   const TemporaryValue captured(state_, state_.captured, layout.captured(),
                                 Dirty::shading | Dirty::rasterizer);
   const uint32_t at_once = scratch_size / sizeof(Vector) / vectors_per_vertex;
   for (uint32_t done = 0; done < count; done += at_once) {
      call.draw.first = record.first + done;
      call.draw.count = std::min(at_once, count - done);
      const std::vector<Vector> vectors = capture(call, vectors_per_vertex);
      for (size_t i = 0; i < call.draw.count; i++)
         layout.write(&vectors[i * vectors_per_vertex], &bytes[(done + i) * stride]);
   }
   backend_.resources.write_buffer(buffer, record.offset, bytes, 0);
}

} // namespace d3dpipe::dp2
