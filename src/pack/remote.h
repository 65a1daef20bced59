/*
 * remote.h
 *	  Probes as a message, for another process to run.
 *
 * A message has all the steps and constants that its probes need, and refers to
 * no earlier one.  So a worker may miss some, and a shard may start afresh.
 */
#ifndef ILP_REMOTE_H
#define ILP_REMOTE_H

#include "base/wire.h"
#include "pack/engine.h"

/* Returns the steps that it wrote, as keys of an int each; the first is the root. */
extern Interner *probes_write(StringInfo out, const Engine *engine, const Output *outputs,
							  int count);

/*
 * Adds the steps to the engine's trie, and returns the probes.  The two schemas
 * must number everything alike.  A message that is not trusted is checked, so that
 * running it cannot read outside the store.
 */
extern IntVector probes_read(Wire *wire, Engine *engine, bool trusted);

/* An engine that only runs such messages: the same one, or in its place one with an empty trie. */
extern Engine *engine_for_probes(Engine *engine, Arena arena);

/* Does the probe give a value for each example, rather than a bit? */
static inline bool
probe_has_values(const Engine *engine, int probe)
{
	return engine_step(engine, probe)->kind == STEP_SUMMARY;
}

#endif
