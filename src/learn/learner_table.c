/*
 * learner_table.c
 *	  Every predictive learner.  A row here gives it cross-validation and tuning.
 */
#include "learn/learner.h"

const Learner learners[] = {
	{"tilde", FOR_TILDE, learn_tilde, false},
	{"forest", FOR_FOREST, learn_forest, false},
	{"boost", FOR_BOOST, learn_boost, false},
	{NULL, 0, NULL, false},
};
