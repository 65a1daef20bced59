/*
 * query.h
 *	  Conjunctive queries over a schema.
 *
 * Variables are numbers, and the first schema->head_size of them are the
 * head's.  A variable that is local to a negation or an aggregate has a number
 * that nothing outside uses.  Literals never change once made, so conjunctions
 * share their arguments freely.
 */
#ifndef ILP_QUERY_H
#define ILP_QUERY_H

#include "lang/schema.h"
#include "lang/term.h"

typedef enum ArgKind
{
	ARG_VARIABLE,
	ARG_CONSTANT,
	ARG_THRESHOLD, /* a constant still to be chosen; only right of the last comparison */
} ArgKind;

typedef struct Arg
{
	ArgKind kind;
	int id;		   /* the variable, or the constant in the schema */
	int attribute; /* in a relation's literal, where it stands; else -1 */
} Arg;

/* Each is the set of outcomes that it accepts. */
typedef enum Comparison
{
	COMPARE_LESS = 1,
	COMPARE_EQUAL = 2,
	COMPARE_GREATER = 4,
	COMPARE_AT_MOST = COMPARE_LESS | COMPARE_EQUAL,
	COMPARE_AT_LEAST = COMPARE_GREATER | COMPARE_EQUAL,
	COMPARE_UNEQUAL = COMPARE_LESS | COMPARE_GREATER,
} Comparison;

typedef enum Aggregate
{
	AGGREGATE_COUNT,
	AGGREGATE_COUNT_DISTINCT,
	AGGREGATE_SUM,
	AGGREGATE_AVG,
	AGGREGATE_MIN,
	AGGREGATE_MAX,
} Aggregate;

typedef enum LiteralKind
{
	LITERAL_RELATION,	/* args: those that are not "_" */
	LITERAL_COMPARE,	/* args: a variable, then a variable, constant or threshold */
	LITERAL_IS_NULL,	/* args: the variable */
	LITERAL_NOT,		/* goal */
	LITERAL_AGGREGATE,	/* goal; args: the result, then the operand unless it is a count */
	LITERAL_DIFFERENCE, /* args: X, A and B of X is A - B */
} LiteralKind;

typedef struct Conjunction
{
	const struct Literal *literals;
	int count;
} Conjunction;

typedef struct Literal
{
	LiteralKind kind;
	union
	{
		int relation;
		Comparison comparison;
		Aggregate aggregate;
	};
	bool named; /* written with column names? */
	int offset; /* in the text that it came from */
	int arity;
	const Arg *args;
	Conjunction goal;
} Literal;

typedef Vector(Literal) LiteralVector;

#define literal_foreach(literal, conjunction) \
	for (const Literal *literal = (conjunction).literals, \
					   *literal##_end = literal ? literal + (conjunction).count : NULL; \
		 literal != literal##_end; literal++)

#define arg_foreach(arg, literal) \
	for (const Arg *arg = (literal)->args; \
		 arg != NULL && arg < (literal)->args + (literal)->arity; arg++)

static inline Arg
variable_arg(int variable)
{
	return (Arg){ARG_VARIABLE, variable, -1};
}

static inline Conjunction
conjunction_of(LiteralVector literals)
{
	return (Conjunction){literals.items, literals.count};
}

static inline bool
comparison_is_order(Comparison comparison)
{
	return comparison != COMPARE_EQUAL && comparison != COMPARE_UNEQUAL;
}

/* The comparison with its sides exchanged. */
static inline Comparison
comparison_mirror(Comparison comparison)
{
	return comparison_is_order(comparison) ? comparison ^ COMPARE_UNEQUAL : comparison;
}

/* How many of its first arguments does the literal give values to? */
static inline int
literal_outputs(const Literal *literal)
{
	if (literal->kind == LITERAL_RELATION)
		return literal->arity;
	return literal->kind == LITERAL_AGGREGATE || literal->kind == LITERAL_DIFFERENCE;
}

/* Is the result one of the operand's values, rather than a computed number? */
static inline bool
aggregate_selects(Aggregate aggregate)
{
	return aggregate == AGGREGATE_MIN || aggregate == AGGREGATE_MAX;
}

/* query.c */
extern const char *const aggregate_names[AGGREGATE_MAX + 1];

extern Conjunction conjunction_concat(Conjunction a, Conjunction b);

/* One more than the highest variable, and at least minimum. */
extern int conjunction_variables(Conjunction conjunction, int minimum);

/* Adds to uses[v] the number of times that v occurs, nested goals included. */
extern void conjunction_count_uses(Conjunction conjunction, int *uses);

/* A copy with each variable v replaced by replacements[v], unless that is NULL. */
extern Conjunction conjunction_substitute(Conjunction conjunction, const Arg *replacements);

/* The first attribute at which a variable stands, nested goals included; or -1. */
extern int conjunction_find_attribute(Conjunction conjunction, int variable);

/* The literals of a stick that a test is linked to by variables other than the head's. */
extern Conjunction conjunction_connected(Conjunction stick, Conjunction test, int head_size);

/* Does it end in a comparison with ARG_THRESHOLD? */
extern bool conjunction_has_threshold(Conjunction conjunction);

/* A copy whose last literal compares with this constant instead. */
extern Conjunction conjunction_set_threshold(Conjunction conjunction, int constant);

/* The argument of a relation's literal at an attribute, or NULL. */
extern const Arg *literal_arg_at(const Literal *literal, int attribute);

/* Are the literals the same, variable for variable? */
extern bool literal_equal(const Literal *a, const Literal *b);

/* order.c */
typedef enum Binding
{
	UNBOUND, /* zero, so a zeroed array says that nothing is bound */
	PENDING, /* a literal not yet reached will bind it */
	BOUND,
} Binding;

/*
 * Hands out a conjunction's literals in an order in which they can run: each
 * filter as soon as its variables are bound, and else the first relation that
 * joins to something.  The caller owns bindings, a Binding per variable, and
 * may start another walk over a nested goal with the same array.
 */
typedef struct Walk
{
	const Literal **waiting;
	int count;
	uint8 *bindings;
	const Literal *current;
	const Literal *few[16]; /* saves an allocation for most */
} Walk;

extern void walk_start(Walk *walk, Conjunction conjunction, uint8 *bindings);

/*
 * The next literal; its outputs become BOUND at the following call.  Returns
 * NULL at the end, with count above zero if the rest wait for each other.
 */
extern const Literal *walk_next(Walk *walk);

/* resolve.c: the variables in reach, by name.  Leaving a nested goal hides its own. */
typedef struct Scope
{
	TextVector names; /* by number; NULL for a hidden one */
} Scope;

extern int scope_find(const Scope *scope, const char *name); /* -1 if there is none */
extern int scope_add(Scope *scope, const char *name);
extern Scope scope_copy(const Scope *scope);

/* Is the term a comparison, negation or other literal that reads no table itself? */
extern bool term_is_builtin(const Term *term);

/* The attribute of one argument of a relation's literal. */
extern int resolve_attribute(Schema *schema, const Source *source, const Term *term, int relation,
							 int position, const Term **value);

/* The number of the constant that a term is. */
extern int resolve_constant(Schema *schema, const Source *source, const Term *term);

/* Turns a term into literals, adding its variables to the scope. */
extern Conjunction resolve_conjunction(Schema *schema, const Source *source, const Term *term,
									   Scope *scope);

/* Likewise for terms that commas stood between. */
extern Conjunction resolve_conjuncts(Schema *schema, const Source *source, TermVector terms,
									 Scope *scope);

/* check.c: where a variable's values may come from. */
typedef struct Origin
{
	IntVector attributes;
	bool computed; /* a count, sum, average or difference */
	bool constant; /* stands for a constant that is chosen later */
} Origin;

/*
 * Fails on a type clash or a bad constant, and tells the schema what must be
 * loaded to run the conjunction.  origins has an entry per variable, filled for
 * those that are bound beforehand; the rest are filled here.
 */
extern void check_conjunction(Schema *schema, const Source *source, Conjunction conjunction,
							  Origin *origins, int variables);

/* check_conjunction() where only the head is bound beforehand. */
extern void check_query(Schema *schema, const Source *source, Conjunction conjunction);

/* Checks only the constants in the relations' own literals, for a query that is otherwise known. */
extern void check_constants(Schema *schema, const Source *source, Conjunction conjunction);

/* print.c.  names may be NULL, for A, B, ..., Z, A1, ... */
extern char *variable_name(int variable);
extern const char *comparison_symbol(Comparison comparison);
extern void write_relation_name(StringInfo out, const Schema *schema, int relation);
extern char *conjunction_text(const Schema *schema, Conjunction conjunction,
							  const char *const *names);

#endif
