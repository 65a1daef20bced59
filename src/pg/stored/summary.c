/*
 * summary.c
 *	  <model>_summary: writing it with the model's other tables, and reading it.
 *
 * The summary lists the tables that belong to the model.  Replacing and
 * dropping go by that list, so they never touch a table of the user's that
 * merely has a fitting name.
 */
#include "pg/stored/stored.h"

#include "catalog/pg_type.h"
#include "utils/lsyscache.h"
#include "utils/snapmgr.h"
#include "utils/timestamp.h"

#include "base/text.h"
#include "model/assemble.h"

#define SUMMARY "_summary"

const char *const shape_names[SHAPE_BOOSTED + 1] = {
	[SHAPE_TREE] = "tree",
	[SHAPE_RULES] = "rules",
	[SHAPE_FOREST] = "forest",
	[SHAPE_BOOSTED] = "boosted",
};

static const SheetColumn summary_columns[] = {
	{"format", INT4OID, "The version of the layout of the model's tables."},
	{"learner", TEXTOID, "The function that learned it, without ilp_."},
	{"examples_table", TEXTOID, "The table or view that it was learned from."},
	{"target", TEXTOID, "What it predicts."},
	{"bias", TEXTOID, "The language of the search, as given or as derived."},
	{"options", JSONBOID, "As given."},
	METRIC_COLUMNS,
	{"folds", INT4OID, "If not NULL, the metrics are from cross-validation; else from training."},
	{"training_score", FLOAT8OID, "The accuracy or RMSE on the examples that it learned from."},
	{"out_of_bag", FLOAT8OID,
	 "A forest's accuracy or RMSE, each tree on the examples that it did not see."},
	{"seconds", FLOAT8OID, "The time taken, up to the writing of the tables."},
	{"load_seconds", FLOAT8OID, "The part spent reading and encoding rows."},
	{"compile_seconds", FLOAT8OID, "The part spent compiling query packs."},
	{"execute_seconds", FLOAT8OID, "The part spent running them."},
	{"created", TIMESTAMPTZOID, "When it was learned."},
	{"shape", TEXTOID, "tree, rules, forest, boosted or patterns."},
	{"derived", BOOLOID, "Whether the bias was derived from the schema."},
	{"head", TEXTOID, "The variables that stand for the example's columns in the tests."},
	{"key", TEXTARRAYOID, "The columns that identify an example."},
	{"as_of", TEXTOID, "The example's time column."},
	{"targets", JSONBOID, "Each target's name, and its classes in the order of the outputs."},
	{"positive_class", TEXTOID, "The class that precision, recall and F1 are about."},
	{"columns", JSONBOID, "The columns that the tests read, with their types."},
	{"tables", TEXTARRAYOID, "The endings of the names of the model's tables."},
	{0},
};

void
put_metrics(Rows *rows, const Metrics *metrics, int size)
{
	put_integer(rows, metrics->examples);
	put_number(rows, metrics->accuracy);
	put_number(rows, metrics->auc);
	put_number(rows, metrics->rmse);
	put_count(rows, size);
	put_number(rows, metrics->standard_error);
	put_number(rows, metrics->precision);
	put_number(rows, metrics->recall);
	put_number(rows, metrics->f1);
	put_number(rows, metrics->log_loss);
	put_number(rows, metrics->r2);
	put_number(rows, metrics->baseline);
}

static bool
has_columns(Oid table, const char *first, const char *second)
{
	return OidIsValid(table) && get_attnum(table, first) > 0 && get_attnum(table, second) > 0;
}

static void
read_tables(TupleTableSlot *slot, void *tables)
{
	*(TextVector *) tables = slot_texts(slot, 0);
}

TextVector
model_tables(Destination destination)
{
	Oid main_table = destination_find(destination, "");
	TextVector tables = {0};

	if (has_columns(destination_find(destination, SUMMARY), "learner", "tables") &&
		(!OidIsValid(main_table) || has_columns(main_table, "description", "condition_sql")))
		sql_read_fixed(
			psprintf("SELECT tables::text[] FROM %s", destination_sql_name(destination, SUMMARY)),
			NULL, read_tables, &tables);
	return tables;
}

static void
check_table(Destination destination, const char *suffix, bool replace, const TextVector *owned)
{
	destination_check(destination, suffix, replace, texts_contain(owned, suffix), "model");
}

Destination
model_destination(const char *name, bool replace)
{
	Destination destination = destination_parse(name);
	TextVector owned = model_tables(destination);

	check_table(destination, "", replace, &owned);
	check_table(destination, SUMMARY, replace, &owned);
	return destination;
}

static char *
targets_json(const Outcome *outcome)
{
	TextVector targets = {0};

	vector_foreach (target, outcome->targets)
	{
		TextVector labels = {0};

		vector_foreach (label, target->labels)
			vector_push(labels, json_string(*label));
		vector_push(targets, psprintf("{\"name\": %s, \"classes\": [%s]}",
									  json_string(target->name), texts_join(&labels, ", ")));
	}
	return psprintf("[%s]", texts_join(&targets, ", "));
}

static void
put_definition(Rows *rows, const Task *task, const Summary *summary, TextVector tables)
{
	const Schema *schema = task->schema;
	const Outcome *outcome = &summary->model->outcome;
	TextVector key = {0};

	vector_foreach (attribute, task->framing.key)
		vector_push(key, schema_attribute(schema, *attribute)->name);
	put_text(rows, summary->shape);
	put_bool(rows, summary->model->derived);
	put_text(rows, summary->model->head);
	put_texts(rows, key);
	put_text(rows,
			 task->framing.as_of >= 0 ? schema_attribute(schema, task->framing.as_of)->name : NULL);
	put_json(rows, targets_json(outcome));
	put_text(rows, outcome_classes(outcome) > 0
					   ? outcome->targets.items[0].labels.items[outcome->positive]
					   : NULL);
	put_json(rows,
			 used_columns_json(summary->model, summary->queries.items, summary->queries.count));
	put_texts(rows, tables);
}

static void
put_summary(Rows *rows, const Task *task, const Summary *summary, TextVector tables)
{
	const Problem *problem = task->problem;
	const Metrics *training = summary->training;
	EngineTimes times = engine_times(problem->engine);
	Metrics metrics =
		summary->metrics ? *summary->metrics : metrics_compute(NULL, NULL, NULL, (ExampleSet){0});

	metrics.examples = problem->size;
	put_integer(rows, MODEL_FORMAT);
	put_text(rows, summary->learner);
	put_text(rows, schema_relation(task->schema, task->schema->table)->sql_name);
	put_text(rows, task->arguments.target);
	put_text(rows, task->bias_text);
	put_datum(rows, JsonbPGetDatum(task->arguments.options), false);
	put_metrics(rows, &metrics, summary->size);
	put_count(rows, problem->folds > 0 ? problem->folds : -1);
	put_number(rows, training == NULL		 ? NAN
					 : isnan(training->rmse) ? training->accuracy
											 : training->rmse);
	put_number(rows, summary->out_of_bag);
	put_number(rows, ilp_clock() - task->start);
	put_number(rows, task->load_seconds);
	put_number(rows, times.compile);
	put_number(rows, times.execute);
	put_datum(rows, TimestampTzGetDatum(GetCurrentTimestamp()), false);
	put_definition(rows, task, summary, tables);
}

Oid
model_write_sheets(Destination destination, bool replace, const Task *task, const Summary *summary,
				   Sheets *sheets)
{
	Rows *rows = sheet_add(sheets, SUMMARY, "How a model was learned, and how good it is.",
						   summary_columns, NULL);
	TextVector tables = {0};

	/* Another transaction may have taken the name meanwhile, so look again in a new snapshot. */
	destination_lock(destination);
	PushActiveSnapshot(GetTransactionSnapshot());

	TextVector owned = model_tables(destination);

	PopActiveSnapshot();
	vector_foreach (sheet, *sheets)
	{
		check_table(destination, (*sheet)->suffix, replace, &owned);
		vector_push(tables, (*sheet)->suffix);
	}

	/* What the old model had and the new one lacks is emptied, since views may depend on it. */
	vector_foreach (suffix, owned)
		if (!texts_contain(&tables, *suffix) && is_model_suffix(*suffix) &&
			OidIsValid(destination_find(destination, *suffix)))
		{
			sql_delete_rows(destination_sql_name(destination, *suffix));
			vector_push(tables, *suffix);
		}
	put_summary(rows, task, summary, tables);
	vector_foreach (sheet, *sheets)
		sheet_write(destination, *sheet);
	return destination_find(destination, "");
}

/* The list is the user's to edit, and must not be able to name just any table. */
bool
is_model_suffix(const char *suffix)
{
	TextVector known = split_list("_summary, _examples, _matrix, _folds, _rules, _levels, _tuning");

	return suffix[0] == '\0' || texts_contain(&known, suffix);
}

void
stored_damaged(const StoredModel *stored, const char *detail)
{
	model_damaged(stored->destination.name, detail);
}

static void
blame_model(void *name)
{
	int code = geterrcode();

	if (ERRCODE_TO_CATEGORY(code) == ERRCODE_DATA_EXCEPTION || code == ERRCODE_UNDEFINED_COLUMN ||
		code == ERRCODE_CANNOT_COERCE || code == ERRCODE_UNDEFINED_FUNCTION)
		errhint("The tables of model \"%s\" are damaged. %s", (char *) name, DAMAGED_MODEL_HINT);
}

void
stored_read(const StoredModel *stored, const char *query, RowHandler handler, void *context)
{
	ErrorContextCallback callback = {error_context_stack, blame_model,
									 (void *) stored->destination.name};

	error_context_stack = &callback;
	sql_read_fixed(query, NULL, handler, context);
	error_context_stack = callback.previous;
}

static void
read_format(TupleTableSlot *slot, void *formats)
{
	vector_push(*(IntVector *) formats, slot_integer(slot, 0));
}

static void
read_summary(TupleTableSlot *slot, void *context)
{
	StoredModel *stored = context;
	int i = 0;

	stored->model.learner = slot_text(slot, i++);
	stored->shape = slot_text(slot, i++);
	stored->examples_table = slot_text(slot, i++);
	stored->model.head = slot_text(slot, i++);
	stored->as_of = slot_text(slot, i++);
	stored->key = slot_texts(slot, i++);
	stored->tables = slot_texts(slot, i++);
	stored->model.derived = slot_integer(slot, i++) == 1;
	stored->validated = slot_integer(slot, i++) > 0;
	stored->model.bias = slot_text(slot, i++);
	if (!stored->model.learner || !stored->shape || !stored->examples_table ||
		!stored->model.head || stored->key.count == 0)
		stored_damaged(stored, "Its summary has a NULL where a value is needed.");
}

static void
read_target(TupleTableSlot *slot, void *context)
{
	StoredModel *stored = context;
	Outcome *outcome = &stored->model.outcome;
	Target target = {slot_text(slot, 0), -1, slot_texts(slot, 1), outcome->width};

	if (target.name == NULL)
		stored_damaged(stored, "A target in its summary has no name.");
	if (outcome->targets.count == 0)
		outcome->positive = Max(Min(slot_integer(slot, 2), target.labels.count) - 1, 0);
	outcome->width += Max(target.labels.count, 1);
	vector_push(outcome->targets, target);
}

StoredModel *
stored_open(Oid table)
{
	StoredModel *stored = new_object(StoredModel);
	IntVector formats = {0};

	stored->destination = destination_of(table);
	if (!has_columns(destination_find(stored->destination, SUMMARY), "format", "learner"))
		ilp_fail(FAULT_MODEL,
				 psprintf("There is no model summary \"%s\" beside it.",
						  destination_table_name(stored->destination, SUMMARY)),
				 "Pass the name that was given to the learner. To rename a model, rename all its "
				 "tables.",
				 "\"%s\" is not a model", stored->destination.name);

	const char *summary = destination_sql_name(stored->destination, SUMMARY);

	stored_read(stored, psprintf("SELECT format::int FROM %s", summary), read_format, &formats);
	if (formats.count != 1 || formats.items[0] < 1)
		stored_damaged(stored, "Its summary must have one row, with the format's number.");
	if (formats.items[0] > MODEL_FORMAT)
		ilp_fail(FAULT_MODEL, psprintf("This version of ilp reads format %d.", MODEL_FORMAT),
				 "Update the extension.", "model \"%s\" has the newer format %d",
				 stored->destination.name, formats.items[0]);

	stored_read(
		stored,
		psprintf(
			"SELECT learner::text, shape::text, examples_table::text, head::text, as_of::text, "
			"key::text[], tables::text[], derived::int, folds::int, bias::text FROM %s",
			summary),
		read_summary, stored);
	stored_read(
		stored,
		psprintf("SELECT t.name, t.classes, array_position(t.classes, s.positive_class::text) "
				 "FROM %s s, jsonb_to_recordset(s.targets::jsonb) AS t (name text, classes text[])",
				 summary),
		read_target, stored);
	stored->head_term =
		read_term(&(Source){stored->model.head, "the model's head", 0, DIALECT_QUERY, 0});
	if (!term_is_callable(stored->head_term))
		stored_damaged(stored, "The head in its summary is not well formed.");
	stored->model.subject = stored->head_term->name;
	return stored;
}

char *
stored_table(const StoredModel *stored, const char *suffix)
{
	const char *name = destination_sql_name(stored->destination, suffix);
	IntVector found = {0};

	if (texts_contain(&stored->tables, suffix) &&
		OidIsValid(destination_find(stored->destination, suffix)))
		stored_read(stored, psprintf("SELECT 1 FROM %s LIMIT 1", name), read_format, &found);
	if (found.count == 0)
		ilp_fail(FAULT_MODEL, NULL, "Learn it again, without {\"matrix\": false}.",
				 "model \"%s\" has no rows in %s", stored->destination.name, name);
	return pstrdup(name);
}
