/*
 * associations.c
 *	  How frequent patterns relate: association rules, and closed and maximal ones.
 */
#include "learn/patterns.h"

#define SIGNATURE_BITS 64

static void
note_specialisation(Pattern *general, const Pattern *specific)
{
	general->maximal = false;
	general->closed &= specific->covered < general->covered;
}

void
patterns_link(Patterns *patterns, Pattern *general, const Pattern *specific, double min_confidence)
{
	note_specialisation(general, specific);
	if ((double) specific->covered / general->covered < min_confidence)
		return;

	/* Lift needs the consequent's own frequency, so it must be a pattern; the whole always is. */
	const Pattern *added =
		pattern_of_form(patterns, form_without(patterns->forms, specific->form, general->form));

	vector_push(patterns->associations,
				(Association){general, added && added->number > 0 ? added : specific, specific});
}

/* For each bit of a signature, the set of the patterns that have it. */
static Word **
index_signatures(const Patterns *patterns)
{
	Word **holders = new_array(Word *, SIGNATURE_BITS);

	for (int bit = 0; bit < SIGNATURE_BITS; bit++)
		holders[bit] = bits_empty(patterns->list.count);
	for (int i = 0; i < patterns->list.count; i++)
	{
		Word signature = form_signature(patterns->forms, patterns->list.items[i]->form);

		bits_foreach (bit, &signature, SIGNATURE_BITS)
			bits_set(holders[bit], i);
	}
	return holders;
}

static void
flag_pattern(const Patterns *patterns, Pattern *general, Word *const *holders, int examples)
{
	int count = patterns->list.count;
	Word signature = form_signature(patterns->forms, general->form);
	Word *suspects = bits_full(count);

	bits_foreach (bit, &signature, SIGNATURE_BITS)
		for (int w = 0; w < bits_words(count); w++)
			suspects[w] &= holders[bit][w];
	bits_foreach (i, suspects, count)
	{
		const Pattern *other = patterns->list.items[i];

		/* Subsumption comes last, and only where it could change a flag. */
		if (other != general &&
			(other->covered == general->covered ||
			 (general->maximal && other->covered < general->covered)) &&
			bits_subset(other->bits, general->bits, examples) &&
			form_subsumes(patterns->forms, general->form, other->form))
			note_specialisation(general, other);
		if (!general->closed)
			break;
	}
}

void
patterns_flag(Patterns *patterns, Problem *problem)
{
	Word **holders = index_signatures(patterns);
	Arena scratch = arena_create("ilp flags");
	Arena caller = arena_enter(scratch);

	vector_foreach (pattern, patterns->list)
	{
		ilp_poll();
		if ((*pattern)->closed && !problem_out_of_time(problem))
			flag_pattern(patterns, *pattern, holders, problem->size);
		arena_reset(scratch);
	}
	arena_enter(caller);
	arena_destroy(scratch);
}
