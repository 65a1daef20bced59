/*
 * form.c
 *	  Canonical forms of queries.
 *
 * Comparing each new query with all the old ones by subsumption is what takes
 * WARMR's time in Blockeel et al.  Here subsumption runs only on small pieces,
 * and once for each.  A query falls into parts that share no variable but the
 * head's, which part.c numbers.  A form is a set of parts of which none follows
 * from the others.  Each set that has been met remembers the form that it
 * reduces to.
 */
#include "lang/form.h"

#include "lang/part.h"

struct Forms
{
	PartTable *table;
	Interner *sets;		 /* ascending lists of parts; a form is the number of a reduced one */
	IntVector set_forms; /* by set */
};

Forms *
forms_create(const Schema *schema, const bool *nullable)
{
	Forms *forms = new_object(Forms);

	forms->table = parts_create(schema, nullable);
	forms->sets = interner_create();
	vector_reserve(forms->set_forms, 1);
	return forms;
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
		open |= forms->table->parts.items[*member]->open_places;
		fixed |= forms->table->parts.items[*member]->fixed_places;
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

		vector_foreach (atom, forms->table->parts.items[*member]->atoms)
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

/* Makes the set an equivalent one with fewer atoms, if there is one. */
static bool
shorten_set(Forms *forms, IntVector *set)
{
	vector_foreach (general, *set)
		vector_foreach (specific, *set)
			if (general != specific && part_subsumes(forms->table, *general, *specific))
			{
				*set = set_without(*set, *general);
				return true;
			}
	if (!may_span(forms, *set))
		return false;

	Atoms atoms = atoms_together(forms, *set);

	if (!atoms_reduce(&forms->table->vocabulary, &atoms))
		return false;
	*set = (IntVector){0};
	parts_add(forms->table, atoms, set);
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
	parts_add(forms->table, atoms_of(&forms->table->vocabulary, query), &set);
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
		part_set_add(&set, *part);
	return form_of_set(forms, set);
}

static bool
part_follows(Forms *forms, int part, IntVector set)
{
	const Component *general = forms->table->parts.items[part];
	uint64 fixed = 0;

	vector_foreach (member, set)
	{
		if (*member == part || part_subsumes(forms->table, part, *member))
			return true;
		fixed |= forms->table->parts.items[*member]->fixed_places;
	}
	return set.count > 1 && (general->open_places & fixed) != 0 &&
		   atoms_subsume(&forms->table->vocabulary, general->atoms, atoms_together(forms, set));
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
		signature |= forms->table->parts.items[*part]->signature;
	return signature;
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
		PartSets remainders = part_shortened(forms->table, forms->table->parts.items[*part]);

		if (set.count > 1)
		{
			add_if_seen(forms, (IntVector){part, 1, 1}, &result);
			add_if_seen(forms, set_without(set, *part), &result);
		}
		vector_foreach (remainder, remainders)
		{
			IntVector shorter = set_without(set, *part);

			vector_foreach (piece, *remainder)
				part_set_add(&shorter, *piece);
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
