/*
 * instruction.c
 *	  Looks up what one step reads in the store: its arrays, constants and index.
 */
#include "pack/instruction.h"

#include "base/text.h"

#define ANY_OUTCOME (COMPARE_UNEQUAL | COMPARE_EQUAL)

Input
input_of(const Engine *engine, Operand operand)
{
	return (Input){operand.column == COMPUTED ? NULL : engine->store->columns[operand.column].codes,
				   operand.slot};
}

static Scale
scale_of(const Engine *engine, Operand operand)
{
	if (operand.column == COMPUTED)
		return (Scale){NULL, 1};
	return (Scale){store_numbers(engine->store, operand.column),
				   engine->store->columns[operand.column].domain->unit};
}

Instruction
instruction_for(const Engine *engine, Opcode op, const Branch *branch)
{
	return (Instruction){.op = op,
						 .slot = branch->step->slot,
						 .found = NO_CELL,
						 .counted = NO_CELL,
						 .a = input_of(engine, branch->step->a),
						 .b = input_of(engine, branch->step->b),
						 .step = branch->id};
}

Check
check_for(const Engine *engine, const Branch *branch)
{
	const Step *step = branch->step;
	Check check = {input_of(engine, step->a), input_of(engine, step->b), 0, step->op, branch->id};

	if (step->kind == STEP_COMPARE)
		return check;

	CodeRange range = store_locate(engine->store, step->a.column, step->subject);

	check.constant = Max(range.low, 1);
	if (range.low < range.high)
		return check;

	/* The constant lies between two codes, just below range.low. */
	if (!comparison_is_order(step->op))
		check.accept = step->op == COMPARE_EQUAL ? 0 : ANY_OUTCOME;
	else
		check.accept = step->op & COMPARE_GREATER ? COMPARE_AT_LEAST : COMPARE_LESS;
	return check;
}

Instruction
scan_for(const Engine *engine, const Branch *branch)
{
	const Step *step = branch->step;
	Instruction scan = instruction_for(engine, step->keys[0] < 0 ? OP_SCAN : OP_LOOKUP, branch);

	scan.scan.counts = branch->counts;
	scan.scan.count = engine->store->tables[step->subject].rows;
	if (scan.op == OP_LOOKUP)
	{
		const JoinIndex *index = store_index(engine->store, step->keys[0], step->keys[1]);

		scan.scan.unique = step->keys[1] < 0 && scan_fanout(engine->store, step) <= 1;
		scan.scan.offsets = index->offsets;
		scan.scan.rows = index->rows;
		scan.scan.second = step->keys[1] < 0 ? NULL : engine->store->columns[step->keys[1]].codes;
	}
	return scan;
}

Instruction
nested_for(const Engine *engine, const Branch *branch, int cell)
{
	const Step *step = branch->step;
	Instruction result =
		instruction_for(engine, step->kind == STEP_NOT ? OP_NOT : OP_AGGREGATE, branch);
	Operand operand = engine_step(engine, step->subject)->a;

	result.value.cell = cell;
	result.value.op = step->op;
	result.value.constant = NULL_KEY;
	result.value.a.unit = 1;
	if (step->kind == STEP_AGGREGATE && operand.column != COMPUTED)
	{
		result.value.a.unit = engine->store->columns[operand.column].domain->unit;
		if (aggregate_selects(step->op))
			result.value.constant =
				engine->store->tables[store_relation_of(engine->store, operand.column)].rows;
	}
	return result;
}

Instruction
arithmetic_for(const Engine *engine, Opcode op, const Branch *branch)
{
	const Step *step = branch->step;
	Instruction instruction = instruction_for(engine, op, branch);
	double number;

	instruction.value.a = scale_of(engine, step->a);
	instruction.value.b = scale_of(engine, step->b);
	instruction.value.op = step->op;
	if (step->b.slot == NO_SLOT)
	{
		parse_number(schema_constant(engine->store->schema, step->subject), &number);
		instruction.value.constant = key_of_double(number);
	}
	return instruction;
}

Instruction
summary_for(const Engine *engine, const Branch *branch)
{
	static const Opcode opcodes[] = {
		[AGGREGATE_COUNT_DISTINCT] = OP_DISTINCT,
		[AGGREGATE_SUM] = OP_SUM,
		[AGGREGATE_MIN] = OP_MIN,
		[AGGREGATE_MAX] = OP_MAX,
	};
	Instruction summary = instruction_for(engine, opcodes[branch->step->op], branch);

	if (summary.op == OP_SUM)
		summary.value.a = scale_of(engine, branch->step->a);
	return summary;
}

const Moment *
moment_of(const Engine *engine, const Sharing *sharing)
{
	Moment *moment = new_object(Moment);

	*moment = (Moment){sharing->moment, input_of(engine, sharing->moment), 1,
					   (Code) operand_codes(engine->store, sharing->moment)};
	if (sharing->subtracts)
	{
		const double *numbers = store_numbers(engine->store, sharing->moment.column);

		while (moment->low < moment->high && !isfinite(numbers[moment->low]))
			moment->low++;
		while (moment->low < moment->high && !isfinite(numbers[moment->high - 1]))
			moment->high--;
	}
	return moment;
}
