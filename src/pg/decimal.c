/*
 * decimal.c
 *	  Numerics as scaled integers.
 *
 * PostgreSQL has no cheap public way from a numeric to its digits, so this
 * reads the stored form.  pg_upgrade keeps that form from ever changing.
 */
#include "pg/codec.h"

#include "common/int.h"

/* The first word of a numeric, as in utils/adt/numeric.c. */
#define FORM_MASK 0xC000
#define FORM_NEGATIVE 0x4000
#define FORM_SHORT 0x8000
#define FORM_SPECIAL 0xC000 /* NaN or an infinity */
#define SHORT_NEGATIVE 0x2000

/* Each stored digit holds this many decimal ones. */
#define DIGIT_WIDTH 4

/* clang-format off */
const int64 powers_of_ten[MAX_DECIMAL_SCALE + 1] = {
	1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000, 10000000000,
	100000000000, 1000000000000, 10000000000000, 100000000000000, 1000000000000000,
	10000000000000000, 100000000000000000, 1000000000000000000,
};
/* clang-format on */

static inline uint16
word_at(const char *bytes)
{
	uint16 word;

	memcpy(&word, bytes, sizeof(word));
	return word;
}

bool
decimal_of_numeric(Datum numeric, int64 *value, int *scale)
{
	const char *bytes = VARDATA_ANY(numeric);
	const char *end = bytes + VARSIZE_ANY_EXHDR(numeric);
	uint16 header = word_at(bytes);
	bool is_short = (header & FORM_MASK) == FORM_SHORT;

	if ((header & FORM_MASK) == FORM_SPECIAL)
		return false;

	bool negative = is_short ? header & SHORT_NEGATIVE : (header & FORM_MASK) == FORM_NEGATIVE;
	int weight = is_short ? (header & 0x3F) - (header & 0x40) : (int16) word_at(bytes + 2);

	*scale = is_short ? (header >> 7) & 0x3F : header & ~FORM_MASK;
	*value = 0;
	if (*scale > MAX_DECIMAL_SCALE)
		return false;

	int exponent = weight * DIGIT_WIDTH + *scale;

	for (bytes += is_short ? 2 : 4; bytes < end; bytes += 2, exponent -= DIGIT_WIDTH)
	{
		int64 part = word_at(bytes);

		/* Digits beyond the scale are zeros, so the division is exact. */
		if (exponent > MAX_DECIMAL_SCALE || exponent <= -DIGIT_WIDTH)
			return false;
		if (exponent < 0)
			part = exponent == -1 ? part / 10 : exponent == -2 ? part / 100 : part / 1000;
		else if (pg_mul_s64_overflow(part, powers_of_ten[exponent], &part))
			return false;
		if (pg_add_s64_overflow(*value, part, value))
			return false;
	}
	*value = negative ? -*value : *value;
	return true;
}

char *
decimal_text(int64 value, int scale)
{
	int64 unit = powers_of_ten[scale];

	if (scale == 0)
		return psprintf(INT64_FORMAT, value);
	return psprintf("%s%lld.%0*lld", value < 0 ? "-" : "", llabs(value / unit), scale,
					llabs(value % unit));
}
