// SPDX-License-Identifier: MIT

// The API's structures of presentation and display modes.

#pragma once

#include <d3d9.h>

#include "runtime/common/arguments.h"
#include "runtime/dp2/present_parameters.h"

namespace d3dpipe::runtime::d3d9 {

/// A copy of the program's parameters, which goes back at the end with what was filled in. A change
/// of mode sends messages, whose handlers may change the original meanwhile.
class BorrowedParameters {
public:
   explicit BorrowedParameters(D3DPRESENT_PARAMETERS *given)
      : given_(required(given, "the presentation's parameters")),
        copy_(converted<dp2::PresentParameters>(given)), before_(copy_)
   {
   }
   BorrowedParameters(const BorrowedParameters &) = delete;
   BorrowedParameters &operator=(const BorrowedParameters &) = delete;

   ~BorrowedParameters()
   {
      // Complete ones may lie in memory that cannot be written.
      if (copy_ != before_)
         given_ = load<D3DPRESENT_PARAMETERS>(&copy_);
   }

   dp2::PresentParameters &get() { return copy_; }

private:
   D3DPRESENT_PARAMETERS &given_;
   dp2::PresentParameters copy_, before_;
};

/// `iid`, or one that nothing has if it names `Extended` and the object is not Direct3D 9Ex's.
template <class Extended>
GUID unless_ex(REFIID iid, dp2::Api api)
{
   return iid == __uuidof(Extended) && api != dp2::Api::d3d9ex ? GUID{} : iid;
}

/// Rejects a structure whose size is not set.
void store_mode(D3DDISPLAYMODEEX *out, const dp2::AdapterMode &mode);
/// Either pointer may be null.
void get_display_mode(const Display &display, D3DDISPLAYMODEEX *mode, D3DDISPLAYROTATION *rotation);
/// Direct3D 9Ex takes a mode for the full screen only, and it must be the back buffer's.
void check_mode(const D3DPRESENT_PARAMETERS *parameters, const D3DDISPLAYMODEEX *mode);

} // namespace d3dpipe::runtime::d3d9
