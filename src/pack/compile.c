/*
 * compile.c
 *	  Turning a refinement of a stick into probes.
 *
 * Literals that share no variable but the head's are independent, so a query
 * splits into components that are solved, and cached, each on its own.  A
 * component that lies wholly in the stick is known to hold and is dropped:
 * that is the "smartall" transformation.
 *
 * The stick is compiled once for each set of its components that refinements
 * attach to, so a refinement costs time in proportion to its own length.
 *
 * A closing comparison such as X > 250 is not compiled.  Some X exceeds 250
 * exactly when the greatest does, so the probe asks for the greatest, and all
 * queries that differ only in the threshold share it.
 */
#include "pack/chain.h"

#include "base/leader.h"

#define NO_COMPONENT (-1)

/* Reading the clock takes a tenth as long as compiling a query, so only some are timed. */
#define TIMING_INTERVAL 13

/* The components of the stick, a bit each; those past the 63rd share the last. */
typedef uint64 Attachment;

typedef struct Prefix
{
	Attachment attachment;
	Chain chain;
} Prefix;

struct Stick
{
	Engine *engine;
	Arena arena;
	Conjunction literals;
	int head_size;
	int variables;
	int *leaders;			   /* by variable: union-find over the stick's literals */
	Attachment *bit_of_leader; /* by variable that leads a component: its bit */
	Attachment *components;	   /* by literal: its bit */
	Vector(Prefix) prefixes;

	/* Work space for one refinement. */
	int room; /* in variables */
	int *work_leaders;
	Place *work_places;
	uint8 *work_bindings;
	IntVector groups; /* by literal */
	LiteralVector members;
	Vector(Part) parts;
	Attachment trail_from;
	Trail trail;
};

/* Puts the literal's variables in one set with member; returns a member, or NO_COMPONENT. */
static int
unite(const Literal *literal, int head_size, int *leaders, int member)
{
	arg_foreach (arg, literal)
	{
		if (arg->kind != ARG_VARIABLE || arg->id < head_size)
			continue;
		if (member == NO_COMPONENT)
			member = arg->id;
		leaders[find_leader(leaders, arg->id)] = find_leader(leaders, member);
	}
	literal_foreach (inner, literal->goal)
		member = unite(inner, head_size, leaders, member);
	return member;
}

static void
make_room(Stick *stick, int variables)
{
	if (variables <= stick->room)
		return;

	Arena caller = arena_enter(stick->arena);

	stick->trail.count = 0;
	stick->room = variables * 2;
	stick->work_leaders = new_array(int, stick->room);
	stick->work_places = new_array(Place, stick->room);
	stick->work_bindings = new_array(uint8, stick->room);
	arena_enter(caller);
}

Stick *
stick_create(Engine *engine, Conjunction literals)
{
	Stick *stick = new_object(Stick);
	int head_size = engine->store->schema->head_size;
	int variables = conjunction_variables(literals, head_size);
	int *members = new_array(int, literals.count);
	int used_bits = 0;

	*stick = (Stick){.engine = engine,
					 .arena = arena_current(),
					 .literals = literals,
					 .head_size = head_size,
					 .variables = variables,
					 .leaders = new_array(int, variables),
					 .bit_of_leader = new_array0(Attachment, variables),
					 .components = new_array0(Attachment, literals.count)};
	for (int v = 0; v < variables; v++)
		stick->leaders[v] = v;
	for (int i = 0; i < literals.count; i++)
		members[i] = unite(&literals.literals[i], head_size, stick->leaders, NO_COMPONENT);
	for (int i = 0; i < literals.count; i++)
	{
		if (members[i] == NO_COMPONENT)
			continue;

		Attachment *bit = &stick->bit_of_leader[find_leader(stick->leaders, members[i])];

		if (*bit == 0)
		{
			*bit = (Attachment) 1 << used_bits;
			used_bits = Min(used_bits + 1, 63);
		}
		stick->components[i] = *bit;
	}
	vector_reserve(stick->prefixes, 1);
	vector_reserve(stick->groups, 1);
	vector_reserve(stick->members, 1);
	vector_reserve(stick->parts, 1);
	make_room(stick, variables + 16);
	return stick;
}

/* The components of the stick that a literal touches. */
static Attachment
attachment_of(const Stick *stick, const Literal *literal)
{
	Attachment attachment = 0;

	arg_foreach (arg, literal)
		if (arg->kind == ARG_VARIABLE && arg->id >= stick->head_size && arg->id < stick->variables)
			attachment |= stick->bit_of_leader[find_leader(stick->leaders, arg->id)];
	literal_foreach (inner, literal->goal)
		attachment |= attachment_of(stick, inner);
	return attachment;
}

static const Chain *
compile_prefix(Stick *stick, Attachment attachment)
{
	vector_foreach (prefix, stick->prefixes)
		if (prefix->attachment == attachment)
			return &prefix->chain;

	Arena caller = arena_enter(stick->arena);
	Chain chain = chain_start(stick->engine, new_array0(Place, stick->variables),
							  new_array(uint8, stick->variables), stick->variables);
	LiteralVector kept = {0};

	for (int i = 0; i < stick->literals.count; i++)
		if (!stick->engine->packed || (stick->components[i] & attachment) != 0)
			vector_push(kept, stick->literals.literals[i]);
	chain_append(&chain, conjunction_of(kept), NULL);
	vector_push(stick->prefixes, (Prefix){attachment, chain});
	arena_enter(caller);
	return &vector_last(stick->prefixes).chain;
}

static Part
compile_component(Stick *stick, Conjunction component, int variables)
{
	const Literal *last = component.count > 0 ? &component.literals[component.count - 1] : NULL;
	Attachment attachment = 0;

	literal_foreach (literal, component)
		attachment |= attachment_of(stick, literal);

	const Chain *prefix = compile_prefix(stick, attachment);
	Chain chain = *prefix;

	chain.places = memcpy(stick->work_places, prefix->places, sizeof(Place) * stick->variables);
	chain.bindings = memcpy(stick->work_bindings, prefix->bindings, stick->variables);
	memset(chain.bindings + stick->variables, UNBOUND, variables - stick->variables);

	bool lifted = last != NULL && last->kind == LITERAL_COMPARE &&
				  (last->args[1].kind == ARG_THRESHOLD ||
				   (last->args[1].kind == ARG_CONSTANT && comparison_is_order(last->comparison) &&
					stick->engine->packed));

	if (attachment != stick->trail_from)
		stick->trail.count = 0;
	stick->trail_from = attachment;
	chain_append(&chain, (Conjunction){component.literals, component.count - lifted},
				 &stick->trail);
	if (!lifted)
		return (Part){chain.last, 0, -1};
	chain_append_extreme(&chain, last->args[0].id,
						 last->comparison & COMPARE_GREATER ? AGGREGATE_MAX : AGGREGATE_MIN);
	return (Part){chain.last, last->comparison,
				  last->args[1].kind == ARG_CONSTANT ? last->args[1].id : -1};
}

/* Numbers each literal's component in stick->groups; returns whether there are several. */
static bool
find_components(Stick *stick, Conjunction refinement, int variables)
{
	int *leaders = memcpy(stick->work_leaders, stick->leaders, sizeof(int) * stick->variables);
	bool several = false;

	for (int v = stick->variables; v < variables; v++)
		leaders[v] = v;
	stick->groups.count = 0;
	literal_foreach (literal, refinement)
		vector_push(stick->groups, unite(literal, stick->head_size, leaders, NO_COMPONENT));
	for (int i = 0; i < refinement.count; i++)
	{
		int *group = &stick->groups.items[i];

		*group = *group == NO_COMPONENT ? variables + i : find_leader(leaders, *group);
		several |= *group != stick->groups.items[0];
	}
	return several;
}

static void
compile_components(Stick *stick, Conjunction refinement, int variables)
{
	int *groups = stick->groups.items;

	for (int i = 0; i < refinement.count; i++)
	{
		int group = groups[i];

		if (group == NO_COMPONENT)
			continue;
		stick->members.count = 0;
		for (int j = i; j < refinement.count; j++)
			if (groups[j] == group)
			{
				vector_push(stick->members, refinement.literals[j]);
				groups[j] = NO_COMPONENT;
			}
		vector_push(stick->parts,
					compile_component(stick, conjunction_of(stick->members), variables));
	}
}

const PackQuery *
pack_compile(Stick *stick, Conjunction refinement)
{
	static uint32 compiled;
	bool timed = ++compiled % TIMING_INTERVAL == 0;
	double start = timed ? ilp_clock() : 0;
	int variables = conjunction_variables(refinement, stick->variables);

	ilp_poll();
	make_room(stick, variables);
	stick->parts.count = 0;

	/* With an open threshold the answer is one array of values, so it needs one probe. */
	if (refinement.count > 1 && stick->engine->packed && !conjunction_has_threshold(refinement) &&
		find_components(stick, refinement, variables))
		compile_components(stick, refinement, variables);
	else
		vector_push(stick->parts, compile_component(stick, refinement, variables));

	PackQuery *query = ilp_alloc(offsetof(PackQuery, parts) + sizeof(Part) * stick->parts.count);

	query->count = stick->parts.count;
	memcpy(query->parts, stick->parts.items, sizeof(Part) * query->count);
	if (timed)
		stick->engine->times.compile += (ilp_clock() - start) * TIMING_INTERVAL;
	return query;
}

Word *
pack_cover(Stick *stick, Conjunction refinement, ExampleSet examples)
{
	const PackQuery *query = pack_compile(stick, refinement);
	const Answer *answer = pack_run(stick->engine, (Pack){&query, 1, 1}, examples);

	return bits_and(answer->bits, examples.bits, store_examples(stick->engine->store));
}
