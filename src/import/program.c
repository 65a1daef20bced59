/*
 * program.c
 *	  The predicates and declarations of a data set.
 */
#include "import/program.h"

Program *
program_create(System system)
{
	Program *program = new_object(Program);

	program->system = system;
	program->arena = arena_current();
	program->indicators = interner_create();
	program->types = interner_create();
	return program;
}

/* The key of a predicate in Program.indicators; valid until the next call. */
static StringInfo
indicator_key(const Program *program, const char *name, int arity)
{
	static StringInfoData key;

	if (key.data == NULL)
	{
		Arena caller = arena_enter(program->arena);

		initStringInfo(&key);
		arena_enter(caller);
	}
	resetStringInfo(&key);
	appendBinaryStringInfo(&key, (const char *) &arity, sizeof(arity));
	appendStringInfoString(&key, name);
	return &key;
}

Predicate *
program_find(const Program *program, const char *name, int arity)
{
	StringInfo key = indicator_key(program, name, arity);
	int number = interner_find(program->indicators, key->data, key->len);

	return number < 0 ? NULL : program->predicates.items[number];
}

Predicate *
program_predicate(Program *program, const char *name, int arity)
{
	StringInfo key = indicator_key(program, name, arity);
	int number = intern(program->indicators, key->data, key->len);

	if (number == program->predicates.count)
	{
		Arena caller = arena_enter(program->arena);
		Predicate *predicate = new_object(Predicate);

		predicate->name = pstrdup(name);
		predicate->arity = arity;
		predicate->columns = new_array0(Column, arity);
		spool_init(&predicate->facts, arity);
		vector_push(program->predicates, predicate);
		arena_enter(caller);
	}
	return program->predicates.items[number];
}

Value
program_value(const Program *program, const Term *term)
{
	return value_of(term, program->system == SYSTEM_ACE);
}

void
program_add_row(Program *program, Predicate *predicate, const Value *row)
{
	for (int i = 0; i < predicate->arity; i++)
	{
		Column *column = &predicate->columns[i];

		column->kinds |= row[i].kind;
		if (column->symbol == NULL && (row[i].kind & KINDS_SYMBOL))
		{
			Arena caller = arena_enter(program->arena);

			column->symbol = pstrdup(row[i].text);
			arena_enter(caller);
		}
	}
	spool_append(&predicate->facts, row);
}

void
program_add_fact(Program *program, const Term *fact)
{
	Value *row = new_array(Value, fact->arity);

	for (int i = 0; i < fact->arity; i++)
		row[i] = program_value(program, fact->args[i]);
	program_add_row(program, program_predicate(program, fact->name, fact->arity), row);
}

void
program_add_rule(Program *program, Rule rule)
{
	Predicate *predicate = program_predicate(program, rule.head->name, rule.head->arity);
	Arena caller = arena_enter(program->arena);

	vector_push(predicate->rules, (Rule){term_copy(rule.head), term_copy(rule.body),
										 pstrdup(rule.place), rule.in_settings});
	arena_enter(caller);
}

void
program_declare(Program *program, const Term *term, const char *place)
{
	Arena caller = arena_enter(program->arena);

	vector_push(program->declarations, (Declaration){term_copy(term), pstrdup(place)});
	arena_enter(caller);
}

const Declaration *
program_declaration(const Program *program, const char *name, int arity)
{
	for (int i = program->declarations.count - 1; i >= 0; i--)
		if (term_is(program->declarations.items[i].term, name, arity))
			return &program->declarations.items[i];
	return NULL;
}

bool
predicate_has_clauses(const Predicate *predicate)
{
	return predicate->facts.rows > 0 || predicate->rules.count > 0;
}

bool
predicate_has_relation(const Predicate *predicate)
{
	return predicate->form == FORM_TABLE || predicate->form == FORM_VIEW ||
		   predicate->form == FORM_GROUNDED;
}

static bool
has_prefix(const Predicate *predicate, const char *prefix)
{
	return strncmp(predicate->name, prefix, strlen(prefix)) == 0;
}

bool
predicate_is_keyed(const Predicate *predicate)
{
	return has_prefix(predicate, PREFIX_KEYED);
}

const char *
predicate_name(const Predicate *predicate)
{
	const char *name = predicate->name;

	while (name[0] == '$' && strchr(name, ' ') != NULL)
		name = strchr(name, ' ') + 1;
	return name;
}

const char *
predicate_indicator(const Predicate *predicate)
{
	bool extended = predicate_is_keyed(predicate) || has_prefix(predicate, PREFIX_EXAMPLE);

	return psprintf("%s/%d", predicate_name(predicate), predicate->arity - extended);
}

const char *
declaration_position(const Declaration *declaration)
{
	return psprintf("At %s: %s", declaration->place, term_text(declaration->term));
}
