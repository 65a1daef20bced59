/*
 * part.h
 *	  The parts of queries, which share no variable but the head's.  Private to form.c.
 */
#ifndef ILP_PART_H
#define ILP_PART_H

#include "lang/atom.h"

#define NONE (-1)

typedef Vector(IntVector) PartSets;

/* Connected atoms, none of them implied by the rest. */
typedef struct Component
{
	Atoms atoms;
	uint64 signature;
	uint64 open_places;	 /* a bit for each place that has a variable; places may share one */
	uint64 fixed_places; /* the same for constants and the head's variables */
	int next;			 /* with the same hash, or NONE */
	PartSets shortened;	 /* the parts left without each atom; filled when first needed */
} Component;

typedef struct PartTable
{
	Vocabulary vocabulary;
	Arena arena;
	Vector(Component *) parts;
	Interner *spellings;   /* of connected atoms... */
	PartSets spelled;	   /* ...and the parts that each reduces to */
	Interner *hashes;	   /* of parts... */
	IntVector first_part;  /* ...and the head of each one's chain */
	Interner *pairs;	   /* of parts... */
	Vector(bool) subsumes; /* ...and whether the first subsumes the second */
} PartTable;

extern PartTable *parts_create(const Schema *schema, const bool *nullable);

/* Sets of parts are ascending.  The first adds one part, and the second those of some atoms. */
extern void part_set_add(IntVector *set, int part);
extern void parts_add(PartTable *table, Atoms atoms, IntVector *set);

extern bool part_subsumes(PartTable *table, int general, int specific);

/* For each of a part's atoms, the parts that are left without it. */
extern PartSets part_shortened(PartTable *table, Component *part);

#endif
