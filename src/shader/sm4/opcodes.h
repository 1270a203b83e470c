// SPDX-License-Identifier: MIT

// The instruction set of shader model 4.0. The decoder and the assembler both work from this list.

#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace d3dpipe::sm4 {

// A row is (identifier, mnemonic, operands, flags), and its position is its opcode.
// Operands have a letter each:
//    F  float destination, which _sat may clamp      f  float source
//    I  integer destination                          i  integer source
//    t  resource     s  sampler     l  label         k  literal
//    r  register that is being declared              n  bare number     v  system value
// clang-format off
#define D3DPIPE_SM4_OPCODES(ROW)                                                   \
   ROW(add,                 "add",                    "Fff",    0)                 \
   ROW(and_,                "and",                    "Iii",    0)                 \
   ROW(break_,              "break",                  "",       0)                 \
   ROW(breakc,              "breakc",                 "i",      tests)             \
   ROW(call,                "call",                   "l",      0)                 \
   ROW(callc,               "callc",                  "il",     tests)             \
   ROW(case_,               "case",                   "k",      0)                 \
   ROW(continue_,           "continue",               "",       0)                 \
   ROW(continuec,           "continuec",              "i",      tests)             \
   ROW(cut,                 "cut",                    "",       geometry_only)     \
   ROW(default_,            "default",                "",       0)                 \
   ROW(deriv_rtx,           "deriv_rtx",              "Ff",     derives)           \
   ROW(deriv_rty,           "deriv_rty",              "Ff",     derives)           \
   ROW(discard,             "discard",                "i",      tests | pixel_only) \
   ROW(div,                 "div",                    "Fff",    0)                 \
   ROW(dp2,                 "dp2",                    "Fff",    0)                 \
   ROW(dp3,                 "dp3",                    "Fff",    0)                 \
   ROW(dp4,                 "dp4",                    "Fff",    0)                 \
   ROW(else_,               "else",                   "",       0)                 \
   ROW(emit,                "emit",                   "",       geometry_only)     \
   ROW(emit_then_cut,       "emit_then_cut",          "",       geometry_only)     \
   ROW(endif,               "endif",                  "",       0)                 \
   ROW(endloop,             "endloop",                "",       0)                 \
   ROW(endswitch,           "endswitch",              "",       0)                 \
   ROW(eq,                  "eq",                     "Iff",    0)                 \
   ROW(exp,                 "exp",                    "Ff",     0)                 \
   ROW(frc,                 "frc",                    "Ff",     0)                 \
   ROW(ftoi,                "ftoi",                   "If",     0)                 \
   ROW(ftou,                "ftou",                   "If",     0)                 \
   ROW(ge,                  "ge",                     "Iff",    0)                 \
   ROW(iadd,                "iadd",                   "Iii",    0)                 \
   ROW(if_,                 "if",                     "i",      tests)             \
   ROW(ieq,                 "ieq",                    "Iii",    0)                 \
   ROW(ige,                 "ige",                    "Iii",    0)                 \
   ROW(ilt,                 "ilt",                    "Iii",    0)                 \
   ROW(imad,                "imad",                   "Iiii",   0)                 \
   ROW(imax,                "imax",                   "Iii",    0)                 \
   ROW(imin,                "imin",                   "Iii",    0)                 \
   ROW(imul,                "imul",                   "IIii",   0)                 \
   ROW(ine,                 "ine",                    "Iii",    0)                 \
   ROW(ineg,                "ineg",                   "Ii",     0)                 \
   ROW(ishl,                "ishl",                   "Iii",    0)                 \
   ROW(ishr,                "ishr",                   "Iii",    0)                 \
   ROW(itof,                "itof",                   "Fi",     0)                 \
   ROW(label,               "label",                  "l",      0)                 \
   ROW(ld,                  "ld",                     "Fit",    takes_offset)      \
   ROW(ld_ms,               "ldms",                   "Fiti",   takes_offset)      \
   ROW(log,                 "log",                    "Ff",     0)                 \
   ROW(loop,                "loop",                   "",       0)                 \
   ROW(lt,                  "lt",                     "Iff",    0)                 \
   ROW(mad,                 "mad",                    "Ffff",   0)                 \
   ROW(min,                 "min",                    "Fff",    0)                 \
   ROW(max,                 "max",                    "Fff",    0)                 \
   ROW(custom_data,         "dcl_immediateconstantbuffer", "",  declares)          \
   ROW(mov,                 "mov",                    "Ff",     0)                 \
   ROW(movc,                "movc",                   "Fiff",   0)                 \
   ROW(mul,                 "mul",                    "Fff",    0)                 \
   ROW(ne,                  "ne",                     "Iff",    0)                 \
   ROW(nop,                 "nop",                    "",       0)                 \
   ROW(not_,                "not",                    "Ii",     0)                 \
   ROW(or_,                 "or",                     "Iii",    0)                 \
   ROW(resinfo,             "resinfo",                "Fit",    0)                 \
   ROW(ret,                 "ret",                    "",       0)                 \
   ROW(retc,                "retc",                   "i",      tests)             \
   ROW(round_ne,            "round_ne",               "Ff",     0)                 \
   ROW(round_ni,            "round_ni",               "Ff",     0)                 \
   ROW(round_pi,            "round_pi",               "Ff",     0)                 \
   ROW(round_z,             "round_z",                "Ff",     0)                 \
   ROW(rsq,                 "rsq",                    "Ff",     0)                 \
   ROW(sample,              "sample",                 "Ffts",   takes_offset | derives) \
   ROW(sample_c,            "sample_c",               "Fftsf",  takes_offset | derives) \
   ROW(sample_c_lz,         "sample_c_lz",            "Fftsf",  takes_offset)      \
   ROW(sample_l,            "sample_l",               "Fftsf",  takes_offset)      \
   ROW(sample_d,            "sample_d",               "Fftsff", takes_offset)      \
   ROW(sample_b,            "sample_b",               "Fftsf",  takes_offset | derives) \
   ROW(sqrt,                "sqrt",                   "Ff",     0)                 \
   ROW(switch_,             "switch",                 "i",      0)                 \
   ROW(sincos,              "sincos",                 "FFf",    0)                 \
   ROW(udiv,                "udiv",                   "IIii",   0)                 \
   ROW(ult,                 "ult",                    "Iii",    0)                 \
   ROW(uge,                 "uge",                    "Iii",    0)                 \
   ROW(umul,                "umul",                   "IIii",   0)                 \
   ROW(umad,                "umad",                   "Iiii",   0)                 \
   ROW(umax,                "umax",                   "Iii",    0)                 \
   ROW(umin,                "umin",                   "Iii",    0)                 \
   ROW(ushr,                "ushr",                   "Iii",    0)                 \
   ROW(utof,                "utof",                   "Fi",     0)                 \
   ROW(xor_,                "xor",                    "Iii",    0)                 \
   ROW(dcl_resource,        "dcl_resource",           "rn",     declares)          \
   ROW(dcl_constant_buffer, "dcl_constantbuffer",     "r",      declares)          \
   ROW(dcl_sampler,         "dcl_sampler",            "r",      declares)          \
   ROW(dcl_index_range,     "dcl_indexrange",         "rn",     declares)          \
   ROW(dcl_output_topology, "dcl_outputtopology",     "",       declares | geometry_only) \
   ROW(dcl_input_primitive, "dcl_inputprimitive",     "",       declares | geometry_only) \
   ROW(dcl_max_output,      "dcl_maxout",             "n",      declares | geometry_only) \
   ROW(dcl_input,           "dcl_input",              "r",      declares)          \
   ROW(dcl_input_sgv,       "dcl_input_sgv",          "rv",     declares)          \
   ROW(dcl_input_siv,       "dcl_input_siv",          "rv",     declares)          \
   ROW(dcl_input_ps,        "dcl_input_ps",           "r",      declares | pixel_only) \
   ROW(dcl_input_ps_sgv,    "dcl_input_ps_sgv",       "rv",     declares | pixel_only) \
   ROW(dcl_input_ps_siv,    "dcl_input_ps_siv",       "rv",     declares | pixel_only) \
   ROW(dcl_output,          "dcl_output",             "r",      declares)          \
   ROW(dcl_output_sgv,      "dcl_output_sgv",         "rv",     declares | geometry_only) \
   ROW(dcl_output_siv,      "dcl_output_siv",         "rv",     declares)          \
   ROW(dcl_temps,           "dcl_temps",              "n",      declares)          \
   ROW(dcl_indexable_temp,  "dcl_indexabletemp",      "nnn",    declares)          \
   ROW(dcl_global_flags,    "dcl_globalflags",        "",       declares)
// clang-format on

enum class Opcode : uint8_t {
#define D3DPIPE_SM4_IDENTIFIER(identifier, mnemonic, operands, flags) identifier,
   D3DPIPE_SM4_OPCODES(D3DPIPE_SM4_IDENTIFIER)
#undef D3DPIPE_SM4_IDENTIFIER
};

struct OpcodeInfo {
   enum Flag : uint8_t {
      declares = 1,
      tests = 2,        ///< Has the forms _z and _nz.
      takes_offset = 4, ///< Has the form _aoffimmi(u,v,w).
      geometry_only = 8,
      pixel_only = 16,
      derives = 32, ///< Reads the neighbouring pixels, and so is for pixel shaders too.
   };

   Opcode opcode;
   const char *mnemonic;
   std::string_view operands;
   uint8_t flags;

   bool has(Flag flag) const { return flags & flag; }
};

std::span<const OpcodeInfo> opcode_table();

inline const OpcodeInfo &info_of(Opcode opcode)
{
   return opcode_table()[size_t(opcode)];
}

} // namespace d3dpipe::sm4
