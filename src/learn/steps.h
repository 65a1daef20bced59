/*
 * steps.h
 *	  Refining one step at a time.  A step is a refinement by a single mode.
 */
#ifndef ILP_STEPS_H
#define ILP_STEPS_H

#include "learn/problem.h"

/* Does the step bring in a variable that later ones may use? */
extern bool step_opens(const Bias *bias, const Refinement *step);

/* Does any mode need two variables that earlier steps bring in? */
extern bool steps_may_join(const Bias *bias);

/* The steps that a clause has after this one and did not have before. */
extern Refinements steps_opened(const Bias *bias, const Clause *before, const Refinement *step);

/* A copy in the current arena. */
extern const Refinement *step_copy(const Refinement *step);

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
