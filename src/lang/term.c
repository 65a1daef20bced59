/*
 * term.c
 *	  Making and inspecting terms.
 */
#include "lang/term.h"

Term *
term_create(TermKind kind, const char *name, int arity, int offset)
{
	Term *term = ilp_alloc(sizeof(Term) + sizeof(Term *) * arity);

	*term = (Term){kind, offset, name, NULL, arity, (Term **) (term + 1), NULL};
	return term;
}

bool
term_is(const Term *term, const char *name, int arity)
{
	return term->kind == (arity == 0 ? TERM_ATOM : TERM_COMPOUND) && term->arity == arity &&
		   term->name[0] == name[0] && term->qualifier == NULL && strcmp(term->name, name) == 0;
}

bool
term_is_constant(const Term *term)
{
	return term->kind == TERM_ATOM || term->kind == TERM_NUMBER || term->kind == TERM_STRING;
}

bool
term_is_anonymous(const Term *term)
{
	return term->kind == TERM_VARIABLE && term->name[0] == '_' && term->name[1] == '\0';
}

void
term_flatten(const Term *term, const char *name, TermVector *operands)
{
	ilp_check_stack();
	for (; term_is(term, name, 2); term = term->args[1])
		term_flatten(term->args[0], name, operands);
	vector_push(*operands, term);
}
