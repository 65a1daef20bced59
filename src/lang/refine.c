/*
 * refine.c
 *	  The refinement operator: every way to fill in the modes for a clause.
 */
#include "lang/mode.h"

#include <math.h>

/* So many refinements of one clause mean a mistake in the bias. */
#define MAX_REFINEMENTS 10000000

typedef struct Enumeration
{
	const Bias *bias;
	const Clause *clause;
	const Refinement *previous; /* whose literals the clause ends with, or NULL */
	Sampler *sampler;
	Refinements *result;

	/* Inputs come from [0, limit), and if required is given at least one must be among them. */
	int limit;
	const bool *required;

	const Mode *mode;
	Arg *arguments;
	int room; /* of arguments */
} Enumeration;

/* Drawing the gaps costs far less than a draw for each refinement. */
int
sampler_skip(Sampler *sampler, int count)
{
	if (sampler->gap < 0)
		sampler->gap =
			(int64) (log1p(-pg_prng_double(&sampler->random)) / log1p(-sampler->fraction));

	int skipped = (int) Min(sampler->gap, count);

	sampler->gap -= skipped + (skipped < count);
	return skipped;
}

/* X < X says nothing, and of X = Y and Y = X one is enough. */
static bool
is_redundant(const Enumeration *enumeration)
{
	const Mode *mode = enumeration->mode;

	literal_foreach (literal, mode->template)
	{
		if (literal->kind != LITERAL_COMPARE || literal->args[1].kind != ARG_VARIABLE)
			continue;

		const Parameter *left = &mode->parameters.items[literal->args[0].id];
		const Parameter *right = &mode->parameters.items[literal->args[1].id];
		Arg a = enumeration->arguments[literal->args[0].id];
		Arg b = enumeration->arguments[literal->args[1].id];

		if (b.kind == ARG_VARIABLE &&
			(a.id == b.id ||
			 (a.id > b.id && mode->template.count == 1 &&
			  !comparison_is_order(literal->comparison) && left->role == ROLE_INPUT &&
			  right->role == ROLE_INPUT && left->type == right->type)))
			return true;
	}
	return false;
}

static int
length_of(Conjunction conjunction)
{
	int length = 0;

	literal_foreach (literal, conjunction)
	{
		length += literal->kind == LITERAL_RELATION ? 1 : length_of(literal->goal);
		arg_foreach (arg, literal)
			length += arg->kind != ARG_VARIABLE;
	}
	return length;
}

static void
emit(Enumeration *enumeration, int variables)
{
	const Refinement *previous = enumeration->previous;
	const Mode *mode = enumeration->mode;

	if (enumeration->sampler != NULL && sampler_skip(enumeration->sampler, 1) == 1)
		return;
	if (enumeration->result->count >= MAX_REFINEMENTS)
		ilp_fail(FAULT_LIMIT, NULL, "Declare types, lower the lookahead, or list fewer constants.",
				 "a clause has more than %d refinements", MAX_REFINEMENTS);

	Refinement *refinement = ilp_alloc(sizeof(Refinement) + sizeof(Arg) * mode->parameters.count);
	Conjunction literals = conjunction_substitute(mode->template, enumeration->arguments);

	*refinement = (Refinement){
		.literals = previous ? conjunction_concat(previous->literals, literals) : literals,
		.first_variable = previous ? previous->first_variable : enumeration->clause->variables,
		.variables = variables,
		.length = (previous ? previous->length : 0) + length_of(literals),
		.mode = mode,
		.arguments =
			memcpy(refinement + 1, enumeration->arguments, sizeof(Arg) * mode->parameters.count),
		.previous = previous};
	vector_push(*enumeration->result, refinement);
}

static void
fill_constants(Enumeration *enumeration, int index, int variables)
{
	if (index == enumeration->mode->groups.count)
	{
		ilp_poll();
		if (!is_redundant(enumeration))
			emit(enumeration, variables);
		return;
	}

	const ConstantGroup *group = &enumeration->mode->groups.items[index];

	ilp_check_stack();
	for (int at = 0; at < group->constants.count;)
	{
		vector_foreach (parameter, group->parameters)
			enumeration->arguments[*parameter] =
				(Arg){ARG_CONSTANT, group->constants.items[at++], -1};
		fill_constants(enumeration, index + 1, variables);
	}
}

/* Fills parameters from index on.  satisfied says that a required input has been used. */
static void
fill_variables(Enumeration *enumeration, int index, int variables, bool satisfied)
{
	const Mode *mode = enumeration->mode;

	for (; index < mode->parameters.count; index++)
	{
		const Parameter *parameter = &mode->parameters.items[index];
		Arg *argument = &enumeration->arguments[index];

		if (parameter->role == ROLE_INPUT || parameter->role == ROLE_EITHER)
		{
			ilp_poll();
			ilp_check_stack();
			for (int v = 0; v < enumeration->limit; v++)
				if (bias_accepts(enumeration->bias, parameter->type, enumeration->clause->types[v]))
				{
					*argument = variable_arg(v);
					fill_variables(enumeration, index + 1, variables,
								   satisfied || enumeration->required[v]);
				}
		}
		if (parameter->role == ROLE_INPUT)
			return;
		if (parameter->role == ROLE_NEW || parameter->role == ROLE_EITHER)
			*argument = variable_arg(variables++);
		else if (parameter->role == ROLE_THRESHOLD)
			*argument = (Arg){ARG_THRESHOLD, 0, -1};
	}
	if (satisfied)
		fill_constants(enumeration, 0, variables);
}

static void
start_mode(Enumeration *enumeration, const Mode *mode)
{
	int head_size = enumeration->bias->head_types.count;

	if (mode->parameters.count > enumeration->room)
	{
		enumeration->room = mode->parameters.count * 2;
		enumeration->arguments = new_array(Arg, enumeration->room);
	}
	enumeration->mode = mode;
	for (int v = 0; v < mode->parameters.count; v++)
		enumeration->arguments[v] = variable_arg(v < head_size ? v : ABSENT);
}

bool
mode_takes_any(const Bias *bias, const Mode *mode, const IntVector *types)
{
	for (int v = bias->head_types.count; v < mode->parameters.count; v++)
	{
		const Parameter *parameter = &mode->parameters.items[v];

		if (parameter->role == ROLE_INPUT || parameter->role == ROLE_EITHER)
			vector_foreach (type, *types)
				if (bias_accepts(bias, parameter->type, *type))
					return true;
	}
	return false;
}

static void
enumerate_modes(Enumeration *enumeration)
{
	const Clause *clause = enumeration->clause;
	const bool *required = enumeration->required;
	IntVector types = {0};

	for (int v = 0; required != NULL && v < clause->variables; v++)
		if (required[v] && clause->types[v] != NO_TYPE)
			ints_add(&types, clause->types[v]);
	if (required != NULL && types.count == 0)
		return;

	Modes modes = required ? enumeration->bias->followers : enumeration->bias->modes;

	vector_foreach (mode, modes)
		if ((required == NULL || mode_takes_any(enumeration->bias, *mode, &types)) &&
			clause_allows(clause, *mode))
		{
			start_mode(enumeration, *mode);
			fill_variables(enumeration, 0, clause->variables, required == NULL);
		}
}

/* The variables of a clause from first on. */
static const bool *
variables_from(const Clause *clause, int first)
{
	bool *flags = new_array(bool, clause->variables);

	for (int v = 0; v < clause->variables; v++)
		flags[v] = v >= first;
	return flags;
}

void
refine(const Bias *bias, const Clause *clause, Reach reach, Sampler *sampler, Refinements *result)
{
	int head_size = bias->head_types.count;
	Enumeration enumeration = {.bias = bias,
							   .clause = clause,
							   .sampler = sampler,
							   .result = result,
							   .limit = reach == REACH_HEAD ? head_size : clause->variables,
							   .required =
								   reach == REACH_BODY ? variables_from(clause, head_size) : NULL};

	enumerate_modes(&enumeration);
}

/* Binds the variables of a trigger's literal to the arguments of one that was added. */
static bool
match_literal(const Literal *pattern, const Literal *literal, Arg *arguments)
{
	if (pattern->kind != LITERAL_RELATION || literal->kind != LITERAL_RELATION ||
		pattern->relation != literal->relation)
		return false;
	arg_foreach (wanted, pattern)
	{
		const Arg *actual = literal_arg_at(literal, wanted->attribute);
		const Arg *known = wanted->kind == ARG_VARIABLE ? &arguments[wanted->id] : wanted;

		if (known->id != ABSENT &&
			(actual == NULL || actual->kind != known->kind || actual->id != known->id))
			return false;
		if (known->id == ABSENT && actual != NULL)
			arguments[wanted->id] = *actual;
	}
	return true;
}

/* Has the match given a variable to every argument that needs one? */
static bool
is_complete(const Mode *mode, Conjunction conjunction, const Arg *arguments)
{
	literal_foreach (literal, conjunction)
	{
		for (int i = 0; i < literal->arity; i++)
		{
			const Arg *arg = &literal->args[i];

			if (arg->kind == ARG_VARIABLE && mode->parameters.items[arg->id].role == ROLE_GIVEN &&
				(arguments[arg->id].id == ABSENT ||
				 (arguments[arg->id].kind != ARG_VARIABLE && i >= literal_outputs(literal))))
				return false;
		}
		if (!is_complete(mode, literal->goal, arguments))
			return false;
	}
	return true;
}

static void
follow_trigger(Enumeration *enumeration)
{
	const Mode *mode = enumeration->mode;

	if (mode->keys.count == 0)
	{
		if (is_complete(mode, mode->template, enumeration->arguments))
			fill_variables(enumeration, 0, enumeration->clause->variables, true);
		return;
	}

	Enumeration any = *enumeration;
	bool *required = new_array0(bool, any.clause->variables);

	vector_foreach (key, mode->keys)
		if (any.arguments[*key].kind == ARG_VARIABLE && any.arguments[*key].id != ABSENT)
			required[any.arguments[*key].id] = true;
	any.required = required;
	any.room = 0;
	enumerate_modes(&any);
}

static void
match_trigger(Enumeration *enumeration, int index, Conjunction added)
{
	const Mode *mode = enumeration->mode;

	if (index == mode->trigger.count)
	{
		follow_trigger(enumeration);
		return;
	}

	const Arg *before = copy_array(Arg, enumeration->arguments, mode->parameters.count);

	ilp_check_stack();
	literal_foreach (literal, added)
	{
		if (match_literal(&mode->trigger.literals[index], literal, enumeration->arguments))
			match_trigger(enumeration, index + 1, added);
		memcpy(enumeration->arguments, before, sizeof(Arg) * mode->parameters.count);
	}
}

void
refine_ahead(const Bias *bias, const Clause *clause, const Refinement *refinement, Sampler *sampler,
			 Refinements *result)
{
	const Refinement *before = refinement->previous;
	int old_variables = before ? before->variables : clause->variables;
	int old_literals = before ? before->literals.count : 0;

	/* A threshold is chosen last, and free lookahead needs a new variable to follow. */
	if (conjunction_has_threshold(refinement->literals) ||
		(bias->free_lookahead && refinement->variables == old_variables))
		return;

	Clause bodiless = *clause;

	bodiless.body = (Conjunction){0};

	const Clause *longer = clause_extend(bias, &bodiless, refinement);
	Enumeration enumeration = {.bias = bias,
							   .clause = longer,
							   .previous = refinement,
							   .sampler = sampler,
							   .result = result,
							   .limit = longer->variables,
							   .required = variables_from(longer, old_variables)};

	if (bias->free_lookahead)
		enumerate_modes(&enumeration);
	vector_foreach (mode, bias->lookaheads)
	{
		start_mode(&enumeration, *mode);
		match_trigger(&enumeration, 0,
					  (Conjunction){refinement->literals.literals + old_literals,
									refinement->literals.count - old_literals});
	}
}

const Refinement *
bias_root(const Bias *bias)
{
	Refinements found = {0};
	Enumeration enumeration = {.bias = bias, .clause = clause_empty(bias), .result = &found};

	if (bias->root == NULL)
		return NULL;
	enumeration.limit = enumeration.clause->variables;
	start_mode(&enumeration, bias->root);
	fill_variables(&enumeration, 0, enumeration.limit, true);
	return found.count > 0 && !conjunction_has_threshold(found.items[0]->literals) ? found.items[0]
																				   : NULL;
}
