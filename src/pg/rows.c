/*
 * rows.c
 *	  Building rows, for a function's result or for a table.
 */
#include "pg/rows.h"

#include <math.h>

#include "catalog/pg_type.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "port/pg_bswap.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/varbit.h"

static Rows *
rows_on(TupleDesc description, Tuplestorestate *store)
{
	Rows *rows = new_object(Rows);

	*rows = (Rows){.description = description,
				   .store = store,
				   .values = new_array(Datum, description->natts),
				   .nulls = new_array(bool, description->natts),
				   .arena = arena_create("ilp row")};
	return rows;
}

Rows *
rows_create(TupleDesc description)
{
	return rows_on(description, tuplestore_begin_heap(false, false, work_mem));
}

Rows *
rows_for_result(FunctionCallInfo fcinfo)
{
	const ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	return rows_on(result->setDesc, result->setResult);
}

void
put_datum(Rows *rows, Datum value, bool is_null)
{
	rows->values[rows->next] = value;
	rows->nulls[rows->next] = is_null;
	if (++rows->next < rows->description->natts)
		return;
	tuplestore_putvalues(rows->store, rows->description, rows->values, rows->nulls);
	arena_reset(rows->arena);
	rows->next = 0;
	ilp_poll();
}

/* Puts a value that is computed in the row's arena. */
#define PUT_COMPUTED(rows, expression) \
	do \
	{ \
		Arena caller = arena_enter((rows)->arena); \
		Datum computed = (expression); \
		arena_enter(caller); \
		put_datum(rows, computed, false); \
	} while (0)

void
put_null(Rows *rows)
{
	put_datum(rows, (Datum) 0, true);
}

void
put_bool(Rows *rows, bool value)
{
	put_datum(rows, BoolGetDatum(value), false);
}

void
put_integer(Rows *rows, int64 value)
{
	bool wide = TupleDescAttr(rows->description, rows->next)->atttypid == INT8OID;

	put_datum(rows, wide ? Int64GetDatum(value) : Int32GetDatum((int32) value), false);
}

void
put_count(Rows *rows, int64 value)
{
	if (value < 0)
		put_null(rows);
	else
		put_integer(rows, value);
}

void
put_number(Rows *rows, double value)
{
	put_datum(rows, Float8GetDatum(value), isnan(value));
}

void
put_text(Rows *rows, const char *text)
{
	if (text == NULL)
		put_null(rows);
	else
		PUT_COMPUTED(rows, CStringGetTextDatum(text));
}

void
put_json(Rows *rows, const char *json)
{
	if (json == NULL)
		put_null(rows);
	else
		PUT_COMPUTED(rows, DirectFunctionCall1(jsonb_in, CStringGetDatum(json)));
}

static Datum
text_array(TextVector texts)
{
	Datum *elements = new_array(Datum, texts.count);

	for (int i = 0; i < texts.count; i++)
		elements[i] = CStringGetTextDatum(texts.items[i]);
	return PointerGetDatum(
		construct_array(elements, texts.count, TEXTOID, -1, false, TYPALIGN_INT));
}

void
put_texts(Rows *rows, TextVector texts)
{
	PUT_COMPUTED(rows, text_array(texts));
}

static Datum
number_array(const double *values, int count)
{
	Datum *elements = new_array(Datum, count);

	for (int i = 0; i < count; i++)
		elements[i] = Float8GetDatum(values[i]);
	return PointerGetDatum(construct_array(elements, count, FLOAT8OID, sizeof(double),
										   FLOAT8PASSBYVAL, TYPALIGN_DOUBLE));
}

void
put_numbers(Rows *rows, const double *values, int count)
{
	if (values == NULL)
		put_null(rows);
	else
		PUT_COMPUTED(rows, number_array(values, count));
}

/* A varbit counts from the high end of each byte. */
static Word
reverse_within_bytes(Word word)
{
	word = (word & 0x0F0F0F0F0F0F0F0F) << 4 | (word >> 4 & 0x0F0F0F0F0F0F0F0F);
	word = (word & 0x3333333333333333) << 2 | (word >> 2 & 0x3333333333333333);
	return (word & 0x5555555555555555) << 1 | (word >> 1 & 0x5555555555555555);
}

static Datum
make_varbit(const Word *bits, int size, const int *positions)
{
	VarBit *result = ilp_alloc0(VARBITTOTALLEN(size) + sizeof(Word));
	bits8 *bytes = VARBITS(result);

	SET_VARSIZE(result, VARBITTOTALLEN(size));
	VARBITLEN(result) = size;
	if (positions != NULL)
		bits_foreach (member, bits, size)
			bytes[positions[member] / 8] |= 0x80 >> (positions[member] % 8);
	for (int i = 0; positions == NULL && i < bits_words(size); i++)
	{
		Word word = reverse_within_bytes(bits[i]);

		word = pg_hton64(pg_bswap64(word));
		memcpy(bytes + i * sizeof(Word), &word, sizeof(Word));
	}
	return VarBitPGetDatum(result);
}

void
put_bits(Rows *rows, const Word *bits, int size, const int *positions)
{
	PUT_COMPUTED(rows, make_varbit(bits, size, positions));
}
