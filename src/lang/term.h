/*
 * term.h
 *	  Prolog terms: reading them from text, and writing them back.
 */
#ifndef ILP_TERM_H
#define ILP_TERM_H

#include "base/vector.h"
#include "lang/source.h"

/* Brackets and operators nest at most this deep. */
#define MAX_TERM_DEPTH 1000

typedef enum TermKind
{
	TERM_ATOM,
	TERM_NUMBER, /* name is the decimal text, so no digit is lost */
	TERM_STRING, /* in double quotes */
	TERM_VARIABLE,
	TERM_COMPOUND,
	TERM_LIST, /* args are the elements; [] is a list of none */
} TermKind;

typedef struct Term
{
	TermKind kind;
	int offset; /* of its first byte in the source */
	const char *name;
	const char *qualifier; /* the schema in bank.loan(...), or NULL */
	int arity;
	struct Term **args;
	struct Term *tail; /* what follows "|" in a list, or NULL */
} Term;

typedef Vector(const Term *) TermVector;

/* term.c */
extern Term *term_create(TermKind kind, const char *name, int arity, int offset);

/* A term that shares its arguments, which follow arity; an atom if there are none. */
extern Term *term_build(const char *name, int arity, ...);

/* term_clone() copies the top of a term and shares its arguments; term_copy() shares nothing. */
extern Term *term_clone(const Term *term);
extern Term *term_copy(const Term *term);

/* Is it an atom (arity 0) or a compound term with this name? */
extern bool term_is(const Term *term, const char *name, int arity);
extern bool term_is_constant(const Term *term);
extern bool term_is_anonymous(const Term *term);
extern bool term_is_callable(const Term *term); /* an atom or a compound term */
extern bool term_is_ground(const Term *term);

/* Adds the names of its variables that are not there yet, "_" excepted. */
extern void term_variables(const Term *term, TextVector *names);

/* Appends the operands of a chain of one binary operator, such as ",". */
extern void term_flatten(const Term *term, const char *name, TermVector *operands);

/* reader.c */
typedef struct Reader Reader;

extern Reader *reader_create(const Source *source);

/* The next term that ends with a full stop, or NULL at the end of the text. */
extern Term *reader_next(Reader *reader);

/* For reading a file piece by piece: where the reader is, and where it goes on. */
extern int reader_offset(const Reader *reader);
extern void reader_seek(Reader *reader, const Source *source, int offset);

/* Acts on op/3; type is "xfx", "fy" and so on.  Returns false if it is none of those. */
extern bool reader_declare_operator(Reader *reader, int priority, const char *type,
									const char *name);

/* The whole text as one term; the full stop is optional. */
extern Term *read_term(const Source *source);

/*
 * Reads the rest of a conjunction from offset, before which it has so many
 * terms.  commas gets the offset past each comma.  Returns false if the text is
 * no conjunction; read_term() then says what it is.
 */
extern bool read_conjuncts(const Source *source, int offset, int before, TermVector *terms,
						   IntVector *commas);

/* writer.c: what these write reads back the same, here and in Prolog. */
extern void write_atom(StringInfo out, const char *name);
extern void write_constant(StringInfo out, const char *text); /* a number if it looks like one */
extern void write_term(StringInfo out, const Term *term);
extern char *term_text(const Term *term);

/*
 * Any ground term as the text of an SQL value, and back.  An atom is its bare
 * name, unless that could be taken for another term: '12' keeps its quotes.
 */
extern const char *term_as_value(const Term *term);
extern bool value_is_bare_atom(const char *text);

#endif
