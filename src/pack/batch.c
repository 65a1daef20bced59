/*
 * batch.c
 *	  Runs the parts of a plan that seldom exit early, many bindings at a time.
 *
 * A count, sum or extreme needs every solution, and so in effect does a large
 * subtree in which some query nearly always fails.  Each instruction is then a
 * short loop over a selection of bindings, with no dispatch inside it and with
 * cache misses that overlap.  Other subtrees are handed to execute.c, binding
 * by binding.
 *
 * Bindings stay in the order in which a search would meet them, so sums come
 * out the same either way.
 */
#include "pack/frame.h"

/* Up to this many rows of a key are written with no loop, whose end would be mispredicted. */
#define FEW_ROWS 4

/* A switch with fewer cases than this has room for all the bindings in each. */
#define FEW_CASES 16

typedef struct Batcher
{
	int slots;
	Frame **frames;		  /* by slot; scans that bind the same slot take turns */
	int *tallies;		  /* by instruction; all 0 except while a switch sorts its bindings */
	Vector(Entry *) bins; /* for each switch with few cases that is running... */
	int switches;		  /* ...which are this many */
	int64 work_limit;	  /* see is_runaway() */
	uint64 serials[WORD_BITS];
	Entry all[FRAME_SIZE];
} Batcher;

static void run_selection(Execution *state, int index, Selection selection);

Batcher *
batcher_create(const PackPlan *plan)
{
	Batcher *batcher = new_object(Batcher);

	batcher->slots = plan->slots;
	batcher->frames = new_array0(Frame *, plan->slots);
	batcher->tallies = new_array0(int, plan->instructions.count);
	for (int i = 0; i < FRAME_SIZE; i++)
		batcher->all[i] = (Entry) i;
	return batcher;
}

static Frame *
frame_for(Batcher *batcher, int slot, Frame *outer)
{
	if (batcher->frames[slot] == NULL)
		batcher->frames[slot] = frame_create(slot, batcher->slots);
	batcher->frames[slot]->outer = outer;
	return batcher->frames[slot];
}

/* Puts one binding where execute.c looks for it. */
static inline void
load_binding(Execution *state, Frame *frame, size_t i, int slots)
{
	state->lane = frame->lanes[i];
	for (int slot = 0; slot < slots; slot++)
		state->slots[slot] = slot_in(frame, slot)[i];
}

static pg_noinline void
run_each(Execution *state, int index, Selection selection)
{
	int closed = -1;

	selection_foreach (i, selection)
	{
		if (selection.frame->lanes[i] == closed)
			continue;
		load_binding(state, selection.frame, i, state->instructions[index].slot);
		if (run_binding(state, index, state->batcher->serials[state->lane]))
			closed = state->lane;
	}
}

/* Takes the bindings that an instruction has just made onwards. */
static void
proceed(Execution *state, const Instruction *in, Selection selection)
{
	const uint8 *lanes = selection.frame->lanes;
	Entry kept[FRAME_SIZE];

	for (int c = 0; c < in->checks; c++)
		selection = apply_check(in->check[c], selection, kept);
	if (selection.count == 0)
		return;
	if (unlikely(state->bindings != NULL))
		state->bindings[in - state->instructions] += selection.count;
	if (in->found >= state->outputs)
		selection_foreach (i, selection)
			mark_found(state, in->found, lanes[i]);
	else if (in->found != NO_CELL)
	{
		Word found = 0;

		selection_foreach (i, selection)
			found |= (Word) 1 << lanes[i];
		mark_output(state, in->found, found);
	}
	if (in->counted != NO_CELL)
	{
		Cell *cells = cell_of(state, in->counted, 0);

		selection_foreach (i, selection)
			cells[lanes[i]].count++;
	}
	if (in->children > 0)
		ilp_check_stack();
	add_work(state, (int64) selection.count * in->children);
	for (int c = 0; c < in->children; c++)
		run_selection(state, state->edges[in->first_child + c], selection);
}

/* The frame's own slot holds positions in the scan's index. */
static void
proceed_with_frame(Execution *state, const Instruction *in, Frame *frame, int count)
{
	const Row *rows = in->scan.rows;
	Key *made = frame->slots[in->slot];

	for (int i = 0; rows != NULL && i < count; i++)
		made[i] = rows[made[i]];
	frame->count = count;
	memset(frame->copied, false, frame->slot);
	add_work(state, count + 1);
	proceed(state, in, (Selection){frame, state->batcher->all, count});
}

/*
 * An example far larger than those of the trial may need the early exit after
 * all.  Its scans then start again binding by binding, unless they are counting.
 */
static bool
is_runaway(const Execution *state, const Instruction *scan)
{
	return state->work > state->batcher->work_limit && !scan->scan.counts;
}

static pg_noinline void
run_scan(Execution *state, const Instruction *in, Selection selection)
{
	const Key *a = input_in(selection, in->a);
	const Key *b = input_in(selection, in->b);
	Frame *frame = frame_for(state->batcher, in->slot, selection.frame);
	Key *made = slot_in(frame, in->slot);
	int count = 0;

	selection_foreach (i, selection)
	{
		uint8 lane = selection.frame->lanes[i];
		Row from = 0;
		Row to = in->scan.count;

		if (a != NULL)
			look_up(in, in->a.codes[a[i]], b ? in->b.codes[b[i]] : 0, &from, &to);
		if (to - from <= FEW_ROWS && count + FEW_ROWS < FRAME_SIZE)
		{
			for (int k = 0; k < FEW_ROWS; k++)
				made[count + k] = (Key) from + k;
			for (int k = 0; k < FEW_ROWS; k++)
				frame->sources[count + k] = (Entry) i;
			memset(frame->lanes + count, lane, FEW_ROWS);
			count += (int) (to - from);
			continue;
		}
		for (; from < to; from++)
		{
			made[count] = from;
			frame->sources[count] = (Entry) i;
			frame->lanes[count] = lane;
			if (unlikely(++count == FRAME_SIZE))
			{
				proceed_with_frame(state, in, frame, count);
				count = 0;
				if (is_runaway(state, in))
				{
					run_each(state, (int) (in - state->instructions), selection);
					return;
				}
			}
		}
	}
	proceed_with_frame(state, in, frame, count);
}

/* A join to at most one row adds no bindings, so it needs no frame of its own. */
static pg_noinline void
run_unique(Execution *state, const Instruction *in, Selection selection)
{
	const Key *a = input_in(selection, in->a);
	const Code *codes = in->a.codes;
	const Row *offsets = in->scan.offsets;
	const Row *rows = in->scan.rows;
	Key *made = slot_in(selection.frame, in->slot);
	Entry kept[FRAME_SIZE];
	int count = 0;

	selection_foreach (i, selection)
	{
		const Row *range = &offsets[codes[a[i]]];

		made[i] = range[0];
		kept[count] = (Entry) i;
		count += range[0] != range[1];
	}
	selection = (Selection){selection.frame, kept, count};
	if (rows != NULL)
		selection_foreach (i, selection)
			made[i] = rows[made[i]];
	add_work(state, count + 1);
	proceed(state, in, selection);
}

/* Deals the bindings out to their cases in one pass. */
static pg_noinline void
run_small_switch(Execution *state, const Instruction *instruction, Selection selection)
{
	const Instruction in = *instruction;
	const Key *a = input_in(selection, in.a);
	Batcher *batcher = state->batcher;
	Entry *ends[FEW_CASES] = {0};

	if (batcher->switches == batcher->bins.count)
		vector_push(batcher->bins, new_array(Entry, FEW_CASES * FRAME_SIZE));

	Entry *bins = batcher->bins.items[batcher->switches++];

	for (int c = 0; c <= in.children; c++)
		ends[c] = bins + c * selection.count;
	selection_foreach (i, selection)
		*ends[switch_case(&in, in.a.codes[a[i]])]++ = (Entry) i;
	for (int c = 0; c < in.children; c++, bins += selection.count)
		if (ends[c] > bins)
			run_selection(state, state->edges[in.first_child + c],
						  (Selection){selection.frame, bins, (int) (ends[c] - bins)});
	batcher->switches--;
}

/* A counting sort of the bindings by their case, in time that does not grow with the cases. */
static pg_noinline void
run_switch(Execution *state, const Instruction *in, Selection selection)
{
	const Key *a = input_in(selection, in->a);
	int *tallies = state->batcher->tallies;
	int targets[FRAME_SIZE]; /* of the bindings that have a case... */
	Entry kept[FRAME_SIZE];	 /* ...and those */
	int cases[FRAME_SIZE];
	Entry sorted[FRAME_SIZE];
	int bindings = 0;
	int count = 0;
	int start = 0;

	selection_foreach (i, selection)
	{
		int target = switch_target(state, in, in->a.codes[a[i]]);

		if (target == NO_INSTRUCTION)
			continue;
		targets[bindings] = cases[count] = target;
		kept[bindings++] = (Entry) i;
		count += tallies[target]++ == 0;
	}
	for (int c = 0; c < count; c++)
	{
		int size = tallies[cases[c]];

		tallies[cases[c]] = start;
		start += size;
	}
	for (int n = 0; n < bindings; n++)
		sorted[tallies[targets[n]]++] = kept[n];

	start = 0;
	for (int c = 0; c < count; c++)
	{
		int end = tallies[cases[c]];

		tallies[cases[c]] = 0;
		run_selection(state, cases[c], (Selection){selection.frame, sorted + start, end - start});
		start = end;
	}
}

/* A computed number against a constant, as in every window of time. */
static Selection
compare_computed(const Instruction *in, Selection selection, Entry *kept)
{
	const Key *a = input_in(selection, in->a);
	Key constant = in->value.constant;
	uint32 accept = in->value.op;
	int count = 0;

	selection_foreach (i, selection)
	{
		kept[count] = (Entry) i;
		count += (a[i] != NULL_KEY) & ((outcome(a[i], constant) & accept) != 0);
	}
	return (Selection){selection.frame, kept, count};
}

/* Runs an instruction that lets some bindings through. */
static pg_noinline void
run_filter(Execution *state, const Instruction *instruction, Selection selection)
{
	const Instruction in = *instruction;
	const Key *a = input_in(selection, in.a);
	const Key *b = input_in(selection, in.b);
	const uint8 *lanes = selection.frame->lanes;
	Entry kept[FRAME_SIZE];
	int count = 0;

	if (in.op == OP_NUMBERS && in.a.codes == NULL && b == NULL)
	{
		proceed(state, instruction, compare_computed(&in, selection, kept));
		return;
	}
	selection_foreach (i, selection)
	{
		kept[count] = (Entry) i;
		if (in.op == OP_NUMBERS)
			count += compare_numbers(&in, key_in(in.a, a[i]),
									 b ? key_in(in.b, b[i]) : in.value.constant);
		else if (in.op == OP_IS_NULL)
			count += key_in(in.a, a[i]) == NULL_KEY;
		else if (in.op == OP_NOT)
			count += cell_of(state, in.value.cell, lanes[i])->count == 0;
		else
			count += !guard_stops(state, instruction, state->batcher->serials[lanes[i]],
								  a ? in.a.codes[a[i]] : 0, b ? in.b.codes[b[i]] : 0);
	}
	if (in.op == OP_SEEN)
		run_selection(state, in.nested.goal, (Selection){selection.frame, kept, count});
	else
		proceed(state, instruction, (Selection){selection.frame, kept, count});
}

/* Bindings whose keys keep coming go one at a time, so that each can be charged or answered. */
static pg_noinline void
run_timeline(Execution *state, const Instruction *in, Selection selection)
{
	Selection deferred = {selection.frame, selection.items, 0};
	bool closed;

	for (const Entry *item = selection.items; item < selection.items + selection.count; item++)
	{
		load_binding(state, selection.frame, *item, in->slot);
		if (timeline_defers(state, in))
		{
			deferred.count++;
			continue;
		}
		if (deferred.count > 0)
		{
			run_selection(state, in->nested.goal, deferred);
			load_binding(state, selection.frame, *item, in->slot);
		}
		deferred = (Selection){selection.frame, item + 1, 0};
		if (timeline_replay(state, in, &closed))
			continue;

		int64 start = state->work;

		run_selection(state, in->nested.goal, (Selection){selection.frame, item, 1});
		timeline_charge(state, in, state->work - start);
	}
	if (deferred.count > 0)
		run_selection(state, in->nested.goal, deferred);
}

/* Fills the slot of an aggregate or a difference. */
static pg_noinline void
compute(Execution *state, const Instruction in, Selection selection)
{
	const Key *a = input_in(selection, in.a);
	const Key *b = input_in(selection, in.b);
	const uint8 *lanes = selection.frame->lanes;
	Key *results = slot_in(selection.frame, in.slot);

	if (in.op == OP_DIFFERENCE)
		selection_foreach (i, selection)
			results[i] = subtract(&in, in.a.codes[a[i]], in.b.codes[b[i]]);
	else
		selection_foreach (i, selection)
			results[i] = aggregate_result(state, &in, cell_of(state, in.value.cell, lanes[i]));
}

static void
run_selection(Execution *state, int index, Selection selection)
{
	const Instruction *in = &state->instructions[index];

	if (state->progress[index].pace == BY_BINDING)
	{
		run_each(state, index, selection);
		return;
	}
	switch (in->op)
	{
		case OP_SCAN:
		case OP_LOOKUP:
			(in->scan.unique ? run_unique : run_scan)(state, in, selection);
			break;
		case OP_SWITCH:
			(in->children < FEW_CASES ? run_small_switch : run_switch)(state, in, selection);
			break;
		case OP_PASS:
			proceed(state, in, selection);
			break;
		case OP_PRELUDE:
			/* No example has a second binding here, so its lane's cells serve the one. */
			memset(cell_of(state, in->nested.first_cell, 0), 0,
				   sizeof(Cell) * in->nested.cells * state->lanes);
			if (in->nested.goal != NO_INSTRUCTION)
				run_selection(state, in->nested.goal, selection);
			proceed(state, in, selection);
			break;
		case OP_AGGREGATE:
		case OP_DIFFERENCE:
			compute(state, *in, selection);
			proceed(state, in, selection);
			break;
		case OP_SUM:
		case OP_DISTINCT:
		case OP_MIN:
		case OP_MAX:
			summarise(state, in, selection);
			break;
		case OP_TIMELINE:
			run_timeline(state, in, selection);
			break;
		case OP_SEEN:
			if (guard_rests(state, in, selection.count))
				run_selection(state, in->nested.goal, selection);
			else
				run_filter(state, in, selection);
			break;
		default:
			run_filter(state, in, selection);
			break;
	}
}

void
run_batch(Execution *state, const int *examples, int count)
{
	Batcher *batcher = state->batcher;
	Frame *frame = frame_for(batcher, 0, NULL);
	Key *rows = slot_in(frame, 0);

	frame->count = count;
	batcher->work_limit = state->batch_work > 0 ? state->work + state->batch_work : PG_INT64_MAX;
	for (int lane = 0; lane < count; lane++)
	{
		rows[lane] = examples[lane];
		frame->lanes[lane] = (uint8) lane;
		batcher->serials[lane] = new_serial(state);
	}
	run_selection(state, state->plan->root, (Selection){frame, batcher->all, count});
}
