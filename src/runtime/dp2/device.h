// SPDX-License-Identifier: MIT

// A device, with the rules that Direct3D 8, 9 and 9Ex share. Each API's class is a ComFacade on it.

#pragma once

#include "runtime/common/arguments.h"
#include "runtime/common/full_screen.h"
#include "runtime/dp2/cursor.h"
#include "runtime/dp2/palettes.h"
#include "runtime/dp2/patches.h"
#include "runtime/dp2/swap_chain.h"
#include "runtime/dp2/targets.h"

namespace d3dpipe::runtime::dp2 {

/// D3DDEVICE_CREATION_PARAMETERS
struct Creation {
   uint32_t adapter, type;
   HWND focus_window;
   uint32_t flags;
};

class Device : public Counted {
public:
   /// `self` is the API's interface, and `parent` its IDirect3D. Call `start` next.
   Device(IUnknown &self, IUnknown &parent, const Adapters &adapters, const Creation &creation);

   Context &context() { return context_; }
   Targets &targets() { return targets_; }
   const Display &display() const { return display_; }
   HWND focus_window() const { return creation_.focus_window; }

   /// The object behind a pointer from the program. Rejects one of another device.
   template <class Object, class Interface>
   Object *own_or_null(Interface *pointer) const
   {
      auto *object = static_cast<Object *>(pointer);
      if (object && &object->context() != &context_) [[unlikely]]
         reject("the object belongs to another device");
      return object;
   }

   template <class Object, class Interface>
   Object &own(Interface *pointer, const char *name) const
   {
      return required(own_or_null<Object>(pointer), name);
   }

   /// Makes the API's kind of surface: a back buffer of `chain`, or with null the depth buffer.
   virtual Ref<Surface> make_surface(const ImageDesc &desc, SwapChain *chain) = 0;

   /// What TestCooperativeLevel returns.
   HRESULT cooperative_level();
   /// What a Present returns: D3D_OK if its frame can be shown.
   HRESULT begin_present();

protected:
   virtual Ref<SwapChain> make_swap_chain() = 0;

   /// Runs a method's body under the device's lock.
   template <class Body>
   HRESULT call(Body &&body, const char *method = __builtin_FUNCTION())
   {
      const Lock held = context_.connection.lock();
      return guarded(body, method);
   }

   template <class Object, class Interface, class... Arguments>
   void create(Interface **out, Arguments &&...arguments)
   {
      Interface *&result = cleared(out);
      result = hand_out(make<Object>(context_, std::forward<Arguments>(arguments)...));
   }

   /// As Pipeline::set, but binding the same object again touches no count.
   template <class Field, class Object>
   void bind(uint32_t index, Object *object)
   {
      if (pipeline_.recording() || pipeline_.get<Field>(index).get() != object)
         pipeline_.set<Field>(index, object);
   }

   template <class Field, class Object, class Interface>
   void hand_out_bound(Interface **out)
   {
      Interface *&result = cleared(out);
      result = hand_out(static_cast<Object *>(pipeline_.get<Field>().get()));
   }

   // device.cpp. The first three complete `parameters`, for the caller to give back.

   void start(PresentParameters &parameters);
   HRESULT reset(PresentParameters &parameters);
   Ref<SwapChain> add_swap_chain(PresentParameters &parameters);
   /// Only the implicit swap chain has an index.
   SwapChain &swap_chain(uint32_t index = 0) const;
   /// What CheckDeviceState returns.
   HRESULT window_state(HWND window);

   void begin_scene();
   void end_scene();
   /// Frees nothing, but has each managed texture sent again when it is next used.
   void evict_managed();
   uint32_t available_memory() const;
   void get_caps(std::span<std::byte> caps) const;
   void set_software_processing(bool software);

   // device_state.cpp. The indices are those of the fields, and reject what does not exist.

   static uint32_t sampler_index(uint32_t sampler);
   static uint32_t stage_state_index(uint32_t stage, uint32_t state);
   static uint32_t sampler_state_index(uint32_t sampler, uint32_t state);
   static uint32_t transform_index(uint32_t type);
   static uint32_t stream_index(uint32_t stream);
   uint32_t clip_plane_index(uint32_t index) const;

   void multiply_transform(uint32_t type, const Matrix &matrix);
   void set_light(uint32_t index, const d3dpipe_light &light);
   void enable_light(uint32_t index, bool enabled);
   /// These two fail without logging, since programs find the lights that exist by trying.
   HRESULT get_light(uint32_t index, void *light);
   HRESULT get_light_enabled(uint32_t index, BOOL *enabled);
   void set_stream(uint32_t stream, Buffer *buffer, uint32_t offset, uint32_t stride);
   /// What ValidateDevice returns.
   HRESULT validate(DWORD *passes);

   Creation creation_;
   Display display_;

   Context context_; ///< before all that holds a handle
   Pipeline pipeline_{context_};
   Targets targets_{context_, pipeline_};
   Draws draws_{context_, pipeline_};
   Patches patches_{context_, pipeline_, draws_};

   Palettes palettes_{context_};
   Cursor cursor_;
   /// D3DCLIPSTATUS9. Only software vertex processing would update it.
   std::array<uint32_t, 2> clip_status_{0, 0xffffffff};
   bool in_scene_ = false;

private:
   void set_up_presentation(const PresentParameters &parameters);
   void set_display_mode(const PresentParameters &parameters);
   void reset_state(const PresentParameters &parameters);
   void reset_keeping_state(PresentParameters &parameters);

   std::optional<FullScreen> full_screen_;
   Ref<SwapChain> swap_chain_;
   Ref<Surface> auto_depth_;
   bool needs_reset_ = false;
};

} // namespace d3dpipe::runtime::dp2
