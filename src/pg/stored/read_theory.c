/*
 * read_theory.c
 *	  Reads a model's trees or rules back from its main table.
 *
 * model/assemble.c checks the rows.  The stored SQL is never read.
 */
#include "pg/stored/stored.h"

#include "model/assemble.h"

typedef struct NodeReader
{
	int width;
	NodeRows rows;
} NodeReader;

static void
read_node(TupleTableSlot *slot, void *context)
{
	NodeReader *reader = context;
	TreeNode *node = new_object(TreeNode);

	node->number = slot_integer(slot, 1);
	node->text = slot_text(slot, 5);
	node->description = slot_text(slot, 6);
	node->examples = slot_integer(slot, 7);
	node->gain = slot->tts_isnull[8] ? 0 : DatumGetFloat8(slot->tts_values[8]);
	node->output = slot_numbers(slot, 9, reader->width);
	node->counts = slot_numbers(slot, 10, reader->width);
	vector_push(reader->rows, (NodeRow){slot_integer(slot, 0), slot_integer(slot, 2),
										slot_text(slot, 3), slot_integer(slot, 4) == 1, node});
}

static Shape
shape_of(const StoredModel *stored)
{
	for (Shape shape = SHAPE_TREE; shape <= SHAPE_BOOSTED; shape++)
		if (strcmp(stored->shape, shape_names[shape]) == 0)
			return shape;
	if (!stored_has_patterns(stored))
		stored_damaged(stored, psprintf("Its shape \"%s\" is unknown.", stored->shape));
	ilp_fail(FAULT_MODEL, NULL, "Read its table, or turn it into columns with ilp_features.",
			 "model \"%s\" holds patterns, and predicts nothing", stored->destination.name);
}

void
stored_read_theory(StoredModel *stored)
{
	Theory *theory = theory_create(shape_of(stored), &stored->model.outcome);
	NodeReader reader = {theory->width};
	bool rules = theory->shape == SHAPE_RULES;

	if (stored->model.outcome.targets.count == 0)
		stored_damaged(stored, "Its summary names no target.");
	stored_read(stored,
				psprintf("SELECT %s, test::text, description::text, %s::int, gain::float8, "
						 "output::float8[], counts::float8[] FROM %s ORDER BY 1, 2",
						 rules ? "1, rule::int, NULL::int, NULL::text, (test IS NULL)::int"
							   : "tree::int, node::int, parent::int, branch::text, is_leaf::int",
						 rules ? "covered" : "examples",
						 destination_sql_name(stored->destination, "")),
				read_node, &reader);
	model_assemble(&stored->model, stored->destination.name, theory, reader.rows, &stored->head);
}

StoredModel *
stored_from_arguments(FunctionCallInfo fcinfo, int examples_argument)
{
	StoredModel *stored = stored_open(oid_arg(fcinfo, 0, "model"));

	stored_bind(stored,
				examples_argument < 0 ? InvalidOid : optional_oid_arg(fcinfo, examples_argument));
	stored_read_theory(stored);
	return stored;
}
