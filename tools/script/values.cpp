// SPDX-License-Identifier: MIT

#include "script/values.h"

#include <algorithm>
#include <bit>
#include <charconv>

#include "base/error.h"

namespace d3dpipe::tools {
namespace {

constexpr d3d::Names colours{"black = 0xff000000, white = 0xffffffff, red = 0xffff0000, "
                             "green = 0xff00ff00, blue = 0xff0000ff, cyan = 0xff00ffff, "
                             "magenta = 0xffff00ff, yellow = 0xffffff00"};

template <class Number>
std::optional<Number> parse_whole(std::string_view text, auto... base)
{
   Number number{};
   const char *end = text.data() + text.size();
   const auto result = std::from_chars(text.data(), end, number, base...);
   return result.ec == std::errc{} && result.ptr == end ? std::optional(number) : std::nullopt;
}

/// Negative numbers wrap in any type, as they do in C.
std::optional<uint64_t> parse_integer(const wire::FieldType &type, std::string_view text)
{
   const bool negative = text.starts_with('-');
   std::string_view digits = text.substr(negative || text.starts_with('+'));
   const bool hex = digits.starts_with("0x") || digits.starts_with("0X");
   digits.remove_prefix(hex ? 2 : 0);
   const auto magnitude = parse_whole<uint64_t>(digits, hex ? 16 : 10);
   if (!magnitude)
      return std::nullopt;

   const uint64_t mask = ~uint64_t{} >> (64 - 8 * type.size);
   if (*magnitude > (negative ? mask / 2 + 1 : mask))
      reject("%s does not fit in %u bits", quote(text).c_str(), 8 * type.size);
   return (negative ? -*magnitude : *magnitude) & mask;
}

uint64_t parse_term(const wire::FieldType &type, std::string_view text, const Scope &scope)
{
   const std::vector<d3d::Enumerator> names = wire::value_names(type);
   for (const d3d::Enumerator &named : names) {
      if (equal_ignoring_case(named.name, text))
         return named.value;
   }
   if (const auto number = parse_integer(type, text))
      return *number;
   if (!names.empty())
      reject_unknown(type.name, text, list_names(names));

   if (type.size >= sizeof(uint32_t)) {
      // A resource may be named like a colour. Colours are in hexadecimal fields, and handles not.
      const auto colour = colours.value_of(text);
      const auto resource = std::ranges::find(scope.resources, text, &NamedResource::name);
      if (resource != scope.resources.end() && (!colour || type.meaning != wire::Meaning::hex))
         return resource->handle;
      if (colour)
         return *colour;
   }
   reject("%s is not a whole number, nor a name that fits here", quote(text).c_str());
}

} // namespace

const DataSection &Scope::section(std::string_view name) const
{
   return find_named(sections, "data section", name.substr(name.starts_with('@')));
}

const wire::FieldType &format_type()
{
   static const std::string list = [] {
      std::string names(d3d::names<d3d::Format>.list);
      for (const auto &[name, value] : d3d::names<d3d::DxgiFormat>.all())
         names += format(", dxgi_%s = %u", std::string(name).c_str(), D3DPIPE_FORMAT_DXGI(value));
      return names;
   }();
   static const wire::FieldType type{"format", sizeof(uint32_t), wire::Meaning::named, {list}};
   return type;
}

std::optional<float> parse_float(std::string_view text)
{
   return parse_whole<float>(text.substr(text.starts_with('+')));
}

uint64_t parse_value(const wire::FieldType &type, std::string_view text, const Scope &scope)
{
   if (type.meaning == wire::Meaning::floating) {
      if (const auto number = parse_float(text))
         return std::bit_cast<uint32_t>(*number);
      if (const auto bits = parse_integer(type, text); bits && text.starts_with("0x"))
         return *bits;
      reject("%s is not a number that a float can hold", quote(text).c_str());
   }

   if (text.ends_with('|'))
      reject("%s lacks its last flag; write no blanks around '|'", quote(text).c_str());
   uint64_t bits = 0;
   do
      bits |= parse_term(type, take_item(text, '|'), scope);
   while (!text.empty());
   return bits;
}

uint32_t take_u32(Words &words, std::string_view what, const Scope &scope)
{
   return parse_value(*wire::find_field_type("u32"), words.take(what, what).text, scope);
}

void check_name(std::string_view name)
{
   if (name.empty() || name[0] < 'a' ||
       name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-") != std::string_view::npos)
      reject("%s cannot be a name: use a letter, then letters, digits, '_' and '-'",
             quote(name).c_str());
}

Comparison::Comparison(Words &words)
{
   struct Operator {
      std::string_view name;
      bool less, equal, greater;
   };
   static constexpr Operator operators[] = {
      {"==", false, true, false}, {"!=", true, false, true}, {"<", true, false, false},
      {"<=", true, true, false},  {">", false, false, true}, {">=", false, true, true},
   };
   const Operator &chosen = find_named(operators, "comparison", words.take("a comparison").text);
   const std::string &operand = words.take("a number").text;
   const auto parsed = parse_whole<double>(operand);
   if (!parsed)
      reject("%s is not a number", quote(operand).c_str());

   text = std::string(chosen.name) + " " + operand;
   number = *parsed;
   less = chosen.less;
   equal = chosen.equal;
   greater = chosen.greater;
}

bool Comparison::holds(double observed) const
{
   return (less && observed < number) || (equal && observed == number) ||
          (greater && observed > number);
}

Record::Record(std::vector<wire::Field> fields, Words &words, const Scope &scope)
   : fields_(std::move(fields)), given_(fields_.size()), bytes_(offset_of(fields_.size()))
{
   for (size_t index = 0; !words.done() && !words.next_names_data(); index++) {
      if (words.next_has_label())
         index = find_unset(words.peek().label);
      if (index >= fields_.size() || given_[index] || words.peek().quoted)
         break;
      labelled_ |= words.next_has_label();
      take_field(index, words, scope);
   }
}

size_t Record::find_unset(std::string_view name) const
{
   size_t index = 0;
   while (index < fields_.size() && (given_[index] || fields_[index].name != name))
      index++;
   return index;
}

size_t Record::offset_of(size_t index) const
{
   size_t offset = 0;
   for (const wire::Field &field : std::span(fields_).first(index))
      offset += size_t{field.type->size} * field.length;
   return offset;
}

wire::FieldType Record::type_of(size_t index) const
{
   if (fields_[index].type->meaning != wire::Meaning::state_value || index == 0)
      return *fields_[index].type;
   const wire::FieldType &state_type = *fields_[index - 1].type;
   uint64_t state = 0;
   std::memcpy(&state, &bytes_[offset_of(index - 1)], state_type.size);
   return wire::state_value_type(state_type, state);
}

void Record::take_field(size_t index, Words &words, const Scope &scope)
{
   const wire::Field &field = fields_[index];
   const wire::FieldType type = type_of(index);
   std::byte *out = &bytes_[offset_of(index)];
   for (uint32_t i = 0; i < field.length; i++, out += type.size) {
      const std::string what =
         format("value %u of %u of %s", i + 1, field.length, quote(field.name).c_str());
      const uint64_t bits = parse_value(type, words.take(what, i ? "" : field.name).text, scope);
      std::memcpy(out, &bits, type.size);
   }
   given_[index] = true;
}

void Record::check_complete() const
{
   for (size_t index = 0; index < fields_.size() && !labelled_; index++) {
      if (!given_[index])
         reject("%s is missing; the fields are: %s", quote(fields_[index].name).c_str(),
                list_names(fields_).c_str());
   }
}

bool Record::has(std::string_view field) const
{
   return find_unset(field) == fields_.size();
}

std::vector<std::span<std::byte>> Record::gaps()
{
   std::vector<std::span<std::byte>> gaps;
   for (size_t index = 0; index < fields_.size(); index++) {
      if (!given_[index])
         gaps.emplace_back(&bytes_[offset_of(index)], offset_of(index + 1) - offset_of(index));
   }
   return gaps;
}

uint32_t Record::get(std::string_view field) const
{
   const wire::Field &found = find_named(fields_, "field", field);
   return load<uint32_t>(&bytes_[offset_of(&found - fields_.data())]);
}

Record take_options(std::vector<wire::Field> fields, Words &words, const Scope &scope)
{
   const auto at_plain_word = [&] {
      return !words.done() && !words.next_names_data() && !words.peek().quoted;
   };
   const std::string known = list_names(fields);
   if (!at_plain_word() || words.next_has_label()) {
      Record record(std::move(fields), words, scope);
      if (!at_plain_word())
         return record;
   }
   const Word &word = words.peek();
   words.take("a field", word.label);
   reject("unexpected %s; give each of these at most once, as NAME=VALUE: %s",
          quote(word.label.empty() ? word.text : word.label + "=").c_str(), known.c_str());
}

} // namespace d3dpipe::tools
