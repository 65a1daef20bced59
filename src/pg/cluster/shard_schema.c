/*
 * shard_schema.c
 *	  The coordinator's schema, and making a shard's the same.
 *
 * Only names travel, never SQL or OIDs.  The shard looks each one up in its own
 * catalog, in the coordinator's order, so both come to number everything alike.
 */
#include "pg/cluster/cluster.h"

#include "catalog/namespace.h"
#include "catalog/pg_collation.h"
#include "mb/pg_wchar.h"
#include "nodes/makefuncs.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"

#include "pg/catalog.h"

static const char *const shared_settings[] = {"search_path", "DateStyle", "IntervalStyle",
											  "TimeZone"};

char *
checked_optional_text(Wire *wire)
{
	char *text = wire_optional_text(wire);

	if (text != NULL)
		pg_verifymbstr(text, (int) strlen(text), false);
	return text;
}

char *
checked_text(Wire *wire)
{
	char *text = checked_optional_text(wire);

	wire_require(text != NULL);
	return text;
}

void
settings_write(StringInfo out)
{
	StringInfoData settings;

	initStringInfo(&settings);
	for (size_t i = 0; i < lengthof(shared_settings); i++)
		wire_put_text(&settings, GetConfigOption(shared_settings[i], false, false));
	wire_put_bytes(out, settings.data, settings.len);
}

void
settings_adopt(Wire wire)
{
	for (size_t i = 0; i < lengthof(shared_settings); i++)
		set_locally(shared_settings[i], checked_text(&wire));
}

IntVector
framed_columns(const Task *task)
{
	IntVector columns = {0};

	if (task == NULL)
		return columns;

	int others[] = {task->columns.fold, task->columns.group, task->columns.time};

	vector_foreach (target, task->columns.targets)
		vector_push(columns, *target);
	for (size_t i = 0; i < lengthof(others); i++)
		if (others[i] >= 0)
			vector_push(columns, others[i]);
	return columns;
}

void
relation_write(StringInfo out, const RelationInfo *relation)
{
	if (isAnyTempNamespace(get_rel_namespace(relation->id)))
		ilp_fail(FAULT_PARAMETER, NULL, "Create it, not temporary, here and on every shard.",
				 "the shards cannot read the temporary relation \"%s\"", relation->name);
	wire_put_text(out, relation->schema_name);
	wire_put_text(out, relation->name);
}

Oid
relation_read(Wire *wire)
{
	char *schema = checked_text(wire);
	char *name = checked_text(wire);

	wire_require(strlen(schema) < NAMEDATALEN && strlen(name) < NAMEDATALEN);

	Oid id = RangeVarGetRelid(makeRangeVar(schema, name, -1), AccessShareLock, true);

	if (!OidIsValid(id))
		ilp_fail(FAULT_UNDEFINED_TABLE, NULL,
				 "Every shard needs the same tables and views as the coordinator.",
				 "relation \"%s.%s\" does not exist", schema, name);
	return id;
}

/* "id integer, name text" */
static char *
signature(const Schema *schema, int relation)
{
	TextVector columns = {0};

	vector_foreach (id, schema_relation(schema, relation)->attributes)
	{
		const Attribute *attribute = schema_attribute(schema, *id);
		Oid collation = attribute->kind.collation;
		bool collated = OidIsValid(collation) && collation != DEFAULT_COLLATION_OID;

		vector_push(columns, psprintf("%s %s%s%s", attribute->sql_name,
									  attribute_type_label(attribute), collated ? " COLLATE " : "",
									  collated ? get_collation_name(collation) : ""));
	}
	return texts_join(&columns, ", ");
}

static bool
common_kind(const Schema *schema, int a, int b, Kind *kind)
{
	const Attribute *left = schema_attribute(schema, a);
	const Attribute *right = schema_attribute(schema, b);

	return left->kind.family != FAMILY_NONE && right->kind.family != FAMILY_NONE &&
		   !kind_equal(left->kind, right->kind) && schema->catalog->common_kind(left, right, kind);
}

/* For a column that is a cast, an attribute that it is cast to meet; else -1. */
static int
cast_partner(const Schema *schema, int index)
{
	const Column *column = &schema->columns.items[index];
	Kind kind;

	if (schema_attribute(schema, column->attribute)->column == index)
		return -1;
	vector_foreach (other, schema->columns)
		if (common_kind(schema, column->attribute, other->attribute, &kind) &&
			kind_equal(kind, column->kind))
			return other->attribute;
	elog(ERROR, "column %d is cast for no reason", index);
}

void
schema_write(StringInfo out, const Schema *schema)
{
	const RelationInfo *examples = schema_relation(schema, EXAMPLES_RELATION);

	/* The examples' attributes were added in between the relations. */
	for (int id = 0, relation = 1;
		 id < schema->attributes.count || relation < schema->relations.count;)
	{
		if (id < schema->attributes.count &&
			schema_attribute(schema, id)->relation == EXAMPLES_RELATION)
		{
			wire_put_int(out, schema_attribute(schema, id++)->origin);
			continue;
		}
		wire_put_int(out, -1);
		relation_write(out, schema_relation(schema, relation));
		wire_put_text(out, signature(schema, relation));
		wire_put_int(out, schema_relation(schema, relation)->used);
		id += schema_relation(schema, relation++)->attributes.count;
	}
	wire_put_int(out, -2);
	wire_put_ints(out, &examples->attributes);

	wire_put_int(out, schema->columns.count);
	for (int i = 0; i < schema->columns.count; i++)
	{
		wire_put_int(out, schema->columns.items[i].attribute);
		wire_put_int(out, cast_partner(schema, i));
		wire_put_int(out, schema_domain(schema, i));
		wire_put_int(out, schema->columns.items[i].ordered);
	}
}

static void
imitate_relation(Schema *schema, Wire *wire, int expected)
{
	int relation = catalog_add_relation(schema, relation_read(wire));
	const char *theirs = checked_text(wire);
	const char *ours = signature(schema, relation);

	if (relation != expected || strcmp(theirs, ours) != 0)
		ilp_fail(FAULT_TYPE,
				 psprintf("On the shard it has (%s), and on the coordinator (%s).", ours, theirs),
				 "Every shard needs the same columns, in the same order, and the same views.",
				 "relation \"%s\" differs from the coordinator's",
				 schema_relation(schema, relation)->name);
	if (wire_flag(wire))
		schema_enter(schema, relation, -1, -1);
}

static void
imitate_attributes(Schema *schema, Wire *wire)
{
	int origin;

	for (int id = 0, relation = 1;
		 (origin = wire_int(wire, -2, schema->attributes.count - 1)) != -2;)
	{
		if (origin < 0)
		{
			imitate_relation(schema, wire, relation);
			id += schema_relation(schema, relation++)->attributes.count;
			continue;
		}
		if (id == schema->attributes.count)
		{
			wire_require(schema_attribute(schema, origin)->relation == schema->table);
			schema_add_hidden(schema, origin);
		}
		wire_require(schema_attribute(schema, id++)->origin == origin);
	}

	/* Their order decides which one a head variable takes. */
	IntVector *own = &schema_relation(schema, EXAMPLES_RELATION)->attributes;
	IntVector order = wire_ints(wire);

	wire_require(order.count == own->count);
	vector_foreach (id, *own)
		wire_require(ints_contain(&order, *id));
	for (int i = 0; i < order.count; i++)
		own->items[i] = order.items[i];
}

static void
imitate_column(Schema *schema, Wire *wire, int index)
{
	int attribute = wire_int(wire, 0, schema->attributes.count - 1);
	int partner = wire_int(wire, -1, schema->attributes.count - 1);
	const Attribute *owner = schema_attribute(schema, attribute);
	Kind kind = {0};

	wire_require(owner->kind.family != FAMILY_NONE &&
				 schema_relation(schema, owner->relation)->used);
	if (partner < 0)
		wire_require(schema_use(schema, attribute, false) == index);
	else
	{
		wire_require(index == schema->columns.count &&
					 common_kind(schema, attribute, partner, &kind));
		vector_push(schema->columns, (Column){attribute, kind, index, kind.family != FAMILY_OTHER});
	}

	Column *column = &schema->columns.items[index];

	column->leader = wire_int(wire, 0, index);
	column->ordered |= wire_flag(wire);
	wire_require(schema_domain(schema, column->leader) == column->leader &&
				 kind_equal(schema->columns.items[column->leader].kind, column->kind));
}

void
schema_imitate(Schema *schema, Wire *wire)
{
	imitate_attributes(schema, wire);

	int count = wire_count(wire);

	for (int index = 0; index < count; index++)
		imitate_column(schema, wire, index);
	wire_require(count == schema->columns.count);
}
