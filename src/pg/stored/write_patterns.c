/*
 * write_patterns.c
 *	  Writes frequent patterns, and the rules between them, as a model's tables.
 */
#include "pg/stored/stored.h"

#include "catalog/pg_type.h"

#include "learn/patterns/patterns.h"

static const SheetColumn pattern_columns[] = {
	{"pattern", INT4OID, "The pattern's number, from 1."},
	{"parent", INT4OID, "The pattern that it was refined from."},
	{"level", INT4OID, "The number of refinement steps in it."},
	{"query", TEXTOID, "The pattern as literals, over the variables of the summary's head."},
	{"covered", INT8OID, "The examples for which it holds."},
	{"frequency", FLOAT8OID, "Their share of all examples."},
	{"description", TEXTOID, "The pattern in words."},
	{"condition_sql", TEXTOID, "The pattern as a WHERE condition on the examples' table."},
	{"closed", BOOLOID, "Whether every more specific pattern here covers fewer examples."},
	{"maximal", BOOLOID, "Whether no pattern here is more specific."},
	{0},
};

static const SheetColumn association_columns[] = {
	{"rule", INT4OID, "The rule's number, from 1: by descending lift, and extensions last."},
	{"antecedent", INT4OID, "The pattern that an example has."},
	{"consequent", INT4OID, "The pattern that it then tends to have."},
	{"pattern", INT4OID, "The pattern that is both together."},
	{"covered", INT8OID, "The examples that have both."},
	{"support", FLOAT8OID, "Their share of all examples."},
	{"confidence", FLOAT8OID, "Their share of the examples with the antecedent."},
	{"lift", FLOAT8OID, "The confidence divided by the consequent's frequency."},
	{"improvement", FLOAT8OID,
	 "The confidence, less the best with one step fewer in the antecedent."},
	{"extension", BOOLOID,
	 "Whether the consequent repeats a part of the antecedent, and adds to it."},
	{"description", TEXTOID, "The rule in words."},
	{0},
};

static const SheetColumn level_columns[] = {
	{"level", INT4OID, "The level of the search, from 1."},
	{"candidates", INT8OID, "The refinements that it considered."},
	{"equivalent", INT8OID, "Those that were equivalent to a query met before."},
	{"pruned", INT8OID, "Those that more general queries showed to be infrequent."},
	{"queries", INT8OID, "The rest, which were run."},
	{"frequent", INT8OID, "Those of them that became patterns."},
	{"seconds", FLOAT8OID, "The time that the level took."},
	{"pack_seconds", FLOAT8OID, "The part spent compiling and running query packs."},
	{0},
};

static const SheetColumn example_columns[] = {
	{"position", INT4OID, "The example's place in the matrix's bits, from 1."},
	KEY_COLUMNS,
	{0},
};

static const SheetColumn matrix_columns[] = {
	{"pattern", INT4OID, "The pattern's number."},
	{"bits", VARBITOID, "Whether the pattern holds for each example, by position."},
	{0},
};

/* Patterns get their text and description as the rules of a list would. */
static TreeNode **
nodes_of(const Patterns *patterns)
{
	TreeNode **nodes = new_array(TreeNode *, patterns->list.count);
	TreeNode *leaf = new_object(TreeNode);

	for (int i = 0; i < patterns->list.count; i++)
	{
		nodes[i] = new_object(TreeNode);
		nodes[i]->test = patterns->list.items[i]->query;
		nodes[i]->yes = leaf;
	}
	return nodes;
}

static void
put_patterns(Rows *rows, const Patterns *patterns, const Model *model, TreeNode *const *nodes,
			 int examples)
{
	for (int i = 0; i < patterns->list.count; i++)
	{
		const Pattern *pattern = patterns->list.items[i];
		char *condition = sql_test(model, (Conjunction){0}, nodes[i]->test);

		ilp_poll();
		put_integer(rows, pattern->number);
		put_count(rows, pattern->parent > 0 ? pattern->parent : -1);
		put_integer(rows, pattern->level);
		put_text(rows, nodes[i]->text);
		put_integer(rows, pattern->covered);
		put_number(rows, (double) pattern->covered / examples);
		put_text(rows, nodes[i]->description);
		put_text(rows, condition);
		put_bool(rows, pattern->closed);
		put_bool(rows, pattern->maximal);
		pfree(condition);
	}
}

/* An extension's lift says only how rare its antecedent is, so those come last. */
static SortItem *
rank_associations(const Patterns *patterns, int examples)
{
	int count = patterns->associations.count;
	SortItem *order = new_array(SortItem, count);

	for (int i = 0; i < count; i++)
	{
		const Association *rule = &patterns->associations.items[i];

		order[i] = (SortItem){key_of_double(rule->extends ? 1 - association_confidence(rule)
														  : -association_lift(rule, examples)),
							  i};
	}
	sort_items(order, count);
	return order;
}

static void
put_associations(Rows *rows, const Patterns *patterns, TreeNode *const *nodes, int examples)
{
	const SortItem *order = rank_associations(patterns, examples);
	Arena scratch = arena_create("ilp association");
	Arena caller = arena_enter(scratch);

	for (int i = 0; i < patterns->associations.count; i++)
	{
		const Association *rule = &patterns->associations.items[order[i].payload];

		ilp_poll();
		put_integer(rows, i + 1);
		put_integer(rows, rule->antecedent->number);
		put_integer(rows, rule->consequent->number);
		put_integer(rows, rule->both->number);
		put_integer(rows, rule->both->covered);
		put_number(rows, (double) rule->both->covered / examples);
		put_number(rows, association_confidence(rule));
		put_number(rows, association_lift(rule, examples));
		put_number(rows, association_improvement(patterns, rule, examples));
		put_bool(rows, rule->extends);
		put_text(rows, psprintf("if %s, then %s", nodes[rule->antecedent->number - 1]->description,
								nodes[rule->consequent->number - 1]->description));
		arena_reset(scratch);
	}
	arena_enter(caller);
	arena_destroy(scratch);
}

static void
put_levels(Rows *rows, const Patterns *patterns)
{
	vector_foreach (level, patterns->levels)
	{
		put_integer(rows, level - patterns->levels.items + 1);
		put_integer(rows, level->candidates);
		put_integer(rows, level->equivalent);
		put_integer(rows, level->pruned);
		put_integer(rows, level->queries);
		put_integer(rows, level->frequent);
		put_number(rows, level->seconds);
		put_number(rows, level->pack_seconds);
	}
}

static void
add_matrix(Sheets *sheets, const Task *task, const Patterns *patterns)
{
	const Problem *problem = task->problem;
	Rows *rows =
		sheet_add(sheets, "_examples", "A model's examples.", example_columns, &task->keys);

	for (int position = 0; position < problem->size; position++)
	{
		ilp_poll();
		put_integer(rows, position + 1);
		put_key(rows, &task->keys, position);
	}
	rows = sheet_add(sheets, "_matrix", "The examples that each pattern covers.", matrix_columns,
					 NULL);
	vector_foreach (pattern, patterns->list)
	{
		ilp_poll();
		put_integer(rows, (*pattern)->number);
		put_bits(rows, (*pattern)->bits, problem->size, problem->position_of);
	}
}

Oid
model_write_patterns(Destination destination, bool replace, const Task *task,
					 const Patterns *patterns)
{
	const Problem *problem = task->problem;
	int count = patterns->list.count;
	TreeNode **nodes = nodes_of(patterns);
	Theory *theory = theory_of_rules(&problem->outcome, nodes, count, new_object(TreeNode));
	Summary summary = {.learner = "warmr",
					   .shape = PATTERNS_SHAPE,
					   .model = model_of_task(task, "warmr", theory),
					   .size = count,
					   .out_of_bag = NAN};
	Sheets sheets = {0};

	put_patterns(
		sheet_add(&sheets, "", "A model: one row per frequent pattern.", pattern_columns, NULL),
		patterns, summary.model, nodes, problem->size);
	put_associations(sheet_add(&sheets, "_rules", "Association rules between a model's patterns.",
							   association_columns, NULL),
					 patterns, nodes, problem->size);
	put_levels(sheet_add(&sheets, "_levels", "The levels of the search for a model's patterns.",
						 level_columns, NULL),
			   patterns);
	if (task->options->matrix)
		add_matrix(&sheets, task, patterns);
	for (int i = 0; i < count; i++)
		vector_push(summary.queries, nodes[i]->test);
	return model_write_sheets(destination, replace, task, &summary, &sheets);
}
