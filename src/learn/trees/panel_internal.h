/*
 * panel_internal.h
 *	  What panel.c, bins.c and tally.c share.
 */
#ifndef ILP_PANEL_INTERNAL_H
#define ILP_PANEL_INTERNAL_H

#include "learn/trees/panel.h"

#define MOST_BINS 32

/* A test's answers.  It holds for the bins up to some one, and never for the last. */
typedef struct Bins
{
	uint8 *of_example; /* or NULL */
	int count;
	int cuts;	  /* the bins that it can end with: a threshold needs a value on either side */
	bool lasting; /* one for each value, and for all examples: they suit any training set */
} Bins;

/* Four statistics, which one instruction adds. */
typedef int32 Quad __attribute__((vector_size(16), aligned(4)));

struct Panel
{
	const Problem *problem;
	Arena arena;
	CandidateList tests;
	int seats;

	/* For the present ensemble. */
	ExampleSet training;
	Bins *bins; /* by test */
	int binned; /* tests that have them */
	double *credits;
	int *deck; /* all the tests; those before dealt have had their turn */
	int dealt;
	bool auditioned;

	/* For the present tree. */
	IntVector seated;
	Demands demands;
	int gradients; /* to an example */
	int quads;
	Quad *rows; /* by example */
	Quad *sums; /* work space for one cell */
	double curvature_unit;
	double gradient_unit;
	Tally *spare; /* a list */
};

/* bins.c: answer is for all of training.  The bins of other examples are undefined. */
extern Bins bins_create(const Refinement *test, Answer answer, ExampleSet training, int size);

/* tally.c: fills in the rows of the sample. */
extern void tally_prepare(Panel *panel, const Response *response, ExampleSet sample);

/* The Newton gain of the best cut between the bins of a seat, or at most 0 if there is none. */
extern double tally_gain(const Panel *panel, const Tally *tally, int seat);

#endif
