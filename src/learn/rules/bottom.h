/*
 * bottom.h
 *	  The bottom clause: all that the modes can say of one example.
 */
#ifndef ILP_RULE_BOTTOM_H
#define ILP_RULE_BOTTOM_H

#include "learn/rules/recipe.h"

/* An instance of a mode, which may be a conjunction. */
typedef struct BottomLiteral
{
	const Recipe *recipe;
	const Arg *arguments; /* by parameter */
	int shape;			  /* equal, in any bottom clause, if only the body's variables differ */
	IntVector variables;  /* those of the body, in the order of the parameters */
	IntVector inputs;	  /* those of them that an earlier literal must bind */
} BottomLiteral;

typedef struct Bottom
{
	Vector(BottomLiteral) literals;
	int head_constants; /* the first so many literals stand for the # of the head... */
	int fixed;			/* ...and with the bias's root, so many are in every clause */
	int variables;
	IntVector *consumers; /* by variable: the literals that have it as an input */
} Bottom;

/* Some literals of a bottom clause, each after those that bind its inputs. */
typedef IntVector Subclause;

typedef struct Saturator Saturator;

extern Saturator *saturator_create(Problem *problem);

/* In the current arena.  NULL if the fixed literals do not hold for the example. */
extern const Bottom *saturate(Saturator *saturator, int example);

/* The same as a message, from the shard that has the example to its coordinator. */
extern void bottom_write(StringInfo out, Saturator *saturator, int example);

/* A condition for each literal, with the variables numbered in their order. */
extern Rule bottom_rule(const Bias *bias, const Bottom *bottom, Subclause clause);

#endif
