/*
 * workers.h
 *	  PostgreSQL's parallel workers, as a crew that helps with one call.
 *
 * The leader runs the learner.  When it meets enough work it posts a job, which
 * is a number of items; it and the workers claim them one by one.  It never waits
 * for a worker to start or to wake, so a busy machine costs it little.
 *
 *	workers.c			launching, and the life of a job
 *	shared.c			a heap in shared memory
 *	shared_store.c		the schema and the store, in shared memory
 *	worker_packs.c		a pack, divided by examples
 *	shared_answers.c	the leader's cached answers, in shared memory
 *	worker_learning.c	the problem; sifting tests, and errands
 */
#ifndef ILP_WORKERS_H
#define ILP_WORKERS_H

#include "pg/backend.h"
#include "pg/task.h"
#include "pg/workers/shared.h"

#include "learn/team.h"
#include "pack/engine.h"

typedef enum JobKind
{
	JOB_PACK,
	JOB_SIFT,
	JOB_ERRAND,
} JobKind;

typedef struct SharedStore SharedStore;

/* The leader's side. */
typedef struct Crew
{
	Runner runner;	/* first, so that the one can be cast to the other */
	Engine *engine; /* whose answers may be shared */
	Arena arena;
	int wanted;	  /* workers; 0 once it is known that there will be none */
	int launched; /* 0 until then */
	bool forced;  /* for testing: leave all work to the workers, however small */
	bool in_job;
	double created;		   /* by ilp_clock() */
	double shared_seconds; /* see Team */

	struct ParallelContext *context;
	struct Desk *desk;
	struct shm_mq_handle **replies; /* by worker */
	SharedHeap heap;
	SharedStore *store;
	SharedPointer space; /* for one job after another */
	size_t space_size;
	Vector(SharedPointer) answers; /* by probe; see crew_share_answer() */
} Crew;

/* A worker's side. */
typedef struct Worker
{
	Runner runner; /* likewise */
	Arena arena;   /* lasts as long as the worker */
	struct Desk *desk;
	SharedHeap heap;
	Store *store;
	Engine *engine;				   /* for the leader's packs; errands use the problem's */
	Workbench bench;			   /* its problem is NULL until a job needs it */
	Vector(SharedPointer) answers; /* by probe of the problem's engine */
	StringInfoData reply;		   /* sent at the end of the job, unless it is empty */
} Worker;

/* A job as a worker sees it.  space is where results may go. */
typedef void (*JobFunction)(Worker *worker, Wire input, char *space);

/*
 * workers.c.  NULL if the store's packs run elsewhere.  Until it is dismissed the
 * crew runs the packs of every engine on the store, and nothing may be written.
 */
extern Crew *crew_create(Engine *engine, const Options *options);
extern void crew_dismiss(Crew *crew); /* which may be NULL */

/* Would work that takes this long go faster with help?  Says nothing of whether there is any. */
extern bool crew_would_help(const Crew *crew, double seconds);

/* Can it be had, too?  Launches the workers when the call has grown long enough to repay that. */
extern bool crew_can_help(Crew *crew, double seconds);

/* Returns room for the job's results, or NULL if shared memory is short. */
extern char *crew_prepare(Crew *crew, const StringInfoData *input, size_t room);

/* Opens the job that was prepared.  Its items are numbered from first up to end. */
extern void crew_post(Crew *crew, JobKind kind, int first, int end);

/* The next item, or -1. */
extern int crew_claim(Crew *crew);
extern int worker_claim(Worker *worker);

/* Waits until every item is done.  Appends the workers' replies to replies, unless it is NULL. */
extern void crew_finish(Crew *crew, StringInfo replies);

/* shared_store.c */
extern size_t store_shared_size(const Store *store);
extern SharedStore *shared_store_create(SharedHeap *heap, Store *store); /* NULL if it cannot fit */
extern SharedPointer shared_store_schema(const SharedStore *shared);

/*
 * Catches up with indexes that the leader has built.  Returns their list, or 0
 * if there is no room.
 */
extern SharedPointer shared_store_indexes(SharedStore *shared);

/* A worker's store, and bringing it up to date with such a list. */
extern Store *shared_store_open(SharedHeap *heap, SharedPointer pointer);
extern void shared_store_adopt_indexes(Store *store, SharedHeap *heap, SharedPointer indexes);

/* worker_packs.c */
extern void crew_run_pack(Runner *self, Engine *engine, const Output *outputs, int count,
						  ExampleSet examples);
extern void worker_run_pack(Worker *worker, Wire input, char *space);

/*
 * shared_answers.c.  A shared copy of a probe's answer for all examples; 0 if the
 * cache lacks it or there is no room.
 */
extern SharedPointer crew_share_answer(Crew *crew, int probe);

/* values is where an answer of values is put together. */
extern Answer worker_shared_answer(Worker *worker, SharedPointer pointer, Values *values);

/* Offers all such answers to a worker's own engine, which then need not run those probes. */
extern void crew_write_answers(Crew *crew, StringInfo out);
extern void worker_read_answers(Worker *worker, Wire *wire);

/* worker_learning.c */
extern Team *crew_team(Task *task);
extern void worker_sift(Worker *worker, Wire input, char *space);
extern void worker_run_errand(Worker *worker, Wire input, char *space);

#endif
