/*
 * execution.c
 *	  Takes examples through a plan, and hands out their answers.
 */
#include "pack/execution.h"

#include "base/work.h"

/* A plan with many cells has fewer lanes, so that they take no more than this. */
#define LANE_BYTES ((size_t) 4 * 1024 * 1024)

/*
 * The first examples show which scans run often and seldom close.  For the rest
 * those run in batches; the answers are the same either way.
 */
#define TRIAL_EXAMPLES 64
#define BUSY_CALLS 32
#define RARE_CLOSURES 4
#define ORDINARY_WORK 16 /* times that of the trial */

/* Few distinct values are the rule, so a new one is first compared with this many. */
#define RECENT_VALUES 8

/* Removes the repeats from the values, and returns how many are left. */
uint64
count_distinct(Execution *state, Cell *cell)
{
	Key *keys = state->distinct[cell - state->cells].items;
	uint64 count = cell->count;

	/* So few have no repeats; see add_distinct(). */
	if (count <= RECENT_VALUES + 1 || cell->is_counted)
		return count;

	SortItem *items = new_array(SortItem, count);

	for (uint64 i = 0; i < count; i++)
		items[i] = (SortItem){keys[i], 0};
	sort_items(items, count);
	cell->count = 0;
	for (uint64 i = 0; i < count; i++)
		if (i == 0 || items[i].key != items[i - 1].key)
			keys[cell->count++] = items[i].key;
	pfree(items);
	return cell->count;
}

void
add_distinct(Execution *state, Cell *cell, Key key)
{
	Keys *keys = &state->distinct[cell - state->cells];
	bool repeats = false;

	for (uint64 back = 1; back <= Min(cell->count, RECENT_VALUES); back++)
		repeats |= keys->items[cell->count - back] == key;
	if (repeats)
		return;
	if (cell->count == (uint64) keys->capacity)
	{
		uint64 count = count_distinct(state, cell);

		vector_reserve(*keys, 2 * count + 1);
	}
	keys->items[cell->count++] = key;
}

static Pace
pace_of(const Execution *state, int index)
{
	const Instruction *in = &state->instructions[index];
	const Progress *progress = state->progress;
	Pace pace = EITHER_PACE;

	/* An example has one set of cells for a nested goal, so its bindings must take turns. */
	if (in->op == OP_MEMO || (in->op == OP_PRELUDE && in->forked))
		return BY_BINDING;
	if (in->counted != NO_CELL || in->op >= OP_DISTINCT)
		return BY_BATCH;
	if (in->op == OP_SCAN || in->op == OP_LOOKUP)
		pace = progress[index].calls >= BUSY_CALLS && progress[index].closures <= RARE_CLOSURES
				   ? BY_BATCH
				   : BY_BINDING;
	if (has_goal(in))
		pace = progress[in->nested.goal].pace;
	for (int i = 0; i < in->children; i++)
		pace = Max(pace, progress[state->edges[in->first_child + i]].pace);
	return pace;
}

/* Between groups of examples no cell holds anything, so the lanes may change. */
static void
choose_paces(Execution *state)
{
	const PackPlan *plan = state->plan;
	size_t cells = plan->cells - plan->first_cell;
	bool distinct = false;

	/* Children come before their parents. */
	for (int i = 0; i < state->length; i++)
	{
		const Instruction *in = &state->instructions[i];

		state->progress[i].pace = pace_of(state, i);
		distinct |= in->op == OP_DISTINCT ||
					(in->op == OP_AGGREGATE && in->value.op == AGGREGATE_COUNT_DISTINCT);
	}

	bool batched = plan->root != NO_INSTRUCTION && state->progress[plan->root].pace == BY_BATCH;

	if (state->cells != NULL && batched == (state->batcher != NULL))
		return;
	state->lanes = batched ? WORD_BITS : 1;
	while (state->lanes > 1 && sizeof(Cell) * cells * state->lanes > LANE_BYTES)
		state->lanes /= 2;
	state->cells = new_array0(Cell, cells * state->lanes);
	state->distinct = distinct ? new_array0(Keys, cells * state->lanes) : NULL;
	state->batcher = batched ? batcher_create(plan) : NULL;
}

Execution *
execution_start(Engine *engine, const PackPlan *plan, int count, int64 *bindings)
{
	Execution *state = new_object(Execution);

	*state = (Execution){.engine = engine,
						 .plan = plan,
						 .instructions = plan->instructions.items,
						 .length = plan->instructions.count,
						 .progress = new_array0(Progress, plan->instructions.count),
						 .edges = copy_array(int, plan->edges.items, plan->edges.count),
						 .slots = new_array0(Key, plan->slots),
						 .first_cell = plan->first_cell,
						 .outputs = count,
						 .found = new_array0(Word, count),
						 .trail = new_array(int, count),
						 .bindings = bindings};
	choose_paces(state);
	return state;
}

/* Hands out what was found for up to a word of examples. */
static void
flush_found(Execution *state, const Output *outputs, const int *members, int count)
{
	int shift = members[0] % WORD_BITS;
	bool adjacent = members[count - 1] - members[0] == count - 1;

	while (state->trail_length > 0)
	{
		int output = state->trail[--state->trail_length];
		Word *bits = outputs[output].bits;
		Word found = state->found[output];

		state->found[output] = 0;
		if (!adjacent)
		{
			for (; found != 0; found &= found - 1)
				bits_set(bits, members[pg_rightmost_one_pos64(found)]);
			continue;
		}
		bits[members[0] / WORD_BITS] |= found << shift;
		if (shift + count > WORD_BITS)
			bits[members[0] / WORD_BITS + 1] |= found >> (WORD_BITS - shift);
	}
}

static void
flush_values(Execution *state, int output, Key *keys, int count)
{
	Cell *cells = cell_of(state, output, 0);

	for (int lane = 0; lane < count; lane++)
	{
		keys[lane] = cells[lane].count != 0 ? cells[lane].extreme : NULL_KEY;
		cells[lane].count = 0;
	}
}

void
execution_run(Execution *state, const Output *outputs, ExampleSet examples)
{
	IntVector valued = {0};

	for (int i = 0; i < state->outputs; i++)
		if (outputs[i].keys != NULL)
			vector_push(valued, i);

	for (int i = 0; i < examples.count;)
	{
		int count = Min(state->lanes, examples.count - i);

		state->first_bit = i % WORD_BITS;
		state->slots[0] = examples.members[i];
		if (state->batcher != NULL)
			run_batch(state, examples.members + i, count);
		else if (state->plan->root != NO_INSTRUCTION)
			run_binding(state, state->plan->root, new_serial(state));
		add_work(state, (int64) count * (1 + valued.count));
		vector_foreach (output, valued)
			flush_values(state, *output, outputs[*output].keys + i, count);

		int waiting = state->first_bit + count;

		i += count;
		if (waiting < WORD_BITS && i < examples.count)
			continue;
		flush_found(state, outputs, examples.members + i - waiting, waiting);
		if (state->examples < TRIAL_EXAMPLES && (state->examples += waiting) >= TRIAL_EXAMPLES)
		{
			state->batch_work = ORDINARY_WORK * (state->work + POLL_INTERVAL);
			choose_paces(state);
		}
	}
}

void
run_probes(Engine *engine, const Output *outputs, int count, ExampleSet examples)
{
	Arena arena = arena_create("ilp plan");
	Arena caller = arena_enter(arena);
	double start = ilp_clock();
	const PackPlan *plan = plan_create(engine, outputs, count);
	double planned = ilp_clock();

	execution_run(execution_start(engine, plan, count, NULL), outputs, examples);
	ilp_work.queries += count;
	engine->times.compile += planned - start;
	engine->times.execute += ilp_clock() - planned;
	arena_enter(caller);
	arena_destroy(arena);
}
