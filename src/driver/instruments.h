// SPDX-License-Identifier: MIT

// What a user can attach to a device through the environment, to watch it.

#pragma once

#include <memory>

#include "capture/recorder.h"

namespace d3dpipe {

struct Backend;
class CounterLog;
class Hud;

class Instruments {
public:
   /// The device must be ready for calls.
   Instruments(d3dpipe_device &device, const d3dpipe_device_desc &desc);
   ~Instruments();

   /// Makes a call of the C ABI, through that method of the recorder if there is one.
   template <class Method, class Run, class... Arguments>
   void record(Method method, Run run, const Arguments &...arguments)
   {
      if (recorder_) [[unlikely]]
         (*recorder_.*method)(run, arguments...);
      else
         run();
   }

   /// Makes the call `run`, which ends the frame that `resource` holds.
   void end_frame(const capture::Recorder::Run &run, uint32_t resource);

private:
   Backend &backend_;
   std::unique_ptr<CounterLog> counter_log_;
   std::unique_ptr<Hud> hud_;
   std::unique_ptr<capture::Recorder> recorder_;
};

} // namespace d3dpipe
