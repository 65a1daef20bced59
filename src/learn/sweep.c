/*
 * sweep.c
 *	  Finding the best threshold of a test.
 *
 * The examples are gathered into runs of one value, by counting where the
 * values are few and else by sorting.  A sweep then tries a cut between each
 * two.  Where most examples share one value, only the others are looked at.
 */
#include "learn/split_internal.h"

/* Examples of one block that have one value.  Their statistics lie beside, in run_stats. */
typedef struct Run
{
	uint32 rank;
	int block;
} Run;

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

const Stat *
count_bins(Search *search, const Valued *valued, int shift)
{
	const Response response = *search->response;
	const uint32 *ranks = valued->values->ranks;
	const int *members = valued->members;
	const int *positions = valued->positions;
	size_t stride = (size_t) response.width * search->blocks;
	int count = valued->count;
	int i = 0;

	memset(search->histogram, 0,
		   sizeof(Stat) * stride * (bin_of(valued->values->highest, shift) + 1));

	/* The examples of a segment share a block and a class, so its loop looks up neither. */
	if (count > 16 * search->problem->segments.count)
		vector_foreach (segment, search->problem->segments)
		{
			Stat *cells = search->histogram + block_of(search, segment->from) * response.width;
			int label = 1 + segment->label;
			int end = segment->to;

			for (; response.labels && !response.repeats && i < count && members[i] < end; i++)
			{
				Stat *cell = cells + bin_of(ranks[positions[i]], shift) * stride;

				cell[0]++;
				cell[label]++;
			}
			for (; i < count && members[i] < end; i++)
				response_add(&response, cells + bin_of(ranks[positions[i]], shift) * stride,
							 members[i]);
		}
	for (; i < count; i++)
		add_example(search, search->histogram + bin_of(ranks[positions[i]], shift) * stride,
					members[i]);
	return search->histogram;
}

static int
runs_by_histogram(Search *search, const Valued *valued)
{
	int width = search->response->width;
	const Stat *cell = count_bins(search, valued, 0);
	int runs = 0;

	for (int rank = 0; rank <= valued->values->highest; rank++)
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
runs_by_sorting(Search *search, const Valued *valued)
{
	int count = valued->count;
	int width = search->response->width;
	int runs = 0;

	for (int i = 0; i < count; i++)
		search->sorted[i] =
			(SortItem){valued->values->ranks[valued->positions[i]], valued->members[i]};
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
sweep(const Search *search, Seeker *seeker, Split split, const Valued *valued, int runs)
{
	const Values *values = valued->values;
	int width = search->response->width;
	Stat *yes = memset(search->stats, 0, sizeof(Stat) * width);
	Stat *best_yes = yes + width;
	double (*gain_of)(const Judge *, const Stat *) = search->rules.heuristic->gain;
	double best = 0;
	uint32 last = 0;
	int cuts = 0;

	for (int n = 0; n < runs; n++)
	{
		int i = valued->from_top ? runs - 1 - n : n;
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
	if (best > 0)
		consider_split(search, seeker, split, best_yes,
					   best - threshold_penalty(search, seeker, cuts));
}

/* Is there a cut with minimal_cases of all the node's examples on either side? */
static bool
runs_can_part(const Search *search, const Valued *valued, int runs)
{
	Stat yes = 0;
	uint32 last = 0;

	for (int n = 0; n < runs; n++)
	{
		int i = valued->from_top ? runs - 1 - n : n;
		Stat examples = search->run_stats[(size_t) i * search->response->width];

		if (search->runs[i].rank == 0 || examples == 0)
			continue;
		if (search->runs[i].rank != last && yes >= search->rules.minimal_cases)
			return search->examples.count - yes >= search->rules.minimal_cases;
		yes += examples;
		last = search->runs[i].rank;
	}
	return false;
}

void
offer_values(Search *search, Split split, Answer answer)
{
	const Values *values = answer.values;
	Conjunction literals = split.refinement->literals;
	Valued valued = {values, search->examples.members, answer.positions, search->examples.count,
					 literals.literals[literals.count - 1].comparison & COMPARE_GREATER};
	bool omits_common = values->unusual != NULL && values->common != 0;

	if (values->highest < 2)
		return;
	if (search->runs == NULL)
		make_work_space(search);
	if (values->unusual != NULL)
	{
		valued.count = list_unusual(search, values->unusual);
		valued.members = valued.positions = search->members;
		if (valued.count < search->rules.minimal_cases)
			return;
	}
	search->parted = true;
	if (!omits_common && !screen_values(search, &valued))
		return;

	int runs =
		(size_t) (values->highest + 1) * search->blocks <= histogram_cells(search, valued.count)
			? runs_by_histogram(search, &valued)
			: runs_by_sorting(search, &valued);

	if (omits_common)
		runs = insert_common(search, values->common, runs);
	search->parted = runs_can_part(search, &valued, runs);
	split.column = values->column;
	for (int i = 0; search->parted && i < search->count; i++)
		if (search->seekers[i].active)
			sweep(search, &search->seekers[i], split, &valued, runs);
}
