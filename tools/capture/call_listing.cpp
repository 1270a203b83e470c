// SPDX-License-Identifier: MIT

#include "capture/call_listing.h"

#include <cinttypes>

#include "capture/player.h"
#include "listing.h"
#include "wire/values.h"

namespace d3dpipe::tools {
namespace {

using capture::Call;
using capture::Kind;

constexpr d3d::Enumerator resource_types[] = {
   {"buffer", D3DPIPE_RESOURCE_BUFFER},         {"texture_1d", D3DPIPE_RESOURCE_TEXTURE_1D},
   {"texture_2d", D3DPIPE_RESOURCE_TEXTURE_2D}, {"texture_3d", D3DPIPE_RESOURCE_TEXTURE_3D},
   {"cube", D3DPIPE_RESOURCE_TEXTURE_CUBE},
};

std::string name_among(std::span<const d3d::Enumerator> names, uint32_t value)
{
   const auto found = std::ranges::find(names, value, &d3d::Enumerator::value);
   return found != names.end() ? std::string(found->name) : format("0x%x", value);
}

std::string format_name(uint32_t code)
{
   if (code >> 16 == D3DPIPE_FORMAT_DXGI(0) >> 16)
      return "dxgi_" + name_among(d3d::names<d3d::DxgiFormat>.all(), code & 0xffff);
   return name_among(d3d::names<d3d::Format>.all(), code);
}

/// Leaves out those that are zero, as a client may.
std::string fields_text(std::initializer_list<std::pair<const char *, uint32_t>> fields)
{
   std::string text;
   for (const auto &[name, value] : fields)
      text += value ? format(" %s=%u", name, value) : "";
   return text;
}

std::string device_text(const Call &call)
{
   const auto desc = call.arguments<d3dpipe_device_desc>();
   const auto origin = call.value<capture::Origin>(1);
   return fields_text({{"api", desc.api}, {"flags", desc.flags}, {"adapter", desc.adapter}}) +
          format(": %s, process %u, with d3dpipe %s on %s", printable_field(origin.program).c_str(),
                 origin.process, printable_field(origin.version).c_str(),
                 printable_field(call.value<d3dpipe_caps>(2).device).c_str());
}

std::string resource_text(const Call &call)
{
   const auto desc = call.arguments<d3dpipe_resource_desc>();
   return fields_text({{"handle", call.value<uint32_t>(1)}}) +
          format(" type=%s usage=0x%x", name_among(resource_types, desc.type).c_str(), desc.usage) +
          (desc.format ? " format=" + format_name(desc.format) : "") +
          fields_text({{"width", desc.width},
                       {"height", desc.height},
                       {"depth", desc.depth},
                       {"levels", desc.levels},
                       {"samples", desc.samples},
                       {"layers", desc.layers}});
}

std::string region_text(const Call &call)
{
   const auto info = call.arguments<d3dpipe_read_info>();
   return fields_text({{"handle", info.handle},
                       {"level", info.level},
                       {"layer", info.layer},
                       {"x", info.x},
                       {"y", info.y},
                       {"z", info.z},
                       {"width", info.width},
                       {"height", info.height},
                       {"depth", info.depth}}) +
          (info.format ? " format=" + format_name(info.format) : "") +
          (call.outcome.has_checksum ? format(" checksum=0x%08x", call.outcome.checksum) : "");
}

std::string submit_text(const Call &call)
{
   const d3dpipe_submit_info info = call.submit_info();
   return fields_text({{"flags", info.flags},
                       {"command_length", info.command_length},
                       {"vertex_buffer", info.vertex_buffer},
                       {"vertex_offset", info.vertex_offset},
                       {"vertex_count", info.vertex_count},
                       {"vertex_size", info.vertex_size},
                       {"response_size", uint32_t(call.returned.size())}}) +
          (info.fvf ? " fvf=" + wire::value_text(*wire::find_field_type("fvf"), info.fvf) : "");
}

constexpr std::pair<Kind, std::string (*)(const Call &)> argument_printers[] = {
   {Kind::open_device, device_text},       {Kind::check_resource, resource_text},
   {Kind::create_resource, resource_text}, {Kind::read, region_text},
   {Kind::end_frame, region_text},         {Kind::submit, submit_text},
};

} // namespace

void print_call(FILE *out, const Call &call)
{
   std::fprintf(out, "call %" PRIu64 ", device %u: %s", call.number, call.device, call.name());
   for (const auto &[kind, text] : argument_printers) {
      if (kind == call.kind)
         std::fputs(text(call).c_str(), out);
   }
   std::fputs("\n", out);

   if (call.kind == Kind::submit) {
      const d3dpipe_submit_info info = call.submit_info();
      try {
         print_commands(out, call.part(1), info.command_offset, info.fvf,
                        capture::vertex_stride(info));
      } catch (const Error &error) {
         std::fprintf(out, "# %s\n", error.what());
      }
   }
   if (call.outcome.result < 0)
      std::fprintf(out, "# failed with 0x%08x: %s\n", call.outcome.result,
                   printable(call.error).c_str());
   if (call.unfinished)
      std::fputs("# did not return before the capture ends\n", out);
}

} // namespace d3dpipe::tools
