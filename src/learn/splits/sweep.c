/*
 * sweep.c
 *	  Finding the best threshold of a test.
 *
 * The examples are gathered into runs of one value: by a histogram where the
 * values are few, by a bitmap where they are more, and else by sorting.  A sweep
 * then tries a cut between each two.  Where most examples share one value, only
 * the others are looked at.
 */
#include "learn/splits/split_internal.h"

/* Examples of one block that have one value.  Their statistics lie beside, in run_stats. */
typedef struct Run
{
	uint32 rank;
	int block;
} Run;

/* A bitmap is used while it has no more bits than this to an example. */
#define BITMAP_SPARSITY 256

/* Among no more than this, every cut is tried. */
#define FEW_RUNS 32

static size_t
histogram_cells(const Search *search)
{
	return (size_t) search->examples.count + 8 * (size_t) search->blocks;
}

static size_t
bitmap_size(const Search *search)
{
	return Min(Min((size_t) search->examples.count * BITMAP_SPARSITY, PG_INT32_MAX),
			   ((size_t) search->problem->size + 1) * search->blocks);
}

static void
make_work_space(Search *search)
{
	size_t runs = (size_t) search->examples.count + search->blocks + 1;

	search->members = new_array(int, search->examples.count);
	search->sorted = new_array(SortItem, search->examples.count);
	search->runs = new_array(Run, runs);
	search->run_stats = new_array(Stat, runs * search->response->width);
	search->histogram = new_array(Stat, histogram_cells(search) * search->response->width);
	search->counters = new_array(uint32, search->examples.count);
	search->present = bits_empty((int) bitmap_size(search));
	search->run_of = new_array(int, bitmap_size(search));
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

static pg_attribute_always_inline int
runs_by_bitmap(Search *search, const Valued *valued, uint32 blocks)
{
	const Response response = *search->response;
	Ranks ranks = valued->values->ranks;
	SortItem *items = search->sorted;
	Word *present = search->present;
	int *run_of = search->run_of;
	int words = bits_words((int) ((valued->values->highest + 1) * blocks));
	int count = valued->count;
	int runs = 0;

	for (int i = 0; i < count; i++)
	{
		items[i].key = rank_at(ranks, valued->positions[i]) * blocks +
					   (blocks == 1 ? 0 : block_of(search, valued->members[i]));
		bits_set(present, (int) items[i].key);
	}
	for (int i = 0; i < words; present[i++] = 0)
		for (Word word = present[i]; word != 0; word &= word - 1)
		{
			uint32 cell = i * WORD_BITS + pg_rightmost_one_pos64(word);

			search->runs[runs] = (Run){cell / blocks, (int) (cell % blocks)};
			run_of[cell] = runs++;
		}

	Stat *stats = memset(search->run_stats, 0, sizeof(Stat) * response.width * runs);

	for (int i = 0; i < count; i++)
		response_add(&response, stats + (size_t) run_of[items[i].key] * response.width,
					 valued->members[i]);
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
			(SortItem){rank_at(valued->values->ranks, valued->positions[i]), valued->members[i]};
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

static int
find_runs(Search *search, const Valued *valued)
{
	size_t cells = ((size_t) valued->values->highest + 1) * search->blocks;

	if (cells <= (size_t) valued->count / 2 + 4 * (size_t) search->blocks)
		return runs_by_histogram(search, valued);
	if (cells > Min(bitmap_size(search), (size_t) valued->count * BITMAP_SPARSITY))
		return runs_by_sorting(search, valued);
	return search->blocks == 1 ? runs_by_bitmap(search, valued, 1)
							   : runs_by_bitmap(search, valued, search->blocks);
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

/* No fewer examples than this can raise a split's gain by 1 as they change sides; 0 if unknown. */
static double
examples_per_gain(const Search *search, const Seeker *seeker)
{
	const Heuristic *heuristic = search->rules.heuristic;

	if (heuristic->steepest == NULL || seeker->judge.weights != NULL ||
		search->response->repeats != NULL)
		return 0;
	return 1 / heuristic->steepest(&seeker->judge);
}

/* Moves the runs to "yes" one by one, from the end that the comparison accepts. */
static pg_attribute_always_inline void
sweep(const Search *search, Seeker *seeker, Split split, const Valued *valued, int runs, int width)
{
	const Values *values = valued->values;
	Stat *yes = memset(search->stats, 0, sizeof(Stat) * width);
	Stat *best_yes = yes + width;
	double (*gain_of)(const Judge *, const Stat *) = search->rules.heuristic->gain;
	Stat least = search->rules.minimal_cases;
	Stat most = seeker->judge.total[0] - least;
	int held_out = seeker->block != 0 ? seeker->block : -1;
	int step = valued->from_top ? -1 : 1;
	double bar = search->rules.heuristic->convex ? gain_to_win(search, seeker) * (1 - 1e-6) : 0;
	double per_gain = runs > FEW_RUNS ? examples_per_gain(search, seeker) : 0;
	Stat worth_trying = least;
	double best = 0;
	uint32 last = 0;
	int cuts = 0;

	for (int i = step > 0 ? 0 : runs - 1; i >= 0 && i < runs && yes[0] <= most; i += step)
	{
		const Stat *stats = search->run_stats + (size_t) i * width;
		Run run = search->runs[i];

		if (run.rank == 0 || stats[0] == 0 || run.block == held_out)
			continue;
		cuts += run.rank != last && yes[0] >= least;
		if (run.rank != last && yes[0] >= worth_trying)
		{
			double gain = gain_of(&seeker->judge, yes);
			uint32 low = Min(last, run.rank);
			uint32 high = Max(last, run.rank);

			/* The gain cannot make up a large shortfall within a few examples. */
			if (per_gain > 0)
				worth_trying = yes[0] + (Stat) (Max(Max(bar, best) - gain, 0) * per_gain);
			if (gain > bar && gain > best * (1 + TOLERANCE) &&
				threshold_fits(values->column, values->levels[low], values->levels[high]))
			{
				best = gain;
				split.low = values->levels[low];
				split.high = values->levels[high];
				for (int k = 0; k < width; k++)
					best_yes[k] = yes[k];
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

	int runs = find_runs(search, &valued);

	if (omits_common)
		runs = insert_common(search, values->common, runs);
	search->parted = runs_can_part(search, &valued, runs);
	split.column = values->column;
	for (int i = 0; search->parted && i < search->count; i++)
	{
		if (!search->seekers[i].active)
			continue;
		if (i > 0)
			ilp_poll();

		/* Two classes, or one number, are the usual case and get a loop of their own. */
		if (search->response->width == 3)
			sweep(search, &search->seekers[i], split, &valued, runs, 3);
		else
			sweep(search, &search->seekers[i], split, &valued, runs, search->response->width);
	}
}
