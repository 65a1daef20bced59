/*
 * fuzz_shard.c
 *	  A small store, and the messages that a shard's engine reads and writes.
 *
 * Random bytes seldom get past a message's first checks, so this starts from a
 * sound request and damages it.  One that is not damaged must be served, and its
 * answers must be those of the engine itself.
 */
#include "fuzz_shard.h"

#include "base/text.h"
#include "pack/shard_pack.h"

/* Few enough that no query, however many scans it has, takes long. */
#define EXAMPLES 70
#define ROWS 2
#define MOST_SCANS 8

static CodeRange
locate(const Domain *domain, const Attribute *attribute, const char *text)
{
	Key key = (Key) strlen(text) % 5;
	Code low = keys_lower_bound(domain->keys, 1, domain->size + 1, key);

	return (CodeRange){low, low + (low <= (Code) domain->size && domain->keys[low] == key)};
}

static Store *
small_store(Schema *schema)
{
	static const Decoder decoder = {locate, NULL};
	Store *store = store_create(schema, &decoder);
	KeyBuffer *buffers = new_array(KeyBuffer, schema->columns.count);

	for (int relation = 0; relation < schema->relations.count; relation++)
		store->tables[relation].rows = relation == EXAMPLES_RELATION ? EXAMPLES : ROWS;
	for (int column = 0; column < schema->columns.count; column++)
	{
		keys_start(&buffers[column]);
		for (Row row = 0; row < store->tables[store_relation_of(store, column)].rows; row++)
		{
			Key key = (Key) (mix_hash(column, row) % 5);

			keys_append(&buffers[column], key == 0 ? NULL_KEY : key);
		}
	}
	for (int column = 0; column < schema->columns.count; column++)
		if (schema_domain(schema, column) == column)
			store_encode(store, column, buffers);
	return store;
}

/* The shard's codes are the coordinator's. */
static CodeMap *
identity_maps(const Store *store)
{
	CodeMap *maps = new_array(CodeMap, store->schema->columns.count);

	for (int column = 0; column < store->schema->columns.count; column++)
	{
		int size = store->columns[column].domain->size;

		maps[column] = (CodeMap){new_array(Code, size + 1), size};
		for (int code = 0; code <= size; code++)
			maps[column].codes[code] = code;
	}
	return maps;
}

static Output
empty_output(const Engine *engine, int probe)
{
	bool valued = probe_has_values(engine, probe);

	return (Output){probe, valued ? NULL : bits_empty(EXAMPLES),
					valued ? new_array0(Key, EXAMPLES) : NULL};
}

typedef struct Trip
{
	Engine *engine;
	Output output;
	ExampleSet examples;
	StringInfoData request;
} Trip;

static void
make_trip(void *argument)
{
	Trip *trip = argument;
	Store *store = trip->engine->store;
	Wire request = wire_of(&trip->request);
	StringInfoData reply;

	initStringInfo(&reply);
	pack_serve(engine_create(store, true), &request, &reply);

	Wire answers = wire_of(&reply);

	answers_read(&answers, trip->engine, &trip->output, 1, trip->examples, trip->examples.bits,
				 identity_maps(store));
}

static void
check_sound_trip(Trip *trip)
{
	Output own = empty_output(trip->engine, trip->output.probe);
	const Failure *failure = ilp_try(make_trip, trip);

	run_probes(trip->engine, &own, 1, trip->examples);
	if (failure != NULL ||
		(own.bits ? memcmp(own.bits, trip->output.bits, sizeof(Word) * bits_words(EXAMPLES))
				  : memcmp(own.keys, trip->output.keys, sizeof(Key) * EXAMPLES)) != 0)
	{
		fprintf(stderr, "a sound request %s\n", failure ? "is refused" : "has other answers");
		abort();
	}
}

static int
count_scans(Conjunction query)
{
	int scans = 0;

	literal_foreach (literal, query)
		scans += (literal->kind == LITERAL_RELATION) + count_scans(literal->goal);
	return scans;
}

void
fuzz_shard_request(Schema *schema, Conjunction query, const char *edits)
{
	if (count_scans(query) > MOST_SCANS)
		return;

	Engine *engine = engine_create(small_store(schema), true);
	const PackQuery *compiled = pack_compile(stick_create(engine, (Conjunction){0}), query);
	Subset held = subset_of(bits_full(EXAMPLES), EXAMPLES);
	Word *asked = bits_empty(EXAMPLES);
	Trip trip = {engine, empty_output(engine, compiled->parts[0].probe)};

	for (int example = 0; example < EXAMPLES; example += 1 + query.count * query.count % 17)
		bits_set(asked, example);
	trip.examples = example_set(asked, EXAMPLES);
	initStringInfo(&trip.request);
	probes_write(&trip.request, engine, &trip.output, 1);
	examples_write(&trip.request, &held, asked);
	spread_portably = strlen(edits) % 2 == 1;
	check_sound_trip(&trip);

	/* Small numbers mean the most, so the digit 0 stands for the byte 0. */
	for (; edits[0] != '\0' && edits[1] != '\0'; edits += 2)
		trip.request.data[(uint8) (edits[0] - '0') % trip.request.len] = (char) (edits[1] - '0');
	make_trip(&trip);
}
