/*
 * methods.h
 *	  The methods of ilp_rules, and the parts that they are made of.
 *
 *	rules.c			the table of methods
 *	induction.c		dividing the examples, and growing and simplifying a rule
 *	foil.c			FOIL and FOSSIL, which stop a rule as it grows
 *	postprune.c		REP, GROW and TDP, which prune a whole theory
 *	irep.c			I-REP and I2-REP, which prune each rule as it is learned
 *	ripper.c		RIPPER
 *	progol.c		Progol's search above a bottom clause
 *	rrr.c			rapid random restarts above one
 *
 * The names are those of Fürnkranz, "Pruning Algorithms for Rule Learning".
 */
#ifndef ILP_RULE_METHODS_H
#define ILP_RULE_METHODS_H

#include "learn/rules/grower.h"
#include "learn/rules/measures.h"
#include "learn/rules/rules.h"

typedef struct Induction Induction;

/* Should a rule stay as it is, rather than become this one? */
typedef bool (*Criterion)(Induction *induction, const Specialization *longer);

/* Searches above bottom clauses. */
typedef struct Effort
{
	int searches;
	int cut_short; /* by the option nodes */
} Effort;

/* The learning of one concept. */
struct Induction
{
	Covering covering; /* first, so that the one can be cast to the other */
	const Options *options;
	Counts total;
	pg_prng_state random;

	/* Shared by all concepts and folds. */
	RuleGrower *grower;
	struct Lattice *lattice;
	Effort *effort;

	Guide guide;
	Criterion criterion; /* or NULL */

	/* FOSSIL's cutoff, and the highest correlations that have fallen below it. */
	double cutoff;
	double highest_cut;
	double last_cut;

	/* RIPPER's description length: that of the rules so far, and the least of the whole. */
	double rules_length;
	double least_length;
};

/* A random division of examples, with each class in proportion. */
typedef struct Division
{
	Word *growing;
	Word *pruning;
} Division;

/* induction.c */
extern Division divide_examples(Induction *induction, const Word *examples,
								double growing_fraction);

/* Adds conditions until the rule covers none of the negative examples, or the criterion holds. */
extern Rule grow_rule(Induction *induction, Rule rule, const Word *examples);

/* Runs the induction's covering loop. */
extern Rules cover_examples(Induction *induction, const Word *examples);

/* The plainest Covering.find, and the plainest method: that loop on all the examples. */
extern Rule find_grown_rule(Covering *covering, Word *remaining);
extern Rules learn_by_covering(Induction *induction);

/* What each prefix of a rule covers of the examples; element i is that of i + 1 conditions. */
extern Word **prefix_covers(const Problem *problem, Rule rule, ExampleSet examples);

/* The rule itself, then each that lacks one condition or a final sequence of them. */
extern Rules rule_simplifications(const Induction *induction, Rule rule);

/* foil.c */
extern Rules learn_foil(Induction *induction);
extern bool is_cut_off(Induction *induction, const Specialization *longer); /* FOSSIL's Criterion */

/* postprune.c */
extern Rules learn_rep(Induction *induction);
extern Rules learn_grow(Induction *induction);
extern Rules learn_tdp(Induction *induction);

/* irep.c */
extern Rule find_irep_rule(Covering *covering, Word *remaining);
extern Rule find_i2rep_rule(Covering *covering, Word *remaining);

/* ripper.c */
extern Rules learn_ripper(Induction *induction);
extern Rule find_ripper_rule(Covering *covering, Word *remaining);

/* progol.c and rrr.c */
extern Rule find_progol_rule(Covering *covering, Word *remaining);
extern Rule find_rrr_rule(Covering *covering, Word *remaining);

#endif
