// SPDX-License-Identifier: MIT

#include "dp2/patches/n_patches.h"

#include "base/log.h"
#include "dp2/patches/control_points.h"
#include "util/bitscan.h"

namespace d3dpipe::dp2 {
namespace {

using d3d::RenderState;

/// In one draw. It keeps a wild count from occupying the device for hours.
constexpr double max_triangles = 1 << 24;
constexpr size_t max_entries = 1 << 16;

float affordable_segments(const State &state, uint64_t patches)
{
   const float wanted = std::min(state.get<float>(RenderState::patchsegments), patch::max_segments);
   const auto limit = float(std::floor(std::sqrt(max_triangles / double(patches))));
   if (wanted <= limit)
      return wanted;
   log_once(LogLevel::warning, "lowering the segments of N-patches, to %.0f triangles in a draw",
            max_triangles);
   return limit;
}

patch::Curving curving_of(const State &state)
{
   return {state.get<d3d::Degree>(RenderState::positiondegree) != d3d::Degree::linear,
           state.get<d3d::Degree>(RenderState::normaldegree) == d3d::Degree::quadratic};
}

uint32_t instanced_streams(const DrawCall &call)
{
   uint32_t streams = 0;
   u_foreach_bit(stream, call.declaration->streams) streams |= (call.sources[stream].divisor != 0)
                                                               << stream;
   return streams;
}

/// Makes the vertices of a call's patches, a batch at a time.
class Builder {
public:
   Builder(Tessellation &tessellation, const DrawCall &call, const Layout &layout, Pattern &pattern)
      : tessellation_(tessellation), layout_(layout),
        reader_(tessellation.backend.context, layout, call.sources),
        patcher_(pattern.tessellator(), layout.format(), curving_of(tessellation.state)),
        patch_size_(pattern.tessellator().vertex_count()), corners_(3 * layout.format().columns())
   {
      const draw::Draw &draw = call.draw;
      const uint32_t patches = primitive_count(draw.topology, draw.count);
      vertices_.resize(3 * size_t{patches});
      const auto vertex = [&](uint32_t n) { return draw.vertex(n); };
      write_list(draw.topology, patches, vertex, vertices_.data());
   }

   Bytes make(uint32_t first, uint32_t count)
   {
      return tessellation_.make_vertices(layout_, count * patch_size_, [&](patch::Output out) {
         for (uint32_t i = 0; i < count; i++) {
            for (size_t k = 0; k < 3; k++)
               reader_.read(vertices_[3 * size_t{first + i} + k], &corners_[k * out.columns]);
            patcher_.tessellate({corners_.data(), out.columns, out.columns},
                                out.from(i * patch_size_));
         }
      });
   }

private:
   Tessellation &tessellation_;
   const Layout &layout_;
   ControlPointReader reader_;
   patch::NPatcher patcher_;
   size_t patch_size_;
   std::vector<patch::Vec4> corners_;
   /// The call as a triangle list.
   std::vector<uint32_t> vertices_;
};

/// Calls `action(first, count)` for each run of patches that one draw can have.
template <class Action>
void for_each_batch(const Pattern &pattern, uint32_t patches, Action action)
{
   for (uint32_t first = 0; first < patches; first += pattern.batch_size())
      action(first, std::min(patches - first, pattern.batch_size()));
}

} // namespace

bool NPatches::draw(const DrawCall &call)
{
   const uint32_t patches = primitive_count(call.draw.topology, call.draw.count);
   const uint32_t instanced = instanced_streams(call);
   if (shape_of(call.draw.topology).size != 3 || !patches || !call.draw.instances ||
       call.declaration->transformed || instanced == call.declaration->streams)
      return false;

   const LayoutRef &shared_layout = tessellation_.layout(call.declaration, {true, instanced});
   const Layout &layout = *shared_layout;
   if (!layout.format().pairs && layout.format().generated.empty())
      return false;

   const patch::Counts counts(
      patch::Shape::triangle, tessellation_.edge_style(),
      affordable_segments(tessellation_.state, uint64_t{patches} * call.draw.instances));
   Pattern &pattern = tessellation_.patterns.find(counts);
   const size_t patch_size = pattern.tessellator().vertex_count();
   MeshStore::Mesh *mesh = nullptr;
   if (tessellation_.backend.options.patch_cache &&
       patches * patch_size * layout.stride() <= max_stored_mesh)
      mesh = find_mesh(call, {{}, shared_layout, counts, curving_of(tessellation_.state)});

   std::optional<Builder> builder;
   if (!mesh || !mesh->stored())
      builder.emplace(tessellation_, call, layout, pattern);
   if (mesh && builder) {
      MeshStore::Mesh fresh = tessellation_.meshes.allocate(patches * patch_size, layout.stride());
      for_each_batch(pattern, patches, [&](uint32_t first, uint32_t count) {
         MeshStore::write(fresh, first * patch_size, builder->make(first, count));
      });
      *mesh = std::move(fresh);
   }

   for_each_batch(pattern, patches, [&](uint32_t first, uint32_t count) {
      VertexSource vertices = mesh ? tessellation_.meshes.use(*mesh)
                                   : source_in_memory(layout, builder->make(first, count));
      if (mesh)
         vertices.offset += first * patch_size * layout.stride();
      tessellation_.draw(layout, pattern, count, vertices, &call);
      // All batches are one draw of the client's.
      tessellation_.backend.context.counters.draws_in -= first != 0;
   });
   return true;
}

MeshStore::Mesh *NPatches::find_mesh(const DrawCall &call, Key key)
{
   const draw::Draw &draw = call.draw;
   if (draw.indices.size && !call.index_buffer)
      return nullptr;

   std::vector<uint64_t> versions;
   bool dynamic = false;
   const auto add_buffer = [&](const resource::Resource *buffer) {
      key.places.push_back(uintptr_t(buffer));
      versions.push_back(buffer ? buffer->version() : 0);
      dynamic |= buffer && (buffer->desc().usage & D3DPIPE_USAGE_DYNAMIC);
   };
   key.places = {uintptr_t(draw.topology), draw.first, draw.count, uint32_t(draw.base),
                 draw.indices.size};
   add_buffer(call.index_buffer);
   u_foreach_bit(stream, key.layout->source_streams())
   {
      const VertexSource &source = call.sources[stream];
      if (source.memory)
         return nullptr;
      add_buffer(source.buffer);
      key.places.insert(key.places.end(), {source.size, source.offset, source.stride});
   }

   make_room();
   const auto [found, is_new] = entries_.try_emplace(std::move(key));
   Entry &entry = found->second;
   if (entry.versions == versions)
      return &entry.mesh;
   // What has changed, or is meant to, must first be drawn twice alike.
   entry = {std::move(versions)};
   return is_new && !dynamic ? &entry.mesh : nullptr;
}

void NPatches::make_room()
{
   if (entries_.size() < max_entries)
      return;
   std::erase_if(entries_, [](const auto &entry) { return !entry.second.mesh.stored(); });
   if (entries_.size() > max_entries / 2)
      entries_.clear();
}

} // namespace d3dpipe::dp2
