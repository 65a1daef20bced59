/*
 * engine.c
 *	  The life of an engine.
 */
#include "pack/engine.h"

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
	engine->steps = interner_create();
	engine->cache = cache_create(store_examples(store));
	vector_reserve(engine->branches, 1);
	intern(engine->steps, &root, sizeof(root));
	arena_enter(caller);
	return engine;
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
