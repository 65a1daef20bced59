/*
 * lattice.c
 *	  The clauses above bottom clauses, and what they cover.
 *
 * Where a clause holds, a refinement holds exactly when the new literal does
 * together with the literals that it is connected to.  The same few thousand of
 * these components come up in millions of clauses, for one example after
 * another.  So a component is first looked up by its literals' shapes and the
 * pattern of their variables, and is built and compiled only if it is new.  The
 * engine remembers its answers; and for one that is asked about again and again, the
 * lattice keeps the whole cover, so that most clauses cost just a count of bits.
 */
#include "learn/rules/lattice.h"

/* Everything is forgotten when it takes this share of the memory limit. */
#define MEMO_SHARE 16

typedef struct Component
{
	const PackQuery *query;
	const Word *cover; /* among all examples, or NULL */
	int64 asked;	   /* about so many examples, in all */
} Component;

typedef Vector(Component *) Components;

/* Work space for one variable of the bottom clause. */
typedef struct VariableNote
{
	int group;	/* 1 + a literal of the clause that has it, by its place there; or 0 */
	int number; /* 1 + its number in the component; or 0 */
} VariableNote;

/* A bottom clause, with what the lattice keeps about it. */
typedef struct Site
{
	const Bottom *bottom;
	Component **alone;	 /* by literal: its component when it has no other, or NULL until then */
	VariableNote *notes; /* all zero between calls */
} Site;

struct Lattice
{
	Problem *problem;
	Saturator *saturator;
	bool packed;
	Site site;

	Arena memo; /* holds the rest of this group */
	Interner *seeds;
	Vector(Site) sites;
	Interner *component_keys;
	Components components;
	size_t cover_bytes;

	/* Work space. */
	Arena scratch;
	IntVector leaders; /* by place in the clause: the first literal of its component */
	IntVector touched; /* by leader: 1 + the latest addition that is connected to it */
	Subclause members; /* of a component */
	IntVector key;
	Components asked;
	Components due;
	Pack pack;
	Vector(const Word *) covers;
};

static void
forget(Lattice *lattice)
{
	Arena caller = arena_enter(lattice->memo);

	arena_reset(lattice->memo);
	lattice->seeds = interner_create();
	lattice->cover_bytes = 0;
	lattice->component_keys = interner_create();
	memset(&lattice->sites, 0, sizeof(lattice->sites));
	memset(&lattice->components, 0, sizeof(lattice->components));
	arena_enter(caller);
}

Lattice *
lattice_create(Problem *problem)
{
	Lattice *lattice = new_object(Lattice);

	*lattice = (Lattice){.problem = problem,
						 .saturator = saturator_create(problem),
						 .packed = option_is(problem->options->execution, "packed"),
						 .memo = arena_create("ilp lattice"),
						 .scratch = arena_create("ilp component")};
	vector_reserve(lattice->leaders, 1);
	vector_reserve(lattice->touched, 1);
	vector_reserve(lattice->members, 1);
	vector_reserve(lattice->key, 1);
	vector_reserve(lattice->asked, 1);
	vector_reserve(lattice->due, 1);
	vector_reserve(lattice->pack, 1);
	vector_reserve(lattice->covers, 1);
	forget(lattice);
	return lattice;
}

const Bottom *
lattice_turn_to(Lattice *lattice, int example)
{
	if (arena_size(lattice->memo) > ilp_memory_limit() / MEMO_SHARE)
		forget(lattice);

	int id = intern(lattice->seeds, &example, sizeof(example));

	if (id == lattice->sites.count)
	{
		Arena caller = arena_enter(lattice->memo);
		Site site = {saturate(lattice->saturator, example)};

		if (site.bottom != NULL)
		{
			site.alone = new_array0(Component *, site.bottom->literals.count);
			site.notes = new_array0(VariableNote, site.bottom->variables);
		}
		vector_push(lattice->sites, site);
		arena_enter(caller);
	}
	lattice->site = lattice->sites.items[id];
	return lattice->site.bottom;
}

static inline const BottomLiteral *
literal_at(const Lattice *lattice, int index)
{
	return &lattice->site.bottom->literals.items[index];
}

static Component *
compile_component(Lattice *lattice)
{
	Arena caller = arena_enter(lattice->scratch);
	Rule rule = bottom_rule(lattice->problem->bias, lattice->site.bottom, lattice->members);
	Stick *stick = stick_create(lattice->problem->engine, (Conjunction){0});
	Conjunction body = rule_body(rule);

	arena_enter(lattice->memo);

	Component *component = new_object(Component);

	component->query = pack_compile(stick, body);
	arena_enter(caller);
	arena_reset(lattice->scratch);
	return component;
}

static Component *
find_component(Lattice *lattice)
{
	VariableNote *notes = lattice->site.notes;
	IntVector *key = &lattice->key;
	int numbered = 0;

	key->count = 0;
	vector_foreach (index, lattice->members)
	{
		const BottomLiteral *literal = literal_at(lattice, *index);

		vector_reserve(*key, key->count + 1 + literal->variables.count);
		key->items[key->count++] = literal->shape;
		vector_foreach (variable, literal->variables)
		{
			if (notes[*variable].number == 0)
				notes[*variable].number = ++numbered;
			key->items[key->count++] = notes[*variable].number;
		}
	}
	vector_foreach (index, lattice->members)
		vector_foreach (variable, literal_at(lattice, *index)->variables)
			notes[*variable].number = 0;

	int id = intern(lattice->component_keys, key->items, sizeof(int) * key->count);

	if (id == lattice->components.count)
	{
		Arena caller = arena_enter(lattice->memo);

		vector_push(lattice->components, compile_component(lattice));
		arena_enter(caller);
	}
	return lattice->components.items[id];
}

/* Finds the components of a clause. */
static void
note_groups(Lattice *lattice, Subclause clause)
{
	VariableNote *notes = lattice->site.notes;

	lattice->leaders.count = lattice->touched.count = 0;
	for (int i = 0; i < clause.count; i++)
	{
		vector_push(lattice->leaders, i);
		vector_push(lattice->touched, 0);

		int *leaders = lattice->leaders.items;

		vector_foreach (variable, literal_at(lattice, clause.items[i])->variables)
		{
			int other =
				notes[*variable].group > 0 ? leaders[notes[*variable].group - 1] : leaders[i];

			for (int j = 0; j < i; j++)
				leaders[j] = leaders[j] == other ? i : leaders[j];
			notes[*variable].group = i + 1;
		}
	}
}

static Component *
component_of_refinement(Lattice *lattice, Subclause clause, int addition)
{
	const int *leaders = lattice->leaders.items;
	const VariableNote *notes = lattice->site.notes;
	Component **alone = &lattice->site.alone[addition];
	bool connected = !lattice->packed && clause.count > 0;

	vector_foreach (variable, literal_at(lattice, addition)->variables)
		if (notes[*variable].group > 0)
		{
			lattice->touched.items[leaders[notes[*variable].group - 1]] = addition + 1;
			connected = true;
		}
	if (!connected && *alone != NULL)
		return *alone;

	lattice->members.count = 0;
	for (int i = 0; i < clause.count; i++)
		if (lattice->touched.items[leaders[i]] == addition + 1 || !lattice->packed)
			vector_push(lattice->members, clause.items[i]);
	vector_push(lattice->members, addition);

	Component *component = find_component(lattice);

	if (!connected)
		*alone = component;
	return component;
}

/* Runs the components on all examples, and keeps their covers. */
static void
complete_components(Lattice *lattice, Components components)
{
	const Problem *problem = lattice->problem;

	lattice->pack.count = 0;
	vector_foreach (component, components)
		vector_push(lattice->pack, (*component)->query);

	const Answer *answer = pack_run(problem->engine, lattice->pack, problem->all);
	Arena caller = arena_enter(lattice->memo);

	vector_foreach (component, components)
		(*component)->cover = bits_copy(answer++->bits, problem->size);
	arena_enter(caller);
}

/* Has a component been asked about so many examples that it is cheaper to know them all? */
static bool
is_due(Lattice *lattice, Component *component, int examples)
{
	int size = lattice->problem->size;
	bool was_due = component->asked * 2 > size;

	component->asked += examples;
	if (was_due || component->asked * 2 <= size || !lattice->packed ||
		lattice->cover_bytes > ilp_memory_limit() / MEMO_SHARE)
		return false;
	lattice->cover_bytes += sizeof(Word) * bits_words(size);
	return true;
}

const Word *const *
lattice_refine(Lattice *lattice, Subclause clause, IntVector additions, const Word *cover)
{
	const Problem *problem = lattice->problem;
	int count = bits_count(cover, problem->size);

	ilp_poll();
	note_groups(lattice, clause);
	lattice->asked.count = lattice->due.count = lattice->covers.count = 0;
	vector_foreach (addition, additions)
	{
		Component *component = component_of_refinement(lattice, clause, *addition);

		vector_push(lattice->asked, component);
		if (component->cover == NULL && is_due(lattice, component, count))
			vector_push(lattice->due, component);
	}
	vector_foreach (index, clause)
		vector_foreach (variable, literal_at(lattice, *index)->variables)
			lattice->site.notes[*variable].group = 0;
	if (lattice->due.count > 0)
		complete_components(lattice, lattice->due);

	const Answer *answer = NULL;

	lattice->pack.count = 0;
	vector_foreach (component, lattice->asked)
		if ((*component)->cover == NULL)
			vector_push(lattice->pack, (*component)->query);
	if (lattice->pack.count > 0)
	{
		ExampleSet examples = example_set(cover, problem->size);

		answer = pack_run(problem->engine, lattice->pack, examples);
		pfree((void *) examples.members);
	}
	vector_foreach (component, lattice->asked)
		vector_push(lattice->covers, (*component)->cover ? (*component)->cover : answer++->bits);
	return lattice->covers.items;
}

Word *
lattice_cover(Lattice *lattice, Subclause clause, int first, const Word *examples)
{
	Word *cover = bits_copy(examples, lattice->problem->size);

	for (int i = first; i < clause.count; i++)
	{
		const Word *holds = lattice_refine(lattice, (Subclause){clause.items, i},
										   (IntVector){&clause.items[i], 1}, cover)[0];

		bits_keep(cover, holds, lattice->problem->size);
	}
	return cover;
}
