// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dp2/image.h"

namespace d3dpipe::runtime::dp2 {

class Texture;

/// A surface of its own, or one level of a texture, a volume's included.
class Surface : public Resource {
public:
   /// `container` is what GetContainer finds; null means the device.
   Surface(Context &context, const ImageDesc &desc, IUnknown *container = nullptr);
   Surface(Texture &texture, IUnknown &container, uint32_t index);
   ~Surface() override;

   Image &image() const { return image_; }
   uint32_t index() const { return index_; }
   const ImageDesc &desc() const { return image_.desc(); }
   const Subresource &subresource() const { return image_.subresource(index_); }
   uint32_t handle() const { return image_.surface_handle(index_); }

   IUnknown &container() const { return container_ ? *container_ : context().device; }
   /// For a back buffer that outlives its swap chain.
   void leave_container() { container_ = nullptr; }

   Pixels lock(const Box *box, uint32_t flags);
   void unlock();

   /// A GDI context on the surface's memory. It counts as a lock of the whole texture.
   HDC open_gdi();
   void close_gdi(HDC gdi);

private:
   struct Gdi;

   bool texture_has_gdi() const;

   std::unique_ptr<Image> own_image_;
   Image &image_;
   Texture *texture_ = nullptr;
   IUnknown *container_;
   uint32_t index_ = 0;
   std::unique_ptr<Gdi> gdi_;
};

class Texture : public Resource {
public:
   Image &image() { return image_; }
   Surface &surface(uint32_t face, uint32_t level)
   {
      return *levels_[image_.index_of(face, level)];
   }

   /// The largest level to sample, which only managed textures heed. Returns the old one.
   uint32_t set_lod(uint32_t lod);
   uint32_t lod() const { return lod_; }

   /// Whether one of its surfaces has a GDI context open.
   bool has_gdi = false;

protected:
   Texture(Context &context, const ImageDesc &desc);

   /// The API's class calls this with its own kind of surface.
   template <class Level>
   void create_levels(IUnknown &self)
   {
      for (uint32_t index = 0; index < image_.subresource_count(); index++)
         levels_.push_back(std::make_unique<Level>(*this, self, index));
   }

private:
   Image image_;
   std::vector<std::unique_ptr<Surface>> levels_;
   uint32_t lod_ = 0;
};

} // namespace d3dpipe::runtime::dp2
