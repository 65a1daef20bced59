/*
 * fuzz_targets.h
 *	  One target for each kind of text that the project parses.
 *
 * test_fuzz.c gives them a short seeded run, and test/fuzz/run.sh a long one
 * under libFuzzer.
 */
#ifndef ILP_FUZZ_TARGETS_H
#define ILP_FUZZ_TARGETS_H

#include "base/standalone.h"

typedef struct FuzzTarget
{
	const char *name; /* its seeds are the lines of test/fuzz/seeds/<name> */
	void (*parse)(void *text);
} FuzzTarget;

extern const FuzzTarget fuzz_targets[]; /* ends with a NULL name */

/* Returns whether the input was accepted.  Aborts if a target finds a property broken. */
extern bool fuzz_one(const FuzzTarget *target, const char *data, size_t size);

#endif
