/*
 * metrics.h
 *	  How good predictions are.
 */
#ifndef ILP_METRICS_H
#define ILP_METRICS_H

#include "learn/problem.h"

/*
 * What does not apply is NaN.  With two classes, auc, precision, recall and f1
 * are about the positive one; with more, they are means over the classes that
 * occur.  With several targets, accuracy and r2 are means over the targets that
 * have them, and rmse is over all numbers together.
 */
typedef struct Metrics
{
	int examples;
	double accuracy;
	double standard_error; /* of the accuracy */
	double baseline;	   /* the accuracy of the commonest class, or the RMSE of the mean */
	double auc;
	double precision;
	double recall;
	double f1;
	double log_loss;
	double rmse;
	double r2;
} Metrics;

extern Metrics metrics_compute(const Outcome *outcome, const Truth *truth,
							   const Predictions *predictions, ExampleSet examples);

/* By accuracy and then log loss, or by RMSE. */
extern bool metrics_better(const Metrics *a, const Metrics *b);

#endif
