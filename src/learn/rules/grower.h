/*
 * grower.h
 *	  Finding the best condition to add to a rule.
 */
#ifndef ILP_RULE_GROWER_H
#define ILP_RULE_GROWER_H

#include "learn/rules/cover.h"

/* Remembers the refinements of every rule prefix, for all rules and all folds. */
typedef struct RuleGrower RuleGrower;

typedef enum Guide
{
	GUIDE_GAIN,
	GUIDE_CORRELATION,
} Guide;

/*
 * The grower, and the literals of the conditions that it finds, last as long as
 * the current arena.
 */
extern RuleGrower *rule_grower_create(Problem *problem);

/* What every rule starts as: the bias's root, or nothing. */
extern Rule rule_grower_start(const RuleGrower *grower);

/* Has max_clause_length kept some rule from losing its negative examples? */
extern bool rule_grower_hit_length(const RuleGrower *grower);

/* A rule with one more condition. */
typedef struct Specialization
{
	Rule rule;
	Word *cover; /* among the examples that it was chosen on */
	double score;
} Specialization;

/*
 * Finds the condition that the guide scores highest on the examples in cover,
 * which the rule must all cover.  Returns false if none has a positive score, or
 * the time is up.  The rule must be a prefix of one that this grower made.
 */
extern bool rule_specialize(RuleGrower *grower, const Concept *concept, Guide guide, Rule rule,
							const Word *cover, Specialization *result);

#endif
