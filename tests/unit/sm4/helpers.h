// SPDX-License-Identifier: MIT

#pragma once

#include <gtest/gtest.h>

#include "base/error.h"
#include "shader/sm4/assembler.h"
#include "shader/sm4/program.h"

namespace d3dpipe::sm4 {

inline Program program_of(const std::string &text)
{
   return decode(assemble(text));
}

inline std::vector<uint32_t> tokens_of(const std::string &text)
{
   const std::vector<std::byte> container = assemble(text);
   const Bytes code = read_container(container).code;
   std::vector<uint32_t> tokens(code.size() / 4);
   std::memcpy(tokens.data(), code.data(), code.size());
   return tokens;
}

inline std::vector<std::byte> contained(const std::vector<uint32_t> &tokens)
{
   return write_container({}, {}, std::as_bytes(std::span(tokens)));
}

inline std::string repeat(const std::string &text, size_t count)
{
   std::string result;
   while (count--)
      result += text;
   return result;
}

template <class Action>
testing::AssertionResult is_refused(Action action, std::string_view cause)
{
   try {
      action();
   } catch (const Error &error) {
      if (error.result() == D3DPIPE_ERROR_INVALID_CALL &&
          std::string_view(error.what()).find(cause) != std::string_view::npos)
         return testing::AssertionSuccess();
      return testing::AssertionFailure() << "got '" << error.what() << "', not '" << cause << "'";
   }
   return testing::AssertionFailure() << "accepted, rather than refused with '" << cause << "'";
}

} // namespace d3dpipe::sm4
