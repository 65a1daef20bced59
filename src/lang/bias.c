/*
 * bias.c
 *	  Builds a bias from its declarations.
 *
 * The store is loaded once, before the search, so every pair of columns that
 * some refinement could compare must be known beforehand.  The types give
 * that: each template is checked with its inputs standing at every attribute
 * that a variable of their type can come from.
 */
#include "lang/mode.h"

#include "base/text.h"

#define MAX_MODES 100000
#define MAX_TYPES 10000

typedef struct Builder
{
	Bias *bias;
	Schema *schema;
	const Declarations *declarations;
	const Source *source;
	const Framing *framing;
	Typing *typing;

	int dropped; /* modes that read earlier targets where that is not fair */
} Builder;

static void
add_head_variable(Builder *builder, int attribute, const Mark *mark)
{
	Bias *bias = builder->bias;
	const Framing *framing = builder->framing;
	int variable = bias->head_types.count;

	if (ints_contain(&framing->unused, attribute) && !ints_contain(&framing->key, attribute))
		return;
	if (attribute == framing->as_of)
		bias->now = variable;
	if (mark != NULL && mark->role == ROLE_CONSTANT)
		vector_push(bias->fixed_head, variable);

	int copy = schema_add_head_variable(builder->schema, attribute);

	vector_push(bias->head_types, mark ? typing_find(bias, mark->type, copy) : NO_TYPE);
	if (mark != NULL)
		ints_add(&bias->types.items[vector_last(bias->head_types)].attributes, copy);
}

/* The next column that can be a head variable, for a head that does not list them all. */
static int
next_input_column(const Builder *builder, const Term *head, int *position)
{
	const RelationInfo *table = schema_relation(builder->schema, builder->schema->table);

	while (*position < table->attributes.count)
	{
		int attribute = table->attributes.items[(*position)++];

		if (!ints_contain(&builder->framing->targets, attribute) &&
			!ints_contain(&builder->framing->unused, attribute))
			return attribute;
	}

	TextVector names = schema_attribute_names(builder->schema, builder->schema->table);

	source_fail(builder->source, head->offset, FAULT_SYNTAX,
				psprintf("Its columns are %s.", texts_join(&names, ", ")),
				"the head has more arguments than \"%s\" has columns", table->name);
}

/* The head describes the examples, whatever table it names: a view can stand in for that. */
static void
read_head(Builder *builder, const Term *head)
{
	const Framing *framing = builder->framing;
	int table = builder->schema->table;
	bool complete = head->arity > 0 &&
					(term_is(head->args[0], ":", 2) ||
					 head->arity == schema_relation(builder->schema, table)->attributes.count);
	int position = 0;

	for (int i = 0; i < head->arity; i++)
	{
		const Term *value = head->args[i];
		int attribute =
			complete ? resolve_attribute(builder->schema, builder->source, head, table, i, &value)
					 : -1;
		Mark mark;
		bool used = mark_read(builder->source, value, &mark) || mark.variable != NULL;

		if (!used && !term_is_anonymous(value))
			source_fail(builder->source, value->offset, FAULT_SYNTAX,
						"Write +type for a column that tests may use, -type for the target and _ "
						"for any other.",
						"%s cannot stand in the head", term_text(value));
		if (builder->declarations->head_has_class && mark.marked && mark.role == ROLE_NEW)
			continue;
		if (!complete)
			attribute = next_input_column(builder, head, &position);
		if (used && ints_contain(&framing->targets, attribute) && !framing->targets_are_tests)
			source_fail(builder->source, value->offset, FAULT_PARAMETER, "Mark the target with -.",
						"the head offers the target \"%s\" to the tests",
						schema_attribute(builder->schema, attribute)->name);
		if (used)
			add_head_variable(builder, attribute, &mark);
	}
}

static void
build_head(Builder *builder)
{
	builder->schema->head_size = 0;
	if (builder->declarations->head != NULL)
		read_head(builder, builder->declarations->head);
	else
		vector_foreach (attribute, builder->framing->key)
			add_head_variable(builder, *attribute, &(Mark){ROLE_INPUT});
	if (builder->framing->as_of >= 0 && builder->bias->now < 0)
		add_head_variable(builder, builder->framing->as_of, NULL);
}

/* Tells the types where their variables stand in a conjunction. */
static void
note_attributes(Bias *bias, const Mode *mode, Conjunction conjunction)
{
	literal_foreach (literal, conjunction)
	{
		note_attributes(bias, mode, literal->goal);
		for (int i = 0; i < literal_outputs(literal); i++)
		{
			const Arg *arg = &literal->args[i];
			int type = arg->kind == ARG_VARIABLE ? mode->parameters.items[arg->id].type : NO_TYPE;
			int attribute = arg->attribute;

			if (type == NO_TYPE)
				continue;
			if (literal->kind == LITERAL_AGGREGATE && aggregate_selects(literal->aggregate))
				attribute = conjunction_find_attribute(mode->template, literal->args[1].id);
			if (attribute >= 0)
				ints_add(&bias->types.items[type].attributes, attribute);
			else
				bias->types.items[type].computed = true;
		}
	}
}

static Modes
type_and_frame(Builder *builder, const Draft *draft)
{
	Modes typed = typing_apply(builder->typing, draft);
	Modes kept = {0};

	ilp_poll();
	vector_foreach (mode, typed)
	{
		if (!framing_apply(builder->framing, builder->schema, builder->source, *mode,
						   builder->bias->now))
		{
			builder->dropped++;
			continue;
		}
		note_attributes(builder->bias, *mode, (*mode)->template);
		vector_push(kept, *mode);
	}
	if (builder->bias->types.count > MAX_TYPES)
		ilp_fail(FAULT_LIMIT, NULL, "Leave some tables or columns out.",
				 "the bias has more than %d types", MAX_TYPES);
	return kept;
}

/* Generic modes are typed last, when all types are known, but keep their place in the order. */
static void
build_modes(Builder *builder)
{
	Bias *bias = builder->bias;
	int count = builder->declarations->modes.count;
	Draft *drafts = new_array(Draft, count);
	Modes *typed = new_array0(Modes, count);

	for (int i = 0; i < count; i++)
		drafts[i] =
			mode_read(builder->schema, builder->source, &builder->declarations->modes.items[i]);
	for (int generic = 0; generic <= 1; generic++)
		for (int i = 0; i < count; i++)
			if (typing_is_generic(builder->typing, &drafts[i]) == generic)
				typed[i] = type_and_frame(builder, &drafts[i]);

	for (int i = 0; i < count; i++)
		vector_foreach (mode, typed[i])
		{
			(*mode)->number = bias->modes.count;
			if ((*mode)->trigger.count > 0)
				vector_push(bias->lookaheads, *mode);
			else
				vector_push(bias->modes, *mode);
		}
	if (bias->modes.count + bias->lookaheads.count > MAX_MODES)
		ilp_fail(FAULT_LIMIT, NULL, "Use #[...] or # for modes that differ only in a constant.",
				 "the bias has more than %d modes", MAX_MODES);
}

/* Unless the root names them, a variable in it with the type of a head variable is that variable.
 */
static void
build_root(Builder *builder)
{
	Bias *bias = builder->bias;
	ModeDeclaration declaration = {.literals = builder->declarations->root,
								   .limit = UNLIMITED,
								   .recall = UNLIMITED,
								   .head_names = builder->declarations->root_keys};
	Draft draft = mode_read(builder->schema, builder->source, &declaration);
	Modes typed = type_and_frame(builder, &draft);
	IntVector taken = {0};

	if (typed.count == 0)
		return;
	bias->root = typed.items[0];
	if (declaration.head_names.count > 0)
		return;
	vector_foreach (parameter, bias->root->parameters)
		if (parameter->role == ROLE_NEW && parameter->type != NO_TYPE &&
			ints_contain(&bias->head_types, parameter->type) && ints_add(&taken, parameter->type))
			parameter->role = ROLE_INPUT;
}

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
group_compared_constants(const Builder *builder, Mode *mode, Conjunction conjunction,
						 const Origin *origins)
{
	literal_foreach (literal, conjunction)
	{
		group_compared_constants(builder, mode, literal->goal, origins);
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
				source_fail(builder->source, literal->offset, FAULT_SYNTAX,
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
starting_origins(const Builder *builder, const Mode *mode)
{
	Origin *origins = new_array0(Origin, mode->parameters.count);

	for (int v = 0; v < mode->parameters.count; v++)
	{
		const Parameter *parameter = &mode->parameters.items[v];

		origins[v].constant = parameter->role == ROLE_CONSTANT || parameter->role == ROLE_THRESHOLD;
		if (v < builder->schema->head_size)
			vector_push(origins[v].attributes, schema_head_attribute(builder->schema, v));
		else if (parameter->role != ROLE_NEW && parameter->type != NO_TYPE)
			origins[v] = origin_of_type(builder->bias, parameter->type);
	}
	return origins;
}

static void
check_mode(const Builder *builder, Mode *mode)
{
	int variables = mode->parameters.count;
	Origin *origins = starting_origins(builder, mode);

	ilp_poll();
	check_conjunction(builder->schema, builder->source, mode->template, origins, variables);
	group_compared_constants(builder, mode, mode->template, origins);

	/* A listed constant is checked in the place where it will stand. */
	vector_foreach (group, mode->groups)
		vector_foreach (constant, group->constants)
		{
			Arg *arguments = new_array(Arg, variables);

			for (int v = 0; v < variables; v++)
				arguments[v] = variable_arg(v);
			arguments[group->parameters.items[0]] = (Arg){ARG_CONSTANT, *constant, -1};
			check_conjunction(builder->schema, builder->source,
							  conjunction_substitute(mode->template, arguments),
							  starting_origins(builder, mode), variables);
		}
}

static void
check_modes(const Builder *builder)
{
	Bias *bias = builder->bias;
	int types = bias->types.count;

	bias->accepts = new_array(bool, (size_t) types *types);
	for (int a = 0; a < types; a++)
		for (int b = 0; b < types; b++)
			bias->accepts[a * types + b] =
				types_match(bias, &bias->types.items[a], &bias->types.items[b]);
	vector_foreach (mode, bias->modes)
		check_mode(builder, *mode);
	vector_foreach (mode, bias->lookaheads)
		check_mode(builder, *mode);
	if (bias->root != NULL)
		check_mode(builder, bias->root);
}

static void
note_exports(const Mode *mode, IntVector *types)
{
	vector_foreach (parameter, mode->parameters)
		if (parameter->exported && parameter->type != NO_TYPE &&
			(parameter->role == ROLE_NEW || parameter->role == ROLE_EITHER))
			ints_add(types, parameter->type);
}

/* Most modes of a derived bias start from the head, and need not be tried at every node. */
static void
find_followers(Bias *bias)
{
	IntVector exported = {0};

	vector_foreach (mode, bias->modes)
		note_exports(*mode, &exported);
	vector_foreach (mode, bias->lookaheads)
		note_exports(*mode, &exported);
	if (bias->root != NULL)
		note_exports(bias->root, &exported);
	vector_foreach (mode, bias->modes)
		if (mode_takes_any(bias, *mode, &exported))
			vector_push(bias->followers, *mode);
}

/* A # in Aleph's head asks for a constant there, which here is a test of the head variable. */
static void
add_fixed_head_modes(const Builder *builder)
{
	Bias *bias = builder->bias;

	vector_foreach (variable, bias->fixed_head)
	{
		Mode *mode = new_object(Mode);
		Literal *literal = new_object(Literal);
		Arg *args = new_array(Arg, 2);

		while (mode->parameters.count < builder->schema->head_size)
			mode_add_parameter(mode, ROLE_GIVEN, NO_TYPE, false);
		args[0] = variable_arg(*variable);
		args[1] = variable_arg(mode_add_parameter(mode, ROLE_CONSTANT, NO_TYPE, false));
		*literal = (Literal){
			.kind = LITERAL_COMPARE, .comparison = COMPARE_EQUAL, .arity = 2, .args = args};
		mode->number = bias->modes.count;
		mode->template = (Conjunction){literal, 1};
		mode->limit = mode->recall = 1;
		vector_push(bias->modes, mode);
	}
}

Bias *
bias_create(Schema *schema, const Declarations *declarations, const Framing *framing, int lookahead)
{
	Bias *bias = new_object(Bias);
	Builder builder = {bias, schema, declarations, &declarations->source, framing, NULL, 0};

	bias->schema = schema;
	bias->subject = declarations->head ? declarations->head->name : NULL;
	bias->now = -1;
	bias->aleph = declarations->aleph;
	bias->derived = declarations->derived;
	if (declarations->modes.count == 0 && !declarations->derived)
		ilp_fail(FAULT_PARAMETER, NULL,
				 "Declare some with rmode(...) or modeb(...), or pass NULL to derive the bias from "
				 "the schema.",
				 "the bias has no modes");

	build_head(&builder);
	builder.typing = typing_create(bias, declarations);
	if (declarations->root != NULL)
		build_root(&builder);
	build_modes(&builder);
	add_fixed_head_modes(&builder);
	check_modes(&builder);
	if (bias->root != NULL && bias_root(bias) == NULL)
		source_fail(builder.source, declarations->root->offset, FAULT_PARAMETER,
					"Write constants in place of #, and + only for a type that the head has.",
					"the root cannot be filled in");
	find_followers(bias);
	vector_foreach (mode, bias->modes)
		bias->has_limits |= (*mode)->limit != UNLIMITED;
	if (builder.dropped > 0)
		ilp_notice("Folds in order of time, {\"folding\": \"time\"}, can use them.",
				   "left out %s that would read the targets of held-out examples",
				   counted(builder.dropped, "mode"));

	/* Aleph's modes add one literal at a time, and a join alone seldom has any gain. */
	bias->free_lookahead = bias->lookaheads.count == 0;
	if (lookahead >= 0)
		bias->max_lookahead = lookahead;
	else if (bias->aleph || !bias->free_lookahead)
		bias->max_lookahead = declarations->max_lookahead >= 0 ? declarations->max_lookahead : 1;
	return bias;
}
