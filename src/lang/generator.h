/*
 * generator.h
 *	  ACE's generators of constants, as plain marks.
 */
#ifndef ILP_GENERATOR_H
#define ILP_GENERATOR_H

#include "lang/term.h"

/*
 * The literals of a mode with each #(Variables: Query, Test) replaced by its
 * Test.  Sets *widened if the constants are then more than Query would give.
 * A generator that has no such form stays as it is.
 */
extern const Term *expand_generators(const Term *literals, bool *widened);

#endif
