// SPDX-License-Identifier: MIT

// The compiled forms of one shader, by the state that they were compiled for.

#pragma once

#include <string_view>
#include <unordered_map>

#include "base/bytes.h"
#include "gallium/shader.h"
#include "pipe/p_state.h"
#include "shader/fixed/translation.h"

namespace d3dpipe::dp2 {

struct Variant {
   Variant(gallium::Context &context, shader::Translation translation)
      : reads(std::move(translation.reads))
   {
      pipe_stream_output_info streamed{.num_outputs = reads.streamed_outputs};
      streamed.stride[0] = 4 * streamed.num_outputs;
      for (unsigned i = 0; i < streamed.num_outputs; i++)
         streamed.output[i] = {.register_index = 1 + i, .num_components = 4, .dst_offset = 4 * i};
      shader = std::make_shared<gallium::Shader>(context, translation.nir.release(),
                                                 streamed.num_outputs ? &streamed : nullptr);
   }

   gallium::ShaderRef shader;
   shader::Reads reads;
};

using VariantRef = std::shared_ptr<const Variant>;

template <class Key>
requires std::has_unique_object_representations_v<Key>
class Variants {
public:
   /// `translate` is called with the compiler's options if the variant is not there yet.
   template <class Translate>
   const VariantRef &get(gallium::Context &context, pipe_shader_type stage, const Key &key,
                         Translate translate)
   {
      if (last_ && same_bytes(last_->first, key))
         return last_->second;
      auto found = variants_.find(key);
      if (found == variants_.end()) {
         auto variant =
            std::make_shared<Variant>(context, translate(*context.screen().nir_options(stage)));
         if (variants_.size() == limit) {
            last_ = nullptr;
            variants_.clear();
         }
         found = variants_.emplace(key, std::move(variant)).first;
      }
      last_ = &*found;
      return last_->second;
   }

private:
   /// Far above what a game needs; it bounds the memory that random states can take.
   static constexpr size_t limit = 4096;

   struct AsBytes {
      size_t operator()(const Key &key) const
      {
         return std::hash<std::string_view>()({reinterpret_cast<const char *>(&key), sizeof key});
      }
      bool operator()(const Key &a, const Key &b) const { return same_bytes(a, b); }
   };

   std::unordered_map<Key, VariantRef, AsBytes, AsBytes> variants_;
   const std::pair<const Key, VariantRef> *last_ = nullptr;
};

} // namespace d3dpipe::dp2
