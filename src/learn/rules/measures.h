/*
 * measures.h
 *	  The formulas by which rules are grown, pruned, stopped and scored.
 *
 * Throughout, covered counts what a rule or test covers of total.  Lengths of
 * descriptions are in bits.
 */
#ifndef ILP_RULE_MEASURES_H
#define ILP_RULE_MEASURES_H

#include "learn/rules/cover.h"

/* Has the cover more than its share of the positive examples? */
static inline bool
has_excess(Counts covered, Counts total)
{
	return (int64) covered.p * total.n > (int64) covered.n * total.p;
}

/* FOIL's weighted information gain of a test, where total is the rule's cover before it. */
extern double information_gain(Counts covered, Counts total);

/* FOSSIL's correlation between a test and the class, from -1 to 1. */
extern double correlation(Counts covered, Counts total);

/* CN2's likelihood ratio statistic, and the value that it must reach to be significant. */
extern double likelihood_ratio(Counts covered, Counts total);
extern double significant_ratio(double level);

/* FOIL's encoding length restriction: a rule must be shorter than a list of what it explains. */
extern double rule_encoding_length(Rule rule);
extern double examples_encoding_length(int positives, int examples);

/* The values by which I-REP and RIPPER prune. */
extern double rule_accuracy(Counts covered, Counts total);
extern double rule_precision(Counts covered, Counts total);

/* RIPPER's description length is that of its rules and that of their errors. */
extern double rule_description_length(Rule rule);
extern double errors_description_length(Counts covered, Counts total);

/* One of Aleph's evaluation functions.  None falls as n falls or p rises, if p exceeds n. */
typedef struct Evaluation
{
	const char *name;
	double (*score)(Counts covered, Counts total, int length); /* length counts the head */
} Evaluation;

/* NULL gives the default.  Fails with a hint if there is none of this name. */
extern const Evaluation *evaluation_find(const char *name);

#endif
