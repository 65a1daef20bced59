/*
 * call.c
 *	  What every SQL-callable function does first and last.
 */
#include "pg/backend.h"
#include "pg/call.h"

#include "access/xact.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/snapmgr.h"

#include "pg/cluster/cluster.h"
#include "pg/progress.h"

struct Call
{
	Arena arena;
	Arena caller;
	Arena outer_watched; /* a view that we read may itself call this extension */
	int guc_level;		 /* 0 once the settings are restored */
	bool portable;
	MemoryContextCallback on_free;
};

void
set_locally(const char *name, const char *value)
{
	set_config_option(name, value, PGC_USERSET, PGC_S_SESSION, GUC_ACTION_SAVE, true, 0, false);
}

static void
stop_watching(void *argument)
{
	const Call *call = argument;
	Arena watched = host_watch_memory(call->outer_watched);

	/* After an error, arenas may be freed late and in any order. */
	if (watched != call->arena)
		host_watch_memory(NULL);
	progress_end(call->arena);
}

Call *
call_begin(bool portable)
{
	Arena arena = arena_create("ilp");
	Arena caller = arena_enter(arena);
	Call *call = palloc0(sizeof(Call));

	call->arena = arena;
	call->caller = caller;
	call->on_free = (MemoryContextCallback){.func = stop_watching, .arg = call};
	MemoryContextRegisterResetCallback(arena, &call->on_free);
	call->outer_watched = host_watch_memory(arena);
	progress_begin(arena);

	/* See what this statement has written so far, as in ilp_show(ilp_tilde(...)). */
	PushCopiedSnapshot(ActiveSnapshotSet() ? GetActiveSnapshot() : GetTransactionSnapshot());
	if (!IsInParallelMode())
		UpdateActiveSnapshotCommandId();

	call->portable = portable;
	call_apply_settings(call);
	return call;
}

void
call_apply_settings(Call *call)
{
	/* Compiling a plain scan costs more than it saves. */
	call->guc_level = NewGUCNestLevel();
	set_locally("jit", "off");
	if (call->portable)
	{
		set_locally("DateStyle", "ISO, YMD");
		set_locally("IntervalStyle", "postgres");
		set_locally("TimeZone", "UTC");
		set_locally("extra_float_digits", "1");
	}
}

void
call_restore_settings(Call *call)
{
	if (call->guc_level != 0)
		AtEOXact_GUC(true, call->guc_level);
	call->guc_level = 0;
}

void
call_end(Call *call)
{
	cluster_end(call->arena);
	call_restore_settings(call);
	PopActiveSnapshot();
	arena_enter(call->caller);
	arena_destroy(call->arena);
}

Datum
call_end_with_text(Call *call, const char *result)
{
	arena_enter(call->caller);

	Datum copy = CStringGetTextDatum(result);

	call_end(call);
	return copy;
}

Datum
required_arg(FunctionCallInfo fcinfo, int number, const char *name)
{
	if (PG_ARGISNULL(number))
		ereport(ERROR,
				(errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
				 errmsg("argument \"%s\" must not be null", name), errhint("Give it a value.")));
	return PG_GETARG_DATUM(number);
}

char *
text_arg(FunctionCallInfo fcinfo, int number, const char *name)
{
	return TextDatumGetCString(required_arg(fcinfo, number, name));
}

char *
optional_text_arg(FunctionCallInfo fcinfo, int number)
{
	return PG_ARGISNULL(number) ? NULL : TextDatumGetCString(PG_GETARG_DATUM(number));
}

Oid
oid_arg(FunctionCallInfo fcinfo, int number, const char *name)
{
	return DatumGetObjectId(required_arg(fcinfo, number, name));
}

Oid
optional_oid_arg(FunctionCallInfo fcinfo, int number)
{
	return PG_ARGISNULL(number) ? InvalidOid : PG_GETARG_OID(number);
}

bool
flag_arg(FunctionCallInfo fcinfo, int number)
{
	return !PG_ARGISNULL(number) && PG_GETARG_BOOL(number);
}
