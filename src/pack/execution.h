/*
 * execution.h
 *	  The state of a running plan, and the operations on single values that
 *	  all ways of running it share.  Private to this folder.
 *
 * Examples run in groups of up to a word's worth, each in a lane with cells of
 * its own.  A plan that has nothing to do in batches needs only one lane.
 */
#ifndef ILP_EXECUTION_H
#define ILP_EXECUTION_H

#include "pack/plan.h"

#define POLL_INTERVAL 50000

/* Where a goal's answer collects. */
typedef struct Cell
{
	uint64 count; /* of values; for an extreme, 1 + the row that has it; 1 if only found */
	union
	{
		double sum;
		Key extreme;
		bool is_counted; /* count_distinct: is count the answer, with no values listed? */
	};
} Cell;

/* How a subtree is best run. */
typedef enum Pace
{
	EITHER_PACE, /* it only filters */
	BY_BINDING,	 /* it often exits early, or keeps state for one binding */
	BY_BATCH,	 /* it feeds a summary, or is busy and seldom exits early */
} Pace;

typedef struct Progress
{
	uint64 serial;	 /* when open was set */
	uint64 finished; /* when it closed, for the child of a switch */
	int open;		 /* children; for a guard, its credit, or minus its rest */
	uint32 calls;	 /* scan: how often it has run for one binding... */
	uint32 closures; /* ...and how often that closed it */
	Pace pace;
	int *saved; /* memo: by value, 1 + where its cells are saved */
} Progress;

typedef Vector(Key) Keys;

struct Execution
{
	Engine *engine;
	const PackPlan *plan;
	const Instruction *instructions;
	int length;			/* of instructions */
	int examples;		/* run so far */
	Progress *progress; /* by instruction */
	int *edges;			/* each instruction's open children come first */
	Key *slots;
	int lane; /* of the binding in those slots */
	int lanes;
	int first_cell;
	Cell *cells;		/* by cell, from that one on, and lane */
	Keys *distinct;		/* likewise: the values of a count_distinct */
	Vector(Cell) saved; /* by memos */

	/* Outputs that succeed collect a word of examples, so the matrix is not touched bit by bit. */
	int outputs;
	Word *found;   /* by output */
	int first_bit; /* that of lane 0 */
	int *trail;	   /* the outputs with any */
	int trail_length;

	struct Batcher *batcher;	 /* or NULL */
	struct Timelines *timelines; /* or NULL */
	int64 work;					 /* rows and children visited */
	int64 batch_work;			 /* more than this in one batch is out of the ordinary */
	int64 next_poll;
	int64 *bindings;
};

/* execute.c: runs an instruction on the binding in the slots.  Returns whether it is closed. */
extern bool run_binding(Execution *state, int index, uint64 serial);

/* Has this example had a binding that the guard's subtree cannot tell from this one? */
extern bool guard_stops(Execution *state, const Instruction *in, uint64 serial, Code a, Code b);

/* batch.c: runs the whole plan on as many examples as there are lanes, or fewer. */
extern struct Batcher *batcher_create(const PackPlan *plan);
extern void run_batch(Execution *state, const int *examples, int count);

/*
 * timeline.c: if the binding in the slots has a timeline, answers from that and
 * says whether the goal is closed.  If not, the caller runs the goal and charges
 * the work that it took.
 */
extern bool timeline_replay(Execution *state, const Instruction *in, bool *closed);
extern void timeline_charge(Execution *state, const Instruction *in, int64 work);

/* Are the binding's keys still so new that it may run the goal with no charge? */
extern bool timeline_defers(Execution *state, const Instruction *in);

/* execution.c: for count_distinct. */
extern void add_distinct(Execution *state, Cell *cell, Key key);
extern uint64 count_distinct(Execution *state, Cell *cell);

static inline uint64
new_serial(Execution *state)
{
	/* Spaced so that adding an instruction's number gives a unique place. */
	uint64 serial = state->engine->serial + 1;

	state->engine->serial += state->length;
	return serial;
}

static inline void
add_work(Execution *state, int64 work)
{
	state->work += work;
	if (unlikely(state->work > state->next_poll))
	{
		state->next_poll = state->work + POLL_INTERVAL;
		ilp_poll();
	}
}

/* Is a guard at rest?  If so, it lets these bindings pass. */
static inline bool
guard_rests(Execution *state, const Instruction *in, int bindings)
{
	int *credit = &state->progress[in - state->instructions].open;

	if (*credit >= 0)
		return false;
	*credit = Min(*credit + bindings, 0);
	return true;
}

static inline Cell *
cell_of(const Execution *state, int cell, int lane)
{
	return &state->cells[(size_t) (cell - state->first_cell) * state->lanes + lane];
}

/* lanes has a bit for each, and is not 0. */
static inline void
mark_output(Execution *state, int output, Word lanes)
{
	if (state->found[output] == 0)
		state->trail[state->trail_length++] = output;
	state->found[output] |= lanes << state->first_bit;
}

static inline void
mark_found(Execution *state, int cell, int lane)
{
	if (cell >= state->outputs)
		cell_of(state, cell, lane)->count = 1;
	else
		mark_output(state, cell, (Word) 1 << lane);
}

static inline bool
is_found(const Execution *state, int cell, int lane)
{
	if (cell >= state->outputs)
		return cell_of(state, cell, lane)->count != 0;
	return state->found[cell] >> (state->first_bit + lane) & 1;
}

/* A key that orders an input's values, or NULL_KEY, given what its slot holds. */
static inline Key
key_in(Input input, Key slot)
{
	if (input.codes == NULL)
		return slot;
	return input.codes[slot] != 0 ? (Key) input.codes[slot] : NULL_KEY;
}

/* The number that such a key stands for, times the scale's unit. */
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
check_accepts(const Check *check, Code a, Code b)
{
	return ((outcome(a, b) & check->accept) != 0) & (a != 0) & (b != 0);
}

/* The first position in [from, to) whose second key is at least code. */
static inline Row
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

/* The positions in an index of the rows with these keys. */
static inline void
look_up(const Instruction *in, Code a, Code b, Row *from, Row *to)
{
	*from = in->scan.offsets[a];
	*to = in->scan.offsets[a + 1];
	if (unlikely(in->scan.second != NULL))
	{
		*from = seek_second(in, *from, *to, b);
		*to = b == 0 ? *from : seek_second(in, *from, *to, b + 1);
	}
}

/* Which of a switch's children is for this code?  Their number, if none is. */
static inline int
switch_case(const Instruction *in, Code code)
{
	if (unlikely(in->jump.codes != NULL))
	{
		int at = keys_lower_bound(in->jump.codes, 0, in->children, code);

		return at < in->children && in->jump.codes[at] == code ? at : in->children;
	}
	return in->jump.cases[Min(code - in->jump.low, in->jump.span)];
}

static inline int
switch_target(const Execution *state, const Instruction *in, Code code)
{
	int at = switch_case(in, code);

	return at < in->children ? state->edges[in->first_child + at] : NO_INSTRUCTION;
}

static inline void
add_number(Cell *cell, double number)
{
	cell->count++;
	cell->sum += number;
}

static inline void
offer_extreme(Cell *cell, Opcode op, Key key, uint64 row)
{
	/* With masks, since a branch on this would often be mispredicted. */
	uint64 better =
		-(uint64) ((cell->count == 0) | (op == OP_MIN ? key < cell->extreme : key > cell->extreme));

	cell->count ^= (cell->count ^ (row + 1)) & better;
	cell->extreme ^= (cell->extreme ^ key) & (Key) better;
}

/* What an aggregate's slot holds, by SQL's rules for no rows. */
static inline Key
aggregate_result(Execution *state, const Instruction *in, Cell *cell)
{
	if (in->value.op == AGGREGATE_COUNT)
		return key_of_double((double) (int64) cell->count);
	if (in->value.op == AGGREGATE_COUNT_DISTINCT)
		return key_of_double((double) count_distinct(state, cell));
	if (cell->count == 0)
		return in->value.constant;
	if (aggregate_selects(in->value.op))
		return in->value.constant == NULL_KEY ? cell->extreme : (Key) cell->count - 1;

	/* One division of exact integers, so that a sum of decimals is correctly rounded. */
	return key_of_double(
		cell->sum /
		(in->value.a.unit * (in->value.op == AGGREGATE_AVG ? (double) (int64) cell->count : 1)));
}

/* An input's key, in the terms of computed numbers. */
static inline Key
computed_key(Key key, Scale scale)
{
	return scale.numbers ? key_of_double(scale.numbers[key] / scale.unit) : key;
}

static inline bool
compare_numbers(const Instruction *in, Key a, Key b)
{
	return a != NULL_KEY && b != NULL_KEY &&
		   (outcome(computed_key(a, in->value.a), computed_key(b, in->value.b)) & in->value.op) !=
			   0;
}

static inline Key
subtract(const Instruction *in, Code a, Code b)
{
	if (a == 0 || b == 0)
		return NULL_KEY;
	return key_of_double((in->value.a.numbers[a] - in->value.a.numbers[b]) / in->value.a.unit);
}

#endif
