/*
 * shared.c
 *	  A heap in dynamic shared memory, which the leader fills and workers read.
 */
#include "pg/workers/shared.h"

#include "utils/resowner.h"

#define OFFSET_BITS 48
#define SMALLEST_SEGMENT ((size_t) 1024 * 1024)

/*
 * dsm_create() has no way to fail but an error.  It holds no lock then, so all
 * that must be undone is what it has told the resource owner.
 */
static dsm_segment *
try_to_create(size_t size)
{
	Arena arena = arena_current();
	ResourceOwner owner = CurrentResourceOwner;
	ResourceOwner attempt = ResourceOwnerCreate(owner, "ilp shared memory");
	dsm_segment *volatile segment = NULL;

	CurrentResourceOwner = attempt;
	PG_TRY();
	{
		segment = dsm_create(size, DSM_CREATE_NULL_IF_MAXSEGMENTS);
	}
	PG_CATCH();
	{
		CurrentResourceOwner = owner;
		arena_enter(arena);
		if (ERRCODE_TO_CATEGORY(geterrcode()) == ERRCODE_OPERATOR_INTERVENTION)
			PG_RE_THROW();
		FlushErrorState();
	}
	PG_END_TRY();
	CurrentResourceOwner = owner;

	/* These two calls hand the segment to the current owner. */
	if (segment != NULL)
	{
		dsm_pin_mapping(segment);
		dsm_unpin_mapping(segment);
	}
	ResourceOwnerRelease(attempt, RESOURCE_RELEASE_BEFORE_LOCKS, false, false);
	ResourceOwnerDelete(attempt);
	if (segment == NULL)
		ereport(DEBUG1, (errmsg_internal("ilp found no %zu bytes of shared memory", size)));
	return segment;
}

bool
shared_memory_has(size_t size)
{
	dsm_segment *segment = try_to_create(size);

	if (segment != NULL)
		dsm_detach(segment);
	return segment != NULL;
}

/* The heap may be half as large as ilp.max_memory, since it copies what is counted there. */
static bool
add_segment(SharedHeap *heap, size_t needed)
{
	size_t size = Max(needed, Max(SMALLEST_SEGMENT, heap->total / 4));

	if (heap->count == MAX_SEGMENTS || heap->total + size > ilp_memory_limit() / 2 ||
		(heap->refused > 0 && size >= heap->refused))
		return false;

	dsm_segment *segment = try_to_create(size);

	if (segment == NULL)
	{
		heap->refused = size;
		return false;
	}
	heap->directory->handles[heap->count] = dsm_segment_handle(segment);
	heap->segments[heap->count++] = segment;
	heap->used = 0;
	heap->total += size;
	return true;
}

SharedPointer
shared_alloc(SharedHeap *heap, size_t size)
{
	size = CACHELINEALIGN(size);
	if ((heap->count == 0 ||
		 heap->used + size > dsm_segment_map_length(heap->segments[heap->count - 1])) &&
		!add_segment(heap, size))
		return 0;
	heap->used += size;
	return (SharedPointer) heap->count << OFFSET_BITS | (SharedPointer) (heap->used - size);
}

void *
shared_address(SharedHeap *heap, SharedPointer pointer)
{
	if (pointer == 0)
		return NULL;

	int index = (int) (pointer >> OFFSET_BITS) - 1;

	if (unlikely(heap->segments[index] == NULL) &&
		(heap->segments[index] = dsm_attach(heap->directory->handles[index])) == NULL)
		ereport(ERROR, (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
						errmsg("could not map dynamic shared memory segment")));
	return (char *) dsm_segment_address(heap->segments[index]) +
		   (pointer & (((SharedPointer) 1 << OFFSET_BITS) - 1));
}

SharedPointer
shared_copy(SharedHeap *heap, const void *bytes, size_t size)
{
	SharedPointer pointer = shared_alloc(heap, size);

	if (pointer != 0)
		memcpy(shared_address(heap, pointer), bytes, size);
	return pointer;
}

SharedPointer
shared_put_message(SharedHeap *heap, const StringInfoData *message)
{
	SharedPointer pointer = shared_alloc(heap, sizeof(int) + message->len);
	int *length = shared_address(heap, pointer);

	if (length != NULL)
	{
		*length = message->len;
		memcpy(length + 1, message->data, message->len);
	}
	return pointer;
}

Wire
shared_message(SharedHeap *heap, SharedPointer pointer)
{
	const int *length = shared_address(heap, pointer);

	return (Wire){(const char *) (length + 1), (const char *) (length + 1) + *length};
}

void
shared_detach(SharedHeap *heap)
{
	for (int i = 0; i < MAX_SEGMENTS; i++)
		if (heap->segments[i] != NULL)
			dsm_detach(heap->segments[i]);
	memset(heap->segments, 0, sizeof(heap->segments));
}
