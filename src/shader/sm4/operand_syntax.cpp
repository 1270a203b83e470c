// SPDX-License-Identifier: MIT

#include "shader/sm4/operand_syntax.h"

#include "shader/sm4/encoding.h"

namespace d3dpipe::sm4 {
namespace {

constexpr Keyword files[] = {
   {"r", uint32_t(File::temp)},
   {"v", uint32_t(File::input)},
   {"o", uint32_t(File::output)},
   {"x", uint32_t(File::indexable_temp)},
   {"s", uint32_t(File::sampler)},
   {"t", uint32_t(File::resource)},
   {"cb", uint32_t(File::constant_buffer)},
   {"icb", uint32_t(File::immediate_constants)},
   {"l", uint32_t(File::label)},
   {"vprim", uint32_t(File::primitive_id)},
   {"odepth", uint32_t(File::depth)},
   {"null", uint32_t(File::null)},
};

/// Keeps the recursion in bounds; the decoder has the real limit.
constexpr unsigned max_nesting = 4;

class OperandWriter {
public:
   OperandWriter(Scanner &scanner, std::vector<uint32_t> &tokens, unsigned depth)
      : scanner_(scanner), tokens_(tokens), head_(tokens.size()), depth_(depth)
   {
   }

   WrittenOperand write(OperandUse use)
   {
      const bool negate = scanner_.accept('-');
      const bool absolute = scanner_.accept('|');
      tokens_.push_back(encoding::extended.put(negate || absolute));
      if (negate || absolute) {
         tokens_.push_back(encoding::modifier_extension | encoding::negate.put(negate) |
                           encoding::absolute.put(absolute));
      }

      written_.file = File(scanner_.look_up(scanner_.letters(), files));
      if (written_.file == File::label && scanner_.accept('(')) {
         written_.file = File::immediate;
         write_values(use);
      } else {
         write_indices();
         write_components(use);
      }
      tokens_[head_] |= encoding::file.put(written_.file);
      if (absolute)
         scanner_.expect('|');
      return written_;
   }

private:
   void write_values(OperandUse use)
   {
      unsigned count = 0;
      do {
         const Literal literal = scanner_.literal();
         if (use == OperandUse::float_source && literal.is_decimal_integer && literal.bits)
            scanner_.refuse("this operand is a float: write %d.0", int32_t(literal.bits));
         tokens_.push_back(literal.bits);
         count++;
      } while (scanner_.accept(','));
      scanner_.expect(')');
      if (count != 1 && count != 4)
         scanner_.refuse("a literal has one value or four, not %u", count);
      tokens_[head_] |= count == 1 ? encoding::one_component : encoding::four_components;
   }

   void write_indices()
   {
      unsigned count = 0;
      if (scanner_.at_digit()) {
         tokens_.push_back(written_.last_index = scanner_.integer());
         count++;
      }
      for (; count < 2 && scanner_.accept('['); count++) {
         const encoding::IndexForm form = write_index();
         tokens_[head_] |= encoding::index_form[count].put(form);
         scanner_.expect(']');
      }
      tokens_[head_] |= encoding::index_count.put(count);
   }

   encoding::IndexForm write_index()
   {
      if (scanner_.at_digit()) {
         tokens_.push_back(written_.last_index = scanner_.integer());
         return encoding::literal_index;
      }
      if (depth_ == max_nesting)
         scanner_.refuse("indices are nested more than %u deep", max_nesting);

      std::vector<uint32_t> relative;
      OperandWriter(scanner_, relative, depth_ + 1).write(OperandUse::source);
      const bool has_offset = scanner_.accept('+');
      if (has_offset)
         tokens_.push_back(scanner_.integer(INT32_MIN));
      tokens_.insert(tokens_.end(), relative.begin(), relative.end());
      return has_offset ? encoding::literal_plus_relative_index : encoding::relative_index;
   }

   void write_components(OperandUse use)
   {
      const File file = written_.file;
      const bool is_scalar = file == File::primitive_id || file == File::depth;
      if (is_scalar || file == File::sampler || file == File::label || file == File::null) {
         tokens_[head_] |= is_scalar ? encoding::one_component : encoding::no_components;
         written_.mask = is_scalar;
         return;
      }

      const std::string names = scanner_.accept('.') ? scanner_.letters() : "xyzw";
      if (names.size() > 4 || names.find_first_not_of("xyzw") != std::string::npos)
         scanner_.refuse("'%s' is not up to four of x, y, z and w", names.c_str());
      tokens_[head_] |= encoding::four_components;
      tokens_[head_] |= use == OperandUse::masked ? mask_of(names) : swizzle_of(names);
   }

   static unsigned component_of(char name) { return std::string_view("xyzw").find(name); }

   uint32_t mask_of(const std::string &names)
   {
      for (const char name : names) {
         if (written_.mask >> component_of(name))
            scanner_.refuse("the mask '%s' is not in the order xyzw", names.c_str());
         written_.mask |= 1 << component_of(name);
      }
      return encoding::mask.put(written_.mask);
   }

   static uint32_t swizzle_of(const std::string &names)
   {
      if (names.size() == 1) {
         return encoding::selection.put(encoding::by_component) |
                encoding::swizzle[0].put(component_of(names[0]));
      }
      uint32_t bits = encoding::selection.put(encoding::by_swizzle);
      for (size_t c = 0; c < 4; c++)
         bits |= encoding::swizzle[c].put(component_of(names[std::min(c, names.size() - 1)]));
      return bits;
   }

   Scanner &scanner_;
   std::vector<uint32_t> &tokens_;
   size_t head_;
   unsigned depth_;
   WrittenOperand written_{};
};

} // namespace

WrittenOperand assemble_operand(Scanner &scanner, OperandUse use, std::vector<uint32_t> &tokens)
{
   return OperandWriter(scanner, tokens, 0).write(use);
}

} // namespace d3dpipe::sm4
