/*
 * split.h
 *	  Finding the best test at one node, for several trees at once.
 *
 * The trees that share a node differ in the fold that they hold out.  A test's
 * statistics are counted once, by fold, and each tree's follow by subtraction.
 */
#ifndef ILP_SPLIT_H
#define ILP_SPLIT_H

#include "learn/splits/heuristic.h"
#include "learn/problem.h"

typedef struct Split
{
	const Refinement *refinement; /* NULL while there is none */
	double score;
	int64 order; /* among equal scores, the lowest wins */
	int column;	 /* for an open threshold: the two levels of Values that it parts */
	Key low;
	Key high;
} Split;

/* One tree's side of the search. */
typedef struct Seeker
{
	int block; /* the examples that it holds out, or 0 for none */
	bool active;
	Judge judge;
	Split best;
} Seeker;

/* With this many examples, any effect that matters shows clearly. */
#define LARGE_NODE 1000

typedef struct SplitRules
{
	const Heuristic *heuristic;
	int minimal_cases;
	double fallback;   /* the share of its gain that a test keeps when the costs below exceed it */
	double least_gain; /* in bits, after those costs, at a node of LARGE_NODE examples or more */
	double literal_cost;   /* in bits of gain, for each literal and constant of a test */
	double threshold_cost; /* the share that a threshold pays of the bits needed to name it */
} SplitRules;

typedef struct Search
{
	const Problem *problem;
	const Response *response;
	SplitRules rules;
	ExampleSet examples;
	Seeker *seekers;
	int count; /* of seekers */

	/* A block is the fold that one seeker holds out; block 0 is all the other examples. */
	int blocks;
	int *block_of_fold;
	Stat *totals; /* by block */

	/* False if the latest test cannot leave minimal_cases of the examples on either side. */
	bool parted;

	/* Work space. */
	double penalty; /* for the length of the test on offer */
	Stat *stats;	/* by block, and two more */
	int *members;
	SortItem *sorted;
	struct Run *runs;
	Stat *run_stats;
	Stat *histogram;
	uint32 *counters;
	Word *present; /* by rank and block; all 0 between uses */
	int *run_of;   /* likewise, for those present */
} Search;

/* held_out has a fold, or 0, for each tree.  Fills in the seekers' blocks and totals. */
extern Search *search_create(const Problem *problem, const Response *response, SplitRules rules,
							 ExampleSet examples, const int *held_out, int count);

/* At a small node the time goes on waiting for memory, so this is called a few offers ahead. */
extern void search_prefetch(const Search *search, Answer answer);

/* Lets each active seeker consider a test.  Returns whether a longer one could still split. */
extern bool search_offer(Search *search, const Refinement *refinement, int64 order, Answer answer);

#endif
