/*
 * engine.h
 *	  Steps and the engine's own state.  Private to this folder.
 *
 * A query compiles to chains of steps.  Steps speak of slots instead of
 * variables: slot 0 holds the example's row, and each step that finds a row or
 * computes a number puts it in the next free slot.  So the names of variables
 * are gone, and equal prefixes are equal bytes.
 *
 * Each step names the step before it and is stored once, which makes all the
 * chains that an engine has seen one trie.  A chain is known by its last step;
 * that number is its canonical form, and the key under which its answers are
 * cached.  A chain that is asked about is called a probe.
 */
#ifndef ILP_ENGINE_H
#define ILP_ENGINE_H

#include "pack/pack.h"

#define ROOT_STEP 0
#define NO_SLOT (-1)
#define COMPUTED (-1)

/* A value at run time: a column of the row in a slot, or the number in it. */
typedef struct Operand
{
	int32 slot;
	int32 column; /* or COMPUTED */
} Operand;

#define NO_OPERAND ((Operand){NO_SLOT, COMPUTED})

static inline bool
operand_equal(Operand a, Operand b)
{
	return a.slot == b.slot && a.column == b.column;
}

typedef enum StepKind
{
	STEP_ROOT,
	STEP_SCAN,		 /* each row of relation subject with keys[0] = a and keys[1] = b, if given */
	STEP_COMPARE,	 /* a op b, two columns of one domain */
	STEP_CONSTANT,	 /* a op the constant subject */
	STEP_NUMBERS,	 /* a op b, or op the constant subject, where some side is computed */
	STEP_IS_NULL,	 /* a */
	STEP_DIFFERENCE, /* a - b */
	STEP_NOT,		 /* the chain subject has no solution */
	STEP_AGGREGATE,	 /* aggregate op of the chain subject, which ends in a summary */
	STEP_SUMMARY,	 /* feeds a to aggregate op, which is never AGGREGATE_AVG; ends a chain */
} StepKind;

/* Has no padding, since it is hashed as bytes. */
typedef struct Step
{
	int32 parent;
	int16 kind; /* StepKind */
	int16 op;	/* Comparison or Aggregate */
	int32 slot; /* the first that is free before this step */
	int32 subject;
	int32 keys[2];
	Operand a;
	Operand b;
} Step;

/* A step in the trie.  Its children are in a list or, once they are many, in a hash table. */
typedef struct TrieStep
{
	Step step;
	int32 first_child; /* the newest; ROOT_STEP for none, or HASHED */
	int32 next_sibling;
} TrieStep;

#define HASHED (-1)

/* A query holds when all its parts do. */
typedef struct Part
{
	int probe;
	int comparison; /* 0 if the probe must just succeed; else its extreme value is compared... */
	int constant;	/* ...with this, or with a threshold still open if it is -1 */
} Part;

struct PackQuery
{
	int count;
	Part parts[FLEXIBLE_ARRAY_MEMBER];
};

/* Bindings that have been explored already; see execute.c. */
typedef struct Visit
{
	uint64 place;
	uint64 values;
} Visit;

struct Engine
{
	Store *store;
	bool packed;
	Arena arena;
	Vector(TrieStep) steps;
	Interner *hashed;		/* steps with many siblings... */
	IntVector hashed_steps; /* ...and the number of each */
	EngineTimes times;
	struct Cache *cache;
	Vector(struct Branch *) branches; /* by step; all NULL except while plan.c gathers */
	Visit *visits;					  /* a lossy hash table, made when first needed */
	uint32 visit_mask;
	uint64 serial; /* makes each entry of visits belong to one example or nested goal */
};

/* Good until the next step is added. */
static inline const Step *
engine_step(const Engine *engine, int step)
{
	return &engine->steps.items[step].step;
}

/* engine.c: the number of a step, which is added if it is new. */
extern int step_number(Engine *engine, const Step *step);

/* Where a probe's answers go: its bits are set, or its extreme values stored by position. */
typedef struct Output
{
	int probe;
	Word *bits;
	Key *keys;
} Output;

/* Does what run_probes() does, with the help of parallel workers or of shards. */
typedef struct Runner
{
	void (*run)(struct Runner *self, Engine *engine, const Output *outputs, int count,
				ExampleSet examples);
} Runner;

/* engine.c: run_probes(), by way of the store's runner if it has one. */
extern void engine_run(Engine *engine, const Output *outputs, int count, ExampleSet examples);

/* values.c: ranks the keys of some examples, or of all. */
extern Values values_create(const Key *keys, int count, int column, bool of_all);
extern void values_free(const Values *values);

/* The examples whose value passes the part's comparison with its constant, as a new set. */
extern Word *values_compare(Store *store, Answer answer, const Part *part, ExampleSet examples);

/* cache.c */
extern struct Cache *cache_create(int examples);

/* Is a probe known for all examples, and dear or often wanted?  If so, gives its answer. */
extern bool cache_settled(const Engine *engine, int probe, Answer *answer);

/* execution.c: plans the probes as one pack and runs it. */
extern void run_probes(Engine *engine, const Output *outputs, int count, ExampleSet examples);

#endif
