/*
 * panel.h
 *	  Nominating a test at each node of a boosted tree.
 *
 * Boosting asks about the same tests and the same examples in every round.  So
 * each tree gets a panel of the head's tests: some that earlier trees found
 * useful, and some drawn at random.  Their values are kept in a few bins each,
 * a byte to an example.  A node's tally holds the gradients by test and bin; it
 * is counted for the smaller side of a test, and the other side's follows by
 * subtraction.
 *
 * A tally only nominates a test.  The grower finds its exact threshold and gain,
 * as it does for any other.
 *
 * Nothing here depends on the order of the examples, nor on those outside the
 * training set.
 *
 *	panel.c		which tests a tree gets
 *	bins.c		a test's answers as bins
 *	tally.c		counting, and the best cut
 */
#ifndef ILP_PANEL_H
#define ILP_PANEL_H

#include "learn/trees/candidates.h"
#include "learn/splits/heuristic.h"

typedef struct Panel Panel;
typedef struct Tally Tally;

/* What a node asks of a test. */
typedef struct Demands
{
	int minimal_cases;
	double ridge; /* see Judge */
	double least_gain;
} Demands;

/* For the tests of the head, in an arena below the current one.  NULL if it would not suit them. */
extern Panel *panel_create(const Problem *problem, CandidateList tests);
extern void panel_destroy(Panel *panel);

/* Starts an ensemble.  The set must last until the next. */
extern void panel_start(Panel *panel, ExampleSet training);

/* Starts a tree, whose response has a curvature and gradients for a sample of the training set. */
extern void panel_seat(Panel *panel, const Response *response, const Word *sample, Demands demands,
					   pg_prng_state *random);

/* The number of the test that seems best among some of those seated, or -1 if none will do. */
extern int panel_nominate(const Panel *panel, const Tally *tally, pg_prng_state *random);

/* Notes that the tree has used a test. */
extern void panel_credit(Panel *panel, int test, double gain);

/* The tally of some of the sample.  It is the panel's, to be given back. */
extern Tally *tally_count(Panel *panel, const Word *bits);
extern void tally_release(Panel *panel, Tally *tally);

/* Takes a part away from the whole. */
extern void tally_subtract(const Panel *panel, Tally *whole, const Tally *part);

#endif
