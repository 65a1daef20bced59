/*
 * form.h
 *	  Canonical forms: a number for each class of equivalent queries.
 *
 * Two queries get the same form if each theta-subsumes the other, whatever the
 * order of their literals and the names of their variables.  Forms are
 * numbered 0, 1, 2, ... as they appear, so facts about them fit in an array.
 *
 * A query whose parts have been seen before costs a few hash lookups.
 */
#ifndef ILP_FORM_H
#define ILP_FORM_H

#include "lang/query.h"

typedef struct Forms Forms;

/*
 * nullable says for each attribute whether it may hold NULL.  What is
 * remembered goes in the arena that is current now; the functions below leave
 * their work space in the one that is current then.
 */
extern Forms *forms_create(const Schema *schema, const bool *nullable);

/* The query must have no open threshold. */
extern int form_of(Forms *forms, Conjunction query);

/* The form of two queries together, which share no variable but the head's. */
extern int form_union(Forms *forms, int a, int b);

extern bool form_subsumes(Forms *forms, int general, int specific);

/* Has it just one independent part? */
extern bool form_is_connected(const Forms *forms, int form);

/* Bits that are all set, too, for any form that this one subsumes. */
extern uint64 form_signature(const Forms *forms, int form);

/*
 * Forms, among those seen so far, that this one has just one literal or one
 * independent part more than; and those of its parts alone.
 */
extern IntVector form_generalisations(Forms *forms, int form);

/* Is each independent part of other one of whole's? */
extern bool form_includes(const Forms *forms, int whole, int other);

/* The form of the independent parts of whole that other lacks, or -1 if it has not been seen. */
extern int form_without(const Forms *forms, int whole, int other);

#endif
