/*
 * program.h
 *	  All that a data set's files say, and what becomes of each predicate.
 *
 * Facts wait in spools.  Rules and declarations are few, and stay in memory.
 */
#ifndef ILP_PROGRAM_H
#define ILP_PROGRAM_H

#include "base/interner.h"
#include "import/spool.h"

/*
 * Predicates that the importer makes up carry a prefix, so that they cannot
 * collide with the user's.  Their tables and messages go without it.
 */
#define PREFIX_KEYED "$keyed "	   /* the model's key was added as first argument */
#define PREFIX_EXAMPLE "$example " /* Aleph's examples, with their sign as last argument */
#define PREFIX_OWN "$own "

#define MODELS_PREDICATE PREFIX_OWN "model" /* lists the keys of ACE's models */
#define MODEL_TYPE "model"

typedef enum System
{
	SYSTEM_ACE,
	SYSTEM_ALEPH,
} System;

typedef struct Column
{
	int kinds;			/* of the values in it */
	const char *symbol; /* one of them that is no number, for messages */
	IntVector types;	/* that declarations give it, as numbers in Program.types */
	bool asked;			/* does a mode leave it open, to get values from it? */
	bool given;			/* does the view agree with Prolog only where the caller supplies it? */
	const char *name;
	SqlType type;
} Column;

typedef struct Rule
{
	const Term *head;
	const Term *body;
	const char *place; /* "file:line" */
	bool in_settings;  /* is that ACE's .s file? */
} Rule;

typedef enum Form
{
	FORM_UNDECIDED,
	FORM_DECIDING,
	FORM_TABLE,		 /* only facts, perhaps none */
	FORM_VIEW,		 /* Datalog */
	FORM_COMPARISON, /* another name for an operator */
	FORM_CODE,		 /* only Prolog can run it */
	FORM_GROUNDED,	 /* code, whose facts Prolog has computed */
} Form;

typedef struct Predicate
{
	const char *name;
	int arity;
	Column *columns;
	Spool facts;
	Vector(Rule) rules;
	bool declared; /* so that it is empty, not unknown, if it has no clauses */
	bool needed;   /* by a mode, or for the examples */
	bool called;   /* by a rule */

	Form form;
	const char *comparison; /* FORM_COMPARISON: the operator */
	int compares;			/* FORM_COMPARISON: the kinds of value for which it can hold */
	const char *obstacle;	/* FORM_CODE: why it is no view, as a sentence */
	bool recursive;			/* FORM_VIEW: does it call itself? */

	const char *relation;	 /* the name of its table or view */
	const char *facts_table; /* the same for a table; a view's own facts are apart */
} Predicate;

typedef Vector(Predicate *) PredicateVector;

/* A mode, a type, a setting and so on, as the file has it. */
typedef struct Declaration
{
	const Term *term;
	const char *place;
} Declaration;

typedef struct Program
{
	System system;
	Arena arena;
	Interner *indicators;		/* numbers the predicates by arity and name */
	PredicateVector predicates; /* by that number */
	PredicateVector views;		/* each after those that it reads */
	Interner *types;			/* the names of the declared types */
	Vector(Declaration) declarations;
	TermVector directives; /* those that Prolog needs in order to run the rules */

	Predicate *examples;
	bool has_negatives; /* in Aleph's .n file */
	IntVector keys;		/* the arguments that identify an example */
	IntVector targets;	/* those to predict */
} Program;

extern Program *program_create(System system);

/* program_find() returns NULL if there is none; program_predicate() then makes it. */
extern Predicate *program_find(const Program *program, const char *name, int arity);
extern Predicate *program_predicate(Program *program, const char *name, int arity);

/* The arguments of fact must be ground. */
extern void program_add_fact(Program *program, const Term *fact);
extern void program_add_row(Program *program, Predicate *predicate, const Value *row);
extern void program_add_rule(Program *program, Rule rule);
extern void program_declare(Program *program, const Term *term, const char *place);

/* The last declaration with this name and arity, or NULL. */
extern const Declaration *program_declaration(const Program *program, const char *name, int arity);

/* The term as a value, with "?" read as this system reads it. */
extern Value program_value(const Program *program, const Term *term);

extern bool predicate_has_clauses(const Predicate *predicate);
extern bool predicate_has_relation(const Predicate *predicate);
extern bool predicate_is_keyed(const Predicate *predicate);

/* Its name, and "name/arity", as the user wrote them. */
extern const char *predicate_name(const Predicate *predicate);
extern const char *predicate_indicator(const Predicate *predicate);

/* The detail of an error about a declaration. */
extern const char *declaration_position(const Declaration *declaration);

#endif
