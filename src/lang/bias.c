/*
 * bias.c
 *	  Builds a bias from its declarations.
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

/* Unless the root names the head's variables, one of its own with such a type is that variable. */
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

	head_build(bias, declarations, framing);
	builder.typing = typing_create(bias, declarations);
	if (declarations->root != NULL)
		build_root(&builder);
	build_modes(&builder);
	add_fixed_head_modes(&builder);
	modes_check(bias, builder.source);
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
