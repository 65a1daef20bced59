/*
 * resolve.c
 *	  Turns terms into literals: looks up tables and columns, numbers variables.
 */
#include "lang/query.h"

#include "base/text.h"

typedef struct Resolver
{
	Schema *schema;
	const Source *source;
	Scope *scope;
} Resolver;

static const struct
{
	const char *symbol;
	Comparison comparison;
} comparisons[] = {
	{"=", COMPARE_EQUAL},	 {"\\=", COMPARE_UNEQUAL},	{"<", COMPARE_LESS},
	{"=<", COMPARE_AT_MOST}, {">", COMPARE_GREATER},	{">=", COMPARE_AT_LEAST},
	{"<=", COMPARE_AT_MOST}, {"<>", COMPARE_UNEQUAL},	{"==", COMPARE_EQUAL},
	{"=:=", COMPARE_EQUAL},	 {"\\==", COMPARE_UNEQUAL}, {"=\\=", COMPARE_UNEQUAL},
};

#define fail_at(resolver, term, ...) source_fail((resolver)->source, (term)->offset, __VA_ARGS__)

int
scope_find(const Scope *scope, const char *name)
{
	for (int i = 0; i < scope->names.count; i++)
	{
		const char *known = scope->names.items[i];

		if (known != NULL && known[0] == name[0] && strcmp(known, name) == 0)
			return i;
	}
	return -1;
}

int
scope_add(Scope *scope, const char *name)
{
	vector_push(scope->names, name);
	return scope->names.count - 1;
}

Scope
scope_copy(const Scope *scope)
{
	Scope copy = {0};

	vector_reserve(copy.names, scope->names.count + 16);
	vector_foreach (name, scope->names)
		vector_push(copy.names, *name);
	return copy;
}

/* The comparison that the term is, or 0. */
static Comparison
comparison_of(const Term *term)
{
	for (size_t i = 0; term->arity == 2 && i < lengthof(comparisons); i++)
		if (term_is(term, comparisons[i].symbol, 2))
			return comparisons[i].comparison;
	return 0;
}

static LiteralKind
literal_kind_of(const Term *term)
{
	if (comparison_of(term) != 0)
		return LITERAL_COMPARE;
	if (term_is(term, "\\+", 1) || term_is(term, "not", 1))
		return LITERAL_NOT;
	if (term_is(term, "is_null", 1))
		return LITERAL_IS_NULL;
	if (term_is(term, "aggregate_all", 3))
		return LITERAL_AGGREGATE;
	return term_is(term, "is", 2) ? LITERAL_DIFFERENCE : LITERAL_RELATION;
}

bool
term_is_builtin(const Term *term)
{
	return literal_kind_of(term) != LITERAL_RELATION || term_is(term, "true", 0);
}

static int
resolve_relation(Schema *schema, const Source *source, const Term *term)
{
	if (term_is(term, ";", 2) || term_is(term, "->", 2))
		source_fail(source, term->offset, FAULT_SYNTAX,
					"Write each alternative as its own query, or put the choice in a view.",
					"a query cannot hold \"%s\"", term->name);
	if (term->kind != TERM_COMPOUND && term->kind != TERM_ATOM)
		source_fail(source, term->offset, FAULT_SYNTAX,
					"A literal is a table with its arguments, such as bond(A, B, 2), or a "
					"comparison.",
					"%s is not a literal", term_text(term));

	int relation = schema_find_relation(schema, term->qualifier, term->name);

	if (relation >= 0)
		return relation;

	TextVector names = schema->catalog->relation_names(schema, term->qualifier);
	const char *nearest = nearest_word(term->name, &names);

	source_fail(source, term->offset, FAULT_UNDEFINED_TABLE,
				nearest ? psprintf("Perhaps you meant \"%s\".", nearest)
						: "A bare name is looked up in the examples' schema and then on "
						  "search_path. Write schema.table(...) for any other.",
				"relation \"%s%s%s\" does not exist", term->qualifier ? term->qualifier : "",
				term->qualifier ? "." : "", term->name);
}

static char *
columns_sentence(const Schema *schema, int relation)
{
	TextVector names = schema_attribute_names(schema, relation);

	return psprintf("The columns are %s.", texts_join(&names, ", "));
}

static void
check_arity(const Schema *schema, const Source *source, const Term *term, int relation)
{
	const RelationInfo *table = schema_relation(schema, relation);
	StringInfoData example;

	if (term->arity == schema_positions(schema, relation)->count)
		return;
	initStringInfo(&example);
	write_relation_name(&example, schema, relation);
	appendStringInfoChar(&example, '(');
	if (table->attributes.count > 0)
		write_atom(&example, schema_attribute(schema, table->attributes.items[0])->name);
	source_fail(source, term->offset, FAULT_SYNTAX,
				psprintf("%s To give only some, name them: %s: A).",
						 columns_sentence(schema, relation), example.data),
				"relation \"%s\" has %s, but the literal has %s", table->name,
				counted(table->attributes.count, "column"), counted(term->arity, "argument"));
}

int
resolve_attribute(Schema *schema, const Source *source, const Term *term, int relation,
				  int position, const Term **value)
{
	const Term *arg = term->args[position];
	bool named = term_is(arg, ":", 2);

	if (named != term_is(term->args[0], ":", 2))
		source_fail(source, arg->offset, FAULT_SYNTAX,
					"Name every argument, or give all the columns by position.",
					"named and positional arguments are mixed");
	*value = named ? arg->args[1] : arg;
	if (!named)
	{
		check_arity(schema, source, term, relation);
		return schema_positions(schema, relation)->items[position];
	}

	/* Before a colon, a name with a capital can only be a column's. */
	const Term *label = arg->args[0];
	int attribute = label->arity == 0 ? schema_find_attribute(schema, relation, label->name) : -1;

	if (attribute >= 0)
		return attribute;

	TextVector names = schema_attribute_names(schema, relation);
	const char *nearest = nearest_word(label->name, &names);

	source_fail(source, label->offset, FAULT_UNDEFINED_COLUMN,
				nearest ? psprintf("Perhaps you meant \"%s\".", nearest)
						: columns_sentence(schema, relation),
				"column \"%s\" of relation \"%s\" does not exist", label->name,
				schema_relation(schema, relation)->name);
}

int
resolve_constant(Schema *schema, const Source *source, const Term *term)
{
	/* The importer stores lists and compound terms as their text. */
	bool structured = term->kind == TERM_LIST ||
					  (term->kind == TERM_COMPOUND && isalpha((unsigned char) term->name[0]));

	if (term->qualifier != NULL ||
		!(term_is_constant(term) || (structured && term_is_ground(term))))
		source_fail(
			source, term->offset, FAULT_SYNTAX,
			"Put dates, and text with symbols or a capital, in single quotes: '1996-01-31'.",
			"%s is not a constant", term_text(term));
	return intern_text(schema->constants, structured ? term_text(term) : term->name);
}

static Arg
resolve_arg(const Resolver *resolver, const Term *term)
{
	if (term->kind != TERM_VARIABLE)
		return (Arg){ARG_CONSTANT, resolve_constant(resolver->schema, resolver->source, term), -1};

	int variable = scope_find(resolver->scope, term->name);

	if (variable < 0)
		fail_at(resolver, term, FAULT_SYNTAX,
				"It must also stand in a table's literal, outside any negation or aggregate that "
				"this use is not in. Text with a capital needs single quotes.",
				"variable %s has no value", term->name);
	return variable_arg(variable);
}

static Arg
resolve_variable(const Resolver *resolver, const Term *term)
{
	if (term->kind != TERM_VARIABLE)
		fail_at(resolver, term, FAULT_SYNTAX, "A variable starts with a capital letter.",
				"expected a variable, but found %s", term_text(term));
	return resolve_arg(resolver, term);
}

static Arg
resolve_result(const Resolver *resolver, const Term *term)
{
	return term_is_anonymous(term) ? variable_arg(scope_add(resolver->scope, NULL))
								   : resolve_arg(resolver, term);
}

static void
resolve_relation_literal(const Resolver *resolver, const Term *term, Literal *literal, Arg *args)
{
	literal->relation = resolve_relation(resolver->schema, resolver->source, term);
	literal->named = term->arity == 0 || term_is(term->args[0], ":", 2);
	for (int i = 0; i < term->arity; i++)
	{
		const Term *value;
		int attribute = resolve_attribute(resolver->schema, resolver->source, term,
										  literal->relation, i, &value);

		if (term_is_anonymous(value))
			continue;

		/* Keep them in column order, so that equal literals look equal. */
		int at = literal->arity++;

		for (; at > 0 && args[at - 1].attribute > attribute; at--)
			args[at] = args[at - 1];
		args[at] = resolve_arg(resolver, value);
		args[at].attribute = attribute;
	}
}

static void
resolve_comparison(const Resolver *resolver, const Term *term, Literal *literal, Arg *args)
{
	bool mirrored = term->args[0]->kind != TERM_VARIABLE;

	args[0] = resolve_arg(resolver, term->args[mirrored]);
	args[1] = resolve_arg(resolver, term->args[!mirrored]);
	if (args[0].kind != ARG_VARIABLE)
		fail_at(resolver, term, FAULT_SYNTAX, "One side must be a variable, with a capital letter.",
				"two constants are compared");
	literal->comparison = mirrored ? comparison_mirror(comparison_of(term)) : comparison_of(term);
	literal->arity = 2;
}

/* Resolves a nested goal, and an aggregate's operand while the goal's variables are in reach. */
static void
resolve_goal(const Resolver *resolver, const Term *goal, const Term *operand, Literal *literal,
			 Arg *args)
{
	TextVector *names = &resolver->scope->names;
	int outer = names->count;

	literal->goal = resolve_conjunction(resolver->schema, resolver->source, goal, resolver->scope);
	if (operand != NULL)
		args[literal->arity++] = resolve_variable(resolver, operand);
	for (int i = outer; i < names->count; i++)
		names->items[i] = NULL;
}

static void
resolve_aggregate(const Resolver *resolver, const Term *term, Literal *literal, Arg *args)
{
	const Term *function = term->args[0];

	for (Aggregate aggregate = AGGREGATE_COUNT; aggregate <= AGGREGATE_MAX; aggregate++)
		if (term_is(function, aggregate_names[aggregate], aggregate != AGGREGATE_COUNT))
		{
			literal->aggregate = aggregate;
			args[literal->arity++] = resolve_result(resolver, term->args[2]);
			resolve_goal(resolver, term->args[1], function->arity ? function->args[0] : NULL,
						 literal, args);
			return;
		}
	fail_at(resolver, function, FAULT_SYNTAX,
			"The aggregates are count, count_distinct(X), sum(X), avg(X), min(X) and max(X).",
			"unknown aggregate %s", term_text(function));
}

static void
resolve_difference(const Resolver *resolver, const Term *term, Literal *literal, Arg *args)
{
	const Term *expression = term->args[1];

	if (!term_is(expression, "-", 2))
		fail_at(resolver, expression, FAULT_SYNTAX,
				"Write X is A - B, and put other arithmetic in a view.",
				"\"is\" computes only the difference of two variables");
	args[0] = resolve_result(resolver, term->args[0]);
	args[1] = resolve_variable(resolver, expression->args[0]);
	args[2] = resolve_variable(resolver, expression->args[1]);
	literal->arity = 3;
}

static Literal
resolve_literal(const Resolver *resolver, const Term *term)
{
	LiteralKind kind = literal_kind_of(term);
	Arg *args = new_array(Arg, term->arity + (kind == LITERAL_DIFFERENCE));
	Literal literal = {.kind = kind, .offset = term->offset, .args = args};

	switch (kind)
	{
		case LITERAL_RELATION:
			resolve_relation_literal(resolver, term, &literal, args);
			break;
		case LITERAL_COMPARE:
			resolve_comparison(resolver, term, &literal, args);
			break;
		case LITERAL_IS_NULL:
			args[literal.arity++] = resolve_variable(resolver, term->args[0]);
			break;
		case LITERAL_NOT:
			resolve_goal(resolver, term->args[0], NULL, &literal, args);
			break;
		case LITERAL_AGGREGATE:
			resolve_aggregate(resolver, term, &literal, args);
			break;
		case LITERAL_DIFFERENCE:
			resolve_difference(resolver, term, &literal, args);
			break;
	}
	return literal;
}

static void
declare(Scope *scope, const Term *term)
{
	if (term_is(term, ":", 2))
		term = term->args[1];
	if (term->kind == TERM_VARIABLE && !term_is_anonymous(term) &&
		scope_find(scope, term->name) < 0)
		scope_add(scope, term->name);
}

/* Declares the variables that a literal binds, so that literals written before it see them. */
static void
declare_outputs(Scope *scope, const Term *term)
{
	LiteralKind kind = literal_kind_of(term);

	for (int i = 0; kind == LITERAL_RELATION && i < term->arity; i++)
		declare(scope, term->args[i]);
	if (kind == LITERAL_AGGREGATE || kind == LITERAL_DIFFERENCE)
		declare(scope, term->args[kind == LITERAL_AGGREGATE ? 2 : 0]);
}

Conjunction
resolve_conjuncts(Schema *schema, const Source *source, TermVector terms, Scope *scope)
{
	Resolver resolver = {schema, source, scope};
	TermVector parts = {0};
	int count = 0;

	ilp_poll();
	vector_foreach (term, terms)
		term_flatten(*term, ",", &parts);
	vector_foreach (part, parts)
		declare_outputs(scope, *part);

	Literal *literals = new_array(Literal, parts.count);

	vector_foreach (part, parts)
		if (!term_is(*part, "true", 0))
			literals[count++] = resolve_literal(&resolver, *part);
	pfree(parts.items);
	return (Conjunction){literals, count};
}

Conjunction
resolve_conjunction(Schema *schema, const Source *source, const Term *term, Scope *scope)
{
	return resolve_conjuncts(schema, source, (TermVector){&term, 1, 1}, scope);
}
