/*
 * worker_packs.c
 *	  Running a pack on parallel workers.
 *
 * The examples are cut into chunks.  The leader times the first, and posts the
 * rest if they promise to take long enough.  Every process plans the pack for
 * itself.  A worker leaves a chunk's answers in shared memory, for the leader to
 * add to its own.
 */
#include "pg/workers/workers.h"

#include "base/work.h"
#include "pack/plan.h"
#include "pack/remote.h"

/* The first chunk is this share of the examples.  So is the smallest, times the processes. */
#define SAMPLE_SHARE 32
#define SAMPLE_GROWTH 6

/* A pack whose answers would take more shared memory than this goes in several jobs. */
#define JOB_BYTES ((size_t) 16 * 1024 * 1024)

/* The members [from, to), and where a worker puts their answers. */
typedef struct Chunk
{
	int from;
	int to;
	int first_word;
	int words;
	size_t offset;
} Chunk;

typedef Vector(Chunk) Chunks;

/* A pack that is running in this process. */
typedef struct Share
{
	Execution *execution;
	const Output *outputs;
	Output *moved; /* work space: the outputs as one chunk sees them */
	int count;
	int valued; /* outputs that have keys */
	const int *members;
	double plan_seconds;
} Share;

static Share
share_start(Engine *engine, const Output *outputs, int count, const int *members)
{
	double start = ilp_clock();
	Share share = {execution_start(engine, plan_create(engine, outputs, count), count, NULL),
				   outputs, copy_array(Output, outputs, count), count, .members = members};

	for (int i = 0; i < count; i++)
		share.valued += outputs[i].keys != NULL;
	share.plan_seconds = ilp_clock() - start;
	return share;
}

static void
run_members(const Share *share, int from, int to)
{
	execution_run(share->execution, share->moved,
				  (ExampleSet){NULL, share->members + from, to - from});
}

static void
run_in_place(const Share *share, int from, int to)
{
	for (int i = 0; share->valued > 0 && i < share->count; i++)
		if (share->outputs[i].keys != NULL)
			share->moved[i].keys = share->outputs[i].keys + from;
	run_members(share, from, to);
}

static size_t
chunk_size(const Share *share, const Chunk *chunk)
{
	return sizeof(Key) * share->valued * (chunk->to - chunk->from) +
		   sizeof(Word) * (share->count - share->valued) * chunk->words;
}

/* Chunks shrink towards the end, so that all finish together.  Returns the room that they need. */
static size_t
cut_chunks(const Share *share, int from, int end, int processes, Chunks *chunks)
{
	size_t per_member = sizeof(Key) * share->valued + 1;
	int most = (int) Min(Max(JOB_BYTES / 4 / per_member, 1), PG_INT32_MAX);
	int least = Max(end / SAMPLE_SHARE / processes, 1);
	size_t room = 0;

	chunks->count = 0;
	while (from < end && room < JOB_BYTES)
	{
		int to = from + Min(Min(Max((end - from) / (2 * processes), least), most), end - from);
		int first_word = share->members[from] / WORD_BITS;
		Chunk chunk = {from, to, first_word, share->members[to - 1] / WORD_BITS - first_word + 1,
					   room};

		vector_push(*chunks, chunk);
		room += chunk_size(share, &chunk);
		from = to;
	}
	return room;
}

static void
collect_chunk(const Share *share, const Chunk *chunk, const char *space)
{
	const Word *at = (const Word *) (space + chunk->offset);

	ilp_poll();
	for (int i = 0; i < share->count; i++)
	{
		const Output *output = &share->outputs[i];

		if (output->keys != NULL)
			memcpy(output->keys + chunk->from, at, sizeof(Key) * (chunk->to - chunk->from));
		for (int word = 0; output->keys == NULL && word < chunk->words; word++)
			output->bits[chunk->first_word + word] |= at[word];
		at += output->keys ? chunk->to - chunk->from : chunk->words;
	}
}

/* Runs some of the members from this one on as a job.  Returns where it got to. */
static int
run_job(Crew *crew, const Share *share, StringInfo input, int from, int end)
{
	Chunks chunks = {0};
	size_t room = cut_chunks(share, from, end, crew->launched + 1, &chunks);
	int probes_length = input->len;
	int to = vector_last(chunks).to;
	int item;

	wire_put_bytes(input, chunks.items, sizeof(Chunk) * chunks.count);
	wire_put_bytes(input, share->members + from, sizeof(int) * (to - from));

	const char *space = crew_prepare(crew, input, room);
	bool *own = new_array0(bool, chunks.count);

	input->len = probes_length;
	if (space == NULL)
	{
		run_in_place(share, from, to);
		return to;
	}
	crew_post(crew, JOB_PACK, 0, chunks.count);
	while ((item = crew_claim(crew)) >= 0)
	{
		own[item] = true;
		run_in_place(share, chunks.items[item].from, chunks.items[item].to);
	}
	crew_finish(crew, NULL);
	for (item = 0; item < chunks.count; item++)
		if (!own[item])
			collect_chunk(share, &chunks.items[item], space);
	return to;
}

void
crew_run_pack(Runner *self, Engine *engine, const Output *outputs, int count, ExampleSet examples)
{
	Crew *crew = (Crew *) self;

	if (examples.count < 2 || !crew_would_help(crew, INFINITY))
	{
		run_probes(engine, outputs, count, examples);
		return;
	}

	Arena arena = arena_create("ilp plan");
	Arena caller = arena_enter(arena);
	Share share = share_start(engine, outputs, count, examples.members);
	double start = ilp_clock();
	bool large = false;
	int done = 0;

	/* The first examples may be unlike the others, so the estimate is made again as it goes. */
	for (int64 step = Max(examples.count / SAMPLE_SHARE, 1); done < examples.count;
		 step *= SAMPLE_GROWTH)
	{
		int to = (int) Min(done + step, examples.count);

		run_in_place(&share, done, to);
		done = to;

		/*
		 * Writing the pack, reading it and planning it again each cost about as
		 * much as one plan.
		 */
		double rest =
			(ilp_clock() - start) / done * (examples.count - done) - 3 * share.plan_seconds;

		large |= crew_would_help(crew, rest);
		if (done == examples.count || crew_can_help(crew, rest))
			break;
	}
	if (done < examples.count)
	{
		StringInfoData input;

		initStringInfo(&input);
		probes_write(&input, engine, outputs, count);
		while (done < examples.count)
			done = run_job(crew, &share, &input, done, examples.count);
	}

	double seconds = ilp_clock() - start;

	ilp_work.queries += count;
	engine->times.compile += share.plan_seconds;
	engine->times.execute += seconds;
	crew->shared_seconds += large ? seconds : 0;
	arena_enter(caller);
	arena_destroy(arena);
}

static void *
read_array(Wire *wire)
{
	Wire bytes = wire_bytes(wire);

	return ilp_copy(bytes.at, wire_left(&bytes));
}

void
worker_run_pack(Worker *worker, Wire input, char *space)
{
	worker->engine = engine_for_probes(worker->engine, worker->arena);

	IntVector probes = probes_read(&input, worker->engine, true);
	const Chunk *chunks = read_array(&input);
	const int *members = read_array(&input);
	Output *outputs = new_array(Output, probes.count);
	int item;

	for (int i = 0; i < probes.count; i++)
		outputs[i] =
			(Output){probes.items[i], NULL,
					 probe_has_values(worker->engine, probes.items[i]) ? (Key *) space : NULL};

	Share share = share_start(worker->engine, outputs, probes.count, members);

	while ((item = worker_claim(worker)) >= 0)
	{
		const Chunk *chunk = &chunks[item];
		Word *at = (Word *) (space + chunk->offset);

		for (int i = 0; i < share.count; i++)
		{
			Output *output = &share.moved[i];

			if (output->keys != NULL)
				output->keys = (Key *) at;
			else
				output->bits =
					(Word *) memset(at, 0, sizeof(Word) * chunk->words) - chunk->first_word;
			at += output->keys ? chunk->to - chunk->from : chunk->words;
		}
		run_members(&share, chunk->from - chunks[0].from, chunk->to - chunks[0].from);
	}
}
