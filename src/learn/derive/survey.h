/*
 * survey.h
 *	  What deriving a bias knows of columns and joins.  Private to the derive files.
 *
 *	survey.c	what each column is good for
 *	propose.c	the tests that a path of joins suggests
 *	spell.c		a test as the text of a mode
 *	derive.c	tries them, cheapest first, and prints those that tell examples apart
 */
#ifndef ILP_SURVEY_H
#define ILP_SURVEY_H

#include "learn/derive/derive.h"

typedef struct Category
{
	int constant;
	double share; /* of the table's rows */
} Category;

typedef struct Profile
{
	bool loaded;
	bool joins;	  /* is it part of a link? */
	bool ordered; /* a number or a time, worth a threshold */
	bool nullable;
	bool is_unique; /* in the data, whatever the constraints say */
	bool past_only; /* the target of earlier examples */
	int distinct;
	double low; /* the range of an ordered one */
	double high;
	Vector(Category) categories; /* the commonest first */

	/* The names of its types in the bias, once a test has needed them. */
	const char *head_type;
	const char *body_type;
	bool in_head;
	bool in_body;
} Profile;

typedef struct Survey
{
	const Derivation *derivation;
	Schema *schema;
	Store *store;
	Profile *profiles; /* by attribute of a table */
	double *fanouts;   /* by link: rows that refer to one row */
	bool *mirrored;	   /* by link: would following it down only repeat another, or cross shards? */
	Interner *type_names;
	TextVector notes;
	TextVector cut_columns; /* that have more values than max_constants */
} Survey;

/* survey.c */
extern Survey *survey_create(const Derivation *derivation);

/* Is it worth comparing these two columns?  The first is the example's if they are of two rows. */
extern bool survey_is_pair(const Survey *survey, int a, int b, bool same_row);

#define MAX_CONDITIONS 2

typedef struct Condition
{
	int attribute;
	int constant;
} Condition;

/* A row that is reached from the example, by way of its parent's. */
typedef struct Path
{
	const struct Path *parent; /* NULL for the example itself */
	int link;
	bool up; /* to the row that the parent refers to? */
	int relation;
	int conditions;
	Condition condition[MAX_CONDITIONS];

	/* Of the whole path. */
	int length;
	int all_conditions;
	int forks;		/* steps down */
	bool hub;		/* did the last come down from a row that many examples share? */
	bool many;		/* can an example reach several such rows? */
	double rows;	/* that an example reaches, roughly */
	double sharing; /* examples that reach one row, roughly */
} Path;

typedef enum TestKind
{
	TEST_EXISTS,
	TEST_ABOVE, /* some row's attribute */
	TEST_BELOW,
	TEST_NULL,
	TEST_PAIR, /* attribute against other, which is the example's if of_example */
	TEST_AGE,  /* days from attribute to as_of */
	TEST_AGGREGATE,
} TestKind;

typedef struct Proposal
{
	const Path *path;
	TestKind kind;
	int attribute;
	int other;
	bool of_example;
	Comparison comparison; /* of a pair, or of an age or aggregate with its threshold */
	Aggregate aggregate;   /* of a time: its age is tested */
	const char *window;	   /* in days, or NULL */
	int cost;			   /* cheaper ones are tried first... */
	double promise;		   /* ...and of those, the ones that are likely to cover more */
} Proposal;

typedef Vector(Proposal) Proposals;

/* propose.c: the tests on a path's last row, and the paths that go on from it. */
extern void propose_from(const Survey *survey, const Proposal *reached, Proposals *proposals);

/*
 * spell.c.  The literals of a mode that starts from the row of root, which is
 * the example if root is NULL.  Its last constant is left out, as a \1, and put
 * in *constant; that is -1 if it has none.  Notes which types it needs.
 */
extern char *spell_mode(Survey *survey, const Proposal *proposal, const Path *root, int *constant);

/* The declarations that such modes need. */
extern void spell_preamble(const Survey *survey, StringInfo out);

#endif
