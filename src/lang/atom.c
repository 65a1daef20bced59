/*
 * atom.c
 *	  Turning a query into atoms, and hashing them.
 */
#include "lang/atom.h"

#include <math.h>

#include "common/hashfn.h"

#include "base/text.h"

/* Rounds in which variables learn of their neighbours.  More would only make collisions rarer. */
#define HASH_ROUNDS 3

typedef enum SymbolKind
{
	SYMBOL_RELATION,
	SYMBOL_COMPARISON,
	SYMBOL_BOUND,
	SYMBOL_STRUCTURE,
	SYMBOL_KINDS,
} SymbolKind;

typedef struct Flattener
{
	const Vocabulary *vocabulary;
	Conjunction query;
	int variables;
	int *uses;	 /* by variable, nested goals included */
	int *values; /* by variable: 2 or more if it cannot be NULL */
	Atoms atoms;
} Flattener;

static int
symbol_of(SymbolKind kind, int number)
{
	return number * SYMBOL_KINDS + (int) kind;
}

static void
find_values(Flattener *flattener)
{
	literal_foreach (literal, flattener->query)
		for (int i = 0; i < literal->arity; i++)
		{
			const Arg *arg = &literal->args[i];

			if (arg->kind != ARG_VARIABLE)
				continue;
			if (literal->kind == LITERAL_COMPARE ||
				(arg->attribute >= 0 && !flattener->vocabulary->nullable[arg->attribute]))
				flattener->values[arg->id] += 2;
			else if (i < literal_outputs(literal))
				flattener->values[arg->id]++;
		}
}

static Atom *
add_atom(Flattener *flattener, int symbol, int room)
{
	vector_push(flattener->atoms, (Atom){symbol, {new_array(Slot, room), 0, room}, NAN});
	return &vector_last(flattener->atoms);
}

static void
add_slot(const Flattener *flattener, Atom *atom, Arg arg)
{
	Slot slot = {arg.attribute >= 0 ? arg.attribute : -1 - atom->slots.count, 0};

	if (arg.kind != ARG_VARIABLE)
		slot.value = -1 - 2 * arg.id;
	else if (arg.id < flattener->vocabulary->schema->head_size)
		slot.value = -2 - 2 * arg.id;
	else
		slot.value = 2 * arg.id + (flattener->values[arg.id] >= 2);
	vector_push(atom->slots, slot);
}

static void
add_relation(Flattener *flattener, const Literal *literal)
{
	Atom *atom = add_atom(flattener, symbol_of(SYMBOL_RELATION, literal->relation), literal->arity);

	arg_foreach (arg, literal)
		if (arg->kind != ARG_VARIABLE || arg->id < flattener->vocabulary->schema->head_size ||
			flattener->uses[arg->id] > 1)
			add_slot(flattener, atom, *arg);
}

/* A number that ascends with the constants that a variable is compared with, or NaN. */
static double
magnitude(const Flattener *flattener, int variable, int constant)
{
	const Schema *schema = flattener->vocabulary->schema;
	const char *text = schema_constant(schema, constant);
	int attribute = variable < schema->head_size
						? schema_head_attribute(schema, variable)
						: conjunction_find_attribute(flattener->query, variable);
	double number;

	if (attribute < 0 || kind_is_number(schema_attribute(schema, attribute)->kind))
		return parse_number(text, &number) ? number : NAN;

	/* An ISO date, or the day of a time that is not in some other zone. */
	if (kind_is_time(schema_attribute(schema, attribute)->kind) &&
		strspn(text, "0123456789-") == 10 && text[4] == '-' && text[7] == '-')
	{
		const char *zone = text + 10 + strspn(text + 10, " 0123456789:.");

		if (zone[0] == '\0' || strcmp(zone, "+00") == 0)
			return (strtod(text, NULL) * 100 + strtod(text + 5, NULL)) * 100 +
				   strtod(text + 8, NULL);
	}
	return NAN;
}

static Atom *
add_pair(Flattener *flattener, int symbol, Arg left, Arg right)
{
	Atom *atom = add_atom(flattener, symbol, 3);

	add_slot(flattener, atom, left);
	add_slot(flattener, atom, right);
	return atom;
}

/* X > 5 is X >= 5 with the constant in one more slot, so that it implies that. */
static void
add_bound(Flattener *flattener, Arg variable, Comparison comparison, Arg constant, double limit)
{
	bool lower = (comparison & COMPARE_GREATER) != 0;
	Atom *atom = add_pair(flattener, symbol_of(SYMBOL_BOUND, lower), variable, constant);

	atom->strictness = lower ? limit : -limit;
	if ((comparison & COMPARE_EQUAL) == 0)
		add_slot(flattener, atom, constant);
}

static void
add_comparison(Flattener *flattener, const Literal *literal)
{
	Comparison comparison = literal->comparison;
	Arg left = literal->args[0];
	Arg right = literal->args[1];
	double limit = right.kind == ARG_CONSTANT ? magnitude(flattener, left.id, right.id) : NAN;

	if (isnan(limit) || comparison == COMPARE_UNEQUAL)
		add_pair(flattener, symbol_of(SYMBOL_COMPARISON, (int) comparison), left, right);
	else if (comparison == COMPARE_EQUAL)
	{
		add_bound(flattener, left, COMPARE_AT_LEAST, right, limit);
		add_bound(flattener, left, COMPARE_AT_MOST, right, limit);
	}
	else
		add_bound(flattener, left, comparison, right, limit);

	/* With both readings present, it does not matter which was written. */
	if (right.kind == ARG_VARIABLE)
		add_pair(flattener, symbol_of(SYMBOL_COMPARISON, (int) comparison_mirror(comparison)),
				 right, left);
}

/* Spells a literal out, with each variable as its place in seen. */
static void
spell(const Literal *literal, IntVector *seen, IntVector *spelling)
{
	ilp_check_stack();
	vector_push(*spelling, literal->kind);
	vector_push(*spelling, literal->relation);
	vector_push(*spelling, literal->arity);
	vector_push(*spelling, literal->goal.count);
	arg_foreach (arg, literal)
	{
		int index = 0;

		if (arg->kind == ARG_VARIABLE)
			for (ints_add(seen, arg->id); seen->items[index] != arg->id;)
				index++;
		vector_push(*spelling, arg->attribute);
		vector_push(*spelling, arg->kind == ARG_VARIABLE ? index : -1 - arg->id);
	}
	literal_foreach (inner, literal->goal)
		spell(inner, seen, spelling);
}

static void
add_structure(Flattener *flattener, const Literal *literal)
{
	int *own_uses = new_array0(int, flattener->variables);
	IntVector seen = {0};
	IntVector spelling = {0};

	conjunction_count_uses((Conjunction){literal, 1}, own_uses);
	spell(literal, &seen, &spelling);

	Atom *atom = add_atom(flattener, 0, seen.count);

	vector_foreach (variable, seen)
	{
		bool shared = *variable < flattener->vocabulary->schema->head_size ||
					  own_uses[*variable] < flattener->uses[*variable] ||
					  (literal_outputs(literal) > 0 && *variable == literal->args[0].id);

		vector_push(spelling, shared);
		if (shared)
			add_slot(flattener, atom, variable_arg(*variable));
	}
	atom->symbol =
		symbol_of(SYMBOL_STRUCTURE, intern(flattener->vocabulary->structures, spelling.items,
										   sizeof(int) * spelling.count));
}

Atoms
atoms_of(const Vocabulary *vocabulary, Conjunction query)
{
	int variables = conjunction_variables(query, 0);
	Flattener flattener = {vocabulary, query, variables, new_array0(int, variables),
						   new_array0(int, variables)};

	conjunction_count_uses(query, flattener.uses);
	find_values(&flattener);
	literal_foreach (literal, query)
		if (literal->kind == LITERAL_RELATION)
			add_relation(&flattener, literal);
		else if (literal->kind == LITERAL_COMPARE)
			add_comparison(&flattener, literal);
		else
			add_structure(&flattener, literal);
	return flattener.atoms;
}

int
atoms_variables(Atoms atoms)
{
	int variables = 0;

	vector_foreach (atom, atoms)
		vector_foreach (slot, atom->slots)
			if (slot_is_variable(slot))
				variables = Max(variables, slot_variable(slot) + 1);
	return variables;
}

static uint64
mix(uint64 a, int64 b)
{
	uint64 hash = (hash_combine64(a, (uint64) b) + 1) * UINT64CONST(0x9E3779B97F4A7C15);

	return (hash ^ hash >> 29) * UINT64CONST(0xBF58476D1CE4E5B9);
}

uint64
atoms_signature(Atoms atoms)
{
	uint64 signature = 0;

	vector_foreach (atom, atoms)
	{
		signature |= UINT64CONST(1) << (mix(0, atom->symbol) >> 58);
		vector_foreach (slot, atom->slots)
			if (!slot_is_variable(slot) && (slot == atom->slots.items || isnan(atom->strictness)))
				signature |= UINT64CONST(1)
							 << (mix(mix(atom->symbol, slot->place), slot->value) >> 58);
	}
	return signature;
}

/* Colour refinement: an atom's colour comes from its variables', and theirs from their atoms'. */
uint64
atoms_hash(const Vocabulary *vocabulary, Atoms atoms)
{
	int variables = atoms_variables(atoms);
	int *uses = new_array0(int, variables);
	uint64 *colours = new_array0(uint64, variables);
	uint64 hash = 0;

	vector_foreach (atom, atoms)
		vector_foreach (slot, atom->slots)
			if (slot_is_variable(slot))
				uses[slot_variable(slot)] +=
					slot->place >= 0 && slot->value % 2 == !vocabulary->nullable[slot->place] ? 1
																							  : 2;

	for (int round = 0; round < HASH_ROUNDS; round++)
	{
		uint64 *next = new_array0(uint64, variables);

		vector_foreach (atom, atoms)
		{
			uint64 colour = atom->symbol;

			/* A lone variable that demands nothing is the same as no slot. */
			vector_foreach (slot, atom->slots)
				if (!slot_is_variable(slot))
					colour += mix(slot->place, slot->value);
				else if (uses[slot_variable(slot)] > 1)
					colour += mix(colours[slot_variable(slot)], slot->place);
			vector_foreach (slot, atom->slots)
				if (slot_is_variable(slot))
					next[slot_variable(slot)] += mix(colour, slot->place);
			hash += mix(colour, round);
		}
		colours = next;
	}
	return hash;
}
