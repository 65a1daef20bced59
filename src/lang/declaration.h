/*
 * declaration.h
 *	  The text of a bias, sorted into its declarations.
 *
 * This step needs no schema, so that the settings are known before anything
 * that depends on them.
 */
#ifndef ILP_DECLARATION_H
#define ILP_DECLARATION_H

#include "lang/term.h"

#define UNLIMITED PG_INT32_MAX

typedef struct ModeDeclaration
{
	const Term *literals;  /* NULL for auto_lookahead */
	const Term *trigger;   /* of lookahead and auto_lookahead; else NULL */
	const Term *keys;	   /* of auto_lookahead: the list of variables to follow */
	int limit;			   /* uses in one clause */
	int recall;			   /* Aleph's bound on solutions in a bottom clause */
	TextVector head_names; /* of a root: Declarations.root_keys */
} ModeDeclaration;

/* Anything that is not about the language. */
typedef struct Setting
{
	const char *name;	/* as written, for messages */
	const char *option; /* that it would set, or NULL if it is no simple setting */
	const Term *value;	/* a constant, or a list of constants or of "key: value" */
} Setting;

/* A table that ilp_import made, whose predicate had another name or lacked the model's key. */
typedef struct Original
{
	const char *relation;
	const char *name;
	int arity;
} Original;

typedef struct Declarations
{
	Source source;
	const Term *head;	  /* of predict, modeh or warmode_key; or NULL */
	bool head_has_class;  /* do its "-" arguments stand for the target? */
	const Term *root;	  /* what every clause starts with, or NULL */
	TextVector root_keys; /* its names for the head's variables, if it gives them */
	TermVector types;
	Vector(ModeDeclaration) modes;
	Vector(Setting) settings;
	int max_lookahead; /* -1 if not declared */
	bool aleph;		   /* does it use modeb? */
	bool derived;	   /* does it say derived_from_schema? */

	const char *imported_from; /* "ace" or "aleph", if ilp_import wrote it; else NULL */
	Vector(Original) originals;
} Declarations;

extern Declarations *declarations_read(const char *text);

#endif
