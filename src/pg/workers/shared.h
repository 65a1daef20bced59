/*
 * shared.h
 *	  A heap in dynamic shared memory, which the leader fills and workers read.
 *
 * Nothing is freed until the whole heap goes.  Unlike a dsa_area, it says when
 * the system has no more shared memory, so that the leader can go on alone.
 */
#ifndef ILP_SHARED_H
#define ILP_SHARED_H

#include "pg/compat.h"

#include "storage/dsm.h"

#include "base/wire.h"

#define MAX_SEGMENTS 48

/* A place that means the same in every process.  0 is none. */
typedef int64 SharedPointer;

/* Lies in memory that all the processes have. */
typedef struct HeapDirectory
{
	dsm_handle handles[MAX_SEGMENTS];
} HeapDirectory;

/* One process's view.  Zero it, and set directory before any worker needs it. */
typedef struct SharedHeap
{
	HeapDirectory *directory;
	dsm_segment *segments[MAX_SEGMENTS];

	/* The leader's. */
	int count;
	size_t used; /* of the last segment */
	size_t total;
	size_t refused; /* the least that was asked for in vain, or 0 */
} SharedHeap;

/* Is there this much shared memory to be had just now? */
extern bool shared_memory_has(size_t size);

/* These two return 0 if there is no room. */
extern SharedPointer shared_alloc(SharedHeap *heap, size_t size);
extern SharedPointer shared_copy(SharedHeap *heap, const void *bytes, size_t size);

/* NULL for 0. */
extern void *shared_address(SharedHeap *heap, SharedPointer pointer);

/* A message, kept with its length. */
extern SharedPointer shared_put_message(SharedHeap *heap, const StringInfoData *message);
extern Wire shared_message(SharedHeap *heap, SharedPointer pointer);

extern void shared_detach(SharedHeap *heap);

#endif
