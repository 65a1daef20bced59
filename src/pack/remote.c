/*
 * remote.c
 *	  Probes as a message, for another process to run.
 *
 * Steps are numbered from 1 in the order of the message, each after those that
 * it refers to, and STEP_ROOT ends the list.  A constant's text follows its
 * first use.
 */
#include "pack/remote.h"

#include "base/text.h"

/* No query that can be written comes near this many steps, with its nested goals spelt out. */
#define MAX_PROBE_STEPS 1000000

/* A trie that is larger than this no longer fits the processor's caches. */
#define MOST_KEPT_STEPS 20000

typedef struct Writer
{
	StringInfo out;
	const Engine *engine;
	Interner *steps; /* the trie's numbers of those written */
	Interner *constants;
} Writer;

static bool
has_goal(const Step *step)
{
	return step->kind == STEP_NOT || step->kind == STEP_AGGREGATE;
}

static bool
has_constant(const Step *step)
{
	return step->kind == STEP_CONSTANT || (step->kind == STEP_NUMBERS && step->b.slot == NO_SLOT);
}

static void
write_operand(StringInfo out, Operand operand)
{
	wire_put_int(out, operand.slot);
	if (operand.slot != NO_SLOT)
		wire_put_int(out, operand.column);
}

static void
put_constant(Writer *writer, int constant)
{
	int known = interner_count(writer->constants);
	int number = intern(writer->constants, &constant, sizeof(constant));

	wire_put_int(writer->out, number);
	if (number == known)
		wire_put_text(writer->out, schema_constant(writer->engine->store->schema, constant));
}

/* Returns the step's number in the message. */
static int
write_step(Writer *writer, int id)
{
	int number = interner_find(writer->steps, &id, sizeof(id));

	if (number >= 0)
		return number;
	ilp_check_stack();

	const Step *step = engine_step(writer->engine, id);
	StringInfo out = writer->out;
	int parent = write_step(writer, step->parent);
	int goal = has_goal(step) ? write_step(writer, step->subject) : 0;

	number = intern(writer->steps, &id, sizeof(id));
	wire_put_int(out, step->kind);
	wire_put_int(out, number - parent);
	wire_put_int(out, step->op);
	wire_put_int(out, step->slot);
	write_operand(out, step->a);
	write_operand(out, step->b);
	if (has_goal(step))
		wire_put_int(out, number - goal);
	else if (has_constant(step))
		put_constant(writer, step->subject);
	else if (step->kind == STEP_SCAN)
	{
		wire_put_int(out, step->subject);
		wire_put_int(out, step->keys[0]);
		wire_put_int(out, step->keys[1]);
	}
	return number;
}

Interner *
probes_write(StringInfo out, const Engine *engine, const Output *outputs, int count)
{
	Writer writer = {out, engine, interner_create(), interner_create()};
	IntVector gaps = {0};
	int previous = 0;

	intern(writer.steps, &(int){ROOT_STEP}, sizeof(int));
	for (int i = 0; i < count; i++)
	{
		int number = write_step(&writer, outputs[i].probe);

		vector_push(gaps, number - previous);
		previous = number;
	}
	wire_put_int(out, STEP_ROOT);
	wire_put_ints(out, &gaps);
	return writer.steps;
}

/* Follows one probe's chain, knowing what each slot holds. */
typedef struct Checker
{
	const Engine *engine;
	IntVector slots; /* a relation, or COMPUTED */
	int steps;
	IntVector path;	 /* the steps of the latest probe, which the next mostly shares... */
	IntVector bound; /* ...and how many slots each leaves bound */
} Checker;

static void check_chain(Checker *checker, int last);

static bool
is_absent(Operand operand)
{
	return operand.slot == NO_SLOT;
}

/* What a slot must hold for the operand to read it. */
static int
holder_of(const Checker *checker, Operand operand)
{
	return operand.column == COMPUTED ? COMPUTED
									  : store_relation_of(checker->engine->store, operand.column);
}

static bool
is_bound(const Checker *checker, Operand operand)
{
	return is_absent(operand) ||
		   (operand.slot < checker->slots.count &&
			checker->slots.items[operand.slot] == holder_of(checker, operand));
}

static bool
share_domain(const Checker *checker, int a, int b)
{
	const StoredColumn *columns = checker->engine->store->columns;

	return a >= 0 && b >= 0 && columns[a].domain == columns[b].domain;
}

static bool
is_join_key(const Checker *checker, const Step *scan, int key, Operand value)
{
	if (key < 0)
		return is_absent(value);
	return store_relation_of(checker->engine->store, key) == scan->subject &&
		   share_domain(checker, key, value.column);
}

static bool
is_number(const Checker *checker, int constant)
{
	double number;

	return parse_number(schema_constant(checker->engine->store->schema, constant), &number);
}

static bool
check_nested(Checker *checker, const Step *step)
{
	const Step *end = engine_step(checker->engine, step->subject);
	int outer = checker->slots.count;

	check_chain(checker, step->subject);
	checker->slots.count = outer;
	if (step->kind == STEP_NOT)
		return end->kind != STEP_SUMMARY;
	vector_push(checker->slots,
				aggregate_selects(step->op) ? holder_of(checker, end->a) : COMPUTED);
	return end->kind == STEP_SUMMARY &&
		   end->op == (step->op == AGGREGATE_AVG ? AGGREGATE_SUM : step->op);
}

static bool
check_step(Checker *checker, const Step *step)
{
	bool compares = step->op >= COMPARE_LESS && step->op <= COMPARE_AT_LEAST;

	switch (step->kind)
	{
		case STEP_SCAN:
			vector_push(checker->slots, step->subject);
			return schema_relation(checker->engine->store->schema, step->subject)->used &&
				   (step->keys[0] >= 0 || step->keys[1] < 0) &&
				   is_join_key(checker, step, step->keys[0], step->a) &&
				   is_join_key(checker, step, step->keys[1], step->b);
		case STEP_COMPARE:
			return compares && share_domain(checker, step->a.column, step->b.column);
		case STEP_CONSTANT:
			return compares && step->a.column != COMPUTED && is_absent(step->b);
		case STEP_NUMBERS:
			return compares && !is_absent(step->a) &&
				   (!is_absent(step->b) || is_number(checker, step->subject));
		case STEP_IS_NULL:
			return !is_absent(step->a);
		case STEP_DIFFERENCE:
			vector_push(checker->slots, COMPUTED);
			return share_domain(checker, step->a.column, step->b.column);
		case STEP_SUMMARY:
			return step->op <= AGGREGATE_MAX && step->op != AGGREGATE_AVG &&
				   (step->op == AGGREGATE_COUNT || !is_absent(step->a));
		default:
			return check_nested(checker, step);
	}
}

static void
check_next(Checker *checker, const Step *step)
{
	wire_require(++checker->steps <= MAX_PROBE_STEPS &&
				 !probe_has_values(checker->engine, step->parent) &&
				 step->slot == checker->slots.count && is_bound(checker, step->a) &&
				 is_bound(checker, step->b) && check_step(checker, step));
}

static void
check_chain(Checker *checker, int last)
{
	if (last == ROOT_STEP)
		return;
	ilp_check_stack();
	check_chain(checker, engine_step(checker->engine, last)->parent);
	check_next(checker, engine_step(checker->engine, last));
}

/* The same for a probe's own chain.  A step's number is higher than its parent's. */
static void
check_path(Checker *checker, int last)
{
	while (vector_last(checker->path) > last)
		checker->bound.count = --checker->path.count;
	checker->slots.count = vector_last(checker->bound);
	if (vector_last(checker->path) == last)
		return;
	ilp_check_stack();
	check_path(checker, engine_step(checker->engine, last)->parent);
	check_next(checker, engine_step(checker->engine, last));
	vector_push(checker->path, last);
	vector_push(checker->bound, checker->slots.count);
}

static void
check_probes(const Engine *engine, IntVector probes)
{
	Checker checker = {.engine = engine};
	Word *seen = bits_empty(engine->steps.count);

	vector_push(checker.slots, EXAMPLES_RELATION);
	vector_push(checker.path, ROOT_STEP);
	vector_push(checker.bound, 1);
	vector_foreach (probe, probes)
	{
		ilp_poll();
		checker.steps = 0;
		check_path(&checker, *probe);
		wire_require(!bits_test(seen, *probe) &&
					 (!probe_has_values(engine, *probe) ||
					  aggregate_selects(engine_step(engine, *probe)->op)));
		bits_set(seen, *probe);
	}
}

typedef struct Reader
{
	Wire *wire;
	Engine *engine;
	IntVector steps; /* by number in the message */
	IntVector constants;
} Reader;

/* A column, or -1. */
static int
read_column(const Reader *reader)
{
	return wire_int(reader->wire, -1, reader->engine->store->schema->columns.count - 1);
}

static Operand
read_operand(const Reader *reader)
{
	int slot = wire_int(reader->wire, NO_SLOT, PG_INT32_MAX);

	return slot == NO_SLOT ? NO_OPERAND : (Operand){slot, read_column(reader)};
}

static int
read_earlier_step(const Reader *reader)
{
	return reader->steps
		.items[reader->steps.count - wire_int(reader->wire, 1, reader->steps.count)];
}

static int
read_constant(Reader *reader)
{
	int number = wire_int(reader->wire, 0, reader->constants.count);

	if (number == reader->constants.count)
		vector_push(reader->constants,
					intern_text(reader->engine->store->schema->constants, wire_text(reader->wire)));
	return reader->constants.items[number];
}

static int
read_step(Reader *reader, int kind)
{
	Step step = {.kind = (int16) kind, .subject = -1, .keys = {-1, -1}};

	step.parent = read_earlier_step(reader);
	step.op = (int16) wire_int(reader->wire, 0, PG_INT16_MAX);
	step.slot = wire_int(reader->wire, 1, PG_INT32_MAX);
	step.a = read_operand(reader);
	step.b = read_operand(reader);
	if (has_goal(&step))
		step.subject = read_earlier_step(reader);
	else if (has_constant(&step))
		step.subject = read_constant(reader);
	else if (kind == STEP_SCAN)
	{
		step.subject =
			wire_int(reader->wire, 1, reader->engine->store->schema->relations.count - 1);
		step.keys[0] = read_column(reader);
		step.keys[1] = read_column(reader);
	}
	return step_number(reader->engine, &step);
}

IntVector
probes_read(Wire *wire, Engine *engine, bool trusted)
{
	Reader reader = {.wire = wire, .engine = engine};
	int64 number = 0;
	int kind;

	vector_push(reader.steps, ROOT_STEP);
	while ((kind = wire_int(wire, STEP_ROOT, STEP_SUMMARY)) != STEP_ROOT)
		vector_push(reader.steps, read_step(&reader, kind));

	IntVector probes = wire_ints(wire);

	vector_foreach (probe, probes)
	{
		number += *probe;
		wire_require(number >= 0 && number < reader.steps.count);
		*probe = reader.steps.items[number];
	}
	if (!trusted)
		check_probes(engine, probes);
	return probes;
}

Engine *
engine_for_probes(Engine *engine, Arena arena)
{
	if (engine->steps.count < MOST_KEPT_STEPS)
		return engine;

	Store *store = engine->store;
	Arena caller = arena_enter(arena);

	engine_destroy(engine);
	engine = engine_create(store, true);
	arena_enter(caller);
	return engine;
}
