// SPDX-License-Identifier: MIT

#include "shader/sm4/assembler.h"

#include <algorithm>

#include "shader/sm4/encoding.h"
#include "shader/sm4/operand_syntax.h"

namespace d3dpipe::sm4 {
namespace {

// The values are those of the enums in program.h and container.h.
constexpr Keyword versions[] = {{"ps_4_0", 0}, {"vs_4_0", 1}, {"gs_4_0", 2}};
constexpr Keyword input_primitives[] = {
   {"point", 1}, {"line", 2}, {"triangle", 3}, {"lineadj", 6}, {"triangleadj", 7}};
constexpr Keyword output_topologies[] = {{"pointlist", 1}, {"linestrip", 3}, {"trianglestrip", 5}};
constexpr Keyword dimensions[] = {
   {"buffer", 1},         {"texture1d", 2},      {"texture2d", 3},
   {"texture2dms", 4},    {"texture3d", 5},      {"texturecube", 6},
   {"texture1darray", 7}, {"texture2darray", 8}, {"texture2dmsarray", 9}};
constexpr Keyword return_types[] = {
   {"unorm", 1}, {"snorm", 2}, {"sint", 3}, {"uint", 4}, {"float", 5}};
constexpr Keyword component_types[] = {{"uint", 1}, {"sint", 2}, {"float", 3}};
constexpr Keyword sampler_modes[] = {{"mode_default", 0}, {"mode_comparison", 1}};
constexpr Keyword access_patterns[] = {{"immediateindexed", 0}, {"dynamicindexed", 1}};
constexpr Keyword global_flags[] = {{"refactoringallowed", 1}};
constexpr Keyword system_values[] = {
   {"position", 1},
   {"clip_distance", 2},
   {"cull_distance", 3},
   {"rendertarget_array_index", 4},
   {"viewport_array_index", 5},
   {"vertex_id", 6},
   {"primitive_id", 7},
   {"instance_id", 8},
   {"is_front_face", 9},
};

constexpr const char *default_semantics[] = {
   "REG",
   "SV_Position",
   "SV_ClipDistance",
   "SV_CullDistance",
   "SV_RenderTargetArrayIndex",
   "SV_ViewportArrayIndex",
   "SV_VertexID",
   "SV_PrimitiveID",
   "SV_InstanceID",
   "SV_IsFrontFace",
};

class Assembler {
public:
   explicit Assembler(std::string_view text) : scanner_(text) {}

   std::vector<std::byte> run()
   {
      scanner_.skip_lines();
      stage_ = Stage(scanner_.keyword(versions));
      tokens_ = {encoding::stage.put(stage_) | encoding::major_version.put(4), 0};
      while (true) {
         if (!scanner_.at_line_end())
            scanner_.expected("the end of the line");
         if (!scanner_.skip_lines())
            break;
         statement();
      }
      tokens_[1] = tokens_.size();
      return write_container(inputs_, outputs_, std::as_bytes(std::span(tokens_)));
   }

private:
   /// The opcode with the longest mnemonic that `word` begins with, up to an underscore.
   const OpcodeInfo &find_opcode(const std::string &word) const
   {
      for (std::string_view stem = word;; stem = stem.substr(0, stem.rfind('_'))) {
         const auto found = std::ranges::find_if(
            opcode_table(), [&](const OpcodeInfo &info) { return info.mnemonic == stem; });
         if (found != opcode_table().end())
            return *found;
         if (stem.find('_') == std::string_view::npos)
            scanner_.refuse("'%s' is not an instruction of shader model 4.0", word.c_str());
      }
   }

   void statement()
   {
      const std::string word = scanner_.word();
      const OpcodeInfo &info = find_opcode(word);
      std::string_view suffixes = word;
      suffixes.remove_prefix(std::min(std::strlen(info.mnemonic) + 1, word.size()));

      head_ = tokens_.size();
      tokens_.push_back(encoding::opcode.put(info.opcode));
      if (info.opcode == Opcode::dcl_resource)
         resource(suffixes);
      else if (!info.has(OpcodeInfo::declares))
         instruction(info, suffixes);
      else if (suffixes.empty())
         declaration(info);
      else
         scanner_.refuse("'%s' is not a declaration of shader model 4.0", word.c_str());

      if (info.opcode == Opcode::custom_data)
         return;
      if (tokens_.size() - head_ > encoding::length.max())
         scanner_.refuse("the instruction is longer than %u tokens", encoding::length.max());
      set(encoding::length, tokens_.size() - head_);
   }

   template <class Value>
   void set(encoding::Field field, Value value)
   {
      tokens_[head_] |= field.put(value);
   }

   void instruction(const OpcodeInfo &info, std::string_view suffixes)
   {
      if (info.has(OpcodeInfo::tests)) {
         if (suffixes != "z" && suffixes != "nz")
            scanner_.refuse("%s needs _z or _nz", info.mnemonic);
         set(encoding::if_nonzero, suffixes == "nz");
      } else {
         while (!suffixes.empty())
            suffix(info, take_item(suffixes, '_'));
      }

      const bool moves_bits = info.opcode == Opcode::mov || info.opcode == Opcode::movc;
      for (size_t i = 0; i < info.operands.size(); i++) {
         if (i)
            scanner_.expect(',');
         const char letter = info.operands[i];
         operand(letter == 'F' || letter == 'I' ? OperandUse::masked
                 : letter == 'f' && !moves_bits ? OperandUse::float_source
                                                : OperandUse::source);
      }
   }

   void suffix(const OpcodeInfo &info, std::string_view name)
   {
      if (name == "sat")
         set(encoding::saturate, true);
      else if (name == "uint" && info.opcode == Opcode::resinfo)
         set(encoding::resinfo_type, ResinfoType::uint);
      else if (name == "rcpfloat" && info.opcode == Opcode::resinfo)
         set(encoding::resinfo_type, ResinfoType::reciprocal);
      else if (name == "aoffimmi" && info.has(OpcodeInfo::takes_offset))
         texel_offset();
      else
         scanner_.refuse("%s has no form _%s", info.mnemonic, std::string(name).c_str());
   }

   void texel_offset()
   {
      uint32_t token = encoding::texel_offset_extension;
      for (unsigned axis = 0; axis < 3; axis++) {
         scanner_.expect(axis ? ',' : '(');
         token |= encoding::texel_offset[axis].put(scanner_.integer(-8, 7));
      }
      scanner_.expect(')');
      tokens_.back() |= encoding::extended.put(true);
      tokens_.push_back(token);
   }

   WrittenOperand operand(OperandUse use) { return assemble_operand(scanner_, use, tokens_); }

   void declaration(const OpcodeInfo &info)
   {
      switch (info.opcode) {
      case Opcode::custom_data:
         return immediate_constants();
      case Opcode::dcl_constant_buffer:
      case Opcode::dcl_sampler:
         operand(OperandUse::source);
         if (scanner_.accept(',')) {
            set(encoding::mode,
                scanner_.keyword(info.opcode == Opcode::dcl_sampler ? sampler_modes
                                                                    : access_patterns));
         }
         return;
      case Opcode::dcl_index_range:
         operand(OperandUse::masked);
         scanner_.accept(',');
         return tokens_.push_back(scanner_.integer());
      case Opcode::dcl_output_topology:
         return set(encoding::mode, scanner_.keyword(output_topologies));
      case Opcode::dcl_input_primitive:
         return set(encoding::mode, scanner_.keyword(input_primitives));
      case Opcode::dcl_global_flags:
         return set(encoding::mode, scanner_.keyword(global_flags));
      case Opcode::dcl_max_output:
      case Opcode::dcl_temps:
         return tokens_.push_back(scanner_.integer());
      case Opcode::dcl_indexable_temp:
         return indexable_temp();
      default:
         return input_or_output(info);
      }
   }

   void resource(std::string_view dimension)
   {
      set(encoding::dimension, scanner_.look_up(dimension, dimensions));
      scanner_.expect('(');
      if (scanner_.at_digit()) {
         set(encoding::sample_count, scanner_.integer(0, encoding::sample_count.max()));
         scanner_.expect(')');
         scanner_.expect('(');
      }
      uint32_t types = 0;
      for (unsigned c = 0; c < 4; c++) {
         types |= encoding::return_type[c].put(scanner_.keyword(return_types));
         scanner_.expect(c < 3 ? ',' : ')');
      }
      operand(OperandUse::source);
      tokens_.push_back(types);
   }

   void indexable_temp()
   {
      if (scanner_.letters() != "x")
         scanner_.refuse("an indexable temporary is written like x0[8]");
      tokens_.push_back(scanner_.integer());
      scanner_.expect('[');
      tokens_.push_back(scanner_.integer());
      scanner_.expect(']');
      tokens_.push_back(scanner_.accept(',') ? scanner_.integer() : 4);
   }

   void immediate_constants()
   {
      set(encoding::custom_class, encoding::immediate_constants_class);
      tokens_.push_back(0);
      scanner_.expect('{');
      do {
         scanner_.skip_lines();
         for (unsigned c = 0; c < 4; c++) {
            scanner_.expect(c ? ',' : '{');
            tokens_.push_back(scanner_.literal().bits);
         }
         scanner_.expect('}');
      } while (scanner_.accept(','));
      scanner_.skip_lines();
      scanner_.expect('}');
      tokens_[head_ + 1] = tokens_.size() - head_;
   }

   Interpolation interpolation()
   {
      using enum Interpolation;
      if (scanner_.accept_word("constant"))
         return constant;
      if (!scanner_.accept_word("linear"))
         scanner_.expected("'constant' or 'linear'");
      const bool in_screen_space = scanner_.accept_word("noperspective");
      if (scanner_.accept_word("centroid"))
         return in_screen_space ? noperspective_centroid : linear_centroid;
      return in_screen_space ? noperspective : linear;
   }

   void input_or_output(const OpcodeInfo &info)
   {
      if (info.opcode == Opcode::dcl_input_ps_sgv)
         scanner_.accept_word("constant");
      else if (info.has(OpcodeInfo::pixel_only))
         set(encoding::interpolation, interpolation());

      const WrittenOperand reg = operand(OperandUse::masked);
      SystemValue value = SystemValue::none;
      if (info.operands.ends_with('v')) {
         scanner_.expect(',');
         tokens_.push_back(scanner_.keyword(system_values));
         value = SystemValue(tokens_.back());
      }

      const bool is_input = reg.file == File::input || reg.file == File::primitive_id;
      Signature &signature = is_input ? inputs_ : outputs_;
      SignatureElement element = default_element(reg, value, signature);
      if (scanner_.accept(':'))
         semantic(element);
      signature.push_back(std::move(element));
   }

   SignatureElement default_element(const WrittenOperand &reg, SystemValue value,
                                    const Signature &before) const
   {
      if (reg.file == File::primitive_id)
         value = SystemValue::primitive_id;
      SignatureElement element{default_semantics[size_t(value)],
                               0,
                               value,
                               value >= SystemValue::render_target_array_index
                                  ? ComponentType::uint32
                                  : ComponentType::float32,
                               reg.last_index,
                               reg.mask};
      if (reg.file == File::primitive_id || reg.file == File::depth)
         element.reg = no_register;

      if (reg.file == File::depth)
         element.semantic = "SV_Depth";
      else if (reg.file == File::output && stage_ == Stage::pixel)
         element.semantic = "SV_Target";
      element.semantic_index =
         value == SystemValue::none
            ? reg.last_index
            : std::ranges::count(before, value, &SignatureElement::system_value);
      return element;
   }

   void semantic(SignatureElement &element)
   {
      const std::string_view name = scanner_.name();
      const size_t digits = name.find_last_not_of("0123456789") + 1;
      if (!digits || name.size() - digits > 9)
         scanner_.refuse("'%s' is not a semantic", std::string(name).c_str());
      element.semantic = name.substr(0, digits);
      element.semantic_index = digits < name.size() ? Scanner(name.substr(digits)).integer() : 0;
      if (!scanner_.at_line_end())
         element.type = ComponentType(scanner_.keyword(component_types));
   }

   Scanner scanner_;
   Stage stage_ = Stage::vertex;
   std::vector<uint32_t> tokens_;
   size_t head_ = 0; ///< The opcode token of the statement at hand.
   Signature inputs_;
   Signature outputs_;
};

} // namespace

std::vector<std::byte> assemble(std::string_view text)
{
   return Assembler(text).run();
}

} // namespace d3dpipe::sm4
