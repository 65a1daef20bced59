/*
 * shared_store.c
 *	  The schema and the store, in shared memory.
 *
 * The leader copies the arrays once, and each worker makes a Store of its own
 * that points at them.  The schema is small, and each worker has a private copy
 * with the same numbers for everything.  A domain's text values are unpacked
 * only by a worker that has to look one up.
 */
#include "pg/workers/workers.h"

#include "pg/catalog.h"
#include "pg/codec.h"

/* An index as the workers find it. */
typedef struct SharedIndex
{
	int column;
	int second;
	SharedPointer offsets;
	SharedPointer rows;
} SharedIndex;

struct SharedStore
{
	SharedHeap *heap;
	Store *store;
	bool is_short; /* of memory, at some time */
	SharedPointer schema;
	SharedPointer *columns;
	int *indexed; /* by relation: how many of its indexes have been copied */
	Vector(SharedIndex) indexes;
	SharedPointer list; /* of those */
};

/* In a worker, loader stays NULL until it is needed. */
typedef struct PackedDomain
{
	Domain domain;
	Wire codec;
	Arena arena;
} PackedDomain;

static size_t
column_size(const Store *store, int column)
{
	return sizeof(Code) * ((size_t) store->tables[store_relation_of(store, column)].rows + 1);
}

size_t
store_shared_size(const Store *store)
{
	size_t size = 0;

	for (int column = 0; column < store->schema->columns.count; column++)
		size += column_size(store, column);
	return size;
}

/* The structs go whole, for their numbers and flags; the reader replaces their pointers. */
static void
write_schema(StringInfo out, const Schema *schema)
{
	wire_put_int(out, schema->relations.count);
	vector_foreach (relation, schema->relations)
	{
		wire_put_bytes(out, relation, sizeof(RelationInfo));
		wire_put_text(out, relation->name);
		wire_put_text(out, relation->schema_name);
		wire_put_text(out, relation->sql_name);
		wire_put_text(out, relation->sql_alias);
		wire_put_ints(out, &relation->attributes);
		wire_put_ints(out, &relation->positions);
		wire_put_bytes(out, relation->entrances.items,
					   sizeof(Entrance) * relation->entrances.count);
	}
	wire_put_int(out, schema->attributes.count);
	vector_foreach (attribute, schema->attributes)
	{
		wire_put_bytes(out, attribute, sizeof(Attribute));
		wire_put_text(out, attribute->name);
		wire_put_text(out, attribute->sql_name);
		wire_put_text(out, attribute->type_name);
		wire_put_text(out, attribute->type_schema);
		wire_put_text(out, attribute->expression);
	}
	wire_put_int(out, schema->columns.count);
	vector_foreach (column, schema->columns)
		wire_put_bytes(out, column, sizeof(Column));
	wire_put_int(out, interner_count(schema->constants));
	for (int i = 0; i < interner_count(schema->constants); i++)
		wire_put_text(out, schema_constant(schema, i));
	wire_put_ints(out, &schema->known_relations);
	for (int i = 0; i < schema->known_relations.count; i++)
		wire_put_text(out, interner_bytes(schema->known_names, i));
	wire_put_int(out, schema->table);
	wire_put_int(out, schema->head_size);
	wire_put_text(out, schema->homes[0]);
	wire_put_text(out, schema->homes[1]);
	wire_put_int(out, schema->homes_only);
}

static void
read_struct(Wire *wire, void *place, size_t size)
{
	Wire bytes = wire_bytes(wire);

	wire_require(wire_left(&bytes) == size);
	memcpy(place, bytes.at, size);
}

static RelationInfo
read_relation(Wire *wire)
{
	RelationInfo relation;

	read_struct(wire, &relation, sizeof(relation));
	relation.name = wire_optional_text(wire);
	relation.schema_name = wire_optional_text(wire);
	relation.sql_name = wire_optional_text(wire);
	relation.sql_alias = wire_optional_text(wire);
	relation.attributes = wire_ints(wire);
	relation.positions = wire_ints(wire);
	relation.entrances.items = copy_array(Entrance, wire_bytes(wire).at, relation.entrances.count);
	relation.entrances.capacity = relation.entrances.count;
	return relation;
}

static Attribute
read_attribute(Wire *wire)
{
	Attribute attribute;

	read_struct(wire, &attribute, sizeof(attribute));
	attribute.name = wire_optional_text(wire);
	attribute.sql_name = wire_optional_text(wire);
	attribute.type_name = wire_optional_text(wire);
	attribute.type_schema = wire_optional_text(wire);
	attribute.expression = wire_optional_text(wire);
	return attribute;
}

static Schema *
read_schema(Wire *wire)
{
	Schema *schema = catalog_schema();
	Column column;

	schema->relations.count = 0;
	for (int count = wire_count(wire); count > 0; count--)
		vector_push(schema->relations, read_relation(wire));
	for (int count = wire_count(wire); count > 0; count--)
		vector_push(schema->attributes, read_attribute(wire));
	for (int count = wire_count(wire); count > 0; count--)
	{
		read_struct(wire, &column, sizeof(column));
		vector_push(schema->columns, column);
	}
	for (int count = wire_count(wire); count > 0; count--)
		intern_text(schema->constants, wire_text(wire));
	schema->known_relations = wire_ints(wire);
	for (int i = 0; i < schema->known_relations.count; i++)
		intern_text(schema->known_names, wire_text(wire));
	schema->table = (int) wire_int64(wire);
	schema->head_size = (int) wire_int64(wire);
	schema->homes[0] = wire_optional_text(wire);
	schema->homes[1] = wire_optional_text(wire);
	schema->homes_only = wire_flag(wire);
	return schema;
}

/* 0 for NULL. */
static SharedPointer
share(SharedStore *shared, const void *bytes, size_t size)
{
	SharedPointer pointer = bytes && !shared->is_short ? shared_copy(shared->heap, bytes, size) : 0;

	ilp_poll();
	shared->is_short |= bytes != NULL && pointer == 0;
	return pointer;
}

static void
write_domain(SharedStore *shared, StringInfo out, const Domain *domain)
{
	size_t codes = (size_t) domain->size + 1;
	StringInfoData codec;

	initStringInfo(&codec);
	codec_write(&codec, domain);
	wire_put_int(out, domain->size);
	wire_put_double(out, domain->unit);
	wire_put_int(out, share(shared, domain->keys, sizeof(Key) * codes));
	wire_put_int(out, share(shared, domain->numbers, sizeof(double) * codes));
	wire_put_int(out, share(shared, codec.data, codec.len));
	wire_put_int(out, codec.len);
	pfree(codec.data);
}

static Domain *
read_domain(SharedHeap *heap, Wire *wire, Kind kind)
{
	PackedDomain *packed = new_object(PackedDomain);
	Domain *domain = &packed->domain;

	domain->kind = kind;
	domain->size = (int) wire_int64(wire);
	domain->unit = wire_double(wire);
	domain->keys = shared_address(heap, wire_int64(wire));
	domain->numbers = shared_address(heap, wire_int64(wire));
	packed->codec.at = shared_address(heap, wire_int64(wire));
	packed->codec.end = packed->codec.at + wire_int64(wire);
	packed->arena = arena_current();
	return domain;
}

SharedStore *
shared_store_create(SharedHeap *heap, Store *store)
{
	const Schema *schema = store->schema;
	SharedStore *shared = new_object(SharedStore);
	StringInfoData out;

	*shared = (SharedStore){.heap = heap,
							.store = store,
							.columns = new_array(SharedPointer, schema->columns.count),
							.indexed = new_array0(int, schema->relations.count)};
	vector_reserve(shared->indexes, 1);
	initStringInfo(&out);
	write_schema(&out, schema);
	for (int relation = 0; relation < schema->relations.count; relation++)
		wire_put_int(&out,
					 schema_relation(schema, relation)->used ? store->tables[relation].rows : 0);
	for (int column = 0; column < schema->columns.count && !shared->is_short; column++)
	{
		shared->columns[column] =
			share(shared, store->columns[column].codes, column_size(store, column));
		wire_put_int(&out, shared->columns[column]);
		wire_put_double(&out, store->columns[column].fanout);
		if (schema_domain(schema, column) == column)
			write_domain(shared, &out, store->columns[column].domain);
	}
	shared->schema = shared_put_message(heap, &out);
	pfree(out.data);
	return shared->is_short || shared->schema == 0 ? NULL : shared;
}

SharedPointer
shared_store_schema(const SharedStore *shared)
{
	return shared->schema;
}

static const Domain *
unpacked(const Domain *domain)
{
	PackedDomain *packed = (PackedDomain *) domain;

	if (domain->loader == NULL)
	{
		Arena caller = arena_enter(packed->arena);

		packed->domain.loader = codec_read(&packed->codec, domain->kind);
		arena_enter(caller);
	}
	return domain;
}

static CodeRange
locate_packed(const Domain *domain, const Attribute *attribute, const char *text)
{
	return codec_decoder.locate(unpacked(domain), attribute, text);
}

static char *
print_packed(const Domain *domain, const Attribute *attribute, Code code)
{
	return codec_decoder.print(unpacked(domain), attribute, code);
}

Store *
shared_store_open(SharedHeap *heap, SharedPointer pointer)
{
	static const Decoder decoder = {locate_packed, print_packed};
	Wire wire = shared_message(heap, pointer);
	Schema *schema = read_schema(&wire);
	Store *store = store_create(schema, &decoder);

	for (int relation = 0; relation < schema->relations.count; relation++)
		store->tables[relation].rows = (Row) wire_int64(&wire);
	for (int column = 0; column < schema->columns.count; column++)
	{
		StoredColumn *stored = &store->columns[column];
		int leader = schema_domain(schema, column);

		stored->codes = shared_address(heap, wire_int64(&wire));
		stored->fanout = wire_double(&wire);
		stored->domain = leader == column
							 ? read_domain(heap, &wire, schema->columns.items[column].kind)
							 : store->columns[leader].domain;
	}
	return store;
}

static void
share_new_indexes(SharedStore *shared, int relation)
{
	const Store *store = shared->store;
	const Table *table = &store->tables[relation];

	/* The first one has moved the rows. */
	for (int column = 0; shared->indexed[relation] == 0 && column < store->schema->columns.count;
		 column++)
		if (store_relation_of(store, column) == relation)
			memcpy(shared_address(shared->heap, shared->columns[column]),
				   store->columns[column].codes, column_size(store, column));
	while (shared->indexed[relation] < table->indexes.count)
	{
		const JoinIndex *index = table->indexes.items[shared->indexed[relation]++];
		size_t offsets = (size_t) store->columns[index->column].domain->size + 2;

		vector_push(shared->indexes,
					(SharedIndex){index->column, index->second,
								  share(shared, index->offsets, sizeof(Row) * offsets),
								  share(shared, index->rows, sizeof(Row) * table->rows)});
	}
}

SharedPointer
shared_store_indexes(SharedStore *shared)
{
	const Store *store = shared->store;
	int known = shared->indexes.count;

	for (int relation = 0; relation < store->schema->relations.count; relation++)
		if (schema_relation(store->schema, relation)->used &&
			shared->indexed[relation] < store->tables[relation].indexes.count)
			share_new_indexes(shared, relation);
	if (shared->indexes.count > known || shared->list == 0)
		shared->list = shared_put_message(
			shared->heap,
			&(StringInfoData){.data = (char *) shared->indexes.items,
							  .len = (int) sizeof(SharedIndex) * shared->indexes.count});
	return shared->is_short ? 0 : shared->list;
}

/*
 * The worker's own indexes are dropped, since the rows may have moved.  Each
 * table starts with one that matches nothing, so that the worker never builds a
 * first one and moves rows that are not its own.
 */
void
shared_store_adopt_indexes(Store *store, SharedHeap *heap, SharedPointer indexes)
{
	static JoinIndex placeholder = {.column = -1, .second = -1};
	Wire list = shared_message(heap, indexes);

	for (int relation = EXAMPLES_RELATION + 1; relation < store->schema->relations.count;
		 relation++)
	{
		store->tables[relation].indexes.count = 0;
		vector_push(store->tables[relation].indexes, &placeholder);
	}
	while (wire_left(&list) > 0)
	{
		JoinIndex *index = new_object(JoinIndex);
		SharedIndex shared;

		memcpy(&shared, wire_raw(&list, sizeof(shared)), sizeof(shared));
		*index = (JoinIndex){shared.column, shared.second, shared_address(heap, shared.offsets),
							 shared_address(heap, shared.rows)};
		vector_push(store->tables[store_relation_of(store, shared.column)].indexes, index);
	}
}
