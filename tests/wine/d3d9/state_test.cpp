// SPDX-License-Identifier: MIT

// State blocks, shaders, instancing and queries.

#include "fixture.h"

namespace {

using StateBlocks = Fixture;
using Shaders = Fixture;
using Queries = Fixture;

// clang-format off
constexpr DWORD offset_by_constant[] = {
   0xfffe0200,                                     // vs_2_0
   0x0001fffe, 0x0000ffff,                         // a comment that looks like the end
   0x0200001f, 0x80000000, 0x900f0000,             // dcl_position v0
   0x0200001f, 0x80000005, 0x900f0001,             // dcl_texcoord v1
   0x03000002, 0x800f0000, 0x90e40000, 0xa0e40007, // add r0, v0, c7
   0x03000002, 0xc00f0000, 0x80e40000, 0x90e40001, // add oPos, r0, v1
   0x0000ffff};
constexpr DWORD two_constant_colors[] = {
   0xffff0200,                                     // ps_2_0
   0x02000001, 0x800f0800, 0xa0e40000,             // mov oC0, c0
   0x02000001, 0x800f0801, 0xa0e40001,             // mov oC1, c1
   0x0000ffff};
// clang-format on

constexpr float green_then_blue[] = {0, 1, 0, 1, 0, 0, 1, 1};

DWORD render_state(IDirect3DDevice9 *device, D3DRENDERSTATETYPE state)
{
   DWORD value = 0xdeadbeef;
   device->GetRenderState(state, &value);
   return value;
}

void use_texture_factor(IDirect3DDevice9 *device, D3DCOLOR color)
{
   device->SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SELECTARG1);
   device->SetTextureStageState(0, D3DTSS_COLORARG1, D3DTA_TFACTOR);
   device->SetRenderState(D3DRS_TEXTUREFACTOR, color);
}

TEST_F(StateBlocks, RecordedStatesActOnlyWhenApplied)
{
   Com<IDirect3DStateBlock9> block;
   ASSERT_OK(device->BeginStateBlock());
   EXPECT_INVALID(device->BeginStateBlock());
   use_texture_factor(device, green);
   ASSERT_OK(device->EndStateBlock(&block));
   draw(quad(cell(0), red));
   ASSERT_OK(block->Apply());
   draw(quad(cell(1), red));

   device->SetRenderState(D3DRS_TEXTUREFACTOR, blue);
   device->SetRenderState(D3DRS_ALPHAREF, 1);
   ASSERT_OK(block->Capture());
   device->SetRenderState(D3DRS_TEXTUREFACTOR, white);
   device->SetRenderState(D3DRS_ALPHAREF, 2);
   ASSERT_OK(block->Apply());
   draw(quad(cell(2), red));

   const Picture picture = read();
   EXPECT_EQ(picture.in_cell(0), red);
   EXPECT_EQ(picture.in_cell(1), green);
   EXPECT_EQ(picture.in_cell(2), blue);
   EXPECT_EQ(render_state(device, D3DRS_ALPHAREF), 2u);
}

TEST_F(StateBlocks, EachTypeHoldsItsOwnGroup)
{
   for (const auto type : {D3DSBT_ALL, D3DSBT_PIXELSTATE, D3DSBT_VERTEXSTATE}) {
      SetUp();
      Com<IDirect3DStateBlock9> block;
      ASSERT_OK(device->CreateStateBlock(type, &block));
      device->SetRenderState(D3DRS_ZWRITEENABLE, FALSE);
      device->SetRenderState(D3DRS_LIGHTING, FALSE);
      const RECT corner = cell(0);
      device->SetScissorRect(&corner);
      ASSERT_OK(block->Apply());

      RECT scissor{};
      device->GetScissorRect(&scissor);
      EXPECT_EQ(render_state(device, D3DRS_ZWRITEENABLE), DWORD{type != D3DSBT_VERTEXSTATE});
      EXPECT_EQ(render_state(device, D3DRS_LIGHTING), DWORD{type != D3DSBT_PIXELSTATE});
      EXPECT_EQ(scissor.right, type == D3DSBT_ALL ? LONG{side} : corner.right);
   }
}

TEST_F(StateBlocks, TheyKeepWhatWasBoundAlive)
{
   Com<IDirect3DStateBlock9> block;
   {
      const auto managed = texture(1, 1, 0, D3DPOOL_MANAGED);
      paint(level(managed), green);
      device->SetTexture(0, managed.Get());
      write(vertex_buffer(sizeof(Quad), 0, D3DPOOL_MANAGED), 0, quad(cell(0), white));
      ASSERT_OK(device->CreateStateBlock(D3DSBT_ALL, &block));
   }
   device->SetTexture(0, nullptr);
   draw(quad(cell(1), red));
   ASSERT_OK(block->Apply());
   ASSERT_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
   EXPECT_EQ(read().in_cell(0), green);
   EXPECT_EQ(read().in_cell(1), red);
}

TEST_F(Shaders, TheyReturnTheirCodeAndRefuseWhatIsMalformed)
{
   Com<IDirect3DVertexShader9> shader;
   ASSERT_OK(device->CreateVertexShader(offset_by_constant, &shader));
   std::vector<DWORD> code(100);
   UINT size = 400;
   ASSERT_OK(shader->GetFunction(code.data(), &size));
   code.resize(size / 4);
   EXPECT_TRUE(std::ranges::equal(code, offset_by_constant));

   const DWORD unknown_opcode[] = {0xfffe0200, 0x00001234, 0x0000ffff};
   EXPECT_INVALID(device->CreateVertexShader(unknown_opcode, &shader));
   EXPECT_INVALID(device->CreateVertexShader(two_constant_colors, &shader));
   EXPECT_INVALID(device->SetVertexShaderConstantF(255, green_then_blue, 2));
   EXPECT_INVALID(device->SetPixelShaderConstantF(~0u, green_then_blue, 2));
}

TEST_F(Shaders, APixelShaderWritesSeveralTargets)
{
   Com<IDirect3DPixelShader9> shader;
   ASSERT_OK(device->CreatePixelShader(two_constant_colors, &shader));
   const auto second = render_target();
   ASSERT_OK(device->SetRenderTarget(1, second.Get()));
   device->SetPixelShader(shader.Get());
   device->SetPixelShaderConstantF(0, green_then_blue, 2);
   draw(quad(everything, red));
   EXPECT_EQ(read().in_cell(0), green);
   EXPECT_EQ(read(second.Get()).in_cell(0), blue);
}

TEST_F(Shaders, InstancesMoveByAConstantAndByTheirOwnStream)
{
   const D3DVERTEXELEMENT9 elements[] = {{0, 0, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_POSITION, 0},
                                         {1, 0, D3DDECLTYPE_FLOAT4, 0, D3DDECLUSAGE_TEXCOORD, 0},
                                         D3DDECL_END()};
   Com<IDirect3DVertexDeclaration9> declaration;
   Com<IDirect3DVertexShader9> shader;
   Com<IDirect3DIndexBuffer9> indices;
   ASSERT_OK(device->CreateVertexDeclaration(elements, &declaration));
   ASSERT_OK(device->CreateVertexShader(offset_by_constant, &shader));
   ASSERT_OK(device->CreateIndexBuffer(8, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED, &indices, nullptr));

   // A cell is 0.25 wide in clip space. The corners are those of cell 0.
   const float corners[] = {-1, 1, 0, -0.75f, 1, 0, -1, 0.75f, 0, -0.75f, 0.75f, 0};
   const float steps[] = {0, 0, 0, 0, 0.5f, 0, 0, 0}, one_row_down[] = {0, -0.25f, 0, 0};
   const auto geometry = vertex_buffer(sizeof corners);
   const auto instances = vertex_buffer(sizeof steps, D3DUSAGE_DYNAMIC);
   write(geometry, 0, corners);
   write(instances, 0, steps, D3DLOCK_DISCARD);
   write(indices, 0, std::array<WORD, 4>{0, 1, 2, 3});

   use_texture_factor(device, green);
   device->SetVertexDeclaration(declaration.Get());
   device->SetVertexShader(shader.Get());
   device->SetVertexShaderConstantF(7, one_row_down, 1);
   device->SetIndices(indices.Get());
   device->SetStreamSource(0, geometry.Get(), 0, 12);
   device->SetStreamSource(1, instances.Get(), 0, 16);
   ASSERT_OK(device->SetStreamSourceFreq(0, D3DSTREAMSOURCE_INDEXEDDATA | 2));
   ASSERT_OK(device->SetStreamSourceFreq(1, D3DSTREAMSOURCE_INSTANCEDATA | 1));
   ASSERT_OK(device->DrawIndexedPrimitive(D3DPT_TRIANGLESTRIP, 0, 0, 4, 0, 2));

   const Picture picture = read();
   for (int i = 0; i < 64; i++)
      EXPECT_EQ(picture.in_cell(i) & 0xffffff, i == 8 || i == 10 ? 0x00ff00u : 0) << i;
}

TEST_F(Queries, OcclusionCountsThePixelsThatPassTheDepthTest)
{
   Com<IDirect3DQuery9> query;
   ASSERT_OK(device->CreateQuery(D3DQUERYTYPE_OCCLUSION, &query));
   draw(quad(cell(0), red, 0.25f));
   query->Issue(D3DISSUE_BEGIN);
   draw(quad({0, 0, 10, 10}, green, 0.5f));
   query->Issue(D3DISSUE_END);
   draw(quad(everything, blue));

   DWORD pixels = 0;
   while (query->GetData(&pixels, sizeof pixels, D3DGETDATA_FLUSH) == S_FALSE)
      Sleep(1);
   EXPECT_EQ(pixels, 10u * 10 - 8 * 8);
}

TEST_F(Queries, AnEventEndsWithoutBeingFlushed)
{
   Com<IDirect3DQuery9> query;
   EXPECT_EQ(device->CreateQuery(D3DQUERYTYPE_VERTEXSTATS, nullptr), D3DERR_NOTAVAILABLE);
   ASSERT_OK(device->CreateQuery(D3DQUERYTYPE_EVENT, &query));
   draw(quad(everything, green));
   query->Issue(D3DISSUE_END);

   BOOL done = FALSE;
   while (query->GetData(&done, sizeof done, 0) == S_FALSE)
      Sleep(1);
   EXPECT_EQ(done, TRUE);
}

} // namespace
