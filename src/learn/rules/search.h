/*
 * search.h
 *	  One search for the best clause above a bottom clause.
 */
#ifndef ILP_RULE_SEARCH_H
#define ILP_RULE_SEARCH_H

#include "learn/rules/lattice.h"
#include "learn/rules/methods.h"

typedef struct ClauseSearch
{
	Induction *induction;
	Problem *problem;
	Lattice *lattice;
	const Bottom *bottom;
	const Evaluation *evaluation;
	const Word *positives; /* those that remain */
	const Word *negatives;
	Counts total;
	int longest; /* in literals of the bottom clause */
	int budget;	 /* the clauses that may still be tried */

	/* The best acceptable clause so far; it has no literals while there is none. */
	Subclause best;
	double best_score;
} ClauseSearch;

/* Spends the budget, and returns whether that was too little. */
typedef bool (*SearchFunction)(ClauseSearch *search);

/* The literals that every clause starts with, in a vector that has room for the longest. */
extern Subclause search_start(const ClauseSearch *search);

/* By variable: has the clause bound it? */
extern bool *search_bound_variables(const ClauseSearch *search, Subclause clause);

/* Are a literal's inputs bound, and does its mode's limit allow it in the clause? */
extern bool search_can_add(const ClauseSearch *search, Subclause clause, const bool *bound,
						   int literal);

/* Could a clause of this many literals, with at most p positives, be acceptable and the best? */
extern bool search_has_hope(const ClauseSearch *search, int p, int literals);

/* What a clause was found to be worth. */
typedef struct Verdict
{
	int positives;
	double score; /* -INFINITY if they are too few to matter */
} Verdict;

/* Scores a clause, and keeps it if it is the best. */
extern Verdict search_try(ClauseSearch *search, Subclause clause, const Word *cover);

/*
 * The same for a clause, whose cover is given, with each further literal in turn,
 * as far as the budget goes.  Cuts the additions down to those that were tried.
 */
extern const Verdict *search_try_refinements(ClauseSearch *search, Subclause clause,
											 const Word *cover, IntVector *additions);

/* Takes seeds in turn, until searching above one's bottom clause gives a rule. */
extern Rule search_from_seeds(Induction *induction, Word *remaining, SearchFunction explore);

#endif
