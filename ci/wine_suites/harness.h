/* SPDX-License-Identifier: MIT */

/* Compiled in front of a test file. harness.inc, which comes after it, has the definitions. */

static int harness_begin(const char *name);
static void harness_end(void);

#define HARNESS_RUN(name, call)                                                                    \
   do {                                                                                            \
      if (harness_begin(name)) {                                                                   \
         call;                                                                                     \
         harness_end();                                                                            \
      }                                                                                            \
   } while (0)
