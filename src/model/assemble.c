/*
 * assemble.c
 *	  From the rows of a model's main table to its theory.
 *
 * The table is the user's to edit, so nothing in it is trusted: the rows must
 * form trees, and each test is parsed and checked like any query.  This needs
 * no server, so that it can be fuzzed.
 */
#include "model/assemble.h"

#include "learn/options.h"

#define MAX_STORED_DEPTH 1000

typedef struct Assembly
{
	const Model *model;
	const char *name;
	Theory *theory;
	NodeRows rows;
	int variables; /* the most on any path */
} Assembly;

void
model_damaged(const char *name, const char *detail)
{
	ilp_fail(FAULT_MODEL, detail, DAMAGED_MODEL_HINT, "model \"%s\" is damaged", name);
}

static void
pg_attribute_noreturn() damaged_node(const Assembly *assembly, int number, const char *problem)
{
	model_damaged(assembly->name,
				  psprintf("%s %d %s.", assembly->theory->shape == SHAPE_RULES ? "Rule" : "Node",
						   number, problem));
}

static void
check_row(const Assembly *assembly, const NodeRow *row)
{
	TreeNode *node = row->node;
	int width = assembly->theory->width;

	if (node->output == NULL)
		damaged_node(assembly, node->number,
					 psprintf("must have an output of %d finite numbers", width));
	if (!row->is_leaf && node->text == NULL)
		damaged_node(assembly, node->number, "has no test");
	if (!isfinite(node->gain))
		damaged_node(assembly, node->number, "has a gain that is not finite");
	if (node->description == NULL)
		node->description = node->text;
	if (outcome_classes(&assembly->model->outcome) != width)
		node->counts = NULL;
	node->examples = Max(node->examples, 0);
}

Conjunction
model_read_test(const Model *model, const char *name, const char *text, const char *what,
				int number, Scope *scope, Conjunction stick)
{
	Schema *schema = model->schema;
	Source source = {text, psprintf("model \"%s\", %s", name, what), number, DIALECT_QUERY, 0};
	Conjunction test = resolve_conjunction(schema, &source, read_term(&source), scope);

	check_query(schema, &source, standalone_test(model, stick, test));
	return test;
}

static int
count_reachable(const Assembly *assembly, const TreeNode *node, int depth)
{
	if (depth > MAX_STORED_DEPTH)
		damaged_node(assembly, node->number, "is too deep");
	ilp_check_stack();
	return 1 + (node->yes ? count_reachable(assembly, node->yes, depth + 1) +
								count_reachable(assembly, node->no, depth + 1)
						  : 0);
}

/* Each row takes one free branch, so nothing that hangs from a root can be in a cycle. */
static void
link_trees(Assembly *assembly)
{
	Interner *numbers = interner_create();
	int reachable = 0;

	vector_foreach (row, assembly->rows)
		if (!intern_is_new(numbers, (int[]){row->tree, row->node->number}, sizeof(int[2])))
			damaged_node(assembly, row->node->number, "occurs twice");
	vector_foreach (row, assembly->rows)
	{
		int index = interner_find(numbers, (int[]){row->tree, row->parent}, sizeof(int[2]));
		const NodeRow *parent = index >= 0 ? &assembly->rows.items[index] : NULL;
		bool yes = option_is(row->branch, "yes");

		if (row->parent < 0 && row->tree == assembly->theory->trees.count + 1)
			vector_push(assembly->theory->trees, row->node);
		else if (row->parent < 0 || parent == NULL || parent->is_leaf ||
				 !(yes || option_is(row->branch, "no")) ||
				 (yes ? parent->node->yes : parent->node->no) != NULL)
			damaged_node(assembly, row->node->number, "has no free place below a parent");
		else
			*(yes ? &parent->node->yes : &parent->node->no) = row->node;
	}
	vector_foreach (row, assembly->rows)
		if (!row->is_leaf && (row->node->yes == NULL || row->node->no == NULL))
			damaged_node(assembly, row->node->number, "lacks a branch");
	vector_foreach (root, assembly->theory->trees)
		reachable += count_reachable(assembly, *root, 0);
	if (reachable != assembly->rows.count ||
		(assembly->theory->shape == SHAPE_TREE && assembly->theory->trees.count != 1))
		model_damaged(assembly->name, "Its nodes do not form the trees that it should have.");
}

static void
link_rules(Assembly *assembly)
{
	int count = assembly->rows.count - 1;
	TreeNode **rules = new_array(TreeNode *, count);

	for (int i = 0; i <= count; i++)
		if (assembly->rows.items[i].is_leaf != (i == count))
			damaged_node(assembly, assembly->rows.items[i].node->number,
						 "breaks the rule that just the last has no test");
	for (int i = 0; i < count; i++)
	{
		rules[i] = copy_array(TreeNode, assembly->rows.items[i].node, 1);
		rules[i]->yes = assembly->rows.items[i].node;
	}
	assembly->theory =
		theory_of_rules(&assembly->model->outcome, rules, count, vector_last(assembly->rows).node);
}

static void
resolve_tests(Assembly *assembly, TreeNode *node, const Scope *scope, Conjunction stick)
{
	ilp_check_stack();
	for (; node->yes != NULL; node = node->no)
	{
		Arena scratch = arena_create("ilp test");
		Arena caller = arena_enter(scratch);
		Scope inner = scope_copy(scope);
		Conjunction test = model_read_test(assembly->model, assembly->name, node->text,
										   assembly->theory->shape == SHAPE_RULES ? "rule" : "node",
										   node->number, &inner, stick);

		arena_enter(caller);
		node->test = conjunction_substitute(test, NULL);
		assembly->variables = Max(assembly->variables, inner.names.count);
		resolve_tests(assembly, node->yes, &inner, conjunction_concat(stick, node->test));
		arena_destroy(scratch);
	}
}

void
model_assemble(Model *model, const char *name, Theory *empty, NodeRows rows, const Scope *head)
{
	Assembly assembly = {model, name, empty, rows, head->names.count};

	if (rows.count == 0)
		model_damaged(name, "Its table has no rows.");
	vector_foreach (row, rows)
		check_row(&assembly, row);
	if (empty->shape == SHAPE_RULES)
		link_rules(&assembly);
	else
		link_trees(&assembly);
	model->theory = assembly.theory;
	if (model->schema == NULL)
		return;

	vector_foreach (root, model->theory->trees)
		resolve_tests(&assembly, *root, head, (Conjunction){0});
	model->names = new_array(const char *, assembly.variables);
	for (int v = 0; v < assembly.variables; v++)
		model->names[v] = variable_name(v);
}
