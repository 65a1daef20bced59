/*
 * shard_pack.c
 *	  A pack's way to a shard, and the way of its answers back.
 */
#include "pack/shard_pack.h"

#include "port/pg_bswap.h"

/* A list of gaps takes about a byte for each member, and a bitmap a byte for this many examples. */
#define BITMAP_DENSITY 8

/* How the bits of one probe are sent. */
typedef enum Coverage
{
	COVERS_NONE,
	COVERS_ALL,
	COVERS_SOME,
} Coverage;

void
examples_write(StringInfo out, const Subset *held, const Word *asked)
{
	Word *packed = packed_empty(held);
	int previous = -1;

	bits_pack(held, asked, packed);

	int count = bits_count(packed, held->count);
	bool listed = count < held->count / BITMAP_DENSITY;

	wire_put_int(out, listed ? count : -1);
	if (!listed)
		wire_put_bits(out, packed, held->count);
	for (int i = 0; listed && i < count; i++)
	{
		int member = bits_next(packed, held->count, previous + 1);

		wire_put_int(out, member - previous);
		previous = member;
	}
}

static Word *
examples_read(Wire *wire, int size)
{
	int count = wire_int(wire, -1, size);

	if (count < 0)
		return wire_bits(wire, size);

	Word *bits = bits_empty(size);

	for (int member = -1; count > 0; count--)
		bits_set(bits, member += wire_int(wire, 1, size - 1 - member));
	return bits;
}

static size_t
packed_bytes(const Subset *subset)
{
	return ((size_t) subset->count + BITS_PER_BYTE - 1) / BITS_PER_BYTE;
}

/* The bytes of a set are sent from the lowest. */
static void
to_little_endian(Word *words, int size)
{
#ifdef WORDS_BIGENDIAN
	for (int i = 0; i < bits_words(size); i++)
		words[i] = pg_bswap64(words[i]);
#endif
}

static void
write_bits(StringInfo out, const Subset *asked, const Word *bits, Word *packed)
{
	memset(packed, 0, sizeof(Word) * bits_words(asked->count));
	bits_pack(asked, bits, packed);

	int count = bits_count(packed, asked->count);
	Coverage coverage = count == 0 ? COVERS_NONE : count == asked->count ? COVERS_ALL : COVERS_SOME;

	wire_put_int(out, coverage);
	to_little_endian(packed, asked->count);
	if (coverage == COVERS_SOME)
		appendBinaryStringInfo(out, (char *) packed, (int) packed_bytes(asked));
}

static void
read_bits(Wire *wire, const Subset *asked, Word *bits, Word *packed)
{
	Coverage coverage = wire_int(wire, COVERS_NONE, COVERS_SOME);

	if (coverage == COVERS_NONE)
		return;
	if (coverage == COVERS_ALL)
		memset(packed, 0xFF, packed_bytes(asked));
	else
		memcpy(packed, wire_raw(wire, packed_bytes(asked)), packed_bytes(asked));
	to_little_endian(packed, asked->count);
	bits_spread(asked, packed, bits);
}

static int
column_of(const Engine *engine, int probe)
{
	return engine_step(engine, probe)->a.column;
}

/* A count or a round number ends in zero bytes, which cost nothing once they come first. */
static void
write_keys(StringInfo out, const Key *keys, int count, bool computed)
{
	for (int i = 0; i < count; i++)
		wire_put_int(out, computed				? (int64) pg_bswap64(keys[i])
						  : keys[i] == NULL_KEY ? 0
												: keys[i]);
}

static void
read_keys(Wire *wire, const IntVector *places, Key *keys, const CodeMap *map)
{
	vector_foreach (place, *places)
	{
		if (map == NULL)
		{
			keys[*place] = (Key) pg_bswap64(wire_int64(wire));
			continue;
		}

		int code = wire_int(wire, 0, map->size);

		wire_require(code == 0 || map->codes[code] != 0);
		keys[*place] = code == 0 ? NULL_KEY : (Key) map->codes[code];
	}
}

void
pack_serve(Engine *engine, Wire *request, StringInfo reply)
{
	int size = store_examples(engine->store);
	IntVector probes = probes_read(request, engine, false);
	ExampleSet examples = example_set(examples_read(request, size), size);
	Subset asked = subset_of(examples.bits, size);
	Word *packed = packed_empty(&asked);
	Output *outputs = new_array0(Output, probes.count);

	wire_require(wire_left(request) == 0 && probes.count > 0 && examples.count > 0);
	for (int i = 0; i < probes.count; i++)
	{
		outputs[i].probe = probes.items[i];
		if (probe_has_values(engine, probes.items[i]))
			outputs[i].keys = new_array(Key, examples.count);
		else
			outputs[i].bits = bits_empty(size);
	}
	engine_run(engine, outputs, probes.count, examples);
	for (const Output *output = outputs; output < outputs + probes.count; output++)
	{
		ilp_poll();
		if (output->bits != NULL)
			write_bits(reply, &asked, output->bits, packed);
		else
			write_keys(reply, output->keys, examples.count,
					   column_of(engine, output->probe) == COMPUTED);
	}
}

void
answers_read(Wire *reply, const Engine *engine, const Output *outputs, int count,
			 ExampleSet examples, const Word *asked, const CodeMap *maps)
{
	Subset subset = subset_of(asked, store_examples(engine->store));
	Word *packed = packed_empty(&subset);
	IntVector places = {0}; /* of those asked about, among the examples */

	for (const Output *output = outputs; output < outputs + count; output++)
	{
		ilp_poll();
		if (output->bits != NULL)
		{
			read_bits(reply, &subset, output->bits, packed);
			continue;
		}

		int column = column_of(engine, output->probe);

		for (int i = 0; places.count < subset.count; i++)
			if (bits_test(asked, examples.members[i]))
				vector_push(places, i);
		read_keys(reply, &places, output->keys,
				  column == COMPUTED ? NULL : &maps[schema_domain(engine->store->schema, column)]);
	}
	wire_require(wire_left(reply) == 0);
}
