/*
 * statistics.h
 *	  The distributions that pruning and stopping need.
 */
#ifndef ILP_STATISTICS_H
#define ILP_STATISTICS_H

#include "base/host.h"

/* The z that a standard normal variable exceeds with this probability. */
extern double normal_deviate(double tail);

/* The probability that F with 1 and freedom degrees of freedom exceeds f. */
extern double f_test_tail(double f, double freedom);

/* C4.5's pessimistic number of errors, for a leaf that gets errors of total wrong. */
extern double pessimistic_errors(double total, double errors, double confidence);

/* The two-sided exact probability of a split this uneven between b and c, by McNemar's test. */
extern double mcnemar_probability(int64 b, int64 c);

#endif
