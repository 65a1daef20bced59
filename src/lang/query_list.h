/*
 * query_list.h
 *	  Reads many queries, of which most start like the one before.
 *
 * The literals that a query shares with the one before it, letter for letter,
 * are neither parsed nor stored again.  If the rest differs only in constants,
 * only those are checked.
 */
#ifndef ILP_QUERY_LIST_H
#define ILP_QUERY_LIST_H

#include "lang/query.h"

typedef struct QueryList QueryList;

/* The list lives in the current arena.  head has the variables that all its queries see. */
extern QueryList *query_list_create(Schema *schema, const Scope *head);

/* Reads and checks a query.  The source need not outlast the call. */
extern void query_list_add(QueryList *list, const Source *source);

/* Once all are added, gives them in order; each is good until the next. */
extern Conjunction query_list_next(QueryList *list);

#endif
