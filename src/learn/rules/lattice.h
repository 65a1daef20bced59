/*
 * lattice.h
 *	  The clauses above bottom clauses, and what they cover.
 *
 * One lattice serves all searches of all folds.  It keeps each example's bottom
 * clause, and the compiled query of each connected set of literals, whichever
 * bottom clause that came from.
 */
#ifndef ILP_RULE_LATTICE_H
#define ILP_RULE_LATTICE_H

#include "learn/rules/bottom.h"

typedef struct Lattice Lattice;

/* What it keeps lies in the current arena. */
extern Lattice *lattice_create(Problem *problem);

/*
 * Turns to an example's bottom clause, which the other functions then speak of,
 * and which lasts until the next call.  Returns NULL if the example has none.
 */
extern const Bottom *lattice_turn_to(Lattice *lattice, int example);

/*
 * Runs a clause with each of some further literals, as one pack.  Each result
 * speaks only of the clause's cover, and lasts until the engine or this runs again.
 */
extern const Word *const *lattice_refine(Lattice *lattice, Subclause clause, IntVector additions,
										 const Word *cover);

/* What a clause covers, as a new set, if its first literals cover these examples. */
extern Word *lattice_cover(Lattice *lattice, Subclause clause, int first, const Word *examples);

#endif
