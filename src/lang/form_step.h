/*
 * form_step.h
 *	  The forms of many queries that each add one step to the same stick.
 *
 * Such a query is the step with the literals of the stick that it is linked to,
 * and the rest.  Either half recurs under many sticks, so each is looked up by
 * its spelling, and form_union() puts them together.  The first half alone
 * often shows that the query is of no use.
 */
#ifndef ILP_FORM_STEP_H
#define ILP_FORM_STEP_H

#include "lang/form.h"

typedef struct Spellings Spellings;
typedef struct FormStick FormStick;

/* Each of these two keeps what it learns in the arena that is current when it is created. */
extern Spellings *spellings_create(Forms *forms, int head_size);
extern FormStick *form_stick_create(Spellings *spellings, Conjunction literals);

/* The form of a step with the literals that it is linked to by variables other than the head's. */
extern int form_of_linked(FormStick *stick, Conjunction step);

/* The form of the stick's other literals. */
extern int form_of_unlinked(FormStick *stick, Conjunction step);

/* Those literals themselves. */
extern Conjunction literals_linked(FormStick *stick, Conjunction step);
extern Conjunction literals_unlinked(FormStick *stick, Conjunction step);

#endif
