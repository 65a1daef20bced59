/*
 * chain.c
 *	  Turning literals into steps.
 *
 * A literal on a relation becomes a scan followed by one small step for each
 * remaining condition.  Conditions between variables go first and those with
 * constants last, even across literals.  Queries that differ in one constant
 * then part as late as possible, at sibling steps that the planner turns into
 * a single jump.
 */
#include "pack/chain.h"

/* With more rows than this to a key, a scan narrows them by a second key. */
#define SECOND_KEY_FANOUT 32

static void
add_step(Chain *chain, Step step)
{
	step.parent = chain->last;
	step.slot = chain->slots;
	chain->last = step_number(chain->engine, &step);
}

static Step
make_step(StepKind kind, int op, int subject, Operand a, Operand b)
{
	return (Step){
		.kind = kind, .op = (int16) op, .subject = subject, .keys = {-1, -1}, .a = a, .b = b};
}

/* A column that the store lacks must not be read, whatever mistake asked for it. */
static void
require_loaded(const Store *store, bool known)
{
	if (unlikely(!known || store->version != store->schema->version))
		ilp_fail(FAULT_TYPE, NULL, "Declare the types of the bias's literals with type(...).",
				 "a query compares columns that were not loaded for comparison");
}

/* The column that nearly always serves, found without a search of the schema; or -1. */
static inline int
own_column(const Store *store, Place place, bool ordered)
{
	const Schema *schema = store->schema;
	int column = schema_attribute(schema, place.attribute)->column;

	require_loaded(store, true);
	if (column < 0 || (ordered && schema->columns.items[column].kind.family == FAMILY_OTHER))
		return -1;
	return column;
}

static Operand
operand_at(const Chain *chain, Place place, bool ordered)
{
	const Store *store = chain->engine->store;

	if (place.attribute == COMPUTED)
		return (Operand){place.slot, COMPUTED};

	int column = own_column(store, place, ordered);

	if (column < 0)
		column = schema_use(store->schema, place.attribute, ordered);
	require_loaded(store, true);
	return (Operand){place.slot, column};
}

static inline void
link_places(const Chain *chain, Place a, Place b, bool ordered, Operand operands[2])
{
	const Store *store = chain->engine->store;
	int columns[] = {own_column(store, a, ordered), own_column(store, b, ordered)};

	if (columns[0] < 0 || columns[1] < 0 ||
		store->columns[columns[0]].domain != store->columns[columns[1]].domain)
		require_loaded(store,
					   schema_link(store->schema, a.attribute, b.attribute, ordered, columns));
	operands[0] = (Operand){a.slot, columns[0]};
	operands[1] = (Operand){b.slot, columns[1]};
}

static void
compare_places(Chain *chain, Place a, Comparison comparison, Place b)
{
	bool numbers = a.attribute == COMPUTED || b.attribute == COMPUTED;
	Operand operands[2];

	/* The later value goes on the left, so that X < Y and Y > X are one step. */
	if (a.slot < b.slot || (a.slot == b.slot && a.attribute < b.attribute))
	{
		Place swap = a;

		a = b;
		b = swap;
		comparison = comparison_mirror(comparison);
	}
	if (numbers)
	{
		operands[0] = operand_at(chain, a, true);
		operands[1] = operand_at(chain, b, true);
	}
	else
		link_places(chain, a, b, comparison_is_order(comparison), operands);
	add_step(chain, make_step(numbers ? STEP_NUMBERS : STEP_COMPARE, comparison, -1, operands[0],
							  operands[1]));
}

static void
compare_with(Chain *chain, Place place, Comparison comparison, const Arg *arg)
{
	if (arg->kind == ARG_VARIABLE)
		compare_places(chain, place, comparison, chain->places[arg->id]);
	else
		add_step(chain,
				 make_step(place.attribute == COMPUTED ? STEP_NUMBERS : STEP_CONSTANT, comparison,
						   arg->id, operand_at(chain, place, comparison_is_order(comparison)),
						   NO_OPERAND));
}

/* The first value that a variable meets binds it; later ones must equal that. */
static void
bind_or_equate(Chain *chain, Place place, const Arg *arg)
{
	if (arg->kind == ARG_VARIABLE && chain->bindings[arg->id] != BOUND)
	{
		chain->places[arg->id] = place;
		chain->bindings[arg->id] = BOUND;
	}
	else
		compare_with(chain, place, COMPARE_EQUAL, arg);
}

typedef struct JoinKey
{
	const Arg *arg;
	Operand operands[2]; /* the scanned column, and the value to look up */
	double fanout;
} JoinKey;

/* Finds the two bound arguments that match the fewest rows. */
static void
choose_keys(const Chain *chain, const Literal *literal, JoinKey keys[2])
{
	arg_foreach (arg, literal)
	{
		JoinKey key = {.arg = arg};

		if (arg->kind != ARG_VARIABLE || chain->bindings[arg->id] != BOUND ||
			chain->places[arg->id].attribute == COMPUTED)
			continue;
		link_places(chain, (Place){chain->slots, arg->attribute}, chain->places[arg->id], false,
					key.operands);
		key.fanout = store_fanout(chain->engine->store, key.operands[0].column);
		if (keys[0].arg == NULL || key.fanout < keys[0].fanout)
		{
			keys[1] = keys[0];
			keys[0] = key;
		}
		else if (keys[1].arg == NULL || key.fanout < keys[1].fanout)
			keys[1] = key;
	}
	if (keys[0].fanout <= SECOND_KEY_FANOUT)
		keys[1].arg = NULL;
}

/* Adds the scan and its conditions on variables; add_constants() adds the rest. */
static void
add_scan(Chain *chain, const Literal *literal)
{
	Step scan = make_step(STEP_SCAN, 0, literal->relation, NO_OPERAND, NO_OPERAND);
	JoinKey keys[2] = {0};

	require_loaded(chain->engine->store,
				   schema_relation(chain->engine->store->schema, literal->relation)->used);
	choose_keys(chain, literal, keys);
	for (int i = 0; i < 2 && keys[i].arg != NULL; i++)
	{
		scan.keys[i] = keys[i].operands[0].column;
		*(i == 0 ? &scan.a : &scan.b) = keys[i].operands[1];
	}
	add_step(chain, scan);
	chain->branches |= keys[0].arg == NULL || keys[0].fanout > 1;

	int slot = chain->slots++;

	arg_foreach (arg, literal)
		if (arg->kind == ARG_VARIABLE && arg != keys[0].arg && arg != keys[1].arg)
			bind_or_equate(chain, (Place){slot, arg->attribute}, arg);
}

static void
add_constants(Chain *chain, const Literal *scanned)
{
	arg_foreach (arg, scanned)
		if (arg->kind == ARG_CONSTANT)
			compare_with(chain, (Place){chain->slots - 1, arg->attribute}, COMPARE_EQUAL, arg);
}

static void
add_summary(Chain *chain, Aggregate aggregate, const Place *place)
{
	Operand operand = place ? operand_at(chain, *place, aggregate_selects(aggregate)) : NO_OPERAND;

	add_step(chain, make_step(STEP_SUMMARY, aggregate == AGGREGATE_AVG ? AGGREGATE_SUM : aggregate,
							  -1, operand, NO_OPERAND));
}

static void
add_nested(Chain *chain, const Literal *literal)
{
	Chain goal = *chain;

	goal.last = ROOT_STEP;
	chain_append(&goal, literal->goal, NULL);
	if (literal->kind == LITERAL_NOT)
	{
		add_step(chain, make_step(STEP_NOT, 0, goal.last, NO_OPERAND, NO_OPERAND));
		return;
	}

	const Place *operand = literal->arity > 1 ? &chain->places[literal->args[1].id] : NULL;
	bool selects = operand != NULL && aggregate_selects(literal->aggregate);

	add_summary(&goal, literal->aggregate, operand);
	add_step(chain,
			 make_step(STEP_AGGREGATE, literal->aggregate, goal.last, NO_OPERAND, NO_OPERAND));

	/* A minimum or maximum keeps its type: the slot gets the row that holds it. */
	bind_or_equate(chain, (Place){chain->slots++, selects ? operand->attribute : COMPUTED},
				   &literal->args[0]);
}

static void
add_difference(Chain *chain, const Literal *literal)
{
	Place a = chain->places[literal->args[1].id];
	Place b = chain->places[literal->args[2].id];
	Operand operands[2];

	require_loaded(chain->engine->store, a.attribute != COMPUTED && b.attribute != COMPUTED);
	link_places(chain, a, b, true, operands);
	add_step(chain, make_step(STEP_DIFFERENCE, 0, -1, operands[0], operands[1]));
	bind_or_equate(chain, (Place){chain->slots++, COMPUTED}, &literal->args[0]);
}

static void
add_literal(Chain *chain, const Literal *literal)
{
	switch (literal->kind)
	{
		case LITERAL_RELATION:
			add_scan(chain, literal);
			break;
		case LITERAL_COMPARE:
			compare_with(chain, chain->places[literal->args[0].id], literal->comparison,
						 &literal->args[1]);
			break;
		case LITERAL_IS_NULL:
			add_step(chain, make_step(STEP_IS_NULL, 0, -1,
									  operand_at(chain, chain->places[literal->args[0].id], false),
									  NO_OPERAND));
			break;
		case LITERAL_NOT:
		case LITERAL_AGGREGATE:
			ilp_check_stack();
			add_nested(chain, literal);
			break;
		case LITERAL_DIFFERENCE:
			add_difference(chain, literal);
			break;
	}
}

Chain
chain_start(Engine *engine, Place *places, uint8 *bindings, int variables)
{
	const Schema *schema = engine->store->schema;

	memset(bindings, UNBOUND, variables);
	for (int v = 0; v < schema->head_size; v++)
	{
		places[v] = (Place){0, schema_head_attribute(schema, v)};
		bindings[v] = BOUND;
	}
	return (Chain){engine, ROOT_STEP, 1, false, places, bindings};
}

/* Takes the chain past the literal that comes at this position, if the trail has it there. */
static bool
follow_trail(Chain *chain, Trail *trail, int position, const Literal *literal)
{
	if (position >= trail->count)
		return false;

	const Footprint *footprint = &trail->footprints[position];

	if (!literal_equal(&footprint->literal, literal))
	{
		trail->count = position;
		return false;
	}
	chain->last = footprint->last;
	chain->slots = footprint->slots;
	chain->branches = footprint->branches;
	return true;
}

static void
extend_trail(const Chain *chain, Trail *trail, int position, const Literal *literal)
{
	if (position != trail->count || position == TRAIL_LITERALS || literal->goal.count > 0 ||
		literal->arity > TRAIL_ARGS)
		return;

	Footprint *footprint = &trail->footprints[trail->count++];

	footprint->literal = *literal;
	footprint->literal.args = footprint->args;
	for (int i = 0; i < literal->arity; i++)
		footprint->args[i] = literal->args[i];
	footprint->last = chain->last;
	footprint->slots = chain->slots;
	footprint->branches = chain->branches;
}

void
chain_append(Chain *chain, Conjunction conjunction, Trail *trail)
{
	const Literal *scanned = NULL; /* whose constants are still to be tested */
	const Literal *literal;
	Walk walk;

	walk_start(&walk, conjunction, chain->bindings);
	for (int position = 0; (literal = walk_next(&walk)) != NULL; position++)
	{
		bool goes_first = literal->kind == LITERAL_COMPARE && literal->args[1].kind == ARG_VARIABLE;

		if (trail == NULL || !follow_trail(chain, trail, position, literal))
		{
			if (scanned != NULL && !goes_first)
				add_constants(chain, scanned);
			add_literal(chain, literal);
			if (trail != NULL)
				extend_trail(chain, trail, position, literal);
		}
		if (!goes_first)
			scanned = literal->kind == LITERAL_RELATION ? literal : NULL;
	}
	require_loaded(chain->engine->store, walk.count == 0);
	if (scanned != NULL)
		add_constants(chain, scanned);
}

void
chain_append_extreme(Chain *chain, int variable, Aggregate aggregate)
{
	/* A lone value is its own minimum and maximum, so let one probe serve for both. */
	add_summary(chain, chain->branches ? aggregate : AGGREGATE_MAX, &chain->places[variable]);
}
