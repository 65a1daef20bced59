/*
 * goal.c
 *	  Finding the literals in a rule's body or in a declaration.
 */
#include "import/goal.h"

#include "import/value.h"

/*
 * A term with goals among its arguments.  shape has a "G" for each of those,
 * and a "." for others.
 */
typedef struct Construct
{
	const char *name;
	const char *shape;
} Construct;

/* clang-format off */
static const Construct controls[] = {
	{",", "GG"}, {";", "GG"}, {"->", "GG"}, {"*->", "GG"}, {"\\+", "G"}, {"not", "G"},
	{"call", "G"}, {"once", "G"}, {"ignore", "G"}, {"forall", "GG"}, {"^", ".G"}, {"catch", "G.G"},
	{"findall", ".G."}, {"bagof", ".G."}, {"setof", ".G."}, {"aggregate_all", ".G."},
	{NULL, NULL},
};

static const Construct declarations[] = {
	{"modeh", ".G"}, {"modeb", ".G"}, {"mode", ".G"},
	{"predict", "G"}, {"warmode_key", "G"}, {"type", "G"}, {"rmode", "G"}, {"warmode", "G"},
	{"root", "G"}, {"lookahead", "GG"}, {"auto_lookahead", "G."},
	{NULL, NULL},
};

/* "5: Literals" in a mode. */
static const Construct limit = {":", ".G"};

const Comparison comparisons[] = {
	{"=", ORDER_EQUAL, false, "=", "="},
	{"==", ORDER_EQUAL, false, "=", "="},
	{"\\=", ORDER_LESS | ORDER_GREATER, false, "<>", "\\="},
	{"\\==", ORDER_LESS | ORDER_GREATER, false, "<>", "\\="},
	{"=:=", ORDER_EQUAL, true, "=", "="},
	{"=\\=", ORDER_LESS | ORDER_GREATER, true, "<>", "\\="},
	{"<", ORDER_LESS, true, "<", "<"},
	{"=<", ORDER_LESS | ORDER_EQUAL, true, "<=", "=<"},
	{">", ORDER_GREATER, true, ">", ">"},
	{">=", ORDER_GREATER | ORDER_EQUAL, true, ">=", ">="},
	{"@<", ORDER_LESS, false, "<", "<"},
	{"@=<", ORDER_LESS | ORDER_EQUAL, false, "<=", "=<"},
	{"@>", ORDER_GREATER, false, ">", ">"},
	{"@>=", ORDER_GREATER | ORDER_EQUAL, false, ">=", ">="},
	{NULL, 0, false, NULL, NULL},
};
/* clang-format on */

static const Construct *
find_construct(const Construct *table, const Term *term)
{
	for (; table->name != NULL; table++)
		if (term_is(term, table->name, (int) strlen(table->shape)))
			return table;
	return NULL;
}

static const Term *
map_arguments(const Term *term, const Construct *construct, bool in_mode, LiteralMapper mapper,
			  void *argument)
{
	ilp_check_stack();
	if (construct == NULL)
		construct = find_construct(controls, term);
	if (construct == NULL && in_mode && term_is(term, limit.name, 2))
		construct = &limit;
	if (construct == NULL)
		return mapper(term, argument);

	Term *mapped = term_clone(term);

	for (int i = 0; i < term->arity; i++)
		if (construct->shape[i] == 'G')
			mapped->args[i] =
				(Term *) map_arguments(term->args[i], NULL, in_mode, mapper, argument);
	return mapped;
}

const Term *
map_body(const Term *body, LiteralMapper mapper, void *argument)
{
	return map_arguments(body, NULL, false, mapper, argument);
}

const Term *
map_declaration(const Term *declaration, LiteralMapper mapper, void *argument)
{
	const Construct *construct = find_construct(declarations, declaration);

	return construct ? map_arguments(declaration, construct, true, mapper, argument) : declaration;
}

bool
is_declaration(const Term *term)
{
	return find_construct(declarations, term) != NULL;
}

bool
is_aleph_declaration(const Term *term)
{
	return term_is(term, "modeh", 2) || term_is(term, "modeb", 2) ||
		   term_is(term, "determination", 2);
}

const Comparison *
comparison_named(const char *name)
{
	for (const Comparison *comparison = comparisons; comparison->name != NULL; comparison++)
		if (strcmp(comparison->name, name) == 0)
			return comparison;
	return NULL;
}

const Comparison *
comparison_of(const Term *literal)
{
	return literal->kind == TERM_COMPOUND && literal->arity == 2 ? comparison_named(literal->name)
																 : NULL;
}

bool
comparison_orders(const Comparison *comparison)
{
	return !(comparison->holds & ORDER_LESS) != !(comparison->holds & ORDER_GREATER);
}

int
type_test_kinds(const Term *literal)
{
	static const struct
	{
		const char *name;
		int kinds;
	} tests[] = {
		{"number", KINDS_NUMBER},
		{"integer", KINDS_INTEGER},
		{"float", KIND_FLOAT},
		{"atom", KIND_ATOM | KIND_MISSING},
		{"atomic", KINDS_NUMBER | KIND_ATOM | KIND_MISSING},
		{"nonvar", KINDS_ALL},
		{"ground", KINDS_ALL},
	};

	for (size_t i = 0; i < lengthof(tests); i++)
		if (term_is(literal, tests[i].name, 1))
			return tests[i].kinds;
	return 0;
}
