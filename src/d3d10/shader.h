// SPDX-License-Identifier: MIT

#pragma once

#include <vector>

#include "d3d10/layouts.h"
#include "gallium/ref.h"
#include "gallium/shader.h"
#include "shader/sm4/interface.h"

namespace d3dpipe::d3d10 {

/// A program, and the Gallium shaders that have been made of it.
class Shader final : public Object {
public:
   static constexpr char noun[] = "shader";

   /// Rejects a malformed container.
   Shader(gallium::Context &context, Bytes container);

   pipe_shader_type stage() const;
   const sm4::Program &program() const { return program_; }
   const sm4::Interface &interface() const { return interface_; }

   /// Whether it can tell which vertex or primitive of its draw it runs for.
   bool reads_numbering() const { return reads_numbering_; }

   /// Null if the program has no immediate constants.
   pipe_resource *immediate_constants() const { return immediate_constants_.get(); }

   /// `output` is null unless this shader feeds stream output.
   const gallium::ShaderRef &variant(const sm4::Key &key, const OutputLayout *output);

private:
   struct Variant {
      sm4::Key key;
      std::vector<std::byte> output; ///< a pipe_stream_output_info, or empty
      gallium::ShaderRef shader;
   };

   gallium::Context &context_;
   sm4::Program program_;
   sm4::Interface interface_;
   bool reads_numbering_;
   gallium::ResourceRef immediate_constants_;
   std::vector<Variant> variants_;
};

} // namespace d3dpipe::d3d10
