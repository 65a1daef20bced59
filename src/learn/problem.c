/*
 * problem.c
 *	  Setting a learning task up.
 */
#include "learn/problem.h"

static int
label_of(const Problem *problem, int example)
{
	return problem->truth.labels ? problem->truth.labels[example] : 0;
}

/* Puts the examples in order of fold and class. */
static void
sort_examples(Problem *problem, const TaskColumns *columns)
{
	SortItem *items = new_array(SortItem, problem->size);
	Row *order = new_array(Row, problem->size);

	for (int i = 0; i < problem->size; i++)
		items[i] = (SortItem){(Key) problem->fold_of[i] << 32 | label_of(problem, i), i};
	sort_items(items, problem->size);

	problem->example_at = new_array(int, problem->size);
	problem->position_of = new_array(int, problem->size);
	for (int i = 0; i < problem->size; i++)
	{
		order[i] = items[i].payload;
		problem->example_at[order[i]] = i;
		problem->position_of[i] = items[i].payload;
		problem->fold_of[i] = (int) (items[i].key >> 32);
		if (i == 0 || items[i].key != items[i - 1].key)
			vector_push(problem->segments,
						(Segment){problem->fold_of[i], (int32) items[i].key, i, i});
		vector_last(problem->segments).to++;
	}
	store_reorder(problem->store, EXAMPLES_RELATION, order);
	problem->truth = truth_read(problem->store, &columns->targets, &problem->outcome);
	pfree(order);
	pfree(items);
}

Problem *
problem_create(Store *store, Bias *bias, const Options *options, const TaskColumns *columns,
			   int folds, double start)
{
	Problem *problem = new_object(Problem);

	problem->store = store;
	problem->bias = bias;
	problem->options = options;
	problem->size = store_examples(store);
	problem->all = example_set(bits_full(problem->size), problem->size);
	problem->deadline = options->max_seconds > 0 ? start + options->max_seconds : 0;
	problem->outcome = outcome_read(store, &columns->targets, options);
	problem->truth = truth_read(store, &columns->targets, &problem->outcome);
	problem->fold_of = new_array0(int, problem->size);
	if (folds != 0)
		folds_assign(problem, columns, folds);
	sort_examples(problem, columns);
	constants_fill(bias, store, options->max_constants);
	problem->engine = engine_create(store, option_is(options->execution, "packed"));
	return problem;
}

bool
problem_out_of_time(Problem *problem)
{
	if (problem->deadline > 0 && ilp_clock() > problem->deadline)
		problem->out_of_time = true;
	return problem->out_of_time;
}

void
problem_count_classes(const Problem *problem, const Word *a, const Word *b, int *counts)
{
	memset(counts, 0, sizeof(int) * Max(outcome_classes(&problem->outcome), 1));
	vector_foreach (segment, problem->segments)
		counts[segment->label] += bits_count_range(a, b, segment->from, segment->to);
}

IntVector
problem_by_position(const Problem *problem, const Word *set)
{
	IntVector members = {0};

	for (int position = 0; position < problem->size; position++)
		if (bits_test(set, problem->example_at[position]))
			vector_push(members, problem->example_at[position]);
	return members;
}

pg_prng_state
problem_random(const Problem *problem, uint64 purpose)
{
	pg_prng_state state;

	pg_prng_seed(&state, (uint64) problem->options->seed);
	pg_prng_seed(&state, pg_prng_uint64(&state) ^ purpose);
	return state;
}
