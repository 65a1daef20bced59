/*
 * check.c
 *	  Checks the types in a conjunction, and tells the schema what it needs.
 *
 * The first pass finds every attribute that a variable stands at.  The second
 * links all the pairs that could meet, so that the pack compiler is free to
 * bind a variable at any of them.
 */
#include "lang/query.h"

#include "base/text.h"

typedef struct Checker
{
	Schema *schema;
	const Source *source;
	Origin *origins;
	uint8 *bindings;
	int *given; /* by variable: how many of its attributes it had beforehand, as a mode's input */
} Checker;

#define fail_at(checker, literal, ...) \
	source_fail((checker)->source, (literal)->offset, __VA_ARGS__)

static char *
describe(const Checker *checker, int attribute)
{
	return psprintf("%s (%s)", schema_attribute_label(checker->schema, attribute),
					attribute_type_label(schema_attribute(checker->schema, attribute)));
}

static Origin *
origin_of(const Checker *checker, const Arg *arg)
{
	return &checker->origins[arg->id];
}

/* Notes the join that leads to a relation; one from the head narrows the rows best. */
static void
note_entrance(const Checker *checker, const Literal *literal)
{
	const Arg *best = NULL;

	arg_foreach (arg, literal)
		if (arg->kind == ARG_VARIABLE && checker->bindings[arg->id] == BOUND &&
			origin_of(checker, arg)->attributes.count > 0 && !origin_of(checker, arg)->computed &&
			(best == NULL || arg->id < best->id))
			best = arg;
	schema_enter(checker->schema, literal->relation,
				 best ? origin_of(checker, best)->attributes.items[0] : -1,
				 best ? best->attribute : -1);
}

static void
gather_result(const Checker *checker, const Literal *literal)
{
	if (literal->args[0].kind != ARG_VARIABLE)
		return;

	Origin *result = origin_of(checker, &literal->args[0]);

	if (literal->kind == LITERAL_DIFFERENCE || !aggregate_selects(literal->aggregate))
	{
		result->computed = true;
		return;
	}

	const Origin *operand = origin_of(checker, &literal->args[1]);

	result->computed |= operand->computed;
	for (int i = 0; i < operand->attributes.count; i++)
		ints_add(&result->attributes, operand->attributes.items[i]);
}

static void
gather_origins(const Checker *checker, Conjunction conjunction)
{
	const Literal *literal;
	Walk walk;

	ilp_check_stack();
	walk_start(&walk, conjunction, checker->bindings);
	while ((literal = walk_next(&walk)) != NULL)
	{
		if (literal->kind == LITERAL_RELATION)
		{
			note_entrance(checker, literal);
			arg_foreach (arg, literal)
				if (arg->kind == ARG_VARIABLE)
					ints_add(&origin_of(checker, arg)->attributes, arg->attribute);
			continue;
		}
		gather_origins(checker, literal->goal);
		if (literal_outputs(literal) > 0)
			gather_result(checker, literal);
	}
	if (walk.count > 0)
		fail_at(checker, walk.waiting[0], FAULT_SYNTAX,
				"Give the result a variable that its own goal does not use.",
				"a computed variable depends on itself");
}

static void
use_comparable(const Checker *checker, const Literal *literal, int attribute, bool ordered)
{
	if (schema_attribute(checker->schema, attribute)->kind.family == FAMILY_NONE)
		fail_at(checker, literal, FAULT_TYPE,
				"Test it with is_null, or expose what you need of it through a view.",
				"values of %s cannot be compared", describe(checker, attribute));
	schema_use(checker->schema, attribute, ordered);
}

static void
link_pair(const Checker *checker, const Literal *literal, int a, int b, bool ordered)
{
	int columns[2];

	if (!schema_link(checker->schema, a, b, ordered, columns))
		fail_at(checker, literal, FAULT_TYPE,
				"Use different variables, or cast one of the columns in a view.",
				"cannot compare %s with %s", describe(checker, a), describe(checker, b));
}

static void
require_numbers(const Checker *checker, const Literal *literal, const Origin *origin,
				bool times_too)
{
	vector_foreach (attribute, origin->attributes)
	{
		Kind kind = schema_attribute(checker->schema, *attribute)->kind;

		if (!kind_is_number(kind) && !(times_too && kind_is_time(kind)))
			fail_at(checker, literal, FAULT_TYPE,
					"Use a numeric column here, or cast it in a view.", "%s is not a number",
					describe(checker, *attribute));
		schema_use(checker->schema, *attribute, true);
	}
}

static void
check_constant(const Checker *checker, const Literal *literal, int attribute, int constant,
			   bool ordered)
{
	use_comparable(checker, literal, attribute, ordered);

	const char *problem = schema_constant_problem(checker->schema, attribute, constant,
												  literal->kind != LITERAL_RELATION);

	if (problem != NULL)
		fail_at(checker, literal, FAULT_CONSTANT,
				psprintf("The constant must be a value of %s. A variable starts with a capital "
						 "letter.",
						 describe(checker, attribute)),
				"%s", problem);
}

static void
check_comparison(const Checker *checker, const Literal *literal, const Origin *left,
				 const Arg *right, bool ordered)
{
	double number;

	if (right->kind == ARG_CONSTANT)
	{
		const char *text = schema_constant(checker->schema, right->id);

		if (left->computed && !parse_number(text, &number))
			fail_at(checker, literal, FAULT_CONSTANT,
					"Counts, sums, averages and differences compare with numbers; a difference of "
					"times is in days.",
					"\"%s\" is not a number", text);
		vector_foreach (attribute, left->attributes)
			check_constant(checker, literal, *attribute, right->id, ordered);
		return;
	}
	if (right->kind == ARG_THRESHOLD || origin_of(checker, right)->constant)
	{
		vector_foreach (attribute, left->attributes)
			use_comparable(checker, literal, *attribute, ordered);
		return;
	}

	const Origin *other = origin_of(checker, right);

	if (left->computed || other->computed)
	{
		require_numbers(checker, literal, left, false);
		require_numbers(checker, literal, other, false);
	}
	vector_foreach (a, left->attributes)
		vector_foreach (b, other->attributes)
			link_pair(checker, literal, *a, *b, ordered);
}

static void
check_relation(const Checker *checker, const Literal *literal)
{
	arg_foreach (arg, literal)
	{
		if (arg->kind == ARG_CONSTANT)
		{
			check_constant(checker, literal, arg->attribute, arg->id, false);
			continue;
		}

		const Origin *origin = origin_of(checker, arg);

		if (origin->constant)
			use_comparable(checker, literal, arg->attribute, false);
		else if (origin->computed)
			require_numbers(checker, literal, origin, false);
	}
}

/* Links each argument to where its variable stood before, so that a clash blames the later. */
static void
link_joins(const Checker *checker, const Literal *literal, const int *uses)
{
	arg_foreach (arg, literal)
	{
		if (arg->kind != ARG_VARIABLE || origin_of(checker, arg)->constant)
			continue;

		const IntVector *attributes = &origin_of(checker, arg)->attributes;

		/* A variable that stands at one attribute only may still stand there twice. */
		if (uses[arg->id] > 1)
			use_comparable(checker, literal, arg->attribute, false);
		for (int i = 0, before = true; i < attributes->count; i++)
			if (attributes->items[i] == arg->attribute)
				before = false;
			else if (before || i < checker->given[arg->id])
				link_pair(checker, literal, attributes->items[i], arg->attribute, false);
	}
}

static void
check_result(const Checker *checker, const Literal *literal)
{
	Origin result = {.computed = true};

	if (literal->kind == LITERAL_DIFFERENCE)
	{
		const Origin *left = origin_of(checker, &literal->args[1]);

		if (left->computed || origin_of(checker, &literal->args[2])->computed)
			fail_at(checker, literal, FAULT_TYPE, "Compute it in a view.",
					"only the values of columns can be subtracted");
		require_numbers(checker, literal, left, true);
		check_comparison(checker, literal, left, &literal->args[2], true);
	}
	else if (literal->aggregate != AGGREGATE_COUNT)
	{
		const Origin *operand = origin_of(checker, &literal->args[1]);

		if (literal->aggregate == AGGREGATE_SUM || literal->aggregate == AGGREGATE_AVG)
			require_numbers(checker, literal, operand, false);
		vector_foreach (attribute, operand->attributes)
			use_comparable(checker, literal, *attribute, aggregate_selects(literal->aggregate));
		if (aggregate_selects(literal->aggregate))
			result = *operand;
	}
	check_comparison(checker, literal, &result, &literal->args[0], false);
}

static void
check_literals(const Checker *checker, Conjunction conjunction, const int *uses)
{
	literal_foreach (literal, conjunction)
	{
		check_literals(checker, literal->goal, uses);
		switch (literal->kind)
		{
			case LITERAL_RELATION:
				check_relation(checker, literal);
				link_joins(checker, literal, uses);
				break;
			case LITERAL_COMPARE:
				check_comparison(checker, literal, origin_of(checker, &literal->args[0]),
								 &literal->args[1], comparison_is_order(literal->comparison));
				break;
			case LITERAL_IS_NULL:
				vector_foreach (attribute, origin_of(checker, &literal->args[0])->attributes)
					schema_use(checker->schema, *attribute, false);
				break;
			case LITERAL_AGGREGATE:
			case LITERAL_DIFFERENCE:
				check_result(checker, literal);
				break;
			case LITERAL_NOT:
				break;
		}
	}
}

/* Counts the places where each variable is joined or bound. */
static void
count_outputs(Conjunction conjunction, int *uses)
{
	literal_foreach (literal, conjunction)
	{
		for (int i = 0; i < literal_outputs(literal); i++)
			if (literal->args[i].kind == ARG_VARIABLE)
				uses[literal->args[i].id]++;
		count_outputs(literal->goal, uses);
	}
}

void
check_conjunction(Schema *schema, const Source *source, Conjunction conjunction, Origin *origins,
				  int variables)
{
	Checker checker = {schema, source, origins, new_array0(uint8, variables),
					   new_array0(int, variables)};
	int *uses = new_array0(int, variables);

	for (int v = 0; v < variables; v++)
		if (origins[v].attributes.count > 0 || origins[v].computed || origins[v].constant)
		{
			checker.bindings[v] = BOUND;
			checker.given[v] = origins[v].attributes.count;
			uses[v] = 1;
		}
	count_outputs(conjunction, uses);
	gather_origins(&checker, conjunction);
	check_literals(&checker, conjunction, uses);
	pfree(uses);
	pfree(checker.bindings);
	pfree(checker.given);
}

void
check_query(Schema *schema, const Source *source, Conjunction conjunction)
{
	int variables = conjunction_variables(conjunction, schema->head_size);
	Origin *origins = new_array0(Origin, variables);

	for (int v = 0; v < schema->head_size; v++)
		vector_push(origins[v].attributes, schema_head_attribute(schema, v));
	check_conjunction(schema, source, conjunction, origins, variables);
	for (int v = 0; v < variables; v++)
		if (origins[v].attributes.items != NULL)
			pfree(origins[v].attributes.items);
	pfree(origins);
}

void
check_constants(Schema *schema, const Source *source, Conjunction conjunction)
{
	Checker checker = {.schema = schema, .source = source};

	literal_foreach (literal, conjunction)
		arg_foreach (arg, literal)
			if (literal->kind == LITERAL_RELATION && arg->kind == ARG_CONSTANT)
				check_constant(&checker, literal, arg->attribute, arg->id, false);
}
