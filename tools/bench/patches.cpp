// SPDX-License-Identifier: MIT

// Curved surfaces: what a kept mesh costs beside a plain buffer, and what making one costs.

#include <bit>
#include <cmath>

#include "bench/workload.h"
#include "d3d/states.h"
#include "d3d/vertex_format.h"
#include "patch/n_patch.h"

namespace d3dpipe::tools {
namespace {

using patch::Vec4;

constexpr uint32_t control_buffer = 1, mesh_buffer = 2, index_buffer = 3;
constexpr auto triangle_list = uint32_t(d3d::PrimitiveType::trianglelist);
constexpr patch::Surface bicubic{patch::Shape::rectangle, patch::Basis::bezier, 3, 4, 4};

/// A position, then a normal.
using Point = std::array<Vec4, 2>;

struct Vertex {
   float position[3], normal[3], coordinates[2];
};

/// Rolling ground that fills most of the target, for `u` and `v` from 0 to 1.
Point ground(float u, float v)
{
   const float height = 0.05f * std::sin(9 * u) * std::cos(7 * v);
   const Vec4 normal{0.25f * std::cos(9 * u) * std::cos(7 * v),
                     0.2f * std::sin(9 * u) * std::sin(7 * v), -1};
   return {Vec4{1.8f * u - 0.9f + height, 0.9f - 1.8f * v + height, 0.5f + height},
           patch::unit3(normal)};
}

patch::Input input(std::span<const Point> points)
{
   return {points.data()->data(), 2, 2};
}

patch::Output output(std::span<Point> points)
{
   return {points.data()->data(), 2, 2};
}

void set_state(wire::Writer &frame, d3d::RenderState state, uint32_t value)
{
   frame.add(D3DPIPE_OP_RENDERSTATE, d3dpipe_render_state{uint32_t(state), value});
}

/// Binds the points as lit vertices.
void bind_points(Device &device, wire::Writer &frame, uint32_t handle,
                 std::span<const Point> points)
{
   std::vector<Vertex> vertices;
   for (const auto &[p, n] : points)
      vertices.push_back({{p[0], p[1], p[2]}, {n[0], n[1], n[2]}});
   create_buffer(device, handle, D3DPIPE_USAGE_VERTICES, std::as_bytes(std::span(vertices)));

   using enum d3d::Fvf;
   constexpr d3dpipe_light light{.type = uint32_t(d3d::LightType::directional),
                                 .diffuse = {1, 1, 1, 1},
                                 .direction = {0.6f, -0.5f, 0.6f}};
   frame.add(D3DPIPE_OP_SETVERTEXSHADERDECL, uint32_t(xyz) | uint32_t(normal) | uint32_t(tex1));
   frame.add(D3DPIPE_OP_SETSTREAMSOURCE, d3dpipe_stream{0, handle, sizeof(Vertex)});
   frame.add(D3DPIPE_OP_SETMATERIAL, d3dpipe_material{.diffuse = {0.6f, 0.9f, 0.4f, 1}});
   frame.add(D3DPIPE_OP_SETLIGHT, d3dpipe_set_light{0, D3DPIPE_LIGHT_DATA}, bytes_of(light));
   frame.add(D3DPIPE_OP_SETLIGHT, d3dpipe_set_light{0, D3DPIPE_LIGHT_ENABLE});
}

/// Draws patches that were tessellated beforehand, all in one draw.
Contender plain_buffer(std::span<const Point> mesh, const patch::Domain &domain)
{
   return through_abi("the same mesh from a plain buffer", [&](Device &device,
                                                               wire::Writer &frame) {
      std::vector<uint32_t> indices;
      for (size_t first = 0; first < mesh.size(); first += domain.points.size()) {
         for (const uint16_t index : domain.indices)
            indices.push_back(first + index);
      }
      bind_points(device, frame, mesh_buffer, mesh);
      create_buffer(device, index_buffer, D3DPIPE_USAGE_INDICES, std::as_bytes(std::span(indices)));
      frame.add(D3DPIPE_OP_SETINDICES, d3dpipe_indices{index_buffer, sizeof(uint32_t)});
      frame.add(D3DPIPE_OP_DRAWINDEXEDPRIMITIVE,
                d3dpipe_draw_indexed{.type = triangle_list,
                                     .vertex_count = uint32_t(mesh.size()),
                                     .primitives = uint32_t(indices.size() / 3)});
   });
}

/// The control points of `side` by `side` bicubic patches, one patch after another.
std::vector<Point> bicubic_nets(uint32_t side)
{
   std::vector<Point> nets;
   for (uint32_t i = 0; i < side * side; i++) {
      for (uint32_t k = 0; k < 16; k++) {
         const uint32_t x = i % side * 3 + k % 4, y = i / side * 3 + k / 4;
         nets.push_back(ground(x / (3.0f * side), y / (3.0f * side)));
      }
   }
   return nets;
}

enum class Handles { kept, none };

auto draw_patches(std::span<const Point> nets, uint32_t segments, Handles handles)
{
   return [=](Device &device, wire::Writer &frame) {
      wire::Writer capture;
      wire::Writer &with_info = handles == Handles::kept ? capture : frame;
      bind_points(device, with_info, control_buffer, nets);
      set_state(with_info, d3d::RenderState::patchsegments,
                std::bit_cast<uint32_t>(float(segments)));
      for (uint32_t i = 0; i < nets.size() / 16; i++) {
         const uint32_t handle = handles == Handles::kept ? i + 1 : 0;
         const d3dpipe_rectangle_patch info{0, 4 * i, 4, 4, 4, uint32_t(d3d::Basis::bezier), 3};
         with_info.add(D3DPIPE_OP_DRAWRECTPATCH, d3dpipe_patch{handle, D3DPIPE_PATCH_HAS_INFO},
                       bytes_of(info));
         if (handle)
            frame.add(D3DPIPE_OP_DRAWRECTPATCH, d3dpipe_patch{handle, 0});
      }
      device.submit(capture.bytes());
   };
}

Workload bicubic_workload(uint32_t side, uint32_t segments)
{
   const uint32_t patches = side * side;
   const std::vector<Point> nets = bicubic_nets(side);
   patch::Tessellator tessellator({bicubic.shape, patch::EdgeStyle::discrete, float(segments)});
   std::vector<Point> mesh(patches * tessellator.vertex_count());
   for (size_t i = 0; i < patches; i++) {
      tessellator.evaluator(bicubic).evaluate(input(nets).from(16 * i),
                                              output(mesh).from(i * tessellator.vertex_count()));
   }

   const auto fresh = draw_patches(nets, segments, Handles::none);
   return {format("%u lit bicubic patches of %u segments", patches, segments),
           patches,
           "patch",
           {plain_buffer(mesh, tessellator.domain()),
            through_abi("kept under handles", draw_patches(nets, segments, Handles::kept)),
            through_abi("tessellated in every frame", fresh),
            through_abi("the same, each vertex on its own", fresh, {}, "patch-weights")}};
}

/// Writes the vertices where the others write pixels, so that they are compared as well.
Contender tessellate_only(std::string name, const patch::Surface &surface, uint32_t patches,
                          patch::Method method)
{
   const patch::Domain domain = patch::make_domain({surface.shape, patch::EdgeStyle::discrete, 16});
   const patch::Evaluator evaluator(surface, patch::Quantity::value, domain.points, method);
   return {std::move(name), [=, nets = bicubic_nets(16)](std::span<std::byte> memory) {
              const patch::Output vertices{reinterpret_cast<Vec4 *>(memory.data()), 2, 2};
              for (size_t i = 0; i < patches; i++)
                 evaluator.evaluate(input(nets).from(16 * i),
                                    vertices.from(i * domain.points.size()));
           }};
}

Workload tessellation_workload(const patch::Surface &surface, const char *kind, uint32_t vertices)
{
   const uint32_t room = sizeof(uint32_t) * bench_canvas.size.width * bench_canvas.size.height;
   const uint32_t patches = room / sizeof(Point) / vertices;
   return {
      format("%u cubic %s of 16 segments and 8 floats a vertex, not drawn", patches, kind),
      patches * vertices,
      "vertex",
      {tessellate_only("vectors and tabulated weights", surface, patches, patch::Method::tabulated),
       tessellate_only("each vertex on its own", surface, patches, patch::Method::one_by_one)}};
}

} // namespace

Workload patches_workload()
{
   return bicubic_workload(12, 16);
}

Workload small_patches_workload()
{
   return bicubic_workload(48, 4);
}

Workload tessellate_rectangles_workload()
{
   return tessellation_workload(bicubic, "rectangles", 17 * 17);
}

Workload tessellate_triangles_workload()
{
   return tessellation_workload(patch::Surface::triangle(3), "triangles", 17 * 18 / 2);
}

Workload n_patches_workload()
{
   constexpr uint32_t side = 32, triangles = 2 * side * side;
   constexpr float segments = 6;
   std::vector<Point> flat;
   for (uint32_t i = 0; i < side * side; i++) {
      for (const uint32_t corner : {0, 1, 3, 0, 3, 2}) {
         const uint32_t x = i % side + corner % 2, y = i / side + corner / 2;
         flat.push_back(ground(float(x) / side, float(y) / side));
      }
   }

   patch::Tessellator tessellator({patch::Shape::triangle, patch::EdgeStyle::discrete, segments});
   const patch::VertexFormat position_and_normal{.interpolated = 2, .pairs = 1};
   patch::NPatcher patcher(tessellator, position_and_normal, {.cubic_positions = true});
   std::vector<Point> mesh(triangles * tessellator.vertex_count());
   for (size_t i = 0; i < triangles; i++)
      patcher.tessellate(input(flat).from(3 * i),
                         output(mesh).from(i * tessellator.vertex_count()));

   const auto draw = [&](Device &device, wire::Writer &frame) {
      bind_points(device, frame, control_buffer, flat);
      set_state(frame, d3d::RenderState::patchsegments, std::bit_cast<uint32_t>(segments));
      frame.add(D3DPIPE_OP_DRAWPRIMITIVE, d3dpipe_draw{triangle_list, 0, triangles});
   };
   return {format("%u lit N-patches of %.0f segments, from a static buffer", triangles, segments),
           triangles,
           "patch",
           {plain_buffer(mesh, tessellator.domain()), through_abi("N-patches", draw),
            through_abi("tessellated in every frame", draw, {}, "patch-cache")}};
}

} // namespace d3dpipe::tools
