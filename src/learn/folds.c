/*
 * folds.c
 *	  Dividing the examples into folds.
 *
 * The examples are in order of their keys here, so the folds depend on the
 * seed and the data, and not on where rows happen to lie in their table.
 */
#include "learn/problem.h"

#include "base/text.h"

#define FOLD_PURPOSE 0x666F6C64

/* Examples that must share a fold.  Without group_column each is alone. */
typedef struct Groups
{
	int count;
	int *of_example;
	int *sizes;
	int *first; /* example */
} Groups;

static Groups
find_groups(const Problem *problem, int column)
{
	const StoredColumn *stored = column >= 0 ? &problem->store->columns[column] : NULL;
	int *group_of_code = stored ? new_array0(int, stored->domain->size + 1) : NULL;
	Groups groups = {0, new_array(int, problem->size), new_array0(int, problem->size),
					 new_array(int, problem->size)};

	for (int example = 0; example < problem->size; example++)
	{
		Code code = stored ? stored->codes[example] : 0;
		int group =
			code != 0 && group_of_code[code] != 0 ? group_of_code[code] - 1 : groups.count++;

		if (groups.sizes[group]++ == 0)
			groups.first[group] = example;
		if (code != 0)
			group_of_code[code] = group + 1;
		groups.of_example[example] = group;
	}
	return groups;
}

static void
read_given(Problem *problem, int column)
{
	const StoredColumn *stored = &problem->store->columns[column];
	const char *hint = "Number the folds 1, 2, ...; 0 and NULL are always training.";

	if (!kind_is_number(stored->domain->kind))
		ilp_fail(FAULT_TYPE, NULL, hint, "the fold column is not a number");

	const double *numbers = store_numbers(problem->store, column);
	int *fold_of_code = new_array0(int, stored->domain->size + 1);

	problem->fold_names = new_array0(int, stored->domain->size + 1);
	for (int code = 1; code <= stored->domain->size; code++)
	{
		double name = numbers[code] / stored->domain->unit;

		if (!(name >= 0 && name <= PG_INT32_MAX) || name != floor(name))
			ilp_fail(FAULT_DATA, NULL, hint, "%s is not the number of a fold", number_text(name));
		if (name > 0)
			problem->fold_names[fold_of_code[code] = ++problem->folds] = (int) name;
	}
	for (int example = 0; example < problem->size; example++)
		problem->fold_of[example] = fold_of_code[stored->codes[example]];
	if (problem->folds == 0)
		ilp_fail(FAULT_DATA, NULL, hint, "the fold column holds no example out");
}

/* Shuffles the groups, sorts them by target, and deals them out to whichever fold is smallest. */
static void
deal_stratified(Problem *problem, const Groups *groups)
{
	pg_prng_state random = problem_random(problem, FOLD_PURPOSE);
	SortItem *order = new_array(SortItem, groups->count);
	int *fold_of_group = new_array(int, groups->count);
	int *sizes = new_array0(int, problem->folds);

	for (int group = 0; group < groups->count; group++)
	{
		int example = groups->first[group];
		int other = (int) pg_prng_uint64_range(&random, 0, group);
		Key target =
			problem->truth.labels
				? problem->truth.labels[example]
				: key_of_double(problem->truth.values[(size_t) example * problem->outcome.width]);

		if (other != group)
			order[group] = order[other];
		order[other] = (SortItem){target, group};
	}
	sort_items(order, groups->count);

	for (int i = 0, fold = 0; i < groups->count; i++, fold = (fold + 1) % problem->folds)
	{
		for (int f = 0; groups->count < problem->size && f < problem->folds; f++)
			fold = sizes[f] < sizes[fold] ? f : fold;
		sizes[fold] += groups->sizes[order[i].payload];
		fold_of_group[order[i].payload] = fold + 1;
	}
	for (int example = 0; example < problem->size; example++)
		problem->fold_of[example] = fold_of_group[groups->of_example[example]];
}

/* Cuts time into one more period than there are folds; the first is only trained on. */
static void
cut_periods(Problem *problem, int column)
{
	const StoredColumn *stored = &problem->store->columns[column];
	int *period_of_code = new_array0(int, stored->domain->size + 1);
	int64 before = 0;
	int period = 0;

	for (int example = 0; example < problem->size; example++)
		period_of_code[stored->codes[example]]++;
	for (int code = 0; code <= stored->domain->size; code++)
	{
		int count = period_of_code[code];

		/* Examples of one moment stay together. */
		period +=
			count > 0 && before * (problem->folds + 1) >= (int64) (period + 1) * problem->size;
		period_of_code[code] = period;
		before += count;
	}
	if (period < problem->folds)
		ilp_fail(FAULT_DATA, NULL, "Ask for fewer folds.",
				 "the examples have too few different times for %d folds", problem->folds);
	for (int example = 0; example < problem->size; example++)
		problem->fold_of[example] = period_of_code[stored->codes[example]];
}

static void
make_folds(Problem *problem, const TaskColumns *columns, int folds)
{
	Groups groups = find_groups(problem, columns->group);
	bool by_time = option_is(problem->options->folding, "time");

	problem->folds = option_is(problem->options->folding, "leave_one_out") ? groups.count : folds;
	if (problem->folds > groups.count || problem->folds < (by_time ? 1 : 2))
		ilp_fail(FAULT_PARAMETER, NULL,
				 "There must be at least 2 folds, and something to hold out in each.",
				 "cannot make %s from %s", counted(problem->folds, "fold"),
				 counted(groups.count, columns->group >= 0 ? "group" : "example"));
	if (by_time && (columns->time < 0 || columns->group >= 0))
		ilp_fail(FAULT_PARAMETER, NULL, "Give the option as_of, and leave group_column out.",
				 "folds in order of time need the examples' time, and cannot keep groups");
	if (by_time)
		cut_periods(problem, columns->time);
	else
		deal_stratified(problem, &groups);

	problem->fold_names = new_array(int, problem->folds + 1);
	for (int fold = 0; fold <= problem->folds; fold++)
		problem->fold_names[fold] = fold;
}

void
folds_assign(Problem *problem, const TaskColumns *columns, int folds)
{
	if (columns->fold >= 0 &&
		(columns->group >= 0 || !option_is(problem->options->folding, "stratified")))
		ilp_fail(FAULT_PARAMETER, "The folds are given, so there are none to make.",
				 "Leave out fold_column, or else group_column and folding.",
				 "option \"fold_column\" cannot be combined with \"%s\"",
				 columns->group >= 0 ? "group_column" : "folding");
	if (columns->fold >= 0)
		read_given(problem, columns->fold);
	else
		make_folds(problem, columns, folds);
}
