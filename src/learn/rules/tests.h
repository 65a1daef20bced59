/*
 * tests.h
 *	  A test as a rule takes it: negated if need be, and with its threshold closed.
 */
#ifndef ILP_RULE_TESTS_H
#define ILP_RULE_TESTS_H

#include "learn/splits/split.h"

extern Conjunction test_negation(Conjunction test);

static inline bool
test_is_negation(Conjunction test)
{
	return test.count == 1 && test.literals[0].kind == LITERAL_NOT;
}

/*
 * The opposite comparison, where a test is about one value per example; or no
 * literals.  It differs from the negation only where that value is NULL.
 */
extern Conjunction test_opposite(Conjunction test);

/* The test with its open threshold, if it has one, where the split lies. */
extern Conjunction test_at_split(const Problem *problem, Conjunction test, const Split *split);

/* clause_extend(), but later literals may not use the variables of a test that was negated. */
extern const Clause *clause_with_test(const Bias *bias, const Clause *clause,
									  const Refinement *test, bool negated);

#endif
