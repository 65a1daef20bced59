/*
 * passage.c
 *	  Puts things and their conditions into sentences.
 */
#include "model/passage.h"

#include "model/words.h"

char *
refer_to(const Teller *teller, int index)
{
	const Thing *thing = &teller->things.items[index];
	int before = 0;
	int alike = 0;

	if (index == EXAMPLE)
		return psprintf("the %s", thing->noun);
	if (thing->definite)
	{
		const char *noun =
			thing->role ? psprintf("%s (%s)", thing->noun, thing->role) : thing->noun;

		return thing->owner == EXAMPLE ? psprintf("the %s", noun)
									   : psprintf("%s's %s", refer_to(teller, thing->owner), noun);
	}
	for (int i = 1; i < teller->things.count; i++)
		if (!teller->things.items[i].definite &&
			strcmp(teller->things.items[i].noun, thing->noun) == 0)
		{
			alike++;
			before += i < index;
		}
	if (alike == 1)
		return psprintf("that %s", thing->noun);
	return nth_noun(before, thing->noun);
}

static TextVector
conditions_of(const Passage *passage, int thing)
{
	TextVector texts = {0};

	vector_foreach (condition, passage->conditions)
		if (condition->thing == thing)
			vector_push(texts, condition->text);
	return texts;
}

static IntVector
belongings_of(const Teller *teller, const Passage *passage, int thing)
{
	IntVector belongings = {0};

	for (int i = Max(passage->first, thing + 1); i < teller->things.count; i++)
		if (teller->things.items[i].owner == thing)
			vector_push(belongings, i);
	return belongings;
}

static char *with_article(const Teller *teller, const Passage *passage, int index);

/* What a passage says that a thing has, or NULL. */
static char *
properties_of(const Teller *teller, const Passage *passage, int thing)
{
	TextVector parts = conditions_of(passage, thing);
	IntVector belongings = belongings_of(teller, passage, thing);

	vector_foreach (belonging, belongings)
		vector_push(parts, with_article(teller, passage, *belonging));
	return parts.count > 0 ? texts_join(&parts, " and ") : NULL;
}

/* "that has a trans", "whose client has ...", or "to an atom" where a row links two of a kind. */
static char *
belonging_phrase(const Teller *teller, const Passage *passage, int index, bool rows)
{
	const Thing *things = teller->things.items;
	const Thing *thing = &things[index];
	int before = things[thing->owner].owner;
	bool whose = thing->single && !thing->another && !thing->earlier && thing->role == NULL &&
				 (before == NO_THING || strcmp(things[before].noun, thing->noun) != 0);
	const char *properties = whose ? properties_of(teller, passage, index) : NULL;

	if (properties != NULL)
		return psprintf("whose %s has %s", thing->noun, properties);
	return psprintf("%s %s",
					thing->single ? "to"
					: rows		  ? "that have"
								  : "that has",
					with_article(teller, passage, index));
}

char *
noun_phrase(const Teller *teller, const Passage *passage, int index, bool rows)
{
	const Thing *thing = &teller->things.items[index];
	TextVector conditions = conditions_of(passage, index);
	IntVector belongings = belongings_of(teller, passage, index);
	StringInfoData out;

	ilp_check_stack();
	initStringInfo(&out);
	appendStringInfo(&out, "%s%s%s", thing->earlier && !thing->window ? "earlier " : "",
					 rows ? thing->table : thing->noun,
					 rows && strcmp(thing->table, thing->noun) == 0 ? " rows" : "");
	if (thing->role != NULL)
		appendStringInfo(&out, " (%s)", thing->role);
	if (thing->window != NULL)
		appendStringInfo(&out, " %s", thing->window);
	if (conditions.count > 0)
		appendStringInfo(&out, " with %s", texts_join(&conditions, " and "));
	for (int i = 0; i < belongings.count; i++)
		appendStringInfo(&out, "%s %s", i > 0 ? ", and" : "",
						 belonging_phrase(teller, passage, belongings.items[i], rows));
	return out.data;
}

static char *
with_article(const Teller *teller, const Passage *passage, int index)
{
	const char *phrase = noun_phrase(teller, passage, index, false);

	if (teller->things.items[index].another)
		return psprintf("another %s", phrase);
	return with_a(phrase);
}

/*
 * Passes over things that only lead on: "the account has", not "the loan has an
 * account that has".
 */
static int
skip_definite(const Teller *teller, const Passage *passage, int index)
{
	for (;;)
	{
		IntVector belongings = belongings_of(teller, passage, index);

		if (conditions_of(passage, index).count > 0 || belongings.count != 1)
			return index;

		int next = belongings.items[0];

		if (!teller->things.items[next].definite || teller->things.items[next].earlier ||
			conditions_of(passage, next).count + belongings_of(teller, passage, next).count == 0)
			return index;
		index = next;
	}
}

int
sole_belonging(const Teller *teller, const Passage *passage)
{
	int found = NO_THING;

	for (int known = 0; known < passage->first; known++)
	{
		int subject = skip_definite(teller, passage, known);
		IntVector belongings = belongings_of(teller, passage, subject);

		if (conditions_of(passage, subject).count > 0 || belongings.count + (found != NO_THING) > 1)
			return NO_THING;
		found = belongings.count == 1 ? belongings.items[0] : found;
	}
	return passage->sentences.count == 0 ? found : NO_THING;
}

char *
passage_text(const Teller *teller, const Passage *passage)
{
	TextVector sentences = {0};

	for (int known = 0; known < passage->first; known++)
	{
		int subject = skip_definite(teller, passage, known);
		const char *properties = properties_of(teller, passage, subject);

		if (properties != NULL)
			vector_push(sentences, psprintf("%s has %s", refer_to(teller, subject), properties));
	}
	vector_foreach (sentence, passage->sentences)
		vector_push(sentences, *sentence);
	return sentences.count > 0 ? texts_join(&sentences, ", and ") : "always";
}
