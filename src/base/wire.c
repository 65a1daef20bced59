/*
 * wire.c
 *	  Messages between processes: writing them, and reading them with checks.
 */
#include "base/wire.h"

#include "port/pg_bswap.h"

#define LONGEST_INTEGER 10

void
wire_require(bool condition)
{
	if (unlikely(!condition))
		ilp_fail(FAULT_PARAMETER, NULL,
				 "Only ilp itself makes these messages. Check that all servers have one version.",
				 "malformed message");
}

void
wire_put_int(StringInfo out, int64 value)
{
	/* The sign goes in the lowest bit, so that small negative numbers are short too. */
	uint64 rest = (uint64) value << 1 ^ (value < 0 ? PG_UINT64_MAX : 0);

	if (unlikely(out->maxlen - out->len <= LONGEST_INTEGER))
		enlargeStringInfo(out, LONGEST_INTEGER);
	for (; rest >= 0x80; rest >>= 7)
		out->data[out->len++] = (char) (rest | 0x80);
	out->data[out->len++] = (char) rest;
}

int64
wire_int64(Wire *wire)
{
	uint64 value = 0;
	uint8 byte = 0x80;

	for (int shift = 0; byte >= 0x80; shift += 7)
	{
		wire_require(wire->at < wire->end && shift < 64);
		byte = (uint8) *wire->at++;
		value |= (uint64) (byte & 0x7F) << shift;
	}
	return (int64) (value >> 1 ^ (value & 1 ? PG_UINT64_MAX : 0));
}

int
wire_int(Wire *wire, int low, int high)
{
	int64 value = wire_int64(wire);

	wire_require(value >= low && value <= high);
	return (int) value;
}

int
wire_count(Wire *wire)
{
	int count = wire_int(wire, 0, PG_INT32_MAX);

	wire_require((size_t) count <= wire_left(wire));
	return count;
}

void
wire_put_ints(StringInfo out, const IntVector *values)
{
	wire_put_int(out, values->count);
	vector_foreach (value, *values)
		wire_put_int(out, *value);
}

IntVector
wire_ints(Wire *wire)
{
	IntVector values = {0};
	int count = wire_count(wire);

	vector_reserve(values, Max(count, 1));
	while (values.count < count)
		vector_push(values, wire_int(wire, PG_INT32_MIN, PG_INT32_MAX));
	return values;
}

static void
put_raw(StringInfo out, const void *bytes, size_t length)
{
	if (length > 0)
		appendBinaryStringInfo(out, bytes, (int) Min(length, PG_INT32_MAX));
}

const void *
wire_raw(Wire *wire, size_t length)
{
	wire_require(length <= wire_left(wire));
	wire->at += length;
	return wire->at - length;
}

void
wire_put_bytes(StringInfo out, const void *bytes, size_t length)
{
	wire_put_int(out, (int64) length);
	put_raw(out, bytes, length);
}

Wire
wire_bytes(Wire *wire)
{
	const char *start = wire_raw(wire, wire_count(wire));

	return (Wire){start, wire->at};
}

void
wire_put_words(StringInfo out, const Word *words, size_t count)
{
#ifdef WORDS_BIGENDIAN
	for (size_t i = 0; i < count; i++)
		put_raw(out, &(Word){pg_bswap64(words[i])}, sizeof(Word));
#else
	put_raw(out, words, sizeof(Word) * count);
#endif
}

void
wire_words(Wire *wire, Word *words, size_t count)
{
	memcpy(words, wire_raw(wire, sizeof(Word) * count), sizeof(Word) * count);
#ifdef WORDS_BIGENDIAN
	for (size_t i = 0; i < count; i++)
		words[i] = pg_bswap64(words[i]);
#endif
}

Word *
wire_bits(Wire *wire, int size)
{
	Word *bits = bits_empty(size);

	wire_words(wire, bits, bits_words(size));
	wire_require(size % WORD_BITS == 0 || bits[size / WORD_BITS] >> size % WORD_BITS == 0);
	return bits;
}

void
wire_put_double(StringInfo out, double value)
{
	Word word;

	memcpy(&word, &value, sizeof(word));
	wire_put_words(out, &word, 1);
}

double
wire_double(Wire *wire)
{
	Word word;
	double value;

	wire_words(wire, &word, 1);
	memcpy(&value, &word, sizeof(value));
	return value;
}

void
wire_put_doubles(StringInfo out, const double *values, int count)
{
	wire_put_int(out, values != NULL);
	for (int i = 0; values != NULL && i < count; i++)
		wire_put_double(out, values[i]);
}

double *
wire_doubles(Wire *wire, int count)
{
	double *values = wire_flag(wire) ? new_array(double, count) : NULL;

	for (int i = 0; values != NULL && i < count; i++)
		values[i] = wire_double(wire);
	return values;
}

void
wire_put_text(StringInfo out, const char *text)
{
	if (text == NULL)
		wire_put_int(out, -1);
	else
		wire_put_bytes(out, text, strlen(text));
}

char *
wire_optional_text(Wire *wire)
{
	int length = wire_int(wire, -1, PG_INT32_MAX);

	if (length < 0)
		return NULL;

	const char *bytes = wire_raw(wire, length);

	wire_require(memchr(bytes, '\0', length) == NULL);

	char *text = memcpy(ilp_alloc((size_t) length + 1), bytes, length);

	text[length] = '\0';
	return text;
}

char *
wire_text(Wire *wire)
{
	char *text = wire_optional_text(wire);

	wire_require(text != NULL);
	return text;
}

void
wire_put_texts(StringInfo out, const TextVector *texts)
{
	wire_put_int(out, texts->count);
	vector_foreach (text, *texts)
		wire_put_text(out, *text);
}

TextVector
wire_texts(Wire *wire)
{
	TextVector texts = {0};

	for (int count = wire_count(wire); count > 0; count--)
		vector_push(texts, wire_text(wire));
	return texts;
}
