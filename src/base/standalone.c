/*
 * standalone.c
 *	  The host services, for programs that run outside the server.
 *
 * Each allocation is its own malloc(), so that sanitizers see every overrun.
 * Defining palloc() and its family here keeps libpgcommon's versions, which
 * know no arenas, out of the link.
 */
#include "base/standalone.h"

#include <setjmp.h>

#include "portability/instr_time.h"

#define STACK_LIMIT (2 * 1024 * 1024)

typedef struct Chunk
{
	struct Chunk *next;
	struct Chunk **link; /* the pointer that points at this chunk */
	Arena arena;
	size_t size;
} Chunk;

struct MemoryContextData
{
	Chunk *chunks;
	size_t size;
	Arena parent;
	Arena first_child;
	Arena next_sibling;
};

static struct MemoryContextData top_arena;
static Arena current_arena = &top_arena;
static jmp_buf *handler;
static Failure failure;

static void *
must_have(void *pointer)
{
	if (pointer == NULL)
		ilp_fail(FAULT_LIMIT, NULL, NULL, "out of memory");
	return pointer;
}

Arena
arena_create(const char *name)
{
	Arena arena = must_have(calloc(1, sizeof(*arena)));

	arena->parent = current_arena;
	arena->next_sibling = current_arena->first_child;
	current_arena->first_child = arena;
	return arena;
}

Arena
arena_current(void)
{
	return current_arena;
}

Arena
arena_enter(Arena arena)
{
	Arena previous = current_arena;

	current_arena = arena;
	return previous;
}

void
arena_reset(Arena arena)
{
	Arena child = arena->first_child;
	Chunk *chunk = arena->chunks;

	while (child != NULL)
	{
		Arena next = child->next_sibling;

		arena_reset(child);
		free(child);
		child = next;
	}
	while (chunk != NULL)
	{
		Chunk *next = chunk->next;

		free(chunk);
		chunk = next;
	}
	arena->first_child = NULL;
	arena->chunks = NULL;
	arena->size = 0;
}

void
arena_destroy(Arena arena)
{
	Arena *link = &arena->parent->first_child;

	arena_reset(arena);
	while (*link != arena)
		link = &(*link)->next_sibling;
	*link = arena->next_sibling;
	free(arena);
}

size_t
arena_size(Arena arena)
{
	size_t size = arena->size;

	for (Arena child = arena->first_child; child != NULL; child = child->next_sibling)
		size += arena_size(child);
	return size;
}

static void *
allocate_in(Arena arena, size_t size)
{
	Chunk *chunk = must_have(malloc(sizeof(Chunk) + size));

	*chunk = (Chunk){arena->chunks, &arena->chunks, arena, size};
	if (chunk->next != NULL)
		chunk->next->link = &chunk->next;
	arena->chunks = chunk;
	arena->size += size;
	return chunk + 1;
}

void *
ilp_alloc(size_t size)
{
	return allocate_in(current_arena, size);
}

void *
ilp_realloc(void *pointer, size_t size)
{
	if (pointer == NULL)
		return ilp_alloc(size);

	const Chunk *chunk = (Chunk *) pointer - 1;
	void *moved = memcpy(allocate_in(chunk->arena, size), pointer, Min(size, chunk->size));

	pfree(pointer);
	return moved;
}

size_t
ilp_memory_limit(void)
{
	return (size_t) 1 << 32;
}

void
pfree(void *pointer)
{
	Chunk *chunk = (Chunk *) pointer - 1;

	*chunk->link = chunk->next;
	if (chunk->next != NULL)
		chunk->next->link = chunk->link;
	chunk->arena->size -= chunk->size;
	free(chunk);
}

void *
palloc(Size size)
{
	return ilp_alloc(size);
}

void *
palloc0(Size size)
{
	return ilp_alloc0(size);
}

void *
repalloc(void *pointer, Size size)
{
	return ilp_realloc(pointer, size);
}

char *
pnstrdup(const char *in, Size size)
{
	size_t length = strnlen(in, size);
	char *copy = memcpy(ilp_alloc(length + 1), in, length);

	copy[length] = '\0';
	return copy;
}

char *
pstrdup(const char *in)
{
	return pnstrdup(in, strlen(in));
}

void *
pg_malloc(size_t size)
{
	return ilp_alloc(size);
}

void *
pg_malloc0(size_t size)
{
	return ilp_alloc0(size);
}

void *
pg_realloc(void *pointer, size_t size)
{
	return ilp_realloc(pointer, size);
}

char *
pg_strdup(const char *in)
{
	return pstrdup(in);
}

void
pg_free(void *pointer)
{
	if (pointer != NULL)
		pfree(pointer);
}

/* Only libpgcommon's logging calls this, and it releases the memory with free(). */
void *
pg_malloc_extended(size_t size, int flags)
{
	return calloc(1, size);
}

static void
print_message(Severity severity, const char *message, const char *detail, const char *hint)
{
	static const char *const levels[] = {"notice", "warning", "error"};

	fprintf(stderr, "%s: %s\n", levels[severity], message);
	if (detail != NULL)
		fprintf(stderr, "detail: %s\n", detail);
	if (hint != NULL)
		fprintf(stderr, "hint: %s\n", hint);
}

static Reporter reporter = print_message;

void
ilp_set_reporter(Reporter function)
{
	reporter = function;
}

void
ilp_fail(Fault fault, const char *detail, const char *hint, const char *format, ...)
{
	Failure now = {.fault = fault};
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(now.message, sizeof(now.message), format, arguments);
	va_end(arguments);
	strlcpy(now.detail, detail ? detail : "", sizeof(now.detail));
	strlcpy(now.hint, hint ? hint : "", sizeof(now.hint));
	failure = now;

	if (handler != NULL)
		longjmp(*handler, 1);
	reporter(SEVERITY_ERROR, now.message, now.detail[0] ? now.detail : NULL,
			 now.hint[0] ? now.hint : NULL);
	exit(EXIT_FAILURE);
}

const Failure *
ilp_try(void (*body)(void *), void *argument)
{
	jmp_buf *const outer = handler;
	Arena arena = current_arena;
	jmp_buf here;

	handler = &here;
	if (setjmp(here) != 0)
	{
		handler = outer;
		current_arena = arena;
		return &failure;
	}
	body(argument);
	handler = outer;
	return NULL;
}

static void pg_attribute_printf(3, 0)
	report(Severity severity, const char *hint, const char *format, va_list arguments)
{
	char message[1024];

	vsnprintf(message, sizeof(message), format, arguments);
	reporter(severity, message, NULL, hint);
}

void
ilp_notice(const char *hint, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	report(SEVERITY_NOTICE, hint, format, arguments);
	va_end(arguments);
}

void
ilp_warning(const char *hint, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	report(SEVERITY_WARNING, hint, format, arguments);
	va_end(arguments);
}

void
ilp_poll(void)
{
	/* A signal simply ends a client program. */
}

void
ilp_check_stack(void)
{
	static uintptr_t base;
	uintptr_t here = (uintptr_t) __builtin_frame_address(0);

	base = Max(base, here);
	if (base - here > STACK_LIMIT)
		ilp_fail(FAULT_LIMIT, NULL, NULL, "stack depth limit exceeded");
}

/* Text is UTF-8 here. */
int
ilp_character_length(const char *text)
{
	int length = 1;

	while (((unsigned char) text[length] & 0xC0) == 0x80)
		length++;
	return length;
}

double
ilp_clock(void)
{
	instr_time now;

	INSTR_TIME_SET_CURRENT(now);
	return INSTR_TIME_GET_DOUBLE(now);
}
