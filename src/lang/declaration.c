/*
 * declaration.c
 *	  Reads the declarations of ACE and of Aleph.
 */
#include "lang/declaration.h"

#include "base/text.h"
#include "lang/generator.h"

#define MAX_BIAS_BYTES (64 * 1024 * 1024)
#define MAX_DECLARED_LOOKAHEAD 16

typedef struct Reading
{
	Declarations *declarations;
	Reader *reader;
	TermVector determinations;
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
	if (reading->declarations->head == NULL)
		set_head(reading, args[0], false);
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

static const Term *
without_generators(Reading *reading, const Term *literals)
{
	bool widened = false;

	literals = expand_generators(literals, &widened);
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
	reading->declarations->aleph = true;
	vector_push(reading->declarations->modes,
				(ModeDeclaration){.literals = args[1],
								  .limit = UNLIMITED,
								  .recall = read_count(reading, args[0], UNLIMITED)});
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
read_root(Reading *reading, Term **args)
{
	reading->declarations->root = args[0];
}

static void
read_determination(Reading *reading, Term **args)
{
	vector_push(reading->determinations, args[1]);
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
	add_setting(reading, args[0]->name, args[1]);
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
	{"lookahead", 2, read_lookahead},
	{"auto_lookahead", 2, read_auto_lookahead},
	{"max_lookahead", 1, read_max_lookahead},
	{"root", 1, read_root},
	{"determination", 2, read_determination},
	{"derived_from_schema", 0, read_derived},
	{"typed_language", 1, read_typed_language},
	{"tilde_mode", 1, read_tilde_mode},
	{"set", 2, read_set},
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
	if (term_is(term, "rmode", term->arity))
		source_fail(&reading->declarations->source, term->offset, FAULT_SYNTAX,
					"Put a conjunction in its own parentheses: rmode((a(+X, -Y), b(Y))).",
					"rmode takes one argument");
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

/* Aleph uses only those modes that a determination names.  Built-in literals need none. */
static void
apply_determinations(const Reading *reading)
{
	Declarations *declarations = reading->declarations;
	int kept = 0;

	vector_foreach (mode, declarations->modes)
	{
		const Term *literal = mode->literals;
		bool allowed = literal == NULL || !isalpha((unsigned char) literal->name[0]);

		vector_foreach (body, reading->determinations)
			allowed = allowed || (term_is(*body, "/", 2) &&
								  strcmp((*body)->args[0]->name, literal->name) == 0 &&
								  strtol((*body)->args[1]->name, NULL, 10) == literal->arity);
		if (allowed)
			declarations->modes.items[kept++] = *mode;
	}
	declarations->modes.count = kept;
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
	if (reading.determinations.count > 0)
		apply_determinations(&reading);
	if (reading.untyped)
		declarations->types.count = 0;
	return declarations;
}
