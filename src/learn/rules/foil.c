/*
 * foil.c
 *	  FOIL and FOSSIL: the criteria that stop a rule as it grows.
 */
#include "learn/rules/methods.h"

#define DEFAULT_STOPPING "encoding_length"
#define DEFAULT_SIGNIFICANCE 0.01

static bool
is_too_long(Induction *induction, const Specialization *longer)
{
	return rule_encoding_length(longer->rule) >
		   examples_encoding_length(concept_count(&induction->covering.concept, longer->cover).p,
									induction->total.p + induction->total.n);
}

static bool
is_significant(const Induction *induction, Counts covered)
{
	double level = induction->options->significance_level;

	return likelihood_ratio(covered, induction->total) >=
		   significant_ratio(level > 0 ? level : DEFAULT_SIGNIFICANCE);
}

/* On its way a rule may pass through the prior, so it is judged as if it had lost its negatives. */
static bool
cannot_be_significant(Induction *induction, const Specialization *longer)
{
	return !is_significant(
		induction, (Counts){concept_count(&induction->covering.concept, longer->cover).p, 0});
}

static bool
is_insignificant(Covering *covering, Rule rule, Counts covered, Counts remaining)
{
	return !is_significant((Induction *) covering, covered);
}

typedef struct Stopping
{
	const char *name;
	Criterion criterion;
	CoveringStop stops;
} Stopping;

static const Stopping stoppings[] = {
	{"none", NULL, NULL},
	{"encoding_length", is_too_long, NULL},
	{"significance", cannot_be_significant, is_insignificant},
};

const Choices stopping_choices = CHOICES(stoppings);

Rules
learn_foil(Induction *induction)
{
	const char *name = induction->options->stopping;
	const Stopping *stopping = choices_find(&stopping_choices, name ? name : DEFAULT_STOPPING);

	induction->criterion = stopping->criterion;
	induction->covering.stops = stopping->stops;
	return learn_by_covering(induction);
}

bool
is_cut_off(Induction *induction, const Specialization *longer)
{
	if (longer->score >= induction->cutoff)
		return false;
	induction->last_cut = longer->score;
	induction->highest_cut = fmax(induction->highest_cut, longer->score);
	return true;
}
