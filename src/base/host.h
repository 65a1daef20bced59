/*
 * host.h
 *	  The few services that the core takes from the program it runs in.
 *
 * Inside the server, pg/host.c provides them with memory contexts and
 * ereport().  With FRONTEND defined, base/standalone.c provides them for the
 * importer, the C tests and the fuzzers.  Every source file includes this
 * header first, directly or through its own.
 */
#ifndef ILP_HOST_H
#define ILP_HOST_H

#ifdef FRONTEND
#include "postgres_fe.h"
#else
#include "postgres.h"
#endif

#include "lib/stringinfo.h"

/*
 * Memory.  Allocations, palloc() and StringInfo included, come from the
 * current arena and end with it.  A new arena is a child of the current one.
 */
typedef struct MemoryContextData *Arena;

extern Arena arena_create(const char *name);
extern Arena arena_current(void);
extern Arena arena_enter(Arena arena); /* returns the arena that was current */
extern void arena_reset(Arena arena);
extern void arena_destroy(Arena arena);
extern size_t arena_size(Arena arena);

/* These take any size, and fail once the memory limit is passed. */
extern void *ilp_alloc(size_t size);
extern void *ilp_realloc(void *pointer, size_t size); /* stays in its arena; NULL allocates */
extern size_t ilp_memory_limit(void);

#define new_object(type) ((type *) ilp_alloc0(sizeof(type)))
#define new_array(type, count) ((type *) ilp_alloc(sizeof(type) * (size_t) (count)))
#define new_array0(type, count) ((type *) ilp_alloc0(sizeof(type) * (size_t) (count)))
#define copy_array(type, source, count) \
	((type *) ilp_copy((source), sizeof(type) * (size_t) (count)))

static inline void *
ilp_alloc0(size_t size)
{
	return memset(ilp_alloc(size), 0, size);
}

static inline void *
ilp_copy(const void *source, size_t size)
{
	void *copy = ilp_alloc(size);

	return size > 0 ? memcpy(copy, source, size) : copy;
}

/* What went wrong; the server maps each to a SQLSTATE. */
typedef enum Fault
{
	FAULT_SYNTAX,
	FAULT_UNDEFINED_TABLE,
	FAULT_UNDEFINED_COLUMN,
	FAULT_TYPE,		 /* values that cannot be compared */
	FAULT_CONSTANT,	 /* text that is no value of its column's type */
	FAULT_PARAMETER, /* a bad argument, option or declaration */
	FAULT_DATA,		 /* examples that cannot be learned from */
	FAULT_LIMIT,
	FAULT_MODEL, /* damaged model tables */
} Fault;

/* Messages follow PostgreSQL's style guide.  detail and hint may be NULL. */
extern void ilp_fail(Fault fault, const char *detail, const char *hint, const char *format, ...)
	pg_attribute_printf(4, 5) pg_attribute_noreturn();
extern void ilp_notice(const char *hint, const char *format, ...) pg_attribute_printf(2, 3);
extern void ilp_warning(const char *hint, const char *format, ...) pg_attribute_printf(2, 3);

/* Long loops poll, so that a cancel stops them; recursions check the stack. */
extern void ilp_poll(void);
extern void ilp_check_stack(void);

/* Bytes in the character that starts at text, in the host's encoding. */
extern int ilp_character_length(const char *text);

/* Seconds on a monotonic clock. */
extern double ilp_clock(void);

#endif
