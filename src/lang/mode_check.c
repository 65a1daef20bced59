/*
 * mode_check.c
 *	  Checks a bias's modes, and tells the schema what they need.
 *
 * The store is loaded once, before the search, so every pair of columns that
 * some refinement could compare must be known beforehand.  The types give
 * that: each template is checked with its inputs standing at every attribute
 * that a variable of their type can come from.
 */
#include "lang/mode.h"

static bool
types_match(const Bias *bias, const VariableType *a, const VariableType *b)
{
	if (a == b)
		return true;
	if ((a->name != NULL && b->name != NULL) || a->attributes.count == 0 ||
		b->attributes.count == 0)
		return false;
	return schema_comparable(bias->schema, a->attributes.items[0], b->attributes.items[0]);
}

static Origin
origin_of_type(const Bias *bias, int input)
{
	Origin origin = {0};

	for (int type = 0; type < bias->types.count; type++)
		if (bias_accepts(bias, input, type))
		{
			vector_foreach (attribute, bias->types.items[type].attributes)
				ints_add(&origin.attributes, *attribute);
			origin.computed |= bias->types.items[type].computed;
		}
	return origin;
}

/* Gives each # in a comparison the attributes of the other side to take values from. */
static void
group_compared_constants(const Source *source, Mode *mode, Conjunction conjunction,
						 const Origin *origins)
{
	literal_foreach (literal, conjunction)
	{
		group_compared_constants(source, mode, literal->goal, origins);
		if (literal->kind == LITERAL_RELATION)
			continue;
		arg_foreach (arg, literal)
		{
			bool grouped = arg->kind != ARG_VARIABLE || !origins[arg->id].constant ||
						   mode->parameters.items[arg->id].role == ROLE_THRESHOLD;
			ConstantGroup group = {0};

			vector_foreach (known, mode->groups)
				grouped = grouped || ints_contain(&known->parameters, arg->id);
			if (grouped)
				continue;
			if (literal->kind != LITERAL_COMPARE || origins[literal->args[0].id].computed)
				source_fail(source, literal->offset, FAULT_SYNTAX,
							"List the constants, as in #[1, 2, 3], or end the mode with a "
							"comparison such as N > #.",
							"# cannot take a computed number's values from the data");
			vector_push(group.parameters, arg->id);
			group.attributes = origins[literal->args[0].id].attributes;
			vector_push(mode->groups, group);
		}
	}
}

static Origin *
starting_origins(const Bias *bias, const Mode *mode)
{
	Origin *origins = new_array0(Origin, mode->parameters.count);

	for (int v = 0; v < mode->parameters.count; v++)
	{
		const Parameter *parameter = &mode->parameters.items[v];

		origins[v].constant = parameter->role == ROLE_CONSTANT || parameter->role == ROLE_THRESHOLD;
		if (v < bias->schema->head_size)
			vector_push(origins[v].attributes, schema_head_attribute(bias->schema, v));
		else if (parameter->role != ROLE_NEW && parameter->type != NO_TYPE)
			origins[v] = origin_of_type(bias, parameter->type);
	}
	return origins;
}

static void
check_mode(const Bias *bias, const Source *source, Mode *mode)
{
	int variables = mode->parameters.count;
	Origin *origins = starting_origins(bias, mode);

	ilp_poll();
	check_conjunction(bias->schema, source, mode->template, origins, variables);
	group_compared_constants(source, mode, mode->template, origins);

	/* A listed constant is checked in the place where it will stand. */
	vector_foreach (group, mode->groups)
		vector_foreach (constant, group->constants)
		{
			Arg *arguments = new_array(Arg, variables);

			for (int v = 0; v < variables; v++)
				arguments[v] = variable_arg(v);
			arguments[group->parameters.items[0]] = (Arg){ARG_CONSTANT, *constant, -1};
			check_conjunction(bias->schema, source,
							  conjunction_substitute(mode->template, arguments),
							  starting_origins(bias, mode), variables);
		}
}

void
modes_check(Bias *bias, const Source *source)
{
	int types = bias->types.count;

	bias->accepts = new_array(bool, (size_t) types *(size_t) types);
	for (int a = 0; a < types; a++)
		for (int b = 0; b < types; b++)
			bias->accepts[a * types + b] =
				types_match(bias, &bias->types.items[a], &bias->types.items[b]);
	vector_foreach (mode, bias->modes)
		check_mode(bias, source, *mode);
	vector_foreach (mode, bias->lookaheads)
		check_mode(bias, source, *mode);
	if (bias->root != NULL)
		check_mode(bias, source, bias->root);
}
