/*
 * text.c
 *	  Small helpers for messages and printed numbers.
 */
#include "base/text.h"

#include <math.h>

#include "common/shortest_dec.h"

#define LONGEST_WORD 64

static int
edit_distance(const char *a, const char *b)
{
	int a_length = (int) strnlen(a, LONGEST_WORD);
	int b_length = (int) strnlen(b, LONGEST_WORD);
	int row[LONGEST_WORD + 1];

	for (int j = 0; j <= b_length; j++)
		row[j] = j;
	for (int i = 1; i <= a_length; i++)
	{
		int diagonal = row[0];

		row[0] = i;
		for (int j = 1; j <= b_length; j++)
		{
			bool same = pg_ascii_tolower(a[i - 1]) == pg_ascii_tolower(b[j - 1]);
			int best = Min(diagonal + !same, Min(row[j], row[j - 1]) + 1);

			diagonal = row[j];
			row[j] = best;
		}
	}
	return row[b_length];
}

const char *
nearest_word(const char *word, const TextVector *candidates)
{
	const char *nearest = NULL;
	int best = (int) strnlen(word, LONGEST_WORD) / 2 + 1;

	vector_foreach (candidate, *candidates)
	{
		int distance = edit_distance(word, *candidate);

		/* "depth" is near to "max_depth". */
		if (strlen(word) >= 4 && strstr(*candidate, word) != NULL)
			distance = Min(distance, 2);
		if (distance < best)
		{
			best = distance;
			nearest = *candidate;
		}
	}
	return nearest;
}

char *
number_text(double value)
{
	return double_to_shortest_decimal(value);
}

char *
without_trailing_zeros(const char *decimal)
{
	size_t length = strlen(decimal);

	if (strchr(decimal, '.') != NULL)
	{
		while (decimal[length - 1] == '0')
			length--;
		length -= decimal[length - 1] == '.';
	}
	return pnstrdup(decimal, length);
}

char *
json_string(const char *text)
{
	char *quoted = ilp_alloc(strlen(text) * 6 + 3);
	char *end = quoted;

	*end++ = '"';
	for (; *text != '\0'; text++)
	{
		if ((unsigned char) *text < ' ' || *text == '"' || *text == '\\')
			end += sprintf(end, "\\u%04x", *text);
		else
			*end++ = *text;
	}
	*end++ = '"';
	*end = '\0';
	return quoted;
}

char *
trimmed(const char *text)
{
	const char *end = text + strlen(text);

	while (isspace((unsigned char) *text))
		text++;
	while (end > text && isspace((unsigned char) end[-1]))
		end--;
	return pnstrdup(text, end - text);
}

bool
parse_number(const char *text, double *value)
{
	char *end;

	*value = strtod(text, &end);
	return end != text && *end == '\0' && strpbrk(text, "xX") == NULL;
}

char *
counted(int64 count, const char *noun)
{
	return psprintf("%lld %s%s", (long long) count, noun, count == 1 ? "" : "s");
}

bool
has_suffix(const char *name, const char *suffix)
{
	return strlen(name) >= strlen(suffix) &&
		   pg_strcasecmp(name + strlen(name) - strlen(suffix), suffix) == 0;
}
