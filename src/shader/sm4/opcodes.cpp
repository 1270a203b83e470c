// SPDX-License-Identifier: MIT

#include "shader/sm4/opcodes.h"

namespace d3dpipe::sm4 {
namespace {

using enum OpcodeInfo::Flag;

constexpr OpcodeInfo table[] = {
#define D3DPIPE_SM4_INFO(identifier, mnemonic, operands, flags)                                    \
   {Opcode::identifier, mnemonic, operands, flags},
   D3DPIPE_SM4_OPCODES(D3DPIPE_SM4_INFO)
#undef D3DPIPE_SM4_INFO
};

static_assert(int(Opcode::custom_data) == 53 && int(Opcode::dcl_global_flags) == 106);

} // namespace

std::span<const OpcodeInfo> opcode_table()
{
   return table;
}

} // namespace d3dpipe::sm4
