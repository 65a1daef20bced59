/*
 * rule_lattice.c
 *	  The clauses above bottom clauses, and what they cover.
 *
 * Where a clause holds, a refinement holds exactly when the new literal does
 * together with the literals that it is connected to.  The same few thousand of
 * these components come up in millions of clauses, for one example after
 * another.  So a component is first looked up by its literals' shapes and the
 * pattern of their variables, and is built and compiled only if it is new.  The
 * engine in turn remembers its answers.
 */
#include "learn/rule_lattice.h"

/* Everything is forgotten when it takes this share of the memory limit. */
#define MEMO_SHARE 16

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
	const PackQuery **alone; /* by literal: its query, once it has been a component by itself */
	VariableNote *notes;	 /* all zero between calls */
} Site;

struct Lattice
{
	Problem *problem;
	Saturator *saturator;
	bool packed;
	Site site;

	Arena memo; /* holds the next four */
	Interner *seeds;
	Vector(Site) sites;
	Interner *components;
	Vector(const PackQuery *) queries;

	/* Work space. */
	Arena scratch;
	IntVector leaders; /* by place in the clause: the first literal of its component */
	IntVector touched; /* by leader: 1 + the latest addition that is connected to it */
	Subclause component;
	IntVector key;
	Pack pack;
};

static void
forget(Lattice *lattice)
{
	Arena caller = arena_enter(lattice->memo);

	arena_reset(lattice->memo);
	lattice->seeds = interner_create();
	lattice->components = interner_create();
	memset(&lattice->sites, 0, sizeof(lattice->sites));
	memset(&lattice->queries, 0, sizeof(lattice->queries));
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
	vector_reserve(lattice->component, 1);
	vector_reserve(lattice->key, 1);
	vector_reserve(lattice->pack, 1);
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
			site.alone = new_array0(const PackQuery *, site.bottom->literals.count);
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

static const PackQuery *
compile_component(Lattice *lattice)
{
	Arena caller = arena_enter(lattice->scratch);
	Rule rule = bottom_rule(lattice->problem->bias, lattice->site.bottom, lattice->component);
	Stick *stick = stick_create(lattice->problem->engine, (Conjunction){0});
	Conjunction body = rule_body(rule);

	arena_enter(lattice->memo);

	const PackQuery *query = pack_compile(stick, body);

	arena_enter(caller);
	arena_reset(lattice->scratch);
	return query;
}

static const PackQuery *
query_of_component(Lattice *lattice)
{
	VariableNote *notes = lattice->site.notes;
	IntVector *key = &lattice->key;
	int numbered = 0;

	key->count = 0;
	vector_foreach (index, lattice->component)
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
	vector_foreach (index, lattice->component)
		vector_foreach (variable, literal_at(lattice, *index)->variables)
			notes[*variable].number = 0;

	int id = intern(lattice->components, key->items, sizeof(int) * key->count);

	if (id == lattice->queries.count)
	{
		Arena caller = arena_enter(lattice->memo);

		vector_push(lattice->queries, compile_component(lattice));
		arena_enter(caller);
	}
	return lattice->queries.items[id];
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

static const PackQuery *
query_of_refinement(Lattice *lattice, Subclause clause, int addition)
{
	const int *leaders = lattice->leaders.items;
	const VariableNote *notes = lattice->site.notes;
	const PackQuery **alone = &lattice->site.alone[addition];
	bool connected = !lattice->packed && clause.count > 0;

	vector_foreach (variable, literal_at(lattice, addition)->variables)
		if (notes[*variable].group > 0)
		{
			lattice->touched.items[leaders[notes[*variable].group - 1]] = addition + 1;
			connected = true;
		}
	if (!connected && *alone != NULL)
		return *alone;

	lattice->component.count = 0;
	for (int i = 0; i < clause.count; i++)
		if (lattice->touched.items[leaders[i]] == addition + 1 || !lattice->packed)
			vector_push(lattice->component, clause.items[i]);
	vector_push(lattice->component, addition);

	const PackQuery *query = query_of_component(lattice);

	if (!connected)
		*alone = query;
	return query;
}

const Answer *
lattice_refine(Lattice *lattice, Subclause clause, IntVector additions, ExampleSet examples)
{
	ilp_poll();
	note_groups(lattice, clause);
	lattice->pack.count = 0;
	vector_foreach (addition, additions)
		vector_push(lattice->pack, query_of_refinement(lattice, clause, *addition));
	vector_foreach (index, clause)
		vector_foreach (variable, literal_at(lattice, *index)->variables)
			lattice->site.notes[*variable].group = 0;
	return pack_run(lattice->problem->engine, lattice->pack, examples);
}

Word *
lattice_cover(Lattice *lattice, Subclause clause, int first, const Word *examples)
{
	int size = lattice->problem->size;
	Word *cover = bits_copy(examples, size);

	for (int i = first; i < clause.count; i++)
	{
		ExampleSet before = example_set(cover, size);
		const Answer *answer = lattice_refine(lattice, (Subclause){clause.items, i},
											  (IntVector){&clause.items[i], 1}, before);

		for (int w = 0; w < bits_words(size); w++)
			cover[w] &= answer->bits[w];
		pfree((void *) before.members);
	}
	return cover;
}
