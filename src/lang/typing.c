/*
 * typing.c
 *	  Gives the parameters of modes their types.
 *
 * A type is written in the mode itself, as in +X/account, or follows from a
 * type declaration.  Where neither says, a variable has the undeclared type of
 * its column's kind, which fits anything that SQL can compare it with.
 *
 * A literal with several type declarations gives a mode for each.  A literal
 * with named arguments also introduces the other columns that its declaration
 * names, so that later tests can be about the same row.
 */
#include "lang/mode.h"

#include "base/text.h"

#define MAX_TYPINGS 1000

/* The types of the arguments of one relation, or of one comparison. */
typedef struct Signature
{
	int relation;		/* -1 for a comparison... */
	const char *symbol; /* ...with this symbol */
	IntVector attributes;
	TextVector types; /* NULL for any */
} Signature;

struct Typing
{
	Bias *bias;
	const Source *source;
	Vector(Signature) signatures;
};

typedef Vector(const Literal *) Literals;

static const char *
type_name_of(const Term *term)
{
	return term->kind == TERM_VARIABLE ? NULL
		   : term->kind == TERM_ATOM   ? term->name
									   : term_text(term);
}

Typing *
typing_create(Bias *bias, const Declarations *declarations)
{
	Typing *typing = new_object(Typing);

	typing->bias = bias;
	typing->source = &declarations->source;
	vector_foreach (item, declarations->types)
	{
		const Term *term = *item;
		Signature signature = {.relation = -1, .symbol = term->name};

		/* ACE's files often declare types for predicates that no mode uses. */
		if (!term_is_builtin(term))
			signature.relation = schema_find_relation(bias->schema, term->qualifier, term->name);
		if (term->kind != TERM_COMPOUND || (signature.relation < 0 && !term_is_builtin(term)))
			continue;
		for (int i = 0; i < term->arity; i++)
		{
			const Term *value = term->args[i];

			vector_push(signature.attributes,
						signature.relation < 0
							? -1
							: resolve_attribute(bias->schema, typing->source, term,
												signature.relation, i, &value));
			vector_push(signature.types, type_name_of(value));
		}
		vector_push(typing->signatures, signature);
	}
	return typing;
}

int
typing_find(Bias *bias, const char *name, int attribute)
{
	for (int i = 0; i < bias->types.count; i++)
	{
		const VariableType *type = &bias->types.items[i];

		if (name != NULL
				? type->name != NULL && strcmp(type->name, name) == 0
				: type->name == NULL &&
					  schema_comparable(bias->schema, type->attributes.items[0], attribute))
			return i;
	}
	vector_push(bias->types, (VariableType){.name = name});
	if (name == NULL)
		vector_push(vector_last(bias->types).attributes, attribute);
	return bias->types.count - 1;
}

static bool
describes(const Signature *signature, const Literal *literal)
{
	if (literal->kind == LITERAL_RELATION)
		return signature->relation == literal->relation;
	return literal->kind == LITERAL_COMPARE && signature->relation < 0 &&
		   signature->types.count == 2 &&
		   strcmp(signature->symbol, comparison_symbol(literal->comparison)) == 0;
}

/* The choice-th declaration for a literal, or NULL; *count is how many there are. */
static const Signature *
signature_of(const Typing *typing, const Literal *literal, int choice, int *count)
{
	const Signature *found = NULL;

	*count = 0;
	vector_foreach (signature, typing->signatures)
		if (describes(signature, literal) && (*count)++ == choice)
			found = signature;
	return found;
}

static void
collect_literals(Conjunction conjunction, Literals *all)
{
	literal_foreach (literal, conjunction)
	{
		vector_push(*all, literal);
		collect_literals(literal->goal, all);
	}
}

static Literals
literals_of(const Mode *mode)
{
	Literals all = {0};

	collect_literals(mode->trigger, &all);
	collect_literals(mode->template, &all);
	return all;
}

static int
attribute_of(const Mode *mode, int variable)
{
	int attribute = conjunction_find_attribute(mode->trigger, variable);

	return attribute >= 0 ? attribute : conjunction_find_attribute(mode->template, variable);
}

/* Adds what a signature says to names; returns a variable that it contradicts, or -1. */
static int
impose(const Signature *signature, const Literal *literal, const Draft *draft, const char **names)
{
	for (int i = 0; i < signature->types.count; i++)
	{
		const char *type = signature->types.items[i];
		const Arg *arg = signature->relation < 0
							 ? &literal->args[i]
							 : literal_arg_at(literal, signature->attributes.items[i]);

		if (type == NULL || arg == NULL || arg->kind != ARG_VARIABLE ||
			draft->type_names.items[arg->id] != NULL)
			continue;

		/* A comparison's declaration only types what nothing else does. */
		if (signature->relation < 0 && attribute_of(&draft->mode, arg->id) >= 0)
			continue;
		if (names[arg->id] != NULL && strcmp(names[arg->id], type) != 0)
			return arg->id;
		names[arg->id] = type;
	}
	return -1;
}

static bool
needs_type(const Mode *mode, int variable, const char *name)
{
	return name == NULL && mode->parameters.items[variable].role == ROLE_INPUT &&
		   attribute_of(mode, variable) < 0;
}

bool
typing_is_generic(const Typing *typing, const Draft *draft)
{
	for (int v = 0; v < draft->mode.parameters.count; v++)
		if (needs_type(&draft->mode, v, draft->type_names.items[v]))
			return true;
	return false;
}

static void
export_other_columns(Typing *typing, Mode *mode, const Signature *const *chosen,
					 const Literals *all)
{
	Literal *literals = copy_array(Literal, mode->template.literals, mode->template.count);

	for (int i = 0, at = 0; i < mode->template.count; i++)
	{
		while (all->items[at] != &mode->template.literals[i])
			at++;

		const Signature *signature = chosen[at];

		for (int j = 0; signature != NULL && literals[i].named && j < signature->types.count; j++)
		{
			int attribute = signature->attributes.items[j];
			const char *name = signature->types.items[j];

			if (name != NULL && literal_arg_at(&literals[i], attribute) == NULL)
				literals[i] = literal_with_variable(
					&literals[i], attribute,
					mode_add_parameter(mode, ROLE_NEW, typing_find(typing->bias, name, -1), true));
		}
	}
	mode->template.literals = literals;
}

/* A copy of the draft's mode with these type names; inputs that still lack one get generic. */
static Mode *
make_mode(Typing *typing, const Draft *draft, const char *const *names, int generic)
{
	Mode *mode = copy_array(Mode, &draft->mode, 1);

	mode->parameters.items = copy_array(Parameter, mode->parameters.items, mode->parameters.count);
	mode->parameters.capacity = mode->parameters.count;
	mode->groups.items = copy_array(ConstantGroup, mode->groups.items, mode->groups.count);
	mode->groups.capacity = mode->groups.count;
	for (int v = typing->bias->schema->head_size; v < mode->parameters.count; v++)
	{
		Parameter *parameter = &mode->parameters.items[v];
		int attribute = attribute_of(mode, v);

		if (parameter->role == ROLE_CONSTANT || parameter->role == ROLE_THRESHOLD ||
			(parameter->role == ROLE_NEW && !parameter->exported))
			continue;

		/* In a derived bias, whatever may be used again has a type. */
		if (names[v] != NULL ||
			(attribute >= 0 && !(typing->bias->derived && parameter->role == ROLE_NEW)))
			parameter->type = typing_find(typing->bias, names[v], attribute);
		else if (needs_type(mode, v, NULL))
			parameter->type = generic;
	}
	return mode;
}

/* Would the mode's comparisons make sense on values of this type? */
static bool
suits(const Bias *bias, const Mode *mode, const Literals *all, const VariableType *type)
{
	Kind kind = type->attributes.count > 0
					? schema_attribute(bias->schema, type->attributes.items[0])->kind
					: (Kind){type->computed ? FAMILY_FLOAT : FAMILY_NONE, 0, 0};
	IntVector constants = {0};
	bool ordered = false;
	double number;

	vector_foreach (literal, *all)
	{
		ordered |=
			(*literal)->kind == LITERAL_DIFFERENCE ||
			((*literal)->kind == LITERAL_COMPARE && comparison_is_order((*literal)->comparison));
		if ((*literal)->kind == LITERAL_COMPARE && (*literal)->args[1].kind == ARG_CONSTANT)
			vector_push(constants, (*literal)->args[1].id);
	}
	vector_foreach (group, mode->groups)
		vector_foreach (constant, group->constants)
			vector_push(constants, *constant);

	if (!kind_is_number(kind))
		return kind.family != FAMILY_NONE && (!ordered || kind_is_time(kind)) &&
			   (constants.count == 0 || kind.collation != 0);
	vector_foreach (constant, constants)
		if (!parse_number(schema_constant(bias->schema, *constant), &number))
			return false;
	return true;
}

static void
add_modes(Typing *typing, const Draft *draft, const char *const *names,
		  const Signature *const *chosen, const Literals *all, Modes *modes)
{
	int types = typing->bias->types.count;
	bool generic = false;

	for (int v = 0; v < draft->mode.parameters.count; v++)
		generic |= needs_type(&draft->mode, v, names[v]);
	for (int type = 0; type < (generic ? types : 1); type++)
		if (!generic || suits(typing->bias, &draft->mode, all, &typing->bias->types.items[type]))
		{
			vector_push(*modes, make_mode(typing, draft, names, type));
			export_other_columns(typing, vector_last(*modes), chosen, all);
		}
}

Modes
typing_apply(Typing *typing, const Draft *draft)
{
	Literals all = literals_of(&draft->mode);
	const Signature **chosen = new_array(const Signature *, all.count);
	Modes modes = {0};
	int clash = -1;

	/* Counts through the combinations of declarations, as the digits of a number. */
	for (int combination = 0, left = 0; left == 0; combination++)
	{
		const char **names =
			copy_array(const char *, draft->type_names.items, draft->type_names.count);
		bool fits = true;

		if (combination > MAX_TYPINGS)
			source_fail(typing->source, draft->offset, FAULT_LIMIT,
						"Write the types in the mode, as in +X/type.",
						"a mode can be typed in more than %d ways", MAX_TYPINGS);
		left = combination;
		for (int i = 0; i < all.count; i++)
		{
			int count;

			signature_of(typing, all.items[i], 0, &count);
			chosen[i] = count > 0 ? signature_of(typing, all.items[i], left % count, &count) : NULL;
			left /= Max(count, 1);

			int variable = chosen[i] ? impose(chosen[i], all.items[i], draft, names) : -1;

			fits &= variable < 0;
			clash = variable >= 0 ? variable : clash;
		}
		if (fits && left == 0)
			add_modes(typing, draft, names, chosen, &all, &modes);
	}
	if (modes.count == 0 && clash >= 0)
		source_fail(typing->source, draft->offset, FAULT_TYPE,
					"Use two variables, or correct the type declarations.",
					"variable %s stands at arguments of different types",
					draft->names.items[clash] ? draft->names.items[clash] : "_");
	return modes;
}
