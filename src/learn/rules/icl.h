/*
 * icl.h
 *	  Learning constraints: clauses that hold for the examples of a class.
 */
#ifndef ILP_ICL_H
#define ILP_ICL_H

#include "learn/learner.h"

/* A LearnFunction.  Each rule of a theory succeeds where one constraint is violated. */
extern void learn_icl(Problem *problem, const Training *trainings, int count, Theory **theories);

#endif
