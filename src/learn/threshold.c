/*
 * threshold.c
 *	  Choosing the constant for a threshold.
 *
 * Any value in the gap between two neighbours splits the training examples the
 * same way, so the one with the fewest digits is taken: "above 50", not "above
 * 49.9731".  The text is what the model keeps, so it is checked by reading it
 * back, and if it does not fall in the gap one of the neighbours is used.
 */
#include "learn/problem.h"

#include "base/text.h"

/* The roundest number strictly between two others, nearest their middle; or NULL. */
static char *
roundest_between(double low, double high, bool whole)
{
	double middle = low / 2 + high / 2;

	if (!isfinite(middle) || !isfinite(high - low) || !(low < high))
		return NULL;
	if (low < 0 && high > 0)
		return "0";

	int coarsest = (int) floor(log10(Max(fabs(low), fabs(high))));

	for (int exponent = coarsest; exponent > coarsest - 15 && (exponent >= 0 || !whole); exponent--)
	{
		/* Through text, since a power of ten below 1 is not exact. */
		double value = strtod(psprintf("%.0fe%d", middle / pow(10, exponent), exponent), NULL);

		if (value > low && value < high)
			return number_text(value);
	}
	return NULL;
}

static bool
is_whole(double value)
{
	return value == floor(value);
}

static const char *
between_numbers(double low, double high, bool may_be_low)
{
	bool whole = is_whole(low) && is_whole(high);
	double margin = whole ? 0 : 0.25 * (1e-9 * Max(fabs(low), fabs(high)) + 1e-12);
	const char *text = roundest_between(low + margin, high - margin, whole);

	return text ? text : number_text(may_be_low ? low : high);
}

static const char *
between_codes(Store *store, int column, Code low, Code high, bool may_be_low)
{
	const Domain *domain = store->columns[column].domain;

	if (kind_is_number(domain->kind))
	{
		double a = store_numbers(store, column)[low] / domain->unit;
		double b = store_numbers(store, column)[high] / domain->unit;
		const char *text = roundest_between(a, b, is_whole(a) && is_whole(b));

		/* A float4 column would refuse a constant too small for it. */
		if (text != NULL && (fabs(strtod(text, NULL)) > 1e-37 || strcmp(text, "0") == 0))
		{
			CodeRange range =
				store_locate(store, column, intern_text(store->schema->constants, text));

			if (range.low > low && range.high <= high)
				return text;
		}
	}

	const char *text = store_print(store, column, may_be_low ? low : high);

	return domain->kind.family == FAMILY_DECIMAL ? without_trailing_zeros(text) : text;
}

int
threshold_between(Store *store, int column, Comparison comparison, Key low, Key high)
{
	/* For > and =< the threshold itself is on the lower side. */
	bool may_be_low = comparison == COMPARE_GREATER || comparison == COMPARE_AT_MOST;

	return intern_text(store->schema->constants,
					   column < 0
						   ? between_numbers(double_of_key(low), double_of_key(high), may_be_low)
						   : between_codes(store, column, (Code) low, (Code) high, may_be_low));
}
