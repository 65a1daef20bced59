/*
 * query.c
 *	  Operations on conjunctions that need no schema.
 */
#include "lang/query.h"

const char *const aggregate_names[AGGREGATE_MAX + 1] = {
	[AGGREGATE_COUNT] = "count", [AGGREGATE_COUNT_DISTINCT] = "count_distinct",
	[AGGREGATE_SUM] = "sum",	 [AGGREGATE_AVG] = "avg",
	[AGGREGATE_MIN] = "min",	 [AGGREGATE_MAX] = "max",
};

Conjunction
conjunction_concat(Conjunction a, Conjunction b)
{
	if (a.count == 0 || b.count == 0)
		return a.count == 0 ? b : a;

	Literal *literals = new_array(Literal, a.count + b.count);

	memcpy(literals, a.literals, sizeof(Literal) * a.count);
	memcpy(literals + a.count, b.literals, sizeof(Literal) * b.count);
	return (Conjunction){literals, a.count + b.count};
}

int
conjunction_variables(Conjunction conjunction, int minimum)
{
	literal_foreach (literal, conjunction)
	{
		arg_foreach (arg, literal)
			if (arg->kind == ARG_VARIABLE)
				minimum = Max(minimum, arg->id + 1);
		if (literal->goal.count > 0)
			minimum = conjunction_variables(literal->goal, minimum);
	}
	return minimum;
}

void
conjunction_count_uses(Conjunction conjunction, int *uses)
{
	literal_foreach (literal, conjunction)
	{
		arg_foreach (arg, literal)
			if (arg->kind == ARG_VARIABLE)
				uses[arg->id]++;
		conjunction_count_uses(literal->goal, uses);
	}
}

Conjunction
conjunction_substitute(Conjunction conjunction, const Arg *replacements)
{
	int total_arity = 0;

	if (conjunction.count == 0)
		return conjunction;
	literal_foreach (literal, conjunction)
		total_arity += literal->arity;

	/* One allocation, since refinements are made by the million. */
	Literal *literals = ilp_alloc(sizeof(Literal) * conjunction.count + sizeof(Arg) * total_arity);
	Arg *args = (Arg *) (literals + conjunction.count);

	for (int i = 0; i < conjunction.count; i++)
	{
		const Literal *literal = &conjunction.literals[i];

		literals[i] = *literal;
		literals[i].args = args;
		literals[i].goal = conjunction_substitute(literal->goal, replacements);
		arg_foreach (arg, literal)
		{
			*args = arg->kind == ARG_VARIABLE && replacements ? replacements[arg->id] : *arg;
			args++->attribute = arg->attribute;
		}
	}
	return (Conjunction){literals, conjunction.count};
}

int
conjunction_find_attribute(Conjunction conjunction, int variable)
{
	literal_foreach (literal, conjunction)
	{
		arg_foreach (arg, literal)
			if (arg->kind == ARG_VARIABLE && arg->id == variable && arg->attribute >= 0)
				return arg->attribute;

		int nested = conjunction_find_attribute(literal->goal, variable);

		if (nested >= 0)
			return nested;
	}
	return -1;
}

static bool
uses_any(const Literal *literal, int first, const int *uses)
{
	arg_foreach (arg, literal)
		if (arg->kind == ARG_VARIABLE && arg->id >= first && uses[arg->id] > 0)
			return true;
	literal_foreach (inner, literal->goal)
		if (uses_any(inner, first, uses))
			return true;
	return false;
}

Conjunction
conjunction_connected(Conjunction stick, Conjunction test, int head_size)
{
	int *uses = new_array0(int, conjunction_variables(test, conjunction_variables(stick, 0)));
	bool *taken = new_array0(bool, stick.count);
	LiteralVector connected = {0};

	conjunction_count_uses(test, uses);
	for (bool grew = true; grew;)
	{
		grew = false;
		for (int i = stick.count - 1; i >= 0; i--)
			if (!taken[i] && uses_any(&stick.literals[i], head_size, uses))
			{
				conjunction_count_uses((Conjunction){&stick.literals[i], 1}, uses);
				grew = taken[i] = true;
			}
	}
	for (int i = 0; i < stick.count; i++)
		if (taken[i])
			vector_push(connected, stick.literals[i]);
	return conjunction_of(connected);
}

bool
conjunction_has_threshold(Conjunction conjunction)
{
	if (conjunction.count == 0)
		return false;

	const Literal *last = &conjunction.literals[conjunction.count - 1];

	return last->kind == LITERAL_COMPARE && last->args[1].kind == ARG_THRESHOLD;
}

Conjunction
conjunction_set_threshold(Conjunction conjunction, int constant)
{
	Literal *literals = copy_array(Literal, conjunction.literals, conjunction.count);
	Literal *last = &literals[conjunction.count - 1];
	Arg *args = copy_array(Arg, last->args, 2);

	Assert(conjunction_has_threshold(conjunction));
	args[1] = (Arg){ARG_CONSTANT, constant, -1};
	last->args = args;
	return (Conjunction){literals, conjunction.count};
}

bool
literal_equal(const Literal *a, const Literal *b)
{
	if (a->kind != b->kind || a->relation != b->relation || a->arity != b->arity ||
		a->goal.count != b->goal.count)
		return false;
	if (a->arity > 0 && memcmp(a->args, b->args, sizeof(Arg) * a->arity) != 0)
		return false;
	for (int i = 0; i < a->goal.count; i++)
		if (!literal_equal(&a->goal.literals[i], &b->goal.literals[i]))
			return false;
	return true;
}

const Arg *
literal_arg_at(const Literal *literal, int attribute)
{
	arg_foreach (arg, literal)
		if (arg->attribute == attribute)
			return arg;
	return NULL;
}
