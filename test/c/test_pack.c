/*
 * test_pack.c
 *	  The pack executor against the naive evaluator, on random tables and packs.
 *
 * usage: test_pack [FIRST_SEED LAST_SEED]
 *
 * Each world has a few sticks, the first of them empty, and on each a tree of
 * refinements with families of siblings that differ in one constant.  One engine
 * answers them all several times, for overlapping sets of queries and examples,
 * so that most answers come at least in part from its cache.  In a world with
 * hubs, the queries compare shared rows with a value of the example.
 */
#include "pack/pack.h"
#include "tap.h"
#include "world.h"

#define SEEDS 200
#define STICKS 3
#define RUNS 4

/* A query is dropped if the naive evaluator would read more rows than this for it. */
#define PATIENCE 1000000

typedef struct Question
{
	const char *text;
	Conjunction refinement;
	double *wanted; /* by example: 0 or 1, or the extreme value if the threshold is open */
} Question;

typedef struct Topic
{
	Conjunction stick;
	Scope scope;
	size_t text_length;
	Word *holds; /* the examples for which the stick does */
	Vector(Question) questions;
} Topic;

typedef struct Tally
{
	int answers;
	int telling; /* those that are not the same for every example */
	int wrong;
} Tally;

static Tally tallies[2][2][2]; /* by packed, has a stick, and has an open threshold */
static int64 spared[2];		   /* by packed: runs that a timeline answered */
static int seed;

static Terrain
terrain_of_seed(void)
{
	return seed % 10 == 0 ? CROWDED : seed % 10 >= 8 ? HUBS : SPARSE;
}

static Conjunction
open_threshold(Conjunction refinement)
{
	Literal *literals = copy_array(Literal, refinement.literals, refinement.count);
	Literal *last = &literals[refinement.count - 1];
	Arg *args = copy_array(Arg, last->args, 2);

	args[1] = (Arg){ARG_THRESHOLD, 0, -1};
	last->args = args;
	return (Conjunction){literals, refinement.count};
}

static void
add_question(World *world, Topic *topic, const char *text, bool open)
{
	Scope scope = scope_copy(&topic->scope);
	Conjunction refinement = world_read(world, topic->stick, text + topic->text_length + 2, &scope);
	Conjunction whole = conjunction_concat(topic->stick, refinement);
	const Literal *last = &whole.literals[whole.count - 1];
	double *wanted = new_array(double, world->examples);

	open = open && last->kind == LITERAL_COMPARE && comparison_is_order(last->comparison) &&
		   last->args[1].kind == ARG_CONSTANT;
	naive_patience = PATIENCE;
	bits_foreach (example, topic->holds, world->examples)
		wanted[example] =
			!open ? naive_holds(world, whole, example)
				  : naive_extreme(world, (Conjunction){whole.literals, whole.count - 1}, example,
								  last->args[0].id,
								  last->comparison & COMPARE_LESS ? AGGREGATE_MIN : AGGREGATE_MAX);
	if (naive_patience >= 0)
		vector_push(topic->questions,
					(Question){text, open ? open_threshold(refinement) : refinement, wanted});
}

static void
add_refinements(World *world, Topic *topic, Draft parent, int depth)
{
	for (int children = 1 + random_below(3); children > 0; children--)
	{
		Draft child = draft_extend(parent, true);
		int siblings = strchr(child.text, '@') != NULL ? 1 + random_below(6) : 1;

		for (int i = 0; i < siblings; i++)
			add_question(world, topic, draft_fill(child, i).text, i == 0);
		if (depth > 1)
			add_refinements(world, topic, draft_fill(child, random_below(3)), depth - 1);
	}
}

/* Tries sticks until one holds for half of the examples. */
static Topic
random_topic(World *world, int stick_length, bool timed)
{
	Topic topic;
	Draft draft;

	do
	{
		topic = (Topic){.scope = scope_copy(&world->head), .holds = bits_empty(world->examples)};
		draft = timed ? draft_start_timed() : draft_start();
		for (int i = 0; i < stick_length; i++)
			draft = draft_extend(draft, false);
		topic.stick = world_read(world, topic.stick, draft.text, &topic.scope);
		naive_patience = PATIENCE;
		for (int example = 0; example < world->examples; example++)
			if (naive_holds(world, topic.stick, example))
				bits_set(topic.holds, example);
	} while (naive_patience < 0 || 2 * bits_count(topic.holds, world->examples) < world->examples);
	topic.text_length = strlen(draft.text);
	add_refinements(world, &topic, draft, world->examples > 60 ? 2 : 3);
	return topic;
}

/* The answer for the i-th example asked about, in the terms of Question.wanted. */
static double
answer_for(const Store *store, const Answer *answer, int i, int example)
{
	const Values *values = answer->values;

	if (answer->bits != NULL)
		return bits_test(answer->bits, example);

	uint32 rank = rank_at(values->ranks, answer->positions[i]);

	if (values->unusual != NULL && bits_test(values->unusual, example) == (rank == values->common))
		return INFINITY;
	if (rank == 0)
		return NAN;
	return values->column >= 0 ? world_value_of_code(store, values->column, values->levels[rank])
							   : double_of_key(values->levels[rank]);
}

static void
judge(Tally *tally, const Store *store, const Question *question, const Answer *answer,
	  ExampleSet examples)
{
	bool telling = false;

	tally->answers++;
	for (int i = 0; i < examples.count; i++)
	{
		double got = answer_for(store, answer, i, examples.members[i]);
		double wanted = question->wanted[examples.members[i]];

		telling |= key_of_double(wanted) != key_of_double(question->wanted[examples.members[0]]);
		if (key_of_double(got) == key_of_double(wanted))
			continue;
		if (tally->wrong++ < 3)
			printf("# seed %d, example %d: got %g, wanted %g, for %s\n", seed, examples.members[i],
				   got, wanted, question->text);
		return;
	}
	tally->telling += telling;
}

static void
count_spared(Engine *engine, bool packed, Pack pack)
{
	int size = packed ? pack.count : 1;

	for (int first = 0; first < pack.count; first += size)
	{
		TextVector lines = pack_explain(engine, (Pack){pack.items + first, size, size}, 1, true);

		vector_foreach (line, lines)
			if (strstr(*line, "spared=") != NULL)
				spared[packed] += strtol(strrchr(*line, '=') + 1, NULL, 10);
	}
}

/* Asks some of a topic's questions about some of its examples; the last run asks all. */
static void
run_topic(Engine *engine, bool packed, const Topic *topic, int run)
{
	Store *store = engine_store(engine);
	int size = store_examples(store);
	Stick *stick = stick_create(engine, topic->stick);
	int share = run == RUNS - 1 ? 1 : 1 + random_below(4);
	Word *chosen = bits_empty(size);
	Vector(const Question *) asked = {0};
	Pack pack = {0};

	bits_foreach (example, topic->holds, size)
		if (one_in(share))
			bits_set(chosen, example);
	vector_foreach (question, topic->questions)
		if (run == RUNS - 1 || !one_in(3))
		{
			vector_push(asked, question);
			vector_push(pack, pack_compile(stick, question->refinement));
		}

	ExampleSet examples = example_set(chosen, size);
	const Answer *answers = pack_run(engine, pack, examples);

	for (int i = 0; i < asked.count; i++)
		judge(&tallies[packed][topic->stick.count > 0]
					  [conjunction_has_threshold(asked.items[i]->refinement)],
			  store, asked.items[i], &answers[i], examples);
	if (run == RUNS - 1 && terrain_of_seed() == HUBS)
		count_spared(engine, packed, pack);
}

static void
test_world(void)
{
	/* Some have more examples than a word has bits, and thousands of rows to a word. */
	Terrain terrain = terrain_of_seed();
	World *world = world_create(terrain == CROWDED					? 65 + random_below(10)
								: terrain == HUBS || seed % 10 == 1 ? 65 + random_below(100)
																	: 1 + random_below(20),
								terrain);
	Topic topics[STICKS];

	for (int i = 0; i < STICKS; i++)
		topics[i] = random_topic(world, i == 0 ? 0 : 1 + random_below(terrain == HUBS ? 1 : 3),
								 terrain == HUBS);
	for (int packed = 0; packed <= 1; packed++)
	{
		Engine *engine = engine_create(world_load(world), packed);

		for (int run = packed ? 0 : RUNS - 2; run < RUNS; run++)
			for (int i = 0; i < STICKS; i++)
				run_topic(engine, packed, &topics[i], run);
		engine_destroy(engine);
	}
}

int
main(int argc, char **argv)
{
	int first = argc > 2 ? (int) strtol(argv[1], NULL, 10) : 1;
	int last = argc > 2 ? (int) strtol(argv[2], NULL, 10) : SEEDS;

	for (seed = first; seed <= last; seed++)
	{
		Arena arena = arena_create("world");
		Arena caller = arena_enter(arena);

		pg_prng_seed(&test_random, seed);
		test_world();
		arena_enter(caller);
		arena_destroy(arena);
	}
	for (int i = 0; i < 8; i++)
	{
		const Tally *tally = &tallies[i / 4][i / 2 % 2][i % 2];

		ok(tally->wrong == 0 && tally->telling * 8 > tally->answers,
		   "%s, %s a stick, %s: %d wrong of %d answers, of which %d tell examples apart",
		   i / 4 ? "packed" : "separate", i / 2 % 2 ? "on" : "without",
		   i % 2 ? "open thresholds" : "bits", tally->wrong, tally->answers, tally->telling);
	}
	for (int packed = 0; packed <= 1; packed++)
		ok(spared[packed] >= 10 * (int64) (last - first), "%s: timelines spare %lld runs",
		   packed ? "packed" : "separate", (long long) spared[packed]);
	return done_testing();
}
