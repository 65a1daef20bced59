/*
 * tests.c
 *	  A test as a rule takes it.
 */
#include "learn/rules/tests.h"

Conjunction
test_negation(Conjunction test)
{
	Literal *literal = new_object(Literal);

	*literal = (Literal){.kind = LITERAL_NOT, .offset = test.literals[0].offset, .goal = test};
	return (Conjunction){literal, 1};
}

Conjunction
test_opposite(Conjunction test)
{
	literal_foreach (literal, test)
		if (literal->kind == LITERAL_RELATION || literal->kind == LITERAL_NOT ||
			(literal->kind == LITERAL_COMPARE) != (literal == &test.literals[test.count - 1]))
			return (Conjunction){0};

	Literal *literals = copy_array(Literal, test.literals, test.count);

	literals[test.count - 1].comparison ^= COMPARE_UNEQUAL | COMPARE_EQUAL;
	return (Conjunction){literals, test.count};
}

Conjunction
test_at_split(const Problem *problem, Conjunction test, const Split *split)
{
	if (!conjunction_has_threshold(test))
		return test;

	Comparison comparison = test.literals[test.count - 1].comparison;

	return conjunction_set_threshold(test, threshold_between(problem->store, split->column,
															 comparison, split->low, split->high));
}

const Clause *
clause_with_test(const Bias *bias, const Clause *clause, const Refinement *test, bool negated)
{
	Clause *longer = clause_extend(bias, clause, test);

	if (negated)
	{
		int *types = copy_array(int, longer->types, longer->variables);

		for (int v = clause->variables; v < longer->variables; v++)
			types[v] = NO_TYPE;
		longer->types = types;
	}
	return longer;
}
