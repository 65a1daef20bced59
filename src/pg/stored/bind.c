/*
 * bind.c
 *	  Ties a stored model to today's tables.
 *
 * A model names its tables and columns, and records their types.  A test with
 * positional arguments also records the order of its table's columns, so that
 * it goes on meaning the same after columns have been added or dropped.
 */
#include "pg/stored/stored.h"

#include "catalog/namespace.h"
#include "nodes/makefuncs.h"
#include "utils/varlena.h"

#include "base/text.h"
#include "model/assemble.h"
#include "pg/catalog.h"

typedef struct Usage
{
	bool *attributes; /* is it read? */
	bool *relations;
	bool *positional; /* by relation */
} Usage;

static void
note_usage(Usage *usage, Conjunction conjunction)
{
	literal_foreach (literal, conjunction)
	{
		note_usage(usage, literal->goal);
		if (literal->kind != LITERAL_RELATION)
			continue;
		usage->relations[literal->relation] = true;
		usage->positional[literal->relation] |= !literal->named;
		arg_foreach (arg, literal)
			usage->attributes[arg->attribute] = true;
	}
}

/* table is null for the examples, and type for a column that only holds a position. */
static char *
column_json(const Schema *schema, int relation, const Attribute *attribute, bool used, int position)
{
	const RelationInfo *table = schema_relation(schema, relation);

	return psprintf(
		"{\"schema\": %s, \"table\": %s, \"column\": %s, \"type\": %s, \"position\": %s}",
		table->qualified ? json_string(table->schema_name) : "null",
		relation == EXAMPLES_RELATION ? "null" : json_string(table->name),
		json_string(attribute->name), used ? json_string(attribute->type_name) : "null",
		position > 0 ? psprintf("%d", position) : "null");
}

char *
used_columns_json(const Model *model, const Conjunction *queries, int count)
{
	const Schema *schema = model->schema;
	Usage usage = {new_array0(bool, schema->attributes.count),
				   new_array0(bool, schema->relations.count),
				   new_array0(bool, schema->relations.count)};
	TextVector columns = {0};

	for (int v = 0; v < schema->head_size; v++)
		usage.attributes[schema_head_attribute(schema, v)] = model->names[v] != NULL;
	for (int i = 0; i < count; i++)
		note_usage(&usage, queries[i]);
	for (int relation = 0; relation < schema->relations.count; relation++)
	{
		const IntVector *attributes = &schema_relation(schema, relation)->attributes;

		for (int i = 0; i < attributes->count; i++)
			if (usage.attributes[attributes->items[i]] || usage.positional[relation])
				vector_push(columns, column_json(schema, relation,
												 schema_attribute(schema, attributes->items[i]),
												 usage.attributes[attributes->items[i]],
												 usage.positional[relation] ? i + 1 : 0));
	}
	return psprintf("[%s]", texts_join(&columns, ", "));
}

typedef struct Recorded
{
	const char *schema;
	const char *table;
	const char *column;
	const char *type;
	int position;
} Recorded;

typedef Vector(Recorded) Records;

static void
read_record(TupleTableSlot *slot, void *records)
{
	vector_push(*(Records *) records,
				(Recorded){slot_text(slot, 0), slot_text(slot, 1), slot_text(slot, 2),
						   slot_text(slot, 3), slot_integer(slot, 4)});
}

static int
exact_attribute(const Schema *schema, int relation, const char *name)
{
	int attribute = schema_find_attribute(schema, relation, name);

	return attribute >= 0 && strcmp(schema_attribute(schema, attribute)->name, name) == 0
			   ? attribute
			   : -1;
}

static int
needed_attribute(const StoredModel *stored, int relation, const char *name)
{
	int attribute = exact_attribute(stored->model.schema, relation, name);

	if (attribute < 0)
		ilp_fail(FAULT_UNDEFINED_COLUMN,
				 psprintf("Model \"%s\" uses it.", stored->destination.name),
				 "Give the column that name again, or learn the model again.",
				 "column \"%s\" of relation \"%s\" does not exist", name,
				 schema_relation(stored->model.schema, relation)->name);
	return attribute;
}

static void
pg_attribute_noreturn() missing_table(const StoredModel *stored, const char *name)
{
	ilp_fail(FAULT_UNDEFINED_TABLE, psprintf("Model \"%s\" uses it.", stored->destination.name),
			 "Give the table that name again, or learn the model again.",
			 "relation \"%s\" does not exist", name);
}

/* Other examples, or their schema's tables, may have any types that the tests make sense on. */
static void
check_record(const StoredModel *stored, int relation, const Recorded *record, bool original)
{
	const Attribute *attribute =
		schema_attribute(stored->model.schema, needed_attribute(stored, relation, record->column));

	if (original && strcmp(attribute->type_name, record->type) != 0)
		ilp_fail(FAULT_TYPE,
				 psprintf("Model \"%s\" was learned when it was of type %s.",
						  stored->destination.name, record->type),
				 "Change the type back, or learn the model again.",
				 "column \"%s\" of relation \"%s\" is now of type %s", record->column,
				 schema_relation(stored->model.schema, relation)->name, attribute->type_name);
}

/* Gives a relation its recorded columns in their recorded order, with stand-ins for lost ones. */
static void
restore_positions(Schema *schema, int relation, const Recorded *records, int count)
{
	IntVector order = {0};

	for (int i = 0; i < count; i++)
	{
		int attribute = exact_attribute(schema, relation, records[i].column);
		Attribute lost = {.name = records[i].column,
						  .sql_name = "?",
						  .expression = "NULL",
						  .type_name = "unknown"};

		vector_push(order,
					attribute >= 0 ? attribute : schema_add_attribute(schema, relation, lost));
	}
	schema_relation(schema, relation)->positions = order;
}

static void
bind_columns(StoredModel *stored, const char *home, bool original_examples)
{
	Schema *schema = stored->model.schema;
	Records records = {0};

	stored_read(
		stored,
		psprintf("SELECT c.* FROM %s s, jsonb_to_recordset(s.columns::jsonb) AS c (schema text, "
				 "\"table\" text, \"column\" text, type text, \"position\" int)",
				 destination_sql_name(stored->destination, "_summary")),
		read_record, &records);
	vector_foreach (record, records)
	{
		if (record->column == NULL || record->position > record - records.items + 1)
			stored_damaged(stored, "The list of columns in its summary is not well formed.");

		int relation = record->table ? schema_find_relation(schema, record->schema, record->table)
									 : schema->table;

		if (relation < 0)
			missing_table(stored, record->table);
		if (record->type != NULL)
			check_record(stored, relation, record,
						 record->table
							 ? record->schema ||
								   strcmp(schema_relation(schema, relation)->schema_name, home) == 0
							 : original_examples);
		if (record->position > 0 &&
			(record + 1 == record_end || record[1].position != record->position + 1))
			restore_positions(schema, relation, record + 1 - record->position, record->position);
	}
}

static void
bind_head(StoredModel *stored)
{
	Schema *schema = stored->model.schema;
	const Term *head = stored->head_term;

	stored->model.now = -1;
	for (int i = 0; i < head->arity; i++)
	{
		const Term *arg = head->args[i];

		if (!term_is(arg, ":", 2) || arg->args[0]->name == NULL ||
			arg->args[1]->kind != TERM_VARIABLE ||
			scope_find(&stored->head, arg->args[1]->name) >= 0)
			stored_damaged(stored, "The head in its summary is not well formed.");
		schema_add_head_variable(schema,
								 needed_attribute(stored, schema->table, arg->args[0]->name));
		scope_add(&stored->head, arg->args[1]->name);
		if (option_is(stored->as_of, arg->args[0]->name))
			stored->model.now = i;
	}
	vector_foreach (name, stored->key)
		if (!ints_add(&stored->model.key, needed_attribute(stored, schema->table, *name)))
			stored_damaged(stored, "The key in its summary names a column twice.");
}

static RangeVar *
examples_name(const StoredModel *stored)
{
	List *parts = NIL;

	if (!SplitIdentifierString(pstrdup(stored->examples_table), '.', &parts) ||
		list_length(parts) != 2)
		stored_damaged(stored, "The examples' table in its summary is not a schema and a name.");
	return makeRangeVar(linitial(parts), lsecond(parts), -1);
}

bool
stored_has_examples(const StoredModel *stored)
{
	const RangeVar *name = examples_name(stored);

	return catalog_may_use_schema(name->schemaname) &&
		   OidIsValid(RangeVarGetRelid(name, AccessShareLock, true));
}

void
stored_bind(StoredModel *stored, Oid examples)
{
	const RangeVar *name = examples_name(stored);
	Schema *schema = stored->model.schema = catalog_schema();

	/* The caller need not have any right to the original examples. */
	bool original =
		!OidIsValid(examples) || strcmp(sql_relation_name(examples), stored->examples_table) == 0;
	bool home_is_open = original || catalog_may_use_schema(name->schemaname);

	if (!OidIsValid(examples))
		examples = RangeVarGetRelid(name, AccessShareLock, true);
	if (!OidIsValid(examples))
		missing_table(stored, stored->examples_table);

	/* Examples in another schema may bring their own related tables. */
	schema->homes[1] = home_is_open ? name->schemaname : NULL;
	schema->homes_only = true;
	catalog_set_examples(schema, catalog_add_relation(schema, examples));
	bind_columns(stored, name->schemaname, original);
	bind_head(stored);
}

Conjunction
stored_test(StoredModel *stored, const char *text, const char *what, int number, Scope *scope,
			Conjunction stick)
{
	return model_read_test(&stored->model, stored->destination.name, text, what, number, scope,
						   stick);
}

Store *
stored_load(StoredModel *stored, const char *condition, ExampleKeys *keys)
{
	ExampleQuery query = {.key = stored->model.key, .condition = condition, .narrow = true};

	return load_store(stored->model.schema, &query, keys);
}
