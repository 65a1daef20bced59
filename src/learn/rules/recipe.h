/*
 * recipe.h
 *	  The ways in which a mode holds for one example.
 */
#ifndef ILP_RULE_RECIPE_H
#define ILP_RULE_RECIPE_H

#include "learn/rules/cover.h"
#include "pack/lookup.h"

/* A mode, or its negation, made ready for saturation. */
typedef struct Recipe
{
	const Mode *mode;
	Conjunction template; /* the mode's, but a threshold's comparison always accepts equality */
	int recall;			  /* the most instances for one choice of inputs */
	IntVector inputs;	  /* these three list parameters */
	IntVector outputs;	  /* the new variables that later literals may use */
	IntVector observed;	  /* the constants that are the example's own values */
	IntVector listed;	  /* the mode's groups whose constants are tried in turn */
	int threshold;		  /* a parameter that takes the example's extreme value, or -1 */
	LiteralVector steps;  /* the literals that are looked up or compared, in order */
	bool complete;		  /* are they all of the template? */
} Recipe;

typedef Vector(Recipe) Recipes;

/* Appends the mode's recipe, and if wanted that of its negation, where it has one. */
extern void recipes_add(Recipes *recipes, const Bias *bias, const Mode *mode, bool negation);

typedef struct Instance
{
	const Recipe *recipe;
	Arg *arguments;			   /* by parameter; an output or a local variable has id NO_VARIABLE */
	const StoredValue *values; /* by parameter */
	bool certain;			   /* if not, it may hold: a pack must decide */
} Instance;

#define NO_VARIABLE (-1)

typedef Vector(Instance) Instances;

/* Appends the instances for inputs with these arguments and values; both arrays are scratch. */
extern void recipe_instances(const Recipe *recipe, Engine *engine, Arg *arguments,
							 StoredValue *values, Instances *instances);

#endif
