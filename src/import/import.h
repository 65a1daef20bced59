/*
 * import.h
 *	  The steps of an import, in their order.
 *
 * Everything is read and decided before the database is touched, and then
 * written in one transaction.
 */
#ifndef ILP_IMPORT_H
#define ILP_IMPORT_H

#include "import/database.h"
#include "import/language.h"

typedef struct Options
{
	const char *stem;
	const char *schema;
	const char *folds;	  /* the file, or NULL */
	const char *encoding; /* NULL to detect it */
	bool replace;
	const char *prolog; /* the program that may run the files' rules, or NULL */
	int ground_seconds;
	int ground_megabytes;
} Options;

/* The Makefile makes these from ilp.control and ground.pl. */
extern const char ilp_version[];
extern const char ground_driver[];

/* consult.c: reads the files. */
extern Program *consult_files(const Options *options);

/* language.c: turns ACE's generators of constants into marks, which the other steps understand. */
extern void expand_constant_generators(Program *program);

/* models.c: gives ACE's models layout a key, and so makes it the other layout. */
extern void add_model_keys(Program *program);
extern Term *keyed_literal(const Term *literal, const Term *key);

/* language.c: finds the examples and what the declarations ask for. */
extern Language *analyze_declarations(Program *program);

/* view.c: gives each predicate its form.  Later, view_query() writes a view's SQL. */
extern void classify_predicates(Program *program);
extern char *view_query(Program *program, Predicate *view, const char *schema);

/* ground.c: has Prolog compute the facts of the code that is needed. */
extern void ground_predicates(Program *program, const Language *language, const Options *options);

/* layout.c: names the relations and their columns, and chooses the types. */
extern void lay_out_relations(Program *program, Language *language);

/* The wish, or failing that the wish with a number from this one up.  Adds it to taken. */
extern const char *unique_name(Interner *taken, const char *wish, int number);
extern Interner *taken_column_names(void);

/* bias.c: the declarations, in terms of the relations. */
extern char *bias_text(const Program *program, const Language *language);

/* load.c: creates the relations and ilp_task. */
extern void check_schema(Database *database, const Options *options);
extern void load_program(Database *database, Program *program, const char *bias,
						 const Options *options);

/* folds.c: fills this column of the examples table from the file of folds. */
extern void load_folds(Database *database, Program *program, const char *column,
					   const Options *options);

#endif
