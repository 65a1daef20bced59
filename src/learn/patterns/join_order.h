/*
 * join_order.h
 *	  An order of a pattern's literals in which it runs quickly.
 */
#ifndef ILP_JOIN_ORDER_H
#define ILP_JOIN_ORDER_H

#include "lang/query.h"

/* The same literals, depth first along their joins.  All must be relations. */
extern Conjunction joins_depth_first(Conjunction literals, int head_size);

#endif
