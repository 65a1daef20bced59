/*
 * vector.h
 *	  Typed arrays that grow.
 *
 * A zeroed Vector is empty.  Its items live in the arena that is current at
 * the first push, and may move at any later one.
 */
#ifndef ILP_VECTOR_H
#define ILP_VECTOR_H

#include "base/host.h"

#define Vector(type) \
	struct \
	{ \
		type *items; \
		int count; \
		int capacity; \
	}

typedef Vector(int) IntVector;
typedef Vector(const char *) TextVector;

extern void *vector_grow(void *items, int *capacity, int64 wanted, size_t item_size);

#define vector_reserve(vector, wanted) \
	((void) ((int64) (wanted) > (vector).capacity && \
			 ((vector).items = vector_grow((vector).items, &(vector).capacity, (wanted), \
										   sizeof(__typeof__(*(vector).items))))))

/* The value is computed first, so it may itself read or grow the vector. */
#define vector_push(vector, ...) \
	do \
	{ \
		__typeof__(*(vector).items) pushed_ = (__VA_ARGS__); \
		vector_reserve(vector, (int64) (vector).count + 1); \
		(vector).items[(vector).count++] = pushed_; \
	} while (0)

#define vector_last(vector) ((vector).items[(vector).count - 1])

/* The body sees a pointer to each item, and must not grow the vector. */
#define vector_foreach(item, vector) \
	for (__typeof__(*(vector).items) *item = (vector).items, \
									 *item##_end = item ? item + (vector).count : NULL; \
		 item != item##_end; item++)

/* Appends value unless it is there already; returns whether it was new. */
extern bool ints_add(IntVector *set, int value);
extern bool ints_contain(const IntVector *set, int value);
extern bool texts_contain(const TextVector *set, const char *text);

/* The texts with separator between them. */
extern char *texts_join(const TextVector *texts, const char *separator);

#endif
