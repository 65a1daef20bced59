/*
 * foil.c
 *	  FOIL and FOSSIL: the criteria that stop a rule as it grows.
 */
#include "learn/rules/methods.h"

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

Rules
learn_foil(Induction *induction)
{
	const char *stopping = induction->options->stopping;

	if (option_is(stopping, "significance"))
	{
		induction->criterion = cannot_be_significant;
		induction->covering.stops = is_insignificant;
	}
	else if (!option_is(stopping, "none"))
		induction->criterion = is_too_long;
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
