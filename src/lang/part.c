/*
 * part.c
 *	  A number for each class of equivalent connected queries.
 *
 * A part is looked up by its spelling.  If that is new, the part is reduced,
 * which leaves equivalent parts equal but for order and names.  A hash that
 * ignores both then leaves about one old part to compare it with.
 */
#include "lang/part.h"

#include "base/leader.h"

PartTable *
parts_create(const Schema *schema, const bool *nullable)
{
	PartTable *table = new_object(PartTable);

	table->vocabulary = (Vocabulary){schema, nullable, interner_create()};
	table->arena = arena_current();
	table->spellings = interner_create();
	table->hashes = interner_create();
	table->pairs = interner_create();
	vector_reserve(table->subsumes, 1);
	vector_reserve(table->parts, 1);
	vector_reserve(table->spelled, 1);
	vector_reserve(table->first_part, 1);
	return table;
}

void
part_set_add(IntVector *set, int part)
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
remember_set(PartTable *table, PartSets *sets, IntVector set)
{
	Arena caller = arena_enter(table->arena);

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
create_part(PartTable *table, Atoms atoms, int next)
{
	Arena caller = arena_enter(table->arena);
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
	vector_push(table->parts, part);
	arena_enter(caller);
	return table->parts.count - 1;
}

/* The atoms are connected and reduced. */
static int
find_part(PartTable *table, Atoms atoms)
{
	const Vocabulary *vocabulary = &table->vocabulary;
	uint64 hash = atoms_hash(vocabulary, atoms);
	int chain = intern(table->hashes, &hash, sizeof(hash));

	if (chain == table->first_part.count)
		vector_push(table->first_part, NONE);

	int *first = &table->first_part.items[chain];

	for (int part = *first; part != NONE; part = table->parts.items[part]->next)
		if (atoms_subsume(vocabulary, atoms, table->parts.items[part]->atoms) &&
			atoms_subsume(vocabulary, table->parts.items[part]->atoms, atoms))
			return part;
	return *first = create_part(table, atoms, *first);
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
add_connected(PartTable *table, Atoms atoms, int *names, IntVector *set)
{
	IntVector spelling = spelling_of(atoms, names);
	size_t bytes = sizeof(int) * spelling.count;
	int known = interner_find(table->spellings, spelling.items, bytes);

	if (known == NONE)
	{
		IntVector parts = {0};

		/* What is left after reducing need not be connected. */
		if (atoms_reduce(&table->vocabulary, &atoms))
			parts_add(table, atoms, &parts);
		else
			vector_push(parts, find_part(table, atoms));
		known = intern(table->spellings, spelling.items, bytes);
		remember_set(table, &table->spelled, parts);
	}
	vector_foreach (part, table->spelled.items[known])
		part_set_add(set, *part);
}

void
parts_add(PartTable *table, Atoms atoms, IntVector *set)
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
				int own = find_leader(groups, i);
				int other = *holder > 0 ? find_leader(groups, *holder - 1) : own;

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
			if (find_leader(groups, i) == first)
				members.items[members.count++] = atoms.items[i];
		add_connected(table, members, names, set);
	}
}

bool
part_subsumes(PartTable *table, int general, int specific)
{
	const Component *a = table->parts.items[general];
	const Component *b = table->parts.items[specific];

	if ((a->signature & ~b->signature) != 0)
		return false;

	int pair = intern(table->pairs, (int[]){general, specific}, 2 * sizeof(int));

	if (pair == table->subsumes.count)
		vector_push(table->subsumes, atoms_subsume(&table->vocabulary, a->atoms, b->atoms));
	return table->subsumes.items[pair];
}

PartSets
part_shortened(PartTable *table, Component *part)
{
	for (int gone = part->shortened.count; gone < part->atoms.count; gone++)
	{
		Atoms rest = {0};
		IntVector set = {0};

		for (int i = 0; i < part->atoms.count; i++)
			if (i != gone)
				vector_push(rest, part->atoms.items[i]);
		parts_add(table, rest, &set);
		remember_set(table, &part->shortened, set);
	}
	return part->shortened;
}
