/*
 * load.c
 *	  Reads what a schema asks for into a store.
 *
 * Rows go straight from the executor into buffers of keys.  narrow.c says which
 * to read.
 */
#include "pg/load.h"

#include "catalog/pg_type.h"

#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "pg/catalog.h"
#include "pg/codec.h"
#include "pg/narrow.h"
#include "pg/progress.h"

typedef struct Field
{
	Codec *codec;
	KeyBuffer *buffer;
	Oid type;
	const bool *keeps_integers; /* the codec's */
	Leads *leads;				/* or NULL */
} Field;

typedef struct Loader
{
	Schema *schema;
	Store *store;
	Codec **codecs;		/* by column that leads a domain */
	KeyBuffer *buffers; /* by column */
	Narrower *narrower;

	/* The query that is running. */
	Vector(Field) fields;
	ExampleKeys *keys; /* which precede the fields, or NULL */
	Row rows;
} Loader;

/* Most columns are identifiers, which are spared the call. */
static inline Key
field_key(const Field *field, Datum value)
{
	if (field->type == INT4OID && *field->keeps_integers)
		return DatumGetInt32(value);
	if (field->type == INT8OID && *field->keeps_integers && DatumGetInt64(value) != NULL_KEY)
		return DatumGetInt64(value);
	return codec_key(field->codec, value, field->type);
}

static void
receive(TupleTableSlot *slot, void *context)
{
	Loader *loader = context;
	int first = loader->keys ? loader->keys->description->natts : 0;
	const Datum *values = slot->tts_values + first;
	const bool *nulls = slot->tts_isnull + first;

	if (loader->keys != NULL)
		keys_collect(loader->keys, slot);
	if (unlikely(++loader->rows >= PG_INT32_MAX - 2))
		ilp_fail(FAULT_LIMIT, NULL, "Narrow it with a view.", "a table has more than %d rows",
				 PG_INT32_MAX - 3);
	vector_foreach (field, loader->fields)
	{
		Datum value = *values++;
		bool is_null = *nulls++;

		keys_append(field->buffer, is_null ? NULL_KEY : field_key(field, value));
		if (unlikely(field->leads != NULL) && !is_null && !leads_add(field->leads, value))
			field->leads = NULL;
	}
}

static void
add_field(Loader *loader, int number, StringInfo list)
{
	const Schema *schema = loader->schema;
	const Column *column = &schema->columns.items[number];
	const Attribute *attribute = schema_attribute(schema, column->attribute);
	Codec *codec = loader->codecs[schema_domain(schema, number)];
	bool own = attribute->column == number;

	if (attribute->expression != NULL)
		appendStringInfo(list, ", %s", attribute->expression);
	else
		appendStringInfo(list, ", e.%s", attribute->sql_name);
	if (!own)
		appendStringInfo(list, "::%s", catalog_type_name(column->kind.type, -1));
	vector_push(loader->fields,
				(Field){codec, &loader->buffers[number], own ? attribute->type : column->kind.type,
						codec_keeps_integers(codec),
						own ? narrower_leads(loader->narrower, column->attribute) : NULL});
}

/*
 * The select list for a relation's columns, with a comma before each.  They are
 * in the table's order, so that the executor copies nothing if all are wanted.
 */
static char *
prepare_fields(Loader *loader, int relation)
{
	const Schema *schema = loader->schema;
	StringInfoData list;

	initStringInfo(&list);
	loader->fields.count = 0;
	loader->rows = loader->store->tables[relation].rows;
	vector_foreach (attribute, schema_relation(schema, relation)->attributes)
		for (int i = 0; i < schema->columns.count; i++)
			if (schema->columns.items[i].attribute == *attribute)
				add_field(loader, i, &list);
	return list.data;
}

ExampleKeys
keys_describe(const Schema *schema, const ExampleQuery *query)
{
	const RelationInfo *table = schema_relation(schema, schema->table);
	TupleDesc description = CreateTemplateTupleDesc(query->key.count);
	AttrNumber number = 0;

	vector_foreach (id, query->key)
	{
		const Attribute *attribute = schema_attribute(schema, *id);
		Oid type;
		int32 typmod;
		Oid collation;

		if (attribute->kind.family == FAMILY_NONE)
			ilp_fail(FAULT_TYPE, NULL, "Identify the examples by other columns.",
					 "examples cannot be ordered by column \"%s\" of type %s", attribute->name,
					 attribute_type_label(attribute));
		get_atttypetypmodcoll(table->id, catalog_attribute_number(schema, *id), &type, &typmod,
							  &collation);
		type = getBaseTypeAndTypmod(type, &typmod);
		TupleDescInitEntry(description, ++number, attribute->name, type, typmod, 0);
		TupleDescInitEntryCollation(description, number, collation);
	}
	return (ExampleKeys){.description = description};
}

static void
load_examples(Loader *loader, const ExampleQuery *query, ExampleKeys *keys)
{
	const Schema *schema = loader->schema;
	const RelationInfo *table = schema_relation(schema, schema->table);
	TextVector names = {0};

	*keys = keys_describe(schema, query);
	vector_foreach (id, query->key)
		vector_push(names, psprintf("e.%s", schema_attribute(schema, *id)->sql_name));

	const char *key = texts_join(&names, ", ");

	loader->keys = keys;
	sql_read(psprintf("SELECT %s%s%s FROM %s e%s WHERE %s ORDER BY %s",
					  query->distinct ? psprintf("DISTINCT ON (%s) ", key) : "", key,
					  prepare_fields(loader, EXAMPLES_RELATION), table->sql_name,
					  query->joins ? query->joins : "",
					  query->condition ? query->condition : "true", key),
			 NULL, receive, loader);
	loader->keys = NULL;
	loader->store->tables[EXAMPLES_RELATION].rows = loader->rows;
	if (!query->distinct)
		keys_check(keys, table->name);
}

static void
load_instalment(Loader *loader, Instalment instalment)
{
	const char *list = prepare_fields(loader, instalment.relation);

	sql_read(psprintf("SELECT %s FROM %s e WHERE %s", list + (list[0] == ','),
					  schema_relation(loader->schema, instalment.relation)->sql_name,
					  instalment.condition),
			 instalment.parameters, receive, loader);
	loader->store->tables[instalment.relation].rows = loader->rows;
}

Store *
load_store(Schema *schema, const ExampleQuery *query, ExampleKeys *keys)
{
	int columns = schema->columns.count;
	Loader loader = {.schema = schema,
					 .store = store_create(schema, &codec_decoder),
					 .codecs = new_array0(Codec *, columns),
					 .buffers = new_array0(KeyBuffer, columns),
					 .narrower = narrower_create(schema, query->narrow)};
	Instalment instalment;

	progress_reading(schema_relation(schema, schema->table)->id);
	for (int i = 0; i < columns; i++)
	{
		const Column *column = &schema->columns.items[i];

		if (column->leader == i)
			loader.codecs[i] = codec_create(column->kind, column->ordered);
		codec_attach(loader.codecs[schema_domain(schema, i)], &loader.buffers[i]);
	}
	load_examples(&loader, query, keys);
	while (narrower_next(loader.narrower, &instalment))
		load_instalment(&loader, instalment);
	for (int i = 0; i < columns; i++)
		if (loader.codecs[i] != NULL)
			codec_finish(loader.codecs[i], loader.store, i, loader.buffers);
	progress_querying();
	return loader.store;
}
