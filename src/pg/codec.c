/*
 * codec.c
 *	  Turns the Datums of one domain into keys, and its codes back into text.
 *
 * Numbers, dates and booleans are their own keys.  Decimals are integers at the
 * largest scale seen so far.  Everything else is interned by its bytes; the
 * distinct values are then sorted with the type's own comparison if order
 * matters, or if different bytes may be equal, as 'a' and 'A' are in citext.
 * A decimal domain that outgrows 64 bits falls back on that too.
 */
#include "pg/codec.h"

#include "catalog/pg_type.h"
#include "common/int.h"
#include "utils/builtins.h"
#include "utils/date.h"
#include "utils/lsyscache.h"
#include "utils/numeric.h"
#include "utils/sortsupport.h"
#include "utils/timestamp.h"
#include "utils/typcache.h"

#include "pg/catalog.h"

struct Codec
{
	Kind kind;
	bool ordered;
	Vector(KeyBuffer *) buffers;
	int scale;			 /* of decimal keys */
	bool keeps_integers; /* is that 0, with no interning? */
	Interner *values;	 /* NULL while values are their own keys */
	int16 length;		 /* of the kind's type */
	bool by_value;
	Datum *sorted; /* by key, if the values were sorted */
	SortSupportData comparator;
};

Codec *
codec_create(Kind kind, bool ordered)
{
	Codec *codec = new_object(Codec);

	codec->kind = kind;
	codec->ordered = ordered;
	codec->values = kind.family == FAMILY_OTHER ? interner_create() : NULL;
	codec->keeps_integers = codec->values == NULL;
	get_typlenbyval(kind.type, &codec->length, &codec->by_value);
	return codec;
}

void
codec_attach(Codec *codec, KeyBuffer *buffer)
{
	keys_start(buffer);
	vector_push(codec->buffers, buffer);
}

/* Finds a value's number, or with add set gives it one. */
static int
number_of_value(const Codec *codec, Datum value, bool add)
{
	const void *bytes = codec->by_value ? (void *) &value : DatumGetPointer(value);
	size_t length = codec->by_value ? sizeof(value) : codec->length;
	struct varlena *plain = NULL;

	if (codec->length < 0)
	{
		plain = pg_detoast_datum_packed((struct varlena *) value);
		bytes = VARDATA_ANY(plain);
		length = VARSIZE_ANY_EXHDR(plain);
	}

	int number =
		add ? intern(codec->values, bytes, length) : interner_find(codec->values, bytes, length);

	if (plain != NULL && PointerGetDatum(plain) != value)
		pfree(plain);
	return number;
}

static Datum
value_of_number(const Codec *codec, int number)
{
	const void *bytes = interner_bytes(codec->values, number);

	if (codec->length < 0)
		return PointerGetDatum(
			cstring_to_text_with_len(bytes, (int) interner_length(codec->values, number)));
	return codec->by_value ? *(const Datum *) bytes : PointerGetDatum(bytes);
}

static Key
intern_decimal(const Codec *codec, int64 value, int scale)
{
	char *text = decimal_text(value, scale);
	Datum numeric = catalog_read_value(NUMERICOID, text);
	Key key = number_of_value(codec, numeric, true);

	pfree(DatumGetPointer(numeric));
	pfree(text);
	return key;
}

/* Replaces every key that has been collected with convert(key). */
static void
rewrite_keys(Codec *codec, Key (*convert)(const Codec *, Key, const void *), const void *argument)
{
	vector_foreach (item, codec->buffers)
	{
		KeyBuffer old = **item;

		keys_start(*item);
		for (size_t row = 0; row < old.count; row++)
		{
			Key key = keys_get(&old, row);

			keys_append(*item, key == NULL_KEY ? key : convert(codec, key, argument));
			if (row % 4096 == 0)
				ilp_poll();
		}
		pfree(old.narrow ? (void *) old.narrow : (void *) old.wide);
	}
}

static Key
to_interned(const Codec *codec, Key key, const void *unused)
{
	return intern_decimal(codec, key, codec->scale);
}

static Key
to_multiple(const Codec *codec, Key key, const void *factor)
{
	return key * *(const int64 *) factor;
}

static Key
to_rank(const Codec *codec, Key key, const void *ranks)
{
	return ((const int *) ranks)[key];
}

static void
start_interning(Codec *codec)
{
	codec->values = interner_create();
	codec->keeps_integers = false;
	rewrite_keys(codec, to_interned, NULL);
}

static void
raise_scale(Codec *codec, int scale)
{
	int64 factor = powers_of_ten[scale - codec->scale];

	vector_foreach (buffer, codec->buffers)
		for (size_t row = 0; row < (*buffer)->count; row++)
		{
			Key key = keys_get(*buffer, row);

			if (key != NULL_KEY && llabs(key) > PG_INT64_MAX / factor)
			{
				start_interning(codec);
				return;
			}
		}
	rewrite_keys(codec, to_multiple, &factor);
	codec->scale = scale;
	codec->keeps_integers = false;
}

static Key
decimal_key(Codec *codec, int64 value, int scale)
{
	Key key;

	if (codec->values == NULL && scale > codec->scale)
		raise_scale(codec, scale);
	if (codec->values == NULL)
	{
		if (!pg_mul_s64_overflow(value, powers_of_ten[codec->scale - scale], &key) &&
			key != NULL_KEY)
			return key;
		start_interning(codec);
	}
	return intern_decimal(codec, value, scale);
}

static Key
numeric_key(Codec *codec, Datum numeric)
{
	int64 value;
	int scale;

	if (codec->values == NULL && !VARATT_IS_EXTERNAL(numeric) && !VARATT_IS_COMPRESSED(numeric) &&
		decimal_of_numeric(numeric, &value, &scale))
		return decimal_key(codec, value, scale);
	if (codec->values == NULL)
		start_interning(codec);
	return number_of_value(codec, numeric, true);
}

Key
codec_key(Codec *codec, Datum value, Oid type)
{
	switch (type)
	{
		case INT2OID:
			return decimal_key(codec, DatumGetInt16(value), 0);
		case INT4OID:
			return decimal_key(codec, DatumGetInt32(value), 0);
		case INT8OID:
			return decimal_key(codec, DatumGetInt64(value), 0);
		case NUMERICOID:
			return numeric_key(codec, value);
		case FLOAT4OID:
			return key_of_double(DatumGetFloat4(value));
		case FLOAT8OID:
			return key_of_double(DatumGetFloat8(value));
		case BOOLOID:
			return DatumGetBool(value);
		case DATEOID:
			if (DATE_NOT_FINITE(DatumGetDateADT(value)))
				return DATE_IS_NOEND(DatumGetDateADT(value)) ? PG_INT64_MAX : -PG_INT64_MAX;
			return DatumGetDateADT(value);
		case TIMESTAMPOID:
		case TIMESTAMPTZOID:
			return Max(DatumGetTimestamp(value), -PG_INT64_MAX);
		default:
			return codec->values ? number_of_value(codec, value, true) : 0;
	}
}

const bool *
codec_keeps_integers(const Codec *codec)
{
	return &codec->keeps_integers;
}

static int
compare_values(Codec *codec, Datum a, Datum b)
{
	return ApplySortComparator(a, false, b, false, &codec->comparator);
}

typedef struct Sorting
{
	Codec *codec;
	const Datum *values; /* by number */
} Sorting;

/* Of equal values the same one must come first whatever the order of the rows. */
static int
compare_numbered(const void *left, const void *right, void *argument)
{
	const Sorting *sorting = argument;
	const Interner *bytes = sorting->codec->values;
	int a = *(const int *) left;
	int b = *(const int *) right;
	int order = compare_values(sorting->codec, sorting->values[a], sorting->values[b]);

	ilp_poll();
	return order != 0 ? order
					  : memcmp(interner_bytes(bytes, a), interner_bytes(bytes, b),
							   Min(interner_length(bytes, a), interner_length(bytes, b)) + 1);
}

static void
prepare_comparator(Codec *codec)
{
	codec->comparator.ssup_cxt = arena_current();
	codec->comparator.ssup_collation = codec->kind.collation;
	PrepareSortSupportFromOrderingOp(lookup_type_cache(codec->kind.type, TYPECACHE_LT_OPR)->lt_opr,
									 &codec->comparator);
}

static void
sort_values(Codec *codec)
{
	int count = interner_count(codec->values);
	Datum *values = new_array(Datum, count);
	int *order = new_array(int, count);
	int *ranks = new_array(int, count);
	int rank = -1;

	prepare_comparator(codec);
	for (int i = 0; i < count; i++)
	{
		values[i] = value_of_number(codec, i);
		order[i] = i;
	}
	qsort_arg(order, count, sizeof(int), compare_numbered, &(Sorting){codec, values});

	codec->sorted = new_array(Datum, count);
	for (int i = 0; i < count; i++)
	{
		if (rank < 0 || compare_values(codec, codec->sorted[rank], values[order[i]]) != 0)
			codec->sorted[++rank] = values[order[i]];
		ranks[order[i]] = rank;
	}
	rewrite_keys(codec, to_rank, ranks);
	pfree(values);
	pfree(order);
	pfree(ranks);
}

static bool
equal_means_identical(Kind kind)
{
	return kind.type == UUIDOID || kind.type == BYTEAOID ||
		   (kind.type == TEXTOID && get_collation_isdeterministic(kind.collation));
}

void
codec_finish(Codec *codec, Store *store, int leader, KeyBuffer *buffers)
{
	if (codec->values != NULL && (codec->ordered || !equal_means_identical(codec->kind)))
		sort_values(codec);

	Domain *domain = store_encode(store, leader, buffers);

	domain->loader = codec;
	if (codec->kind.family == FAMILY_TIMESTAMP)
		domain->unit = USECS_PER_DAY;
	else if (codec->kind.family == FAMILY_DECIMAL && codec->values == NULL)
		domain->unit = (double) powers_of_ten[codec->scale];
	else if (codec->kind.family == FAMILY_DECIMAL)
	{
		domain->numbers = new_array0(double, domain->size + 1);
		for (int code = 1; code <= domain->size; code++)
			domain->numbers[code] = DatumGetFloat8(
				DirectFunctionCall1(numeric_float8_no_overflow, codec->sorted[code - 1]));
	}
}

/* The values go in order of their keys, so the reader need not sort them. */
void
codec_write(StringInfo out, const Domain *domain)
{
	const Codec *codec = domain->loader;

	wire_put_int(out, codec->scale);
	wire_put_int(out, codec->values != NULL);
	wire_put_int(out, codec->sorted != NULL);
	for (int key = 0; codec->values != NULL && key < domain->size; key++)
	{
		int number = codec->sorted ? number_of_value(codec, codec->sorted[key], false) : key;

		wire_put_bytes(out, interner_bytes(codec->values, number),
					   interner_length(codec->values, number));
	}
}

Codec *
codec_read(Wire *wire, Kind kind)
{
	Codec *codec = codec_create(kind, false);

	codec->scale = wire_int(wire, 0, MAX_DECIMAL_SCALE);
	codec->values = wire_flag(wire) ? interner_create() : NULL;

	bool sorted = wire_flag(wire);

	while (wire_left(wire) > 0)
	{
		Wire value = wire_bytes(wire);

		intern(codec->values, value.at, wire_left(&value));
	}
	if (sorted)
	{
		prepare_comparator(codec);
		codec->sorted = new_array(Datum, interner_count(codec->values));
		for (int key = 0; key < interner_count(codec->values); key++)
			codec->sorted[key] = value_of_number(codec, key);
	}
	return codec;
}

static CodeRange
locate_key(const Domain *domain, Key key)
{
	Code low = keys_lower_bound(domain->keys, 1, domain->size + 1, key);

	return (CodeRange){low, low + (low <= (Code) domain->size && domain->keys[low] == key)};
}

static CodeRange
locate_decimal(const Domain *domain, const Codec *codec, Datum numeric)
{
	int64 value;
	int scale;

	if (decimal_of_numeric(numeric, &value, &scale) && scale <= codec->scale &&
		!pg_mul_s64_overflow(value, powers_of_ten[codec->scale - scale], &value))
		return locate_key(domain, value);

	/* It has more digits than the keys, before or after the point. */
	Datum scaled = DirectFunctionCall2(
		numeric_mul, numeric, NumericGetDatum(int64_to_numeric(powers_of_ten[codec->scale])));
	Datum ceiling = DirectFunctionCall1(numeric_ceil, scaled);

	if (!decimal_of_numeric(ceiling, &value, &scale))
	{
		bool negative = DatumGetBool(
			DirectFunctionCall2(numeric_lt, numeric, NumericGetDatum(int64_to_numeric(0))));

		return negative ? (CodeRange){1, 1} : (CodeRange){domain->size + 1, domain->size + 1};
	}

	CodeRange range = locate_key(domain, value);

	if (!DatumGetBool(DirectFunctionCall2(numeric_eq, scaled, ceiling)))
		range.high = range.low;
	return range;
}

static CodeRange
locate_sorted(const Domain *domain, Codec *codec, Datum value)
{
	Code low = 1;
	Code high = domain->size + 1;

	while (low < high)
	{
		Code middle = low + (high - low) / 2;
		int order = compare_values(codec, codec->sorted[middle - 1], value);

		if (order == 0)
			return (CodeRange){middle, middle + 1};
		if (order < 0)
			low = middle + 1;
		else
			high = middle;
	}
	return (CodeRange){low, low};
}

static CodeRange
locate(const Domain *domain, const Attribute *attribute, const char *text)
{
	Codec *codec = domain->loader;
	bool decimal = codec->kind.family == FAMILY_DECIMAL;
	Datum value = catalog_read_value(decimal ? NUMERICOID : attribute->type, text);

	if (codec->sorted != NULL)
		return locate_sorted(domain, codec, value);
	if (codec->values != NULL)
		return locate_key(domain, number_of_value(codec, value, false));
	if (decimal)
		return locate_decimal(domain, codec, value);
	return locate_key(domain, codec_key(codec, value, attribute->type));
}

static char *
print(const Domain *domain, const Attribute *attribute, Code code)
{
	const Codec *codec = domain->loader;
	Key key = domain->keys[code];
	bool infinite = key == PG_INT64_MAX || key == -PG_INT64_MAX;

	if (codec->values != NULL)
	{
		Datum value = codec->sorted ? codec->sorted[key] : value_of_number(codec, (int) key);

		if (attribute->integer)
			value = DirectFunctionCall1(numeric_trim_scale, value);

		/* As a cast to text does, drop the padding of char(n). */
		if (codec->kind.type == BPCHAROID)
			value = DirectFunctionCall1(rtrim1, value);
		return datum_text(value, codec->kind.type);
	}
	switch (codec->kind.family)
	{
		case FAMILY_DECIMAL:
			return attribute->integer ? decimal_text(key / powers_of_ten[codec->scale], 0)
									  : decimal_text(key, codec->scale);
		case FAMILY_FLOAT:
			return attribute->type == FLOAT4OID
					   ? datum_text(Float4GetDatum((float) double_of_key(key)), FLOAT4OID)
					   : datum_text(Float8GetDatum(double_of_key(key)), FLOAT8OID);
		case FAMILY_DATE:
		case FAMILY_TIMESTAMP:
			if (infinite)
				return pstrdup(key > 0 ? "infinity" : "-infinity");
			return datum_text(codec->kind.type == DATEOID ? DateADTGetDatum((DateADT) key)
														  : TimestampGetDatum(key),
							  codec->kind.type);
		default:
			return pstrdup(key ? "true" : "false");
	}
}

const Decoder codec_decoder = {locate, print};
