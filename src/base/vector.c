/*
 * vector.c
 *	  Typed arrays that grow.
 */
#include "base/vector.h"

void *
vector_grow(void *items, int *capacity, int64 wanted, size_t item_size)
{
	int64 grown = Min(Max(Max(wanted, 4), (int64) *capacity * 2), PG_INT32_MAX);

	if (wanted > grown)
		ilp_fail(FAULT_LIMIT, NULL, "Work on fewer rows or queries at a time.",
				 "an array would have more than %d elements", PG_INT32_MAX);
	items = ilp_realloc(items, (size_t) grown * item_size);
	*capacity = (int) grown;
	return items;
}

bool
ints_contain(const IntVector *set, int value)
{
	vector_foreach (item, *set)
		if (*item == value)
			return true;
	return false;
}

bool
ints_add(IntVector *set, int value)
{
	if (ints_contain(set, value))
		return false;
	vector_push(*set, value);
	return true;
}

bool
texts_contain(const TextVector *set, const char *text)
{
	vector_foreach (item, *set)
		if (strcmp(*item, text) == 0)
			return true;
	return false;
}

char *
texts_join(const TextVector *texts, const char *separator)
{
	StringInfoData out;

	initStringInfo(&out);
	for (int i = 0; i < texts->count; i++)
	{
		if (i > 0)
			appendStringInfoString(&out, separator);
		appendStringInfoString(&out, texts->items[i]);
	}
	return out.data;
}
