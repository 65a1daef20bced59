/*
 * track.c
 *	  One cell as a step function of the moment; see timeline.h.
 *
 * Making it takes a sort of the spans' ends, and reading it a binary search.
 * Two kinds of cell may have to read every span instead: a sum of floats that
 * would be rounded differently in another order, and a count of distinct values
 * to which other bindings also add.
 */
#include "pack/timeline.h"

#include <float.h>

/* The spans that have started, with the best extreme on top. */
typedef struct Heap
{
	const Span **items;
	int count;
	Opcode op;
} Heap;

static bool
is_better(const Heap *heap, const Span *a, const Span *b)
{
	return heap->op == OP_MIN ? a->part.extreme < b->part.extreme
							  : a->part.extreme > b->part.extreme;
}

static void
heap_push(Heap *heap, const Span *span)
{
	int at = heap->count++;

	for (; at > 0 && is_better(heap, span, heap->items[(at - 1) / 2]); at = (at - 1) / 2)
		heap->items[at] = heap->items[(at - 1) / 2];
	heap->items[at] = span;
}

static void
heap_pop(Heap *heap)
{
	const Span *last = heap->items[--heap->count];
	int at = 0;

	for (int child = 1; child < heap->count; at = child, child = 2 * at + 1)
	{
		child +=
			child + 1 < heap->count && is_better(heap, heap->items[child + 1], heap->items[child]);
		if (!is_better(heap, heap->items[child], last))
			break;
		heap->items[at] = heap->items[child];
	}
	heap->items[at] = last;
}

/* The greatest power of two that divides a number. */
static double
grain_of(double number)
{
	int exponent;

	if (number == 0 || !isfinite(number))
		return INFINITY;

	uint64 mantissa = (uint64) ldexp(frexp(fabs(number), &exponent), DBL_MANT_DIG);

	return ldexp(1, exponent - DBL_MANT_DIG + pg_rightmost_one_pos64(mantissa));
}

static void
measure_sum(Track *track, const Moment *moment)
{
	Code from = 0;

	track->grain = INFINITY;
	track->in_order = true;
	vector_foreach (span, track->spans)
	{
		track->magnitude += fabs(span->part.sum);
		track->grain = fmin(track->grain, grain_of(span->part.sum));
		track->in_order &=
			span->from >= from && (span->to == moment->high || !is_ordinary(moment, span->from));
		from = span->from;
	}
}

/* Would adding the spans to this, one by one, give the same as adding their total? */
static bool
adds_exactly(const Track *track, double sum)
{
	/* Multiples of a power of two are not rounded while they fit a mantissa. */
	return (track->in_order && sum == 0) ||
		   fabs(sum) + track->magnitude < fmin(track->grain, grain_of(sum)) / DBL_EPSILON;
}

/* Joins the overlapping spans of each value, so that to count spans is to count values. */
static void
join_equal_values(Track *track)
{
	int count = track->spans.count;
	Span *spans = copy_array(Span, track->spans.items, count);
	SortItem *order = new_array(SortItem, count);

	for (int i = 0; i < count; i++)
		order[i] = (SortItem){spans[i].from, i};
	sort_items(order, count);
	for (int i = 0; i < count; i++)
		order[i].key = spans[order[i].payload].part.extreme;
	sort_items(order, count);

	track->spans.count = 0;
	for (int i = 0; i < count; i++)
	{
		Span span = spans[order[i].payload];
		Span *last = i > 0 ? &vector_last(track->spans) : NULL;

		if (last != NULL && last->part.extreme == span.part.extreme && span.from <= last->to)
			last->to = Max(last->to, span.to);
		else
			track->spans.items[track->spans.count++] = span;
	}
	pfree(spans);
	pfree(order);
}

/* Where spans start, with their numbers, and end, with the complements; ascending. */
static SortItem *
sorted_ends(const Track *track, const Moment *moment, int *count)
{
	SortItem *ends = new_array(SortItem, 2 * (size_t) track->spans.count);

	*count = 0;
	for (int i = 0; i < track->spans.count; i++)
	{
		const Span *span = &track->spans.items[i];

		ends[(*count)++] = (SortItem){span->from, i};
		if (span->to != moment->high)
			ends[(*count)++] = (SortItem){span->to, ~i};
	}
	sort_items(ends, *count);
	return ends;
}

static void
sweep(Track *track, const Moment *moment)
{
	bool selects = track->op == OP_MIN || track->op == OP_MAX;
	Heap heap = {new_array(const Span *, selects ? track->spans.count : 0), 0, track->op};
	int count;
	SortItem *ends = sorted_ends(track, moment, &count);
	Cell *totals = new_array(Cell, count);
	Cell total = {0};

	for (int i = 0; i < count; i++)
	{
		bool starts = ends[i].payload >= 0;
		const Span *span = &track->spans.items[starts ? ends[i].payload : ~ends[i].payload];
		Key now = ends[i].key;

		if (i % POLL_INTERVAL == 0)
			ilp_poll();
		if (!selects)
			total.count += starts ? span->part.count : -span->part.count;
		else if (starts)
			heap_push(&heap, span);
		if (track->op == OP_SUM)
			total.sum += starts ? span->part.sum : -span->part.sum;
		if (i + 1 < count && ends[i + 1].key == now)
			continue;

		while (heap.count > 0 && heap.items[0]->to <= now)
			heap_pop(&heap);
		if (selects)
			total = heap.count > 0 ? heap.items[0]->part : (Cell){0};
		if (track->steps > 0 && total.count == totals[track->steps - 1].count &&
			total.extreme == totals[track->steps - 1].extreme)
			continue;
		ends[track->steps].key = now;
		totals[track->steps++] = total;
	}
	track->totals = copy_array(Cell, totals, track->steps);
	track->starts = new_array(Key, track->steps);
	for (int i = 0; i < track->steps; i++)
		track->starts[i] = ends[i].key;
	pfree(totals);
	pfree(ends);
	pfree(heap.items);
}

Track
track_sweep(Track track, const Instruction *timeline)
{
	if (track.op == OP_DISTINCT)
		join_equal_values(&track);
	if (track.op == OP_SUM)
		measure_sum(&track, timeline->nested.moment);
	sweep(&track, timeline->nested.moment);

	/* Unless the timeline is forked, the cell is empty when it gets there. */
	if (track.op == OP_SUM ? !timeline->forked && adds_exactly(&track, 0)
						   : !timeline->forked || track.op != OP_DISTINCT)
		track.spans.count = 0;
	track.spans.items = copy_array(Span, track.spans.items, track.spans.count);
	track.spans.capacity = track.spans.count;
	return track;
}

static void
replay_spans(Execution *state, const Track *track, Code moment)
{
	Cell *cell = own_cell(state, track->cell);

	add_work(state, track->spans.count);
	if (track->op == OP_DISTINCT)
	{
		vector_foreach (span, track->spans)
			if (moment >= span->from && moment < span->to)
				add_distinct(state, cell, span->part.extreme);
		return;
	}

	Cell total = *cell;

	vector_foreach (span, track->spans)
	{
		/* With a mask, since a branch would often be mispredicted.  No bits are the number 0. */
		uint64 holds = -(uint64) (moment - span->from < span->to - span->from);
		Cell part = {.extreme = span->part.extreme & (Key) holds};

		total.count += span->part.count & holds;
		total.sum += part.sum;
	}
	*cell = total;
}

bool
track_replay(Execution *state, const Track *track, const Instruction *timeline, Code moment)
{
	if (track->op == OP_PASS && is_found(state, track->cell, state->lane))
		return false;

	int step = keys_lower_bound(track->starts, 0, track->steps, (Key) moment + 1) - 1;

	if (step < 0 || track->totals[step].count == 0)
		return false;

	Cell total = track->totals[step];

	if (track->age != NULL)
		total.extreme = age_at(timeline->nested.moment, track->age, total.extreme, moment);
	if (track->op == OP_DISTINCT && !timeline->forked)
		*own_cell(state, track->cell) = (Cell){.count = total.count, .is_counted = true};
	else if (track->op == OP_DISTINCT ||
			 (track->op == OP_SUM && !adds_exactly(track, own_cell(state, track->cell)->sum)))
		replay_spans(state, track, moment);
	else
		merge_cell(state, track->cell, track->op, total);
	return track->op == OP_PASS;
}
