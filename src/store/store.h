/*
 * store.h
 *	  Tables in memory, as columns of small integers.
 *
 * A value is a code in its column's domain: 0 for NULL, then 1, 2, ... with no
 * gaps, ascending with the values wherever the domain is ordered.  Joining and
 * comparing are then integer operations, and an index is an array of offsets.
 *
 * Every column has one more row than its table, holding NULL.  A variable that
 * must be NULL, such as the maximum of no rows, is bound to that row.
 */
#ifndef ILP_STORE_H
#define ILP_STORE_H

#include "base/key.h"
#include "lang/schema.h"

typedef uint32 Code;
typedef uint32 Row;

/* The codes equal to some constant are [low, high): one code, or none. */
typedef struct CodeRange
{
	Code low;
	Code high;
} CodeRange;

typedef struct Domain
{
	Kind kind;
	int size;		 /* the highest code */
	Key *keys;		 /* by code: the value, in the loader's terms */
	double unit;	 /* numbers per 1 or per day: 100 for cents */
	double *numbers; /* by code; see store_numbers() */
	void *loader;	 /* whatever else the loader needs to decode a key */
} Domain;

/* The rows whose code in one column is c are at positions [offsets[c], offsets[c + 1]). */
typedef struct JoinIndex
{
	int column;
	int second; /* a column by which those rows are sorted, or -1 */
	Row *offsets;
	Row *rows; /* by position; NULL if the table itself is in this order */
} JoinIndex;

typedef struct Table
{
	Row rows;
	Vector(JoinIndex *) indexes;
} Table;

typedef struct StoredColumn
{
	Code *codes;
	Domain *domain;
	double fanout; /* see store_fanout(); 0 until it is known */
} StoredColumn;

/* Conversions between codes and text, which only the loader knows. */
typedef struct Decoder
{
	CodeRange (*locate)(const Domain *domain, const Attribute *attribute, const char *text);
	char *(*print)(const Domain *domain, const Attribute *attribute, Code code);
} Decoder;

typedef struct Store
{
	Schema *schema;
	int version; /* of the schema, when it was loaded */
	const Decoder *decoder;
	struct Runner *runner; /* who helps to run packs on it, or NULL; see pack/engine.h */
	struct Census *census; /* NULL unless the rows are on shards; see census.h */
	Arena arena;
	Table *tables;			  /* by relation */
	StoredColumn *columns;	  /* by column */
	Interner *located;		  /* (column, constant) pairs already looked up... */
	Vector(CodeRange) ranges; /* ...and where each lies */
} Store;

/* An empty store for the schema as it is now, in the current arena. */
extern Store *store_create(Schema *schema, const Decoder *decoder);

static inline int
store_examples(const Store *store)
{
	return (int) store->tables[EXAMPLES_RELATION].rows;
}

static inline int
store_relation_of(const Store *store, int column)
{
	return schema_attribute(store->schema, store->schema->columns.items[column].attribute)
		->relation;
}

extern CodeRange store_locate(Store *store, int column, int constant);
extern char *store_print(const Store *store, int column, Code code);

/* Each code's value times the domain's unit; for numbers and times only. */
extern const double *store_numbers(Store *store, int column);

/* How many rows share the value of a row picked at random: the cost of a join on it. */
extern double store_fanout(Store *store, int column);

/*
 * Built at the first call.  A table's first index moves its rows into index
 * order, so row numbers must not be kept across this call.  The addresses of
 * the columns do not change.
 */
extern const JoinIndex *store_index(Store *store, int column, int second);

/* Moves old row order[i] to row i.  The table must have no index. */
extern void store_reorder(Store *store, int relation, const Row *order);

/*
 * encode.c: the loader collects each column's keys in a buffer, then encodes
 * the buffers of a domain together.  A buffer takes four bytes a row for as
 * long as its keys fit, and then turns into codes where it lies.
 */
typedef struct KeyBuffer
{
	int32 *narrow; /* one of these two is in use */
	Key *wide;
	size_t count;
	size_t capacity;
} KeyBuffer;

#define NARROW_NULL PG_INT32_MIN

extern void keys_start(KeyBuffer *buffer);
extern void keys_make_room(KeyBuffer *buffer, Key key);

static inline bool
key_is_narrow(Key key)
{
	return (key > NARROW_NULL && key <= PG_INT32_MAX) || key == NULL_KEY;
}

static inline void
keys_append(KeyBuffer *buffer, Key key)
{
	if (unlikely(buffer->count == buffer->capacity || (buffer->narrow && !key_is_narrow(key))))
		keys_make_room(buffer, key);
	if (buffer->narrow)
		buffer->narrow[buffer->count++] = key == NULL_KEY ? NARROW_NULL : (int32) key;
	else
		buffer->wide[buffer->count++] = key;
}

static inline Key
keys_get(const KeyBuffer *buffer, size_t row)
{
	if (buffer->narrow == NULL)
		return buffer->wide[row];
	return buffer->narrow[row] == NARROW_NULL ? NULL_KEY : buffer->narrow[row];
}

/* Encodes the domain that leader names.  buffers is indexed by column; those used are consumed. */
extern Domain *store_encode(Store *store, int leader, KeyBuffer *buffers);

#endif
