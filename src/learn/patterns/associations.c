/*
 * associations.c
 *	  How frequent patterns relate: association rules, and closed and maximal ones.
 */
#include "learn/patterns/patterns.h"

/*
 * Flags need each pattern compared with all others.  To make that quick, a
 * pattern has traits, which any more specific one has too: which of a few
 * examples it does not cover, the bits of its form's signature, and which of a
 * few short patterns, the landmarks, subsume it.
 */
#define LANDMARKS (3 * WORD_BITS)
#define FIRST_LANDMARK (2 * WORD_BITS)
#define TRAITS (FIRST_LANDMARK + LANDMARKS)

typedef Word Traits[TRAITS / WORD_BITS];

/* For each trait, those of WORD_BITS successive patterns that have it. */
typedef Word Holders[TRAITS];

typedef struct TraitIndex
{
	const Patterns *patterns;
	int examples;
	IntVector landmarks; /* forms */
	Word signatures[LANDMARKS];
	Traits *traits; /* by the number of a pattern */
	Holders *holders;
} TraitIndex;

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

	added = added && added->number > 0 ? added : specific;
	vector_push(patterns->associations,
				(Association){general, added, specific,
							  !form_includes(patterns->forms, specific->form, general->form) ||
								  added == specific});
}

double
association_confidence(const Association *rule)
{
	return (double) rule->both->covered / rule->antecedent->covered;
}

double
association_lift(const Association *rule, int examples)
{
	return (double) rule->both->covered * examples /
		   ((double) rule->antecedent->covered * rule->consequent->covered);
}

double
association_improvement(const Patterns *patterns, const Association *rule, int examples)
{
	IntVector shorter = form_generalisations(patterns->forms, rule->antecedent->form);
	double best = (double) rule->consequent->covered / examples;

	vector_foreach (form, shorter)
	{
		const Pattern *general = pattern_of_form(patterns, *form);

		if (general != NULL && general != rule->antecedent)
			best = Max(best,
					   (double) bits_count_both(general->bits, rule->consequent->bits, examples) /
						   general->covered);
	}
	return association_confidence(rule) - best;
}

/* In order of number, so that the parent is there already. */
static void
index_pattern(TraitIndex *index, const Pattern *pattern)
{
	Forms *forms = index->patterns->forms;
	Word *traits =
		memcpy(index->traits[pattern->number], index->traits[pattern->parent], sizeof(Traits));
	Word signature = form_signature(forms, pattern->form);
	int place = pattern->number - 1;

	for (int i = 0; i < WORD_BITS; i++)
		if (!bits_test(pattern->bits, (int) ((int64) index->examples * i / WORD_BITS)))
			bits_set(traits, i);
	traits[1] = signature;
	for (int i = 0; i < index->landmarks.count; i++)
		if ((index->signatures[i] & ~signature) == 0 && !bits_test(traits, FIRST_LANDMARK + i) &&
			form_subsumes(forms, index->landmarks.items[i], pattern->form))
			bits_set(traits, FIRST_LANDMARK + i);
	bits_foreach (trait, traits, TRAITS)
		bits_set(&index->holders[place / WORD_BITS][trait], place % WORD_BITS);
}

static TraitIndex
index_create(const Patterns *patterns, int examples)
{
	TraitIndex index = {.patterns = patterns,
						.examples = examples,
						.traits = new_array0(Traits, patterns->list.count + 1),
						.holders = new_array0(Holders, bits_words(patterns->list.count))};

	vector_foreach (pattern, patterns->list)
		if (index.landmarks.count < LANDMARKS && (*pattern)->level > 1 &&
			form_is_connected(patterns->forms, (*pattern)->form))
		{
			index.signatures[index.landmarks.count] =
				form_signature(patterns->forms, (*pattern)->form);
			vector_push(index.landmarks, (*pattern)->form);
		}
	return index;
}

/* Subsumption comes last, and only where it could change a flag. */
static void
compare_patterns(const Patterns *patterns, Pattern *general, const Pattern *other, int examples)
{
	if (other != general &&
		(other->covered == general->covered ||
		 (general->maximal && other->covered < general->covered)) &&
		bits_subset(other->bits, general->bits, examples) &&
		form_subsumes(patterns->forms, general->form, other->form))
		note_specialisation(general, other);
}

static void
flag_pattern(const TraitIndex *index, Pattern *general)
{
	const Patterns *patterns = index->patterns;
	int wanted[TRAITS];
	int count = 0;

	bits_foreach (trait, index->traits[general->number], TRAITS)
		wanted[count++] = trait;
	for (int first = 0; first < patterns->list.count && general->closed; first += WORD_BITS)
	{
		Word suspects = ~(Word) 0;

		/* The last traits are the rarest. */
		for (int i = count - 1; i >= 0 && suspects != 0; i--)
			suspects &= index->holders[first / WORD_BITS][wanted[i]];
		bits_foreach (i, &suspects, Min(WORD_BITS, patterns->list.count - first))
			compare_patterns(patterns, general, patterns->list.items[first + i], index->examples);
	}
}

void
patterns_flag(Patterns *patterns, Problem *problem)
{
	TraitIndex index = index_create(patterns, problem->size);
	Arena scratch = arena_create("ilp flags");
	Arena caller = arena_enter(scratch);

	for (int i = 0; i < patterns->list.count && !problem_out_of_time(problem); i++)
	{
		ilp_poll();
		index_pattern(&index, patterns->list.items[i]);
		arena_reset(scratch);
	}
	for (int i = 0; i < patterns->list.count && !problem_out_of_time(problem); i++)
	{
		ilp_poll();
		flag_pattern(&index, patterns->list.items[i]);
		arena_reset(scratch);
	}
	arena_enter(caller);
	arena_destroy(scratch);
}
