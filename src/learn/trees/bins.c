/*
 * bins.c
 *	  A test's answers in a few bins.
 *
 * The bins are narrow at either end of the range and wide in the middle, since
 * a rare extreme would be lost among a bin's worth of ordinary examples.
 */
#include "learn/trees/panel_internal.h"

/* The n-th rank, from 0, that a threshold lets through as it is loosened. */
static int
nth_rank(const Values *values, bool from_top, int n)
{
	return from_top ? values->highest - n : n + 1;
}

/* The share of the examples that lie before the n-th edge: an S-curve from 0 to 1. */
static double
edge_at(int n)
{
	double t = (double) n / (MOST_BINS - 1);

	return t * t * (3 - 2 * t);
}

/* Gives each rank a bin, and returns how many that took. */
static int
share_bins(Answer answer, ExampleSet training, bool from_top, uint8 *bin_of_rank)
{
	const Values *values = answer.values;
	int *sizes = new_array0(int, values->highest + 1);
	int present = 0;

	for (int i = 0; i < training.count; i++)
		sizes[rank_at(values->ranks, answer.positions[i])]++;
	for (int rank = 1; rank <= values->highest; rank++)
		present += sizes[rank] > 0;

	int bins = 0;
	int edge = 0;
	double limit = 0;
	double before = 0;

	for (int n = 0; n < values->highest; n++)
	{
		int rank = nth_rank(values, from_top, n);
		double middle = before + sizes[rank] / 2.0;

		if (sizes[rank] > 0 && (present < MOST_BINS || middle >= limit))
		{
			while (middle >= limit)
				limit = edge_at(++edge) * (training.count - sizes[0]);
			bins++;
		}
		bin_of_rank[rank] = (uint8) (bins - 1);
		before += sizes[rank];
	}
	pfree(sizes);
	return bins;
}

Bins
bins_create(const Refinement *test, Answer answer, ExampleSet training, int size)
{
	Bins bins = {new_array(uint8, size), 2, 1, training.count == size};
	const Values *values = answer.values;

	if (answer.bits != NULL)
	{
		for (int i = 0; i < training.count; i++)
			bins.of_example[training.members[i]] = !bits_test(answer.bits, training.members[i]);
		return bins;
	}

	bool from_top = test->literals.literals[test->literals.count - 1].comparison & COMPARE_GREATER;
	uint8 *bin_of_rank = new_array(uint8, values->highest + 1);

	bool lossless = values->highest < MOST_BINS;

	bins.lasting &= lossless;
	bins.count =
		1 + (lossless ? values->highest : share_bins(answer, training, from_top, bin_of_rank));
	bins.cuts = bins.count - 2;
	for (int n = 0; lossless && n < values->highest; n++)
		bin_of_rank[nth_rank(values, from_top, n)] = (uint8) n;
	bin_of_rank[0] = (uint8) (bins.count - 1);

	Ranks ranks = values->ranks;
	uint8 *of_example = bins.of_example;

	for (int i = 0; i < training.count; i++)
		of_example[training.members[i]] = bin_of_rank[rank_at(ranks, answer.positions[i])];
	pfree(bin_of_rank);
	return bins;
}
