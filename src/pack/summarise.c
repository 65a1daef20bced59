/*
 * summarise.c
 *	  Feeds many bindings to a sum, an extreme or a count of distinct values.
 */
#include "pack/frame.h"

/* Inlined once for each kind of summary, so that its loop has no other's branches. */
static pg_attribute_always_inline void
feed_cells(Execution *state, const Instruction *in, Opcode op, Selection selection)
{
	const Key *a = input_in(selection, in->a);
	const uint8 *lanes = selection.frame->lanes;
	Cell *cells = cell_of(state, in->value.cell, 0);
	Input input = in->a;
	Scale scale = in->value.a;

	/* A column's numbers are read at random, and a loop this short lets the misses overlap. */
	if (op == OP_SUM && scale.numbers != NULL)
		selection_foreach (i, selection)
			__builtin_prefetch(&scale.numbers[input.codes[a[i]]]);
	selection_foreach (i, selection)
	{
		Key key = key_in(input, a[i]);

		if (key == NULL_KEY)
			continue;
		if (op == OP_SUM)
			add_number(&cells[lanes[i]], number_of(key, scale));
		else if (op == OP_DISTINCT)
			add_distinct(state, &cells[lanes[i]], key);
		else
			offer_extreme(&cells[lanes[i]], op, key, input.codes ? a[i] : 0);
	}
}

/*
 * The extremes of a column.  A code and its row fit in one word, so a binding
 * costs one comparison.  For a minimum codes are negated; NULL stays the lowest.
 */
static pg_attribute_always_inline void
feed_codes(Execution *state, const Instruction *in, Opcode op, Selection selection)
{
	const Key *rows = input_in(selection, in->a);
	const Code *codes = in->a.codes;
	const uint8 *lanes = selection.frame->lanes;
	uint64 best[WORD_BITS] = {0};

	selection_foreach (i, selection)
	{
		Code code = op == OP_MAX ? codes[rows[i]] : -codes[rows[i]];
		uint64 offer = (uint64) code << 32 | rows[i];

		best[lanes[i]] = Max(best[lanes[i]], offer);
	}
	for (int lane = 0; lane < state->lanes; lane++)
	{
		Code code = (Code) (best[lane] >> 32);

		if (code != 0)
			offer_extreme(cell_of(state, in->value.cell, lane), op, op == OP_MAX ? code : -code,
						  (Row) best[lane]);
	}
}

void
summarise(Execution *state, const Instruction *in, Selection selection)
{
	bool many_codes = in->a.codes != NULL && selection.count > 2 * state->lanes;

	if (in->op == OP_SUM)
		feed_cells(state, in, OP_SUM, selection);
	else if (in->op == OP_DISTINCT)
		feed_cells(state, in, OP_DISTINCT, selection);
	else if (in->op == OP_MIN && many_codes)
		feed_codes(state, in, OP_MIN, selection);
	else if (in->op == OP_MIN)
		feed_cells(state, in, OP_MIN, selection);
	else if (many_codes)
		feed_codes(state, in, OP_MAX, selection);
	else
		feed_cells(state, in, OP_MAX, selection);
}
