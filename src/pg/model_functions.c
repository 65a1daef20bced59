/*
 * model_functions.c
 *	  Looking into a stored model, exporting it and dropping it.
 */
#include "pg/stored/stored.h"

#include "catalog/pg_class.h"
#include "commands/comment.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "learn/statistics.h"

PG_FUNCTION_INFO_V1(ilp_create_view);
PG_FUNCTION_INFO_V1(ilp_importance);
PG_FUNCTION_INFO_V1(ilp_confusion);
PG_FUNCTION_INFO_V1(ilp_compare);
PG_FUNCTION_INFO_V1(ilp_drop);

/* The planner's time grows faster than the number of subqueries. */
#define LARGE_VIEW_TESTS 2000

Datum
ilp_create_view(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	Destination view = destination_parse(text_arg(fcinfo, 1, "view"));
	const StoredModel *stored = stored_from_arguments(fcinfo, 2);
	Oid existing = destination_find(view, "");
	const char *name = destination_sql_name(view, "");

	if (OidIsValid(existing) && (!flag_arg(fcinfo, 3) || get_rel_relkind(existing) != RELKIND_VIEW))
		ereport(ERROR, (errcode(ERRCODE_DUPLICATE_TABLE),
						errmsg("relation \"%s\" already exists", view.name),
						errhint(get_rel_relkind(existing) == RELKIND_VIEW
									? "Pass replace => true, or give another name."
									: "Give the view another name.")));
	if (theory_size(stored->model.theory) > LARGE_VIEW_TESTS)
		ilp_notice("ilp_predict is much faster. Query the view with jit off, or learn fewer or "
				   "shallower trees.",
				   "the view has %d tests, and will be slow to plan",
				   theory_size(stored->model.theory));
	destination_write_view(view, show_sql(&stored->model));
	sql_execute(psprintf(
		"COMMENT ON VIEW %s IS %s", name,
		quote_literal_cstr(psprintf("The predictions of model %s.", stored->destination.name))));

	Oid result = destination_find(view, "");

	call_end(call);
	PG_RETURN_OID(result);
}

Datum
ilp_importance(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	Rows *rows = rows_for_result(fcinfo);
	const Model *model = &stored_from_arguments(fcinfo, -1)->model;
	Importances importances = model_importance(model);
	double total = 0;

	vector_foreach (importance, importances)
		total += importance->gain;
	vector_foreach (importance, importances)
	{
		put_text(rows, schema_relation(model->schema, importance->relation)->name);
		put_text(rows, importance->attribute >= 0
						   ? schema_attribute(model->schema, importance->attribute)->name
						   : NULL);
		put_number(rows, importance->gain);
		put_number(rows, total > 0 ? importance->gain / total : NAN);
		put_integer(rows, importance->tests);
	}
	call_end(call);
	return (Datum) 0;
}

static void
copy_row(TupleTableSlot *slot, void *rows)
{
	for (int i = 0; i < slot->tts_nvalid; i++)
		put_datum(rows, slot->tts_values[i], slot->tts_isnull[i]);
}

/* The model's examples that were scored; after cross-validation, the held-out ones. */
static char *
scored_examples(const StoredModel *stored)
{
	if (outcome_classes(&stored->model.outcome) == 0)
		ilp_fail(FAULT_PARAMETER, NULL, "For numbers, see rmse and r2 in its summary.",
				 "model \"%s\" does not predict one target with classes", stored->destination.name);
	return stored_scored(stored_table(stored, "_examples"));
}

Datum
ilp_confusion(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	const StoredModel *stored = stored_open(oid_arg(fcinfo, 0, "model"));

	stored_read(
		stored,
		psprintf(
			"SELECT actual::text, predicted::text, count(*) FROM %s e GROUP BY 1, 2 ORDER BY 1, 2",
			scored_examples(stored)),
		copy_row, rows_for_result(fcinfo));
	call_end(call);
	return (Datum) 0;
}

static void
read_agreement(TupleTableSlot *slot, void *counts)
{
	for (int i = 0; i < slot->tts_nvalid; i++)
		((int64 *) counts)[i] = DatumGetInt64(slot->tts_values[i]);
}

/* The key of the example e as one value. */
static char *
stored_key(const StoredModel *stored)
{
	TextVector columns = examples_key_columns(stored->key);

	vector_foreach (name, columns)
		*name = psprintf("e.%s", quote_identifier(*name));
	return psprintf("ROW(%s)::text", texts_join(&columns, ", "));
}

/* A FROM item of (key, actual, predicted).  It is tried alone, so that an error names its model. */
static char *
compared_examples(const StoredModel *stored)
{
	char *query = psprintf("SELECT %s AS key, actual::text, predicted::text FROM %s e",
						   stored_key(stored), scored_examples(stored));

	stored_read(stored, psprintf("%s LIMIT 0", query), copy_row, NULL);
	return psprintf("(%s)", query);
}

Datum
ilp_compare(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	Rows *rows = rows_for_result(fcinfo);
	const StoredModel *models[] = {stored_open(oid_arg(fcinfo, 0, "a")),
								   stored_open(oid_arg(fcinfo, 1, "b"))};
	struct
	{
		int64 shared, same_target, both, only_a, only_b;
	} counts = {0};

	for (size_t i = 0; i < lengthof(models); i++)
		if (!models[i]->validated)
			ilp_fail(FAULT_PARAMETER, NULL, "Learn both with ilp_cross_validate.",
					 "model \"%s\" has no held-out predictions", models[i]->destination.name);
	sql_read_fixed(
		psprintf("SELECT count(*), count(*) FILTER (WHERE a.actual = b.actual), "
				 "count(*) FILTER (WHERE a.predicted = a.actual AND b.predicted = b.actual), "
				 "count(*) FILTER (WHERE a.predicted = a.actual AND b.predicted <> b.actual), "
				 "count(*) FILTER (WHERE a.predicted <> a.actual AND b.predicted = b.actual) "
				 "FROM %s a JOIN %s b USING (key)",
				 compared_examples(models[0]), compared_examples(models[1])),
		NULL, read_agreement, &counts);
	if (counts.shared == 0 || counts.same_target != counts.shared)
		ilp_fail(FAULT_PARAMETER, NULL, "Cross-validate both on the same examples and target.",
				 "models \"%s\" and \"%s\" were not scored on the same examples",
				 models[0]->destination.name, models[1]->destination.name);

	put_integer(rows, counts.shared);
	put_number(rows, (double) (counts.both + counts.only_a) / (double) counts.shared);
	put_number(rows, (double) (counts.both + counts.only_b) / (double) counts.shared);
	put_integer(rows, counts.only_a);
	put_integer(rows, counts.only_b);
	put_number(rows, mcnemar_probability(counts.only_a, counts.only_b));
	call_end(call);
	return (Datum) 0;
}

/* Needs only the list of tables, so that a damaged model can be dropped too. */
Datum
ilp_drop(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	Destination destination = destination_of(oid_arg(fcinfo, 0, "model"));
	TextVector owned = model_tables(destination);
	TextVector tables = {0};

	vector_foreach (suffix, owned)
		if (is_model_suffix(*suffix) && OidIsValid(destination_find(destination, *suffix)))
			vector_push(tables, destination_sql_name(destination, *suffix));
	if (tables.count == 0)
		ilp_fail(FAULT_MODEL, NULL, "Use DROP TABLE for other tables.", "\"%s\" is not a model",
				 destination.name);
	sql_execute(psprintf("DROP TABLE %s", texts_join(&tables, ", ")));
	call_end(call);
	PG_RETURN_VOID();
}
