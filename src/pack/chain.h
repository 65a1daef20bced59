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

#define TRAIL_LITERALS 16
#define TRAIL_ARGS 8

/* A literal that was appended, and where that left the chain. */
typedef struct Footprint
{
	Literal literal;
	Arg args[TRAIL_ARGS];
	int last;
	int slots;
	bool branches;
} Footprint;

/*
 * The first literals of the conjunction that was last appended to some chain.
 * Refinements come in runs that differ only at the end, so with the same chain
 * and the same array of places, the next can step in these footprints.
 */
typedef struct Trail
{
	int count;
	Footprint footprints[TRAIL_LITERALS];
} Trail;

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

/* trail may be NULL. */
extern void chain_append(Chain *chain, Conjunction conjunction, Trail *trail);

/* Ends the chain with the least or greatest value of a variable. */
extern void chain_append_extreme(Chain *chain, int variable, Aggregate aggregate);

#endif
