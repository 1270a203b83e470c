// SPDX-License-Identifier: MIT

// COM objects with two reference counts. The public one is the program's, and is what AddRef and
// Release return. The internal one is the runtime's: a bound texture outlives the program's last
// Release without the program seeing it in the count. An object lives while either is above zero.

#pragma once

#include <atomic>
#include <cstdint>
#include <utility>

#include <unknwn.h>

namespace d3dpipe::runtime {

class Counted {
public:
   Counted(const Counted &) = delete;
   Counted &operator=(const Counted &) = delete;

   void retain() { whole_->internal_.fetch_add(1, std::memory_order_relaxed); }
   void drop();

   ULONG add_public();
   /// Releasing an object that only the runtime holds does nothing, as on Windows.
   ULONG release_public();
   ULONG public_count() const { return whole_->public_.load(std::memory_order_relaxed); }

protected:
   /// While the program holds this object, it holds one public reference to `parent`.
   explicit Counted(IUnknown *parent = nullptr) : parent_(parent) {}
   virtual ~Counted() = default;

   /// Makes this a part of `whole`, such as a level of a texture: both counts are then the whole's,
   /// and the whole deletes the part.
   void share_counts_of(Counted &whole) { whole_ = &whole; }

private:
   IUnknown *parent_;
   Counted *whole_ = this;
   std::atomic<uint32_t> public_ = 0;
   std::atomic<uint32_t> internal_ = 0; ///< all public references together count as one
};

/// Implements IUnknown for `Interface` on top of `Core`, which is Counted or derives from it.
/// `Others` are the further interfaces that the same pointer answers to: `Interface`'s bases.
template <class Core, class Interface, class... Others>
class ComFacade : public Interface, public Core {
public:
   HRESULT STDMETHODCALLTYPE QueryInterface(REFIID iid, void **object) override
   {
      if (!object)
         return E_POINTER;
      *object = nullptr;
      if (iid != __uuidof(IUnknown) && iid != __uuidof(Interface) &&
          ((iid != __uuidof(Others)) && ...))
         return E_NOINTERFACE;
      *object = static_cast<Interface *>(this);
      AddRef();
      return S_OK;
   }

   ULONG STDMETHODCALLTYPE AddRef() override { return this->add_public(); }
   ULONG STDMETHODCALLTYPE Release() override { return this->release_public(); }

   using Core::Core;
};

/// A COM object with no core but its counts.
template <class Interface, class... Others>
class ComObject : public ComFacade<Counted, Interface, Others...> {
protected:
   explicit ComObject(IUnknown *parent = nullptr) : ComFacade<Counted, Interface, Others...>(parent)
   {
   }
};

/// An internal reference.
template <class T>
class Ref {
public:
   Ref() = default;
   Ref(T *object) : object_(object)
   {
      if (object_)
         object_->retain();
   }
   Ref(const Ref &other) : Ref(other.object_) {}
   Ref(Ref &&other) noexcept : object_(std::exchange(other.object_, nullptr)) {}
   Ref &operator=(Ref other) noexcept
   {
      std::swap(object_, other.object_);
      return *this;
   }
   ~Ref()
   {
      if (object_)
         object_->drop();
   }

   T *get() const { return object_; }
   T *operator->() const { return object_; }
   T &operator*() const { return *object_; }
   explicit operator bool() const { return object_; }
   bool operator==(const Ref &) const = default;
   bool operator==(const T *object) const { return object_ == object; }

private:
   T *object_ = nullptr;
};

template <class T, class... Arguments>
Ref<T> make(Arguments &&...arguments)
{
   return Ref<T>(new T(std::forward<Arguments>(arguments)...));
}

/// Adds a public reference, for a pointer that the program receives. Null stays null.
template <class T>
T *hand_out(T *object)
{
   if (object)
      object->add_public();
   return object;
}

template <class T>
T *hand_out(const Ref<T> &object)
{
   return hand_out(object.get());
}

} // namespace d3dpipe::runtime
