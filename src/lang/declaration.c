/*
 * declaration.c
 *	  Reads the declarations of ACE and of Aleph.
 */
#include "lang/declaration.h"

#include "base/text.h"
#include "lang/generator.h"

#define MAX_BIAS_BYTES (64 * 1024 * 1024)
#define MAX_DECLARED_LOOKAHEAD 16

/* Each is a term name/arity. */
typedef struct Determination
{
	const Term *target;
	const Term *body;
} Determination;

typedef struct Reading
{
	Declarations *declarations;
	Reader *reader;
	Vector(Determination) determinations;
	TermVector modes;			/* of mode/2, which the head sorts into modeh and modeb */
	const Term *key;			/* of warmode_key, which predict overrules */
	const Term *free_lookahead; /* of exhaustive_lookahead */
	bool untyped;
} Reading;

/* ACE's and Aleph's names for our options.  Any option may also be set by its own name. */
static const struct
{
	const char *setting;
	const char *option;
} option_names[] = {
	{"ftest", "significance_level"}, {"minfreq", "min_frequency"},
	{"warmr_maxdepth", "max_level"}, {"minacc", "min_accuracy"},
	{"minpos", "min_positives"},	 {"clauselength", "max_clause_length"},
	{"i", "variable_depth"},		 {"evalfn", "evaluation"},
	{"minconf", "min_confidence"},	 {"jan_warmr_maxdepth", "max_level"},
	{"beam_size", "beam_width"},	 {"tries", "restarts"},
};

static int
read_count(const Reading *reading, const Term *term, int highest)
{
	double count;

	if (term_is(term, "*", 0) && highest == UNLIMITED)
		return UNLIMITED;
	if (term->kind != TERM_NUMBER || !parse_number(term->name, &count) || count < 0 ||
		count > highest || count != (int) count)
		source_fail(&reading->declarations->source, term->offset, FAULT_PARAMETER,
					psprintf("Write a whole number from 0 to %d.", highest), "%s is not a count",
					term_text(term));
	return (int) count;
}

static void
set_head(Reading *reading, const Term *head, bool has_class)
{
	Declarations *declarations = reading->declarations;

	if (declarations->head != NULL && strcmp(term_text(declarations->head), term_text(head)) != 0)
		source_fail(&declarations->source, head->offset, FAULT_PARAMETER,
					"Keep one predict or modeh declaration.", "the bias has two heads");
	declarations->head = head;
	declarations->head_has_class = has_class;
}

static void
read_predict(Reading *reading, Term **args)
{
	set_head(reading, args[0], true);
}

static void
read_key(Reading *reading, Term **args)
{
	reading->key = args[0];
}

static void
read_modeh(Reading *reading, Term **args)
{
	set_head(reading, args[1], false);
}

static void
read_type(Reading *reading, Term **args)
{
	vector_push(reading->declarations->types, args[0]);
}

/* A list is a constant, so [-head|-tail] would be taken for a value that no row has. */
static void
check_lists(const Reading *reading, const Term *term, bool in_list)
{
	bool is_mark = term->arity == 1 && term->kind == TERM_COMPOUND && strspn(term->name, "+-#") > 0;

	ilp_check_stack();
	if (is_mark && in_list)
		source_fail(&reading->declarations->source, term->offset, FAULT_SYNTAX,
					"Put the list's elements in a table or a view, and give that a mode.",
					"a mode cannot look inside a list");
	if (is_mark)
		return;
	for (int i = 0; i < term->arity; i++)
		check_lists(reading, term->args[i], in_list || term->kind == TERM_LIST);
	if (term->tail != NULL)
		check_lists(reading, term->tail, true);
}

static const Term *
without_generators(Reading *reading, const Term *literals)
{
	bool widened = false;

	literals = expand_generators(literals, &widened);
	check_lists(reading, literals, false);
	if (widened)
		vector_push(reading->declarations->settings,
					(Setting){"generators of constants (all values in the data are tried)"});
	return literals;
}

static void
read_rmode(Reading *reading, Term **args)
{
	bool limited = term_is(args[0], ":", 2);

	vector_push(reading->declarations->modes,
				(ModeDeclaration){
					.literals = without_generators(reading, limited ? args[0]->args[1] : args[0]),
					.limit = limited ? read_count(reading, args[0]->args[0], UNLIMITED) : UNLIMITED,
					.recall = UNLIMITED});
}

static void
read_modeb(Reading *reading, Term **args)
{
	check_lists(reading, args[1], false);
	reading->declarations->aleph = true;
	vector_push(reading->declarations->modes,
				(ModeDeclaration){.literals = args[1],
								  .limit = UNLIMITED,
								  .recall = read_count(reading, args[0], UNLIMITED)});
}

/* Whether it is the head's may only be known at the end, so it counts as a modeb until then. */
static void
read_mode(Reading *reading, Term **args)
{
	vector_push(reading->modes, args[1]);
	read_modeb(reading, args);
}

static void
read_lookahead(Reading *reading, Term **args)
{
	vector_push(reading->declarations->modes,
				(ModeDeclaration){without_generators(reading, args[1]), args[0], NULL, UNLIMITED,
								  UNLIMITED});
}

static void
read_auto_lookahead(Reading *reading, Term **args)
{
	vector_push(reading->declarations->modes,
				(ModeDeclaration){NULL, args[0], args[1], UNLIMITED, UNLIMITED});
}

static void
read_max_lookahead(Reading *reading, Term **args)
{
	reading->declarations->max_lookahead = read_count(reading, args[0], MAX_DECLARED_LOOKAHEAD);
}

static void
read_exhaustive_lookahead(Reading *reading, Term **args)
{
	read_count(reading, args[0], MAX_DECLARED_LOOKAHEAD);
	reading->free_lookahead = args[0];
}

static void
read_root(Reading *reading, Term **args)
{
	reading->declarations->root = args[0];
}

static void
read_determination(Reading *reading, Term **args)
{
	for (int i = 0; i < 2; i++)
		if (!term_is(args[i], "/", 2) || args[i]->args[1]->kind != TERM_NUMBER)
			source_fail(&reading->declarations->source, args[i]->offset, FAULT_SYNTAX,
						"Write it like determination(active/1, bond/4).", "%s is not a predicate",
						term_text(args[i]));
	vector_push(reading->determinations, (Determination){args[0], args[1]});
}

static void
read_derived(Reading *reading, Term **args)
{
	reading->declarations->derived = true;
}

static void
read_typed_language(Reading *reading, Term **args)
{
	/* Types apply wherever they are declared, so there is nothing to switch on. */
	reading->untyped = term_is(args[0], "no", 0);
	if (!reading->untyped && !term_is(args[0], "yes", 0))
		vector_push(reading->declarations->settings, (Setting){"typed_language", NULL, NULL});
}

static void
read_tilde_mode(Reading *reading, Term **args)
{
	const Term *task = args[0];

	if (term_is(task, "classify", 0))
		task = term_build("classification", 0);
	else if (term_is(task, "cluster", 0))
		task = term_build("clustering", 0);
	vector_push(reading->declarations->settings, (Setting){"tilde_mode", "task", task});
}

static void
read_imported_from(Reading *reading, Term **args)
{
	reading->declarations->imported_from = args[0]->name;
}

static void
read_original(Reading *reading, Term **args)
{
	if (!term_is(args[1], "/", 2))
		source_fail(&reading->declarations->source, args[1]->offset, FAULT_SYNTAX,
					"Write prolog_predicate(table, name/arity).", "%s is not a predicate",
					term_text(args[1]));
	vector_push(reading->declarations->originals,
				(Original){args[0]->name, args[1]->args[0]->name,
						   read_count(reading, args[1]->args[1], PG_INT16_MAX)});
}

static void
add_setting(Reading *reading, const char *name, const Term *value)
{
	Setting setting = {name, name, value};

	for (size_t i = 0; i < lengthof(option_names); i++)
		if (strcmp(name, option_names[i].setting) == 0)
			setting.option = option_names[i].option;
	vector_push(reading->declarations->settings, setting);
}

static void
read_set(Reading *reading, Term **args)
{
	const char *name = args[0]->name;
	const Term *value = args[1];

	if (term_is(args[0], "tree_type", 0))
	{
		if (term_is(value, "class_probability", 0))
			value = term_build("classification", 0);
		vector_push(reading->declarations->settings, (Setting){name, "task", value});
		return;
	}

	/* Aleph counts the first literal of a step too. */
	if (term_is(args[0], "lookahead", 0))
		value = term_create(
			TERM_NUMBER,
			psprintf("%d", Max(read_count(reading, value, MAX_DECLARED_LOOKAHEAD + 1) - 1, 0)), 0,
			value->offset);
	add_setting(reading, name, value);
}

static const struct
{
	const char *name;
	int arity;
	void (*read)(Reading *reading, Term **args);
} readers[] = {
	{"predict", 1, read_predict},
	{"warmode_key", 1, read_key},
	{"modeh", 2, read_modeh},
	{"type", 1, read_type},
	{"rmode", 1, read_rmode},
	{"warmode", 1, read_rmode},
	{"modeb", 2, read_modeb},
	{"mode", 2, read_mode},
	{"exhaustive_lookahead", 1, read_exhaustive_lookahead},
	{"lookahead", 2, read_lookahead},
	{"auto_lookahead", 2, read_auto_lookahead},
	{"max_lookahead", 1, read_max_lookahead},
	{"root", 1, read_root},
	{"determination", 2, read_determination},
	{"derived_from_schema", 0, read_derived},
	{"typed_language", 1, read_typed_language},
	{"tilde_mode", 1, read_tilde_mode},
	{"set", 2, read_set},
	{"aleph_set", 2, read_set},
	{"imported_from", 1, read_imported_from},
	{"prolog_predicate", 2, read_original},
};

static void
read_declaration(Reading *reading, const Term *term)
{
	for (size_t i = 0; i < lengthof(readers); i++)
		if (term_is(term, readers[i].name, readers[i].arity))
		{
			readers[i].read(reading, term->args);
			return;
		}
	if (term_is(term, "modeb", term->arity) || term_is(term, "modeh", term->arity))
		source_fail(&reading->declarations->source, term->offset, FAULT_SYNTAX,
					"Give the recall and then one literal: modeb(*, bond(+drug, -atom)).",
					"%s takes two arguments", term->name);
	if (term_is(term, "rmode", term->arity) || term_is(term, "warmode", term->arity))
		source_fail(&reading->declarations->source, term->offset, FAULT_SYNTAX,
					"Put a conjunction in its own parentheses: rmode((a(+X, -Y), b(Y))).",
					"%s takes one argument", term->name);
	if (term_is(term, ":-", 2))
		source_fail(&reading->declarations->source, term->offset, FAULT_SYNTAX,
					"Define the predicate as a view, or load the files with ilp_import.",
					"a bias cannot hold rules");
	if (term->kind == TERM_COMPOUND && term->arity == 1)
		add_setting(reading, term->name, term->args[0]);
	else
		vector_push(
			reading->declarations->settings,
			(Setting){term->kind == TERM_COMPOUND ? term->name : term_text(term), NULL, NULL});
}

static bool
indicates(const Term *indicator, const Term *literal)
{
	return term_is(literal, indicator->args[0]->name,
				   (int) strtol(indicator->args[1]->name, NULL, 10));
}

/* Without a modeh, the head is the mode/2 of a predicate that a determination has as its target. */
static void
find_head(Reading *reading)
{
	Declarations *declarations = reading->declarations;

	vector_foreach (mode, reading->modes)
		vector_foreach (determination, reading->determinations)
			if (declarations->head == NULL && indicates(determination->target, *mode))
				declarations->head = *mode;
	if (declarations->head == NULL)
		declarations->head = reading->key;
}

/*
 * Comparisons and conjunctions need no determination; a negation needs its own
 * or its goal's.  The target's arity says nothing: a head may leave out columns.
 */
static bool
is_determined(const Reading *reading, const Term *literal)
{
	const Term *head = reading->declarations->head;

	ilp_check_stack();
	vector_foreach (determination, reading->determinations)
		if ((head == NULL || strcmp(determination->target->args[0]->name, head->name) == 0) &&
			indicates(determination->body, literal))
			return true;
	if (term_is(literal, "not", 1) || term_is(literal, "\\+", 1))
		return is_determined(reading, literal->args[0]);
	return literal->arity == 2 && strchr(",=<>\\", literal->name[0]) != NULL;
}

/* Aleph uses only those modes that a determination names. */
static void
select_modes(const Reading *reading)
{
	Declarations *declarations = reading->declarations;
	int kept = 0;

	vector_foreach (mode, declarations->modes)
	{
		const Term *literal = mode->literals;

		if (literal != NULL && literal == declarations->head)
			continue;
		if (literal == NULL || reading->determinations.count == 0 ||
			is_determined(reading, literal))
			declarations->modes.items[kept++] = *mode;
		else
			vector_push(declarations->settings,
						(Setting){psprintf("the mode of %s/%d (no determination)", literal->name,
										   literal->arity)});
	}
	declarations->modes.count = kept;
}

/* ACE's root starts with the examples' own literal, which only names the head's variables. */
static void
split_root(Declarations *declarations)
{
	const Term *head = declarations->head;
	const Term *root = declarations->root;
	const Term *first = term_is(root, ",", 2) ? root->args[0] : root;
	const Term *rest = first == root ? NULL : root->args[1];
	TextVector used = {0};
	TextVector keys = {0};

	if (head == NULL || !term_is(first, head->name, head->arity))
		return;
	if (rest != NULL)
		term_variables(rest, &used);
	for (int i = 0; i < head->arity; i++)
	{
		const Term *declared = head->args[i];
		const Term *variable = first->args[i];
		bool is_input = !term_is_anonymous(declared) &&
						!(declarations->head_has_class && term_is(declared, "-", 1));

		/* A literal that does more than that is a test like any other. */
		if (variable->kind != TERM_VARIABLE || term_is(declared, ":", 2) ||
			texts_contain(is_input ? &keys : &used, variable->name))
			return;
		if (is_input)
			vector_push(keys, term_is_anonymous(variable) ? psprintf("_ (%d)", i) : variable->name);
	}
	declarations->root = rest;
	declarations->root_keys = keys;
}

/* Free lookahead does not combine with the declared kind. */
static void
add_free_lookahead(const Reading *reading)
{
	Setting setting = {"exhaustive_lookahead", "lookahead", reading->free_lookahead};

	vector_foreach (mode, reading->declarations->modes)
		if (mode->trigger != NULL)
			setting.option = NULL;
	vector_push(reading->declarations->settings, setting);
}

/* ICL's significance_level is not on the scale of the option with that name. */
static void
disown_ace_settings(Declarations *declarations)
{
	vector_foreach (setting, declarations->settings)
		if (strcmp(setting->name, "significance_level") == 0)
			setting->option = NULL;
}

Declarations *
declarations_read(const char *text)
{
	Declarations *declarations = new_object(Declarations);
	const Term *clause;

	if (strlen(text) > MAX_BIAS_BYTES)
		ilp_fail(FAULT_LIMIT, NULL, "Use # in place of long lists of constants.",
				 "the bias is longer than %d bytes", MAX_BIAS_BYTES);
	declarations->source = (Source){text, "the bias", 0, DIALECT_QUERY, 0};
	declarations->max_lookahead = -1;

	Reading reading = {declarations, reader_create(&declarations->source), {0}};

	while ((clause = reader_next(reading.reader)) != NULL)
	{
		TermVector goals = {0};

		ilp_poll();
		term_flatten(term_is(clause, ":-", 1) ? clause->args[0] : clause, ",", &goals);
		vector_foreach (goal, goals)
			read_declaration(&reading, *goal);
	}
	find_head(&reading);
	select_modes(&reading);
	if (declarations->root != NULL)
		split_root(declarations);
	if (reading.free_lookahead != NULL)
		add_free_lookahead(&reading);
	if (declarations->imported_from != NULL)
		disown_ace_settings(declarations);
	if (reading.untyped)
		declarations->types.count = 0;
	return declarations;
}
