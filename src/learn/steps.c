/*
 * steps.c
 *	  The refinements of a pattern.
 *
 * A tree chooses each threshold to suit its node.  Patterns have no target to
 * choose by, and must be comparable with each other, so an open threshold gets
 * a few cut points when its mode first meets a column, and keeps them.
 */
#include "learn/patterns.h"

/* The cut points part the examples into this many groups of about one size. */
#define QUANTILES 4

struct Stepper
{
	Problem *problem;
	Arena arena;
	Bias by_modes;			/* makes refine_ahead() try every mode on the new variables */
	Bias by_lookaheads;		/* makes it try the declared lookaheads */
	Interner *subjects;		/* a mode with the attribute that it compares... */
	Vector(IntVector) cuts; /* ...and its constants */
};

Stepper *
stepper_create(Problem *problem)
{
	Stepper *stepper = new_object(Stepper);

	*stepper =
		(Stepper){problem, arena_current(), *problem->bias, *problem->bias, interner_create()};
	stepper->by_modes.free_lookahead = true;
	stepper->by_modes.lookaheads = (Modes){0};
	stepper->by_lookaheads.free_lookahead = false;
	vector_reserve(stepper->cuts, 1);
	return stepper;
}

static const Literal *
last_literal(const Refinement *step)
{
	return &step->literals.literals[step->literals.count - 1];
}

static int
subject_of(Stepper *stepper, const Clause *clause, const Refinement *step)
{
	int variable = last_literal(step)->args[0].id;
	int attribute =
		variable < stepper->problem->bias->head_types.count
			? schema_head_attribute(stepper->problem->bias->schema, variable)
			: conjunction_find_attribute(
				  variable < clause->variables ? clause->body : step->literals, variable);
	int64 key[] = {(int64) (intptr_t) step->mode, attribute};

	return intern(stepper->subjects, key, sizeof(key));
}

/* Cuts at the gaps between values that lie nearest to the quantiles. */
static void
choose_cuts(Stepper *stepper, IntVector *cuts, Comparison comparison, Answer answer, int examples)
{
	const Values *values = answer.values;
	int *counts = new_array0(int, values->highest + 1);
	int previous = 0;
	int quantile = 1;
	int64 below = 0;

	for (int i = 0; i < examples; i++)
		counts[values->ranks[answer.positions[i]]]++;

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
			int constant = threshold_between(stepper->problem->store, values->column, comparison,
											 values->levels[previous], values->levels[rank]);
			Arena caller = arena_enter(stepper->arena);

			vector_push(*cuts, constant);
			arena_enter(caller);
		}
		previous = rank;
	}
	pfree(counts);
}

/* Gives cut points to the steps that lack them, from one pack. */
static void
find_cuts(Stepper *stepper, const Clause *clause, Refinements steps, const Word *bits)
{
	Problem *problem = stepper->problem;
	int first = stepper->cuts.count;
	Stick *stick = NULL;
	IntVector comparisons = {0};
	Pack pack = {0};

	vector_foreach (step, steps)
		if (conjunction_has_threshold((*step)->literals) &&
			subject_of(stepper, clause, *step) == stepper->cuts.count)
		{
			stick = stick ? stick : stick_create(problem->engine, clause->body);
			vector_push(stepper->cuts, (IntVector){0});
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
		choose_cuts(stepper, &stepper->cuts.items[first + i], comparisons.items[i], answers[i],
					examples.count);
	}
}

static Refinements
close_thresholds(Stepper *stepper, const Clause *clause, Refinements steps, const Word *examples)
{
	Refinements closed = {0};

	find_cuts(stepper, clause, steps, examples);
	vector_foreach (step, steps)
	{
		if (!conjunction_has_threshold((*step)->literals))
		{
			vector_push(closed, *step);
			continue;
		}

		IntVector cuts = stepper->cuts.items[subject_of(stepper, clause, *step)];

		vector_foreach (cut, cuts)
			vector_push(closed, refinement_with_threshold(*step, *cut));
	}
	return closed;
}

Refinements
steps_from(Stepper *stepper, const Clause *clause, const Word *examples)
{
	Refinements steps = {0};

	refine(stepper->problem->bias, clause, REACH_ALL, NULL, &steps);
	return close_thresholds(stepper, clause, steps, examples);
}

Refinements
steps_opened(Stepper *stepper, const Clause *before, const Refinement *step, const Word *examples)
{
	const Bias *bias = stepper->problem->bias;
	Refinements steps = {0};

	step = refinement_for(before, step);
	refine_ahead(&stepper->by_modes, before, step, NULL, &steps);
	if (bias->max_lookahead > 0 && bias->lookaheads.count > 0)
		refine_ahead(&stepper->by_lookaheads, before, step, NULL, &steps);
	if (steps.count == 0)
		return steps;

	/* Each is two steps now, of which the first has been taken. */
	vector_foreach (both, steps)
	{
		Refinement *second = copy_array(Refinement, *both, 1);

		second->literals.literals += step->literals.count;
		second->literals.count -= step->literals.count;
		second->first_variable = step->variables;
		second->previous = NULL;
		*both = second;
	}
	return close_thresholds(stepper, clause_extend(bias, before, step), steps, examples);
}

const Refinement *
step_copy(const Refinement *step)
{
	Refinement *copy = copy_array(Refinement, step, 1);

	copy->literals = conjunction_substitute(step->literals, NULL);
	copy->arguments = copy_array(Arg, step->arguments, step->mode->parameters.count);
	return copy;
}
