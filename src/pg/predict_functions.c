/*
 * predict_functions.c
 *	  Applying a stored model: ilp_predict(), ilp_evaluate() and ilp_explain().
 */
#include "pg/stored/stored.h"

#include "catalog/pg_type.h"
#include "utils/builtins.h"

#include "pg/catalog.h"

PG_FUNCTION_INFO_V1(ilp_predict);
PG_FUNCTION_INFO_V1(ilp_evaluate);
PG_FUNCTION_INFO_V1(ilp_explain);

/* ilp_explain shows at most this many ways in which a test holds. */
#define MAX_WITNESSES 10

static ExampleSet
everyone(const Store *store)
{
	return example_set(bits_full(store_examples(store)), store_examples(store));
}

static Predictions
predict_all(const Model *model, Store *store)
{
	Predictions predictions = predictions_create(&model->outcome, store_examples(store));

	theory_predict(engine_create(store, true), model->theory, &model->outcome, everyone(store),
				   &predictions);
	return predictions;
}

Datum
ilp_predict(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	Rows *rows = rows_for_result(fcinfo);
	StoredModel *stored = stored_from_arguments(fcinfo, 1);
	const Outcome *outcome = &stored->model.outcome;
	ExampleKeys keys;
	Predictions predictions = predict_all(&stored->model, stored_load(stored, NULL, &keys));
	Arena scratch = arena_create("ilp prediction");

	/* The keys must read as the session's own casts to text do. */
	call_restore_settings(call);
	arena_enter(scratch);
	for (int example = 0; example < keys.count; example++)
	{
		const double *outputs = prediction_of(&predictions, example);

		put_text(rows, key_text(&keys, example));
		put_text(rows, prediction_text(outcome, outputs));
		put_number(rows, prediction_probability(outcome, outputs));
		put_number(rows, prediction_value(outcome, outputs));
		put_count(rows, predictions.leaves[example] > 0 ? predictions.leaves[example] : -1);
		put_json(rows, prediction_json(outcome, outputs));
		arena_reset(scratch);
	}
	call_end(call);
	return (Datum) 0;
}

Datum
ilp_evaluate(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	Rows *rows = rows_for_result(fcinfo);
	StoredModel *stored = stored_from_arguments(fcinfo, 1);
	const Model *model = &stored->model;
	Schema *schema = model->schema;
	IntVector columns = {0};
	TextVector conditions = {0};
	ExampleKeys keys;

	vector_foreach (target, model->outcome.targets)
	{
		int attribute = column_named(schema, schema->table, target->name, "the model's target");

		vector_push(columns, task_hidden_column(schema, attribute, true));
		vector_push(conditions,
					psprintf("e.%s IS NOT NULL", schema_attribute(schema, attribute)->sql_name));
	}

	Store *store = stored_load(stored, texts_join(&conditions, " AND "), &keys);
	Predictions predictions = predict_all(model, store);
	Truth truth = truth_read(store, &columns, &model->outcome);
	Metrics metrics = metrics_compute(&model->outcome, &truth, &predictions, everyone(store));

	put_metrics(rows, &metrics, theory_size(model->theory));
	call_end(call);
	return (Datum) 0;
}

/* A condition on e for the example with this key, which is in the session's own style. */
static char *
key_condition(const StoredModel *stored, Call *call, const char *key)
{
	const Schema *schema = stored->model.schema;
	TextVector values = key_values(schema, &stored->model.key, key, call);
	TextVector conditions = {0};

	for (int i = 0; i < values.count; i++)
	{
		const Attribute *column = schema_attribute(schema, stored->model.key.items[i]);

		vector_push(conditions, psprintf("e.%s OPERATOR(%s.=) %s::%s", column->sql_name,
										 column->type_schema ? column->type_schema : "pg_catalog",
										 quote_literal_cstr(values.items[i]), column->type_name));
	}
	return texts_join(&conditions, " AND ");
}

static void
read_text(TupleTableSlot *slot, void *text)
{
	*(const char **) text = slot_text(slot, 0);
}

typedef struct Explanation
{
	const Model *model;
	const char *example; /* a FROM item with its one row */
	Rows *rows;
} Explanation;

/* The SQL is made here and now from the parsed test. */
static const char *
ask(const Explanation *explanation, const char *expression)
{
	const char *answer = NULL;

	if (expression != NULL)
		sql_read_fixed(psprintf("SELECT (%s)::text FROM %s", expression, explanation->example),
					   NULL, read_text, &answer);
	return answer;
}

static void
put_step(const Explanation *explanation, int tree, int step, const TreeNode *node,
		 Conjunction stick, bool holds)
{
	const Model *model = explanation->model;
	bool is_leaf = node->yes == NULL;
	const char *witnesses = holds ? sql_witnesses(model, stick, node->test) : NULL;
	Rows *rows = explanation->rows;

	put_integer(rows, tree);
	put_integer(rows, step);
	put_integer(rows, node->number);
	put_text(rows, is_leaf ? NULL : node->text);
	put_text(rows, is_leaf ? NULL : node->description);
	put_datum(rows, BoolGetDatum(holds), is_leaf);
	put_text(rows, is_leaf ? NULL : ask(explanation, sql_compared_value(model, stick, node->test)));
	put_json(rows,
			 ask(explanation,
				 witnesses
					 ? psprintf("SELECT jsonb_agg(w ORDER BY w) FROM (%s LIMIT %d) AS ilp_rows (w)",
								witnesses, MAX_WITNESSES)
					 : NULL));
	if (is_leaf && model->theory->shape == SHAPE_BOOSTED)
		put_text(rows, scores_text(model->theory, node, 4));
	else
		put_text(rows, is_leaf ? prediction_text(&model->outcome, node->output) : NULL);
}

Datum
ilp_explain(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	StoredModel *stored = stored_from_arguments(fcinfo, 2);
	const Theory *theory = stored->model.theory;
	const char *key = text_arg(fcinfo, 1, "key");
	const char *condition = key_condition(stored, call, key);
	const RelationInfo *table = schema_relation(stored->model.schema, stored->model.schema->table);
	TextVector columns = {0};
	ExampleKeys keys;
	Store *store = stored_load(stored, condition, &keys);
	Engine *engine = engine_create(store, true);

	if (keys.count == 0)
		ereport(ERROR, (errcode(ERRCODE_NO_DATA_FOUND),
						errmsg("\"%s\" has no example with the key %s", table->name, key),
						errhint("Give a key as ilp_predict prints it.")));
	for (int v = 0; v < stored->model.schema->head_size; v++)
		vector_push(columns, schema_attribute(stored->model.schema,
											  schema_head_attribute(stored->model.schema, v))
								 ->sql_name);

	Explanation explanation = {&stored->model,
							   psprintf("(SELECT %s FROM %s e WHERE %s) AS %s",
										texts_join(&columns, ", "), table->sql_name, condition,
										table->sql_alias),
							   rows_for_result(fcinfo)};

	for (int t = 0; t < theory->trees.count; t++)
	{
		Conjunction stick = {0};
		int step = 1;

		for (const TreeNode *node = theory->trees.items[t]; node != NULL; step++)
		{
			bool holds =
				node->yes &&
				bits_test(pack_cover(stick_create(engine, stick), node->test, everyone(store)), 0);

			put_step(&explanation, t + 1, step, node, stick, holds);
			stick = holds ? conjunction_concat(stick, node->test) : stick;
			node = holds ? node->yes : node->no;
		}
	}
	call_end(call);
	return (Datum) 0;
}
