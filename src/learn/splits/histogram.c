/*
 * histogram.c
 *	  Counting a node's examples by the value that a test gives them.
 *
 * At a large node this is most of the work of learning.
 */
#include "learn/splits/split_internal.h"

/* Few bins are counted in turn into so many copies, since an addition waits for the last. */
#define COPIES 4
#define FEW_BINS 256

static int
end_of_segment(const Valued *valued, int from, const Segment *segment)
{
	for (int to = valued->count; from < to;)
	{
		int middle = from + (to - from) / 2;

		if (valued->members[middle] < segment->to)
			from = middle + 1;
		else
			to = middle;
	}
	return from;
}

/* Plain counters are a fraction of the size of the histogram, and stay in the nearest cache. */
static void
count_stretch(Ranks ranks, const int *positions, int count, int shift, uint32 *counters, int bins)
{
	size_t apart = bins <= FEW_BINS ? bins : 0;
	int i = 0;

	memset(counters, 0, sizeof(uint32) * (bins + (COPIES - 1) * apart));
	for (; i + COPIES <= count; i += COPIES)
#pragma GCC unroll 4
		for (int copy = 0; copy < COPIES; copy++)
			counters[copy * apart + bin_of(rank_at(ranks, positions[i + copy]), shift)]++;
	for (; i < count; i++)
		counters[bin_of(rank_at(ranks, positions[i]), shift)]++;
	for (size_t bin = 0; bin < apart; bin++)
		for (int copy = 1; copy < COPIES; copy++)
			counters[bin] += counters[copy * apart + bin];
}

static void
count_segment(Search *search, const Valued *valued, int shift, const Segment *segment, int from,
			  int to)
{
	const Response response = *search->response;
	Ranks ranks = valued->values->ranks;
	const int *positions = valued->positions;
	int bins = (int) bin_of(valued->values->highest, shift) + 1;
	size_t stride = (size_t) response.width * search->blocks;
	Stat *cells = search->histogram + block_of(search, segment->from) * response.width;
	int label = 1 + segment->label;

	if (response.labels == NULL)
		for (int i = from; i < to; i++)
			response_add(&response, cells + bin_of(rank_at(ranks, positions[i]), shift) * stride,
						 valued->members[i]);
	else if (response.repeats == NULL && to - from > 2 * COPIES * bins)
	{
		count_stretch(ranks, positions + from, to - from, shift, search->counters, bins);
		for (int bin = 0; bin < bins; bin++, cells += stride)
		{
			cells[0] += search->counters[bin];
			cells[label] += search->counters[bin];
		}
	}
	else
		for (int i = from; i < to; i++)
		{
			Stat *cell = cells + bin_of(rank_at(ranks, positions[i]), shift) * stride;

			cell[0]++;
			cell[label] += response.repeats ? response.repeats[valued->members[i]] : 1;
		}
}

const Stat *
count_bins(Search *search, const Valued *valued, int shift)
{
	Ranks ranks = valued->values->ranks;
	size_t stride = (size_t) search->response->width * search->blocks;
	int i = 0;

	memset(search->histogram, 0,
		   sizeof(Stat) * stride * (bin_of(valued->values->highest, shift) + 1));

	/* The examples of a segment share a block and a class, so its loop looks up neither. */
	if (valued->count > 16 * search->problem->segments.count)
		vector_foreach (segment, search->problem->segments)
		{
			int end = end_of_segment(valued, i, segment);

			count_segment(search, valued, shift, segment, i, end);
			i = end;
		}
	for (; i < valued->count; i++)
		add_example(search,
					search->histogram +
						bin_of(rank_at(ranks, valued->positions[i]), shift) * stride,
					valued->members[i]);
	return search->histogram;
}
