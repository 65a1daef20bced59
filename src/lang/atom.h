/*
 * atom.h
 *	  Queries as sets of atoms, and theta-subsumption between them.
 *
 * A literal on a relation is an atom with a slot for each argument that
 * matters.  Any other literal is an atom whose symbol stands for all of its
 * structure, with a slot for each variable that it shares with the rest.
 *
 * Subsumption here implies containment of the queries' SQL.  That takes one
 * rule more than in logic: a variable that is joined cannot be NULL, so it may
 * only be mapped to a value that cannot be either.
 */
#ifndef ILP_ATOM_H
#define ILP_ATOM_H

#include "lang/query.h"

/* Has no padding, since it is hashed as bytes. */
typedef struct Slot
{
	int32 place; /* the attribute; in other atoms, -1 minus the slot's position */

	/*
	 * Negative for a constant or a head variable.  Else twice the variable, plus
	 * one if it cannot be NULL.
	 */
	int32 value;
} Slot;

typedef struct Atom
{
	int symbol;
	Vector(Slot) slots;

	/* In X > 5 and its like, a number that is greater in the stricter bound; else NaN. */
	double strictness;
} Atom;

typedef Vector(Atom) Atoms;

typedef struct Vocabulary
{
	const Schema *schema;
	const bool *nullable; /* by attribute */
	Interner *structures; /* of the literals that are neither relations nor comparisons */
} Vocabulary;

static inline bool
slot_is_variable(const Slot *slot)
{
	return slot->value >= 0;
}

static inline int
slot_variable(const Slot *slot)
{
	return slot->value / 2;
}

/* atom.c */
extern Atoms atoms_of(const Vocabulary *vocabulary, Conjunction query);

/* One more than the highest variable. */
extern int atoms_variables(Atoms atoms);

/* Bits that are all set, too, for any atoms that these subsume. */
extern uint64 atoms_signature(Atoms atoms);

/* Equal for atoms that differ only in their order and in the names of their variables. */
extern uint64 atoms_hash(const Vocabulary *vocabulary, Atoms atoms);

/*
 * subsume.c.  The problem is NP-complete, so a search that takes too long
 * answers no: the caller then keeps a query that it could have dropped.
 * general is searched fastest if it is connected.
 */
extern bool atoms_subsume(const Vocabulary *vocabulary, Atoms general, Atoms specific);

/* Removes the atoms that the others imply, and says whether there were any. */
extern bool atoms_reduce(const Vocabulary *vocabulary, Atoms *atoms);

#endif
