/*
 * work.c
 *	  Counts of the work done.
 */
#include "base/work.h"

Work ilp_work;
