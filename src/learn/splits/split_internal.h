/*
 * split_internal.h
 *	  What split.c, sweep.c, screen.c and histogram.c share.
 */
#ifndef ILP_SPLIT_INTERNAL_H
#define ILP_SPLIT_INTERNAL_H

#include "learn/splits/split.h"

/* Scores this close are equal, so that rounding never decides between two tests. */
#define TOLERANCE 1e-10

/* Some of a node's examples, ascending, and the value that one test gives each. */
typedef struct Valued
{
	const Values *values;
	const int *members;
	const int *positions; /* in values->ranks */
	int count;
	bool from_top; /* does the comparison accept the high values? */
} Valued;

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

static inline bool
is_large_enough(const Search *search, const Seeker *seeker, const Stat *yes)
{
	return yes[0] >= search->rules.minimal_cases &&
		   seeker->judge.total[0] - yes[0] >= search->rules.minimal_cases;
}

/* What a threshold pays for being one of so many. */
static inline double
threshold_penalty(const Search *search, const Seeker *seeker, int cuts)
{
	if (search->rules.threshold_cost == 0 || cuts <= 1)
		return 0;
	return search->rules.threshold_cost * log2(cuts) * seeker->judge.weight /
		   (double) seeker->judge.total[0];
}

/* split.c: makes this the seeker's best split, if it is. */
extern void consider_split(const Search *search, Seeker *seeker, Split split, const Stat *yes,
						   double gain);

/* With less gain than this, the test on offer cannot be the best by a convex heuristic. */
extern double gain_to_win(const Search *search, const Seeker *seeker);

/* sweep.c: finds each seeker's best threshold, and considers it. */
extern void offer_values(Search *search, Split split, Answer answer);

/*
 * histogram.c: statistics by bin and block.  A bin has 2^shift ranks, but for
 * bin 0, which has the examples with no value.  They last until the next call.
 */
extern const Stat *count_bins(Search *search, const Valued *valued, int shift);

static inline uint32
bin_of(uint32 rank, int shift)
{
	return (rank + (1U << shift) - 1) >> shift;
}

/* screen.c: false only if no threshold can be any seeker's best. */
extern bool screen_values(Search *search, const Valued *valued);

#endif
