/*
 * features.c
 *	  Reads a stored model's patterns, rules or tests as queries.
 *
 * Each is parsed and checked anew from its literals.  The stored SQL is never
 * read.
 */
#include "pg/stored/features.h"

typedef struct Selection
{
	Interner *wanted; /* NULL for all */
	Interner *found;
	Features features;
} Selection;

typedef struct PatternRow
{
	int number;
	const char *query;
	const char *description;
} PatternRow;

typedef Vector(PatternRow) PatternRows;

static bool
is_selected(Selection *selection, int number)
{
	intern(selection->found, &number, sizeof(number));
	return selection->wanted == NULL ||
		   interner_find(selection->wanted, &number, sizeof(number)) >= 0;
}

static void
read_pattern(TupleTableSlot *slot, void *rows)
{
	vector_push(*(PatternRows *) rows,
				(PatternRow){slot_integer(slot, 0), slot_text(slot, 1), slot_text(slot, 2)});
}

static void
select_patterns(StoredModel *stored, Selection *selection)
{
	PatternRows rows = {0};
	int previous = 0;

	stored_read(stored,
				psprintf("SELECT pattern::int, query::text, description::text FROM %s ORDER BY 1",
						 destination_sql_name(stored->destination, "")),
				read_pattern, &rows);
	vector_foreach (row, rows)
	{
		ilp_poll();
		if (row->number <= previous || row->query == NULL)
			stored_damaged(stored, "Each pattern must have a query and a number of its own.");
		previous = row->number;
		if (!is_selected(selection, row->number))
			continue;

		Scope scope = scope_copy(&stored->head);

		vector_push(selection->features,
					(Feature){psprintf("pattern_%d", row->number), row->number,
							  row->description ? row->description : row->query,
							  stored_test(stored, row->query, "pattern", row->number, &scope,
										  (Conjunction){0})});
	}
}

/* A test takes along the tests above it that bind its variables.  An ensemble repeats many. */
static void
select_tests(const Model *model, Selection *selection)
{
	const Theory *theory = model->theory;
	bool ensemble = theory_is_ensemble(theory);
	const char *noun = theory->shape == SHAPE_RULES ? "rule" : "node";
	Interner *seen = interner_create();

	for (int t = 0; t < theory->trees.count; t++)
	{
		Tour tour = tree_tour(theory->trees.items[t]);

		if (ensemble && !is_selected(selection, t + 1))
			continue;
		vector_foreach (visited, tour)
		{
			const TreeNode *node = (*visited)->node;

			ilp_poll();
			if (node->yes == NULL || (!ensemble && !is_selected(selection, node->number)))
				continue;

			Conjunction query = standalone_test(model, (*visited)->stick, node->test);
			const char *text = conjunction_text(model->schema, query, NULL);

			if (!ensemble || intern_is_new(seen, text, strlen(text)))
				vector_push(selection->features,
							(Feature){ensemble ? psprintf("tree_%d_node_%d", t + 1, node->number)
											   : psprintf("%s_%d", noun, node->number),
									  node->number, describe_test(model, (Conjunction){0}, query),
									  query});
		}
	}
}

Features
stored_features(StoredModel *stored, Oid examples, const IntVector *numbers)
{
	Selection selection = {numbers ? interner_create() : NULL, interner_create()};

	for (int i = 0; numbers != NULL && i < numbers->count; i++)
		intern(selection.wanted, &numbers->items[i], sizeof(int));
	stored_bind(stored, examples);
	if (stored_has_patterns(stored))
		select_patterns(stored, &selection);
	else
	{
		stored_read_theory(stored);
		select_tests(&stored->model, &selection);
	}
	for (int i = 0; numbers != NULL && i < numbers->count; i++)
		if (interner_find(selection.found, &numbers->items[i], sizeof(int)) < 0)
			ilp_fail(FAULT_PARAMETER, NULL,
					 "Give the numbers of patterns, of rules or nodes that have a test, or of an "
					 "ensemble's trees.",
					 "model \"%s\" has no feature with the number %d", stored->destination.name,
					 numbers->items[i]);
	return selection.features;
}

const Answer *
features_run(Features features, Store *store)
{
	Engine *engine = engine_create(store, true);
	Stick *stick = stick_create(engine, (Conjunction){0});
	int size = store_examples(store);
	Pack pack = {0};

	vector_foreach (feature, features)
		vector_push(pack, pack_compile(stick, feature->query));
	return pack_run(engine, pack, example_set(bits_full(size), size));
}
