/*
 * cover.h
 *	  The separate-and-conquer loop that every rule learner shares.
 *
 * A learner is a Covering: how to find one rule, and when to stop.  It embeds
 * that struct first in its own, to keep state between rules.
 *
 *	theory_by_classes()		takes the classes in turn, each as a Concept
 *	  cover_concept()		finds a rule, removes what it covers, and repeats
 *	theory_from_rules()		counts what each rule decides, for its probabilities
 */
#ifndef ILP_COVER_H
#define ILP_COVER_H

#include "learn/learner.h"

/* What one step of a search adds to a rule, and one step of pruning takes away. */
typedef struct Condition
{
	Conjunction literals;
	double choices;				 /* how many tests it was chosen from, where that is known */
	const struct Prefix *prefix; /* the rule up to here, if grower.c made it */
} Condition;

/* Passed by value, and never changed.  One with no conditions stands for none. */
typedef struct Rule
{
	const Condition *conditions;
	int count;
} Rule;

typedef Vector(Rule) Rules;

/* Positive and negative examples. */
typedef struct Counts
{
	int p;
	int n;
} Counts;

/* One class against the others. */
typedef struct Concept
{
	Problem *problem;
	int label;
	const Word *positives; /* all examples of the class, held-out ones too */
	const Word *examples;  /* those to learn from */
} Concept;

typedef struct Covering Covering;

/* Does the loop end without this rule, which covers so much of the remaining? */
typedef bool (*CoveringStop)(Covering *self, Rule rule, Counts covered, Counts remaining);

struct Covering
{
	Concept concept;

	/*
	 * The next rule, or none to end the loop.  It runs in an arena that is reset
	 * afterwards, and may take examples that it gives up on out of remaining.
	 */
	Rule (*find)(Covering *self, Word *remaining);

	CoveringStop stops;	  /* or NULL */
	bool keeps_negatives; /* do covered negative examples count against later rules too? */
	bool needs_majority;  /* is a rule that is wrong as often as right left out? */
};

extern Conjunction rule_body(Rule rule);
extern Rule rule_copy(Rule rule); /* with its literals */
extern Rule rule_append(Rule rule, Condition condition);

static inline Rule
rule_prefix(Rule rule, int count)
{
	return (Rule){rule.conditions, count};
}

/* The examples that a rule covers, as a new set. */
extern Word *rule_cover(const Problem *problem, Rule rule, ExampleSet examples);

/* The same for several rules, which run as one pack. */
extern Word **rules_cover(const Problem *problem, Rules rules, ExampleSet examples);

extern Word *covers_union(const Problem *problem, Word *const *covers, int count);

extern Concept concept_create(Problem *problem, int label, const Word *examples);
extern Counts concept_count(const Concept *concept, const Word *set);

/* Does a rule that covers so much meet min_positives, min_accuracy and needs_majority? */
extern bool covering_accepts(const Covering *covering, Counts covered);

/*
 * Appends rules, in the current arena, until no positive example remains, the
 * covering stops or the time is up.  A rule that it does not accept is left
 * out, but what that covers is removed all the same.
 */
extern void cover_concept(Covering *covering, Word *remaining, Rules *rules);

/* An ordered list.  Each rule predicts the classes of the examples that it is first to cover. */
extern Theory *theory_from_rules(const Problem *problem, const Word *examples, Rules rules);

typedef Rules (*ConceptLearner)(const Concept *concept, void *context);

/*
 * Learns rules for the positive class of two.  Of more, it takes the rarest first,
 * each on the examples that no rule covers yet, and the last only if it is not their majority.
 * Only the theory stays in the current arena.
 */
extern Theory *theory_by_classes(Problem *problem, const Word *examples, ConceptLearner learn,
								 void *context);

#endif
