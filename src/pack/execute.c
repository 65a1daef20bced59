/*
 * execute.c
 *	  Runs part of a plan, one binding at a time.
 *
 * This is the backtracking search of Blockeel et al.: a pack is a tree, each
 * binding of a node is offered to all its open children, and a child is closed
 * as soon as every query below it has succeeded.  run_binding() returns true to
 * say so.  A summary can never be closed, since it needs every solution.
 *
 * Nothing is cleared between examples.  Each example, and each run of a nested
 * goal, has a new serial number, and state with an older one counts as fresh.
 * So the cost is that of the instructions reached, not of the plan's size.
 *
 * Working a binding at a time keeps the early exit, which saves more than
 * anything else.  Where it is rare, batch.c is faster.
 */
#include "pack/binding.h"

/* A guard that stops too few bindings to pay for itself rests for a while. */
#define GUARD_CREDIT 128
#define GUARD_REWARD 6
#define GUARD_REST 4096

static inline bool
passes(const Execution *state, const Instruction *in)
{
	for (int i = 0; i < in->checks; i++)
		if (!check_passes(state, &in->check[i]))
			return false;
	return true;
}

static inline Progress *
progress_of(Execution *state, const Instruction *in, uint64 serial)
{
	Progress *progress = &state->progress[in - state->instructions];

	if (progress->serial != serial)
	{
		progress->serial = serial;
		progress->open = in->children;
	}
	return progress;
}

static bool
run_children(Execution *state, const Instruction *in, uint64 serial)
{
	Progress *progress = progress_of(state, in, serial);
	int *children = &state->edges[in->first_child];
	int open = progress->open;

	add_work(state, open);
	for (int i = 0; i < open;)
	{
		int child = children[i];

		if (run_binding(state, child, serial))
		{
			children[i] = children[--open];
			children[open] = child;
		}
		else
			i++;
	}
	progress->open = open;
	return open == 0;
}

static inline bool
run_below(Execution *state, const Instruction *in, uint64 serial)
{
	if (in->children == 1)
		return run_binding(state, state->edges[in->first_child], serial);
	return run_children(state, in, serial);
}

/* Takes the binding that an instruction has just made onwards. */
static pg_attribute_always_inline bool
proceed(Execution *state, const Instruction *in, uint64 serial)
{
	if (!passes(state, in))
		return false;
	if (unlikely(state->bindings != NULL))
		state->bindings[in - state->instructions]++;
	if (in->found != NO_CELL)
		mark_found(state, in->found, state->lane);
	if (in->counted != NO_CELL)
	{
		own_cell(state, in->counted)->count++;
		if (in->children > 0)
			run_below(state, in, serial);
		return false;
	}
	return in->children == 0 || run_below(state, in, serial);
}

static pg_noinline bool
run_scan(Execution *state, const Instruction *in, uint64 serial)
{
	Progress *progress = &state->progress[in - state->instructions];
	const Row *rows = in->scan.rows;
	Row from;
	Row to;

	scan_range(state, in, &from, &to);

	Row at = from;
	bool closed = false;

	for (; at < to && !closed; at++)
	{
		state->slots[in->slot] = rows ? rows[at] : at;
		closed = proceed(state, in, serial);
	}
	add_work(state, at - from + 1);
	progress->calls++;
	progress->closures += closed;
	return closed;
}

static pg_noinline bool
run_switch(Execution *state, const Instruction *in, uint64 serial)
{
	int target = switch_target(state, in, code_of(state, in->a));

	if (target == NO_INSTRUCTION || state->progress[target].finished == serial ||
		!proceed(state, &state->instructions[target], serial))
		return false;
	state->progress[target].finished = serial;
	return --progress_of(state, in, serial)->open == 0;
}

static void
make_visits(Engine *engine)
{
	Arena caller = arena_enter(engine->arena);
	uint32 size = 1 << 10;

	for (int relation = 0; relation < engine->store->schema->relations.count; relation++)
		while (schema_relation(engine->store->schema, relation)->used &&
			   size < Min(engine->store->tables[relation].rows / 8, 1 << 20))
			size *= 2;
	engine->visits = new_array0(Visit, size);
	engine->visit_mask = size - 1;
	arena_enter(caller);
}

/* The table forgets on a collision, which costs time but never an answer. */
bool
guard_stops(Execution *state, const Instruction *in, uint64 serial, Code a, Code b)
{
	int index = (int) (in - state->instructions);
	int *credit = &state->progress[index].open;

	if (guard_rests(state, in, 1))
		return false;
	if (*credit == 0)
		*credit = GUARD_CREDIT;
	if (unlikely(state->engine->visits == NULL))
		make_visits(state->engine);

	Visit visit = {serial + index, (uint64) a << 32 | b};
	Visit *entry =
		&state->engine->visits[(a + b * 61 + (uint32) index * 0x9E37U) & state->engine->visit_mask];

	if (entry->place == visit.place && entry->values == visit.values)
	{
		*credit = Min(*credit + GUARD_REWARD, GUARD_REST);
		return true;
	}
	*entry = visit;
	if (--*credit == 0)
		*credit = -GUARD_REST;
	return false;
}

static pg_noinline bool
run_guard(Execution *state, const Instruction *in, uint64 serial)
{
	return (guard_rests(state, in, 1) || !guard_stops(state, in, serial, code_if_any(state, in->a),
													  code_if_any(state, in->b))) &&
		   run_binding(state, in->nested.goal, serial);
}

const Cell *
memo_cells(Execution *state, const Instruction *in)
{
	Progress *progress = &state->progress[in - state->instructions];
	Code code = code_if_any(state, in->a) + code_if_any(state, in->b) * in->nested.stride;

	add_work(state, in->nested.cells);
	if (progress->saved == NULL)
		progress->saved = new_array0(int, in->nested.values);
	if (progress->saved[code] != 0)
		return &state->saved.items[progress->saved[code] - 1];

	int64 work = state->work;

	for (int i = 0; i < in->nested.cells; i++)
		*own_cell(state, in->nested.links[i].inner) = (Cell){0};
	run_binding(state, in->nested.goal, new_serial(state));

	int start = state->saved.count;

	for (int i = 0; i < in->nested.cells; i++)
		vector_push(state->saved, *own_cell(state, in->nested.links[i].inner));

	/* Keeping only what was dear bounds the memory by the work. */
	if (state->work - work > 2 * (int64) in->nested.cells)
		progress->saved[code] = start + 1;
	else
		state->saved.count = start;
	return &state->saved.items[start];
}

static pg_noinline bool
run_memo(Execution *state, const Instruction *in)
{
	const Cell *cells = memo_cells(state, in);
	bool closed = true;

	for (int i = 0; i < in->nested.cells; i++)
	{
		const CellLink *link = &in->nested.links[i];

		merge_cell(state, link->outer, link->op, cells[i]);
		closed &= link_is_closed(state, link);
	}
	return closed;
}

static pg_noinline bool
run_timeline(Execution *state, const Instruction *in, uint64 serial)
{
	int64 start = state->work;
	bool closed;

	if (timeline_replay(state, in, &closed))
		return closed;
	closed = run_binding(state, in->nested.goal, serial);
	timeline_charge(state, in, state->work - start);
	return closed;
}

static pg_noinline bool
run_prelude(Execution *state, const Instruction *in, uint64 serial)
{
	fill_prelude(state, in);
	return proceed(state, in, serial);
}

static pg_noinline bool
run_filter(Execution *state, const Instruction *in, uint64 serial)
{
	return apply_filter(state, in) && proceed(state, in, serial);
}

/* Every case is a tail call or a leaf, so this needs no stack frame of its own. */
bool
run_binding(Execution *state, int index, uint64 serial)
{
	const Instruction *in = &state->instructions[index];
	Key key;

	switch (in->op)
	{
		case OP_SCAN:
		case OP_LOOKUP:
			return run_scan(state, in, serial);
		case OP_SWITCH:
			return run_switch(state, in, serial);
		case OP_SEEN:
			return run_guard(state, in, serial);
		case OP_MEMO:
			return run_memo(state, in);
		case OP_TIMELINE:
			return run_timeline(state, in, serial);
		case OP_PRELUDE:
			return run_prelude(state, in, serial);
		case OP_DISTINCT:
			if ((key = key_of(state, in->a)) != NULL_KEY)
				add_distinct(state, own_cell(state, in->value.cell), key);
			return false;
		case OP_SUM:
			if ((key = key_of(state, in->a)) != NULL_KEY)
				add_number(own_cell(state, in->value.cell), number_of(key, in->value.a));
			return false;
		case OP_MIN:
		case OP_MAX:
			if ((key = key_of(state, in->a)) != NULL_KEY)
				offer_extreme(own_cell(state, in->value.cell), in->op, key,
							  in->a.codes ? state->slots[in->a.slot] : 0);
			return false;
		default:
			return run_filter(state, in, serial);
	}
}
