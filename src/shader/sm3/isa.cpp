// SPDX-License-Identifier: MIT

#include "shader/sm3/isa.h"

namespace d3dpipe::sm3 {
namespace {

using enum Profile;

constexpr uint32_t from_to(Profile first, Profile last)
{
   return (2u << uint32_t(last)) - (1u << uint32_t(first));
}

constexpr uint32_t vs(Profile first = vs_1_1, Profile last = vs_3_0)
{
   return from_to(first, last);
}

constexpr uint32_t ps(Profile first = ps_1_1, Profile last = ps_3_0)
{
   return from_to(first, last);
}

constexpr uint32_t all = vs() | ps();
constexpr uint32_t full_precision = vs() | ps(ps_2_0);
constexpr uint32_t model_2 = vs(vs_2_0) | ps(ps_2_0);
constexpr uint32_t static_flow = vs(vs_2_0) | ps(ps_2_x);
constexpr uint32_t dynamic_flow = vs(vs_2_x) | ps(ps_2_x);
constexpr uint32_t model_3 = vs(vs_3_0) | ps(ps_3_0);
constexpr uint32_t staged = ps(ps_1_1, ps_1_3);
constexpr uint32_t staged_1_2 = ps(ps_1_2, ps_1_3);
constexpr uint32_t phased = ps(ps_1_4, ps_1_4);

// clang-format off
constexpr Version version_table[] = {
   {"vs_1_0", 0xfffe0100, vs_1_1}, {"vs_1_1", 0xfffe0101, vs_1_1}, {"vs_2_0", 0xfffe0200, vs_2_0},
   {"vs_2_x", 0xfffe0201, vs_2_x}, {"vs_2_sw", 0xfffe02ff, vs_2_x}, {"vs_3_0", 0xfffe0300, vs_3_0},
   {"vs_3_sw", 0xfffe03ff, vs_3_0},
   {"ps_1_0", 0xffff0100, ps_1_1}, {"ps_1_1", 0xffff0101, ps_1_1}, {"ps_1_2", 0xffff0102, ps_1_2},
   {"ps_1_3", 0xffff0103, ps_1_3}, {"ps_1_4", 0xffff0104, ps_1_4}, {"ps_2_0", 0xffff0200, ps_2_0},
   {"ps_2_x", 0xffff0201, ps_2_x}, {"ps_3_0", 0xffff0300, ps_3_0},
};

#define OP(name) Opcode::name, #name
#define COMPARING(opcode, name, operands)                             \
   {Opcode::opcode, name "_gt", operands, dynamic_flow, Control::gt}, \
   {Opcode::opcode, name "_eq", operands, dynamic_flow, Control::eq}, \
   {Opcode::opcode, name "_ge", operands, dynamic_flow, Control::ge}, \
   {Opcode::opcode, name "_lt", operands, dynamic_flow, Control::lt}, \
   {Opcode::opcode, name "_ne", operands, dynamic_flow, Control::ne}, \
   {Opcode::opcode, name "_le", operands, dynamic_flow, Control::le}

constexpr OpcodeInfo opcode_table[] = {
   {OP(mov),          "dv",    all},
   {OP(add),          "dvv",   all},
   {OP(sub),          "dvv",   all},
   {OP(mul),          "dvv",   all},
   {OP(mad),          "dvvv",  all},
   {OP(dp3),          "dvv",   all},
   {OP(dp4),          "dvv",   vs() | ps(ps_1_2)},
   {OP(dp2add),       "dvvv",  ps(ps_2_0)},
   {OP(lrp),          "dvvv",  vs(vs_2_0) | ps()},
   {OP(cnd),          "dvvv",  staged | phased},
   {OP(cmp),          "dvvv",  ps(ps_1_2)},
   {OP(bem),          "dvv",   phased},
   {OP(rcp),          "dv",    full_precision},
   {OP(rsq),          "dv",    full_precision},
   {OP(min),          "dvv",   full_precision},
   {OP(max),          "dvv",   full_precision},
   {OP(exp),          "dv",    full_precision},
   {OP(log),          "dv",    full_precision},
   {OP(frc),          "dv",    full_precision},
   {OP(slt),          "dvv",   full_precision},
   {OP(sge),          "dvv",   full_precision},
   {OP(expp),         "dv",    vs()},
   {OP(logp),         "dv",    vs()},
   {OP(lit),          "dv",    vs()},
   {OP(dst),          "dvv",   vs()},
   {OP(m4x4),         "dvm",   full_precision, {}, 4},
   {OP(m4x3),         "dvm",   full_precision, {}, 3},
   {OP(m3x4),         "dvm",   full_precision, {}, 4},
   {OP(m3x3),         "dvm",   full_precision, {}, 3},
   {OP(m3x2),         "dvm",   full_precision, {}, 2},
   {OP(pow),          "dvv",   model_2},
   {OP(crs),          "dvv",   model_2},
   {OP(abs),          "dv",    model_2},
   {OP(nrm),          "dv",    model_2},
   {OP(sincos),       "dvvv",  model_2 & ~model_3},
   {OP(sincos),       "dv",    model_3},
   {OP(sgn),          "dvvv",  vs(vs_2_0)},
   {OP(mova),         "dv",    vs(vs_2_0)},
   {OP(dsx),          "dv",    ps(ps_2_x)},
   {OP(dsy),          "dv",    ps(ps_2_x)},
   COMPARING(setp, "setp", "dvv"),

   {OP(nop),          "",      all},
   {OP(phase),        "",      phased},
   {OP(dcl),          "#d",    full_precision},
   {OP(def),          "d####", all},
   {OP(defi),         "d####", static_flow},
   {OP(defb),         "d#",    static_flow},

   {OP(call),         "l",     static_flow},
   {OP(callnz),       "lb",    static_flow},
   {OP(label),        "l",     static_flow},
   {OP(ret),          "",      static_flow},
   {OP(loop),         "ai",    vs(vs_2_0) | ps(ps_3_0)},
   {OP(endloop),      "",      vs(vs_2_0) | ps(ps_3_0)},
   {OP(rep),          "i",     static_flow},
   {OP(endrep),       "",      static_flow},
   {Opcode::if_,      "if",    "b", static_flow},
   {Opcode::else_,    "else",  "",  static_flow},
   {OP(endif),        "",      static_flow},
   {Opcode::break_,   "break", "",  dynamic_flow},
   {OP(breakp),       "b",     dynamic_flow},
   COMPARING(ifc, "if", "vv"),
   COMPARING(breakc, "break", "vv"),

   {OP(texkill),      "k",     ps()},
   {OP(texcoord),     "d",     staged},
   {OP(tex),          "d",     staged},
   {OP(texbem),       "dv",    staged},
   {OP(texbeml),      "dv",    staged},
   {OP(texreg2ar),    "dv",    staged},
   {OP(texreg2gb),    "dv",    staged},
   {OP(texreg2rgb),   "dv",    staged_1_2},
   {OP(texdp3),       "dv",    staged_1_2},
   {OP(texdp3tex),    "dv",    staged_1_2},
   {OP(texm3x2pad),   "dv",    staged},
   {OP(texm3x2tex),   "dv",    staged, {}, 2},
   {OP(texm3x2depth), "dv",    ps(ps_1_3, ps_1_3), {}, 2},
   {OP(texm3x3pad),   "dv",    staged},
   {OP(texm3x3),      "dv",    staged_1_2, {}, 3},
   {OP(texm3x3tex),   "dv",    staged, {}, 3},
   {OP(texm3x3spec),  "dvv",   staged, {}, 3},
   {OP(texm3x3vspec), "dv",    staged, {}, 3},
   {OP(texdepth),     "k",     phased},
   {Opcode::texcoord, "texcrd", "dv",  phased},
   {Opcode::tex,      "texld",  "dv",  phased},
   {Opcode::tex,      "texld",  "dvs", ps(ps_2_0)},
   {Opcode::tex,      "texldp", "dvs", ps(ps_2_0), Control::project},
   {Opcode::tex,      "texldb", "dvs", ps(ps_2_0), Control::bias},
   {OP(texldd),       "dvsvv", ps(ps_2_x)},
   {OP(texldl),       "dvs",   model_3},
};
#undef COMPARING
#undef OP

// Vertex shaders have as many constants as software vertex processing gives them.
constexpr FileInfo file_table[] = {
   //                                        vs 1.1   2.0   2.x   3.0  ps 1.1 .2 .3 .4 2.0 2.x   3.0
   {File::temporary,     "r",      "dkvm", {    12,   32,   32,   32,      2, 2, 2, 6, 32, 32,   32}},
   {File::input,         "v",      "kvm",  {    16,   16,   16,   16,      2, 2, 2, 2,  2,  2,   10}},
   {File::constant,      "c",      "vm",   {  8192, 8192, 8192, 8192,      8, 8, 8, 8, 32, 32,  224}},
   {File::address,       "a",      "d",    {     1,    1,    1,    1}},
   {File::texture,       "t",      "dkvm", {     0,    0,    0,    0,      4, 4, 4, 6,  8,  8,    0}},
   {File::raster_output, "orast",  "d",    {     3,    3,    3,    0}},
   {File::color_output,  "od",     "d",    {     2,    2,    2,    0}},
   {File::output,        "ot",     "d",    {     8,    8,    8,    0}},
   {File::output,        "o",      "d",    {     0,    0,    0,   12}},
   {File::integer,       "i",      "i",    {     0, 2048, 2048, 2048,      0, 0, 0, 0,  0, 16,   16}},
   {File::boolean,       "b",      "b",    {     0, 2048, 2048, 2048,      0, 0, 0, 0,  0, 16,   16}},
   {File::target,        "oc",     "d",    {     0,    0,    0,    0,      0, 0, 0, 0,  4,  4,    4}},
   {File::depth,         "odepth", "d",    {     0,    0,    0,    0,      0, 0, 0, 0,  1,  1,    1}},
   {File::sampler,       "s",      "s",    {     0,    0,    0,    4,      0, 0, 0, 0, 16, 16,   16}},
   {File::loop,          "al",     "av",   {     0,    1,    1,    1,      0, 0, 0, 0,  0,  0,    1}},
   {File::misc,          "vmisc",  "v",    {     0,    0,    0,    0,      0, 0, 0, 0,  0,  0,    2}},
   {File::label,         "l",      "l",    {     0, 2048, 2048, 2048,      0, 0, 0, 0,  0, 16, 2048}},
   {File::predicate,     "p",      "db",   {     0,    0,    1,    1,      0, 0, 0, 0,  0,  1,    1}},
};
// clang-format on

} // namespace

std::span<const Version> versions()
{
   return version_table;
}

std::span<const OpcodeInfo> opcodes()
{
   return opcode_table;
}

std::span<const FileInfo> files()
{
   return file_table;
}

} // namespace d3dpipe::sm3
