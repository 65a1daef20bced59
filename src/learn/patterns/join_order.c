/*
 * join_order.c
 *	  An order of a pattern's literals in which it runs quickly.
 *
 * A level-wise search adds literals breadth first: "atom(A), atom(B), bond(A, B)"
 * tries every pair of atoms, and a pattern with two branches every pair of their
 * bindings.  Depth first, each literal joins to one before it, and a branch's
 * variables are done with when the next begins, which lets the engine skip them.
 */
#include "learn/patterns/join_order.h"

typedef struct Ordering
{
	int head_size;
	int *uses;	   /* by variable */
	int *bound_at; /* by variable: 1 + the place of the literal that binds it, or 0 */
} Ordering;

/* A literal that only tests comes first; then one that joins to the latest variable. */
static int
urgency_of(const Ordering *ordering, const Literal *literal)
{
	int latest = 0;
	bool opens = false;

	arg_foreach (arg, literal)
		if (arg->kind == ARG_VARIABLE && arg->id >= ordering->head_size)
		{
			latest = Max(latest, ordering->bound_at[arg->id]);
			opens |= ordering->bound_at[arg->id] == 0 && ordering->uses[arg->id] > 1;
		}
	return latest == 0 ? 0 : 2 * latest + !opens;
}

Conjunction
joins_depth_first(Conjunction literals, int head_size)
{
	int variables = conjunction_variables(literals, head_size);
	Ordering ordering = {head_size, new_array0(int, variables), new_array0(int, variables)};
	Literal *order = copy_array(Literal, literals.literals, literals.count);

	conjunction_count_uses(literals, ordering.uses);
	for (int place = 0; place < literals.count; place++)
	{
		int best = place;

		for (int i = place + 1; i < literals.count; i++)
			if (urgency_of(&ordering, &order[i]) > urgency_of(&ordering, &order[best]))
				best = i;

		Literal next = order[best];

		memmove(&order[place + 1], &order[place], sizeof(Literal) * (best - place));
		order[place] = next;
		arg_foreach (arg, &next)
			if (arg->kind == ARG_VARIABLE && ordering.bound_at[arg->id] == 0)
				ordering.bound_at[arg->id] = place + 1;
	}
	return (Conjunction){order, literals.count};
}
