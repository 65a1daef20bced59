/*
 * theory.h
 *	  What a predictive learner returns, and how it predicts.
 *
 * Every theory is made of trees.  A list of rules is a tree in which each "yes"
 * leads to a leaf and each "no" to the next rule, so prediction, explanation
 * and export are written once for all learners.
 */
#ifndef ILP_THEORY_H
#define ILP_THEORY_H

#include "pack/pack.h"

typedef struct Target
{
	const char *name;
	int attribute;	   /* of the examples' table; -1 in a model that was read back */
	TextVector labels; /* its classes, in the type's order; none for a number */
	int first_output;
} Target;

/* A prediction is an array of outputs: a probability per class, and a value per number. */
typedef struct Outcome
{
	Vector(Target) targets;
	int width;	  /* of that array */
	int positive; /* the class of interest, if there is one target with classes */
} Outcome;

/* The number of classes if there is just one target and it has classes; else 0. */
static inline int
outcome_classes(const Outcome *outcome)
{
	return outcome->targets.count == 1 ? outcome->targets.items[0].labels.count : 0;
}

/* The first of the greatest. */
static inline int
argmax(const double *values, int count)
{
	int best = 0;

	for (int i = 1; i < count; i++)
		best = values[i] > values[best] ? i : best;
	return best;
}

/*
 * A test refines the stick: the tests of the ancestors whose "yes" leads here.
 * An example goes to "yes" if stick and test hold together.
 */
typedef struct TreeNode
{
	Conjunction test;
	struct TreeNode *yes; /* NULL in a leaf */
	struct TreeNode *no;
	int number;		 /* see theory_number() */
	int examples;	 /* training examples that reach it */
	double *counts;	 /* of those, by class; NULL unless it predicts one target's classes */
	double *output;	 /* Theory.width values */
	double impurity; /* of those examples, summed */
	double gain;	 /* the impurity that its test removes */

	/* The test as literals and in words; filled in when the theory becomes a model. */
	const char *text;
	const char *description;
} TreeNode;

typedef enum Shape
{
	SHAPE_TREE,
	SHAPE_RULES,   /* one tree, read as an ordered list */
	SHAPE_FOREST,  /* the mean of the trees' outputs */
	SHAPE_BOOSTED, /* their sum: for two classes the log-odds of the second, for more a softmax */
} Shape;

typedef struct Theory
{
	Shape shape;
	int width;
	Vector(TreeNode *) trees;
	double out_of_bag; /* a forest's accuracy or RMSE; else NaN */
} Theory;

extern Theory *theory_create(Shape shape, const Outcome *outcome);

/*
 * A theory of ordered rules.  Each rule is a node with its test and, in yes, a
 * leaf; this links their "no" branches, ending in the default leaf.
 */
extern Theory *theory_of_rules(const Outcome *outcome, TreeNode **rules, int count,
							   TreeNode *otherwise);

/* A leaf for these class counts, its probabilities smoothed towards prior unless that is NULL. */
extern TreeNode *leaf_of_counts(const double *counts, int classes, const double *prior);

/* A node together with the path to it. */
typedef struct Visited
{
	TreeNode *node;
	const struct Visited *parent; /* NULL for the root */
	bool is_yes;				  /* the branch from the parent */
	int depth;
	Conjunction stick;
} Visited;

typedef Vector(Visited *) Tour;

/* A tree's nodes, each before its "yes" subtree and that before its "no" subtree. */
extern Tour tree_tour(TreeNode *root);

/* Numbers each tree's nodes from 1 in the order of the tour; of a list, the rules' leaves. */
extern void theory_number(Theory *theory);

/* The same for one tree; returns the number after its last. */
extern int tree_number(TreeNode *root);

/* The number of tests, which for a list is the number of rules. */
extern int theory_size(const Theory *theory);

/* Calls visit for each node that any of the examples reach, or with every_node for all. */
typedef void (*NodeVisitor)(void *context, TreeNode *node, ExampleSet reached);

extern void tree_route(Engine *engine, TreeNode *root, ExampleSet examples, bool every_node,
					   NodeVisitor visit, void *context);

/* By example; entries for examples that were not predicted are zero. */
typedef struct Predictions
{
	int width;
	double *outputs;
	int *leaves; /* the number of the leaf reached; 0 for an ensemble */
} Predictions;

extern Predictions predictions_create(const Outcome *outcome, int size);

static inline double *
prediction_of(const Predictions *predictions, int example)
{
	return predictions->outputs + (size_t) example * predictions->width;
}

/* Fills in the predictions for these examples, which must still be zero. */
extern void theory_predict(Engine *engine, const Theory *theory, const Outcome *outcome,
						   ExampleSet examples, Predictions *predictions);

/* Turns a boosted sum, in the first places of values, into outputs. */
extern void scores_to_outputs(const Outcome *outcome, double *values);

#endif
