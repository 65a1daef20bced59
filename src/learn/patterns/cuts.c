/*
 * cuts.c
 *	  Fixed cut points for the thresholds in patterns.
 *
 * A tree chooses each threshold to suit its node.  Patterns have no target to
 * choose by, and must be comparable with each other, so an open threshold gets
 * a few cut points when its mode first meets a column, and keeps them.
 */
#include "learn/patterns/cuts.h"

/* The cut points part the examples into this many groups of about one size. */
#define QUANTILES 4

struct Cuts
{
	Problem *problem;
	Arena arena;
	Interner *subjects;			 /* a mode with the attribute that it compares... */
	Vector(IntVector) constants; /* ...and its constants */
};

Cuts *
cuts_create(Problem *problem)
{
	Cuts *table = new_object(Cuts);

	*table = (Cuts){problem, arena_current(), interner_create()};
	vector_reserve(table->constants, 1);
	return table;
}

static const Literal *
last_literal(const Refinement *step)
{
	return &step->literals.literals[step->literals.count - 1];
}

static int
subject_of(Cuts *table, const Clause *clause, const Refinement *step)
{
	int variable = last_literal(step)->args[0].id;
	int attribute =
		variable < table->problem->bias->head_types.count
			? schema_head_attribute(table->problem->bias->schema, variable)
			: conjunction_find_attribute(
				  variable < clause->variables ? clause->body : step->literals, variable);
	int64 key[] = {(int64) (intptr_t) step->mode, attribute};

	return intern(table->subjects, key, sizeof(key));
}

/* Cuts at the gaps between values that lie nearest to the quantiles. */
static void
choose_cuts(Cuts *table, IntVector *cuts, Comparison comparison, Answer answer, int examples)
{
	const Values *values = answer.values;
	int *counts = new_array0(int, values->highest + 1);
	int previous = 0;
	int quantile = 1;
	int64 below = 0;

	for (int i = 0; i < examples; i++)
		counts[rank_at(values->ranks, answer.positions[i])]++;

	int64 total = examples - counts[0];

	for (int rank = 1; rank <= values->highest; below += counts[rank++])
	{
		if (counts[rank] == 0)
			continue;

		/* The quantiles up to the middle of this value are nearest to the gap before it. */
		int64 reach = below + counts[rank] == total ? 2 * total : 2 * below + counts[rank];
		int before = quantile;

		if (previous > 0 &&
			threshold_fits(values->column, values->levels[previous], values->levels[rank]))
			while (quantile < QUANTILES && 2 * total * quantile <= reach * QUANTILES)
				quantile++;
		if (quantile > before)
		{
			int constant = threshold_between(table->problem->store, values->column, comparison,
											 values->levels[previous], values->levels[rank]);
			Arena caller = arena_enter(table->arena);

			vector_push(*cuts, constant);
			arena_enter(caller);
		}
		previous = rank;
	}
	pfree(counts);
}

/* Gives cut points to the steps that lack them, from one pack. */
static void
find_cuts(Cuts *table, const Clause *clause, Refinements steps, const Word *bits)
{
	Problem *problem = table->problem;
	int first = table->constants.count;
	Stick *stick = NULL;
	IntVector comparisons = {0};
	Pack pack = {0};

	vector_foreach (step, steps)
		if (conjunction_has_threshold((*step)->literals) &&
			subject_of(table, clause, *step) == table->constants.count)
		{
			stick = stick ? stick : stick_create(problem->engine, clause->body);
			vector_push(table->constants, (IntVector){0});
			vector_push(comparisons, last_literal(*step)->comparison);
			vector_push(pack, pack_compile(stick, (*step)->literals));
		}
	if (pack.count == 0)
		return;

	ExampleSet examples = example_set(bits, problem->size);
	const Answer *answers = pack_run(problem->engine, pack, examples);

	for (int i = 0; i < pack.count; i++)
	{
		ilp_poll();
		choose_cuts(table, &table->constants.items[first + i], comparisons.items[i], answers[i],
					examples.count);
	}
}

Refinements
cuts_apply(Cuts *table, const Clause *clause, Refinements steps, const Word *examples)
{
	Refinements closed = {0};

	find_cuts(table, clause, steps, examples);
	vector_foreach (step, steps)
	{
		if (!conjunction_has_threshold((*step)->literals))
		{
			vector_push(closed, *step);
			continue;
		}

		IntVector cuts = table->constants.items[subject_of(table, clause, *step)];

		vector_foreach (cut, cuts)
			vector_push(closed, refinement_with_threshold(*step, *cut));
	}
	return closed;
}
