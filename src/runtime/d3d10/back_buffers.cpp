// SPDX-License-Identifier: MIT

#include "runtime/d3d10/back_buffers.h"

#include <algorithm>

#include "runtime/common/presenter.h"
#include "runtime/d3d10/device.h"
#include "runtime/d3d10/transfer.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

class Textures final : public dxgi::BackBuffers {
public:
   explicit Textures(Device &device) : device_(&device) {}

   ~Textures() override
   {
      const Lock held(mutex());
      set_ = {};
   }

   OptionalMutex &mutex() override { return device_->channel().mutex(); }

   void allocate(const DXGI_SWAP_CHAIN_DESC1 &desc) override;

   IUnknown *buffer(UINT index) override
   {
      return index < set_.buffers.size() ? set_.buffers[index].get() : nullptr;
   }

   bool in_use() const override
   {
      return std::ranges::any_of(set_.buffers, [](const Ref<Texture2D> &buffer) {
         return buffer->public_count() || buffer->view_count;
      });
   }

   void show(HWND window, UINT refreshes) override;
   void advance() override;

private:
   struct Set {
      std::vector<Ref<Texture2D>> buffers;
      Ref<Texture2D> resolved; ///< if they are multisampled
      Ref<Texture2D> spare;    ///< if there are several
      bool unbinds = false;
   };

   void set_pace(HWND window, UINT refreshes);

   Ref<Device> device_;
   Set set_;
   Presenter presenter_;
   std::pair<HMONITOR, UINT> pace_{};
};

void Textures::allocate(const DXGI_SWAP_CHAIN_DESC1 &desc)
{
   const bool discards = desc.SwapEffect == DXGI_SWAP_EFFECT_DISCARD ||
                         desc.SwapEffect == DXGI_SWAP_EFFECT_FLIP_DISCARD;
   const bool for_gdi = desc.Flags & DXGI_SWAP_CHAIN_FLAG_GDI_COMPATIBLE;
   Shape shape{.dimension = D3D10_RESOURCE_DIMENSION_TEXTURE2D,
               .width = desc.Width,
               .height = desc.Height,
               .format = desc.Format,
               .samples = desc.SampleDesc,
               .bind = binds_of(desc.BufferUsage),
               .misc = for_gdi ? uint32_t{D3D10_RESOURCE_MISC_GDI_COMPATIBLE} : 0};

   // A program sees only the first of the buffers that are discarded, so one is enough.
   Set set{.unbinds = dxgi::is_flip_model(desc.SwapEffect)};
   for (UINT i = 0; i < (discards ? 1 : desc.BufferCount); i++) {
      set.buffers.push_back(make<Texture2D>(*device_, shape, nullptr));
      set.buffers.back()->back_buffer_usage = DXGI_USAGE_BACK_BUFFER |
                                              (discards ? DXGI_USAGE_DISCARD_ON_PRESENT : 0) |
                                              (i ? DXGI_USAGE_READ_ONLY : 0);
   }
   if (set.buffers.size() > 1)
      set.spare = make<Texture2D>(*device_, shape, nullptr);
   if (shape.samples.Count > 1) {
      shape.samples = {1, 0};
      shape.bind = D3D10_BIND_RENDER_TARGET;
      set.resolved = make<Texture2D>(*device_, shape, nullptr);
   }
   set_ = std::move(set);
   pace_ = {nullptr, ~0u}; // a new size may come with a new display mode
   presenter_.set_linear(shape.elements().kind == d3d::DxgiKind::srgb ||
                         shape.format == DXGI_FORMAT_R16G16B16A16_FLOAT);
}

void Textures::set_pace(HWND window, UINT refreshes)
{
   HMONITOR monitor = refreshes ? MonitorFromWindow(window, MONITOR_DEFAULTTONEAREST) : nullptr;
   if (std::exchange(pace_, {monitor, refreshes}) == std::pair(monitor, refreshes))
      return;
   for (const Display &display : Display::all()) {
      if (!monitor || display.monitor() == monitor)
         presenter_.set_pace(refreshes, display);
   }
}

void Textures::show(HWND window, UINT refreshes)
{
   set_pace(window, refreshes);
   Channel &channel = device_->channel();
   Texture2D *image = set_.buffers.front().get();
   const Shape &shape = image->shape();
   if (set_.resolved) {
      channel.unpredicated([&] { resolve(*set_.resolved, 0, *image, 0, shape.format); });
      image = set_.resolved.get();
   }
   presenter_.present(channel.flushed(), image->handle(),
                      {0, 0, LONG(shape.width), LONG(shape.height)}, window);
}

/// The contents move rather than the textures, because the program's views stay where they are.
void Textures::advance()
{
   const std::vector<Ref<Texture2D>> &buffers = set_.buffers;
   if (set_.unbinds)
      device_->pipeline().unbind_targets(*buffers.front());
   if (!set_.spare)
      return;

   device_->channel().unpredicated([&] {
      copy_whole(*set_.spare, *buffers.front());
      for (size_t i = 1; i < buffers.size(); i++)
         copy_whole(*buffers[i - 1], *buffers[i]);
      copy_whole(*buffers.back(), *set_.spare);
   });
}

} // namespace

std::unique_ptr<dxgi::BackBuffers> make_back_buffers(Device &device)
{
   return std::make_unique<Textures>(device);
}

} // namespace d3dpipe::runtime::d3d10
