// SPDX-License-Identifier: MIT

// Each of these fails for something that the driver offers and no conformance test checks.

#include <gtest/gtest.h>

#include "client/device.h"
#include "d3d/dxgi_format.h"
#include "suite.h"

namespace d3dpipe::test {
namespace {

TEST(Coverage, InstructionsOfModels1To3)
{
   using enum sm3::Opcode;
   const Suite &suite = conformance_suite();
   std::set<std::string> missing;
   for (const sm3::OpcodeInfo &info : sm3::opcodes()) {
      const bool declares = std::set{dcl, def, defi, defb}.contains(info.opcode);
      for (const sm3::Version &version : sm3::versions()) {
         const bool covered = declares ? suite.mnemonics.contains(std::string(info.name))
                                       : suite.sm3_instructions.contains({&info, version.pixel()});
         if (info.exists_in(version.profile) && !covered)
            missing.insert((version.pixel() ? "pixel " : "vertex ") + std::string(info.name) + " " +
                           std::string(info.operands));
      }
   }
   for (const std::string &instruction : missing)
      ADD_FAILURE() << "no test has the " << instruction;
}

TEST(Coverage, InstructionsOfModel4)
{
   const Suite &suite = conformance_suite();
   for (const sm4::OpcodeInfo &info : sm4::opcode_table()) {
      if (info.has(sm4::OpcodeInfo::declares) ? !suite.mnemonics.contains(info.mnemonic)
                                              : !suite.sm4_instructions.contains(info.opcode))
         ADD_FAILURE() << "no test has " << info.mnemonic;
   }
}

TEST(Coverage, TextureOperations)
{
   for (const auto &[name, value] : d3d::names<d3d::TextureOp>.all())
      EXPECT_TRUE(conformance_suite().texture_operations.contains(value)) << name;
}

bool offers(const tools::Device &device, uint32_t format)
{
   for (const uint32_t usage :
        {0u, D3DPIPE_USAGE_SAMPLED, D3DPIPE_USAGE_RENDER_TARGET, D3DPIPE_USAGE_DEPTH_STENCIL}) {
      try {
         device.check({0, D3DPIPE_RESOURCE_TEXTURE_2D, usage, format, 8, 8});
         return true;
      } catch (const Error &error) {
         EXPECT_EQ(error.result(), D3DPIPE_ERROR_NOT_AVAILABLE) << error.what();
      }
   }
   return false;
}

TEST(Coverage, Formats)
{
   std::vector<d3d::Enumerator> formats = d3d::names<d3d::Format>.all();
   for (const auto &[name, value] : d3d::names<d3d::DxgiFormat>.all())
      formats.push_back({name, D3DPIPE_FORMAT_DXGI(value)});

   const tools::Device device({.driver = "llvmpipe"});
   std::erase_if(formats, [&](const auto &format) { return !offers(device, format.value); });
   EXPECT_GT(formats.size(), 140u);
   for (const auto &[name, value] : formats) {
      if (!conformance_suite().formats.contains(value))
         ADD_FAILURE() << "no test has the format " << name;
   }
}

} // namespace
} // namespace d3dpipe::test
