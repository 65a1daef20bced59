/*
 * steps.h
 *	  Refining one step at a time.  A step is a refinement by a single mode.
 */
#ifndef ILP_STEPS_H
#define ILP_STEPS_H

#include "lang/bias.h"

/* Does the step bring in a variable that later ones may use? */
extern bool step_opens(const Bias *bias, const Refinement *step);

/* Does any mode need two variables that earlier steps bring in? */
extern bool steps_may_join(const Bias *bias);

/* The steps that a clause has after this one and did not have before. */
extern Refinements steps_opened(const Bias *bias, const Clause *before, const Refinement *step);

/* A copy in the current arena. */
extern const Refinement *step_copy(const Refinement *step);

#endif
