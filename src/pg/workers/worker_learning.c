/*
 * worker_learning.c
 *	  A crew as a learner's team: sifting tests, and errands.
 *
 * Both need the problem.  A worker makes its own when it first does, in the way
 * that the leader did and so with the same result.
 */
#include "pg/workers/workers.h"

#include <float.h>

/* Tests are sifted in this many batches.  Each takes every so-manyth, so all cost the same. */
#define BATCHES 64

/* To know what a test costs, one in so many is timed, at one node in so many. */
#define SAMPLE_STEP 32
#define SAMPLE_INTERVAL 16

/* A node with very many tests and trees is left to the leader. */
#define MOST_FINDINGS ((size_t) 32 * 1024 * 1024)

/* With fewer tests times examples than this, a node is not even timed. */
#define LEAST_CELLS 20000

typedef struct CrewTeam
{
	Team team; /* first, so that the one can be cast to the other */
	Crew *crew;
	const Task *task;
	SharedPointer problem; /* 0 until it is needed */
	int nodes;
	double cell_seconds; /* to sift one test for one example, lately */
	Workbench bench;	 /* the leader's own */
	const Options *bench_options;
} CrewTeam;

static SharedPointer
share_problem(CrewTeam *team)
{
	const Task *task = team->task;
	const Framing *framing = &task->framing;
	StringInfoData out;

	if (team->problem != 0)
		return team->problem;
	initStringInfo(&out);
	options_send(&out, task->options);
	wire_put_bytes(&out, framing, sizeof(Framing));
	wire_put_ints(&out, &framing->key);
	wire_put_ints(&out, &framing->targets);
	wire_put_ints(&out, &framing->unused);
	wire_put_ints(&out, &framing->time_columns);
	wire_put_bytes(&out, &task->columns, sizeof(TaskColumns));
	wire_put_ints(&out, &task->columns.targets);
	wire_put_text(&out, task->bias_text);
	wire_put_bytes(&out, task->problem->example_at, sizeof(int) * task->problem->size);
	wire_put_int(&out, task->arguments.folds);
	wire_put_double(&out, task->start);
	team->problem = shared_put_message(&team->crew->heap, &out);
	pfree(out.data);
	return team->problem;
}

/* Making a problem sorts the examples, so the worker takes a copy of them in their first order. */
static void
take_examples(Store *store, const Row *order)
{
	for (int column = 0; column < store->schema->columns.count; column++)
		if (store_relation_of(store, column) == EXAMPLES_RELATION)
			store->columns[column].codes =
				copy_array(Code, store->columns[column].codes, store_examples(store) + 1);
	store_reorder(store, EXAMPLES_RELATION, order);
}

static Problem *
read_problem(Worker *worker, Wire wire)
{
	const Options *options = options_receive(&wire);
	Framing *framing = copy_array(Framing, wire_bytes(&wire).at, 1);

	framing->key = wire_ints(&wire);
	framing->targets = wire_ints(&wire);
	framing->unused = wire_ints(&wire);
	framing->time_columns = wire_ints(&wire);

	TaskColumns *columns = copy_array(TaskColumns, wire_bytes(&wire).at, 1);

	columns->targets = wire_ints(&wire);

	Bias *bias = bias_create(worker->store->schema, declarations_read(wire_text(&wire)), framing,
							 options_lookahead(options));

	take_examples(worker->store,
				  copy_array(Row, wire_bytes(&wire).at, store_examples(worker->store)));

	int folds = (int) wire_int64(&wire);

	return problem_create(worker->store, bias, options, columns, folds, wire_double(&wire));
}

static Problem *
worker_problem(Worker *worker, Wire *input)
{
	SharedPointer pointer = wire_int64(input);

	if (worker->bench.problem == NULL)
	{
		Arena caller = arena_enter(worker->arena);

		worker->bench.problem = read_problem(worker, shared_message(&worker->heap, pointer));
		worker->bench.arena = worker->arena;
		arena_enter(caller);
	}
	return worker->bench.problem;
}

/* A test whose answer the workers can see. */
typedef struct SharedTest
{
	SharedPointer answer;
	int64 outline;
	int64 index;
} SharedTest;

/* What sifting leaves, in the leader's memory or in the job's. */
typedef struct Findings
{
	Split *splits; /* by test and seeker */
	volatile float *bars;
	uint8 *verdicts;
} Findings;

/* The tests at one node, as the leader sifts them. */
typedef struct Sifting
{
	Search *search;
	Candidate *const *tests;
	const Answer *answers;
	int count;
	Findings findings;
} Sifting;

static size_t
findings_size(size_t tests, size_t seekers)
{
	return CACHELINEALIGN(sizeof(float) * seekers) + (sizeof(Split) * seekers + 1) * tests;
}

static Findings
findings_in(char *space, size_t tests, size_t seekers)
{
	Split *splits = (Split *) (space + CACHELINEALIGN(sizeof(float) * seekers));

	return (Findings){splits, (float *) space, (uint8 *) (splits + tests * seekers)};
}

static void
sift_one(const Sifting *node, int64 index)
{
	node->findings.verdicts[index] =
		sift_test(node->search, node->findings.bars, node->tests[index]->refinement,
				  node->answers[index], node->findings.splits + index * node->search->count);
}

static SharedPointer
shared_answer_of(Crew *crew, const PackQuery *query)
{
	return query->count == 1 && query->parts[0].constant < 0
			   ? crew_share_answer(crew, query->parts[0].probe)
			   : 0;
}

/* Sifts the tests that are left, unless there is no room for the job. */
static void
sift_together(CrewTeam *team, Sifting *node)
{
	Crew *crew = team->crew;
	size_t seekers = node->search->count;
	Vector(SharedTest) shared = {0};
	StringInfoData input;
	int batch;

	for (int i = 0; i < node->count; i++)
	{
		SharedPointer answer =
			node->findings.verdicts[i] ? 0 : shared_answer_of(crew, node->tests[i]->query);

		if (answer != 0)
			vector_push(shared, (SharedTest){answer, test_outline(node->tests[i]->refinement), i});
	}
	if (shared.count == 0 || share_problem(team) == 0)
		return;
	initStringInfo(&input);
	wire_put_int(&input, team->problem);
	search_write(&input, node->search);
	wire_put_bytes(&input, shared.items, sizeof(SharedTest) * shared.count);

	char *space = crew_prepare(crew, &input, findings_size(shared.count, seekers));

	pfree(input.data);
	if (space == NULL)
		return;

	Findings theirs = findings_in(space, shared.count, seekers);

	for (size_t i = 0; i < seekers; i++)
		theirs.bars[i] = node->findings.bars[i];
	node->findings.bars = theirs.bars;
	crew_post(crew, JOB_SIFT, 0, Min(BATCHES, shared.count));

	/* First those that no one else can do. */
	for (int i = 0, next = 0; i < node->count; i++)
		if (next < shared.count && shared.items[next].index == i)
			next++;
		else if (node->findings.verdicts[i] == 0)
			sift_one(node, i);
	while ((batch = crew_claim(crew)) >= 0)
		for (int i = batch; i < shared.count; i += BATCHES)
			sift_one(node, shared.items[i].index);
	crew_finish(crew, NULL);

	for (int i = 0; i < shared.count; i++)
	{
		int64 index = shared.items[i].index;

		if (node->findings.verdicts[index] != 0)
			continue;
		node->findings.verdicts[index] = theirs.verdicts[i];
		if ((theirs.verdicts[i] & SIFT_CONTENDS) != 0)
			memcpy(node->findings.splits + index * seekers, theirs.splits + i * seekers,
				   sizeof(Split) * seekers);
	}
}

static const uint8 *
sift(Team *self, Search *search, Candidate *const *tests, const Answer *answers, int count)
{
	CrewTeam *team = (CrewTeam *) self;
	Crew *crew = team->crew;
	double cells = (double) count * search->examples.count;

	if (!crew_would_help(crew, INFINITY) || search->problem->engine != crew->engine ||
		!crew->engine->packed || (cells < LEAST_CELLS && !crew->forced) ||
		findings_size(count, search->count) > MOST_FINDINGS)
		return NULL;

	bool sampled = team->nodes++ % SAMPLE_INTERVAL == 0;

	if (!sampled && !crew_would_help(crew, team->cell_seconds * cells / 2))
		return NULL;

	Seeker *before = copy_array(Seeker, search->seekers, search->count);
	Sifting node = {
		search, tests, answers, count,
		findings_in(ilp_alloc(findings_size(count, search->count)), count, search->count)};
	double start = ilp_clock();

	memset(node.findings.verdicts, 0, count);
	for (int i = 0; i < search->count; i++)
		node.findings.bars[i] =
			before[i].best.score > FLT_MIN ? (float) fmin(before[i].best.score, FLT_MAX) : 0;
	if (sampled)
	{
		for (int i = 0; i < count; i += SAMPLE_STEP)
			sift_one(&node, i);

		/* The first tests of a node, which have no score to beat, take about twice as long. */
		double cell =
			(ilp_clock() - start) / 2 / ceil((double) count / SAMPLE_STEP) / search->examples.count;

		team->cell_seconds = team->nodes == 1 ? cell : sqrt(team->cell_seconds * cell);
	}

	double seconds = team->cell_seconds * cells;
	bool large = crew_would_help(crew, seconds / 2);

	if (large && crew_can_help(crew, seconds))
	{
		sift_together(team, &node);
		seconds = ilp_clock() - start;
	}
	crew->shared_seconds += large ? seconds : 0;
	memcpy(search->seekers, before, sizeof(Seeker) * search->count);
	self->splits = node.findings.splits;
	return node.findings.verdicts;
}

void
worker_sift(Worker *worker, Wire input, char *space)
{
	const Problem *problem = worker_problem(worker, &input);
	Search *search = search_read(&input, problem);
	Wire tests = wire_bytes(&input);
	size_t count = wire_left(&tests) / sizeof(SharedTest);
	Findings findings = findings_in(space, count, search->count);
	int batch;

	while ((batch = worker_claim(worker)) >= 0)
		for (size_t i = batch; i < count; i += BATCHES)
		{
			SharedTest test;
			Values values;

			memcpy(&test, tests.at + i * sizeof(test), sizeof(test));

			Answer answer = worker_shared_answer(worker, test.answer, &values);

			answer.positions = search->examples.members;
			findings.verdicts[i] = sift_outline(search, findings.bars, test.outline, answer,
												findings.splits + i * search->count);
		}
}

/* Appends the item's number and its result. */
static void
perform(const Errand *errand, void *state, int item, StringInfo results)
{
	Arena scratch = arena_create("ilp errand");
	Arena caller = arena_enter(scratch);
	StringInfoData result;

	initStringInfo(&result);
	errand->perform(state, item, &result);
	wire_put_int(results, item);
	wire_put_bytes(results, result.data, result.len);
	arena_enter(caller);
	arena_destroy(scratch);
}

static bool
post_errand(CrewTeam *team, ErrandKind kind, const StringInfoData *errand, int items)
{
	const Problem *problem = team->task->problem;
	StringInfoData input;

	if (!crew_can_help(team->crew, INFINITY) || share_problem(team) == 0)
		return false;
	initStringInfo(&input);
	wire_put_int(&input, team->problem);
	workbench_describe(&input, problem);
	crew_write_answers(team->crew, &input);
	wire_put_int(&input, kind);
	wire_put_bytes(&input, errand->data, errand->len);
	if (crew_prepare(team->crew, &input, 0) == NULL)
		return false;
	crew_post(team->crew, JOB_ERRAND, 0, items);
	return true;
}

static Wire *
deal(Team *self, ErrandKind kind, const StringInfoData *input, int items)
{
	CrewTeam *team = (CrewTeam *) self;
	Crew *crew = team->crew;
	double start = ilp_clock();
	Wire *results = new_array0(Wire, items);
	Arena scratch = arena_create("ilp errands");
	StringInfoData all;
	int item;

	initStringInfo(&all);

	if (team->bench_options != team->bench.problem->options)
		memset(team->bench.kept, 0, sizeof(team->bench.kept));
	team->bench_options = team->bench.problem->options;

	Arena caller = arena_enter(scratch);
	bool posted = post_errand(team, kind, input, items);
	void *state = errands[kind].prepare(&team->bench, wire_of(input));

	for (int next = 0; next < items && (item = posted ? crew_claim(crew) : next) >= 0; next++)
		perform(&errands[kind], state, item, &all);
	if (posted)
	{
		crew_finish(crew, &all);
		crew->shared_seconds += ilp_clock() - start;
	}
	arena_enter(caller);
	arena_destroy(scratch);
	for (Wire wire = wire_of(&all); wire_left(&wire) > 0;)
	{
		item = wire_int(&wire, 0, items - 1);
		results[item] = wire_bytes(&wire);
	}
	return results;
}

void
worker_run_errand(Worker *worker, Wire input, char *space)
{
	int item;

	worker_problem(worker, &input);
	workbench_adopt(&worker->bench, &input);
	worker_read_answers(worker, &input);

	const Errand *errand = &errands[wire_int64(&input)];
	void *state = errand->prepare(&worker->bench, wire_bytes(&input));

	while ((item = worker_claim(worker)) >= 0)
		perform(errand, state, item, &worker->reply);
}

static double
shared_seconds(const Team *self)
{
	return ((const CrewTeam *) self)->crew->shared_seconds;
}

static bool
can_help(Team *self, double seconds)
{
	const CrewTeam *team = (CrewTeam *) self;

	return team->task->problem->engine == team->crew->engine && crew_can_help(team->crew, seconds);
}

Team *
crew_team(Task *task)
{
	CrewTeam *team = new_object(CrewTeam);

	*team = (CrewTeam){
		.team = {sift, shared_seconds, can_help, deal, NULL, Max(task->crew->wanted, 1) + 1},
		.crew = task->crew,
		.task = task,
		.bench = {task->problem, arena_current()}};
	return &team->team;
}
