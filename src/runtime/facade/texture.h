// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/facade/surface.h"

namespace d3dpipe::runtime {
inline namespace facade {

/// `Level` is Surface or Volume.
template <D3DRESOURCETYPE type, class Interface, class Level>
class TextureFacade : public ResourceFacade<type, dp2::Texture, Interface, IBaseTexture> {
public:
   TextureFacade(dp2::Context &context, const dp2::ImageDesc &desc)
      : ResourceFacade<type, dp2::Texture, Interface, IBaseTexture>(context, desc)
   {
      this->template create_levels<Level>(*this);
   }

   void WINAPI PreLoad() override
   {
      this->call([&] { this->image().upload(); });
   }

   DWORD WINAPI SetLOD(DWORD level) override
   {
      DWORD old = 0;
      this->call([&] { old = this->set_lod(level); });
      return old;
   }

   DWORD WINAPI GetLOD() override { return this->lod(); }
   DWORD WINAPI GetLevelCount() override { return this->image().desc().levels; }

#if DIRECT3D_API == 9
   HRESULT WINAPI SetAutoGenFilterType(D3DTEXTUREFILTERTYPE filter) override
   {
      return this->call([&] {
         if (filter == D3DTEXF_NONE)
            reject("mipmaps cannot be generated without a filter");
         this->image().mipmap_filter = d3d::Filter(filter);
      });
   }

   D3DTEXTUREFILTERTYPE WINAPI GetAutoGenFilterType() override
   {
      return D3DTEXTUREFILTERTYPE(this->image().mipmap_filter);
   }

   void WINAPI GenerateMipSubLevels() override
   {
      this->call([&] { this->image().generate_mipmaps(); });
   }
#endif

protected:
   /// Hands a level to `use`, or fails if there is no such level.
   template <class Use>
   HRESULT with_level(UINT face, UINT level, Use &&use, const char *method = __builtin_FUNCTION())
   {
      return this->call([&] { return use(static_cast<Level &>(this->surface(face, level))); },
                        method);
   }
};

class Texture final : public TextureFacade<D3DRTYPE_TEXTURE, ITexture, Surface> {
public:
   using TextureFacade::TextureFacade;

   HRESULT WINAPI GetLevelDesc(UINT level, D3DSURFACE_DESC *desc) override;
   HRESULT WINAPI GetSurfaceLevel(UINT level, ISurface **out) override;
   HRESULT WINAPI LockRect(UINT level, D3DLOCKED_RECT *locked, const RECT *rect,
                           DWORD flags) override;
   HRESULT WINAPI UnlockRect(UINT level) override;
   HRESULT WINAPI AddDirtyRect(const RECT *rect) override;
};

class CubeTexture final : public TextureFacade<D3DRTYPE_CUBETEXTURE, ICubeTexture, Surface> {
public:
   using TextureFacade::TextureFacade;

   HRESULT WINAPI GetLevelDesc(UINT level, D3DSURFACE_DESC *desc) override;
   HRESULT WINAPI GetCubeMapSurface(D3DCUBEMAP_FACES face, UINT level, ISurface **out) override;
   HRESULT WINAPI LockRect(D3DCUBEMAP_FACES face, UINT level, D3DLOCKED_RECT *locked,
                           const RECT *rect, DWORD flags) override;
   HRESULT WINAPI UnlockRect(D3DCUBEMAP_FACES face, UINT level) override;
   HRESULT WINAPI AddDirtyRect(D3DCUBEMAP_FACES face, const RECT *rect) override;
};

class VolumeTexture final : public TextureFacade<D3DRTYPE_VOLUMETEXTURE, IVolumeTexture, Volume> {
public:
   using TextureFacade::TextureFacade;

   HRESULT WINAPI GetLevelDesc(UINT level, D3DVOLUME_DESC *desc) override;
   HRESULT WINAPI GetVolumeLevel(UINT level, IVolume **out) override;
   HRESULT WINAPI LockBox(UINT level, D3DLOCKED_BOX *locked, const D3DBOX *box,
                          DWORD flags) override;
   HRESULT WINAPI UnlockBox(UINT level) override;
   HRESULT WINAPI AddDirtyBox(const D3DBOX *box) override;
};

// Between a texture's interface and its core. No virtual call may tell the three classes apart,
// because programs replace their vtables; they are laid out alike, so any one of them serves.

static_assert(sizeof(Texture) == sizeof(CubeTexture) && sizeof(Texture) == sizeof(VolumeTexture));

inline dp2::Texture *core_of(IBaseTexture *texture)
{
   return static_cast<Texture *>(texture);
}

inline IBaseTexture *interface_of(dp2::Texture *texture)
{
   return static_cast<Texture *>(texture);
}

} // namespace facade
} // namespace d3dpipe::runtime
