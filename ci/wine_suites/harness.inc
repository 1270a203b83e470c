/* SPDX-License-Identifier: MIT */

/* Compiled after a test file, where the counters of wine/test.h are in scope. */

static LONG harness_passed_before;

static LONG WINAPI harness_crashed(EXCEPTION_POINTERS *exception)
{
   printf("@passed %ld\n", successes - harness_passed_before);
   exc_filter(exception);
   /* Unloading the DLLs could wait for a lock that this thread holds. */
   TerminateProcess(GetCurrentProcess(), 3);
   return EXCEPTION_EXECUTE_HANDLER;
}

/* $HARNESS_FUNCTIONS lists the functions to run, with a comma on either side of each. */
static int harness_begin(const char *name)
{
   const char *chosen = getenv("HARNESS_FUNCTIONS");
   char wanted[256];

   snprintf(wanted, sizeof wanted, ",%s,", name);
   if (chosen && !strstr(chosen, wanted))
      return 0;

   SetUnhandledExceptionFilter(harness_crashed);
   winetest_mute_threshold = 0x7fffffff; /* skips are counted from their lines */
   harness_passed_before = successes;
   printf("@begin %s\n", name);
   return 1;
}

static void harness_end(void)
{
   printf("@passed %ld\n@end\n", successes - harness_passed_before);
}
