/*
 * schema.c
 *	  The relations that a call reads, and which of their values meet.
 */
#include "lang/schema.h"

Schema *
schema_create(const Catalog *catalog)
{
	Schema *schema = new_object(Schema);

	schema->catalog = catalog;
	schema->arena = arena_current();
	schema->constants = interner_create();
	schema->valid_constants = interner_create();
	schema->known_names = interner_create();
	schema->table = -1;

	/* A vector stays in the arena of its first allocation. */
	vector_reserve(schema->attributes, 1);
	vector_reserve(schema->columns, 1);
	vector_reserve(schema->known_relations, 1);
	schema_add_relation(schema, (RelationInfo){.name = "examples", .used = true});
	return schema;
}

int
schema_add_relation(Schema *schema, RelationInfo relation)
{
	Arena caller = arena_enter(schema->arena);

	vector_reserve(relation.attributes, 1);
	vector_reserve(relation.entrances, 1);
	vector_push(schema->relations, relation);
	arena_enter(caller);
	return schema->relations.count - 1;
}

int
schema_add_attribute(Schema *schema, int relation, Attribute attribute)
{
	int id = schema->attributes.count;

	attribute.relation = relation;
	attribute.origin = id;
	attribute.column = -1;
	vector_push(schema->attributes, attribute);
	vector_push(schema_relation(schema, relation)->attributes, id);
	return id;
}

int
schema_add_hidden(Schema *schema, int origin)
{
	int id = schema_add_attribute(schema, EXAMPLES_RELATION, *schema_attribute(schema, origin));

	schema_attribute(schema, id)->origin = origin;
	return id;
}

int
schema_add_head_variable(Schema *schema, int origin)
{
	IntVector *attributes = &schema_relation(schema, EXAMPLES_RELATION)->attributes;
	int at = schema->head_size;

	/* Deriving a bias tries many heads on one schema, and their columns must stay loaded. */
	while (at < attributes->count &&
		   schema_attribute(schema, attributes->items[at])->origin != origin)
		at++;

	int id = at < attributes->count ? attributes->items[at] : schema_add_hidden(schema, origin);

	attributes->items[at] = attributes->items[schema->head_size];
	attributes->items[schema->head_size++] = id;
	return id;
}

static char *
lower_case(const char *name)
{
	char *lower = name ? pstrdup(name) : NULL;

	for (char *p = lower; p != NULL && *p != '\0'; p++)
		*p = (char) pg_ascii_tolower(*p);
	return lower;
}

int
schema_find_relation(Schema *schema, const char *qualifier, const char *name)
{
	const char *key = qualifier ? psprintf("%s%c%s", qualifier, '\1', name) : name;
	int known = interner_find(schema->known_names, key, strlen(key));

	if (known >= 0)
		return schema->known_relations.items[known];

	Arena caller = arena_enter(schema->arena);
	int relation = schema->catalog->find_relation(schema, qualifier, name);

	if (relation < 0)
		relation = schema->catalog->find_relation(schema, lower_case(qualifier), lower_case(name));
	intern_text(schema->known_names, key);
	vector_push(schema->known_relations, relation);
	arena_enter(caller);
	return relation;
}

void
schema_forget_names(Schema *schema)
{
	Arena caller = arena_enter(schema->arena);

	schema->known_names = interner_create();
	schema->known_relations.count = 0;
	arena_enter(caller);
}

int
schema_find_attribute(const Schema *schema, int relation, const char *name)
{
	const char *spellings[] = {name, lower_case(name)};

	for (size_t i = 0; i < lengthof(spellings); i++)
		vector_foreach (attribute, schema_relation(schema, relation)->attributes)
			if (strcmp(schema_attribute(schema, *attribute)->name, spellings[i]) == 0)
				return *attribute;
	return -1;
}

TextVector
schema_attribute_names(const Schema *schema, int relation)
{
	TextVector names = {0};

	vector_foreach (attribute, schema_relation(schema, relation)->attributes)
		vector_push(names, schema_attribute(schema, *attribute)->name);
	return names;
}

char *
schema_attribute_label(const Schema *schema, int attribute)
{
	const Attribute *origin = schema_attribute(schema, schema_attribute(schema, attribute)->origin);

	return psprintf("%s.%s", schema_relation(schema, origin->relation)->name, origin->name);
}

int
schema_domain(const Schema *schema, int column)
{
	while (schema->columns.items[column].leader != column)
		column = schema->columns.items[column].leader;
	return column;
}

static int
find_or_add_column(Schema *schema, int attribute, Kind kind)
{
	Attribute *owner = schema_attribute(schema, attribute);
	bool own_kind = kind_equal(owner->kind, kind);

	if (own_kind && owner->column >= 0)
		return owner->column;
	for (int i = 0; !own_kind && i < schema->columns.count; i++)
		if (schema->columns.items[i].attribute == attribute &&
			kind_equal(schema->columns.items[i].kind, kind))
			return i;

	/* Only text and its like cost anything to order. */
	int column = schema->columns.count;

	vector_push(schema->columns, (Column){attribute, kind, column, kind.family != FAMILY_OTHER});
	if (own_kind)
		owner->column = column;
	schema->version++;
	return column;
}

static void
require_order(Schema *schema, int column)
{
	Column *leader = &schema->columns.items[schema_domain(schema, column)];

	schema->version += !leader->ordered;
	leader->ordered = true;
}

int
schema_use(Schema *schema, int attribute, bool ordered)
{
	int column = find_or_add_column(schema, attribute, schema_attribute(schema, attribute)->kind);

	if (ordered)
		require_order(schema, column);
	return column;
}

static bool
common_kind(const Schema *schema, int a, int b, Kind *kind)
{
	const Attribute *left = schema_attribute(schema, a);
	const Attribute *right = schema_attribute(schema, b);

	*kind = left->kind;
	if (left->kind.family == FAMILY_NONE || right->kind.family == FAMILY_NONE)
		return false;
	return kind_equal(left->kind, right->kind) || schema->catalog->common_kind(left, right, kind);
}

bool
schema_comparable(const Schema *schema, int a, int b)
{
	Kind kind;

	return common_kind(schema, a, b, &kind);
}

bool
schema_link(Schema *schema, int a, int b, bool ordered, int columns[2])
{
	Kind kind;

	if (!common_kind(schema, a, b, &kind))
		return false;
	columns[0] = find_or_add_column(schema, a, kind);
	columns[1] = find_or_add_column(schema, b, kind);

	int first = schema_domain(schema, columns[0]);
	int second = schema_domain(schema, columns[1]);

	if (first != second)
	{
		Column *follower = &schema->columns.items[Max(first, second)];

		follower->leader = Min(first, second);
		ordered |= follower->ordered;
		schema->version++;
	}
	if (ordered)
		require_order(schema, columns[0]);
	return true;
}

void
schema_enter(Schema *schema, int relation, int from, int to)
{
	RelationInfo *entered = schema_relation(schema, relation);

	if (entered->read_whole)
		return;
	vector_foreach (entrance, entered->entrances)
		if (entrance->from == from && entrance->to == to)
			return;
	entered->used = true;
	entered->read_whole = from < 0;
	vector_push(entered->entrances, (Entrance){from, to});
	schema->version++;
}

const char *
schema_constant_problem(Schema *schema, int attribute, int constant, bool compared)
{
	int key[] = {attribute, constant, compared};

	if (interner_find(schema->valid_constants, key, sizeof(key)) >= 0)
		return NULL;

	const char *problem = schema->catalog->constant_problem(
		schema_attribute(schema, attribute), schema_constant(schema, constant), compared);

	if (problem == NULL)
		intern(schema->valid_constants, key, sizeof(key));
	return problem;
}
