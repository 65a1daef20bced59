/*
 * statistics.c
 *	  The distributions that pruning and stopping need.
 */
#include "learn/statistics.h"

#include <math.h>

double
normal_deviate(double tail)
{
	static double known_tail = 0.5;
	static double known_deviate = 0;
	double low = -40;
	double high = 40;

	/* Pruning asks for the same one at every node. */
	if (tail == known_tail)
		return known_deviate;
	for (int i = 0; i < 64; i++)
	{
		double middle = (low + high) / 2;

		*(erfc(middle / M_SQRT2) / 2 > tail ? &low : &high) = middle;
	}
	known_tail = tail;
	return known_deviate = low;
}

static double
away_from_zero(double value)
{
	return fabs(value) < 1e-300 ? 1e-300 : value;
}

/* The regularised incomplete beta function, by its continued fraction and Lentz's method. */
static double
incomplete_beta(double a, double b, double x)
{
	if (x <= 0 || x >= 1)
		return x >= 1;

	/* The fraction converges quickly only on this side of the mean. */
	bool mirrored = x > (a + 1) / (a + b + 2);
	double p = mirrored ? b : a;
	double q = mirrored ? a : b;
	double y = mirrored ? 1 - x : x;
	double front = exp(lgamma(p + q) - lgamma(p) - lgamma(q) + p * log(y) + q * log1p(-y)) / p;
	double value = 1;
	double c = 1;
	double d = 0;

	for (int i = 1; i < 100000; i++)
	{
		int m = i / 2;
		double term = i % 2 == 0 ? m * (q - m) * y / ((p + i - 1) * (p + i))
								 : -(p + m) * (p + q + m) * y / ((p + i - 1) * (p + i));

		d = 1 / away_from_zero(1 + term * d);
		c = away_from_zero(1 + term / c);
		value *= c * d;
		if (fabs(c * d - 1) < 1e-14)
			break;
	}
	return mirrored ? 1 - front / value : front / value;
}

double
f_test_tail(double f, double freedom)
{
	return incomplete_beta(freedom / 2, 0.5, freedom / (freedom + f));
}

/* The upper end of the binomial confidence interval, approximated as Quinlan does. */
double
pessimistic_errors(double total, double errors, double confidence)
{
	if (total <= 0)
		return 0;
	if (errors < 1)
	{
		double none = total * (1 - pow(confidence, 1 / total));

		return errors > 0 ? none + errors * (pessimistic_errors(total, 1, confidence) - none)
						  : none;
	}
	if (errors + 0.5 >= total)
		return errors + 0.67 * fmax(total - errors, 0);

	double z2 = pow(normal_deviate(confidence), 2);
	double e = errors + 0.5;

	return total * (e + z2 / 2 + sqrt(z2 * (e * (1 - e / total) + z2 / 4))) / (total + z2);
}

double
mcnemar_probability(int64 b, int64 c)
{
	return b == c ? 1
				  : fmin(1, 2 * incomplete_beta((double) Max(b, c), (double) Min(b, c) + 1, 0.5));
}
