// SPDX-License-Identifier: MIT

#include "assembly_model.h"

#include <algorithm>
#include <map>

namespace d3dpipe::test {
namespace {

/// A primitive leaves whenever `size` vertices have gathered. A strip keeps all but the oldest.
std::vector<Vertices> gather(const Vertices &run, size_t size, bool is_strip)
{
   std::vector<Vertices> primitives;
   Vertices window;
   for (const uint32_t vertex : run) {
      window.push_back(vertex);
      if (window.size() < size)
         continue;
      primitives.push_back(window);
      window.erase(window.begin(), is_strip ? window.begin() + 1 : window.end());
   }
   return primitives;
}

/// Triangles of one winding run along the edge that they share in opposite directions.
std::vector<Vertices> strip_of_places(const Vertices &places)
{
   std::vector<Vertices> triangles = gather(places, 3, true);
   for (size_t i = 1; i < triangles.size(); i++) {
      const Vertices &before = triangles[i - 1];
      Vertices &triangle = triangles[i];
      for (size_t corner = 0; corner < 3; corner++) {
         if (before[corner] == triangle[0] && before[(corner + 1) % 3] == triangle[1]) {
            std::swap(triangle[1], triangle[2]);
            break;
         }
      }
   }
   return triangles;
}

/// The even places make an ordinary strip. Across an inner edge lies the neighbour's third corner.
/// The odd places go with the outer edges, in the order in which those edges are completed.
std::vector<Vertices> strip_of_places_with_adjacency(uint32_t count)
{
   Vertices corners;
   for (uint32_t place = 0; place + 1 < count; place += 2)
      corners.push_back(place);
   const std::vector<Vertices> triangles = strip_of_places(corners);

   using Edge = std::pair<uint32_t, uint32_t>;
   std::map<Edge, uint32_t> beside;
   for (const Vertices &triangle : triangles) {
      for (size_t i = 0; i < 3; i++)
         beside[{triangle[i], triangle[(i + 1) % 3]}] = triangle[(i + 2) % 3];
   }

   std::map<Edge, Edge> outer_edges; // by their later end, then their earlier one
   for (const auto &[edge, corner] : beside) {
      if (!beside.contains({edge.second, edge.first}))
         outer_edges[{std::max(edge.first, edge.second), std::min(edge.first, edge.second)}] = edge;
   }
   uint32_t odd_place = 1;
   for (const auto &[order, edge] : outer_edges) {
      beside[{edge.second, edge.first}] = odd_place;
      odd_place += 2;
   }

   std::vector<Vertices> primitives;
   primitives.reserve(triangles.size());
   for (const Vertices &t : triangles) {
      primitives.push_back({t[0], beside.at({t[1], t[0]}), t[1], beside.at({t[2], t[1]}), t[2],
                            beside.at({t[0], t[2]})});
   }
   return primitives;
}

std::vector<Vertices> primitives_of_places(d3d::Topology topology, uint32_t count)
{
   Vertices places(count);
   for (uint32_t i = 0; i < count; i++)
      places[i] = i;

   using enum d3d::Topology;
   if (topology == trianglestrip)
      return strip_of_places(places);
   if (topology == trianglestrip_adj)
      return strip_of_places_with_adjacency(count);
   const std::map<d3d::Topology, size_t> sizes{
      {pointlist, 1},    {linelist, 2},      {linestrip, 2},       {trianglelist, 3},
      {linelist_adj, 4}, {linestrip_adj, 4}, {trianglelist_adj, 6}};
   return gather(places, sizes.at(topology), topology == linestrip || topology == linestrip_adj);
}

} // namespace

std::vector<Vertices> primitives_of_run(d3d::Topology topology, const Vertices &run)
{
   std::vector<Vertices> primitives = primitives_of_places(topology, run.size());
   for (Vertices &primitive : primitives) {
      for (uint32_t &place : primitive)
         place = run[place];
   }
   return primitives;
}

std::vector<Vertices> primitives_of(d3d::Topology topology, const Vertices &indices, uint32_t cut)
{
   std::vector<Vertices> runs(1);
   for (const uint32_t index : indices) {
      if (index == cut)
         runs.emplace_back();
      else
         runs.back().push_back(index);
   }

   std::vector<Vertices> primitives;
   for (const Vertices &run : runs) {
      for (Vertices &primitive : primitives_of_run(topology, run))
         primitives.push_back(std::move(primitive));
   }
   return primitives;
}

Vertices without_adjacent(const Vertices &primitive)
{
   if (primitive.size() == 4)
      return {primitive[1], primitive[2]};
   if (primitive.size() == 6)
      return {primitive[0], primitive[2], primitive[4]};
   return primitive;
}

} // namespace d3dpipe::test
