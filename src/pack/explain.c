/*
 * explain.c
 *	  Prints a pack's plan, in the manner of EXPLAIN.
 */
#include "pack/plan.h"

#include "base/text.h"

/* A long list of queries is cut after this many. */
#define LISTED_QUERIES 8

typedef struct Explainer
{
	const Engine *engine;
	const Schema *schema;
	const PackPlan *plan;
	IntVector *queries; /* by output */
	int outputs;
	int first_number; /* of the queries */
	int *outer_cell;  /* by cell: the one that a memo's stands for, or itself */
	const int64 *bindings;
	TextVector lines;
} Explainer;

/* "atom2.element" is that column of the row in slot 2. */
static char *
operand_text(const Explainer *explainer, Operand operand)
{
	if (operand.column == COMPUTED)
		return psprintf("value%d", operand.slot);

	const Attribute *attribute = schema_attribute(
		explainer->schema, explainer->schema->columns.items[operand.column].attribute);

	if (operand.slot == 0)
		return psprintf("example.%s", attribute->name);
	return psprintf("%s%d.%s", schema_relation(explainer->schema, attribute->relation)->name,
					operand.slot, attribute->name);
}

static void
append_comparison(const Explainer *explainer, StringInfo out, const Step *step)
{
	appendStringInfo(out, "%s %s ", operand_text(explainer, step->a), comparison_symbol(step->op));
	if (step->b.slot == NO_SLOT)
		write_constant(out, schema_constant(explainer->schema, step->subject));
	else
		appendStringInfoString(out, operand_text(explainer, step->b));
}

static void
append_cell(const Explainer *explainer, StringInfo out, int cell)
{
	while (explainer->outer_cell[cell] != cell)
		cell = explainer->outer_cell[cell];
	if (cell >= explainer->outputs)
	{
		appendStringInfo(out, "  => goal %d", cell - explainer->outputs + 1);
		return;
	}

	const IntVector *queries = &explainer->queries[cell];

	appendStringInfoString(out, queries->count == 1 ? "  => query" : "  => queries");
	for (int i = 0; i < Min(queries->count, LISTED_QUERIES); i++)
		appendStringInfo(out, "%s %d", i > 0 ? "," : "",
						 queries->items[i] + explainer->first_number);
	if (queries->count > LISTED_QUERIES)
		appendStringInfo(out, " and %d more", queries->count - LISTED_QUERIES);
}

static void
append_scan(const Explainer *explainer, StringInfo out, const Step *step)
{
	const char *name = schema_relation(explainer->schema, step->subject)->name;

	appendStringInfo(out, "%s %s%d", step->keys[0] < 0 ? "Scan" : "Lookup", name, step->slot);
	for (int i = 0; i < 2 && step->keys[i] >= 0; i++)
		appendStringInfo(out, " %s %s = %s", i == 0 ? "by" : "and",
						 operand_text(explainer, (Operand){step->slot, step->keys[i]}),
						 operand_text(explainer, i == 0 ? step->a : step->b));
}

static void
append_operation(const Explainer *explainer, StringInfo out, const Instruction *in, bool is_case)
{
	const Step *step = engine_step(explainer->engine, in->step);
	int goal = in->value.cell - explainer->outputs + 1;

	switch (in->op)
	{
		case OP_PASS:
			appendStringInfoString(out, is_case					  ? "Case "
										: step->kind == STEP_ROOT ? "Start"
																  : "Filter");
			if (is_case)
				write_constant(out, schema_constant(explainer->schema, step->subject));
			break;
		case OP_SCAN:
		case OP_LOOKUP:
			append_scan(explainer, out, step);
			break;
		case OP_SWITCH:
			appendStringInfo(out, "Switch on %s", operand_text(explainer, step->a));
			break;
		case OP_NUMBERS:
			appendStringInfoString(out, "Filter where ");
			append_comparison(explainer, out, step);
			break;
		case OP_IS_NULL:
			appendStringInfo(out, "Filter where is_null(%s)", operand_text(explainer, step->a));
			break;
		case OP_DIFFERENCE:
			appendStringInfo(out, "Let value%d = %s - %s", step->slot,
							 operand_text(explainer, step->a), operand_text(explainer, step->b));
			break;
		case OP_PRELUDE:
			appendStringInfoString(out, "Nested goals");
			break;
		case OP_NOT:
			appendStringInfo(out, "Unless goal %d", goal);
			break;
		case OP_AGGREGATE:
			appendStringInfo(out, "Let value%d = %s of goal %d", step->slot,
							 aggregate_names[step->op], goal);
			break;
		case OP_SEEN:
			appendStringInfoString(out, "Skip repeated bindings");
			break;
		case OP_MEMO:
			appendStringInfoString(out, "Share between examples");
			break;
		case OP_TIMELINE:
			appendStringInfo(out, "Share between values of %s",
							 operand_text(explainer, in->nested.moment->operand));
			break;
		default:
			appendStringInfo(out, "Keep %s", aggregate_names[step->op]);
			if (step->a.slot != NO_SLOT)
				appendStringInfo(out, "(%s)", operand_text(explainer, step->a));
			append_cell(explainer, out, in->value.cell);
			break;
	}
}

static void
explain_instruction(Explainer *explainer, int index, int depth, bool is_case)
{
	const Instruction *in = &explainer->plan->instructions.items[index];
	StringInfoData out;

	ilp_poll();
	ilp_check_stack();
	initStringInfo(&out);
	appendStringInfoSpaces(&out, 2 * depth);
	append_operation(explainer, &out, in, is_case);
	for (int i = 0; i < in->checks; i++)
	{
		appendStringInfoString(
			&out, i == 0 && in->op != OP_NUMBERS && in->op != OP_IS_NULL ? " where " : " and ");
		append_comparison(explainer, &out, engine_step(explainer->engine, in->check[i].step));
	}
	if (in->found != NO_CELL)
		append_cell(explainer, &out, in->found);
	if (in->counted != NO_CELL)
	{
		appendStringInfoString(&out, ", and count");
		append_cell(explainer, &out, in->counted);
	}
	if (explainer->bindings != NULL && in->op != OP_SWITCH && in->op < OP_SEEN)
		appendStringInfo(&out, "  (bindings=%lld)", (long long) explainer->bindings[index]);
	if (explainer->bindings != NULL && in->op == OP_TIMELINE)
		appendStringInfo(&out, "  (spared=%lld)", (long long) explainer->bindings[index]);
	vector_push(explainer->lines, pstrdup(out.data));
	pfree(out.data);

	for (int i = 0; in->op == OP_MEMO && i < in->nested.cells; i++)
		explainer->outer_cell[in->nested.links[i].inner] = in->nested.links[i].outer;
	if (has_goal(in))
		explain_instruction(explainer, in->nested.goal, depth + 1, false);
	for (int i = 0; i < in->children; i++)
		explain_instruction(explainer, explainer->plan->edges.items[in->first_child + i], depth + 1,
							in->op == OP_SWITCH);
}

/* One output for each distinct probe, with room for answers only if they will be computed. */
static Output *
gather_outputs(Explainer *explainer, Pack pack, int examples)
{
	Interner *probes = interner_create();
	Vector(Output) outputs = {0};
	Vector(IntVector) queries = {0};

	for (int q = 0; q < pack.count; q++)
		for (int i = 0; i < pack.items[q]->count; i++)
		{
			int probe = pack.items[q]->parts[i].probe;
			int output = intern(probes, &probe, sizeof(probe));
			bool valued = engine_step(explainer->engine, probe)->kind == STEP_SUMMARY;

			if (output == outputs.count)
			{
				vector_push(outputs, (Output){probe, valued ? NULL : bits_empty(examples),
											  valued ? new_array(Key, examples) : NULL});
				vector_push(queries, (IntVector){0});
			}
			vector_push(queries.items[output], q);
		}
	explainer->queries = queries.items;
	explainer->outputs = outputs.count;
	return outputs.items;
}

TextVector
pack_explain(Engine *engine, Pack pack, int first_number, bool analyze)
{
	Explainer explainer = {
		.engine = engine, .schema = engine->store->schema, .first_number = first_number};
	int examples = store_examples(engine->store);
	const Output *outputs = gather_outputs(&explainer, pack, analyze ? examples : 0);
	double start = ilp_clock();
	const PackPlan *plan = plan_create(engine, outputs, explainer.outputs);
	double planned = ilp_clock();

	if (analyze)
	{
		int64 *bindings = new_array0(int64, plan->instructions.count);

		execution_run(execution_start(engine, plan, explainer.outputs, bindings), outputs,
					  example_set(bits_full(examples), examples));
		explainer.bindings = bindings;
	}
	engine->times.compile += planned - start;
	engine->times.execute += ilp_clock() - planned;

	explainer.plan = plan;
	explainer.outer_cell = new_array(int, plan->cells);
	for (int cell = 0; cell < plan->cells; cell++)
		explainer.outer_cell[cell] = cell;
	vector_push(explainer.lines,
				psprintf("Pack of %d %s in %s, on %s", pack.count,
						 pack.count == 1 ? "query" : "queries",
						 counted(plan->instructions.count, "step"), counted(examples, "example")));
	if (plan->root != NO_INSTRUCTION)
		explain_instruction(&explainer, plan->root, 1, false);
	return explainer.lines;
}
