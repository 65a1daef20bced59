/*
 * features.h
 *	  A stored model's patterns, rules or tests, each as a query of its own.
 */
#ifndef ILP_FEATURES_H
#define ILP_FEATURES_H

#include "pg/stored/stored.h"

typedef struct Feature
{
	const char *name; /* of its column: pattern_7, rule_2, node_4, tree_3_node_1 */
	int number;		  /* of the pattern, rule or node */
	const char *description;
	Conjunction query;
} Feature;

typedef Vector(Feature) Features;

/*
 * features.c.  Binds the model and reads its features.  numbers, unless NULL,
 * chooses patterns, rules or nodes; in an ensemble, trees.
 */
extern Features stored_features(StoredModel *stored, Oid examples, const IntVector *numbers);

/* For each feature, the examples for which it holds. */
extern const Answer *features_run(Features features, Store *store);

#endif
