/*
 * spans.c
 *	  Finds a subtree's solutions for all moments at once; see timeline.h.
 *
 * This walks the same instructions as execute.c, with a range of moments in
 * place of one.  It has no early exit and no guards, since a later solution may
 * hold at other moments.  Memos and nested goals never read the moment, so they
 * run as usual.
 */
#include "pack/timeline.h"

/* The work of keeping and sorting a span, and of a step of a binary search, in rows scanned. */
#define SPAN_WORK 24
#define PROBE_WORK 3

/* The moments whose codes are in [from, to). */
typedef struct Period
{
	Code from;
	Code to;
} Period;

typedef struct Collector
{
	Execution *state;
	Moment moment;
	const Instruction **ages; /* by slot: the difference with the moment that it holds, or NULL */
	int *track_of;			  /* by cell: 1 + its place in tracks */
	Tracks *tracks;
	int64 spans;
	Budget limit;
} Collector;

static void collect(Collector *collector, int index, Period period);
static void proceed(Collector *collector, const Instruction *in, int checked, Period period);

static bool
is_exhausted(const Collector *collector)
{
	return collector->state->work > collector->limit.work ||
		   collector->spans > collector->limit.spans;
}

static Track *
record(Collector *collector, int cell, Opcode op, Period period, Cell part)
{
	if (collector->track_of[cell] == 0)
	{
		vector_push(*collector->tracks, (Track){.cell = cell, .op = op});
		collector->track_of[cell] = collector->tracks->count;
	}

	Track *track = &collector->tracks->items[collector->track_of[cell] - 1];
	Span *last = track->spans.count > 0 ? &vector_last(track->spans) : NULL;

	/* To succeed before or after some moment thus takes a single span. */
	if (op == OP_PASS && last != NULL && period.from <= last->to && last->from <= period.to)
		*last = (Span){Min(last->from, period.from), Max(last->to, period.to), part};
	else
	{
		vector_push(track->spans, (Span){period.from, period.to, part});
		collector->spans++;
		add_work(collector->state, SPAN_WORK);
	}
	return track;
}

/*
 * Goes on with the moments that a comparison accepts.  Those of "equal" give
 * COMPARE_EQUAL, the earlier ones COMPARE_LESS and the later COMPARE_GREATER.
 */
static void
narrow(Collector *collector, const Instruction *in, int checked, Period period, Period equal,
	   uint32 accept)
{
	if (accept == COMPARE_UNEQUAL)
	{
		narrow(collector, in, checked, period, equal, COMPARE_LESS);
		accept = COMPARE_GREATER;
	}
	if (!(accept & COMPARE_LESS))
		period.from = Max(period.from, accept & COMPARE_EQUAL ? equal.from : equal.to);
	if (!(accept & COMPARE_GREATER))
		period.to = Min(period.to, accept & COMPARE_EQUAL ? equal.to : equal.from);
	if (period.from < period.to && !is_exhausted(collector))
		proceed(collector, in, checked, period);
}

/* Takes a binding through the checks that it has not yet passed, and onwards. */
static void
proceed(Collector *collector, const Instruction *in, int checked, Period period)
{
	Execution *state = collector->state;

	ilp_check_stack();
	add_work(state, 1 + in->children);
	while (checked < in->checks)
	{
		const Check *check = &in->check[checked++];

		if (is_moment(&collector->moment, check->b))
		{
			Code code = code_of(state, check->a);

			if (code != 0)
				narrow(collector, in, checked, period, (Period){code, code + 1},
					   comparison_mirror(check->accept));
			return;
		}
		if (!check_passes(state, check))
			return;
	}
	if (in->found != NO_CELL)
		record(collector, in->found, OP_PASS, period, (Cell){.count = 1});
	if (in->counted != NO_CELL)
		record(collector, in->counted, OP_COUNT, period, (Cell){.count = 1});
	for (int i = 0; i < in->children; i++)
		collect(collector, state->plan->edges.items[in->first_child + i], period);
}

static const Instruction *
age_in(const Collector *collector, Input input)
{
	return input.slot == NO_SLOT ? NULL : collector->ages[input.slot];
}

static void
collect_age(Collector *collector, const Instruction *in, Period period)
{
	bool grows = is_moment(&collector->moment, in->a);
	Code other = code_of(collector->state, grows ? in->b : in->a);
	double number = in->value.a.numbers[other];

	collector->state->slots[in->slot] =
		other == 0 ? NULL_KEY : key_of_double(grows ? -number : number);
	collector->ages[in->slot] = in;
	proceed(collector, in, 0, period);
	collector->ages[in->slot] = NULL;
}

/* The first moment of a period at which an age has reached a bound or, if strictly, passed it. */
static Code
first_reaching(const Collector *collector, const Instruction *age, Period period, Key bound,
			   bool strictly)
{
	bool grows = is_moment(&collector->moment, age->a);
	Key key = collector->state->slots[age->slot];

	while (period.from < period.to)
	{
		Code middle = period.from + (period.to - period.from) / 2;
		Key value = age_at(&collector->moment, age, key, middle);

		collector->state->work += PROBE_WORK;
		if (value == bound ? strictly : (value < bound) == grows)
			period.from = middle + 1;
		else
			period.to = middle;
	}
	return period.from;
}

/* Rounding keeps an age monotonic in the moment, so a search finds just where SQL would cut. */
static void
compare_age(Collector *collector, const Instruction *in, Period period)
{
	const Execution *state = collector->state;
	bool on_left = age_in(collector, in->a) != NULL;
	const Instruction *age = age_in(collector, on_left ? in->a : in->b);
	Key bound = on_left ? second_key_of(state, in) : key_of(state, in->a);
	Comparison accept = on_left == is_moment(&collector->moment, age->a)
							? (Comparison) in->value.op
							: comparison_mirror(in->value.op);
	Period equal = period;

	if (bound == NULL_KEY || state->slots[age->slot] == NULL_KEY)
		return;
	bound = computed_key(bound, on_left ? in->value.b : in->value.a);

	/* An order needs only one end of the equal moments. */
	if (accept != COMPARE_AT_MOST && accept != COMPARE_GREATER)
		equal.from = first_reaching(collector, age, period, bound, false);
	if (accept != COMPARE_AT_LEAST && accept != COMPARE_LESS)
		equal.to = first_reaching(collector, age, period, bound, true);
	narrow(collector, in, 0, period, equal, accept);
}

/* Returns the share of the rows that it finished. */
static double
collect_scan(Collector *collector, const Instruction *in, Period period)
{
	Row from;
	Row to;

	scan_range(collector->state, in, &from, &to);
	for (Row at = from; at < to; at++)
	{
		collector->state->slots[in->slot] = in->scan.rows ? in->scan.rows[at] : at;
		proceed(collector, in, 0, period);
		if (is_exhausted(collector))
			return (double) (at - from) / (to - from);
	}
	return 1;
}

static void
collect_memo(Collector *collector, const Instruction *in, Period period)
{
	const Cell *cells = memo_cells(collector->state, in);

	for (int i = 0; i < in->nested.cells; i++)
		if (cells[i].count != 0)
			record(collector, in->nested.links[i].outer, in->nested.links[i].op, period, cells[i]);
}

static void
collect_summary(Collector *collector, const Instruction *in, Period period)
{
	Key key = key_of(collector->state, in->a);
	Cell part = {.count = 1, .extreme = key};

	if (key == NULL_KEY)
		return;
	if (in->op == OP_SUM)
		part.sum = number_of(key, in->value.a);
	else if (in->op != OP_DISTINCT && in->a.codes != NULL)
		part.count += collector->state->slots[in->a.slot];
	record(collector, in->value.cell, in->op, period, part)->age = age_in(collector, in->a);
}

static void
collect(Collector *collector, int index, Period period)
{
	Execution *state = collector->state;
	const Instruction *in = &state->instructions[index];

	if (in->op == OP_SCAN || in->op == OP_LOOKUP)
		collect_scan(collector, in, period);
	else if (in->op == OP_SWITCH)
	{
		int target = switch_target(state, in, code_of(state, in->a));

		if (target != NO_INSTRUCTION)
			proceed(collector, &state->instructions[target], 0, period);
	}
	else if (in->op == OP_SEEN || in->op == OP_TIMELINE)
		collect(collector, in->nested.goal, period);
	else if (in->op == OP_MEMO)
		collect_memo(collector, in, period);
	else if (in->op >= OP_DISTINCT)
		collect_summary(collector, in, period);
	else if (in->op == OP_DIFFERENCE &&
			 (is_moment(&collector->moment, in->a) || is_moment(&collector->moment, in->b)))
		collect_age(collector, in, period);
	else if (in->op == OP_NUMBERS && (age_in(collector, in->a) || age_in(collector, in->b)))
		compare_age(collector, in, period);
	else
	{
		if (in->op == OP_PRELUDE)
			fill_prelude(state, in);
		if (apply_filter(state, in))
			proceed(collector, in, 0, period);
	}
}

Haul
spans_collect(Execution *state, const Instruction *timeline, Budget budget, int *track_of,
			  Tracks *tracks)
{
	Collector collector = {.state = state,
						   .moment = *timeline->nested.moment,
						   .ages = new_array0(const Instruction *, state->plan->slots),
						   .track_of = track_of,
						   .tracks = tracks,
						   .limit = {state->work + budget.work, budget.spans}};
	Period period = {collector.moment.low, collector.moment.high};
	Code now = code_of(state, collector.moment.input);

	/* With a moment that no input matches, the one in the slots is read like any other value. */
	if (!is_ordinary(&collector.moment, now))
	{
		collector.moment.input.slot = NO_SLOT;
		period = (Period){now, now + 1};
	}

	double progress = collect_scan(&collector, &state->instructions[timeline->nested.goal], period);

	vector_foreach (track, *tracks)
		track_of[track->cell] = 0;
	pfree(collector.ages);
	return (Haul){collector.spans, progress};
}
