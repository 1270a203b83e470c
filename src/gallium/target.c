// SPDX-License-Identifier: MIT

// Mesa's pipe loader finds the statically linked drivers through the definitions in these headers.
#include "target-helpers/drm_helper.h"
#include "target-helpers/sw_helper.h"
