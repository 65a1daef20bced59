/*
 * interner.h
 *	  Numbers byte strings 0, 1, 2, ... in the order in which they first appear.
 *
 * This is the project's one hash table: a map is an Interner beside an array.
 * Adding and finding take constant expected time.  A struct used as a key must
 * have no padding.
 */
#ifndef ILP_INTERNER_H
#define ILP_INTERNER_H

#include "base/host.h"

typedef struct Interner Interner;

/* The interner keeps all that it stores in the arena that is current now. */
extern Interner *interner_create(void);

/* The number of these bytes; it equals the old interner_count() if they are new. */
extern int intern(Interner *interner, const void *bytes, size_t length);

/* The number of these bytes, or -1. */
extern int interner_find(const Interner *interner, const void *bytes, size_t length);

extern int interner_count(const Interner *interner);

/* The stored copy: aligned, followed by a zero byte, and never moved. */
extern const void *interner_bytes(const Interner *interner, int id);
extern size_t interner_length(const Interner *interner, int id);

/* Adds a word to a running hash. */
static inline uint64
mix_hash(uint64 hash, uint64 word)
{
	hash = (hash ^ word) * UINT64CONST(0x9E3779B97F4A7C15) + 1;
	return hash ^ hash >> 32;
}

static inline int
intern_text(Interner *interner, const char *text)
{
	return intern(interner, text, strlen(text));
}

/* Adds the bytes, and says whether they were new. */
static inline bool
intern_is_new(Interner *interner, const void *bytes, size_t length)
{
	int count = interner_count(interner);

	return intern(interner, bytes, length) == count;
}

#endif
