/*
 * shared_answers.c
 *	  The leader's answers for all examples, where the workers can read them.
 */
#include "pg/workers/workers.h"

#include "pack/plan.h"
#include "pack/remote.h"

#define NOT_SHARED ((SharedPointer) -1)

/* An answer in shared memory.  The pointers in values are the leader's, and mean nothing here. */
typedef struct SharedAnswer
{
	Values values;
	SharedPointer bits;
	SharedPointer ranks;
	SharedPointer levels;
	SharedPointer unusual;
} SharedAnswer;

static SharedPointer
copy_answer(SharedHeap *heap, Answer answer, int examples)
{
	size_t set_size = sizeof(Word) * bits_words(examples);
	const Values *values = answer.values;
	SharedAnswer shared = {0};
	bool whole;

	if (answer.bits != NULL)
		whole = (shared.bits = shared_copy(heap, answer.bits, set_size)) != 0;
	else
	{
		shared.values = *values;
		shared.ranks = shared_copy(heap, values->ranks.bytes, ranks_bytes(values->ranks, examples));
		shared.levels = shared_copy(heap, values->levels, sizeof(Key) * (values->highest + 1));
		shared.unusual = values->unusual ? shared_copy(heap, values->unusual, set_size) : 0;
		whole =
			shared.ranks != 0 && shared.levels != 0 && (shared.unusual != 0 || !values->unusual);
	}

	SharedPointer pointer = whole ? shared_copy(heap, &shared, sizeof(shared)) : 0;

	return pointer != 0 ? pointer : NOT_SHARED;
}

SharedPointer
crew_share_answer(Crew *crew, int probe)
{
	Answer answer;

	while (crew->answers.count <= probe)
		vector_push(crew->answers, 0);

	SharedPointer *pointer = &crew->answers.items[probe];

	if (*pointer == 0 && cache_settled(crew->engine, probe, &answer))
		*pointer = copy_answer(&crew->heap, answer, store_examples(crew->engine->store));
	return Max(*pointer, 0);
}

Answer
worker_shared_answer(Worker *worker, SharedPointer pointer, Values *values)
{
	const SharedAnswer *shared = shared_address(&worker->heap, pointer);

	if (shared->bits != 0)
		return (Answer){shared_address(&worker->heap, shared->bits), NULL, NULL};
	*values = shared->values;
	values->ranks.bytes = shared_address(&worker->heap, shared->ranks);
	values->levels = shared_address(&worker->heap, shared->levels);
	values->unusual = shared_address(&worker->heap, shared->unusual);
	return (Answer){NULL, values, NULL};
}

void
crew_write_answers(Crew *crew, StringInfo out)
{
	Vector(Output) shared = {0};

	for (int probe = 0; probe < crew->engine->steps.count; probe++)
		if (crew_share_answer(crew, probe) != 0)
			vector_push(shared, (Output){.probe = probe});
	probes_write(out, crew->engine, shared.items, shared.count);
	vector_foreach (output, shared)
		wire_put_int(out, crew->answers.items[output->probe]);
}

static void
fill_output(const Output *output, Answer answer, ExampleSet examples, int size)
{
	for (int i = 0; answer.bits != NULL && i < bits_words(size); i++)
		output->bits[i] |= answer.bits[i] & examples.bits[i];
	for (int i = 0; answer.bits == NULL && i < examples.count; i++)
		output->keys[i] = answer.values->levels[rank_at(answer.values->ranks, examples.members[i])];
}

/* A worker's runner: it copies the answers that the leader has shared, and runs the rest. */
static void
run_unshared(Runner *self, Engine *engine, const Output *outputs, int count, ExampleSet examples)
{
	Worker *worker = (Worker *) self;
	Vector(Output) rest = {0};
	Values values;

	for (const Output *output = outputs; output < outputs + count; output++)
	{
		SharedPointer pointer =
			engine == worker->bench.problem->engine && output->probe < worker->answers.count
				? worker->answers.items[output->probe]
				: 0;

		if (pointer != 0)
			fill_output(output, worker_shared_answer(worker, pointer, &values), examples,
						store_examples(engine->store));
		else
			vector_push(rest, *output);
	}
	if (rest.count > 0)
	{
		run_probes(engine, rest.items, rest.count, examples);
		pfree(rest.items);
	}
}

void
worker_read_answers(Worker *worker, Wire *wire)
{
	Engine *engine = worker->bench.problem->engine;
	IntVector probes = probes_read(wire, engine, true);

	while (worker->answers.count < engine->steps.count)
		vector_push(worker->answers, 0);
	vector_foreach (probe, probes)
		worker->answers.items[*probe] = wire_int64(wire);
	worker->runner.run = run_unshared;
	worker->store->runner = &worker->runner;
}
