/*
 * binding.h
 *	  Operations on the one binding that is in the slots.  Private to this folder.
 */
#ifndef ILP_BINDING_H
#define ILP_BINDING_H

#include "pack/execution.h"

static inline Code
code_of(const Execution *state, Input input)
{
	return input.codes[state->slots[input.slot]];
}

/* For an input that the instruction may lack. */
static inline Code
code_if_any(const Execution *state, Input input)
{
	return input.codes ? code_of(state, input) : 0;
}

static inline Key
key_of(const Execution *state, Input input)
{
	return key_in(input, state->slots[input.slot]);
}

/* The right side of OP_NUMBERS. */
static inline Key
second_key_of(const Execution *state, const Instruction *in)
{
	return in->b.slot == NO_SLOT ? in->value.constant : key_of(state, in->b);
}

static inline Cell *
own_cell(const Execution *state, int cell)
{
	return cell_of(state, cell, state->lane);
}

static inline bool
check_passes(const Execution *state, const Check *check)
{
	return check_accepts(check, code_of(state, check->a),
						 check->b.codes ? code_of(state, check->b) : check->constant);
}

/* The positions of the rows that a scan or lookup reads. */
static inline void
scan_range(const Execution *state, const Instruction *in, Row *from, Row *to)
{
	*from = 0;
	*to = in->scan.count;
	if (in->op == OP_LOOKUP)
		look_up(in, code_of(state, in->a), in->scan.second ? code_of(state, in->b) : 0, from, to);
}

/* Does the work of an instruction that gives at most one binding; returns whether it gives one. */
static inline bool
apply_filter(Execution *state, const Instruction *in)
{
	if (in->op == OP_AGGREGATE)
		state->slots[in->slot] = aggregate_result(state, in, own_cell(state, in->value.cell));
	else if (in->op == OP_DIFFERENCE)
		state->slots[in->slot] = subtract(in, code_of(state, in->a), code_of(state, in->b));
	else if (in->op == OP_NUMBERS)
		return compare_numbers(in, key_of(state, in->a), second_key_of(state, in));
	else if (in->op == OP_IS_NULL)
		return key_of(state, in->a) == NULL_KEY;
	else if (in->op == OP_NOT)
		return own_cell(state, in->value.cell)->count == 0;
	return true;
}

static inline void
fill_prelude(Execution *state, const Instruction *in)
{
	for (int i = 0; i < in->nested.cells; i++)
		*own_cell(state, in->nested.first_cell + i) = (Cell){0};
	if (in->nested.goal != NO_INSTRUCTION)
		run_binding(state, in->nested.goal, new_serial(state));
}

/* Adds what some solutions came to.  op is as in a CellLink. */
static inline void
merge_cell(Execution *state, int cell, Opcode op, Cell part)
{
	if (part.count == 0)
		return;
	if (op == OP_PASS)
		mark_found(state, cell, state->lane);
	else if (op == OP_MIN || op == OP_MAX)
		offer_extreme(own_cell(state, cell), op, part.extreme, part.count - 1);
	else
	{
		own_cell(state, cell)->count += part.count;
		own_cell(state, cell)->sum += part.sum;
	}
}

/* Does a memo's link lead to a cell that needs no more solutions? */
static inline bool
link_is_closed(const Execution *state, const CellLink *link)
{
	return link->op == OP_PASS && is_found(state, link->outer, state->lane);
}

/* execute.c: a memo's cells for this binding, good until any memo next runs. */
extern const Cell *memo_cells(Execution *state, const Instruction *in);

#endif
