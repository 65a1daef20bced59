/*
 * branch.c
 *	  Multiplies out the disjunctions of a rule's body.
 */
#include "import/datalog.h"

#define MOST_BRANCHES 1000

static Branches
either(Branches first, Branches second)
{
	vector_foreach (branch, second)
		vector_push(first, *branch);
	if (first.count > MOST_BRANCHES)
		not_datalog("has more than %d alternatives", MOST_BRANCHES);
	return first;
}

static Branches
both(Branches first, Branches second)
{
	Branches product = {0};

	vector_foreach (start, first)
	{
		Branches row = {0};

		vector_foreach (end, second)
		{
			TermVector branch = {0};

			vector_foreach (literal, *start)
				vector_push(branch, *literal);
			vector_foreach (literal, *end)
				vector_push(branch, *literal);
			vector_push(row, branch);
		}
		product = either(product, row);
	}
	return product;
}

static Branches
single(const Term *literal)
{
	Branches branches = {0};
	TermVector branch = {0};

	vector_push(branch, literal);
	vector_push(branches, branch);
	return branches;
}

static Term *
negation(const Term *goal)
{
	return term_build("\\+", 1, goal);
}

/* Is it member(X, [a,b,c]), with the library's member/2? */
static bool
is_enumeration(const Program *program, const Term *goal)
{
	const Predicate *own = program_find(program, "member", 2);

	return term_is(goal, "member", 2) && goal->args[1]->kind == TERM_LIST &&
		   goal->args[1]->arity > 0 && goal->args[1]->tail == NULL &&
		   (own == NULL || !predicate_has_clauses(own));
}

Branches
body_branches(const Program *program, const Term *body)
{
	Term *const *args = body->args;

	ilp_check_stack();
	if (term_is(body, ",", 2))
		return both(body_branches(program, args[0]), body_branches(program, args[1]));
	if (term_is(body, "->", 2))
		return both(single(term_build(CONDITION, 1, args[0])), body_branches(program, args[1]));
	if (term_is(body, ";", 2))
	{
		Branches second = body_branches(program, args[1]);

		if (term_is(args[0], "->", 2))
			second = both(single(negation(args[0]->args[0])), second);
		return either(body_branches(program, args[0]), second);
	}
	if (term_is(body, "once", 1))
		return single(term_build(CONDITION, 1, args[0]));
	if (term_is(body, "not", 1))
		return single(negation(args[0]));
	if (term_is(body, "forall", 2))
		return single(negation(term_build(",", 2, args[0], negation(args[1]))));
	if (is_enumeration(program, body))
	{
		Branches branches = {0};

		for (int i = 0; i < args[1]->arity; i++)
			branches = either(branches, single(term_build("=", 2, args[0], args[1]->args[i])));
		return branches;
	}
	return single(body);
}
