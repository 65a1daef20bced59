/*
 * describe.c
 *	  Tests in plain words: reads their literals into a passage, for passage.c to tell.
 */
#include "model/passage.h"

#include "model/words.h"

static Passage read_passage(Teller *teller, Conjunction conjunction);

static const char *
column_name(const Teller *teller, int attribute)
{
	return schema_attribute(teller->schema, attribute)->name;
}

static const char *
value_phrase(const Teller *teller, const Arg *arg, int speaker, int attribute)
{
	if (arg->kind == ARG_CONSTANT)
	{
		const char *text = schema_constant(teller->schema, arg->id);

		return attribute >= 0 &&
					   schema_attribute(teller->schema, attribute)->kind.family == FAMILY_OTHER
				   ? psprintf("'%s'", text)
				   : text;
	}

	const Meaning *meaning = &teller->meanings[arg->id];

	if (meaning->phrase != NULL)
		return meaning->phrase;
	if (meaning->thing == speaker)
		return psprintf("its %s", column_name(teller, meaning->attribute));
	return psprintf("%s's %s", refer_to(teller, meaning->thing),
					column_name(teller, meaning->attribute));
}

/* Needs no mention if the columns are named as keys usually are. */
static const char *
role_of(const Teller *teller, const Thing *thing, int own, int owners)
{
	const char *foreign = column_name(teller, thing->single ? owners : own);
	const char *key = column_name(teller, thing->single ? own : owners);
	const char *table = (thing->single ? thing : &teller->things.items[thing->owner])->noun;

	if (strcmp(foreign, key) == 0 || strcmp(foreign, table) == 0 ||
		strcmp(foreign, psprintf("%s_%s", table, key)) == 0)
		return NULL;

	/* Nor does going from atom1_id to atom2_id. */
	if (strcmp(foreign, psprintf("%s%d_id", table, thing->single ? 2 : 1)) == 0)
		return NULL;
	if (thing->single || schema_attribute(teller->schema, owners)->unique)
		return psprintf("by %s", foreign);
	return psprintf("by %s = %s", foreign, key);
}

static bool
mentions(const Literal *literal, int variable)
{
	return literal != NULL && conjunction_find_attribute((Conjunction){literal, 1}, variable) >= 0;
}

/* Removes a condition that a variable differs from some key; returns whether there was one. */
static bool
take_difference(Passage *passage, int variable)
{
	for (int i = passage->conditions.count - 1; i >= 0; i--)
	{
		Condition *condition = &passage->conditions.items[i];

		if (condition->differs != NULL && condition->differs->id == variable)
		{
			*condition = (Condition){NO_THING};
			return true;
		}
	}
	return false;
}

static void
add_thing(Teller *teller, Passage *passage, const Literal *literal)
{
	const char *table = schema_relation(teller->schema, literal->relation)->name;
	Thing thing = {literal, table, teller->plurals ? singular(table) : table, EXAMPLE};
	int index = teller->things.count;
	const Arg *join = NULL;

	arg_foreach (arg, literal)
		if (arg->kind == ARG_VARIABLE && teller->bindings[arg->id] == BOUND &&
			teller->meanings[arg->id].phrase == NULL &&
			(join == NULL || teller->meanings[arg->id].thing > thing.owner))
		{
			join = arg;
			thing.owner = teller->meanings[arg->id].thing;
		}
	if (join != NULL)
	{
		thing.single = schema_attribute(teller->schema, join->attribute)->unique;
		thing.definite = thing.single && teller->things.items[thing.owner].definite;
		thing.role = role_of(teller, &thing, join->attribute, teller->meanings[join->id].attribute);
	}
	if (thing.single)
	{
		thing.another = take_difference(passage, join->id);

		/* From here on the variable is this thing's key, and what joins on it belongs to this. */
		teller->meanings[join->id] = (Meaning){index, join->attribute};
	}
	vector_push(teller->things, thing);

	arg_foreach (arg, literal)
	{
		const char *column = column_name(teller, arg->attribute);

		if (arg->kind == ARG_VARIABLE && teller->bindings[arg->id] != BOUND)
		{
			teller->meanings[arg->id] = (Meaning){index, arg->attribute};
			teller->bindings[arg->id] = BOUND;
		}

		/* A key that the owner has too just keeps both within one example. */
		else if (arg != join &&
				 !(arg->kind == ARG_VARIABLE && arg->id < teller->schema->head_size &&
				   mentions(teller->things.items[thing.owner].literal, arg->id)))
			vector_push(
				passage->conditions,
				(Condition){index,
							psprintf(arg->kind == ARG_CONSTANT ? "%s %s" : "%s equal to %s", column,
									 value_phrase(teller, arg, index, arg->attribute))});
	}
}

static void
add_comparison(Teller *teller, Passage *passage, const Meaning *left, const Arg *variable,
			   Comparison comparison, const Arg *right)
{
	bool own = left->thing >= passage->first;
	bool constant = right->kind == ARG_CONSTANT;
	bool time = left->attribute >= 0 &&
				kind_is_time(schema_attribute(teller->schema, left->attribute)->kind);
	const char *words = comparison == COMPARE_EQUAL && constant
							? ""
							: comparison_words(comparison, time ? OF_TIMES : OF_QUANTITIES);
	const char *value =
		value_phrase(teller, right, left->phrase ? NO_THING : left->thing, left->attribute);

	if (own && left->phrase == NULL && comparison == COMPARE_LESS && !constant &&
		right->id == teller->model->now)
		teller->things.items[left->thing].earlier = true;
	else if (own && left->phrase != NULL && comparison == COMPARE_AT_MOST && constant &&
			 teller->things.items[left->thing].earlier &&
			 teller->things.items[left->thing].window == NULL)
		teller->things.items[left->thing].window = psprintf("in the %s days before", value);
	else if (left->counted != NULL && constant)
		vector_push(passage->sentences,
					psprintf("%s has %s%s %s", left->counter,
							 comparison_words(comparison, OF_COUNTS), value,
							 strcmp(value, "1") == 0 ? left->counted_one : left->counted));
	else if (left->phrase != NULL)
		vector_push(passage->sentences, psprintf("%s is %s%s", left->phrase, words, value));
	else
		vector_push(
			passage->conditions,
			(Condition){left->thing,
						psprintf("%s %s%s", column_name(teller, left->attribute), words, value),
						comparison == COMPARE_UNEQUAL && !constant ? variable : NULL});
}

static Meaning
aggregate_meaning(Teller *teller, const Literal *literal, const Passage *goal)
{
	static const char *const words[] = {
		[AGGREGATE_COUNT_DISTINCT] = "number of different values of",
		[AGGREGATE_SUM] = "total",
		[AGGREGATE_AVG] = "average",
		[AGGREGATE_MIN] = "lowest",
		[AGGREGATE_MAX] = "highest",
	};
	Meaning meaning = {NO_THING, -1};
	int thing = sole_belonging(teller, goal);

	/* With a second thing that comes in numbers, it is combinations that are counted. */
	for (int i = thing + 1; thing != NO_THING && i < teller->things.count; i++)
		thing = teller->things.items[i].single ? thing : NO_THING;

	const char *owner =
		thing != NO_THING ? refer_to(teller, teller->things.items[thing].owner) : NULL;
	const char *rows = owner ? noun_phrase(teller, goal, thing, true) : NULL;
	const char *range = owner ? psprintf("%s's %s", owner, rows)
							  : psprintf("cases where %s", passage_text(teller, goal));

	if (literal->aggregate == AGGREGATE_COUNT)
		return (Meaning){NO_THING,
						 -1,
						 psprintf("the number of %s", range),
						 rows,
						 owner ? noun_phrase(teller, goal, thing, false) : NULL,
						 owner};

	const Meaning *operand = &teller->meanings[literal->args[1].id];
	const char *word = words[literal->aggregate];

	if (aggregate_selects(literal->aggregate))
		meaning.attribute = operand->attribute;
	if (meaning.attribute >= 0 &&
		kind_is_time(schema_attribute(teller->schema, meaning.attribute)->kind))
		word = literal->aggregate == AGGREGATE_MIN ? "earliest" : "latest";
	meaning.phrase = psprintf("the %s %s %s %s", word,
							  operand->phrase ? psprintf("(%s)", operand->phrase)
							  : operand->thing == thing
								  ? column_name(teller, operand->attribute)
								  : schema_attribute_label(teller->schema, operand->attribute),
							  owner ? "of" : "over all", range);
	return meaning;
}

static Meaning
difference_meaning(const Teller *teller, const Literal *literal)
{
	const Meaning *second = &teller->meanings[literal->args[2].id];
	const char *a = value_phrase(teller, &literal->args[1], NO_THING, -1);
	const char *b = value_phrase(teller, &literal->args[2], NO_THING, -1);

	if (!kind_is_time(schema_attribute(teller->schema, second->attribute)->kind))
		return (Meaning){NO_THING, -1, psprintf("%s minus %s", a, b)};
	if (literal->args[1].id != teller->model->now)
		return (Meaning){NO_THING, -1, psprintf("the number of days from %s to %s", b, a)};
	return (Meaning){second->thing, -1, psprintf("the number of days since %s", b)};
}

static void
add_nested(Teller *teller, Passage *passage, const Literal *literal, Meaning *result)
{
	const Meaning *outer = copy_array(Meaning, teller->meanings, teller->variables);
	Passage goal = read_passage(teller, literal->goal);
	int thing = sole_belonging(teller, &goal);

	if (literal->kind == LITERAL_AGGREGATE)
		*result = aggregate_meaning(teller, literal, &goal);
	else if (thing != NO_THING)
		vector_push(passage->sentences,
					psprintf("%s has no %s", refer_to(teller, teller->things.items[thing].owner),
							 noun_phrase(teller, &goal, thing, false)));
	else
		vector_push(passage->sentences, psprintf("not (%s)", passage_text(teller, &goal)));
	teller->things.count = goal.first;
	memcpy(teller->meanings, outer, sizeof(Meaning) * teller->variables);
}

static Passage
read_passage(Teller *teller, Conjunction conjunction)
{
	Passage passage = {.first = teller->things.count};
	const Literal *literal;
	Walk walk;

	ilp_check_stack();
	walk_start(&walk, conjunction, teller->bindings);
	while ((literal = walk_next(&walk)) != NULL)
	{
		const Arg *arg = literal->args;
		Meaning result = {0};

		if (literal->kind == LITERAL_RELATION)
			add_thing(teller, &passage, literal);
		else if (literal->kind == LITERAL_COMPARE)
			add_comparison(teller, &passage, &teller->meanings[arg->id], arg, literal->comparison,
						   arg + 1);
		else if (literal->kind == LITERAL_DIFFERENCE)
			result = difference_meaning(teller, literal);
		else if (literal->kind != LITERAL_IS_NULL)
			add_nested(teller, &passage, literal, &result);
		else if (teller->meanings[arg->id].phrase != NULL)
			vector_push(passage.sentences,
						psprintf("%s is missing", teller->meanings[arg->id].phrase));
		else
			vector_push(
				passage.conditions,
				(Condition){
					teller->meanings[arg->id].thing,
					psprintf("no %s", column_name(teller, teller->meanings[arg->id].attribute))});

		if (result.phrase != NULL && arg->kind == ARG_VARIABLE &&
			teller->bindings[arg->id] != BOUND)
			teller->meanings[arg->id] = result;
		else if (result.phrase != NULL)
			add_comparison(teller, &passage, &result, NULL, COMPARE_EQUAL, arg);
	}
	return passage;
}

char *
describe_test(const Model *model, Conjunction stick, Conjunction test)
{
	const Schema *schema = model->schema;
	Arena scratch = arena_create("ilp description");
	Arena caller = arena_enter(scratch);
	int variables = conjunction_variables(test, conjunction_variables(stick, schema->head_size));
	Teller teller = {model,
					 schema,
					 {0},
					 new_array0(Meaning, variables),
					 new_array0(uint8, variables),
					 variables,
					 names_are_plural(schema)};

	vector_push(teller.things,
				(Thing){.noun = teller.plurals ? singular(model->subject) : model->subject,
						.owner = NO_THING,
						.definite = true});
	for (int v = 0; v < schema->head_size; v++)
	{
		teller.meanings[v] = (Meaning){EXAMPLE, schema_head_attribute(schema, v)};
		teller.bindings[v] = BOUND;
	}

	/* "The second atom" must count all atoms on the path, but a test of the head needs none. */
	if (conjunction_connected(stick, test, schema->head_size).count > 0)
		read_passage(&teller, stick);

	Passage passage = read_passage(&teller, test);
	const char *words = passage_text(&teller, &passage);

	arena_enter(caller);

	char *result = pstrdup(words);

	arena_destroy(scratch);
	return result;
}

char *
describe_path(const Visited *visited)
{
	TextVector steps = {0};

	if (visited->parent == NULL)
		return "always";
	vector_reserve(steps, visited->depth);
	steps.count = visited->depth;
	for (; visited->parent != NULL; visited = visited->parent)
		steps.items[visited->depth - 1] =
			psprintf(visited->is_yes ? "%s" : "not (%s)", visited->parent->node->description);
	return texts_join(&steps, "; and ");
}
