/*
 * subsume.c
 *	  Theta-subsumption: a backtracking search for a mapping of variables.
 *
 * The general atoms are taken so that each shares a variable with one before
 * it.  After the first, an atom then has few places to go.
 */
#include "lang/atom.h"

#include <math.h>

/* Pairs of atoms that one search may try. */
#define SEARCH_BUDGET 200000

/* What a variable is mapped to: a slot's value.  Odd if it cannot be NULL. */
typedef int64 Image;

#define NO_IMAGE PG_INT64_MIN

typedef struct Search
{
	const Vocabulary *vocabulary;
	Atoms general;
	Atoms specific;
	const Atom *forbidden; /* one of specific that nothing may map to, or NULL */
	int variables;
	Image *images;		/* by variable of general */
	int *mapped_at;		/* by variable: the depth that set its image */
	const Atom **order; /* of general; settled as deep as the search has been */
	int settled;
	int budget;
} Search;

static Image
image_at(const Search *search, const Atom *atom, int place)
{
	vector_foreach (slot, atom->slots)
		if (slot->place == place)
			return slot_is_variable(slot) ? slot->value : (Image) slot->value * 2 + 1;

	/* An argument that was left out is a variable of its own. */
	return (Image) 1 << 62 | (Image) (atom - search->specific.items) << 32 | (Image) place << 1 |
		   !search->vocabulary->nullable[place];
}

static bool
map_atom(Search *search, int depth, const Atom *from, const Atom *to)
{
	vector_foreach (slot, from->slots)
	{
		Image image = image_at(search, to, slot->place);

		if (!slot_is_variable(slot))
		{
			if (image != (Image) slot->value * 2 + 1 &&
				!(slot != from->slots.items && to->strictness > from->strictness))
				return false;
		}
		else if (search->images[slot_variable(slot)] != NO_IMAGE)
		{
			if (search->images[slot_variable(slot)] != image)
				return false;
		}
		else if ((slot->value & 1) > (image & 1))
			return false;
		else
		{
			search->images[slot_variable(slot)] = image;
			search->mapped_at[slot_variable(slot)] = depth;
		}
	}
	return true;
}

static void
unmap_atom(Search *search, int depth, const Atom *atom)
{
	vector_foreach (slot, atom->slots)
		if (slot_is_variable(slot) && search->mapped_at[slot_variable(slot)] == depth)
			search->images[slot_variable(slot)] = NO_IMAGE;
}

static bool
has_image(const Search *search, const Atom *atom)
{
	vector_foreach (slot, atom->slots)
		if (slot_is_variable(slot) && search->images[slot_variable(slot)] != NO_IMAGE)
			return true;
	return false;
}

static void
swap_atoms(const Atom **order, int a, int b)
{
	const Atom *atom = order[a];

	order[a] = order[b];
	order[b] = atom;
}

static const Atom *
atom_at_depth(Search *search, int depth)
{
	if (depth == search->settled)
	{
		int joined = depth;

		while (joined < search->general.count - 1 && !has_image(search, search->order[joined]))
			joined++;
		swap_atoms(search->order, search->settled++, joined);
	}
	return search->order[depth];
}

static bool
map_from(Search *search, int depth)
{
	if (depth == search->general.count)
		return true;
	ilp_check_stack();

	const Atom *from = atom_at_depth(search, depth);

	vector_foreach (to, search->specific)
	{
		if (to->symbol != from->symbol || to == search->forbidden)
			continue;
		if (--search->budget < 0)
			return false;
		if (map_atom(search, depth, from, to) && map_from(search, depth + 1))
			return true;
		unmap_atom(search, depth, from);
	}
	return false;
}

static Search
search_create(const Vocabulary *vocabulary, Atoms general, Atoms specific)
{
	int variables = atoms_variables(general);

	return (Search){.vocabulary = vocabulary,
					.general = general,
					.specific = specific,
					.variables = variables,
					.images = new_array(Image, variables),
					.mapped_at = new_array0(int, variables),
					.order = new_array(const Atom *, general.count)};
}

static bool
search_run(Search *search, int first)
{
	ilp_poll();
	for (int v = 0; v < search->variables; v++)
		search->images[v] = NO_IMAGE;
	for (int i = 0; i < search->general.count; i++)
		search->order[i] = &search->general.items[i];
	swap_atoms(search->order, 0, first);
	search->settled = 1;
	search->budget = SEARCH_BUDGET;
	return map_from(search, 0);
}

bool
atoms_subsume(const Vocabulary *vocabulary, Atoms general, Atoms specific)
{
	Search search = search_create(vocabulary, general, specific);

	/* The last atom is the latest refinement, and so the likeliest to have no image. */
	return general.count == 0 || search_run(&search, general.count - 1);
}

/* An atom is implied if the whole maps into the rest.  One that is not stays so as others go. */
bool
atoms_reduce(const Vocabulary *vocabulary, Atoms *atoms)
{
	Search search = search_create(vocabulary, *atoms, *atoms);
	int before = atoms->count;

	for (int i = before - 1; i >= 0; i--)
	{
		search.forbidden = &atoms->items[i];
		if (search_run(&search, i))
		{
			atoms->items[i] = atoms->items[--atoms->count];
			search.general = search.specific = *atoms;
		}
	}
	return atoms->count < before;
}
