/*
 * features_function.c
 *	  ilp_features(): a model's features as boolean columns, in a table or a view.
 */
#include "pg/stored/features.h"

#include "access/htup_details.h"
#include "access/relation.h"
#include "catalog/pg_class.h"
#include "catalog/pg_type.h"
#include "commands/comment.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"

PG_FUNCTION_INFO_V1(ilp_features);

/* A relation whose comment starts like this was made here, and may be replaced. */
#define MARK "The features of model "

static const IntVector *
numbers_arg(FunctionCallInfo fcinfo, int number)
{
	if (PG_ARGISNULL(number))
		return NULL;

	ArrayType *array = PG_GETARG_ARRAYTYPE_P(number);
	IntVector *numbers = new_object(IntVector);

	if (array_contains_nulls(array))
		ilp_fail(FAULT_PARAMETER, NULL, "Leave the NULL out.", "numbers must not contain NULL");
	numbers->items = (int *) ARR_DATA_PTR(array);
	numbers->count = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	return numbers;
}

static void
check_width(const StoredModel *stored, Features features)
{
	int room = MaxHeapAttributeNumber - stored->model.key.count;

	if (features.count > room)
		ilp_fail(
			FAULT_LIMIT, psprintf("A table has room for %d beside the key.", room),
			stored_has_patterns(stored)
				? psprintf("Choose some, as in numbers => ARRAY(SELECT pattern FROM %s WHERE "
						   "closed ORDER BY level, pattern LIMIT 100).",
						   destination_sql_name(stored->destination, ""))
				: "Choose some nodes, or some trees of an ensemble, with numbers => ARRAY[1, 2].",
			"model \"%s\" gives %d features, which is too many columns", stored->destination.name,
			features.count);
}

static void
check_result(Destination result, bool replace)
{
	Oid existing = destination_find(result, "");

	if (!OidIsValid(existing))
		return;

	const char *comment = GetComment(existing, RelationRelationId, 0);
	bool ours = comment != NULL && strncmp(comment, MARK, strlen(MARK)) == 0;

	if (!ours || !replace)
		ereport(ERROR,
				(errcode(ERRCODE_DUPLICATE_TABLE),
				 errmsg("relation \"%s\" already exists", result.name),
				 errhint(ours ? "Pass replace => true, or give another name."
							  : "Give another name; ilp_features replaces only what it made.")));
}

/* With the same features it stays, and so do its grants and the views on it. */
static void
drop_if_reshaped(Destination result, char kind, const Model *model, Features features)
{
	Oid existing = destination_find(result, "");

	if (!OidIsValid(existing))
		return;

	Relation relation = relation_open(existing, AccessShareLock);
	char old_kind = relation->rd_rel->relkind;
	bool same = old_kind == kind && relation->rd_att->natts == model->key.count + features.count;

	relation_close(relation, AccessShareLock);
	vector_foreach (feature, features)
		same &= get_attnum(existing, feature->name) > 0;
	if (!same)
		sql_execute(psprintf("DROP %s %s", old_kind == RELKIND_VIEW ? "VIEW" : "TABLE",
							 destination_sql_name(result, "")));
}

static void
write_table(Destination result, StoredModel *stored, Features features)
{
	SheetColumn *columns = new_array0(SheetColumn, features.count + 2);
	ExampleKeys keys;
	const Answer *answers = features_run(features, stored_load(stored, NULL, &keys));
	Sheets sheets = {0};

	columns[0] = (SheetColumn) KEY_COLUMNS;
	for (int i = 0; i < features.count; i++)
		columns[i + 1] = (SheetColumn){features.items[i].name, BOOLOID, ""};

	Rows *rows = sheet_add(&sheets, "", MARK, columns, &keys);

	for (int example = 0; example < keys.count; example++)
	{
		ilp_poll();
		put_key(rows, &keys, example);
		for (int i = 0; i < features.count; i++)
			put_bool(rows, bits_test(answers[i].bits, example));
	}
	sheet_write(result, sheets.items[0]);
}

static void
write_view(Destination result, const Model *model, Features features)
{
	const RelationInfo *table = schema_relation(model->schema, model->schema->table);
	TextVector names = {0};

	vector_foreach (feature, features)
		vector_push(names, feature->name);

	TextVector columns = sql_key_columns(model, names);

	vector_foreach (feature, features)
		vector_push(columns,
					psprintf("%s IS TRUE AS %s", sql_test(model, (Conjunction){0}, feature->query),
							 feature->name));
	destination_write_view(
		result, psprintf("SELECT %s FROM %s", texts_join(&columns, ", "), table->sql_name));
}

static void
write_comments(Destination result, bool as_view, const char *model, Features features)
{
	const char *name = destination_sql_name(result, "");
	StringInfoData sql;

	initStringInfo(&sql);
	appendStringInfo(&sql, "COMMENT ON %s %s IS %s;", as_view ? "VIEW" : "TABLE", name,
					 quote_literal_cstr(psprintf(MARK "%s.", model)));
	vector_foreach (feature, features)
		appendStringInfo(&sql, "COMMENT ON COLUMN %s.%s IS %s;", name, feature->name,
						 quote_literal_cstr(feature->description));
	sql_execute(sql.data);
}

Datum
ilp_features(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	StoredModel *stored = stored_open(oid_arg(fcinfo, 0, "model"));
	Destination result = destination_parse(text_arg(fcinfo, 1, "result"));
	bool as_view = flag_arg(fcinfo, 4);

	destination_lock(result);
	check_result(result, flag_arg(fcinfo, 3));

	Features features =
		stored_features(stored, optional_oid_arg(fcinfo, 2), numbers_arg(fcinfo, 5));

	check_width(stored, features);
	drop_if_reshaped(result, as_view ? RELKIND_VIEW : RELKIND_RELATION, &stored->model, features);
	if (as_view)
		write_view(result, &stored->model, features);
	else
		write_table(result, stored, features);
	write_comments(result, as_view, stored->destination.name, features);

	Oid relation = destination_find(result, "");

	call_end(call);
	PG_RETURN_OID(relation);
}
