/*
 * read_theory.c
 *	  Reads a model's trees or rules back from its main table.
 *
 * The table is the user's to edit, so nothing in it is trusted: the rows must
 * form trees, and each test is parsed and checked like any query.  The stored
 * SQL is never read.
 */
#include "pg/stored.h"

#define MAX_STORED_DEPTH 1000

typedef struct NodeRow
{
	int tree;
	int parent; /* -1 for a root */
	const char *branch;
	bool is_leaf;
	TreeNode *node;
} NodeRow;

typedef struct TheoryReader
{
	StoredModel *stored;
	Theory *theory;
	Vector(NodeRow) rows;
	int variables; /* the most on any path */
} TheoryReader;

static void
pg_attribute_noreturn() damaged_node(const TheoryReader *reader, int number, const char *problem)
{
	stored_damaged(reader->stored,
				   psprintf("%s %d %s.", reader->theory->shape == SHAPE_RULES ? "Rule" : "Node",
							number, problem));
}

static void
read_node(TupleTableSlot *slot, void *context)
{
	TheoryReader *reader = context;
	TreeNode *node = new_object(TreeNode);
	NodeRow row = {slot_integer(slot, 0), slot_integer(slot, 2), slot_text(slot, 3),
				   slot_integer(slot, 4) == 1, node};
	int width = reader->theory->width;

	node->number = slot_integer(slot, 1);
	node->text = slot_text(slot, 5);
	node->description = slot_text(slot, 6);
	node->examples = slot_integer(slot, 7);
	node->gain = slot->tts_isnull[8] ? 0 : DatumGetFloat8(slot->tts_values[8]);
	node->output = slot_numbers(slot, 9, width);
	node->counts = outcome_classes(&reader->stored->model.outcome) == width
					   ? slot_numbers(slot, 10, width)
					   : NULL;
	if (node->description == NULL)
		node->description = node->text;
	if (node->output == NULL)
		damaged_node(reader, node->number,
					 psprintf("must have an output of %d finite numbers", width));
	if (!row.is_leaf && node->text == NULL)
		damaged_node(reader, node->number, "has no test");
	vector_push(reader->rows, row);
}

static int
count_reachable(const TheoryReader *reader, const TreeNode *node, int depth)
{
	if (depth > MAX_STORED_DEPTH)
		damaged_node(reader, node->number, "is too deep");
	ilp_check_stack();
	return 1 + (node->yes ? count_reachable(reader, node->yes, depth + 1) +
								count_reachable(reader, node->no, depth + 1)
						  : 0);
}

/* Each row takes one free branch, so nothing that hangs from a root can be in a cycle. */
static void
link_trees(TheoryReader *reader)
{
	Interner *numbers = interner_create();
	int reachable = 0;

	vector_foreach (row, reader->rows)
		if (!intern_is_new(numbers, (int[]){row->tree, row->node->number}, sizeof(int[2])))
			damaged_node(reader, row->node->number, "occurs twice");
	vector_foreach (row, reader->rows)
	{
		int index = interner_find(numbers, (int[]){row->tree, row->parent}, sizeof(int[2]));
		const NodeRow *parent = index >= 0 ? &reader->rows.items[index] : NULL;
		bool yes = option_is(row->branch, "yes");

		if (row->parent < 0 && row->tree == reader->theory->trees.count + 1)
			vector_push(reader->theory->trees, row->node);
		else if (row->parent < 0 || parent == NULL || parent->is_leaf ||
				 !(yes || option_is(row->branch, "no")) ||
				 (yes ? parent->node->yes : parent->node->no) != NULL)
			damaged_node(reader, row->node->number, "has no free place below a parent");
		else
			*(yes ? &parent->node->yes : &parent->node->no) = row->node;
	}
	vector_foreach (row, reader->rows)
		if (!row->is_leaf && (row->node->yes == NULL || row->node->no == NULL))
			damaged_node(reader, row->node->number, "lacks a branch");
	vector_foreach (root, reader->theory->trees)
		reachable += count_reachable(reader, *root, 0);
	if (reachable != reader->rows.count ||
		(reader->theory->shape == SHAPE_TREE && reader->theory->trees.count != 1))
		stored_damaged(reader->stored, "Its nodes do not form the trees that it should have.");
}

static void
link_rules(TheoryReader *reader)
{
	int count = reader->rows.count - 1;
	TreeNode **rules = new_array(TreeNode *, count);

	for (int i = 0; i <= count; i++)
		if (reader->rows.items[i].is_leaf != (i == count))
			damaged_node(reader, reader->rows.items[i].node->number,
						 "breaks the rule that just the last has no test");
	for (int i = 0; i < count; i++)
	{
		rules[i] = copy_array(TreeNode, reader->rows.items[i].node, 1);
		rules[i]->yes = reader->rows.items[i].node;
	}
	reader->theory = theory_of_rules(&reader->stored->model.outcome, rules, count,
									 vector_last(reader->rows).node);
}

static void
resolve_tests(TheoryReader *reader, TreeNode *node, const Scope *scope, Conjunction stick)
{
	ilp_check_stack();
	for (; node->yes != NULL; node = node->no)
	{
		Arena scratch = arena_create("ilp test");
		Arena caller = arena_enter(scratch);
		Scope inner = scope_copy(scope);
		Conjunction test = stored_test(reader->stored, node->text,
									   reader->theory->shape == SHAPE_RULES ? "rule" : "node",
									   node->number, &inner, stick);

		arena_enter(caller);
		node->test = conjunction_substitute(test, NULL);
		reader->variables = Max(reader->variables, inner.names.count);
		resolve_tests(reader, node->yes, &inner, conjunction_concat(stick, node->test));
		arena_destroy(scratch);
	}
}

static Shape
shape_of(const StoredModel *stored)
{
	for (Shape shape = SHAPE_TREE; shape <= SHAPE_BOOSTED; shape++)
		if (strcmp(stored->shape, shape_names[shape]) == 0)
			return shape;
	if (strcmp(stored->shape, "patterns") != 0)
		stored_damaged(stored, psprintf("Its shape \"%s\" is unknown.", stored->shape));
	ilp_fail(FAULT_MODEL, NULL, "Read its table, or turn it into columns with ilp_features.",
			 "model \"%s\" holds patterns, and predicts nothing", stored->destination.name);
}

void
stored_read_theory(StoredModel *stored)
{
	Model *model = &stored->model;
	TheoryReader reader = {
		stored, theory_create(shape_of(stored), &model->outcome), {0}, stored->head.names.count};
	bool rules = reader.theory->shape == SHAPE_RULES;

	if (model->outcome.targets.count == 0)
		stored_damaged(stored, "Its summary names no target.");
	sql_read_fixed(psprintf("SELECT %s, test::text, description::text, %s::int, gain::float8, "
							"output::float8[], counts::float8[] FROM %s ORDER BY 1, 2",
							rules ? "1, rule::int, NULL::int, NULL::text, (test IS NULL)::int"
								  : "tree::int, node::int, parent::int, branch::text, is_leaf::int",
							rules ? "covered" : "examples",
							destination_sql_name(stored->destination, "")),
				   NULL, read_node, &reader);
	if (reader.rows.count == 0)
		stored_damaged(stored, "Its table has no rows.");
	if (rules)
		link_rules(&reader);
	else
		link_trees(&reader);
	model->theory = reader.theory;
	if (model->schema == NULL)
		return;

	vector_foreach (root, model->theory->trees)
		resolve_tests(&reader, *root, &stored->head, (Conjunction){0});
	model->names = new_array(const char *, reader.variables);
	for (int v = 0; v < reader.variables; v++)
		model->names[v] = variable_name(v);
}

StoredModel *
stored_from_arguments(FunctionCallInfo fcinfo, int examples_argument)
{
	StoredModel *stored = stored_open(DatumGetObjectId(required_arg(fcinfo, 0, "model")));

	stored_bind(stored, examples_argument < 0 || PG_ARGISNULL(examples_argument)
							? InvalidOid
							: PG_GETARG_OID(examples_argument));
	stored_read_theory(stored);
	return stored;
}
