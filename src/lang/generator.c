/*
 * generator.c
 *	  ACE's generators of constants, as plain marks.
 *
 * In #(1*10*C: Query, Test), ACE runs Query on some examples and tries Test
 * with each value of C.  member(C, [1,2]) is just #[1,2].  Other queries pick
 * from the values in the data: a sample, or the bounds that discretization
 * found.  That saves ACE a query for each value.  A pack tries all of them for
 * the price of one, so those become #.
 */
#include "lang/generator.h"

static bool
is_variable(const Term *term, const char *name)
{
	return term->kind == TERM_VARIABLE && strcmp(term->name, name) == 0;
}

/* Counts the replacements in *count. */
static Term *
substitute(const Term *term, const char *variable, Term *replacement, int *count)
{
	Term *copy = term_clone(term);

	ilp_check_stack();
	if (is_variable(term, variable))
	{
		++*count;
		return replacement;
	}
	for (int i = 0; i < term->arity; i++)
		copy->args[i] = substitute(term->args[i], variable, replacement, count);
	return copy;
}

static const Term *
expand_generator(const Term *generator, bool *widened)
{
	const Term *query = generator->args[0]->args[1];
	const Term *test = expand_generators(generator->args[1], widened);
	TextVector variables = {0};

	term_variables(generator->args[0]->args[0], &variables);
	vector_foreach (variable, variables)
	{
		bool listed = term_is(query, "member", 2) && is_variable(query->args[0], *variable) &&
					  query->args[1]->kind == TERM_LIST && term_is_ground(query->args[1]);
		Term *mark = listed ? term_build("#", 1, query->args[1]) : term_build("#", 0);
		int count = 0;

		mark->offset = generator->offset;
		test = substitute(test, *variable, mark, &count);

		/* Two marks would be two constants. */
		if (count > 1)
			return generator;
		*widened |= !listed;
	}
	return test;
}

const Term *
expand_generators(const Term *literals, bool *widened)
{
	ilp_check_stack();
	if (term_is(literals, "#", 2) && term_is(literals->args[0], ":", 2))
		return expand_generator(literals, widened);
	if (literals->kind != TERM_COMPOUND)
		return literals;

	Term *copy = term_clone(literals);

	for (int i = 0; i < copy->arity; i++)
		copy->args[i] = (Term *) expand_generators(copy->args[i], widened);
	return copy;
}
