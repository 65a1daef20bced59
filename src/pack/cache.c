/*
 * cache.c
 *	  Answers packs, running only what has not been run before.
 *
 * Whether a probe holds for an example depends on nothing else, so its answers
 * stay good across tree nodes, folds and trees.  Each probe remembers the
 * examples that it is known for, and runs only on the rest.  Probes that were
 * asked about together share that set, and go on running as one pack.
 *
 * A probe that keeps being asked about new examples is run on all of them once
 * it has cost nearly as much as that would, like skis that are bought after
 * enough rentals.  From then on it costs nothing.
 */
#include "pack/engine.h"

/* Answers that may never be needed again are kept up to this size, or this much per example. */
#define PASSING_BYTES ((size_t) 64 * 1024 * 1024)
#define PASSING_BYTES_PER_EXAMPLE 64

/* Between a tree node and the next come a few small runs. */
#define NEW_FOR_RUNS 4

/* Values wait as keys until they are ranked; a pack is split so that no more than this wait. */
#define UNRANKED_BYTES ((size_t) 128 * 1024 * 1024)

typedef Vector(struct Entry *) Entries;

/* A set of examples that some probes are known for.  It never changes. */
typedef struct Known
{
	Word *bits;
	int count;
	int users;

	/* About the examples of one run, and stale in any other. */
	uint64 run;
	int missing;		  /* how many of them are not in this set */
	Entries waiting[2];	  /* probes to run on those, and probes to run on all the rest */
	const int *positions; /* where each lies in this set */
} Known;

typedef struct Entry
{
	int probe;
	bool reused; /* in more than one run? */
	uint64 run;	 /* the latest that asked for it */
	int64 spent; /* in examples */
	size_t bytes;
	Known *known;
	Word *bits;
	Values values; /* for the members of known, in order */
} Entry;

typedef struct Cache
{
	int examples;
	Arena arena;	 /* the entries */
	Arena run_arena; /* what lasts until the next run */
	uint64 run;
	Entries by_step;
	Entries all;
	Known nothing;
	Known everything;
	size_t bytes;
	size_t bytes_kept; /* by the latest eviction */
} Cache;

Cache *
cache_create(int examples)
{
	Cache *cache = new_object(Cache);

	cache->examples = examples;
	cache->arena = arena_create("ilp cache");
	cache->run_arena = arena_create("ilp answers");
	cache->nothing = (Known){.bits = bits_empty(examples), .users = 1};
	cache->everything = (Known){.bits = bits_full(examples), .count = examples, .users = 1};
	vector_reserve(cache->by_step, 1);
	vector_reserve(cache->all, 1);
	return cache;
}

static void
release_known(Cache *cache, Known *known)
{
	if (--known->users > 0)
		return;
	cache->bytes -= sizeof(Word) * bits_words(cache->examples);
	pfree(known->bits);
	pfree(known);
}

/* Is it known for all examples, and either dear, or wanted more than once, or still new? */
static bool
earns_room(const Cache *cache, const Entry *entry)
{
	return entry->known == &cache->everything &&
		   (entry->bits == NULL || entry->reused || cache->run - entry->run <= NEW_FOR_RUNS);
}

/* Drops entries that this run did not ask for: those that earn no room, and any past a size. */
static void
evict(Cache *cache, size_t room)
{
	size_t taken = 0;
	int kept = 0;

	vector_foreach (item, cache->all)
	{
		Entry *entry = *item;

		if (entry->run == cache->run || (earns_room(cache, entry) && taken + entry->bytes <= room))
		{
			taken += entry->bytes;
			cache->all.items[kept++] = entry;
			continue;
		}
		cache->by_step.items[entry->probe] = NULL;
		cache->bytes -= entry->bytes;
		release_known(cache, entry->known);
		if (entry->bits != NULL)
			pfree(entry->bits);
		values_free(&entry->values);
		pfree(entry);
	}
	cache->all.count = kept;
	cache->bytes_kept = cache->bytes;
}

static size_t
kept_bytes(void)
{
	return ilp_memory_limit() / 5 * 2;
}

int64
pack_cache_room(const Engine *engine)
{
	size_t largest = sizeof(Entry) + (sizeof(uint32) + sizeof(Key)) * engine->cache->examples;

	return engine->packed ? (int64) (kept_bytes() / largest) : 0;
}

static void
make_room(Cache *cache)
{
	size_t passing = Max(PASSING_BYTES, (size_t) cache->examples * PASSING_BYTES_PER_EXAMPLE);

	if (cache->bytes > cache->bytes_kept + Min(passing, ilp_memory_limit() / 8))
		evict(cache, kept_bytes());
}

static void
set_bytes(Cache *cache, Entry *entry, size_t bytes)
{
	cache->bytes += bytes - entry->bytes;
	entry->bytes = bytes;
}

/* Must be called in the cache's arena. */
static Entry *
find_entry(Engine *engine, int probe)
{
	Cache *cache = engine->cache;
	Entry *entry = cache->by_step.items[probe];

	if (entry != NULL)
		return entry;

	const Step *step = engine_step(engine, probe);

	entry = cache->by_step.items[probe] = new_object(Entry);
	entry->probe = probe;
	entry->known = &cache->nothing;
	entry->known->users++;
	entry->values.column = step->a.column;
	if (step->kind != STEP_SUMMARY)
		entry->bits = bits_empty(cache->examples);
	set_bytes(cache, entry, sizeof(Entry) + sizeof(Word) * bits_words(cache->examples));
	vector_push(cache->all, entry);
	return entry;
}

/* Starts a set's notes on this run; returns whether that was still to do. */
static bool
visit_known(const Cache *cache, Known *known, ExampleSet examples)
{
	if (known->run == cache->run)
		return false;
	known->run = cache->run;
	known->missing = examples.count - bits_count_both(known->bits, examples.bits, cache->examples);
	known->positions = known == &cache->everything ? examples.members : NULL;
	memset(known->waiting, 0, sizeof(known->waiting));
	return true;
}

/* Ranks an entry's old values together with the fresh ones.  after lists the members of both. */
static void
merge_values(Cache *cache, Entry *entry, const Key *fresh, ExampleSet after)
{
	Values old = entry->values;
	Key *merged = NULL;

	if (entry->known->count > 0)
	{
		size_t known = 0;

		merged = new_array(Key, after.count);
		for (int i = 0; i < after.count; i++)
			merged[i] = bits_test(entry->known->bits, after.members[i])
							? old.levels[rank_at(old.ranks, known++)]
							: *fresh++;
	}
	entry->values = values_create(merged ? merged : fresh, after.count, old.column,
								  after.count == cache->examples);
	if (merged != NULL)
		pfree(merged);
	values_free(&old);
	set_bytes(cache, entry,
			  sizeof(Entry) + ranks_bytes(entry->values.ranks, after.count) +
				  sizeof(Key) * entry->values.highest);
}

/* Runs as many of the entries as may go in one pack, and returns how many that was. */
static int
run_some(Engine *engine, Entry *const *entries, int count, ExampleSet todo, ExampleSet after)
{
	Output *outputs = new_array(Output, engine->packed ? count : 1);
	size_t room = Min(UNRANKED_BYTES, ilp_memory_limit() / 8);
	size_t unranked = 0;
	int taken = 0;

	do
	{
		const Entry *entry = entries[taken];
		Key *keys = entry->bits ? NULL : new_array(Key, todo.count);

		outputs[taken++] = (Output){entry->probe, entry->bits, keys};
		unranked += keys ? sizeof(Key) * todo.count : 0;
	} while (engine->packed && taken < count && unranked < room);

	engine_run(engine, outputs, taken, todo);

	Arena caller = arena_enter(engine->cache->arena);

	for (int i = 0; i < taken; i++)
		if (outputs[i].keys != NULL)
		{
			merge_values(engine->cache, entries[i], outputs[i].keys, after);
			pfree(outputs[i].keys);
		}
	arena_enter(caller);
	pfree(outputs);
	return taken;
}

/* Runs entries that are all known for one set on the rest of wanted. */
static void
extend(Engine *engine, Entries entries, Known *before, const Word *wanted)
{
	Cache *cache = engine->cache;
	int size = cache->examples;

	if (entries.count == 0)
		return;

	ExampleSet todo = example_set(bits_minus(wanted, before->bits, size), size);
	Known *after = &cache->everything;

	if (before->count + todo.count < size)
	{
		Arena caller = arena_enter(cache->arena);

		after = new_object(Known);
		after->bits = bits_or(before->bits, wanted, size);
		after->count = before->count + todo.count;
		cache->bytes += sizeof(Word) * bits_words(size);
		arena_enter(caller);
	}

	ExampleSet members = before->count == 0 ? todo : example_set(after->bits, size);

	for (int done = 0; done < entries.count;)
		done += run_some(engine, entries.items + done, entries.count - done, todo, members);
	vector_foreach (entry, entries)
		(*entry)->known = after;
	after->users += entries.count;
	before->users -= entries.count;

	if (before->count > 0)
		pfree((void *) members.members);
	pfree((void *) todo.members);
	pfree((void *) todo.bits);
}

/* Makes every probe of the pack known for the examples. */
static void
run_missing(Engine *engine, Pack pack, ExampleSet examples)
{
	Cache *cache = engine->cache;
	Vector(Known *) sets = {0};

	vector_foreach (query, pack)
		for (int i = 0; i < (*query)->count; i++)
		{
			arena_enter(cache->arena);

			Entry *entry = find_entry(engine, (*query)->parts[i].probe);
			Known *known = entry->known;

			arena_enter(cache->run_arena);
			if (entry->run == cache->run)
				continue;
			entry->reused = entry->run != 0;
			entry->run = cache->run;
			if (visit_known(cache, known, examples))
			{
				known->users++;
				vector_push(sets, known);
			}
			if (known->missing == 0)
				continue;

			/* Values are ranked anew each time that they grow. */
			entry->spent += known->missing + (entry->bits ? 0 : known->count / 4);
			vector_push(known->waiting[engine->packed && entry->spent * 4 >= cache->examples * 3LL],
						entry);
		}

	make_room(cache);
	vector_foreach (known, sets)
	{
		extend(engine, (*known)->waiting[0], *known, examples.bits);
		extend(engine, (*known)->waiting[1], *known, cache->everything.bits);
		release_known(cache, *known);
	}
}

static const int *
positions_in(const Cache *cache, Known *known, ExampleSet examples)
{
	visit_known(cache, known, examples);
	if (known->positions == NULL)
	{
		int *positions = new_array(int, examples.count);
		int word = 0;
		int before = 0;

		for (int i = 0; i < examples.count; i++)
		{
			int member = examples.members[i];

			for (; word < member / WORD_BITS; word++)
				before += pg_popcount64(known->bits[word]);
			positions[i] =
				before + pg_popcount64(known->bits[word] << (63 - member % WORD_BITS)) - 1;
		}
		known->positions = positions;
	}
	return known->positions;
}

static Answer
answer_part(Engine *engine, const Part *part, ExampleSet examples)
{
	Entry *entry = engine->cache->by_step.items[part->probe];

	if (entry->bits != NULL)
		return (Answer){entry->bits, NULL, NULL};

	Answer answer = {NULL, &entry->values, positions_in(engine->cache, entry->known, examples)};

	ilp_poll();
	if (part->constant < 0)
		return answer;
	return (Answer){values_compare(engine->store, answer, part, examples), NULL, NULL};
}

bool
cache_settled(const Engine *engine, int probe, Answer *answer)
{
	const Cache *cache = engine->cache;
	const Entry *entry = probe < cache->by_step.count ? cache->by_step.items[probe] : NULL;

	if (entry == NULL || entry->known != &cache->everything || (entry->bits && !entry->reused))
		return false;
	*answer = (Answer){entry->bits, entry->bits ? NULL : &entry->values, NULL};
	return true;
}

const Answer *
pack_run(Engine *engine, Pack pack, ExampleSet examples)
{
	Cache *cache = engine->cache;
	Arena caller = arena_enter(cache->run_arena);
	int steps = engine->steps.count;

	arena_reset(cache->run_arena);
	cache->run++;
	if (!engine->packed)
		evict(cache, 0);
	while (cache->by_step.count < steps)
		vector_push(cache->by_step, NULL);
	run_missing(engine, pack, examples);

	Answer *answers = new_array(Answer, pack.count);

	for (int q = 0; q < pack.count; q++)
	{
		const PackQuery *query = pack.items[q];

		answers[q] = answer_part(engine, &query->parts[0], examples);
		for (int i = 1; i < query->count; i++)
		{
			const Word *so_far = answers[q].bits;

			answers[q].bits = bits_and(so_far, answer_part(engine, &query->parts[i], examples).bits,
									   cache->examples);
			if (i > 1)
				pfree((void *) so_far);
		}
	}
	arena_enter(caller);
	return answers;
}
