/*
 * workers.c
 *	  Launching parallel workers, and the life of a job.
 *
 * A worker joins a job only while it is open and has items left, and the leader
 * touches nothing shared until all who joined have left.  So the job's input,
 * and the store, need no lock of their own.
 */
#include "pg/workers/workers.h"

#include <sched.h>
#include <unistd.h>

#include "access/parallel.h"
#include "access/xact.h"
#include "optimizer/optimizer.h"
#include "pgstat.h"
#include "storage/condition_variable.h"
#include "storage/proc.h"
#include "storage/spin.h"
#include "utils/guc.h"

#include "base/work.h"

#if PG_VERSION_NUM >= 160000
#define force_parallel_mode debug_parallel_query
#endif

extern PGDLLEXPORT void ilp_worker_main(dsm_segment *segment, shm_toc *toc);

#define DESK_KEY 1
#define QUEUE_SIZE ((size_t) 64 * 1024)

/* What a parallel context takes for itself, with room to spare. */
#define CONTEXT_BYTES ((size_t) 1024 * 1024)

/* Workers start once a call is some twenty times as long as it takes to start and stop them. */
#define LAUNCH_SECONDS 0.15
#define LAUNCH_SECONDS_PER_BYTE 1e-8

/* The least work that repays posting it. */
#define JOB_SECONDS 0.0001

/* Jobs follow each other closely, so a process looks for this long before it sleeps. */
#define SPIN_SECONDS 0.00005

/* What the leader and the workers have in common.  The workers' queues follow it. */
typedef struct Desk
{
	HeapDirectory directory;
	SharedPointer schema;
	PGPROC *leader;
	ConditionVariable posted;
	pg_atomic_uint32 serial; /* of the latest job or order to leave */
	pg_atomic_uint32 next;	 /* item */
	pg_atomic_uint32 inside; /* workers in the job; grows only under the lock */

	slock_t lock; /* guards the rest */
	bool open;
	bool dismissed;
	JobKind kind;
	int end;
	SharedPointer indexes;
	SharedPointer space; /* the input, and then the results */
	size_t input_size;
	Work work; /* that workers have done, and the leader has not yet counted */
} Desk;

static shm_mq *
queue_of(Desk *desk, int worker)
{
	return (shm_mq *) ((char *) desk + MAXALIGN(sizeof(Desk)) + QUEUE_SIZE * worker);
}

static int
usable_cores(void)
{
#ifdef CPU_COUNT
	cpu_set_t cores;

	if (sched_getaffinity(0, sizeof(cores), &cores) == 0)
		return CPU_COUNT(&cores);
#endif
	return (int) Max(sysconf(_SC_NPROCESSORS_ONLN), 1);
}

Crew *
crew_create(Engine *engine, const Options *options)
{
	int wanted = option_is_given(options, "workers")
					 ? options->workers
					 : Min(max_parallel_maintenance_workers, usable_cores() - 1);

	if (engine->store->runner != NULL)
		return NULL;

	Crew *crew = new_object(Crew);

	*crew = (Crew){.runner = {crew_run_pack},
				   .engine = engine,
				   .arena = arena_current(),
				   .wanted = wanted,
				   .forced = force_parallel_mode != 0,
				   .created = ilp_clock()};
	vector_reserve(crew->answers, 1);
	engine->store->runner = &crew->runner;
	return crew;
}

static void
end_context(Crew *crew)
{
	DestroyParallelContext(crew->context);
	shared_detach(&crew->heap);
	ExitParallelMode();
	crew->context = NULL;
	crew->launched = crew->wanted = 0;
}

static void
lay_out_desk(Crew *crew, size_t size)
{
	ParallelContext *context = crew->context;
	Desk *desk = crew->desk = memset(shm_toc_allocate(context->toc, size), 0, sizeof(Desk));

	desk->leader = MyProc;
	ConditionVariableInit(&desk->posted);
	pg_atomic_init_u32(&desk->serial, 0);
	pg_atomic_init_u32(&desk->next, 0);
	pg_atomic_init_u32(&desk->inside, 0);
	SpinLockInit(&desk->lock);
	shm_toc_insert(context->toc, DESK_KEY, desk);
	crew->heap.directory = &desk->directory;

	crew->replies = new_array(shm_mq_handle *, context->nworkers);
	for (int i = 0; i < context->nworkers; i++)
	{
		shm_mq_set_receiver(shm_mq_create(queue_of(desk, i), QUEUE_SIZE), MyProc);
		crew->replies[i] = shm_mq_attach(queue_of(desk, i), context->seg, NULL);
	}
}

static void
launch(Crew *crew)
{
	size_t size = MAXALIGN(sizeof(Desk)) + QUEUE_SIZE * crew->wanted;

	if (!IsUnderPostmaster || IsParallelWorker() || !shared_memory_has(CONTEXT_BYTES + 2 * size))
	{
		crew->wanted = 0;
		return;
	}

	Arena caller = arena_enter(crew->arena);

	EnterParallelMode();
	crew->context = CreateParallelContext("ilp", "ilp_worker_main", crew->wanted);
	shm_toc_estimate_chunk(&crew->context->estimator, size);
	shm_toc_estimate_keys(&crew->context->estimator, 1);
	InitializeParallelDSM(crew->context);
	lay_out_desk(crew, size);
	if (crew->context->nworkers > 0)
		crew->store = shared_store_create(&crew->heap, crew->engine->store);
	if (crew->store != NULL)
	{
		crew->desk->schema = shared_store_schema(crew->store);
		LaunchParallelWorkers(crew->context);
		crew->launched = crew->context->nworkers_launched;
	}
	ereport(DEBUG1, (errmsg_internal("ilp launched %d of %d parallel workers", crew->launched,
									 crew->wanted)));
	if (crew->launched == 0)
		end_context(crew);
	else if (crew->forced)
		WaitForParallelWorkersToAttach(crew->context);
	arena_enter(caller);
}

static void
wake_workers(Desk *desk)
{
	pg_atomic_fetch_add_u32(&desk->serial, 1);
	ConditionVariableBroadcast(&desk->posted);
}

void
crew_dismiss(Crew *crew)
{
	if (crew == NULL)
		return;
	crew->engine->store->runner = NULL;
	if (crew->context == NULL)
		return;
	SpinLockAcquire(&crew->desk->lock);
	crew->desk->dismissed = true;
	SpinLockRelease(&crew->desk->lock);
	wake_workers(crew->desk);
	WaitForParallelWorkersToFinish(crew->context);
	end_context(crew);
}

bool
crew_would_help(const Crew *crew, double seconds)
{
	return crew->wanted > 0 && !crew->in_job && (crew->forced || seconds >= JOB_SECONDS);
}

bool
crew_can_help(Crew *crew, double seconds)
{
	if (!crew_would_help(crew, seconds))
		return false;
	if (crew->context == NULL)
	{
		double length = ilp_clock() - crew->created + seconds - LAUNCH_SECONDS;

		if (crew->forced ||
			(length > 0 &&
			 length > LAUNCH_SECONDS_PER_BYTE * (double) store_shared_size(crew->engine->store)))
			launch(crew);
	}
	return crew->launched > 0;
}

char *
crew_prepare(Crew *crew, const StringInfoData *input, size_t room)
{
	Desk *desk = crew->desk;
	size_t input_room = CACHELINEALIGN(input->len);

	if (input_room + room > crew->space_size)
	{
		size_t size = Max(input_room + room, 2 * crew->space_size);
		SharedPointer larger = shared_alloc(&crew->heap, size);

		if (larger == 0)
			return NULL;
		crew->space = larger;
		crew->space_size = size;
	}
	desk->indexes = shared_store_indexes(crew->store);
	if (desk->indexes == 0)
		return NULL;
	desk->space = crew->space;
	desk->input_size = input->len;
	return (char *) memcpy(shared_address(&crew->heap, crew->space), input->data, input->len) +
		   input_room;
}

void
crew_post(Crew *crew, JobKind kind, int first, int end)
{
	Desk *desk = crew->desk;

	pg_atomic_write_u32(&desk->next, first);
	SpinLockAcquire(&desk->lock);
	desk->kind = kind;
	desk->end = end;
	desk->open = true;
	SpinLockRelease(&desk->lock);
	crew->in_job = true;
	wake_workers(desk);
}

static bool
has_items(Desk *desk)
{
	return (int) pg_atomic_read_u32(&desk->next) < desk->end;
}

static int
claim(Desk *desk)
{
	int item = (int) pg_atomic_fetch_add_u32(&desk->next, 1);

	return item < desk->end ? item : -1;
}

static void
move_work(Desk *desk, Work *to, Work *from)
{
	SpinLockAcquire(&desk->lock);
	to->queries += from->queries;
	to->trees += from->trees;
	to->trees_planned += from->trees_planned;
	*from = (Work){0};
	SpinLockRelease(&desk->lock);
}

int
crew_claim(Crew *crew)
{
	if (crew->desk->kind == JOB_ERRAND)
		move_work(crew->desk, &ilp_work, &crew->desk->work);
	return crew->forced ? -1 : claim(crew->desk);
}

int
worker_claim(Worker *worker)
{
	if (worker->desk->kind == JOB_ERRAND)
		move_work(worker->desk, &worker->desk->work, &ilp_work);
	return claim(worker->desk);
}

static void
receive_replies(const Crew *crew, StringInfo replies)
{
	Size length;
	void *data;

	for (int i = 0; replies != NULL && i < crew->launched; i++)
		while (shm_mq_receive(crew->replies[i], &length, &data, true) == SHM_MQ_SUCCESS)
			appendBinaryStringInfo(replies, data, (int) length);
}

/* Closes the job if it is done. */
static bool
close_job(Desk *desk)
{
	if (has_items(desk) || pg_atomic_read_u32(&desk->inside) > 0)
		return false;
	SpinLockAcquire(&desk->lock);

	bool done = pg_atomic_read_u32(&desk->inside) == 0;

	desk->open = !done;
	SpinLockRelease(&desk->lock);
	return done;
}

/* A worker that fails never leaves the job; its error arrives by way of the poll. */
void
crew_finish(Crew *crew, StringInfo replies)
{
	for (double start = ilp_clock(); !close_job(crew->desk);)
	{
		receive_replies(crew, replies);
		ilp_poll();
		if (ilp_clock() - start < SPIN_SECONDS)
			continue;
		WaitLatch(MyLatch, WL_LATCH_SET | WL_EXIT_ON_PM_DEATH, -1, WAIT_EVENT_PARALLEL_FINISH);
		ResetLatch(MyLatch);
	}
	receive_replies(crew, replies);
	move_work(crew->desk, &ilp_work, &crew->desk->work);
	crew->in_job = false;
}

/* Returns false when the worker is dismissed.  seen is the serial of the last job looked at. */
static bool
join_next_job(Desk *desk, uint32 *seen)
{
	bool joined = false;
	bool dismissed = false;

	while (!joined && !dismissed)
	{
		for (double start = ilp_clock(); pg_atomic_read_u32(&desk->serial) == *seen;)
			if (ilp_clock() - start > SPIN_SECONDS)
				ConditionVariableSleep(&desk->posted, PG_WAIT_EXTENSION);
		ConditionVariableCancelSleep();
		*seen = pg_atomic_read_u32(&desk->serial);

		SpinLockAcquire(&desk->lock);
		dismissed = desk->dismissed;
		joined = desk->open && has_items(desk);
		if (joined)
			pg_atomic_fetch_add_u32(&desk->inside, 1);
		SpinLockRelease(&desk->lock);
	}
	return joined;
}

static void
do_job(Worker *worker, shm_mq_handle *queue)
{
	static const JobFunction functions[] = {
		[JOB_PACK] = worker_run_pack,
		[JOB_SIFT] = worker_sift,
		[JOB_ERRAND] = worker_run_errand,
	};
	Desk *desk = worker->desk;
	char *input = shared_address(&worker->heap, desk->space);

	initStringInfo(&worker->reply);
	functions[desk->kind](worker, (Wire){input, input + desk->input_size},
						  input + CACHELINEALIGN(desk->input_size));
	if (worker->reply.len > 0)
		shm_mq_send(queue, worker->reply.len, worker->reply.data, false, true);
	pg_atomic_fetch_sub_u32(&desk->inside, 1);
	SetLatch(&desk->leader->procLatch);
}

static void
name_worker(void *unused)
{
	errcontext("ilp worker %d, process %d", ParallelWorkerNumber + 1, MyProcPid);
}

void
ilp_worker_main(dsm_segment *segment, shm_toc *toc)
{
	ErrorContextCallback context = {error_context_stack, name_worker, NULL};
	Desk *desk = shm_toc_lookup(toc, DESK_KEY, false);
	Worker worker = {.arena = arena_create("ilp worker"), .desk = desk};
	Arena caller = arena_enter(worker.arena);
	Arena scratch = arena_create("ilp job");
	int settings = NewGUCNestLevel();
	SharedPointer indexes = 0;
	uint32 seen = 0;

	/* The leader has given every notice already. */
	set_locally("client_min_messages", "error");
	error_context_stack = &context;
	pgstat_report_activity(STATE_RUNNING, "ilp worker");
	host_watch_memory(worker.arena);
	shm_mq_set_sender(queue_of(desk, ParallelWorkerNumber), MyProc);

	shm_mq_handle *queue = shm_mq_attach(queue_of(desk, ParallelWorkerNumber), segment, NULL);

	worker.heap.directory = &desk->directory;
	worker.store = shared_store_open(&worker.heap, desk->schema);
	worker.engine = engine_create(worker.store, true);
	vector_reserve(worker.answers, 1);
	while (join_next_job(desk, &seen))
	{
		if (indexes != desk->indexes)
			shared_store_adopt_indexes(worker.store, &worker.heap, indexes = desk->indexes);
		arena_enter(scratch);
		do_job(&worker, queue);
		arena_enter(worker.arena);
		arena_reset(scratch);
	}
	shared_detach(&worker.heap);
	host_watch_memory(NULL);
	error_context_stack = context.previous;
	AtEOXact_GUC(true, settings);
	arena_enter(caller);
}
