/*
 * strategy.h
 *	  Learning rules in parts, after Fonseca, Srinivasan, Silva and Camacho.
 *
 * A part is a worker or a shard.  Their fourth strategy, ep_ct, divides only the
 * running of packs, which no learner notices.
 */
#ifndef ILP_STRATEGY_H
#define ILP_STRATEGY_H

#include "learn/rules/cover.h"

extern const Choices strategy_choices;

/* Do the parts learn rules of their own, rather than just run packs? */
extern bool strategy_divides(const Options *options);

/* Fails unless the strategy suits the learner and the other options, and chooses the method. */
extern void strategy_settle(Options *options, uint32 audience);

/* A ConceptLearner, for a problem with a team. */
extern Rules strategy_learn(const Concept *concept, void *unused);

#endif
