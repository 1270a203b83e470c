// SPDX-License-Identifier: MIT

#include "dp2/patches/patch_commands.h"

#include "base/log.h"
#include "dp2/patches/control_points.h"

namespace d3dpipe::dp2 {
namespace {

/// For control points, which unlike meshes cannot be made again.
constexpr size_t max_patch_memory = 256 << 20;

patch::Surface surface_of(const d3dpipe_triangle_patch &info)
{
   return patch::Surface::triangle(info.degree);
}

patch::Surface surface_of(const d3dpipe_rectangle_patch &info)
{
   return {patch::Shape::rectangle, patch::Basis(info.basis), info.degree, info.width, info.height};
}

const char *name_of(patch::Shape shape)
{
   return shape == patch::Shape::triangle ? "triangle" : "rectangle";
}

} // namespace

PatchCommands::PatchCommands(Tessellation &tessellation, Drawer &drawer)
   : tessellation_(tessellation), drawer_(drawer)
{
   wire::Dispatcher &commands = tessellation.backend.commands;
   commands.each<d3dpipe_patch>(D3DPIPE_OP_DRAWTRIPATCH, [this](const auto &record, auto &tail) {
      run<d3dpipe_triangle_patch>(patch::Shape::triangle, record, tail);
   });
   commands.each<d3dpipe_patch>(D3DPIPE_OP_DRAWRECTPATCH, [this](const auto &record, auto &tail) {
      run<d3dpipe_rectangle_patch>(patch::Shape::rectangle, record, tail);
   });
}

template <class Info>
void PatchCommands::run(patch::Shape shape, const d3dpipe_patch &record, wire::Cursor &tail)
{
   std::optional<Segments> segments;
   if (record.flags & D3DPIPE_PATCH_HAS_SEGMENTS)
      std::generate_n(segments.emplace().begin(), edge_count(shape),
                      [&] { return tail.read<float>(); });

   if (record.flags & D3DPIPE_PATCH_HAS_INFO) {
      const auto info = tail.read<Info>();
      Patch patch = capture(surface_of(info), d3d::control_net(info));
      patch.segments = segments;
      draw(record.handle ? keep(record.handle, std::move(patch)) : patch, record.handle);
   } else if (Patch *patch = find(record.handle, shape)) {
      if (segments)
         patch->segments = segments;
      draw(*patch, true);
   }
}

PatchCommands::Patch PatchCommands::capture(const patch::Surface &surface,
                                            const d3d::ControlNet &net)
{
   const std::span<const VertexSource> sources = drawer_.stream_sources();
   Patch patch{surface, tessellation_.layout(tessellation_.state.declaration, {})};
   const ControlPointReader reader(tessellation_.backend.context, *patch.layout, sources);
   reader.require(net.last());

   const size_t columns = patch.layout->format().columns();
   patch.control_points.resize(net.count * columns);
   for (uint32_t i = 0; i < net.count; i++)
      reader.read(net.vertex(i), &patch.control_points[i * columns]);
   return patch;
}

PatchCommands::Patch &PatchCommands::keep(uint32_t handle, Patch patch)
{
   const auto old = patches_.find(handle);
   const size_t memory =
      memory_ + patch.memory() - (old != patches_.end() ? old->second.memory() : 0);
   if (memory > max_patch_memory) {
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "patch %u would take the kept patches above %zu MiB",
           handle, max_patch_memory >> 20);
   }
   Patch &kept = patches_.insert_or_assign(handle, std::move(patch)).first->second;
   memory_ = memory;
   return kept;
}

PatchCommands::Patch *PatchCommands::find(uint32_t handle, patch::Shape shape)
{
   if (!handle)
      reject("a patch with handle 0 needs its info");
   const auto found = patches_.find(handle);
   if (found != patches_.end() && found->second.surface.shape == shape)
      return &found->second;
   log_once(LogLevel::warning, "skipping a %s patch whose handle names none", name_of(shape));
   return nullptr;
}

void PatchCommands::erase(uint32_t handle)
{
   if (const auto node = patches_.extract(handle))
      memory_ -= node.mapped().memory();
}

void PatchCommands::draw(Patch &patch, bool store_mesh)
{
   const patch::Shape shape = patch.surface.shape;
   const patch::EdgeStyle style = tessellation_.edge_style();
   const float by_state = tessellation_.state.get<float>(d3d::RenderState::patchsegments);
   const patch::Counts counts = patch.segments ? patch::Counts(shape, style, *patch.segments)
                                               : patch::Counts(shape, style, by_state);
   Pattern &pattern = tessellation_.patterns.find(counts);
   const Layout &layout = *patch.layout;

   if (!patch.mesh.stored() || patch.mesh_counts != counts) {
      const size_t count = pattern.tessellator().vertex_count(),
                   columns = layout.format().columns();
      const Bytes vertices = tessellation_.make_vertices(layout, count, [&](patch::Output out) {
         tessellate(pattern.tessellator(), patch.surface, layout.format(),
                    {patch.control_points.data(), columns, columns}, out);
      });
      if (!store_mesh || !tessellation_.backend.options.patch_cache)
         return tessellation_.draw(layout, pattern, 1, source_in_memory(layout, vertices));

      patch.mesh = tessellation_.meshes.allocate(count, layout.stride());
      patch.mesh_counts = counts;
      MeshStore::write(patch.mesh, 0, vertices);
   }
   tessellation_.draw(layout, pattern, 1, tessellation_.meshes.use(patch.mesh));
}

} // namespace d3dpipe::dp2
