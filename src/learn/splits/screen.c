/*
 * screen.c
 *	  Ruling out a test's thresholds without sorting its values.
 *
 * At a large node most tests are far from the best, and sorting would be wasted
 * on them.  So their values are first counted into a few bins.  A cut inside a
 * bin adds some part of the bin's statistics to those of the bins before it,
 * and since every gain is convex, it gains no more than some corner of that
 * box.  Only the bins with a corner that could win are sorted.
 *
 * This only ever says that a test cannot win, so it never changes a tree.
 */
#include "learn/splits/split_internal.h"

/* Below these, a sweep costs no more than the screen. */
#define FEWEST_EXAMPLES 512
#define FEWEST_RANKS_IN_BIN 4

/* A box has a corner for each set of classes. */
#define MOST_CLASSES 4

/* Keeps rounding from ruling out a tie. */
#define MARGIN 1e-6

typedef struct Screen
{
	Search *search;
	const Valued *valued;
	int width;
	int shift;
	int bins;
	const Stat *counts; /* by bin and block */
	Stat *sums;			/* by bin */
	bool *hot;			/* by bin: might a cut in it win? */

	/* For numbers, by bin: how far its examples lie from the node's mean, summed either way. */
	double mean;
	double *above;
	double *below;
} Screen;

/* The n-th bin from the end that the comparison accepts. */
static int
nth_bin(const Screen *screen, int n)
{
	return screen->valued->from_top ? screen->bins - 1 - n : n + 1;
}

static uint32
rank_of(const Valued *valued, int i)
{
	return rank_at(valued->values->ranks, valued->positions[i]);
}

static void
sum_bins(Screen *screen)
{
	const Stat *cell = screen->counts;

	for (int bin = 0; bin < screen->bins; bin++)
		for (int block = 0; block < screen->search->blocks; block++)
			for (int k = 0; k < screen->width; k++)
				screen->sums[bin * screen->width + k] += *cell++;
}

static void
sum_deviations(Screen *screen)
{
	const Valued *valued = screen->valued;
	const Stat *rows = screen->search->response->rows;
	const Stat *total = screen->search->seekers[0].judge.total;

	screen->mean = total[1] > 0 ? (double) total[2] / (double) total[1] : 0;
	screen->above = new_array0(double, screen->bins);
	screen->below = new_array(double, screen->bins);
	for (int i = 0; i < valued->count; i++)
	{
		const Stat *row = rows + (size_t) valued->members[i] * 2;

		screen->above[bin_of(rank_of(valued, i), screen->shift)] +=
			fabs((double) row[1] - screen->mean * (double) row[0]);
	}
	for (int bin = 0; bin < screen->bins; bin++)
	{
		const Stat *sum = screen->sums + bin * screen->width;
		double net = (double) sum[2] - screen->mean * (double) sum[1];

		screen->below[bin] = (net - screen->above[bin]) / 2;
		screen->above[bin] = (net + screen->above[bin]) / 2;
	}
}

/* The statistics of a seeker's own examples in a bin. */
static void
own_stats(const Screen *screen, const Seeker *seeker, int bin, Stat *own)
{
	const Stat *held =
		screen->counts + (bin * screen->search->blocks + seeker->block) * screen->width;

	for (int k = 0; k < screen->width; k++)
		own[k] = screen->sums[bin * screen->width + k] - (seeker->block != 0 ? held[k] : 0);
}

/* The gain that a cut must have; its threshold pays at least for the cuts between bins. */
static double
gain_needed(const Screen *screen, const Seeker *seeker)
{
	const Search *search = screen->search;
	int64 cuts = -2 * (int64) search->rules.minimal_cases;
	Stat own[MOST_CLASSES + 1] = {0};

	for (int bin = 1; search->rules.threshold_cost > 0 && bin < screen->bins; bin++)
	{
		own_stats(screen, seeker, bin, own);
		cuts += own[0] > 0;
	}
	return (gain_to_win(search, seeker) + threshold_penalty(search, seeker, (int) Max(cuts, 1))) *
			   (1 - MARGIN) -
		   TOLERANCE * fabs(seeker->judge.impurity);
}

/* A gain that is not a number, as at a corner with no weight, bounds nothing. */
static bool
reaches(const Screen *screen, const Seeker *seeker, const Stat *yes, double needed)
{
	return !(screen->search->rules.heuristic->gain(&seeker->judge, yes) < needed);
}

/* Tries the corners of a bin's box, but for those at its edges, which are cuts themselves. */
static bool
corner_reaches(const Screen *screen, const Seeker *seeker, int bin, const Stat *before,
			   const Stat *own, double needed)
{
	bool numbers = screen->above != NULL;
	int corners = 1 << (screen->width - 1);
	Stat corner[MOST_CLASSES + 1] = {0};

	for (int c = !numbers; c < corners - !numbers; c++)
	{
		for (int k = 1; k < screen->width; k++)
			corner[k] = before[k] + (c >> (k - 1) & 1 ? own[k] : 0);
		if (numbers)
			corner[2] =
				before[2] + (Stat) (screen->mean * (double) (corner[1] - before[1]) +
									(c & 2 ? screen->above[bin] + 1 : screen->below[bin] - 1));
		if (reaches(screen, seeker, corner, needed))
			return true;
	}
	return false;
}

/* Returns true as soon as a cut between two bins could win. */
static bool
find_hot_bins(Screen *screen, const Seeker *seeker, double needed)
{
	Stat yes[MOST_CLASSES + 1] = {0};
	Stat own[MOST_CLASSES + 1] = {0};
	bool edge_reaches = false;

	for (int n = 0; n < screen->bins - 1; n++)
	{
		int bin = nth_bin(screen, n);

		own_stats(screen, seeker, bin, own);
		if (own[0] == 0)
			continue;
		screen->hot[bin] = screen->hot[bin] || edge_reaches ||
						   corner_reaches(screen, seeker, bin, yes, own, needed);
		for (int k = 0; k < screen->width; k++)
			yes[k] += own[k];
		edge_reaches = reaches(screen, seeker, yes, needed);
		if (edge_reaches && is_large_enough(screen->search, seeker, yes))
			return true;
		screen->hot[bin] |= edge_reaches;
	}
	return false;
}

/* Puts the examples of the hot bins in search->sorted, in the order of a sweep. */
static int
sort_hot_bins(const Screen *screen)
{
	const Valued *valued = screen->valued;
	SortItem *sorted = screen->search->sorted;
	int count = 0;

	if (memchr(screen->hot, true, screen->bins) == NULL)
		return 0;
	for (int i = 0; i < valued->count; i++)
	{
		Key rank = rank_of(valued, i);

		if (screen->hot[bin_of(rank, screen->shift)])
			sorted[count++] = (SortItem){valued->from_top ? -rank : rank, valued->members[i]};
	}
	sort_items(sorted, count);
	return count;
}

static bool
hot_cut_reaches(const Screen *screen, const Seeker *seeker, double needed)
{
	const Search *search = screen->search;
	const SortItem *item = search->sorted;
	Stat yes[MOST_CLASSES + 1] = {0};
	Stat own[MOST_CLASSES + 1] = {0};

	for (int n = 0; n < screen->bins - 1; n++)
	{
		int bin = nth_bin(screen, n);

		if (!screen->hot[bin])
		{
			own_stats(screen, seeker, bin, own);
			for (int k = 0; k < screen->width; k++)
				yes[k] += own[k];
			continue;
		}
		for (Stat left = screen->sums[bin * screen->width]; left-- > 0; item++)
		{
			if (seeker->block == 0 || block_of(search, item->payload) != seeker->block)
				response_add(search->response, yes, item->payload);
			if (left > 0 && item[1].key != item->key && is_large_enough(search, seeker, yes) &&
				reaches(screen, seeker, yes, needed))
				return true;
		}
	}
	return false;
}

static bool
may_win(Screen *screen)
{
	Search *search = screen->search;
	double *needed = new_array(double, search->count);

	screen->counts = count_bins(search, screen->valued, screen->shift);
	screen->sums = new_array0(Stat, screen->bins * screen->width);
	screen->hot = new_array0(bool, screen->bins);
	sum_bins(screen);
	if (search->response->labels == NULL)
		sum_deviations(screen);
	for (int i = 0; i < search->count; i++)
	{
		if (!search->seekers[i].active)
			continue;
		needed[i] = gain_needed(screen, &search->seekers[i]);
		if (needed[i] <= 0 || find_hot_bins(screen, &search->seekers[i], needed[i]))
			return true;
	}

	int sorted = sort_hot_bins(screen);

	for (int i = 0; sorted > 0 && i < search->count; i++)
		if (search->seekers[i].active && hot_cut_reaches(screen, &search->seekers[i], needed[i]))
			return true;
	return false;
}

bool
screen_values(Search *search, const Valued *valued)
{
	const Response *response = search->response;
	Screen screen = {search, valued, response->width};

	if (valued->count < FEWEST_EXAMPLES || !search->rules.heuristic->convex ||
		response->width > (response->labels ? MOST_CLASSES + 1 : 3))
		return true;

	/* Bins this fine have boxes that are small beside the noise in a gain. */
	uint32 most_bins = (uint32) (2 * sqrt(valued->count));

	while (bin_of(valued->values->highest, screen.shift) > most_bins)
		screen.shift++;
	screen.bins = (int) bin_of(valued->values->highest, screen.shift) + 1;
	if (1 << screen.shift < FEWEST_RANKS_IN_BIN ||
		(int64) screen.bins * search->blocks > valued->count)
		return true;

	Arena scratch = arena_create("ilp screen");
	Arena caller = arena_enter(scratch);
	bool passes = may_win(&screen);

	arena_enter(caller);
	arena_destroy(scratch);
	return passes;
}
