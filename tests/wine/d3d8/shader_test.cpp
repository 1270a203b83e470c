// SPDX-License-Identifier: MIT

// Declarations, shaders, their handles and their constants.

#include <bit>

#include "fixture.h"

namespace {

using Tokens = std::vector<DWORD>;

constexpr DWORD operand = 0x80000000, one = std::bit_cast<DWORD>(1.0f);

constexpr DWORD to(DWORD file, DWORD number = 0)
{
   return operand | file | D3DSP_WRITEMASK_ALL | number;
}

constexpr DWORD from(DWORD file, DWORD number)
{
   return operand | file | D3DSP_NOSWIZZLE | number;
}

/// The position is v2.
Tokens vertex_code(DWORD color)
{
   // clang-format off
   return {D3DVS_VERSION(1, 1),
           D3DSIO_MOV, to(D3DSPR_RASTOUT), from(D3DSPR_INPUT, 2),
           D3DSIO_MOV, to(D3DSPR_ATTROUT), color, D3DVS_END()};
   // clang-format on
}

// clang-format off
constexpr DWORD reads_c4[] = {
   D3DPS_VERSION(1, 1), D3DSIO_MOV, to(D3DSPR_TEMP), from(D3DSPR_CONST, 4), D3DPS_END()};
constexpr DWORD defines_c4_as_green[] = {
   D3DPS_VERSION(1, 4), D3DSIO_DEF, to(D3DSPR_CONST, 4), 0, one, 0, one,
   D3DSIO_MOV, to(D3DSPR_TEMP, 1), from(D3DSPR_CONST, 4), D3DSIO_PHASE,
   D3DSIO_MOV, to(D3DSPR_TEMP), from(D3DSPR_CONST, 4), D3DPS_END()};
// clang-format on

constexpr float blue_constant[] = {0, 0, 1, 1};
constexpr D3DVECTOR corners[] = {{-1, 1, 0}, {1, 1, 0}, {-1, -1, 0}, {1, -1, 0}};

class Shaders : public Fixture {
protected:
   static DWORD create(Tokens declaration, const Tokens &code = {})
   {
      declaration.push_back(D3DVSD_END());
      DWORD handle = 0;
      EXPECT_EQ(device->CreateVertexShader(declaration.data(), code.empty() ? nullptr : code.data(),
                                           &handle, 0),
                D3D_OK);
      return handle;
   }

   static D3DCOLOR drawn_from_streams()
   {
      EXPECT_EQ(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2), D3D_OK);
      return take().at(32, 20);
   }

   static D3DCOLOR drawn()
   {
      draw(quad(everything, white));
      return take().at(32, 20);
   }

   static void bind_two_streams()
   {
      bind(0, corners);
      std::array<std::array<D3DCOLOR, 3>, 4> colors;
      colors.fill({red, green, blue});
      bind(3, colors);
   }
};

TEST_F(Shaders, ADeclarationAloneFeedsTheFixedFunction)
{
   bind_two_streams();
   device->SetRenderState(D3DRS_LIGHTING, FALSE);
   for (const auto &[skipped, expected] : {std::pair{0, red}, {1, green}, {2, blue}}) {
      ASSERT_OK(device->SetVertexShader(
         create({D3DVSD_STREAM(0), D3DVSD_REG(D3DVSDE_POSITION, D3DVSDT_FLOAT3), D3DVSD_STREAM(3),
                 D3DVSD_SKIP(skipped), D3DVSD_REG(D3DVSDE_DIFFUSE, D3DVSDT_D3DCOLOR)})));
      EXPECT_EQ(drawn_from_streams(), expected);
   }
}

TEST_F(Shaders, AnyRegisterCanCarryAnyInput)
{
   bind_two_streams();
   for (DWORD reg = 0; reg < 16; reg++) {
      if (reg == 2)
         continue;
      ASSERT_OK(device->SetVertexShader(
         create({D3DVSD_STREAM(0), D3DVSD_REG(2, D3DVSDT_FLOAT3), D3DVSD_STREAM(3), D3DVSD_SKIP(1),
                 D3DVSD_REG(reg, D3DVSDT_D3DCOLOR)},
                vertex_code(from(D3DSPR_INPUT, reg)))));
      EXPECT_EQ(drawn_from_streams(), green) << "v" << reg;
   }
}

TEST_F(Shaders, ADeclarationLoadsItsConstantsEachTimeItIsSet)
{
   bind(0, corners);
   const DWORD shader = create({D3DVSD_STREAM(0), D3DVSD_REG(2, D3DVSDT_FLOAT3), D3DVSD_CONST(6, 2),
                                one, 0, 0, one, 0, one, 0, one},
                               vertex_code(from(D3DSPR_CONST, 7)));
   for (int round = 0; round < 2; round++) {
      ASSERT_OK(device->SetVertexShader(shader));
      EXPECT_EQ(drawn_from_streams(), green);
      ASSERT_OK(device->SetVertexShaderConstant(7, blue_constant, 1));
      EXPECT_EQ(drawn_from_streams(), blue);
   }
}

// The SDK's account of how constants differ between Direct3D 8 and 9.
TEST_F(Shaders, ADefinedConstantCanBeOverwrittenAndOutlastsItsShader)
{
   DWORD defining = 0, reading = 0;
   ASSERT_OK(device->CreatePixelShader(defines_c4_as_green, &defining));
   ASSERT_OK(device->CreatePixelShader(reads_c4, &reading));

   ASSERT_OK(device->SetPixelShader(defining));
   ASSERT_OK(device->SetPixelShaderConstant(4, blue_constant, 1));
   EXPECT_EQ(drawn(), blue);
   ASSERT_OK(device->SetPixelShader(defining));
   EXPECT_EQ(drawn(), green);
   ASSERT_OK(device->SetPixelShader(reading));
   EXPECT_EQ(drawn(), green);

   Tokens code(std::size(defines_c4_as_green));
   DWORD size = sizeof defines_c4_as_green;
   ASSERT_OK(device->GetPixelShaderFunction(defining, code.data(), &size));
   EXPECT_TRUE(std::ranges::equal(code, defines_c4_as_green));
}

TEST_F(Shaders, AnFvfCodeUnbindsTheFunction)
{
   const DWORD shader =
      create({D3DVSD_STREAM(0), D3DVSD_REG(2, D3DVSDT_FLOAT3)}, vertex_code(from(D3DSPR_CONST, 0)));
   bind(0, corners);
   device->SetRenderState(D3DRS_LIGHTING, FALSE);
   ASSERT_OK(device->SetVertexShaderConstant(0, blue_constant, 1));
   ASSERT_OK(device->SetVertexShader(shader));
   EXPECT_EQ(drawn_from_streams(), blue);
   ASSERT_OK(device->SetVertexShader(D3DFVF_XYZ));
   EXPECT_EQ(drawn_from_streams(), white);
}

TEST_F(Shaders, AStateBlockKeepsADeletedShaderAlive)
{
   DWORD shader = 0, block = 0;
   ASSERT_OK(device->CreatePixelShader(defines_c4_as_green, &shader));
   ASSERT_OK(device->BeginStateBlock());
   ASSERT_OK(device->SetPixelShader(shader));
   ASSERT_OK(device->EndStateBlock(&block));
   ASSERT_OK(device->DeletePixelShader(shader));
   EXPECT_EQ(drawn(), white);
   ASSERT_OK(device->ApplyStateBlock(block));
   EXPECT_EQ(drawn(), green);
   ASSERT_OK(device->DeleteStateBlock(block));
}

TEST_F(Shaders, BadCallsChangeNothing)
{
   constexpr DWORD twice[] = {D3DVSD_STREAM(0), D3DVSD_REG(0, D3DVSDT_FLOAT3),
                              D3DVSD_REG(0, D3DVSDT_FLOAT3), D3DVSD_END()};
   constexpr DWORD no_instruction[] = {D3DPS_VERSION(1, 1), 0x7777, D3DPS_END()};
   DWORD handle = 0, size = 0;
   EXPECT_INVALID(device->CreateVertexShader(twice, nullptr, &handle, 0));
   EXPECT_INVALID(device->CreateVertexShader(nullptr, nullptr, &handle, 0));
   EXPECT_INVALID(device->CreatePixelShader(no_instruction, &handle));
   EXPECT_INVALID(device->CreatePixelShader(nullptr, &handle));
   EXPECT_INVALID(device->SetVertexShader(999));
   EXPECT_INVALID(device->SetPixelShader(0xffffffff));
   EXPECT_INVALID(device->DeleteVertexShader(Vertex::fvf));
   EXPECT_INVALID(device->GetVertexShaderFunction(Vertex::fvf, nullptr, &size));
   EXPECT_INVALID(device->SetVertexShaderConstant(0xffffffff, blue_constant, 2));
   EXPECT_EQ(drawn(), white);
}

TEST_F(Shaders, ValidationNamesTheCause)
{
   using Validate = HRESULT WINAPI(const DWORD *, const DWORD *, const D3DCAPS8 *, BOOL, char **);
   constexpr DWORD declaration[] = {D3DVSD_STREAM(0), D3DVSD_REG(2, D3DVSDT_FLOAT3), D3DVSD_END()};
   char *errors = nullptr;
   EXPECT_EQ(exported<Validate>("ValidateVertexShader")(vertex_code(from(D3DSPR_INPUT, 5)).data(),
                                                        declaration, nullptr, TRUE, &errors),
             E_FAIL);
   EXPECT_STREQ(errors, "the shader reads v5, which the declaration lacks");
   HeapFree(GetProcessHeap(), 0, errors);
}

} // namespace
