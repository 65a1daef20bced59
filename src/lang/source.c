/*
 * source.c
 *	  Says where in a text an error is.
 */
#include "lang/source.h"

/* Of a long line, this many bytes are shown on each side of the error. */
#define CONTEXT_BYTES 120

char *
source_position(const Source *source, int offset)
{
	const char *target = source->text + strnlen(source->text, offset);
	const char *line = source->text;
	int line_number = source->lines_before + 1;
	StringInfoData out;

	for (const char *p = source->text; p < target; p++)
		if (*p == '\n')
		{
			line = p + 1;
			line_number++;
		}

	int column = 1 + (line == source->text ? source->columns_before : 0);
	const char *from = line;
	const char *to = line;

	for (; to < target; to += ilp_character_length(to), column++)
		if (target - to >= CONTEXT_BYTES)
			from = to;
	while (*to != '\0' && *to != '\n' && *to != '\r' && to - target < CONTEXT_BYTES)
		to += ilp_character_length(to);

	initStringInfo(&out);
	appendStringInfo(&out, "In %s", source->name);
	if (source->number != 0)
		appendStringInfo(&out, " %d", source->number);
	if (source->dialect == DIALECT_PROLOG || strchr(source->text, '\n') != NULL)
		appendStringInfo(&out, ", at line %d, column %d: ", line_number, column);
	else
		appendStringInfo(&out, ", at character %d: ", column);
	appendStringInfo(&out, "%s%.*s%s", from > line ? "..." : "", (int) (to - from), from,
					 strchr("\n\r", *to) ? "" : "...");
	return out.data;
}
