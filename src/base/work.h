/*
 * work.h
 *	  Counts of the work done, which the core adds to and a host may report.
 */
#ifndef ILP_WORK_H
#define ILP_WORK_H

#include "base/host.h"

typedef struct Work
{
	int64 queries;		 /* run in packs; an answer from the cache does not count */
	int64 trees;		 /* of ensembles, finished */
	int64 trees_planned; /* of the ensembles that have been begun */
} Work;

extern Work ilp_work;

#endif
