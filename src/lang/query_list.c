/*
 * query_list.c
 *	  Reads many queries, of which most start like the one before.
 *
 * A query can be cut at a comma if what precedes it means the same whatever
 * follows.  That rules out a nested goal, whose variables a later literal may
 * make the query's own, and a comparison of a variable that is bound later.
 */
#include "lang/query_list.h"

/* A place to cut the latest query, after one of its first literals. */
typedef struct Cut
{
	int offset;	   /* past the comma */
	int variables; /* that the literals before it bind */
} Cut;

typedef struct Listed
{
	int shared; /* literals of the query before */
	Conjunction rest;
} Listed;

struct QueryList
{
	Schema *schema;
	int head_size;
	Arena scratch;
	Vector(Listed) queries;
	int next;

	/* Of the latest query. */
	LiteralVector literals;
	StringInfoData text;
	Vector(Cut) cuts; /* by literal */
	Scope scope;
	Interner *names; /* keeps those of the scope */
};

QueryList *
query_list_create(Schema *schema, const Scope *head)
{
	QueryList *list = new_object(QueryList);

	*list = (QueryList){.schema = schema,
						.head_size = head->names.count,
						.scratch = arena_create("ilp query"),
						.scope = scope_copy(head),
						.names = interner_create()};
	initStringInfo(&list->text);
	vector_reserve(list->literals, 1);
	vector_reserve(list->cuts, 1);
	return list;
}

static Cut
last_cut(const QueryList *list)
{
	return list->cuts.count > 0 ? vector_last(list->cuts) : (Cut){0, list->head_size};
}

/* Drops all that follows the last cut that a text shares. */
static void
keep_shared(QueryList *list, const char *text)
{
	int same = 0;

	while (same < list->text.len && list->text.data[same] == text[same])
		same++;
	while (last_cut(list).offset > same)
		list->cuts.count--;
	list->scope.names.count = last_cut(list).variables;
}

/* Adds the cut after a term, if that became just this literal and a cut is safe there. */
static bool
add_cut(QueryList *list, const Term *term, const Literal *literal, int offset)
{
	int before = last_cut(list).variables;
	int after = conjunction_variables((Conjunction){literal, 1}, before);

	if (term_is(term, ",", 2) || term_is(term, "true", 0) ||
		!(literal->kind == LITERAL_RELATION ||
		  (literal->kind == LITERAL_COMPARE && after == before)))
		return false;
	for (int v = before; v < after; v++)
		list->scope.names.items[v] =
			interner_bytes(list->names, intern_text(list->names, list->scope.names.items[v]));
	vector_push(list->cuts, (Cut){offset, after});
	return true;
}

static bool
is_sibling(const Literal *a, const Literal *b)
{
	if (a->kind != LITERAL_RELATION || b->kind != LITERAL_RELATION)
		return literal_equal(a, b);
	if (a->relation != b->relation || a->arity != b->arity)
		return false;
	for (int i = 0; i < a->arity; i++)
		if (a->args[i].kind != b->args[i].kind || a->args[i].attribute != b->args[i].attribute ||
			(a->args[i].kind == ARG_VARIABLE && a->args[i].id != b->args[i].id))
			return false;
	return true;
}

/* Does a query differ from the latest only in the constants of its tables' literals? */
static bool
follows_sibling(const QueryList *list, Listed query)
{
	if (query.shared + query.rest.count != list->literals.count)
		return false;
	for (int i = 0; i < query.rest.count; i++)
		if (!is_sibling(&query.rest.literals[i], &list->literals.items[query.shared + i]))
			return false;
	return true;
}

static void
append_rest(QueryList *list, Listed query)
{
	list->literals.count = query.shared;
	literal_foreach (literal, query.rest)
		vector_push(list->literals, *literal);
}

void
query_list_add(QueryList *list, const Source *source)
{
	Arena caller = arena_enter(list->scratch);
	TermVector terms = {0};
	IntVector commas = {0};

	keep_shared(list, source->text);
	if (!read_conjuncts(source, last_cut(list).offset, list->cuts.count, &terms, &commas))
	{
		keep_shared(list, "");
		terms.count = commas.count = 0;
		vector_push(terms, read_term(source));
	}

	Conjunction rest = resolve_conjuncts(list->schema, source, terms, &list->scope);

	arena_enter(caller);
	vector_push(list->queries, (Listed){list->cuts.count, conjunction_substitute(rest, NULL)});

	bool sibling = follows_sibling(list, vector_last(list->queries));

	append_rest(list, vector_last(list->queries));
	for (int i = 0; i < Min(commas.count, rest.count); i++)
		if (!add_cut(list, terms.items[i], &rest.literals[i], commas.items[i]))
			break;
	resetStringInfo(&list->text);
	appendBinaryStringInfo(&list->text, source->text, last_cut(list).offset);

	arena_enter(list->scratch);
	if (sibling)
		check_constants(list->schema, source, rest);
	else
		check_query(list->schema, source, conjunction_of(list->literals));
	arena_enter(caller);
	arena_reset(list->scratch);
}

Conjunction
query_list_next(QueryList *list)
{
	append_rest(list, list->queries.items[list->next++]);
	return conjunction_of(list->literals);
}
