// SPDX-License-Identifier: MIT

#pragma once

namespace d3dpipe::bridge {

/// In Wine 8.0's WoW64 mode, over a hundred functions of win32u.dll have no way to the Unix side,
/// and only fail: nothing draws, no handle is freed, and every device cap is 0. This sends them
/// across the bridge for the rest of the process's life. Where GDI works, it does nothing.
void relay_gdi();

} // namespace d3dpipe::bridge
