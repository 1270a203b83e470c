// SPDX-License-Identifier: MIT

#include "shader/sm3/assembler.h"

#include <algorithm>
#include <charconv>

#include "base/error.h"
#include "shader/sm3/program.h"

namespace d3dpipe::sm3 {
namespace {

using Text = std::string_view;

template <class T>
struct Spelling {
   Text text;
   T value;
};

constexpr Spelling<Register> named_registers[] = {
   {"opos", {File::raster_output, raster_position}},
   {"ofog", {File::raster_output, raster_fog}},
   {"opts", {File::raster_output, raster_point_size}},
   {"odepth", {File::depth, 0}},
   {"vpos", {File::misc, misc_position}},
   {"vface", {File::misc, misc_face}},
   {"al", {File::loop, 0}}};

constexpr Spelling<uint32_t> result_modifiers[] = {
   {"sat", token::saturate},         {"pp", token::partial_precision},
   {"centroid", token::centroid},    {"x2", 1 << token::scale_shift},
   {"x4", 2 << token::scale_shift},  {"x8", 3 << token::scale_shift},
   {"d2", 15 << token::scale_shift}, {"d4", 14 << token::scale_shift},
   {"d8", 13 << token::scale_shift}};

constexpr Spelling<uint32_t> sampler_types[] = {{"2d", 2}, {"cube", 3}, {"volume", 4}};

/// With a percent sign for the register.
constexpr Spelling<Modifier> source_modifiers[] = {{"%", Modifier::none},
                                                   {"-%", Modifier::negate},
                                                   {"%_bias", Modifier::bias},
                                                   {"-%_bias", Modifier::negate_bias},
                                                   {"%_bx2", Modifier::sign},
                                                   {"-%_bx2", Modifier::negate_sign},
                                                   {"1-%", Modifier::complement},
                                                   {"%_x2", Modifier::twice},
                                                   {"-%_x2", Modifier::negate_twice},
                                                   {"%_dz", Modifier::divide_by_z},
                                                   {"%_db", Modifier::divide_by_z},
                                                   {"%_dw", Modifier::divide_by_w},
                                                   {"%_da", Modifier::divide_by_w},
                                                   {"%_abs", Modifier::absolute},
                                                   {"-%_abs", Modifier::negate_absolute},
                                                   {"!%", Modifier::not_}};

constexpr Text letters = "abcdefghijklmnopqrstuvwxyz", digits = "0123456789";

[[noreturn]] void refuse(const char *what, Text text)
{
   reject("'%s' is not %s", std::string(text).c_str(), what);
}

template <class T, size_t size>
const T *look_up(const Spelling<T> (&table)[size], Text text)
{
   const auto found = std::ranges::find(table, text, &Spelling<T>::text);
   return found != std::end(table) ? &found->value : nullptr;
}

Text take_front(Text &text, size_t size)
{
   const Text front = text.substr(0, size);
   text.remove_prefix(front.size());
   return front;
}

bool take_prefix(Text &text, Text prefix)
{
   return text.starts_with(prefix) && !take_front(text, prefix.size()).empty();
}

template <class T>
T number(Text text)
{
   T value{};
   const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
   if (error != std::errc() || end != text.data() + text.size())
      refuse("a number", text);
   return value;
}

uint32_t component(char letter)
{
   const size_t position = Text("xyzwrgba").find(letter);
   if (position == Text::npos)
      refuse("a component", Text(&letter, 1));
   return position % 4;
}

uint32_t swizzle_bits(Text components)
{
   if (components.empty())
      components = "xyzw";
   if (components.size() > 4)
      refuse("a swizzle", components);
   uint32_t bits = 0;
   for (size_t i = 0; i < 4; i++)
      bits |= component(components[std::min(i, components.size() - 1)]) << 2 * i;
   return bits << token::swizzle_shift;
}

uint32_t mask_bits(Text components)
{
   uint32_t bits = components.empty() ? 0xf : 0;
   for (const char letter : components)
      bits |= 1 << component(letter);
   return bits << token::mask_shift;
}

uint32_t register_bits(Register reg)
{
   const uint32_t bank = reg.index / token::registers_per_file;
   if (bank > (reg.file == File::constant ? 3 : 0))
      reject("a register cannot have the number %u", reg.index);
   const File file = bank ? File(uint32_t(File::constant2) + bank - 1) : reg.file;
   return token::operand | token::file_bits(file) | reg.index % token::registers_per_file;
}

/// An operand in its parts: -c3[a0.x + 1]_abs.xyz
struct Operand {
   explicit Operand(Text text)
   {
      const Text whole = text;
      modifier = take_front(text, text.find_first_of(letters));
      reg = take_register(text);
      if (take_prefix(text, "["))
         add_terms(take_item(text, ']'));
      modifier += '%';
      modifier += take_front(text, text.find('.'));
      if (take_prefix(text, ".") && text.empty())
         refuse("an operand", whole);
      components = text;
   }

   static Register take_register(Text &text)
   {
      const Text name = take_front(text, text.find_first_not_of(letters));
      if (const Register *named = look_up(named_registers, name))
         return *named;
      const auto file = std::ranges::find(files(), name, &FileInfo::prefix);
      if (file == files().end())
         refuse("a kind of register", name);
      const Text index = take_front(text, text.find_first_not_of(digits));
      return {file->file, text.starts_with('[') && index.empty() ? 0u : number<uint16_t>(index)};
   }

   void add_terms(Text terms)
   {
      while (!terms.empty()) {
         Text term = take_item(terms, '+');
         if (term.find_first_of(digits) == 0) {
            reg.index += number<uint16_t>(term);
            continue;
         }
         address = register_bits(take_register(term));
         take_prefix(term, ".");
         address |= swizzle_bits(term);
      }
   }

   Register reg;
   uint32_t address = 0; ///< the token of the register that is added to the index
   std::string modifier;
   Text components;
};

class Assembler {
public:
   void add_line(Text line)
   {
      line = trim(line.substr(0, std::min(line.find("//"), line.find_first_of(";\r"))));
      if (line.empty())
         return;
      if (version_)
         return add_instruction(line);

      std::string name(line);
      std::ranges::replace(name, '.', '_');
      const auto version = std::ranges::find(versions(), name, &Version::name);
      if (version == versions().end())
         refuse("a shader version", line);
      version_ = &*version;
      tokens_.push_back(version->token);
   }

   std::vector<std::byte> finish()
   {
      if (!version_)
         reject("the shader has no version");
      tokens_.push_back(uint32_t(Opcode::end));
      const Bytes code = std::as_bytes(std::span(tokens_));
      return {code.begin(), code.end()};
   }

private:
   /// Takes the longest name off the front of `mnemonic`, preferring those of the version.
   const OpcodeInfo &take_opcode(Text &mnemonic) const
   {
      const auto rank = [&](const OpcodeInfo &info) {
         const size_t size = info.name.size();
         const bool matches =
            mnemonic.starts_with(info.name) && (mnemonic.size() == size || mnemonic[size] == '_');
         return matches ? 2 * size + info.exists_in(version_->profile) : 0;
      };
      const OpcodeInfo &best = *std::ranges::max_element(opcodes(), {}, rank);
      if (!rank(best))
         refuse("an instruction", mnemonic);
      take_front(mnemonic, best.name.size() + 1);
      return best;
   }

   /// Takes the usage or the sampler type off the front of what follows "dcl_".
   static uint32_t take_declaration(Text &suffixes)
   {
      Text rest = suffixes;
      Text word = take_item(rest, '_');
      if (word.empty() || look_up(result_modifiers, word))
         return token::operand;
      suffixes = rest;
      if (const uint32_t *type = look_up(sampler_types, word))
         return token::operand | *type << token::sampler_type_shift;
      const Text name = take_front(word, word.find_first_of(digits));
      const auto usage = d3d::names<d3d::Usage>.value_of(name);
      const uint32_t index = word.empty() ? 0 : number<uint32_t>(word);
      if (!usage)
         refuse("a usage", name);
      if (index >= shader::usage_index_count)
         refuse("the index of a usage", word);
      return token::operand | *usage | index << token::usage_index_shift;
   }

   void add_operand(const Operand &operand, uint32_t bits)
   {
      tokens_.push_back(register_bits(operand.reg) | bits |
                        (operand.address ? token::relative : 0));
      if (operand.address && version_->model() > 1)
         tokens_.push_back(operand.address);
   }

   void add_source(Text text)
   {
      const Operand operand(text);
      const Modifier *modifier = look_up(source_modifiers, operand.modifier);
      if (!modifier)
         refuse("a source", text);
      add_operand(operand, swizzle_bits(operand.components) | uint32_t(*modifier)
                                                                 << token::modifier_shift);
   }

   void add_destination(Text text, Text &suffixes)
   {
      const Operand operand(text);
      if (operand.modifier != "%")
         refuse("a destination", text);
      uint32_t bits = mask_bits(operand.components);
      while (!suffixes.empty()) {
         const Text word = take_item(suffixes, '_');
         const uint32_t *modifier = look_up(result_modifiers, word);
         if (!modifier)
            refuse("a modifier", word);
         bits |= *modifier;
      }
      add_operand(operand, bits);
   }

   static uint32_t literal(Opcode opcode, Text text)
   {
      if (opcode == Opcode::def)
         return std::bit_cast<uint32_t>(number<float>(text));
      if (opcode == Opcode::defi)
         return number<int32_t>(text);
      if (text != "true" && text != "false")
         refuse("true or false", text);
      return text == "true";
   }

   void add_instruction(Text line)
   {
      const bool coissue = take_prefix(line, "+");
      Text predicate = take_prefix(line, "(") ? take_item(line, ')') : Text();
      uint32_t head = (coissue ? token::coissue : 0) | (predicate.empty() ? 0 : token::predicated);
      line = trim(line);
      Text suffixes = take_front(line, line.find_first_of(" \t"));
      const OpcodeInfo &info = take_opcode(suffixes);
      head |= uint32_t(info.opcode) | uint32_t(info.control) << token::control_shift;

      std::string packed(line);
      std::erase_if(packed, [](char c) { return c == ' ' || c == '\t'; });
      const Text roles = info.operands.substr(info.opcode == Opcode::dcl);
      const size_t given = packed.empty() ? 0 : std::ranges::count(packed, ',') + 1;
      if (given != roles.size())
         reject("%s takes %zu operands, not %zu", std::string(info.name).c_str(), roles.size(),
                given);

      const size_t start = tokens_.size();
      tokens_.push_back(head);
      if (info.opcode == Opcode::dcl)
         tokens_.push_back(take_declaration(suffixes));
      Text operands = packed;
      for (const char role : roles) {
         const Text text = take_item(operands, ',');
         if (role == '#') {
            tokens_.push_back(literal(info.opcode, text));
         } else if (role != 'd' && role != 'k') {
            add_source(text);
         } else {
            add_destination(text, suffixes);
            if (!predicate.empty())
               add_source(predicate);
         }
      }
      if (!suffixes.empty())
         refuse("a modifier of this instruction", suffixes);
      if (version_->model() > 1)
         tokens_[start] |= (tokens_.size() - start - 1) << token::length_shift;
   }

   const Version *version_ = nullptr;
   std::vector<uint32_t> tokens_;
};

} // namespace

std::vector<std::byte> assemble(std::string_view text)
{
   Assembler assembler;
   for (uint32_t line = 1; !text.empty(); line++) {
      try {
         std::string lower(take_item(text, '\n'));
         std::ranges::transform(lower, lower.begin(),
                                [](unsigned char c) { return char(std::tolower(c)); });
         assembler.add_line(lower);
      } catch (const Error &error) {
         reject("line %u: %s", line, error.what());
      }
   }
   return assembler.finish();
}

} // namespace d3dpipe::sm3
