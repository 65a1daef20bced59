/*
 * split.c
 *	  Finding the best test at one node, for several trees at once.
 */
#include "learn/split.h"

/* Scores this close are equal, so that rounding never decides between two tests. */
#define TOLERANCE 1e-10

/* Examples of one block that have one value.  Their statistics lie beside, in run_stats. */
typedef struct Run
{
	uint32 rank;
	int block;
} Run;

static inline int
block_of(const Search *search, int example)
{
	return search->blocks == 1 ? 0 : search->block_of_fold[search->problem->fold_of[example]];
}

static inline void
add_example(const Search *search, Stat *by_block, int example)
{
	response_add(search->response, by_block + block_of(search, example) * search->response->width,
				 example);
}

static inline void
subtract(Stat *result, const Stat *a, const Stat *b, int width)
{
	for (int k = 0; k < width; k++)
		result[k] = a[k] - b[k];
}

static void
sum_blocks(const Search *search, const Stat *by_block, Stat *sum)
{
	int width = search->response->width;

	memcpy(sum, by_block, sizeof(Stat) * width);
	for (int block = 1; block < search->blocks; block++)
		for (int k = 0; k < width; k++)
			sum[k] += by_block[block * width + k];
}

/* The statistics, by block, of the node's examples that are in a set. */
static void
count_cover(const Search *search, const Word *cover, Stat *by_block)
{
	const Response *response = search->response;
	const Problem *problem = search->problem;
	ExampleSet examples = search->examples;
	int words = bits_words(problem->size);

	memset(by_block, 0, sizeof(Stat) * response->width * search->blocks);
	if (response->labels != NULL && response->repeats == NULL &&
		problem->segments.count * 12 + words / 4 < examples.count)
		vector_foreach (segment, problem->segments)
		{
			Stat *stats = by_block + block_of(search, segment->from) * response->width;
			int count = bits_count_range(cover, examples.bits, segment->from, segment->to);

			stats[0] += count;
			stats[1 + segment->label] += count;
		}
	else if (examples.count < words)
	{
		for (int i = 0; i < examples.count; i++)
			if (bits_test(cover, examples.members[i]))
				add_example(search, by_block, examples.members[i]);
	}
	else
		for (int i = 0; i < words; i++)
			for (Word word = cover[i] & examples.bits[i]; word != 0; word &= word - 1)
				add_example(search, by_block, i * WORD_BITS + pg_rightmost_one_pos64(word));
}

Search *
search_create(const Problem *problem, const Response *response, SplitRules rules,
			  ExampleSet examples, const int *held_out, int count)
{
	Search *search = new_object(Search);
	int width = response->width;

	*search = (Search){problem, response, rules, examples, new_array0(Seeker, count), count, 1};

	/* A lone tree has only its own examples. */
	if (count > 1)
	{
		search->block_of_fold = new_array0(int, problem->folds + 1);
		for (int i = 0; i < count; i++)
			if (held_out[i] > 0)
				search->seekers[i].block = search->block_of_fold[held_out[i]] = search->blocks++;
	}
	search->totals = new_array(Stat, width * search->blocks);
	search->stats = new_array(Stat, width * (search->blocks + 2));
	count_cover(search, examples.bits, search->totals);
	sum_blocks(search, search->totals, search->stats);
	for (int i = 0; i < count; i++)
	{
		Seeker *seeker = &search->seekers[i];
		Stat *total = copy_array(Stat, search->stats, width);

		if (seeker->block != 0)
			subtract(total, total, search->totals + seeker->block * width, width);
		seeker->judge.total = total;
	}
	return search;
}

static inline bool
is_large_enough(const Search *search, const Seeker *seeker, const Stat *yes)
{
	return yes[0] >= search->rules.minimal_cases &&
		   seeker->judge.total[0] - yes[0] >= search->rules.minimal_cases;
}

static inline void
consider(const Search *search, Seeker *seeker, Split split, const Stat *yes, double gain)
{
	const Heuristic *heuristic = search->rules.heuristic;
	const Split *best = &seeker->best;

	if (!(gain > 1e-9 * fabs(seeker->judge.impurity) && gain > 0))
		return;
	split.score = gain - search->penalty * seeker->judge.weight / (double) seeker->judge.total[0];

	/* A test that does not earn its length is still better than none; pruning will judge it. */
	split.score = fmax(split.score, search->rules.fallback * gain / (1 + search->penalty));
	if (heuristic->score != NULL)
		split.score = heuristic->score(&seeker->judge, yes, split.score);
	if (split.score > best->score * (1 + TOLERANCE) ||
		(split.score >= best->score * (1 - TOLERANCE) && split.order < best->order))
		seeker->best = split;
}

static bool
offer_cover(Search *search, Split split, const Word *cover)
{
	int width = search->response->width;
	Stat *sum = search->stats + width * search->blocks;

	count_cover(search, cover, search->stats);
	sum_blocks(search, search->stats, sum);
	if (sum[0] < search->rules.minimal_cases)
		return false;
	for (int i = 0; sum[0] < search->examples.count && i < search->count; i++)
	{
		Seeker *seeker = &search->seekers[i];
		Stat *yes = seeker->block != 0 ? sum + width : sum;

		if (seeker->block != 0)
			subtract(yes, sum, search->stats + seeker->block * width, width);
		if (seeker->active && is_large_enough(search, seeker, yes))
			consider(search, seeker, split, yes,
					 search->rules.heuristic->gain(&seeker->judge, yes));
	}
	return true;
}

/* A histogram is used while it has no more cells than this. */
static size_t
histogram_cells(const Search *search, int examples)
{
	return (size_t) examples * 2 + 8 * (size_t) search->blocks;
}

static void
make_work_space(Search *search)
{
	size_t runs = (size_t) search->examples.count + search->blocks + 1;

	search->members = new_array(int, search->examples.count);
	search->sorted = new_array(SortItem, search->examples.count);
	search->runs = new_array(Run, runs);
	search->run_stats = new_array(Stat, runs * search->response->width);
	search->histogram =
		new_array(Stat, histogram_cells(search, search->examples.count) * search->response->width);
}

/* Lists the node's examples that do not have the common value. */
static int
list_unusual(Search *search, const Word *unusual)
{
	ExampleSet examples = search->examples;
	int words = bits_words(search->problem->size);
	int count = 0;

	if (examples.count < words)
		for (int i = 0; i < examples.count; i++)
		{
			search->members[count] = examples.members[i];
			count += bits_test(unusual, examples.members[i]);
		}
	else
		for (int i = 0; i < words; i++)
			for (Word word = unusual[i] & examples.bits[i]; word != 0; word &= word - 1)
				search->members[count++] = i * WORD_BITS + pg_rightmost_one_pos64(word);
	return count;
}

static int
runs_by_histogram(Search *search, Answer answer, const int *members, int count)
{
	const uint32 *ranks = answer.values->ranks;
	int width = search->response->width;
	size_t stride = (size_t) width * search->blocks;
	const Stat *cell =
		memset(search->histogram, 0, sizeof(Stat) * stride * (answer.values->highest + 1));
	int runs = 0;

	for (int i = 0; i < count; i++)
		add_example(search, search->histogram + ranks[answer.positions[i]] * stride, members[i]);
	for (int rank = 0; rank <= answer.values->highest; rank++)
		for (int block = 0; block < search->blocks; block++, cell += width)
		{
			search->runs[runs] = (Run){rank, block};
			for (int k = 0; k < width; k++)
				search->run_stats[(size_t) runs * width + k] = cell[k];
			runs += cell[0] != 0;
		}
	return runs;
}

static int
runs_by_sorting(Search *search, Answer answer, const int *members, int count)
{
	int width = search->response->width;
	int runs = 0;

	for (int i = 0; i < count; i++)
		search->sorted[i] = (SortItem){answer.values->ranks[answer.positions[i]], members[i]};
	sort_items(search->sorted, count);
	memset(search->run_stats, 0, sizeof(Stat) * width * count);
	for (int i = 0; i < count; i++)
	{
		Run run = {(uint32) search->sorted[i].key, block_of(search, search->sorted[i].payload)};

		if (runs == 0 || run.rank != search->runs[runs - 1].rank ||
			run.block != search->runs[runs - 1].block)
			search->runs[runs++] = run;
		response_add(search->response, search->run_stats + (size_t) (runs - 1) * width,
					 search->sorted[i].payload);
	}
	return runs;
}

/* The examples with the common value were not looked at: they are whatever is left over. */
static int
insert_common(Search *search, uint32 rank, int runs)
{
	int width = search->response->width;
	int blocks = search->blocks;
	int at = 0;

	memcpy(search->stats, search->totals, sizeof(Stat) * width * blocks);
	for (int i = 0; i < runs; i++)
	{
		Stat *left = search->stats + search->runs[i].block * width;

		subtract(left, left, search->run_stats + (size_t) i * width, width);
		at += search->runs[i].rank < rank;
	}

	Stat *gap = search->run_stats + (size_t) at * width;

	memmove(search->runs + at + blocks, search->runs + at, sizeof(Run) * (runs - at));
	memmove(gap + blocks * width, gap, sizeof(Stat) * width * (runs - at));
	memcpy(gap, search->stats, sizeof(Stat) * width * blocks);
	for (int block = 0; block < blocks; block++)
		search->runs[at + block] = (Run){rank, block};
	return runs + blocks;
}

/* Moves the runs to "yes" one by one, from the end that the comparison accepts. */
static void
sweep(const Search *search, Seeker *seeker, Split split, const Values *values, int runs,
	  bool from_top)
{
	int width = search->response->width;
	Stat *yes = memset(search->stats, 0, sizeof(Stat) * width);
	Stat *best_yes = yes + width;
	double (*gain_of)(const Judge *, const Stat *) = search->rules.heuristic->gain;
	double best = 0;
	uint32 last = 0;
	int cuts = 0;

	for (int n = 0; n < runs; n++)
	{
		int i = from_top ? runs - 1 - n : n;
		const Stat *stats = search->run_stats + (size_t) i * width;
		Run run = search->runs[i];

		if (run.rank == 0 || stats[0] == 0 || (run.block == seeker->block && run.block != 0))
			continue;
		if (run.rank != last && is_large_enough(search, seeker, yes))
		{
			double gain = gain_of(&seeker->judge, yes);

			cuts++;
			if (gain > best * (1 + TOLERANCE))
			{
				Key low = values->levels[Min(last, run.rank)];
				Key high = values->levels[Max(last, run.rank)];

				if (threshold_fits(values->column, low, high))
				{
					best = gain;
					split.low = low;
					split.high = high;
					for (int k = 0; k < width; k++)
						best_yes[k] = yes[k];
				}
			}
		}
		for (int k = 0; k < width; k++)
			yes[k] += stats[k];
		last = run.rank;
	}
	if (best > 0 && search->rules.threshold_cost > 0)
		best -= search->rules.threshold_cost * log2(cuts) * seeker->judge.weight /
				(double) seeker->judge.total[0];
	consider(search, seeker, split, best_yes, best);
}

static void
offer_values(Search *search, Split split, Answer answer)
{
	const Values *values = answer.values;
	Conjunction literals = split.refinement->literals;
	const int *members = search->examples.members;
	int count = search->examples.count;

	if (values->highest < 2)
		return;
	if (search->runs == NULL)
		make_work_space(search);
	if (values->unusual != NULL)
	{
		count = list_unusual(search, values->unusual);
		members = answer.positions = search->members;
		if (count == 0 || (values->common != 0 && count < search->rules.minimal_cases))
			return;
	}

	int runs = (size_t) (values->highest + 1) * search->blocks <= histogram_cells(search, count)
				   ? runs_by_histogram(search, answer, members, count)
				   : runs_by_sorting(search, answer, members, count);

	if (values->unusual != NULL && values->common != 0)
		runs = insert_common(search, values->common, runs);
	split.column = values->column;
	for (int i = 0; i < search->count; i++)
		if (search->seekers[i].active)
			sweep(search, &search->seekers[i], split, values, runs,
				  literals.literals[literals.count - 1].comparison & COMPARE_GREATER);
}

bool
search_offer(Search *search, const Refinement *refinement, int64 order, Answer answer)
{
	Split split = {.refinement = refinement, .order = order};

	ilp_poll();
	search->penalty = search->rules.literal_cost * refinement->length;
	if (answer.bits != NULL)
		return offer_cover(search, split, answer.bits);
	offer_values(search, split, answer);
	return false;
}
