/*
 * catalog.c
 *	  Finds relations for a schema, and says how their types compare.
 */
#include "pg/catalog.h"

#include "access/htup_details.h"
#include "access/relation.h"
#include "catalog/namespace.h"
#include "catalog/pg_collation.h"
#include "catalog/pg_namespace.h"
#include "catalog/pg_operator.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "parser/parse_oper.h"
#include "parser/scansup.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/syscache.h"
#include "utils/typcache.h"

char *
catalog_type_name(Oid type, int32 typmod)
{
	return format_type_extended(type, typmod,
								FORMAT_TYPE_TYPEMOD_GIVEN | FORMAT_TYPE_FORCE_QUALIFY);
}

Datum
catalog_read_value(Oid type, const char *text)
{
	Oid input;
	Oid parameter;

	getTypeInputInfo(type, &input, &parameter);
	return OidInputFunctionCall(input, (char *) text, parameter, -1);
}

static Kind
kind_of(Oid type, Oid collation)
{
	switch (type)
	{
		case INT2OID:
		case INT4OID:
		case INT8OID:
		case NUMERICOID:
			return (Kind){FAMILY_DECIMAL, NUMERICOID, InvalidOid};
		case FLOAT4OID:
		case FLOAT8OID:
			return (Kind){FAMILY_FLOAT, FLOAT8OID, InvalidOid};
		case DATEOID:
			return (Kind){FAMILY_DATE, type, InvalidOid};
		case TIMESTAMPOID:
		case TIMESTAMPTZOID:
			return (Kind){FAMILY_TIMESTAMP, type, InvalidOid};
		case BOOLOID:
			return (Kind){FAMILY_BOOLEAN, type, InvalidOid};
		default:
			break;
	}

	const TypeCacheEntry *entry =
		lookup_type_cache(type, TYPECACHE_LT_OPR | TYPECACHE_BTREE_OPFAMILY);

	if (!OidIsValid(entry->lt_opr))
		return (Kind){FAMILY_NONE, type, InvalidOid};

	/* varchar is compared as text. */
	bool own = get_typtype(entry->btree_opintype) == TYPTYPE_PSEUDO;

	return (Kind){FAMILY_OTHER, own ? type : entry->btree_opintype, collation};
}

/* The schema of a type's operators, or NULL if it is the system's. */
static const char *
operator_schema(Kind kind)
{
	if (kind.family != FAMILY_OTHER)
		return NULL;

	Oid less = lookup_type_cache(kind.type, TYPECACHE_LT_OPR)->lt_opr;
	Oid namespace = GetSysCacheOid1(OPEROID, Anum_pg_operator_oprnamespace, ObjectIdGetDatum(less));

	return namespace == PG_CATALOG_NAMESPACE ? NULL
											 : quote_identifier(get_namespace_name(namespace));
}

bool
catalog_may_use_schema(const char *name)
{
	Oid namespace = LookupNamespaceNoError(name);

	return OidIsValid(namespace) &&
		   namespace_aclcheck(namespace, GetUserId(), ACL_USAGE) == ACLCHECK_OK;
}

static bool
is_readable(Oid table, AttrNumber number)
{
	return namespace_aclcheck(get_rel_namespace(table), GetUserId(), ACL_USAGE) == ACLCHECK_OK &&
		   (pg_class_aclcheck(table, GetUserId(), ACL_SELECT) == ACLCHECK_OK ||
			pg_attribute_aclcheck(table, number, GetUserId(), ACL_SELECT) == ACLCHECK_OK);
}

static Attribute
describe_attribute(const FormData_pg_attribute *column, const KeyList *keys)
{
	Oid type = getBaseType(column->atttypid);
	Kind kind = kind_of(type, column->attcollation);
	const char *name = pstrdup(NameStr(column->attname));
	bool unique = false;

	vector_foreach (key, *keys)
		unique |= key->count == 1 && key->items[0] == column->attnum;
	return (Attribute){.name = name,
					   .sql_name = quote_identifier(name),
					   .kind = kind,
					   .type = type,
					   .type_name = catalog_type_name(type, -1),
					   .type_schema = operator_schema(kind),
					   .integer = kind.family == FAMILY_DECIMAL && type != NUMERICOID,
					   .zoned = type == TIMESTAMPTZOID,
					   .enumerated = type_is_enum(type),
					   .composite = type_is_rowtype(type),
					   .unique = unique,
					   .readable = is_readable(column->attrelid, column->attnum)};
}

static Oid
lookup(const char *qualifier, const char *name)
{
	char *clipped = pstrdup(name);

	truncate_identifier(clipped, (int) strlen(clipped), false);
	if (qualifier != NULL && strlen(qualifier) >= NAMEDATALEN)
		return InvalidOid;
	return RangeVarGetRelid(makeRangeVar((char *) qualifier, clipped, -1), AccessShareLock, true);
}

static Oid
lookup_at_home(const Schema *schema, const char *name)
{
	Oid id = InvalidOid;

	for (size_t i = 0; i < lengthof(schema->homes) && !OidIsValid(id); i++)
		if (schema->homes[i] != NULL)
			id = lookup(schema->homes[i], name);
	return id;
}

int
catalog_add_relation(Schema *schema, Oid id)
{
	for (int known = 1; known < schema->relations.count; known++)
		if (schema_relation(schema, known)->id == id)
			return known;

	Arena caller = arena_enter(schema->arena);
	const char *sql_name = sql_relation_name(id);
	Relation table = relation_open(id, AccessShareLock);
	const char *name = pstrdup(RelationGetRelationName(table));

	if (strchr("rvmpf", table->rd_rel->relkind) == NULL)
		ereport(ERROR, (errcode(ERRCODE_WRONG_OBJECT_TYPE),
						errmsg("\"%s\" is not a table or a view", name),
						errhint("Name a table, view, materialized view or foreign table.")));

	KeyList keys = table_keys(id);
	int relation = schema_add_relation(
		schema,
		(RelationInfo){.name = name,
					   .schema_name = get_namespace_name_or_temp(table->rd_rel->relnamespace),
					   .sql_name = sql_name,
					   .sql_alias = quote_identifier(name),
					   .id = id,
					   .qualified = lookup_at_home(schema, name) != id});

	for (int i = 0; i < RelationGetNumberOfAttributes(table); i++)
		if (!TupleDescAttr(table->rd_att, i)->attisdropped)
			schema_add_attribute(schema, relation,
								 describe_attribute(TupleDescAttr(table->rd_att, i), &keys));
	relation_close(table, NoLock);
	arena_enter(caller);
	return relation;
}

void
catalog_set_examples(Schema *schema, int relation)
{
	schema->table = relation;
	schema->homes[0] = schema_relation(schema, relation)->schema_name;
	schema_relation(schema, relation)->qualified = false;
	schema_forget_names(schema);
}

AttrNumber
catalog_attribute_number(const Schema *schema, int attribute)
{
	const Attribute *column = schema_attribute(schema, schema_attribute(schema, attribute)->origin);

	return get_attnum(schema_relation(schema, column->relation)->id, column->name);
}

int
catalog_attribute_of(const Schema *schema, int relation, AttrNumber number)
{
	const char *name = get_attname(schema_relation(schema, relation)->id, number, true);

	return name ? schema_find_attribute(schema, relation, name) : -1;
}

static int
find_relation(Schema *schema, const char *qualifier, const char *name)
{
	Oid id = qualifier ? InvalidOid : lookup_at_home(schema, name);

	if (!OidIsValid(id) && (qualifier != NULL || !schema->homes_only))
		id = lookup(qualifier, name);
	return OidIsValid(id) ? catalog_add_relation(schema, id) : -1;
}

static void
collect_name(TupleTableSlot *slot, void *names)
{
	vector_push(*(TextVector *) names, pstrdup(DatumGetCString(slot->tts_values[0])));
}

static TextVector
relation_names(Schema *schema, const char *qualifier)
{
	const char *first = qualifier ? qualifier : schema->homes[0];
	TextVector names = {0};

	sql_read(psprintf("SELECT c.relname FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n "
					  "ON n.oid OPERATOR(pg_catalog.=) c.relnamespace "
					  "WHERE c.relkind OPERATOR(pg_catalog.=) ANY ('{r,v,m,p,f}') "
					  "AND (n.nspname OPERATOR(pg_catalog.=) %s OR (%s AND n.nspname "
					  "OPERATOR(pg_catalog.=) ANY (pg_catalog.current_schemas(false)))) ORDER BY 1",
					  quote_literal_cstr(first ? first : ""), qualifier ? "false" : "true"),
			 NULL, collect_name, &names);
	return names;
}

/* The type that the parser converts both sides of a = b to, or InvalidOid. */
static Oid
operand_type(Oid a, Oid b)
{
	Operator found =
		oper(NULL, list_make2(makeString("pg_catalog"), makeString("=")), a, b, true, -1);

	if (found == NULL)
		return InvalidOid;

	Oid left = ((Form_pg_operator) GETSTRUCT(found))->oprleft;
	Oid right = ((Form_pg_operator) GETSTRUCT(found))->oprright;

	ReleaseSysCache(found);
	if (left == right)
		return get_typtype(left) == TYPTYPE_PSEUDO ? InvalidOid : left;
	return left == TEXTOID || right == TEXTOID ? TEXTOID : InvalidOid;
}

static bool
common_kind(const Attribute *a, const Attribute *b, Kind *kind)
{
	if (kind_is_number(a->kind) && kind_is_number(b->kind))
		*kind = kind_of(FLOAT8OID, InvalidOid);
	else if (kind_is_time(a->kind) && kind_is_time(b->kind))
		*kind = kind_of(a->type == TIMESTAMPTZOID || b->type == TIMESTAMPTZOID ? TIMESTAMPTZOID
																			   : TIMESTAMPOID,
						InvalidOid);
	else if (a->kind.family == FAMILY_OTHER && b->kind.family == FAMILY_OTHER)
	{
		Oid type = a->kind.type == b->kind.type ? a->kind.type : operand_type(a->type, b->type);
		Oid first = a->kind.collation;
		Oid second = b->kind.collation;

		/* The default collation yields to any other; two others conflict. */
		if (!OidIsValid(type) ||
			(first != second && first != DEFAULT_COLLATION_OID && second != DEFAULT_COLLATION_OID))
			return false;
		*kind = kind_of(type, first == DEFAULT_COLLATION_OID ? second : first);
	}
	else
		return false;
	return true;
}

/*
 * Only a data exception is caught.  Input functions raise those with nothing
 * held, and every caller goes on to raise an error of its own.
 */
static const char *
constant_problem(const Attribute *attribute, const char *text, bool compared)
{
	Arena arena = arena_current();
	const char *volatile problem = NULL;

	PG_TRY();
	{
		/* As in SQL, an integer may be compared with 2.5. */
		catalog_read_value(compared && attribute->integer ? NUMERICOID : attribute->type, text);
	}
	PG_CATCH();
	{
		arena_enter(arena);

		const ErrorData *error = CopyErrorData();

		if (ERRCODE_TO_CATEGORY(error->sqlerrcode) != ERRCODE_DATA_EXCEPTION)
			PG_RE_THROW();
		FlushErrorState();
		problem = error->message;
	}
	PG_END_TRY();
	return problem;
}

Schema *
catalog_schema(void)
{
	static const Catalog catalog = {find_relation, relation_names, common_kind, constant_problem};

	return schema_create(&catalog);
}
