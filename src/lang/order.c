/*
 * order.c
 *	  The order in which a conjunction's literals run.
 *
 * As in SQL, the order in which they are written does not change a query's
 * meaning.  It is kept wherever it can be, because queries that were written
 * with a common prefix should run with one.
 */
#include "lang/query.h"

static void
mark_outputs(const Literal *literal, uint8 *bindings, Binding binding)
{
	for (int i = 0; i < literal_outputs(literal); i++)
		if (literal->args[i].kind == ARG_VARIABLE && bindings[literal->args[i].id] != BOUND)
			bindings[literal->args[i].id] = binding;
}

void
walk_start(Walk *walk, Conjunction conjunction, uint8 *bindings)
{
	walk->count = conjunction.count;
	walk->waiting = conjunction.count <= (int) lengthof(walk->few)
						? walk->few
						: new_array(const Literal *, conjunction.count);
	walk->bindings = bindings;
	walk->current = NULL;
	for (int i = 0; i < conjunction.count; i++)
	{
		walk->waiting[i] = &conjunction.literals[i];
		mark_outputs(&conjunction.literals[i], bindings, PENDING);
	}
	if (conjunction.count > (int) lengthof(walk->few))
		ilp_poll();
}

/* Is any variable in this state, among the arguments from first on and the nested goal? */
static bool
mentions(const Literal *literal, int first, const uint8 *bindings, Binding binding)
{
	for (int i = first; i < literal->arity; i++)
		if (literal->args[i].kind == ARG_VARIABLE && bindings[literal->args[i].id] == binding)
			return true;
	literal_foreach (inner, literal->goal)
		if (mentions(inner, 0, bindings, binding))
			return true;
	return false;
}

static int
choose(const Walk *walk)
{
	int joined = -1;
	int unjoined = -1;

	for (int i = 0; i < walk->count; i++)
	{
		const Literal *literal = walk->waiting[i];

		if (literal->kind != LITERAL_RELATION)
		{
			if (!mentions(literal, literal_outputs(literal), walk->bindings, PENDING))
				return i;
		}
		else if (joined < 0 && mentions(literal, 0, walk->bindings, BOUND))
			joined = i;
		else if (unjoined < 0)
			unjoined = i;
	}
	return joined >= 0 ? joined : unjoined;
}

const Literal *
walk_next(Walk *walk)
{
	if (walk->current != NULL)
		mark_outputs(walk->current, walk->bindings, BOUND);

	int chosen = choose(walk);

	if (chosen < 0)
		return NULL;
	walk->current = walk->waiting[chosen];
	for (; chosen > 0; chosen--)
		walk->waiting[chosen] = walk->waiting[chosen - 1];
	walk->waiting++;
	walk->count--;
	return walk->current;
}
