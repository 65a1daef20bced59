/*
 * tap.h
 *	  Assertions for the C tests, printed as TAP, and their random numbers.
 */
#ifndef ILP_TEST_TAP_H
#define ILP_TEST_TAP_H

#include "base/host.h"

#include "common/pg_prng.h"

extern bool ok(bool passed, const char *format, ...) pg_attribute_printf(2, 3);

/* Passes if the numbers agree to nine digits, or both are NaN. */
extern bool is_near(double got, double wanted, const char *description);

/* Prints the plan; main() returns its result. */
extern int done_testing(void);

extern pg_prng_state test_random;

static inline int
random_below(int limit)
{
	return (int) pg_prng_uint64_range(&test_random, 0, limit - 1);
}

static inline bool
one_in(int times)
{
	return random_below(times) == 0;
}

#endif
