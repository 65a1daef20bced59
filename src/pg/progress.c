/*
 * progress.c
 *	  The view ilp_progress, and the NOTICEs of a long call.
 *
 * Every backend has a slot for progress counters in shared memory, which the
 * pg_stat_progress_* views read.  We fill it under a command number that is not
 * PostgreSQL's, so those views pass over it and no memory has to be reserved at
 * server start.  The server clears the slot when a transaction aborts.
 */
#include "pg/progress.h"

#include "catalog/pg_authid.h"
#include "miscadmin.h"
#include "pgstat.h"
#include "utils/acl.h"
#include "utils/timestamp.h"

#include "base/work.h"
#include "pg/rows.h"

PG_FUNCTION_INFO_V1(ilp_progress_list);

#define PROGRESS_COMMAND_ILP ((ProgressCommandType) 0x696C70) /* "ilp" */

#define TICKS_PER_CLOCK_READING 32
#define SECONDS_BETWEEN_UPDATES 0.1

typedef enum Counter
{
	COUNTER_PHASE,
	COUNTER_EXAMPLES, /* the relation's OID */
	COUNTER_STARTED,
	COUNTER_ROWS,
	COUNTER_QUERIES,
	COUNTER_TREES,
	COUNTER_TREES_TOTAL, /* 0 if it is not known */
	COUNTER_MEMORY,
	COUNTERS
} Counter;

typedef enum Phase
{
	PHASE_PREPARING,
	PHASE_READING,
	PHASE_QUERYING,
	PHASE_WRITING,
} Phase;

static const char *const phase_names[] = {
	[PHASE_PREPARING] = "preparing",
	[PHASE_READING] = "reading tables",
	[PHASE_QUERYING] = "running queries",
	[PHASE_WRITING] = "writing tables",
};

int progress_notice_seconds = 30;

static struct
{
	Arena call; /* NULL outside one */
	int64 counters[COUNTERS];
	unsigned ticks;
	double started; /* these three by ilp_clock() */
	double updated;
	double noticed;
} progress;

static void
publish(void)
{
	int indexes[COUNTERS];

	progress.counters[COUNTER_QUERIES] = ilp_work.queries;
	progress.counters[COUNTER_TREES] = ilp_work.trees;
	progress.counters[COUNTER_TREES_TOTAL] = ilp_work.trees_planned;

	/* The slot is free at first, and again after a function that a view calls caught an error. */
	if (MyBEEntry->st_progress_command == PROGRESS_COMMAND_INVALID)
		pgstat_progress_start_command(PROGRESS_COMMAND_ILP, InvalidOid);

	/* Inside COPY (SELECT ...), the slot is that command's. */
	if (MyBEEntry->st_progress_command != PROGRESS_COMMAND_ILP)
		return;
	for (int i = 0; i < COUNTERS; i++)
		indexes[i] = i;
	progress.counters[COUNTER_MEMORY] = (int64) arena_size(progress.call);
	pgstat_progress_update_multi_param(COUNTERS, indexes, progress.counters);
}

void
progress_begin(Arena call)
{
	if (progress.call != NULL)
		return;
	memset(&progress, 0, sizeof(progress));
	ilp_work = (Work){0};
	progress.call = call;
	progress.started = progress.updated = progress.noticed = ilp_clock();
	progress.counters[COUNTER_STARTED] = GetCurrentTimestamp();
	publish();
}

void
progress_end(Arena call)
{
	if (progress.call != call)
		return;
	progress.call = NULL;
	if (MyBEEntry != NULL && MyBEEntry->st_progress_command == PROGRESS_COMMAND_ILP)
		pgstat_progress_end_command();
}

static void
enter_phase(Phase phase)
{
	progress.counters[COUNTER_PHASE] = phase;
	if (progress.call != NULL)
		publish();
}

void
progress_reading(Oid examples)
{
	if (progress.counters[COUNTER_EXAMPLES] == InvalidOid)
		progress.counters[COUNTER_EXAMPLES] = examples;
	enter_phase(PHASE_READING);
}

void
progress_querying(void)
{
	enter_phase(PHASE_QUERYING);
}

void
progress_writing(void)
{
	enter_phase(PHASE_WRITING);
}

void
progress_count_row(void)
{
	progress.counters[COUNTER_ROWS] += progress.counters[COUNTER_PHASE] == PHASE_READING;
	progress_tick();
}

static void
give_notice(double seconds)
{
	const int64 *counters = progress.counters;

	ereport(
		NOTICE,
		(errmsg("still %s after %.0f s", phase_names[counters[COUNTER_PHASE]], seconds),
		 counters[COUNTER_TREES_TOTAL] > 0
			 ? errdetail("Rows read: %lld. Queries: %lld. Trees: %lld of %lld.",
						 (long long) counters[COUNTER_ROWS], (long long) counters[COUNTER_QUERIES],
						 (long long) counters[COUNTER_TREES],
						 (long long) counters[COUNTER_TREES_TOTAL])
			 : errdetail("Rows read: %lld. Queries: %lld.", (long long) counters[COUNTER_ROWS],
						 (long long) counters[COUNTER_QUERIES])));
}

void
progress_tick(void)
{
	if (likely(++progress.ticks % TICKS_PER_CLOCK_READING != 0) || progress.call == NULL)
		return;

	double now = ilp_clock();

	if (now - progress.updated < SECONDS_BETWEEN_UPDATES)
		return;
	progress.updated = now;
	publish();
	if (progress_notice_seconds > 0 && now - progress.noticed >= progress_notice_seconds)
	{
		progress.noticed = now;
		give_notice(now - progress.started);
	}
}

static void
put_counters(Rows *rows, const int64 *counters)
{
	Oid examples = (Oid) counters[COUNTER_EXAMPLES];

	put_datum(rows, ObjectIdGetDatum(examples), !OidIsValid(examples));
	put_text(rows, phase_names[counters[COUNTER_PHASE]]);
	put_datum(rows, TimestampTzGetDatum(counters[COUNTER_STARTED]), false);
	put_integer(rows, counters[COUNTER_ROWS]);
	put_integer(rows, counters[COUNTER_QUERIES]);
	put_integer(rows, counters[COUNTER_TREES]);
	put_count(rows, counters[COUNTER_TREES_TOTAL] > 0 ? counters[COUNTER_TREES_TOTAL] : -1);
	put_integer(rows, counters[COUNTER_MEMORY]);
}

/* As in PostgreSQL's own views, another role's call shows only its process and database. */
Datum
ilp_progress_list(PG_FUNCTION_ARGS)
{
	Rows *rows = rows_for_result(fcinfo);
	bool sees_all = has_privs_of_role(GetUserId(), ROLE_PG_READ_ALL_STATS);
	int backends = pgstat_fetch_stat_numbackends();

	for (int i = 1; i <= backends; i++)
	{
		const PgBackendStatus *backend = &pgstat_fetch_stat_local_beentry(i)->backendStatus;

		if (backend->st_progress_command != PROGRESS_COMMAND_ILP)
			continue;
		put_integer(rows, backend->st_procpid);
		put_datum(rows, ObjectIdGetDatum(backend->st_databaseid), false);
		if (sees_all || has_privs_of_role(GetUserId(), backend->st_userid))
			put_counters(rows, backend->st_progress_param);
		while (rows->next != 0)
			put_null(rows);
	}
	return (Datum) 0;
}
