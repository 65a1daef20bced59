/*
 * tap.c
 *	  Assertions for the C tests.
 */
#include "tap.h"

#include <math.h>

pg_prng_state test_random;

static int tests;

bool
ok(bool passed, const char *format, ...)
{
	va_list args;

	printf("%s %d - ", passed ? "ok" : "not ok", ++tests);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	printf("\n");
	fflush(stdout);
	return passed;
}

bool
is_near(double got, double wanted, const char *description)
{
	bool near = isnan(wanted) ? isnan(got)
							  : fabs(got - wanted) <= (wanted == 0 ? 1e-12 : 1e-9 * fabs(wanted));

	if (!ok(near, "%s", description))
		printf("#    got: %.15g\n# wanted: %.15g\n", got, wanted);
	return near;
}

int
done_testing(void)
{
	printf("1..%d\n", tests);
	return 0;
}
