/*
 * load.c
 *	  Reads what a schema asks for into a store.
 *
 * Each table is one query, whose rows go straight into buffers of keys.  When
 * there are few examples, the values that lead to the next table are kept as
 * well, and that table is read with "= ANY (those)" if the planner expects that
 * to leave out most of it.
 */
#include "pg/load.h"

#include "catalog/pg_type.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "pg/catalog.h"
#include "pg/codec.h"
#include "pg/progress.h"

/* A table with more rows than this does not narrow the next, nor is a smaller one narrowed. */
#define MAX_NARROWING_ROWS 20000
#define MIN_NARROWED_ROWS 1000
#define MAX_NARROWED_SHARE 0.25

typedef struct Field
{
	Codec *codec;
	KeyBuffer *buffer;
	Oid type;
	ArrayBuildState **kept; /* where its values are kept, or NULL */
} Field;

typedef struct Loader
{
	Schema *schema;
	Store *store;
	Codec **codecs;			/* by column that leads a domain */
	KeyBuffer *buffers;		/* by column */
	ArrayBuildState **kept; /* by attribute; NULL if not wanted, or if there were too many */
	bool *loaded;			/* by relation */

	/* The query that is running. */
	Vector(Field) fields;
	ExampleKeys *keys; /* which precede the fields, or NULL */
	Row rows;
} Loader;

static void
receive(TupleTableSlot *slot, void *context)
{
	Loader *loader = context;
	int i = loader->keys ? loader->keys->description->natts : 0;

	if (loader->keys != NULL)
		keys_collect(loader->keys, slot);
	if (unlikely(++loader->rows >= PG_INT32_MAX - 2))
		ilp_fail(FAULT_LIMIT, NULL, "Narrow it with a view.", "a table has more than %d rows",
				 PG_INT32_MAX - 3);
	vector_foreach (field, loader->fields)
	{
		Datum value = slot->tts_values[i];
		bool is_null = slot->tts_isnull[i++];

		keys_append(field->buffer,
					is_null ? NULL_KEY : codec_key(field->codec, value, field->type));
		if (likely(field->kept == NULL))
			continue;
		if (loader->rows > MAX_NARROWING_ROWS)
		{
			*field->kept = NULL;
			field->kept = NULL;
		}
		else if (!is_null)
			accumArrayResult(*field->kept, value, false, field->type, arena_current());
	}
}

/* The select list for a relation's columns, with a comma before each. */
static char *
prepare_fields(Loader *loader, int relation)
{
	const Schema *schema = loader->schema;
	StringInfoData list;

	initStringInfo(&list);
	loader->fields.count = 0;
	loader->rows = 0;
	for (int i = 0; i < schema->columns.count; i++)
	{
		const Column *column = &schema->columns.items[i];
		const Attribute *attribute = schema_attribute(schema, column->attribute);
		bool own = attribute->column == i;

		if (attribute->relation != relation)
			continue;
		if (attribute->expression != NULL)
			appendStringInfo(&list, ", %s", attribute->expression);
		else
			appendStringInfo(&list, ", e.%s", attribute->sql_name);
		if (!own)
			appendStringInfo(&list, "::%s", catalog_type_name(column->kind.type, -1));
		vector_push(loader->fields,
					(Field){loader->codecs[schema_domain(schema, i)], &loader->buffers[i],
							own ? attribute->type : column->kind.type,
							own && loader->kept[column->attribute]
								? &loader->kept[column->attribute]
								: NULL});
	}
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
	if (!query->distinct)
		keys_check(keys, table->name);
}

/* Can the values of one attribute be looked up in the other just as they are? */
static bool
can_narrow(const Schema *schema, Entrance entrance)
{
	const Attribute *from = schema_attribute(schema, entrance.from);
	const Attribute *to = schema_attribute(schema, entrance.to);

	return from->column >= 0 && kind_equal(from->kind, to->kind) && from->type_schema == NULL &&
		   OidIsValid(get_array_type(from->type));
}

/* A condition that leaves out rows which no example reaches, or NULL. */
static char *
narrowing(const Loader *loader, const RelationInfo *table, ParamListInfo *parameters)
{
	TextVector conditions = {0};

	if (table->read_whole)
		return NULL;
	*parameters = makeParamList(table->entrances.count);
	vector_foreach (entrance, table->entrances)
	{
		const Attribute *from = schema_attribute(loader->schema, entrance->from);
		ArrayBuildState *values = loader->kept[entrance->from];

		if (values == NULL || !loader->loaded[from->relation] ||
			!can_narrow(loader->schema, *entrance))
			return NULL;
		(*parameters)->params[conditions.count] = (ParamExternData){
			.value = makeMdArrayResult(values, values->nelems > 0, &values->nelems, (int[]){1},
									   arena_current(), false),
			.pflags = PARAM_FLAG_CONST,
			.ptype = get_array_type(from->type)};
		vector_push(conditions, psprintf("e.%s OPERATOR(pg_catalog.=) ANY ($%d)",
										 schema_attribute(loader->schema, entrance->to)->sql_name,
										 conditions.count + 1));
	}
	return texts_join(&conditions, " OR ");
}

static void
load_table(Loader *loader, int relation)
{
	const RelationInfo *table = schema_relation(loader->schema, relation);
	const char *list = prepare_fields(loader, relation);
	char *query = psprintf("SELECT %s FROM %s e", list + (list[0] == ','), table->sql_name);
	ParamListInfo parameters = NULL;
	const char *condition = narrowing(loader, table, &parameters);
	double rows = condition ? sql_estimate_rows(query, NULL) : 0;

	if (rows >= MIN_NARROWED_ROWS)
	{
		char *narrow = psprintf("%s WHERE %s", query, condition);

		/* The estimate takes time for each value, so do without it where they are plainly many. */
		if (loader->kept[table->entrances.items[0].from]->nelems < rows * MAX_NARROWED_SHARE &&
			sql_estimate_rows(narrow, parameters) < rows * MAX_NARROWED_SHARE)
			query = narrow;
	}

	/* Without a condition the parameters may be unset, and a parallel plan would read them. */
	sql_read(query, condition ? parameters : NULL, receive, loader);
}

/* An unread table, if possible one whose entrances all come from tables that have been read. */
static int
next_table(const Loader *loader)
{
	const Schema *schema = loader->schema;
	int fallback = -1;

	for (int relation = 0; relation < schema->relations.count; relation++)
	{
		const RelationInfo *table = schema_relation(schema, relation);
		bool ready = true;

		if (!table->used || loader->loaded[relation])
			continue;
		vector_foreach (entrance, table->entrances)
			ready = ready && (table->read_whole ||
							  loader->loaded[schema_attribute(schema, entrance->from)->relation]);
		if (ready)
			return relation;
		if (fallback < 0)
			fallback = relation;
	}
	return fallback;
}

static void
want_entrance_values(Loader *loader)
{
	vector_foreach (table, loader->schema->relations)
		vector_foreach (entrance, table->entrances)
			if (!table->read_whole && can_narrow(loader->schema, *entrance))
				loader->kept[entrance->from] = initArrayResult(
					schema_attribute(loader->schema, entrance->from)->type, arena_current(), false);
}

Store *
load_store(Schema *schema, const ExampleQuery *query, ExampleKeys *keys)
{
	int columns = schema->columns.count;
	Loader loader = {.schema = schema,
					 .store = store_create(schema, &codec_decoder),
					 .codecs = new_array0(Codec *, columns),
					 .buffers = new_array0(KeyBuffer, columns),
					 .kept = new_array0(ArrayBuildState *, schema->attributes.count),
					 .loaded = new_array0(bool, schema->relations.count)};

	progress_reading(schema_relation(schema, schema->table)->id);
	for (int i = 0; i < columns; i++)
	{
		const Column *column = &schema->columns.items[i];

		if (column->leader == i)
			loader.codecs[i] = codec_create(column->kind, column->ordered);
		codec_attach(loader.codecs[schema_domain(schema, i)], &loader.buffers[i]);
	}
	if (query->narrow)
		want_entrance_values(&loader);

	for (int relation = EXAMPLES_RELATION; relation >= 0; relation = next_table(&loader))
	{
		if (relation == EXAMPLES_RELATION)
			load_examples(&loader, query, keys);
		else
			load_table(&loader, relation);
		loader.store->tables[relation].rows = loader.rows;
		loader.loaded[relation] = true;
	}
	for (int i = 0; i < columns; i++)
		if (loader.codecs[i] != NULL)
			codec_finish(loader.codecs[i], loader.store, i, loader.buffers);
	progress_querying();
	return loader.store;
}
