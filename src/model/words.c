/*
 * words.c
 *	  The little English that descriptions need.
 */
#include "model/words.h"

#include "base/text.h"

const char *
singular(const char *name)
{
	static const char *const endings[][2] = {
		{"ss", "ss"},			{"us", "us"},		 {"is", "is"},
		{"trans", "trans"},		{"news", "news"},	 {"series", "series"},
		{"species", "species"}, {"movies", "movie"}, {"ies", "y"},
		{"sses", "ss"},			{"tuses", "tus"},	 {"xes", "x"},
		{"ches", "ch"},			{"shes", "sh"},		 {"s", ""},
	};
	int length = (int) strlen(name);

	for (size_t i = 0; length > 2 && i < lengthof(endings); i++)
		if (has_suffix(name, endings[i][0]))
			return psprintf("%.*s%s", length - (int) strlen(endings[i][0]), name, endings[i][1]);
	return name;
}

bool
names_are_plural(const Schema *schema)
{
	int plurals = 0;
	int others = 0;

	for (int relation = EXAMPLES_RELATION + 1; relation < schema->relations.count; relation++)
	{
		const RelationInfo *table = schema_relation(schema, relation);

		if (table->used || relation == schema->table)
			++*(strcmp(singular(table->name), table->name) != 0 ? &plurals : &others);
	}

	/* One name alone may just happen to end in s. */
	return plurals >= 2 && plurals > others;
}

char *
with_a(const char *phrase)
{
	return psprintf("%s %s", strchr("aeioAEIO", phrase[0]) ? "an" : "a", phrase);
}

char *
nth_noun(int n, const char *noun)
{
	static const char *const ordinals[] = {"first", "second", "third", "fourth", "fifth", "sixth"};

	return n < (int) lengthof(ordinals) ? psprintf("the %s %s", ordinals[n], noun)
										: psprintf("%s number %d", noun, n + 1);
}

const char *
comparison_words(Comparison comparison, Measure measure)
{
	static const char *const words[][3] = {
		[COMPARE_LESS] = {"below ", "before ", "fewer than "},
		[COMPARE_AT_MOST] = {"at most ", "no later than ", "at most "},
		[COMPARE_GREATER] = {"above ", "after ", "more than "},
		[COMPARE_AT_LEAST] = {"at least ", "no earlier than ", "at least "},
		[COMPARE_EQUAL] = {"equal to ", "equal to ", "exactly "},
		[COMPARE_UNEQUAL] = {"other than ", "other than ", "other than "},
	};

	return words[comparison][measure];
}
