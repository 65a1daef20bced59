/*
 * cuts.h
 *	  Fixed cut points for the thresholds in patterns.
 */
#ifndef ILP_CUTS_H
#define ILP_CUTS_H

#include "learn/problem.h"

/* Keeps the cut points that it chooses in the arena that is current when it is created. */
typedef struct Cuts Cuts;

extern Cuts *cuts_create(Problem *problem);

/*
 * The steps, with each that has an open threshold replaced by one for each of
 * its cut points.  The clause holds for these examples.
 */
extern Refinements cuts_apply(Cuts *table, const Clause *clause, Refinements steps,
							  const Word *examples);

#endif
