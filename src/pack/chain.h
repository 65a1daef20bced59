/*
 * chain.h
 *	  Turning literals into steps.  Private to this folder.
 */
#ifndef ILP_CHAIN_H
#define ILP_CHAIN_H

#include "pack/engine.h"

/* Where a bound variable's value is. */
typedef struct Place
{
	int slot;
	int attribute; /* or COMPUTED */
} Place;

/* A chain under construction. */
typedef struct Chain
{
	Engine *engine;
	int last;		 /* step */
	int slots;		 /* in use */
	bool branches;	 /* might an example have several solutions? */
	Place *places;	 /* by variable */
	uint8 *bindings; /* by variable */
} Chain;

/* A chain of no steps, in which the head's variables are bound. */
extern Chain chain_start(Engine *engine, Place *places, uint8 *bindings, int variables);

extern void chain_append(Chain *chain, Conjunction conjunction);

/* Ends the chain with the least or greatest value of a variable. */
extern void chain_append_extreme(Chain *chain, int variable, Aggregate aggregate);

#endif
