/*
 * bottom.c
 *	  Saturation, as in Muggleton's Progol.
 *
 * The head's values are the first terms.  Each layer fills the inputs of every
 * mode with terms, at least one of them from the layer before, and adds the
 * instances that hold; their outputs are new terms.  Equal values of one type
 * are one term, and each term is a variable of the clause.
 */
#include "learn/rules/bottom.h"

#include "base/text.h"
#include "learn/rules/parts.h"

/* No layer is begun or continued beyond this many literals, or nodes if that is more. */
#define MAX_LITERALS 10000

/* A threshold on a computed number is the roundest within this share of the example's. */
#define THRESHOLD_SLACK 0.01

struct Saturator
{
	Problem *problem;
	Recipes recipes; /* first the fixed ones */
	int fixed;
	int depth;
	Interner *shapes;
};

typedef struct BottomVariable
{
	int type; /* NO_TYPE if it is local to its literal */
	StoredValue value;
	int producer; /* the first literal that binds it, or -1 for the head */
} BottomVariable;

typedef struct Saturation
{
	Saturator *saturator;
	Problem *problem;
	ExampleSet example;
	Bottom *bottom;
	Arena arena; /* the bottom's; all else is scratch */
	int room;	 /* in literals */
	Vector(BottomVariable) variables;
	Interner *term_keys;
	IntVector terms; /* by key: the variable */
	Interner *literal_keys;
	IntVector key;

	/* The layer under way takes its inputs from variables below limit, and one from fresh on. */
	int fresh;
	int limit;
	Instances instances;
} Saturation;

Saturator *
saturator_create(Problem *problem)
{
	const Bias *bias = problem->bias;
	const Options *options = problem->options;
	Saturator *saturator = new_object(Saturator);
	int declared = bias->modes.count - bias->fixed_head.count;
	bool negation = options->negation && (!bias->aleph || option_is_given(options, "negation"));

	/* The modes of a derived bias are whole paths already. */
	*saturator = (Saturator){.problem = problem,
							 .depth = bias->derived && !option_is_given(options, "variable_depth")
										  ? 1
										  : options->variable_depth,
							 .shapes = interner_create()};
	for (int i = declared; i < bias->modes.count; i++)
		recipes_add(&saturator->recipes, bias, bias->modes.items[i], false);
	if (bias->root != NULL)
		recipes_add(&saturator->recipes, bias, bias->root, false);
	saturator->fixed = saturator->recipes.count;
	for (int i = 0; i < declared; i++)
		recipes_add(&saturator->recipes, bias, bias->modes.items[i], negation);
	return saturator;
}

/* Numbers the variables from *next on, as they come; numbers has -1 for those not yet seen. */
static Conjunction
instantiate(const Recipe *recipe, const Arg *arguments, int *numbers, int *next)
{
	Arg *renamed = copy_array(Arg, arguments, recipe->mode->parameters.count);

	for (Arg *arg = renamed; arg < renamed + recipe->mode->parameters.count; arg++)
	{
		if (arg->kind != ARG_VARIABLE)
			continue;
		if (arg->id != NO_VARIABLE && numbers[arg->id] < 0)
			numbers[arg->id] = (*next)++;
		arg->id = arg->id == NO_VARIABLE ? (*next)++ : numbers[arg->id];
	}

	Conjunction literals = conjunction_substitute(recipe->template, renamed);

	pfree(renamed);
	return literals;
}

static int *
head_numbers(const Bias *bias, int variables)
{
	int *numbers = memset(new_array(int, variables), -1, sizeof(int) * variables);

	for (int v = 0; v < bias->head_types.count; v++)
		numbers[v] = v;
	return numbers;
}

Rule
bottom_rule(const Bias *bias, const Bottom *bottom, Subclause clause)
{
	Condition *conditions = new_array0(Condition, clause.count);
	int *numbers = head_numbers(bias, bottom->variables);
	int next = bias->head_types.count;

	for (int i = 0; i < clause.count; i++)
	{
		const BottomLiteral *literal = &bottom->literals.items[clause.items[i]];

		conditions[i].literals = instantiate(literal->recipe, literal->arguments, numbers, &next);
	}
	pfree(numbers);
	return (Rule){conditions, clause.count};
}

/* Of X = Y and Y = X one is enough, and X = X says nothing. */
static bool
is_trivial(const Recipe *recipe, const Arg *arguments)
{
	const Literal *literal = &recipe->mode->template.literals[0];

	if (recipe->mode->template.count > 1 || literal->kind != LITERAL_COMPARE ||
		recipe->inputs.count < 2)
		return false;

	const Parameter *parameters = recipe->mode->parameters.items;
	int left = literal->args[0].id;
	int right = literal->args[1].id;

	return arguments[left].id == arguments[right].id ||
		   (arguments[left].id > arguments[right].id && !comparison_is_order(literal->comparison) &&
			parameters[left].type == parameters[right].type);
}

static void
choose_inputs(Saturation *saturation, const Recipe *recipe, int index, bool fresh, Arg *arguments,
			  StoredValue *values)
{
	if (index == recipe->inputs.count)
	{
		if (fresh && !is_trivial(recipe, arguments))
			recipe_instances(recipe, saturation->problem->engine, arguments, values,
							 &saturation->instances);
		return;
	}

	int input = recipe->inputs.items[index];
	int type = recipe->mode->parameters.items[input].type;

	ilp_poll();
	ilp_check_stack();
	if (index + 1 < recipe->inputs.count && problem_out_of_time(saturation->problem))
		return;
	for (int v = fresh || index + 1 < recipe->inputs.count ? 0 : saturation->fresh;
		 v < saturation->limit && saturation->instances.count < saturation->room; v++)
		if (bias_accepts(saturation->problem->bias, type, saturation->variables.items[v].type))
		{
			arguments[input] = variable_arg(v);
			values[input] = saturation->variables.items[v].value;
			choose_inputs(saturation, recipe, index + 1, fresh || v >= saturation->fresh, arguments,
						  values);
		}
}

static void
find_instances(Saturation *saturation, const Recipe *recipe)
{
	int count = recipe->mode->parameters.count;
	Arg *arguments = new_array(Arg, count);
	StoredValue *values = new_array(StoredValue, count);

	for (int v = 0; v < count; v++)
	{
		bool in_head = v < saturation->problem->bias->head_types.count;

		arguments[v] = variable_arg(in_head ? v : NO_VARIABLE);
		values[v] = in_head ? saturation->variables.items[v].value : UNKNOWN_VALUE;
	}
	choose_inputs(saturation, recipe, 0, saturation->fresh == 0, arguments, values);
}

/* Appends the literal that first binds a variable, after those that it needs itself. */
static void
add_support(const Saturation *saturation, int variable, Subclause *support)
{
	int producer = saturation->variables.items[variable].producer;

	if (producer < 0 || ints_contain(support, producer))
		return;
	vector_foreach (input, saturation->bottom->literals.items[producer].inputs)
		add_support(saturation, *input, support);
	vector_push(*support, producer);
}

static const PackQuery *
compile_instance(const Saturation *saturation, const Instance *instance)
{
	const Bias *bias = saturation->problem->bias;
	int *numbers = head_numbers(bias, saturation->variables.count);
	int next = bias->head_types.count;
	Subclause support = {0};
	Conjunction stick = {0};

	vector_foreach (input, instance->recipe->inputs)
		add_support(saturation, instance->arguments[*input].id, &support);
	vector_foreach (index, support)
	{
		const BottomLiteral *literal = &saturation->bottom->literals.items[*index];

		stick = conjunction_concat(
			stick, instantiate(literal->recipe, literal->arguments, numbers, &next));
	}

	Conjunction test = instantiate(instance->recipe, instance->arguments, numbers, &next);

	pfree(numbers);
	return pack_compile(stick_create(saturation->problem->engine, (Conjunction){0}),
						conjunction_concat(stick, test));
}

/* A threshold that the example's extreme value passes, however a sum is rounded. */
static int
threshold_at(Engine *engine, Comparison comparison, int column, Key extreme)
{
	if (column >= 0)
		return lookup_constant(engine, (StoredValue){column, (Code) extreme});

	double value = double_of_key(extreme);
	double slack = value == floor(value) ? 0 : fabs(value) * THRESHOLD_SLACK;
	bool above = (comparison & COMPARE_GREATER) != 0;

	if (!(slack > 0))
		return intern_text(engine_store(engine)->schema->constants, number_text(value));
	return threshold_between(engine_store(engine), column, comparison,
							 above ? key_of_double(value - slack) : extreme,
							 above ? extreme : key_of_double(value + slack));
}

static bool
confirm(const Saturation *saturation, Instance *instance, Answer answer)
{
	if (answer.bits != NULL)
		return bits_test(answer.bits, saturation->example.members[0]);

	const Recipe *recipe = instance->recipe;
	uint32 rank = rank_at(answer.values->ranks, answer.positions[0]);

	if (rank != 0)
		instance->arguments[recipe->threshold] =
			(Arg){ARG_CONSTANT,
				  threshold_at(saturation->problem->engine,
							   recipe->template.literals[recipe->template.count - 1].comparison,
							   answer.values->column, answer.values->levels[rank]),
				  -1};
	return rank != 0;
}

/* Runs the uncertain instances on the example, as one pack, and keeps those that hold. */
static void
confirm_instances(Saturation *saturation)
{
	Pack pack = {0};
	int kept = 0;

	vector_foreach (instance, saturation->instances)
		if (!instance->certain)
			vector_push(pack, compile_instance(saturation, instance));
	if (pack.count == 0)
		return;

	const Answer *answer = pack_run(saturation->problem->engine, pack, saturation->example);

	vector_foreach (instance, saturation->instances)
		if (instance->certain || confirm(saturation, instance, *answer++))
			saturation->instances.items[kept++] = *instance;
	saturation->instances.count = kept;
}

/* The variable for a value: the one that has it already, if may_share, or else a new one. */
static int
variable_for(Saturation *saturation, BottomVariable variable, bool may_share)
{
	const Schema *schema = saturation->problem->bias->schema;
	int column = variable.value.column;

	/*
	 * Sharing makes a join, which the store has the codes for only in a column
	 * that is not a cast.
	 */
	if (variable.type != NO_TYPE && variable.value.code != 0 &&
		schema_attribute(schema, schema->columns.items[column].attribute)->column == column)
	{
		int key[] = {variable.type, schema_domain(schema, column), (int) variable.value.code};
		int term = intern(saturation->term_keys, key, sizeof(key));

		if (term == saturation->terms.count)
			vector_push(saturation->terms, saturation->variables.count);
		else if (may_share)
			return saturation->terms.items[term];
	}
	vector_push(saturation->variables, variable);
	return saturation->variables.count - 1;
}

/* Two modes of one relation, such as bond(+, -, -) and bond(+, +, -), can give the same literal. */
static bool
is_repeated(Saturation *saturation, const Instance *instance)
{
	const Literal *literal = &instance->recipe->template.literals[0];
	IntVector *key = &saturation->key;

	if (instance->recipe->template.count > 1 || literal->kind != LITERAL_RELATION)
		return false;
	key->count = 0;
	vector_push(*key, literal->relation);
	arg_foreach (arg, literal)
	{
		const Arg *actual = arg->kind == ARG_VARIABLE ? &instance->arguments[arg->id] : arg;

		vector_push(*key, arg->attribute * 2 + (actual->kind == ARG_VARIABLE));
		vector_push(*key, actual->id);
	}
	return !intern_is_new(saturation->literal_keys, key->items, sizeof(int) * key->count);
}

static int
shape_of(Saturation *saturation, const Instance *instance)
{
	int head_size = saturation->problem->bias->head_types.count;
	IntVector *key = &saturation->key;

	key->count = 0;
	vector_push(*key, (int) (instance->recipe - saturation->saturator->recipes.items));
	for (int v = head_size; v < instance->recipe->mode->parameters.count; v++)
	{
		Arg arg = instance->arguments[v];

		vector_push(*key, arg.kind == ARG_VARIABLE && arg.id >= head_size ? NO_VARIABLE : arg.id);
	}
	return intern(saturation->saturator->shapes, key->items, sizeof(int) * key->count);
}

static void
store_literal(Saturation *saturation, const Instance *instance)
{
	const Recipe *recipe = instance->recipe;
	int head_size = saturation->problem->bias->head_types.count;
	int shape = shape_of(saturation, instance);
	Arena caller = arena_enter(saturation->arena);
	BottomLiteral literal = {
		recipe, copy_array(Arg, instance->arguments, recipe->mode->parameters.count), shape};

	for (int v = head_size; v < recipe->mode->parameters.count; v++)
		if (literal.arguments[v].kind == ARG_VARIABLE && literal.arguments[v].id >= head_size)
			vector_push(literal.variables, literal.arguments[v].id);
	vector_foreach (input, recipe->inputs)
		if (literal.arguments[*input].id >= head_size)
			ints_add(&literal.inputs, literal.arguments[*input].id);
	vector_push(saturation->bottom->literals, literal);
	arena_enter(caller);
}

static void
add_literal(Saturation *saturation, const Instance *instance)
{
	const Recipe *recipe = instance->recipe;
	int index = saturation->bottom->literals.count;

	/*
	 * The chance equalities of an uncertain instance, or of a derived mode's
	 * many columns, would mislead.
	 */
	bool may_share = instance->certain && !saturation->problem->bias->derived;

	vector_foreach (v, recipe->outputs)
		instance->arguments[*v].id = variable_for(
			saturation,
			(BottomVariable){recipe->mode->parameters.items[*v].type, instance->values[*v], index},
			may_share);
	if (is_repeated(saturation, instance))
		return;
	for (Arg *arg = instance->arguments; arg < instance->arguments + recipe->mode->parameters.count;
		 arg++)
		if (arg->kind == ARG_VARIABLE && arg->id == NO_VARIABLE)
			arg->id =
				variable_for(saturation, (BottomVariable){NO_TYPE, UNKNOWN_VALUE, index}, false);
	store_literal(saturation, instance);
}

/* Adds what holds of some recipes, but at most so many literals; returns how many held. */
static int
add_layer(Saturation *saturation, const Recipe *recipes, int count, int most)
{
	saturation->limit = saturation->variables.count;
	saturation->instances.count = 0;
	for (int i = 0; i < count && saturation->instances.count < saturation->room; i++)
		find_instances(saturation, &recipes[i]);
	confirm_instances(saturation);
	most = Min(most, saturation->instances.count);
	for (int i = 0; i < most; i++)
		add_literal(saturation, &saturation->instances.items[i]);
	saturation->room -= most;
	return most;
}

static bool
add_layers(Saturation *saturation)
{
	const Saturator *saturator = saturation->saturator;

	for (int i = 0; i < saturator->fixed; i++)
		if (add_layer(saturation, &saturator->recipes.items[i], 1, 1) == 0)
			return false;
	for (int depth = 0; depth < saturator->depth &&
						(depth == 0 || saturation->fresh < saturation->variables.count);
		 depth++)
	{
		add_layer(saturation, saturator->recipes.items + saturator->fixed,
				  saturator->recipes.count - saturator->fixed, saturation->room);
		saturation->fresh = saturation->limit;
	}
	return true;
}

void
bottom_write(StringInfo out, Saturator *saturator, int example)
{
	const Bottom *bottom = saturate(saturator, example);

	wire_put_int(out, bottom ? bottom->variables : -1);
	for (int i = 0; bottom != NULL && i < bottom->literals.count; i++)
	{
		const BottomLiteral *literal = &bottom->literals.items[i];

		wire_put_int(out, literal->recipe - saturator->recipes.items);
		for (int v = 0; v < literal->recipe->mode->parameters.count; v++)
			arg_write(out, saturator->problem->bias->schema, literal->arguments[v]);
	}
}

/* In place of add_layers(), where the example's rows are on a shard. */
static bool
fetch_layers(Saturation *saturation)
{
	const Recipes *recipes = &saturation->saturator->recipes;
	Wire wire = parts_fetch_bottom(saturation->problem, saturation->example.members[0]);
	int variables = wire_int(&wire, -1, PG_INT32_MAX);

	while (saturation->variables.count < variables)
		vector_push(saturation->variables, (BottomVariable){0});
	while (wire_left(&wire) > 0)
	{
		const Recipe *recipe = &recipes->items[wire_int(&wire, 0, recipes->count - 1)];
		Arg *arguments = new_array(Arg, recipe->mode->parameters.count);

		for (int v = 0; v < recipe->mode->parameters.count; v++)
			arguments[v] = arg_read(&wire, saturation->problem->bias->schema);
		store_literal(saturation, &(Instance){.recipe = recipe, .arguments = arguments});
	}
	return variables >= 0;
}

const Bottom *
saturate(Saturator *saturator, int example)
{
	Problem *problem = saturator->problem;
	const Bias *bias = problem->bias;
	Bottom *bottom = new_object(Bottom);
	Arena scratch = arena_create("ilp saturation");
	Arena caller = arena_enter(scratch);
	Word *just_it = bits_empty(problem->size);
	Saturation saturation = {.saturator = saturator,
							 .problem = problem,
							 .example = {just_it, &example, 1},
							 .bottom = bottom,
							 .arena = caller,
							 .room = Max(MAX_LITERALS, problem->options->nodes),
							 .term_keys = interner_create(),
							 .literal_keys = interner_create()};

	bits_set(just_it, example);
	for (int v = 0; v < bias->head_types.count; v++)
		variable_for(&saturation,
					 (BottomVariable){bias->head_types.items[v],
									  lookup_head(problem->engine, example, v), -1},
					 false);

	bool holds = problem->store->census ? fetch_layers(&saturation) : add_layers(&saturation);

	arena_enter(caller);
	arena_destroy(scratch);
	bottom->head_constants = bias->fixed_head.count;
	bottom->fixed = saturator->fixed;
	bottom->variables = saturation.variables.count;
	bottom->consumers = new_array0(IntVector, bottom->variables);
	for (int i = 0; i < bottom->literals.count; i++)
		vector_foreach (input, bottom->literals.items[i].inputs)
			vector_push(bottom->consumers[*input], i);
	return holds ? bottom : NULL;
}
