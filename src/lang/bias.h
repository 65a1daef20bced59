/*
 * bias.h
 *	  The language of a search, and the refinement operator that it defines.
 *
 * ACE's rmodes and Aleph's modes both become templates: conjunctions whose
 * variables are parameters, each with a role and a type.  A refinement is a
 * template with its parameters filled in.  In a template, as in any query, the
 * first variables are the head's own.
 */
#ifndef ILP_BIAS_H
#define ILP_BIAS_H

#include "base/host.h"

#include "common/pg_prng.h"

#include "lang/declaration.h"
#include "lang/query.h"

/* The type of a variable that later literals may not use. */
#define NO_TYPE (-1)

typedef enum Role
{
	ROLE_NEW,		/* -X, or no mark: a new variable */
	ROLE_INPUT,		/* +X: one that the clause has */
	ROLE_EITHER,	/* +-X */
	ROLE_CONSTANT,	/* #[...], or # for values from the data */
	ROLE_THRESHOLD, /* # right of a closing <, =<, > or >= */
	ROLE_GIVEN,		/* a head variable, or one that a lookahead's trigger binds */
} Role;

typedef struct Parameter
{
	Role role;
	int type;
	bool exported; /* as a new variable, may later literals use it? */
} Parameter;

/* Constants that are chosen together: those of one list, or the # of one literal. */
typedef struct ConstantGroup
{
	IntVector parameters;
	IntVector constants; /* a tuple after another */

	/*
	 * If not empty, the constants come from the data, once it is loaded: tuples
	 * of these attributes, or for one parameter the values of any of them.
	 */
	IntVector attributes;
} ConstantGroup;

typedef struct Mode
{
	int number; /* in Bias.modes */
	Conjunction template;
	Vector(Parameter) parameters; /* by variable of the template */
	Vector(ConstantGroup) groups;
	int limit;	/* uses in one clause */
	int recall; /* Aleph's; UNLIMITED for "*" */

	/* A lookahead only follows literals that match its trigger. */
	Conjunction trigger;
	IntVector keys; /* auto_lookahead has no template: any mode may follow on these */
} Mode;

typedef Vector(Mode *) Modes;

typedef struct VariableType
{
	const char *name; /* NULL for undeclared ones, of which there is one per kind of value */
	IntVector attributes;
	bool computed; /* may it hold an aggregate or a difference? */
} VariableType;

/* What a task keeps from the search.  Attributes are those of real tables. */
typedef struct Framing
{
	IntVector key;
	IntVector targets;		/* and, where the examples are a view, the columns behind them */
	IntVector unused;		/* the fold column, likewise */
	bool targets_are_tests; /* clustering */
	bool past_targets;		/* may earlier examples' targets be read, under as_of? */
	int as_of;				/* or -1 */
	IntVector time_columns; /* at most one of each table */
	bool guess_times;		/* does a table with one date or time have it as its time column? */
} Framing;

typedef struct Bias
{
	Schema *schema;
	Vector(VariableType) types;
	bool *accepts;		  /* see bias_accepts() */
	IntVector head_types; /* by head variable */
	const char *subject;  /* the head's name, or NULL */
	int now;			  /* the head variable of as_of, or -1 */
	IntVector fixed_head; /* head variables that modeh marks with # */
	Modes modes;
	Modes followers; /* those modes that can take a variable of the body */
	Modes lookaheads;
	Mode *root;			 /* or NULL; see bias_root() */
	int max_lookahead;	 /* steps that a refinement may take after its first */
	bool free_lookahead; /* may any mode follow on a variable that was just introduced? */
	bool has_limits;	 /* does any mode limit its uses? */
	bool aleph;
	bool derived;
} Bias;

/*
 * bias.c.  Sets the schema's head, and tells it what any refinement may need.
 * lookahead, unless negative, overrides the declared depth.
 */
extern Bias *bias_create(Schema *schema, const Declarations *declarations, const Framing *framing,
						 int lookahead);

/* May a variable of the second type fill an input of the first? */
static inline bool
bias_accepts(const Bias *bias, int input, int variable)
{
	return variable != NO_TYPE && bias->accepts[input * bias->types.count + variable];
}

/* framing.c: the attribute that decides whether a row is visible under as_of, or -1. */
extern int framing_time_column(const Framing *framing, const Schema *schema, int relation);

/* A body, with what the refinement operator must know of it. */
typedef struct Clause
{
	Conjunction body;
	int variables;
	const int *types;  /* by variable */
	IntVector limited; /* the modes with a limit, once for each use */
} Clause;

/* Literals to add to a clause: one mode's, or with lookahead those of several steps. */
typedef struct Refinement
{
	Conjunction literals; /* of all its steps; may end in an open threshold */
	int first_variable;	  /* the new ones are [first_variable, variables) */
	int variables;
	int length;						   /* its relations, constants and thresholds */
	const Mode *mode;				   /* of its last step */
	const Arg *arguments;			   /* by parameter of that mode */
	const struct Refinement *previous; /* the steps before, or NULL */
} Refinement;

typedef Vector(const Refinement *) Refinements;

typedef enum Reach
{
	REACH_ALL,
	REACH_HEAD, /* only refinements whose inputs are all the head's: the same for any clause */
	REACH_BODY, /* only the others */
} Reach;

/* Draws a share of the refinements at random, before they are built. */
typedef struct Sampler
{
	pg_prng_state random;
	double fraction;
	int64 gap; /* refinements to pass over before the next that is drawn; -1 if not yet known */
} Sampler;

/* clause.c */
extern Clause *clause_empty(const Bias *bias);

/* The refinement may be one of REACH_HEAD that was made for another clause. */
extern Clause *clause_extend(const Bias *bias, const Clause *clause, const Refinement *refinement);

/* Has the clause any uses of this mode left? */
extern bool clause_allows(const Clause *clause, const Mode *mode);

/* A refinement of REACH_HEAD, with its new variables numbered to suit another clause. */
extern const Refinement *refinement_for(const Clause *clause, const Refinement *refinement);

/* A copy with its open threshold closed. */
extern const Refinement *refinement_with_threshold(const Refinement *refinement, int constant);

/* refine.c: appends the one-step refinements, in the order of the modes.  sampler may be NULL. */
extern void refine(const Bias *bias, const Clause *clause, Reach reach, Sampler *sampler,
				   Refinements *result);

/* Appends the refinements that take one more step after this one; it must suit the clause. */
extern void refine_ahead(const Bias *bias, const Clause *clause, const Refinement *refinement,
						 Sampler *sampler, Refinements *result);

/* How many of the next count refinements are passed over before one is drawn; count if none is. */
extern int sampler_skip(Sampler *sampler, int count);

/* The declared root as a refinement of the empty clause, or NULL. */
extern const Refinement *bias_root(const Bias *bias);

#endif
