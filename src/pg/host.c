/*
 * host.c
 *	  The host services inside the server, and the library's set-up.
 */
#include "pg/call.h"

#include <limits.h>

#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "portability/instr_time.h"
#include "utils/guc.h"
#include "utils/memutils.h"

#include "pg/progress.h"

PG_MODULE_MAGIC;

extern void _PG_init(void);

/* Adding up the contexts takes time, so it waits until this much more has been asked for. */
#define MEMORY_CHECK_INTERVAL ((size_t) 512 * 1024)

static int max_memory_kb = 4 * 1024 * 1024;
static Arena watched;
static size_t unchecked_bytes;

void
_PG_init(void)
{
	DefineCustomIntVariable("ilp.max_memory", "Sets the most memory that one call may use.", NULL,
							&max_memory_kb, max_memory_kb, 1024, MAX_KILOBYTES, PGC_USERSET,
							GUC_UNIT_KB, NULL, NULL, NULL);
	DefineCustomIntVariable(
		"ilp.notice_interval", "Sets the time between the progress notices of a long call.",
		"Zero turns them off.", &progress_notice_seconds, progress_notice_seconds, 0, INT_MAX,
		PGC_USERSET, GUC_UNIT_S, NULL, NULL, NULL);
	MarkGUCPrefixReserved("ilp");
}

Arena
host_watch_memory(Arena arena)
{
	Arena previous = watched;

	watched = arena;
	return previous;
}

size_t
ilp_memory_limit(void)
{
	return (size_t) max_memory_kb * 1024;
}

static pg_noinline void
check_memory(size_t more)
{
	unchecked_bytes = 0;
	if (watched != NULL &&
		(more > ilp_memory_limit() || arena_size(watched) + more > ilp_memory_limit()))
		ereport(ERROR,
				(errcode(ERRCODE_CONFIGURATION_LIMIT_EXCEEDED),
				 errmsg("this call needs more memory than ilp.max_memory (%s) allows",
						GetConfigOptionByName("ilp.max_memory", NULL, false)),
				 errhint("Raise ilp.max_memory, or work on fewer rows, tables or queries.")));
}

static inline void
account(size_t more)
{
	unchecked_bytes += more;
	if (unlikely(unchecked_bytes > MEMORY_CHECK_INTERVAL))
		check_memory(more);
}

Arena
arena_create(const char *name)
{
	/* Blocks stay small enough for malloc() to reuse, rather than map and fault in each time. */
	return AllocSetContextCreateInternal(CurrentMemoryContext, name, 0, ALLOCSET_DEFAULT_INITSIZE,
										 (size_t) 1024 * 1024);
}

Arena
arena_current(void)
{
	return CurrentMemoryContext;
}

Arena
arena_enter(Arena arena)
{
	return MemoryContextSwitchTo(arena);
}

void
arena_reset(Arena arena)
{
	MemoryContextReset(arena);
}

void
arena_destroy(Arena arena)
{
	MemoryContextDelete(arena);
}

size_t
arena_size(Arena arena)
{
	return MemoryContextMemAllocated(arena, true);
}

void *
ilp_alloc(size_t size)
{
	account(size);
	return MemoryContextAllocHuge(CurrentMemoryContext, size);
}

void *
ilp_realloc(void *pointer, size_t size)
{
	if (pointer == NULL)
		return ilp_alloc(size);
	account(size - Min(size, GetMemoryChunkSpace(pointer)));
	return repalloc_huge(pointer, size);
}

static void
report(int level, int code, const char *message, const char *detail, const char *hint)
{
	ereport(level, (errcode(code), errmsg_internal("%s", message),
					detail ? errdetail_internal("%s", detail) : 0, hint ? errhint("%s", hint) : 0));
}

/* A macro, since the arguments must be started anew each time that the buffer grows. */
#define FORMAT_MESSAGE(buffer, format) \
	initStringInfo(&(buffer)); \
	for (int needed = 1; needed > 0; enlargeStringInfo(&(buffer), needed)) \
	{ \
		va_list arguments; \
		va_start(arguments, format); \
		needed = appendStringInfoVA(&(buffer), format, arguments); \
		va_end(arguments); \
	}

void
ilp_fail(Fault fault, const char *detail, const char *hint, const char *format, ...)
{
	static const int codes[] = {
		[FAULT_SYNTAX] = ERRCODE_SYNTAX_ERROR,
		[FAULT_UNDEFINED_TABLE] = ERRCODE_UNDEFINED_TABLE,
		[FAULT_UNDEFINED_COLUMN] = ERRCODE_UNDEFINED_COLUMN,
		[FAULT_TYPE] = ERRCODE_DATATYPE_MISMATCH,
		[FAULT_CONSTANT] = ERRCODE_INVALID_TEXT_REPRESENTATION,
		[FAULT_PARAMETER] = ERRCODE_INVALID_PARAMETER_VALUE,
		[FAULT_DATA] = ERRCODE_DATA_EXCEPTION,
		[FAULT_LIMIT] = ERRCODE_PROGRAM_LIMIT_EXCEEDED,
		[FAULT_MODEL] = ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE,
	};
	StringInfoData message;

	FORMAT_MESSAGE(message, format);
	report(ERROR, codes[fault], message.data, detail, hint);
	pg_unreachable();
}

void
ilp_notice(const char *hint, const char *format, ...)
{
	StringInfoData message;

	FORMAT_MESSAGE(message, format);
	report(NOTICE, ERRCODE_SUCCESSFUL_COMPLETION, message.data, NULL, hint);
}

void
ilp_warning(const char *hint, const char *format, ...)
{
	StringInfoData message;

	FORMAT_MESSAGE(message, format);
	report(WARNING, ERRCODE_WARNING, message.data, NULL, hint);
}

void
ilp_poll(void)
{
	CHECK_FOR_INTERRUPTS();
	progress_tick();

	/* This also catches what was taken with plain palloc(). */
	account(MEMORY_CHECK_INTERVAL / 1024);
}

void
ilp_check_stack(void)
{
	check_stack_depth();
}

int
ilp_character_length(const char *text)
{
	return Max((int) strnlen(text, pg_encoding_mblen(GetDatabaseEncoding(), text)), 1);
}

double
ilp_clock(void)
{
	instr_time now;

	INSTR_TIME_SET_CURRENT(now);
	return INSTR_TIME_GET_DOUBLE(now);
}
