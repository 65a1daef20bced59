/*
 * heuristic.h
 *	  The statistics of a set of examples, and the score of a split.
 *
 * Statistics are arrays of integers, so they add and subtract exactly and in
 * any order.  The first is the number of examples.  For classes there follows
 * a count per class; for numbers a weight, and a fixed-point sum per output.
 */
#ifndef ILP_HEURISTIC_H
#define ILP_HEURISTIC_H

#include "learn/choices.h"

typedef int64 Stat;

/* What each example adds to the statistics. */
typedef struct Response
{
	int width;
	const int *labels;	  /* by example, for classes... */
	const uint8 *repeats; /* ...and how often it was drawn, or NULL for once */
	const Stat *rows;	  /* for numbers: width - 1 to an example */
} Response;

static inline void
response_add(const Response *response, Stat *stats, int example)
{
	stats[0]++;
	if (response->labels != NULL)
		stats[1 + response->labels[example]] += response->repeats ? response->repeats[example] : 1;
	else if (response->width == 3)
	{
		stats[1] += response->rows[(size_t) example * 2];
		stats[2] += response->rows[(size_t) example * 2 + 1];
	}
	else
		for (int k = 1; k < response->width; k++)
			stats[k] += response->rows[(size_t) example * (response->width - 1) + k - 1];
}

/* Scores the splits of one node of one tree. */
typedef struct Judge
{
	int width;
	const Stat *total;
	const double *weights; /* by class, or NULL for all 1; for numbers, by output */
	double ridge;		   /* added to the weight of each side */
	double impurity;	   /* of the node */
	double weight;		   /* of its examples; set by judge_prepare() */
} Judge;

typedef struct Heuristic
{
	const char *name;

	/* The impurity that the split removes; a sweep maximises it. */
	double (*gain)(const Judge *judge, const Stat *yes);

	/* Turns that into the score by which tests compete, or is NULL if it is that already. */
	double (*score)(const Judge *judge, const Stat *yes, double gain);

	/* Is the gain also the score, and convex in yes?  Then screen.c can bound it. */
	bool convex;

	/* The most that one example of weight 1 can add to the gain, or NULL if there is no bound. */
	double (*steepest)(const Judge *judge);
} Heuristic;

/* "gain" and "gainratio" for classes, "variance" and "newton" for numbers. */
extern const Heuristic *heuristic_find(const char *name);
extern const Choices heuristic_choices; /* those for classes */

extern void judge_prepare(Judge *judge, const Response *response);

/* The entropy of class statistics, in bits, times their weight. */
extern double class_impurity(const Stat *stats, int width, const double *weights);

#endif
