// SPDX-License-Identifier: MIT

#include "dp2/copy_commands.h"

#include <algorithm>

#include "dp2/output_state.h"
#include "resource/copy.h"
#include "util/format/u_format.h"
#include "util/u_gen_mipmap.h"

namespace d3dpipe::dp2 {
namespace {

using resource::Region;
using resource::Surface;

/// A negative side becomes one that no texture has.
d3dpipe_box box_of(const d3dpipe_rect &rect)
{
   return {
      uint32_t(rect.left), uint32_t(rect.top), uint32_t(rect.right), uint32_t(rect.bottom), 0, 1};
}

pipe_tex_filter filter_of(uint32_t filter)
{
   return d3d::Filter(filter) > d3d::Filter::point ? PIPE_TEX_FILTER_LINEAR
                                                   : PIPE_TEX_FILTER_NEAREST;
}

uint32_t longest_side(const resource::Resource &texture, uint32_t level)
{
   const d3dpipe_resource_desc &desc = texture.desc();
   return u_minify(std::max({desc.width, desc.height, desc.depth}), level);
}

/// One axis of a copy between mipmap levels.
struct Run {
   uint32_t from, to, length;
};

/// A run of the first level, `shift` levels down: widened to whole blocks, and cut to both sizes.
Run at_level(const Run &run, uint32_t shift, uint32_t block, uint32_t source_size,
             uint32_t dest_size)
{
   const uint32_t from = (run.from >> shift) / block * block;
   const uint32_t to = (run.to >> shift) / block * block;
   if (from >= source_size || to >= dest_size)
      return {};
   const uint32_t end = align(((run.from + run.length - 1) >> shift) + 1, block);
   return {from, to, std::min({end - from, source_size - from, dest_size - to})};
}

} // namespace

CopyCommands::CopyCommands(Backend &backend, State &state) : backend_(backend)
{
   wire::Dispatcher &commands = backend.commands;
   commands.each<d3dpipe_blt>(
      D3DPIPE_OP_BLT, [this](const auto &record) { blit(record, filter_of(record.flags)); });
   commands.each<d3dpipe_blt>(
      D3DPIPE_OP_SURFACEBLT, [this](const auto &record) { blit(record, PIPE_TEX_FILTER_NEAREST); });
   commands.each<d3dpipe_texture_blt>(D3DPIPE_OP_TEXBLT, [this](const auto &record) {
      copy_levels({record.dest, record.source, uint32_t(record.x), uint32_t(record.y), 0,
                   box_of(record.rect)});
   });
   commands.each<d3dpipe_volume_blt>(D3DPIPE_OP_VOLUMEBLT,
                                     [this](const auto &record) { copy_levels(record); });
   commands.each<d3dpipe_buffer_blt>(D3DPIPE_OP_BUFFERBLT,
                                     [this](const auto &record) { copy_buffer(record); });
   commands.each<d3dpipe_color_fill>(D3DPIPE_OP_COLORFILL,
                                     [this](const auto &record) { fill(record); });
   commands.each<d3dpipe_surface_value>(D3DPIPE_OP_GENERATEMIPSUBLEVELS,
                                        [this](const auto &record) { generate_levels(record); });
   commands.each<d3dpipe_surface_value>(D3DPIPE_OP_SETTEXLOD, [&](const auto &record) {
      backend.resources.texture(record.surface).resource->first_level = record.value;
      state.dirty |= Dirty::samplers;
   });

   // Advice to a driver that keeps copies of resources and evicts them. This one has one of each.
   for (const uint8_t opcode :
        {D3DPIPE_OP_SETPRIORITY, D3DPIPE_OP_ADDDIRTYRECT, D3DPIPE_OP_ADDDIRTYBOX}) {
      commands.on(opcode, [&backend](const wire::Command &command) {
         for (wire::Cursor records(command.records); records.remaining();)
            backend.resources.at(load<uint32_t>(records.take(command.token->record.size()).data()));
      });
   }
}

void CopyCommands::blit(const d3dpipe_blt &record, pipe_tex_filter filter)
{
   const auto region = [&](uint32_t handle, uint32_t level, const d3dpipe_rect &rect) {
      const Surface part = backend_.resources.texture(handle).part(level, 0);
      return Region(*part.resource, part.level, part.layer, box_of(rect));
   };
   const Region from = region(record.source, record.source_level, record.source_rect);
   const Region to = region(record.dest, record.dest_level, record.dest_rect);
   backend_.batcher.flush();
   resource::copy_pixels(backend_.context, to, from, filter);
}

void CopyCommands::copy_levels(const d3dpipe_volume_blt &record)
{
   const Surface &source = backend_.resources.texture(record.source);
   if (!record.dest)
      return;
   const Surface &dest = backend_.resources.texture(record.dest);
   const d3dpipe_resource_desc &from = source.resource->desc(), &to = dest.resource->desc();

   const d3dpipe_box &box = record.box;
   source.resource->require_box(source.level, box);
   const util_format_block &block =
      util_format_description(source.resource->format().layout)->block;

   uint32_t shift = 0;
   while (source.level + shift + 1 < from.levels &&
          longest_side(*source.resource, source.level + shift) >
             longest_side(*dest.resource, dest.level))
      shift++;

   backend_.batcher.flush();
   for (uint32_t in = source.level + shift, out = dest.level; in < from.levels && out < to.levels;
        in++, out++, shift++) {
      const Run x = at_level({box.left, record.x, box.right - box.left}, shift, block.width,
                             u_minify(from.width, in), u_minify(to.width, out));
      const Run y = at_level({box.top, record.y, box.bottom - box.top}, shift, block.height,
                             u_minify(from.height, in), u_minify(to.height, out));
      const Run z = at_level({box.front, record.z, box.back - box.front}, shift, 1,
                             u_minify(from.depth, in), u_minify(to.depth, out));
      if (!x.length || !y.length || !z.length)
         continue;
      const auto side = [&](uint32_t Run::*start) {
         return d3dpipe_box{x.*start, y.*start,           x.*start + x.length, y.*start + y.length,
                            z.*start, z.*start + z.length};
      };
      resource::copy_pixels(backend_.context, {*dest.resource, out, dest.layer, side(&Run::to)},
                            {*source.resource, in, source.layer, side(&Run::from)},
                            PIPE_TEX_FILTER_NEAREST);
   }
}

// Through memory, which keeps an index buffer's copy up to date and lets the ranges overlap.
void CopyCommands::copy_buffer(const d3dpipe_buffer_blt &record)
{
   resource::Table &resources = backend_.resources;
   const uint32_t source_size = resources.buffer(record.source)->desc().width;
   if (!record.dest || !record.size)
      return;
   std::vector<std::byte> bytes(std::min(record.size, source_size));
   resources.read({.handle = record.source, .x = record.source_offset, .width = record.size},
                  bytes);
   resources.write_buffer(*resources.buffer(record.dest), record.dest_offset, bytes, 0);
}

void CopyCommands::fill(const d3dpipe_color_fill &record)
{
   const Surface &surface = backend_.resources.texture(record.surface);
   const Region region(*surface.resource, surface.level, surface.layer, box_of(record.rect));
   backend_.batcher.flush();
   resource::fill_pixels(backend_.context, region, unpack_color(record.color));
}

void CopyCommands::generate_levels(const d3dpipe_surface_value &record)
{
   pipe_resource *texture = backend_.resources.texture(record.surface).resource->get();
   if (!texture->last_level)
      return;
   if (!(texture->bind & PIPE_BIND_RENDER_TARGET))
      reject("texture %u was created without the usage RENDER_TARGET", record.surface);

   backend_.batcher.flush();
   if (!util_gen_mipmap(backend_.context.get(), texture, texture->format, 0, texture->last_level, 0,
                        texture->array_size - 1, filter_of(record.value)))
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "the levels of this format cannot be generated");
}

} // namespace d3dpipe::dp2
