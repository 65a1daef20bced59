/*
 * engine.c
 *	  The life of an engine, and its trie.
 */
#include "pack/engine.h"

/* Siblings are made together and lie together, so a short list beats a hash table. */
#define LISTED_SIBLINGS 12

Engine *
engine_create(Store *store, bool packed)
{
	Arena arena = arena_create("ilp engine");
	Arena caller = arena_enter(arena);
	Engine *engine = new_object(Engine);
	Step root = {.parent = -1, .kind = STEP_ROOT, .a = NO_OPERAND, .b = NO_OPERAND};

	engine->store = store;
	engine->packed = packed;
	engine->arena = arena;
	engine->hashed = interner_create();
	engine->cache = cache_create(store_examples(store));
	vector_reserve(engine->branches, 1);
	vector_reserve(engine->hashed_steps, 1);
	vector_push(engine->steps, (TrieStep){root, ROOT_STEP, ROOT_STEP});
	arena_enter(caller);
	return engine;
}

/* The number of a hashed step; if it is new, it gets the one given. */
static int
hashed_number(Engine *engine, const Step *step, int number)
{
	int at = intern(engine->hashed, step, sizeof(Step));

	if (at == engine->hashed_steps.count)
		vector_push(engine->hashed_steps, number);
	return engine->hashed_steps.items[at];
}

int
step_number(Engine *engine, const Step *step)
{
	TrieStep *steps = engine->steps.items;
	int first = steps[step->parent].first_child;
	int number = engine->steps.count;
	int siblings = 0;

	for (int child = first; child > ROOT_STEP; child = steps[child].next_sibling, siblings++)
		if (memcmp(&steps[child].step, step, sizeof(Step)) == 0)
			return child;
	if (siblings == LISTED_SIBLINGS)
	{
		for (int child = first; child > ROOT_STEP; child = steps[child].next_sibling)
			hashed_number(engine, &steps[child].step, child);
		first = HASHED;
	}
	if (first == HASHED)
		number = hashed_number(engine, step, number);
	steps[step->parent].first_child = first == HASHED ? HASHED : number;
	if (number == engine->steps.count)
		vector_push(engine->steps, (TrieStep){*step, ROOT_STEP, first});
	return number;
}

void
engine_destroy(Engine *engine)
{
	arena_destroy(engine->arena);
}

void
engine_run(Engine *engine, const Output *outputs, int count, ExampleSet examples)
{
	Runner *runner = engine->store->runner;

	if (runner != NULL)
		runner->run(runner, engine, outputs, count, examples);
	else
		run_probes(engine, outputs, count, examples);
}

Store *
engine_store(const Engine *engine)
{
	return engine->store;
}

EngineTimes
engine_times(const Engine *engine)
{
	return engine->times;
}

void
engine_add_times(Engine *engine, const Engine *other)
{
	engine->times.compile += other->times.compile;
	engine->times.execute += other->times.execute;
}
