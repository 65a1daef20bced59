/*
 * naive.c
 *	  What a query means, with no thought for speed.
 */
#include "world.h"

#define MAX_VARIABLES 128

typedef struct Search
{
	const World *world;
	double values[MAX_VARIABLES];
	bool bound[MAX_VARIABLES];
} Search;

/* The value of one variable, if it is not -1, in each solution. */
typedef struct Solutions
{
	int variable;
	int limit;
	Vector(double) found;
} Solutions;

int64 naive_patience;

static void solve(Search *search, Conjunction goal, Solutions *solutions);

static double
value_of(const Search *search, Arg arg)
{
	if (arg.kind == ARG_CONSTANT)
		return strtod(schema_constant(search->world->schema, arg.id), NULL);
	Assert(search->bound[arg.id]);
	return search->values[arg.id];
}

/* Binds a free variable, or else compares.  NULL, being NaN, equals nothing. */
static bool
unify(Search *search, Arg arg, double value)
{
	if (arg.kind == ARG_CONSTANT || search->bound[arg.id])
		return value_of(search, arg) == value;
	search->bound[arg.id] = true;
	search->values[arg.id] = value;
	return true;
}

static double
aggregate(Search *search, Conjunction goal, Aggregate which, int variable)
{
	Solutions all = {variable, PG_INT32_MAX};
	double least = NAN;
	double greatest = NAN;
	double sum = 0;
	int known = 0;
	int distinct = 0;

	solve(search, goal, &all);
	vector_foreach (value, all.found)
	{
		const double *same = all.found.items;

		if (isnan(*value))
			continue;
		least = fmin(least, *value);
		greatest = fmax(greatest, *value);
		sum += *value;
		known++;
		while (*same != *value)
			same++;
		distinct += same == value;
	}
	return (double[]){[AGGREGATE_COUNT] = all.found.count,
					  [AGGREGATE_COUNT_DISTINCT] = distinct,
					  [AGGREGATE_SUM] = known > 0 ? sum : NAN,
					  [AGGREGATE_AVG] = known > 0 ? sum / known : NAN,
					  [AGGREGATE_MIN] = least,
					  [AGGREGATE_MAX] = greatest}[which];
}

static bool
has_solution(Search *search, Conjunction goal)
{
	Solutions first = {-1, 1};

	solve(search, goal, &first);
	return first.found.count > 0;
}

static bool
compare(double a, Comparison comparison, double b)
{
	return ((comparison & COMPARE_LESS) && a < b) || ((comparison & COMPARE_EQUAL) && a == b) ||
		   ((comparison & COMPARE_GREATER) && a > b);
}

/* Does the literal hold?  row counts only for a relation. */
static bool
holds(Search *search, const Literal *literal, int row)
{
	const Arg *args = literal->args;

	switch (literal->kind)
	{
		case LITERAL_RELATION:
			arg_foreach (arg, literal)
				if (!unify(search, *arg, search->world->values[arg->attribute][row]))
					return false;
			return true;
		case LITERAL_COMPARE:
			return compare(value_of(search, args[0]), literal->comparison,
						   value_of(search, args[1]));
		case LITERAL_IS_NULL:
			return isnan(value_of(search, args[0]));
		case LITERAL_NOT:
			return !has_solution(search, literal->goal);
		case LITERAL_AGGREGATE:
			return unify(search, args[0],
						 aggregate(search, literal->goal, literal->aggregate,
								   literal->arity > 1 ? args[1].id : -1));
		case LITERAL_DIFFERENCE:
			return unify(search, args[0], value_of(search, args[1]) - value_of(search, args[2]));
	}
	pg_unreachable();
}

static void
solve(Search *search, Conjunction goal, Solutions *solutions)
{
	if (goal.count == 0)
	{
		vector_push(solutions->found,
					solutions->variable >= 0 ? search->values[solutions->variable] : NAN);
		return;
	}

	const Literal *literal = goal.literals;
	int rows = literal->kind == LITERAL_RELATION ? search->world->rows[literal->relation] : 1;
	int fresh[WORLD_COLUMNS];
	int count = 0;

	if ((naive_patience -= rows) < 0)
		return;
	arg_foreach (arg, literal)
		if (arg->kind == ARG_VARIABLE && !search->bound[arg->id])
			fresh[count++] = arg->id;
	for (int row = 0; row < rows && solutions->found.count < solutions->limit; row++)
	{
		if (holds(search, literal, row))
			solve(search, (Conjunction){literal + 1, goal.count - 1}, solutions);
		for (int i = 0; i < count; i++)
			search->bound[fresh[i]] = false;
	}
}

static Search
start_search(const World *world, int example)
{
	Search search = {world};

	for (int v = 0; v < WORLD_HEAD; v++)
		unify(&search, variable_arg(v),
			  world->values[schema_head_attribute(world->schema, v)][example]);
	return search;
}

bool
naive_holds(const World *world, Conjunction query, int example)
{
	Search search = start_search(world, example);

	return has_solution(&search, query);
}

double
naive_extreme(const World *world, Conjunction query, int example, int variable, Aggregate which)
{
	Search search = start_search(world, example);

	return aggregate(&search, query, which, variable);
}
