/*
 * derive.h
 *	  Deriving a bias from keys and data.
 */
#ifndef ILP_DERIVE_H
#define ILP_DERIVE_H

#include "learn/problem.h"

/* Rows of one table refer to rows of another. */
typedef struct Link
{
	IntVector from; /* attributes, pair by pair */
	IntVector to;
	bool from_examples_only; /* a view's copy of a link, which leads out of it but not back */
} Link;

typedef struct SchemaGraph
{
	IntVector tables; /* relations; the examples' own comes first */
	Vector(Link) links;
	IntVector hidden; /* attributes that must not be used */
	TextVector notes; /* on what was left out */

} SchemaGraph;

typedef struct Derivation
{
	Schema *schema;
	const SchemaGraph *graph;
	const Framing *framing;
	const Options *options;
	const char *subject;

	/* Gives a store with all that the schema asks for by now. */
	Store *(*load)(void *context);
	void *context;
} Derivation;

/* The text of a bias.  The targets play no part in it. */
extern char *derive_bias(const Derivation *derivation);

#endif
