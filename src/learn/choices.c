/*
 * choices.c
 *	  Tables of variants that users choose by name.
 */
#include "learn/choices.h"

static const char *const *
row_at(const Choices *choices, int index)
{
	return (const char *const *) ((const char *) choices->rows + choices->row_size * index);
}

const void *
choices_find(const Choices *choices, const char *name)
{
	for (int i = 0; i < choices->count; i++)
		if (strcmp(*row_at(choices, i), name) == 0)
			return row_at(choices, i);
	return NULL;
}

const void *
choices_require(const Choices *choices, const char *name, const char *noun)
{
	const void *row = choices_find(choices, name);

	if (row != NULL)
		return row;

	TextVector names = choices_names(choices);

	ilp_fail(FAULT_PARAMETER, NULL, psprintf("The %ss are %s.", noun, texts_join(&names, ", ")),
			 "unknown %s \"%s\"", noun, name);
}

TextVector
choices_names(const Choices *choices)
{
	TextVector names = {0};

	for (int i = 0; i < choices->count; i++)
		vector_push(names, *row_at(choices, i));
	return names;
}
