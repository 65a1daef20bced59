/*
 * execute.c
 *	  Runs a plan, one example at a time.
 *
 * This is the backtracking search of Blockeel et al.: a pack is a tree, each
 * binding of a node is offered to all its open children, and a child is closed
 * as soon as every query below it has succeeded.  run() returns true to say
 * so.  A summary can never be closed, since it needs every solution.
 *
 * Nothing is cleared between examples.  Each example, and each run of a nested
 * goal, has a new serial number, and state with an older one counts as fresh.
 * So the cost is that of the instructions reached, not of the plan's size.
 *
 * Working a binding at a time, rather than on vectors of them, keeps the early
 * exit, which saves more than anything else, and keeps an example's few rows
 * in the nearest cache while the whole pack runs over them.
 */
#include "pack/plan.h"

#include "base/work.h"

#define POLL_INTERVAL 50000

/* A guard that stops too few bindings to pay for itself rests for a while. */
#define GUARD_CREDIT 128
#define GUARD_REWARD 6
#define GUARD_REST 4096

/* Where a goal's answer collects. */
typedef struct Cell
{
	uint64 count; /* of values; if only marked as found, a bit for the example in its word */
	union
	{
		double sum;
		Key extreme;
	};
	Key slot; /* the row or number that gave the extreme */
} Cell;

typedef struct Progress
{
	uint64 serial;	 /* when open was set */
	uint64 finished; /* when it closed, for the child of a switch */
	int open;		 /* children; for a guard, its credit, or minus its rest */
	int *saved;		 /* memo: by value, 1 + where its cells are saved */
} Progress;

typedef Vector(Key) Keys;

typedef struct State
{
	Engine *engine;
	const Instruction *instructions;
	int length;			/* of instructions */
	Progress *progress; /* by instruction */
	int *edges;			/* each instruction's open children come first */
	Key *slots;
	Cell *cells;
	Keys *distinct;		/* by cell: the values of a count_distinct */
	Vector(Cell) saved; /* by memos */
	Word example_bit;
	int outputs;
	int *trail; /* outputs found in this word of examples */
	int trail_length;
	int64 work; /* rows and children visited */
	int64 next_poll;
	int64 *bindings;
} State;

static bool run(State *state, int index, uint64 serial);

static uint64
new_serial(State *state)
{
	/* Spaced so that adding an instruction's number gives a unique place. */
	uint64 serial = state->engine->serial + 1;

	state->engine->serial += state->length;
	return serial;
}

static inline void
add_work(State *state, int64 work)
{
	state->work += work;
	if (unlikely(state->work > state->next_poll))
	{
		state->next_poll = state->work + POLL_INTERVAL;
		ilp_poll();
	}
}

static inline Code
code_of(const State *state, Input input)
{
	return input.codes[state->slots[input.slot]];
}

/* A key that orders the input's values, or NULL_KEY. */
static inline Key
key_of(const State *state, Input input)
{
	if (input.codes == NULL)
		return state->slots[input.slot];

	Code code = code_of(state, input);

	return code != 0 ? (Key) code : NULL_KEY;
}

/* The number that key_of() stands for, times the scale's unit. */
static inline double
number_of(Key key, Scale scale)
{
	return scale.numbers ? scale.numbers[key] : double_of_key(key);
}

static inline uint32
outcome(Key a, Key b)
{
	return 1U << ((a >= b) + (a > b));
}

static inline bool
passes(const State *state, const Instruction *in)
{
	for (int i = 0; i < in->checks; i++)
	{
		const Check *check = &in->check[i];
		Code a = code_of(state, check->a);
		Code b = check->b.codes ? code_of(state, check->b) : check->constant;

		if (!((outcome(a, b) & check->accept) != 0 && a != 0 && b != 0))
			return false;
	}
	return true;
}

static inline void
mark_found(State *state, int cell)
{
	if (state->cells[cell].count == 0 && cell < state->outputs)
		state->trail[state->trail_length++] = cell;
	state->cells[cell].count |= state->example_bit;
}

static inline Progress *
progress_of(State *state, const Instruction *in, uint64 serial)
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
run_children(State *state, const Instruction *in, uint64 serial)
{
	Progress *progress = progress_of(state, in, serial);
	int *children = &state->edges[in->first_child];
	int open = progress->open;

	add_work(state, open);
	for (int i = 0; i < open;)
	{
		int child = children[i];

		if (run(state, child, serial))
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
run_below(State *state, const Instruction *in, uint64 serial)
{
	if (in->children == 1)
		return run(state, state->edges[in->first_child], serial);
	return run_children(state, in, serial);
}

/* Takes the binding that an instruction has just made onwards. */
static pg_attribute_always_inline bool
proceed(State *state, const Instruction *in, uint64 serial)
{
	if (!passes(state, in))
		return false;
	if (unlikely(state->bindings != NULL))
		state->bindings[in - state->instructions]++;
	if (in->found != NO_CELL)
		mark_found(state, in->found);
	if (in->counted != NO_CELL)
	{
		state->cells[in->counted].count++;
		if (in->children > 0)
			run_below(state, in, serial);
		return false;
	}
	return in->children == 0 || run_below(state, in, serial);
}

/* The first position in [from, to) whose second key is at least code. */
static Row
seek_second(const Instruction *in, Row from, Row to, Code code)
{
	while (from < to)
	{
		Row middle = from + (to - from) / 2;

		if (in->scan.second[in->scan.rows ? in->scan.rows[middle] : middle] < code)
			from = middle + 1;
		else
			to = middle;
	}
	return from;
}

static pg_noinline bool
run_scan(State *state, const Instruction *in, uint64 serial)
{
	const Row *rows = in->scan.rows;
	Row from = 0;
	Row to = in->scan.count;

	if (in->op == OP_LOOKUP)
	{
		Code code = code_of(state, in->a);

		from = in->scan.offsets[code];
		to = in->scan.offsets[code + 1];
		if (unlikely(in->scan.second != NULL))
		{
			code = code_of(state, in->b);
			from = seek_second(in, from, to, code);
			to = code == 0 ? from : seek_second(in, from, to, code + 1);
		}
	}
	add_work(state, to - from + 1);
	for (; from < to; from++)
	{
		state->slots[in->slot] = rows ? rows[from] : from;
		if (proceed(state, in, serial))
			return true;
	}
	return false;
}

static pg_noinline bool
run_switch(State *state, const Instruction *in, uint64 serial)
{
	Code code = code_of(state, in->a);
	Code at = code - in->jump.low;

	if (at >= in->jump.span)
		return false;
	if (unlikely(in->jump.codes != NULL))
	{
		at = keys_lower_bound(in->jump.codes, 0, in->children, code);
		if (in->jump.codes[at] != code)
			return false;
	}

	int target = in->jump.targets[at];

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

/*
 * A binding that the subtree cannot tell from an earlier one would find nothing
 * new.  The table forgets on a collision, which costs time but never an answer.
 */
static pg_noinline bool
run_guard(State *state, const Instruction *in, uint64 serial)
{
	int index = (int) (in - state->instructions);
	int *credit = &state->progress[index].open;

	if (*credit < 0)
	{
		++*credit;
		return run(state, in->nested.goal, serial);
	}
	if (*credit == 0)
		*credit = GUARD_CREDIT;
	if (unlikely(state->engine->visits == NULL))
		make_visits(state->engine);

	Code a = in->a.codes ? code_of(state, in->a) : 0;
	Code b = in->b.codes ? code_of(state, in->b) : 0;
	Visit visit = {serial + index, (uint64) a << 32 | b};
	Visit *entry =
		&state->engine->visits[(a + b * 61 + (uint32) index * 0x9E37U) & state->engine->visit_mask];

	if (entry->place == visit.place && entry->values == visit.values)
	{
		*credit = Min(*credit + GUARD_REWARD, GUARD_REST);
		return false;
	}
	*entry = visit;
	if (--*credit == 0)
		*credit = -GUARD_REST;
	return run(state, in->nested.goal, serial);
}

static inline void
offer_extreme(Cell *cell, Opcode op, Key key, Key slot)
{
	if (cell->count == 0 || (op == OP_MIN ? key < cell->extreme : key > cell->extreme))
		*cell = (Cell){.count = 1, .extreme = key, .slot = slot};
}

/* Adds a memo's cells to those that they stand for; returns whether all have succeeded. */
static bool
replay(State *state, const Instruction *in, const Cell *saved)
{
	bool finished = true;

	for (int i = 0; i < in->nested.cells; i++)
	{
		const CellLink *link = &in->nested.links[i];
		Cell *outer = &state->cells[link->outer];

		if (saved[i].count == 0)
			;
		else if (link->op == OP_PASS)
			mark_found(state, link->outer);
		else if (link->op == OP_MIN || link->op == OP_MAX)
			offer_extreme(outer, link->op, saved[i].extreme, saved[i].slot);
		else
		{
			outer->count += saved[i].count;
			outer->sum += saved[i].sum;
		}
		finished &= link->op == OP_PASS && (outer->count & state->example_bit) != 0;
	}
	add_work(state, in->nested.cells);
	return finished;
}

static pg_noinline bool
run_memo(State *state, const Instruction *in)
{
	Progress *progress = &state->progress[in - state->instructions];
	Code code = in->a.codes ? code_of(state, in->a) : 0;

	if (progress->saved == NULL)
		progress->saved = new_array0(int, in->nested.values);
	if (progress->saved[code] != 0)
		return replay(state, in, &state->saved.items[progress->saved[code] - 1]);

	int64 work = state->work;

	for (int i = 0; i < in->nested.cells; i++)
		state->cells[in->nested.links[i].inner] = (Cell){0};
	run(state, in->nested.goal, new_serial(state));

	int start = state->saved.count;

	for (int i = 0; i < in->nested.cells; i++)
		vector_push(state->saved, state->cells[in->nested.links[i].inner]);

	/* Keeping only what was dear bounds the memory by the work. */
	if (state->work - work > 2 * (int64) in->nested.cells)
		progress->saved[code] = start + 1;
	else
		state->saved.count = start;
	return replay(state, in, &state->saved.items[start]);
}

static pg_noinline bool
run_prelude(State *state, const Instruction *in, uint64 serial)
{
	memset(&state->cells[in->nested.first_cell], 0, sizeof(Cell) * in->nested.cells);
	if (in->nested.goal != NO_INSTRUCTION)
		run(state, in->nested.goal, new_serial(state));
	return proceed(state, in, serial);
}

/* Removes the repeats from the values of a count_distinct, and returns how many are left. */
static uint64
compact_distinct(State *state, int cell)
{
	Key *keys = state->distinct[cell].items;
	uint64 count = state->cells[cell].count;
	uint64 kept = 0;

	if (count <= 1)
		return count;

	SortItem *items = new_array(SortItem, count);

	for (uint64 i = 0; i < count; i++)
		items[i] = (SortItem){keys[i], 0};
	sort_items(items, count);
	for (uint64 i = 0; i < count; i++)
		if (i == 0 || items[i].key != items[i - 1].key)
			keys[kept++] = items[i].key;
	pfree(items);
	return state->cells[cell].count = kept;
}

static pg_noinline void
add_distinct(State *state, int cell, Key key)
{
	Keys *keys = &state->distinct[cell];
	uint64 count = state->cells[cell].count;

	/* Few values are the rule, and most repeat a recent one. */
	for (uint64 back = 1; back <= Min(count, 8); back++)
		if (keys->items[count - back] == key)
			return;
	if (count == (uint64) keys->capacity)
	{
		count = compact_distinct(state, cell);
		vector_reserve(*keys, 2 * count + 1);
	}
	keys->items[state->cells[cell].count++] = key;
}

/* What an aggregate's slot holds, by SQL's rules for no rows. */
static Key
aggregate_result(State *state, const Instruction *in)
{
	const Cell *cell = &state->cells[in->value.cell];

	if (in->value.op == AGGREGATE_COUNT)
		return key_of_double((double) cell->count);
	if (in->value.op == AGGREGATE_COUNT_DISTINCT)
		return key_of_double((double) compact_distinct(state, in->value.cell));
	if (cell->count == 0)
		return in->value.constant;
	if (aggregate_selects(in->value.op))
		return cell->slot;

	/* One division of exact integers, so that a sum of decimals is correctly rounded. */
	return key_of_double(cell->sum / (in->value.a.unit *
									  (in->value.op == AGGREGATE_AVG ? (double) cell->count : 1)));
}

static bool
compare_numbers(const State *state, const Instruction *in)
{
	Key a = key_of(state, in->a);
	Key b = in->b.slot == NO_SLOT ? in->value.constant : key_of(state, in->b);

	if (a == NULL_KEY || b == NULL_KEY)
		return false;
	if (in->value.a.numbers != NULL)
		a = key_of_double(number_of(a, in->value.a) / in->value.a.unit);
	if (in->value.b.numbers != NULL)
		b = key_of_double(number_of(b, in->value.b) / in->value.b.unit);
	return (outcome(a, b) & in->value.op) != 0;
}

static Key
subtract(const State *state, const Instruction *in)
{
	Code a = code_of(state, in->a);
	Code b = code_of(state, in->b);

	if (a == 0 || b == 0)
		return NULL_KEY;
	return key_of_double((in->value.a.numbers[a] - in->value.a.numbers[b]) / in->value.a.unit);
}

/* Runs an instruction that gives at most one binding. */
static pg_noinline bool
run_filter(State *state, const Instruction *in, uint64 serial)
{
	if (in->op == OP_AGGREGATE)
		state->slots[in->slot] = aggregate_result(state, in);
	else if (in->op == OP_DIFFERENCE)
		state->slots[in->slot] = subtract(state, in);
	else if ((in->op == OP_NUMBERS && !compare_numbers(state, in)) ||
			 (in->op == OP_IS_NULL && key_of(state, in->a) != NULL_KEY) ||
			 (in->op == OP_NOT && state->cells[in->value.cell].count != 0))
		return false;
	return proceed(state, in, serial);
}

/* Every case is a tail call or a leaf, so this needs no stack frame of its own. */
static bool
run(State *state, int index, uint64 serial)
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
		case OP_PRELUDE:
			return run_prelude(state, in, serial);
		case OP_DISTINCT:
			if ((key = key_of(state, in->a)) != NULL_KEY)
				add_distinct(state, in->value.cell, key);
			return false;
		case OP_SUM:
			if ((key = key_of(state, in->a)) != NULL_KEY)
			{
				state->cells[in->value.cell].count++;
				state->cells[in->value.cell].sum += number_of(key, in->value.a);
			}
			return false;
		case OP_MIN:
		case OP_MAX:
			if ((key = key_of(state, in->a)) != NULL_KEY)
				offer_extreme(&state->cells[in->value.cell], in->op, key, state->slots[in->a.slot]);
			return false;
		default:
			return run_filter(state, in, serial);
	}
}

/* Writes what was found for one word of examples, so that the matrix is not touched bit by bit. */
static void
flush_word(State *state, const Output *outputs, int word)
{
	while (state->trail_length > 0)
	{
		int output = state->trail[--state->trail_length];

		outputs[output].bits[word] |= state->cells[output].count;
		state->cells[output].count = 0;
	}
}

void
plan_execute(Engine *engine, const PackPlan *plan, const Output *outputs, int count,
			 ExampleSet examples, int64 *bindings)
{
	State state = {.engine = engine,
				   .instructions = plan->instructions.items,
				   .length = plan->instructions.count,
				   .progress = new_array0(Progress, plan->instructions.count),
				   .edges = copy_array(int, plan->edges.items, plan->edges.count),
				   .slots = new_array0(Key, plan->slots),
				   .cells = new_array0(Cell, plan->cells),
				   .distinct = new_array0(Keys, plan->cells),
				   .outputs = count,
				   .trail = new_array(int, count),
				   .bindings = bindings};
	IntVector valued = {0};

	for (int i = 0; i < count; i++)
		if (outputs[i].keys != NULL)
			vector_push(valued, i);

	for (int i = 0; i < examples.count; i++)
	{
		int example = examples.members[i];

		state.slots[0] = example;
		state.example_bit = (Word) 1 << (example % WORD_BITS);
		if (plan->root != NO_INSTRUCTION)
			run(&state, plan->root, new_serial(&state));
		add_work(&state, 1 + valued.count);
		vector_foreach (output, valued)
		{
			Cell *cell = &state.cells[*output];

			outputs[*output].keys[i] = cell->count != 0 ? cell->extreme : NULL_KEY;
			cell->count = 0;
		}
		if (i + 1 == examples.count || examples.members[i + 1] / WORD_BITS != example / WORD_BITS)
			flush_word(&state, outputs, example / WORD_BITS);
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

	plan_execute(engine, plan, outputs, count, examples, NULL);
	ilp_work.queries += count;
	engine->times.compile += planned - start;
	engine->times.execute += ilp_clock() - planned;
	arena_enter(caller);
	arena_destroy(arena);
}
