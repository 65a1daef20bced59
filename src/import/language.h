/*
 * language.h
 *	  What the declarations ask of the predicates.
 */
#ifndef ILP_LANGUAGE_H
#define ILP_LANGUAGE_H

#include "import/program.h"

/* In an untyped language every column has this type, until layout.c tells numbers from symbols. */
#define ANY_TYPE "any"

typedef enum Flow
{
	FLOW_INPUT,	   /* +type: a value that the query has already */
	FLOW_OUTPUT,   /* -type or +-type: may be a new value */
	FLOW_SOUGHT,   /* #type: a constant to be found in the data */
	FLOW_CONSTANT, /* a constant, or #[one, of, these] */
} Flow;

typedef struct ModeArgument
{
	Flow flow;
	const char *type;	  /* as written in the mode, or NULL */
	TermVector constants; /* FLOW_CONSTANT */
} ModeArgument;

/* A literal of a mode: one way in which the learner may call a predicate. */
typedef struct Call
{
	Predicate *predicate;
	ModeArgument *arguments;
	const char *place;
} Call;

typedef struct Language
{
	Vector(Call) calls;
	bool typed;
	bool orders;   /* does a mode compare for less or greater? */
	Column *types; /* for each of Program.types, its columns taken together; set by layout.c */
} Language;

/* Takes apart an argument such as +drug, -X/atom or #[1,2]. */
extern ModeArgument mode_argument(const Term *term);

/* The name of the Predicate that keeps a literal's declared types: operators have one too. */
extern const char *typed_name(const Term *literal);

/* aleph.c: leaves the declarations that Aleph would use for these examples. */
extern void select_aleph_modes(Program *program);

/* The column to predict: the sign, or the argument that set(dependent, N) names for a tree. */
extern int aleph_target(const Program *program);

/* A declaration as the bias must have it for that target; NULL if it is used up. */
extern const Term *aleph_declaration(const Program *program, const Term *term);

#endif
