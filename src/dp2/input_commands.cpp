// SPDX-License-Identifier: MIT

#include "dp2/input_commands.h"

namespace d3dpipe::dp2 {
namespace {

void check_stride(uint32_t stride)
{
   if (stride > max_stride)
      reject("a stride of %u is above the limit of %u", stride, max_stride);
}

} // namespace

InputCommands::InputCommands(Backend &backend, State &state, Declarations &declarations)
   : backend_(backend), state_(state), declarations_(declarations)
{
   wire::Dispatcher &commands = backend.commands;
   commands.each<d3dpipe_declaration>(
      D3DPIPE_OP_CREATEVERTEXSHADERDECL,
      [this](const auto &record, auto &tail) { create_declaration(record, tail); });
   commands.each<uint32_t>(D3DPIPE_OP_DELETEVERTEXSHADERDECL,
                           [this](uint32_t handle) { created_.erase(handle); });
   commands.each<uint32_t>(D3DPIPE_OP_SETVERTEXSHADERDECL,
                           [this](uint32_t handle) { state_.declaration = declaration(handle); });

   commands.each<d3dpipe_stream>(D3DPIPE_OP_SETSTREAMSOURCE, [this](const auto &record) {
      set_stream({record.stream, record.buffer, 0, record.stride});
   });
   commands.each<d3dpipe_stream_at>(D3DPIPE_OP_SETSTREAMSOURCE2,
                                    [this](const auto &record) { set_stream(record); });
   commands.each<d3dpipe_user_stream>(D3DPIPE_OP_SETSTREAMSOURCEUM, [this](const auto &record) {
      set_stream({record.stream, 0, 0, record.stride});
      stream(record.stream).user_memory = true;
   });
   commands.each<d3dpipe_stream_frequency>(
      D3DPIPE_OP_SETSTREAMSOURCEFREQ,
      [this](const auto &record) { stream(record.stream).frequency = record.frequency; });
   commands.each<d3dpipe_indices>(D3DPIPE_OP_SETINDICES,
                                  [this](const auto &record) { set_indices(record); });
}

DeclarationRef InputCommands::declaration(uint32_t handle)
{
   return is_fvf(handle) ? declarations_.from_fvf(handle) : created_.at_or_null(handle);
}

void InputCommands::create_declaration(const d3dpipe_declaration &record, wire::Cursor &tail)
{
   if (is_fvf(record.handle))
      reject("handle %u is even, and would be taken for an FVF code", record.handle);
   std::vector<d3d::VertexElement> elements(record.elements);
   for (d3d::VertexElement &element : elements)
      element = tail.read<d3d::VertexElement>();
   created_.insert(record.handle, std::make_shared<const Declaration>(elements));
}

Stream &InputCommands::stream(uint32_t number)
{
   if (number >= max_streams)
      reject("stream %u is not below %u", number, max_streams);
   return state_.streams[number];
}

void InputCommands::set_stream(const d3dpipe_stream_at &record)
{
   Stream &target = stream(record.stream);
   check_stride(record.stride);
   target.buffer = backend_.resources.buffer_for(record.buffer, D3DPIPE_USAGE_VERTICES);
   target.user_memory = false;
   target.offset = record.offset;
   target.stride = record.stride;
}

void InputCommands::set_indices(const d3dpipe_indices &record)
{
   if (record.buffer && record.index_size != 2 && record.index_size != 4)
      reject("an index has 2 or 4 bytes, not %u", record.index_size);
   const resource::ResourceRef &buffer =
      backend_.resources.buffer_for(record.buffer, D3DPIPE_USAGE_INDICES);
   if (buffer && buffer->shadow().empty())
      reject("buffer %u can be written by draws, so it cannot hold indices here", record.buffer);
   state_.index_buffer = buffer;
   state_.index_size = buffer ? record.index_size : sizeof(uint16_t);
}

} // namespace d3dpipe::dp2
