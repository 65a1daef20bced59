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

Term *
term_build(const char *name, int arity, ...)
{
	Term *term = term_create(arity == 0 ? TERM_ATOM : TERM_COMPOUND, name, arity, 0);
	va_list arguments;

	va_start(arguments, arity);
	for (int i = 0; i < arity; i++)
		term->args[i] = va_arg(arguments, Term *);
	va_end(arguments);
	return term;
}

Term *
term_clone(const Term *term)
{
	Term *clone = term_create(term->kind, term->name, term->arity, term->offset);

	clone->qualifier = term->qualifier;
	clone->tail = term->tail;
	memcpy(clone->args, term->args, sizeof(Term *) * term->arity);
	return clone;
}

Term *
term_copy(const Term *term)
{
	Term *copy = term_create(term->kind, pstrdup(term->name), term->arity, term->offset);

	ilp_check_stack();
	copy->qualifier = term->qualifier ? pstrdup(term->qualifier) : NULL;
	copy->tail = term->tail ? term_copy(term->tail) : NULL;
	for (int i = 0; i < term->arity; i++)
		copy->args[i] = term_copy(term->args[i]);
	return copy;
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

bool
term_is_callable(const Term *term)
{
	return term->kind == TERM_ATOM || term->kind == TERM_COMPOUND;
}

bool
term_is_ground(const Term *term)
{
	ilp_check_stack();
	for (int i = 0; i < term->arity; i++)
		if (!term_is_ground(term->args[i]))
			return false;
	return term->kind != TERM_VARIABLE && (term->tail == NULL || term_is_ground(term->tail));
}

void
term_variables(const Term *term, TextVector *names)
{
	ilp_check_stack();
	if (term->kind == TERM_VARIABLE && !term_is_anonymous(term) &&
		!texts_contain(names, term->name))
		vector_push(*names, term->name);
	for (int i = 0; i < term->arity; i++)
		term_variables(term->args[i], names);
	if (term->tail != NULL)
		term_variables(term->tail, names);
}

void
term_flatten(const Term *term, const char *name, TermVector *operands)
{
	ilp_check_stack();
	for (; term_is(term, name, 2); term = term->args[1])
		term_flatten(term->args[0], name, operands);
	vector_push(*operands, term);
}
