/*
 * describe.c
 *	  Tests in plain words.
 *
 * Each literal on a table is a thing, which belongs to the thing that it joins
 * to; the example is the first.  Conditions attach to the thing whose column
 * they test.  A sentence then says what some thing that is already known has:
 *
 *		the account has an earlier trans with type 'credit' and balance below 300
 */
#include "model/model.h"

#include "base/text.h"
#include "model/words.h"

#define EXAMPLE 0
#define NO_THING (-1)

typedef struct Thing
{
	const Literal *literal;
	const char *table;
	const char *noun;	/* for one of its rows */
	int owner;			/* a thing */
	const char *role;	/* says which join leads here, or NULL if that is plain */
	bool single;		/* has its owner at most one? */
	bool definite;		/* has the example at most one? */
	bool earlier;		/* than as_of */
	bool another;		/* is it said to differ from one before? */
	const char *window; /* "in the 90 days before", or NULL */
} Thing;

/* What a variable stands for. */
typedef struct Meaning
{
	int thing; /* whose column it is; for an age, whose age; else NO_THING */
	int attribute;
	const char *phrase;		 /* if it is computed */
	const char *counted;	 /* for a count that reads as "has more than 3 ...": what follows */
	const char *counted_one; /* the same after "1" */
	const char *counter;	 /* and who has them */
} Meaning;

typedef struct Condition
{
	int thing;
	const char *text;
	const Arg *differs; /* the variable, if the text says that it is not some row's key */
} Condition;

/* What one conjunction says.  Things from first on are its own. */
typedef struct Passage
{
	int first;
	Vector(Condition) conditions;
	TextVector sentences; /* about no one thing */
} Passage;

typedef struct Teller
{
	const Model *model;
	const Schema *schema;
	Vector(Thing) things;
	Meaning *meanings;
	uint8 *bindings;
	int variables;
	bool plurals; /* are the tables named in the plural? */
} Teller;

static Passage read_passage(Teller *teller, Conjunction conjunction);
static char *tell(const Teller *teller, const Passage *passage);

static const char *
column_name(const Teller *teller, int attribute)
{
	return schema_attribute(teller->schema, attribute)->name;
}

/* "the account", "that trans", "the second atom" */
static char *
refer_to(const Teller *teller, int index)
{

	const Thing *thing = &teller->things.items[index];
	int before = 0;
	int alike = 0;

	if (index == EXAMPLE)
		return psprintf("the %s", thing->noun);
	if (thing->definite)
	{
		const char *noun =
			thing->role ? psprintf("%s (%s)", thing->noun, thing->role) : thing->noun;

		return thing->owner == EXAMPLE ? psprintf("the %s", noun)
									   : psprintf("%s's %s", refer_to(teller, thing->owner), noun);
	}
	for (int i = 1; i < teller->things.count; i++)
		if (!teller->things.items[i].definite &&
			strcmp(teller->things.items[i].noun, thing->noun) == 0)
		{
			alike++;
			before += i < index;
		}
	if (alike == 1)
		return psprintf("that %s", thing->noun);
	return nth_noun(before, thing->noun);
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
	const char *words =
		comparison == COMPARE_EQUAL && constant ? "" : comparison_words(comparison, time);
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
					psprintf("%s has %s%s %s", left->counter, comparison_words(comparison, 2),
							 value, strcmp(value, "1") == 0 ? left->counted_one : left->counted));
	else if (left->phrase != NULL)
		vector_push(passage->sentences, psprintf("%s is %s%s", left->phrase, words, value));
	else
		vector_push(
			passage->conditions,
			(Condition){left->thing,
						psprintf("%s %s%s", column_name(teller, left->attribute), words, value),
						comparison == COMPARE_UNEQUAL && !constant ? variable : NULL});
}

static TextVector
conditions_of(const Passage *passage, int thing)
{
	TextVector texts = {0};

	vector_foreach (condition, passage->conditions)
		if (condition->thing == thing)
			vector_push(texts, condition->text);
	return texts;
}

static IntVector
belongings_of(const Teller *teller, const Passage *passage, int thing)
{
	IntVector belongings = {0};

	for (int i = Max(passage->first, thing + 1); i < teller->things.count; i++)
		if (teller->things.items[i].owner == thing)
			vector_push(belongings, i);
	return belongings;
}

static char *with_article(const Teller *teller, const Passage *passage, int index);

/* What a passage says that a thing has, or NULL. */
static char *
properties_of(const Teller *teller, const Passage *passage, int thing)
{
	TextVector parts = conditions_of(passage, thing);
	IntVector belongings = belongings_of(teller, passage, thing);

	vector_foreach (belonging, belongings)
		vector_push(parts, with_article(teller, passage, *belonging));
	return parts.count > 0 ? texts_join(&parts, " and ") : NULL;
}

/* "that has a trans", "whose client has ...", or "to an atom" where a row links two of a kind. */
static char *
belonging_phrase(const Teller *teller, const Passage *passage, int index, bool rows)
{
	const Thing *things = teller->things.items;
	const Thing *thing = &things[index];
	int before = things[thing->owner].owner;
	bool whose = thing->single && !thing->another && !thing->earlier && thing->role == NULL &&
				 (before == NO_THING || strcmp(things[before].noun, thing->noun) != 0);
	const char *properties = whose ? properties_of(teller, passage, index) : NULL;

	if (properties != NULL)
		return psprintf("whose %s has %s", thing->noun, properties);
	return psprintf("%s %s",
					thing->single ? "to"
					: rows		  ? "that have"
								  : "that has",
					with_article(teller, passage, index));
}

/* "earlier trans with amount above 5 that has ...", or with rows set "earlier trans rows with ..."
 */
static char *
noun_phrase(const Teller *teller, const Passage *passage, int index, bool rows)
{
	const Thing *thing = &teller->things.items[index];
	TextVector conditions = conditions_of(passage, index);
	IntVector belongings = belongings_of(teller, passage, index);
	StringInfoData out;

	ilp_check_stack();
	initStringInfo(&out);
	appendStringInfo(&out, "%s%s%s", thing->earlier && !thing->window ? "earlier " : "",
					 rows ? thing->table : thing->noun,
					 rows && strcmp(thing->table, thing->noun) == 0 ? " rows" : "");
	if (thing->role != NULL)
		appendStringInfo(&out, " (%s)", thing->role);
	if (thing->window != NULL)
		appendStringInfo(&out, " %s", thing->window);
	if (conditions.count > 0)
		appendStringInfo(&out, " with %s", texts_join(&conditions, " and "));
	for (int i = 0; i < belongings.count; i++)
		appendStringInfo(&out, "%s %s", i > 0 ? ", and" : "",
						 belonging_phrase(teller, passage, belongings.items[i], rows));
	return out.data;
}

static char *
with_article(const Teller *teller, const Passage *passage, int index)
{
	const char *phrase = noun_phrase(teller, passage, index, false);

	if (teller->things.items[index].another)
		return psprintf("another %s", phrase);
	return with_a(phrase);
}

/* Passes over things that only lead on: "the account has", not "the loan has an account that has".
 */
static int
skip_definite(const Teller *teller, const Passage *passage, int index)
{
	for (;;)
	{
		IntVector belongings = belongings_of(teller, passage, index);

		if (conditions_of(passage, index).count > 0 || belongings.count != 1)
			return index;

		int next = belongings.items[0];

		if (!teller->things.items[next].definite || teller->things.items[next].earlier ||
			conditions_of(passage, next).count + belongings_of(teller, passage, next).count == 0)
			return index;
		index = next;
	}
}

/* The one new thing that a passage says something known has, or NO_THING. */
static int
sole_belonging(const Teller *teller, const Passage *passage)
{
	int found = NO_THING;

	for (int known = 0; known < passage->first; known++)
	{
		int subject = skip_definite(teller, passage, known);
		IntVector belongings = belongings_of(teller, passage, subject);

		if (conditions_of(passage, subject).count > 0 || belongings.count + (found != NO_THING) > 1)
			return NO_THING;
		found = belongings.count == 1 ? belongings.items[0] : found;
	}
	return passage->sentences.count == 0 ? found : NO_THING;
}

static char *
tell(const Teller *teller, const Passage *passage)
{
	TextVector sentences = {0};

	for (int known = 0; known < passage->first; known++)
	{
		int subject = skip_definite(teller, passage, known);
		const char *properties = properties_of(teller, passage, subject);

		if (properties != NULL)
			vector_push(sentences, psprintf("%s has %s", refer_to(teller, subject), properties));
	}
	vector_foreach (sentence, passage->sentences)
		vector_push(sentences, *sentence);
	return sentences.count > 0 ? texts_join(&sentences, ", and ") : "always";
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
	const char *range =
		owner ? psprintf("%s's %s", owner, rows) : psprintf("cases where %s", tell(teller, goal));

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
		vector_push(passage->sentences, psprintf("not (%s)", tell(teller, &goal)));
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
	const char *words = tell(&teller, &passage);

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
