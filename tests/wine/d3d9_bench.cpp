// SPDX-License-Identifier: MIT

// Draws 10,000 two-triangle strips a frame, one draw each, on whichever d3d9.dll is loaded.
// ci/wine-bench runs it: d3d9_bench FRAMES FOLDER WORKLOAD...
//
// Prints the adapter and then, for each workload, its name and its frames' times in seconds.
// The last frame of each goes to FOLDER/WORKLOAD.bgrx.

#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

#include <d3d9.h>

namespace {

constexpr UINT width = 640, height = 480, columns = 100, quad_count = columns * columns;
constexpr int warm_up_frames = 3;

struct Vertex {
   float x, y, z;
   D3DCOLOR color;
};
using Quad = std::array<Vertex, 4>;

void check(HRESULT result, int line = __builtin_LINE())
{
   if (FAILED(result)) {
      std::fprintf(stderr, "d3d9_bench: the call on line %d failed with 0x%08lx\n", line, result);
      std::exit(1);
   }
}

/// Sheared, so that no rasteriser takes its path for upright rectangles. No edge meets a pixel
/// centre, so all rasterisers must agree.
Quad sheared_quad(UINT number)
{
   const UINT column = number % columns, row = number / columns;
   const auto corner = [&](float right, float down) {
      const float x = 10.375f + 6 * float(column) + right + down / 4;
      const float y = 10.25f + 4 * float(row) + down;
      return Vertex{2 * x / width - 1, 1 - 2 * y / height, 0.25f + float(number % 7) / 16,
                    0xff000000 | number * 2654435761u >> 8};
   };
   return {corner(0, 0), corner(4, 0), corner(0, 4), corner(4, 4)};
}

/// The process ends with the measurement, so nothing is released.
class Scene {
public:
   Scene()
   {
      for (UINT i = 0; i < quad_count; i++)
         quads_.push_back(sheared_quad(i));
      create_device();

      constexpr UINT size = quad_count * sizeof(Quad);
      constexpr WORD strip[] = {0, 1, 2, 3};
      check(device_->CreateVertexBuffer(size, D3DUSAGE_WRITEONLY, 0, D3DPOOL_DEFAULT, &static_,
                                        nullptr));
      check(device_->CreateVertexBuffer(size, D3DUSAGE_WRITEONLY | D3DUSAGE_DYNAMIC, 0,
                                        D3DPOOL_DEFAULT, &dynamic_, nullptr));
      check(device_->CreateIndexBuffer(sizeof strip, D3DUSAGE_WRITEONLY, D3DFMT_INDEX16,
                                       D3DPOOL_DEFAULT, &indices_, nullptr));
      check(device_->CreateOffscreenPlainSurface(width, height, D3DFMT_X8R8G8B8, D3DPOOL_SYSTEMMEM,
                                                 &copy_, nullptr));
      check(device_->GetRenderTarget(0, &target_));
      write(*static_, 0, quads_.data(), size, 0);
      write(*indices_, 0, strip, sizeof strip, 0);
      device_->SetRenderState(D3DRS_LIGHTING, FALSE);
      device_->SetFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
   }

   using Draw = void (Scene::*)(UINT);

   void strips(UINT i) { device_->DrawPrimitive(D3DPT_TRIANGLESTRIP, 4 * i, 2); }
   void indexed(UINT i) { device_->DrawIndexedPrimitive(D3DPT_TRIANGLESTRIP, 4 * i, 0, 4, 0, 2); }
   void user(UINT i)
   {
      device_->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, &quads_[i], sizeof(Vertex));
   }
   void locks(UINT i)
   {
      write(*dynamic_, i * sizeof(Quad), &quads_[i], sizeof(Quad),
            i ? D3DLOCK_NOOVERWRITE : D3DLOCK_DISCARD);
      strips(i);
   }

   /// Ends with a read-back, so that queued work counts.
   void frame(Draw draw)
   {
      device_->SetStreamSource(0, draw == &Scene::locks ? dynamic_ : static_, 0, sizeof(Vertex));
      device_->SetIndices(indices_);
      device_->Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0);
      device_->BeginScene();
      for (UINT i = 0; i < quad_count; i++)
         (this->*draw)(i);
      device_->EndScene();
      check(device_->GetRenderTargetData(target_, copy_));
      check(copy_->LockRect(&pixels_, nullptr, D3DLOCK_READONLY));
      copy_->UnlockRect();
   }

   void save(const std::string &path)
   {
      FILE *file = std::fopen(path.c_str(), "wb");
      check(file ? copy_->LockRect(&pixels_, nullptr, D3DLOCK_READONLY) : E_FAIL);
      for (size_t y = 0; y < height; y++)
         std::fwrite(static_cast<char *>(pixels_.pBits) + y * pixels_.Pitch, 4, width, file);
      copy_->UnlockRect();
      std::fclose(file);
   }

private:
   void create_device()
   {
      HWND window = CreateWindowA("static", "d3d9_bench", WS_POPUP, 0, 0, width, height, nullptr,
                                  nullptr, nullptr, nullptr);
      D3DPRESENT_PARAMETERS parameters{.BackBufferFormat = D3DFMT_X8R8G8B8,
                                       .SwapEffect = D3DSWAPEFFECT_DISCARD,
                                       .Windowed = TRUE,
                                       .EnableAutoDepthStencil = TRUE,
                                       .AutoDepthStencilFormat = D3DFMT_D24S8};
      IDirect3D9 *direct3d = Direct3DCreate9(D3D_SDK_VERSION);
      D3DADAPTER_IDENTIFIER9 identifier{};
      check(direct3d ? direct3d->GetAdapterIdentifier(0, 0, &identifier) : E_FAIL);
      std::printf("%s\n", identifier.Description);
      check(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, window, D3DCREATE_HARDWARE_VERTEXPROCESSING,
                                   &parameters, &device_));
   }

   template <class Buffer>
   static void write(Buffer &buffer, UINT offset, const void *data, UINT size, DWORD flags)
   {
      void *memory = nullptr;
      check(buffer.Lock(offset, size, &memory, flags));
      std::memcpy(memory, data, size);
      buffer.Unlock();
   }

   std::vector<Quad> quads_;
   IDirect3DDevice9 *device_ = nullptr;
   IDirect3DVertexBuffer9 *static_ = nullptr, *dynamic_ = nullptr;
   IDirect3DIndexBuffer9 *indices_ = nullptr;
   IDirect3DSurface9 *target_ = nullptr, *copy_ = nullptr;
   D3DLOCKED_RECT pixels_{};
};

constexpr struct {
   const char *name;
   Scene::Draw draw;
} workloads[] = {{"strips", &Scene::strips},
                 {"indexed", &Scene::indexed},
                 {"user", &Scene::user},
                 {"locks", &Scene::locks}};

void measure(Scene &scene, Scene::Draw draw, int frames)
{
   using Clock = std::chrono::steady_clock;
   for (int frame = -warm_up_frames; frame < frames; frame++) {
      const Clock::time_point start = Clock::now();
      scene.frame(draw);
      if (frame >= 0)
         std::printf(" %.6f", std::chrono::duration<double>(Clock::now() - start).count());
   }
   std::printf("\n");
}

} // namespace

int main(int count, char **arguments)
{
   if (count < 4) {
      std::fputs("usage: d3d9_bench FRAMES FOLDER WORKLOAD...\n", stderr);
      return 2;
   }
   Scene scene;
   for (int i = 3; i < count; i++) {
      for (const auto &[name, draw] : workloads) {
         if (std::strcmp(arguments[i], name) != 0)
            continue;
         std::printf("%s", name);
         measure(scene, draw, std::atoi(arguments[1]));
         scene.save(std::string(arguments[2]) + "/" + name + ".bgrx");
      }
   }
}
