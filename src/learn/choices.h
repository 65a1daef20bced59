/*
 * choices.h
 *	  Tables of variants that users choose by name.
 *
 * A table is the only list of its names.  The checks of an option, the hints in
 * errors and the view ilp_options all read it.
 */
#ifndef ILP_CHOICES_H
#define ILP_CHOICES_H

#include "base/vector.h"

/* An array of names, or of structs whose first field is their name. */
typedef struct Choices
{
	const void *rows;
	size_t row_size;
	int count;
} Choices;

/* clang-format off */
#define CHOICES(array) {(array), sizeof((array)[0]), lengthof(array)}
/* clang-format on */

/* The row with this name, or NULL. */
extern const void *choices_find(const Choices *choices, const char *name);

/* The same, but fails with a list of the names.  noun is what one row is called. */
extern const void *choices_require(const Choices *choices, const char *name, const char *noun);

extern TextVector choices_names(const Choices *choices);

#endif
