// SPDX-License-Identifier: MIT

#pragma once

namespace d3dpipe {

/// Stops glibc from returning freed memory to the kernel at once. llvmpipe frees its scene every
/// frame, and faulting those pages back in costs more than drawing them. This is a setting of the
/// whole process, so one that the user made in the environment stands.
void keep_freed_memory();

} // namespace d3dpipe
