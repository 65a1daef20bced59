/*
 * form.c
 *	  Canonical forms of queries.
 *
 * Comparing each new query with all the old ones by subsumption is what takes
 * WARMR's time in Blockeel et al.  Here subsumption runs only on small pieces,
 * and once for each:
 *
 * - A query falls into parts that share no variable but the head's.  A part is
 *	 looked up by its spelling.  If that is new, the part is reduced, which
 *	 leaves equivalent parts equal but for order and names.  A hash that ignores
 *	 both then leaves about one old part to compare it with.
 * - A form is a set of parts of which none follows from the others.  Each set
 *	 that has been met remembers the form that it reduces to.
 */
#include "lang/form.h"

#include "lang/atom.h"

#define NONE (-1)

typedef Vector(IntVector) PartSets;

/* Connected atoms, none of them implied by the rest. */
typedef struct Component
{
	Atoms atoms;
	uint64 signature;
	uint64 open_places;	 /* a bit for each place that has a variable; places may share one */
	uint64 fixed_places; /* the same for constants and the head's variables */
	int next;			 /* with the same hash, or NONE */
	PartSets shortened;	 /* the parts left without each atom; filled when first needed */
} Component;

struct Forms
{
	Vocabulary vocabulary;
	Arena arena;
	Vector(Component *) parts;
	Interner *spellings;   /* of connected atoms... */
	PartSets spelled;	   /* ...and the parts that each reduces to */
	Interner *hashes;	   /* of parts... */
	IntVector first_part;  /* ...and the head of each one's chain */
	Interner *sets;		   /* ascending lists of parts; a form is the number of a reduced one */
	IntVector set_forms;   /* by set */
	Interner *pairs;	   /* of parts... */
	Vector(bool) subsumes; /* ...and whether the first subsumes the second */
};

static void add_parts(Forms *forms, Atoms atoms, IntVector *set);

Forms *
forms_create(const Schema *schema, const bool *nullable)
{
	Forms *forms = new_object(Forms);

	forms->vocabulary = (Vocabulary){schema, nullable, interner_create()};
	forms->arena = arena_current();
	forms->spellings = interner_create();
	forms->hashes = interner_create();
	forms->sets = interner_create();
	forms->pairs = interner_create();
	vector_reserve(forms->subsumes, 1);
	vector_reserve(forms->parts, 1);
	vector_reserve(forms->spelled, 1);
	vector_reserve(forms->first_part, 1);
	vector_reserve(forms->set_forms, 1);
	return forms;
}

static void
set_add(IntVector *set, int part)
{
	if (!ints_add(set, part))
		return;
	for (int *at = &vector_last(*set); at > set->items && at[-1] > part; at--)
	{
		at[0] = at[-1];
		at[-1] = part;
	}
}

static void
remember_set(Forms *forms, PartSets *sets, IntVector set)
{
	Arena caller = arena_enter(forms->arena);

	vector_push(*sets, (IntVector){copy_array(int, set.items, set.count), set.count, set.count});
	arena_enter(caller);
}

static uint64
place_bit(const Atom *atom, const Slot *slot)
{
	return UINT64CONST(1) << ((slot->place >= 0 ? slot->place : atom->symbol * 3 - slot->place) %
							  64);
}

static int
create_part(Forms *forms, Atoms atoms, int next)
{
	Arena caller = arena_enter(forms->arena);
	Component *part = new_object(Component);

	part->atoms = (Atoms){copy_array(Atom, atoms.items, atoms.count), atoms.count, atoms.count};
	part->signature = atoms_signature(atoms);
	part->next = next;
	vector_foreach (atom, part->atoms)
	{

		atom->slots.items = copy_array(Slot, atom->slots.items, atom->slots.count);
		vector_foreach (slot, atom->slots)
			*(slot_is_variable(slot) ? &part->open_places : &part->fixed_places) |=
				place_bit(atom, slot);
	}
	vector_push(forms->parts, part);
	arena_enter(caller);
	return forms->parts.count - 1;
}

/* The atoms are connected and reduced. */
static int
find_part(Forms *forms, Atoms atoms)
{
	const Vocabulary *vocabulary = &forms->vocabulary;
	uint64 hash = atoms_hash(vocabulary, atoms);
	int chain = intern(forms->hashes, &hash, sizeof(hash));

	if (chain == forms->first_part.count)
		vector_push(forms->first_part, NONE);

	int *first = &forms->first_part.items[chain];

	for (int part = *first; part != NONE; part = forms->parts.items[part]->next)
		if (atoms_subsume(vocabulary, atoms, forms->parts.items[part]->atoms) &&
			atoms_subsume(vocabulary, forms->parts.items[part]->atoms, atoms))
			return part;
	return *first = create_part(forms, atoms, *first);
}

/* names is work space by variable, all 0 for those of these atoms. */
static IntVector
spelling_of(Atoms atoms, int *names)
{
	IntVector spelling = {0};
	int named = 0;

	vector_reserve(spelling, 8 * atoms.count);
	vector_foreach (atom, atoms)
	{
		vector_push(spelling, atom->symbol);
		vector_push(spelling, atom->slots.count);
		vector_foreach (slot, atom->slots)
		{
			int value = slot->value;

			if (slot_is_variable(slot))
			{
				int *name = &names[slot_variable(slot)];

				*name = *name > 0 ? *name : ++named;
				value = *name * 2 + value % 2;
			}
			vector_push(spelling, slot->place);
			vector_push(spelling, value);
		}
	}
	return spelling;
}

static void
add_connected(Forms *forms, Atoms atoms, int *names, IntVector *set)
{
	IntVector spelling = spelling_of(atoms, names);
	size_t bytes = sizeof(int) * spelling.count;
	int known = interner_find(forms->spellings, spelling.items, bytes);

	if (known == NONE)
	{
		IntVector parts = {0};

		/* What is left after reducing need not be connected. */
		if (atoms_reduce(&forms->vocabulary, &atoms))
			add_parts(forms, atoms, &parts);
		else
			vector_push(parts, find_part(forms, atoms));
		known = intern(forms->spellings, spelling.items, bytes);
		remember_set(forms, &forms->spelled, parts);
	}
	vector_foreach (part, forms->spelled.items[known])
		set_add(set, *part);
}

static int
first_of_group(const int *groups, int atom)
{
	while (groups[atom] != atom)
		atom = groups[atom];
	return atom;
}

static void
add_parts(Forms *forms, Atoms atoms, IntVector *set)
{
	int variables = atoms_variables(atoms);
	int *groups = new_array(int, atoms.count); /* union-find over the atoms */
	int *holders = new_array0(int, variables); /* one more than an atom that has the variable */
	Atoms members = {new_array(Atom, atoms.count), 0, atoms.count};

	ilp_check_stack();
	for (int i = 0; i < atoms.count; i++)
	{
		groups[i] = i;
		vector_foreach (slot, atoms.items[i].slots)
			if (slot_is_variable(slot))
			{
				int *holder = &holders[slot_variable(slot)];
				int own = first_of_group(groups, i);
				int other = *holder > 0 ? first_of_group(groups, *holder - 1) : own;

				groups[Max(own, other)] = Min(own, other);
				*holder = i + 1;
			}
	}

	int *names = memset(holders, 0, sizeof(int) * variables);

	for (int first = 0; first < atoms.count; first++)
	{
		if (groups[first] != first)
			continue;
		members.count = 0;
		for (int i = first; i < atoms.count; i++)
			if (first_of_group(groups, i) == first)
				members.items[members.count++] = atoms.items[i];
		add_connected(forms, members, names, set);
	}
}

static IntVector
parts_of(const Forms *forms, int form)
{
	int count = (int) (interner_length(forms->sets, form) / sizeof(int));

	return (IntVector){(int *) interner_bytes(forms->sets, form), count, count};
}

static IntVector
set_without(IntVector set, int part)
{
	IntVector rest = {0};

	vector_reserve(rest, set.count);
	vector_foreach (member, set)
		if (*member != part)
			vector_push(rest, *member);
	return rest;
}

static int
find_form(const Forms *forms, IntVector set)
{
	int known = interner_find(forms->sets, set.items, sizeof(int) * set.count);

	return known == NONE ? NONE : forms->set_forms.items[known];
}

/* Might a variable of one part stand for a constant, and so its atoms map into several parts? */
static bool
may_span(const Forms *forms, IntVector set)
{
	uint64 open = 0;
	uint64 fixed = 0;

	vector_foreach (member, set)
	{
		open |= forms->parts.items[*member]->open_places;
		fixed |= forms->parts.items[*member]->fixed_places;
	}
	return set.count > 1 && (open & fixed) != 0;
}

/* The atoms of all the parts, with their variables kept apart. */
static Atoms
atoms_together(const Forms *forms, IntVector set)
{
	Atoms atoms = {0};

	vector_foreach (member, set)
	{
		int shift = 2 * atoms_variables(atoms);

		vector_foreach (atom, forms->parts.items[*member]->atoms)
		{
			Atom copy = *atom;

			copy.slots.items = copy_array(Slot, atom->slots.items, atom->slots.count);
			vector_foreach (slot, copy.slots)
				slot->value += slot_is_variable(slot) ? shift : 0;
			vector_push(atoms, copy);
		}
	}
	return atoms;
}

static bool
part_subsumes(Forms *forms, int general, int specific)
{
	const Component *a = forms->parts.items[general];
	const Component *b = forms->parts.items[specific];

	if ((a->signature & ~b->signature) != 0)
		return false;

	int pair = intern(forms->pairs, (int[]){general, specific}, 2 * sizeof(int));

	if (pair == forms->subsumes.count)
		vector_push(forms->subsumes, atoms_subsume(&forms->vocabulary, a->atoms, b->atoms));
	return forms->subsumes.items[pair];
}

/* Makes the set an equivalent one with fewer atoms, if there is one. */
static bool
shorten_set(Forms *forms, IntVector *set)
{
	vector_foreach (general, *set)
		vector_foreach (specific, *set)
			if (general != specific && part_subsumes(forms, *general, *specific))
			{
				*set = set_without(*set, *general);
				return true;
			}
	if (!may_span(forms, *set))
		return false;

	Atoms atoms = atoms_together(forms, *set);

	if (!atoms_reduce(&forms->vocabulary, &atoms))
		return false;
	*set = (IntVector){0};
	add_parts(forms, atoms, set);
	return true;
}

static int
form_of_set(Forms *forms, IntVector set)
{
	int number = intern(forms->sets, set.items, sizeof(int) * set.count);

	if (number == forms->set_forms.count)
	{
		ilp_check_stack();
		vector_push(forms->set_forms, number);

		int form = shorten_set(forms, &set) ? form_of_set(forms, set) : number;

		forms->set_forms.items[number] = form;
	}
	return forms->set_forms.items[number];
}

int
form_of(Forms *forms, Conjunction query)
{
	IntVector set = {0};

	vector_reserve(set, 1);
	add_parts(forms, atoms_of(&forms->vocabulary, query), &set);
	return form_of_set(forms, set);
}

int
form_union(Forms *forms, int a, int b)
{
	IntVector first = parts_of(forms, a);
	IntVector second = parts_of(forms, b);
	IntVector set = {0};

	if (second.count == 0)
		return a;
	vector_reserve(set, first.count + second.count);
	vector_foreach (part, second)
		vector_push(set, *part);
	vector_foreach (part, first)
		set_add(&set, *part);
	return form_of_set(forms, set);
}

static bool
part_follows(Forms *forms, int part, IntVector set)
{
	const Component *general = forms->parts.items[part];
	uint64 fixed = 0;

	vector_foreach (member, set)
	{
		if (*member == part || part_subsumes(forms, part, *member))
			return true;
		fixed |= forms->parts.items[*member]->fixed_places;
	}
	return set.count > 1 && (general->open_places & fixed) != 0 &&
		   atoms_subsume(&forms->vocabulary, general->atoms, atoms_together(forms, set));
}

bool
form_subsumes(Forms *forms, int general, int specific)
{
	IntVector wanted = parts_of(forms, general);
	IntVector present = parts_of(forms, specific);

	/* The newest part is the longest, and the likeliest to fail. */
	for (int i = wanted.count - 1; i >= 0; i--)
		if (!part_follows(forms, wanted.items[i], present))
			return false;
	return true;
}

bool
form_is_connected(const Forms *forms, int form)
{
	return parts_of(forms, form).count == 1;
}

uint64
form_signature(const Forms *forms, int form)
{
	IntVector set = parts_of(forms, form);
	uint64 signature = 0;

	vector_foreach (part, set)
		signature |= forms->parts.items[*part]->signature;
	return signature;
}

static PartSets
shortened(Forms *forms, Component *part)
{
	for (int gone = part->shortened.count; gone < part->atoms.count; gone++)
	{
		Atoms rest = {0};
		IntVector set = {0};

		for (int i = 0; i < part->atoms.count; i++)
			if (i != gone)
				vector_push(rest, part->atoms.items[i]);
		add_parts(forms, rest, &set);
		remember_set(forms, &part->shortened, set);
	}
	return part->shortened;
}

static void
add_if_seen(const Forms *forms, IntVector set, IntVector *result)
{
	int form = find_form(forms, set);

	if (form != NONE)
		vector_push(*result, form);
}

IntVector
form_generalisations(Forms *forms, int form)
{
	IntVector set = parts_of(forms, form);
	IntVector result = {0};

	vector_foreach (part, set)
	{
		PartSets remainders = shortened(forms, forms->parts.items[*part]);

		if (set.count > 1)
		{
			add_if_seen(forms, (IntVector){part, 1, 1}, &result);
			add_if_seen(forms, set_without(set, *part), &result);
		}
		vector_foreach (remainder, remainders)
		{
			IntVector shorter = set_without(set, *part);

			vector_foreach (piece, *remainder)
				set_add(&shorter, *piece);
			add_if_seen(forms, shorter, &result);
		}
	}
	return result;
}

bool
form_includes(const Forms *forms, int whole, int other)
{
	IntVector present = parts_of(forms, whole);
	IntVector wanted = parts_of(forms, other);

	vector_foreach (part, wanted)
		if (!ints_contain(&present, *part))
			return false;
	return true;
}

int
form_without(const Forms *forms, int whole, int other)
{
	IntVector rest = parts_of(forms, whole);
	IntVector others = parts_of(forms, other);

	vector_foreach (part, others)
		rest = set_without(rest, *part);
	return find_form(forms, rest);
}
