/*
 * spread.h
 *	  Between a set of examples and the same set within a subset of them.
 *
 * Packing keeps only the bits at the subset's members, side by side; spreading
 * puts them back.  Both take time in proportion to the words that the subset
 * touches, and use the processor's own instructions where it has them.
 */
#ifndef ILP_SPREAD_H
#define ILP_SPREAD_H

#include "base/bits.h"
#include "base/vector.h"

/* The part of a subset that lies in one word. */
typedef struct Stretch
{
	Word mask;
	int word;
	int before; /* members in earlier words */
} Stretch;

typedef struct Subset
{
	Vector(Stretch) stretches;
	int count;
} Subset;

extern Subset subset_of(const Word *bits, int size);

/* A packed set has room for subset->count members, and one word more.  Both functions only add. */
extern Word *packed_empty(const Subset *subset);
extern void bits_pack(const Subset *subset, const Word *bits, Word *packed);
extern void bits_spread(const Subset *subset, const Word *packed, Word *bits);

/* For tests: whether to do without those instructions. */
extern bool spread_portably;

#endif
