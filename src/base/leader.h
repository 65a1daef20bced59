/*
 * leader.h
 *	  Union-find in an array: each member names another of its set, and the leader itself.
 */
#ifndef ILP_LEADER_H
#define ILP_LEADER_H

#include "base/host.h"

static inline int
find_leader(int *leaders, int member)
{
	while (leaders[member] != member)
		member = leaders[member] = leaders[leaders[member]];
	return member;
}

#endif
