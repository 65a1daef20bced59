/*
 * options.c
 *	  Finding, checking and setting options.
 */
#include "learn/options.h"

#include <math.h>

#include "base/text.h"

const char *const option_type_names[] = {
	[OPTION_BOOLEAN] = "boolean", [OPTION_INTEGER] = "integer", [OPTION_NUMBER] = "number",
	[OPTION_TEXT] = "text",		  [OPTION_LIST] = "array",		[OPTION_MAP] = "object",
};

TextVector
audience_names(uint32 audience)
{
	static const char *const names[] = {"pack", "tilde", "forest",		   "boost",		  "rules",
										"icl",	"warmr", "cross_validate", "pack_explain"};
	TextVector result = {0};

	for (size_t i = 0; i < lengthof(names); i++)
		if (audience & (1U << i))
			vector_push(result, names[i]);
	return result;
}

TextVector
split_list(const char *text)
{
	TextVector parts = {0};

	for (const char *p = text; *p != '\0'; p += *p == ',')
	{
		const char *start = p += strspn(p, " \t\r\n");
		const char *end = start;

		for (bool quoted = false; *p != '\0' && (quoted || *p != ','); p++)
		{
			quoted ^= *p == '"';
			if (!isspace((unsigned char) *p))
				end = p + 1;
		}
		vector_push(parts, pnstrdup(start, end - start));
	}
	return parts;
}

Options *
options_create(void)
{
	Options *options = new_object(Options);

	for (const OptionSpec *spec = option_table; spec->name != NULL; spec++)
		if (spec->default_value != NULL)
			option_set(options, spec, spec->default_value);
	options->given = 0;
	return options;
}

const OptionSpec *
option_find(const char *name)
{
	for (const OptionSpec *spec = option_table; spec->name != NULL; spec++)
		if (strcmp(spec->name, name) == 0)
			return spec;
	return NULL;
}

const OptionSpec *
option_require(const char *name, uint32 audience)
{
	const OptionSpec *found = option_find(name);
	TextVector names = {0};

	if (found != NULL && (found->audience & audience) != 0)
		return found;
	for (const OptionSpec *spec = option_table; spec->name != NULL; spec++)
		if (spec->audience & audience)
			vector_push(names, spec->name);

	const char *nearest = nearest_word(name, &names);
	const char *hint = nearest ? psprintf("Perhaps you meant \"%s\".", nearest)
							   : "The view ilp_options lists the options of each function.";

	if (found == NULL)
		ilp_fail(FAULT_PARAMETER, NULL, hint, "unknown option \"%s\"", name);

	TextVector users = audience_names(found->audience);

	ilp_fail(FAULT_PARAMETER, psprintf("It is an option of ilp_%s.", texts_join(&users, ", ilp_")),
			 hint, "option \"%s\" does not apply to ilp_%s", name,
			 audience_names(audience).items[0]);
}

const char *
option_problem(const OptionSpec *spec, const char *value)
{
	double number;

	switch (spec->type)
	{
		case OPTION_BOOLEAN:
			return option_is(value, "true") || option_is(value, "false") ? NULL
																		 : "Give true or false.";
		case OPTION_INTEGER:
		case OPTION_NUMBER:
			if (parse_number(value, &number) && number >= spec->minimum &&
				number <= spec->maximum && (spec->type == OPTION_NUMBER || number == rint(number)))
				return NULL;
			return psprintf("Give %s from %.10g to %.10g.",
							spec->type == OPTION_NUMBER ? "a number" : "an integer", spec->minimum,
							spec->maximum);
		case OPTION_TEXT:
		{
			if (spec->choices == NULL || choices_find(spec->choices, value) != NULL)
				return NULL;

			TextVector names = choices_names(spec->choices);

			return psprintf("The values are %s.", texts_join(&names, ", "));
		}
		case OPTION_LIST:
			return NULL;
		case OPTION_MAP:
			return option_is(spec->name, "class_weights") && option_is(value, "balanced")
					   ? NULL
					   : "Give a JSON object, such as {\"name\": \"value\"}.";
	}
	return NULL;
}

static void *
field_of(Options *options, const OptionSpec *spec, OptionType type)
{
	if (spec->type != type)
		ilp_fail(FAULT_PARAMETER, NULL, spec->description, "option \"%s\" must be of type %s",
				 spec->name, option_type_names[spec->type]);
	options->given |= UINT64CONST(1) << (spec - option_table);
	return (char *) options + spec->offset;
}

void
option_set(Options *options, const OptionSpec *spec, const char *value)
{
	const char *problem = option_problem(spec, value);
	void *field = field_of(options, spec, spec->type);

	if (problem != NULL)
		ilp_fail(FAULT_PARAMETER, NULL, problem, "invalid value \"%s\" for option \"%s\"", value,
				 spec->name);
	switch (spec->type)
	{
		case OPTION_BOOLEAN:
			*(bool *) field = option_is(value, "true");
			break;
		case OPTION_INTEGER:
			*(int *) field = (int) strtod(value, NULL);
			break;
		case OPTION_NUMBER:
			*(double *) field = strtod(value, NULL);
			break;
		case OPTION_TEXT:
			*(const char **) field = value;
			break;
		case OPTION_LIST:
			*(TextVector *) field = split_list(value);
			break;
		case OPTION_MAP:
			/* A word in place of an object is a value with no key. */
			*(TextMap *) field = (TextMap){.values = split_list(value)};
			break;
	}
}

void
option_set_list(Options *options, const OptionSpec *spec, TextVector list)
{
	*(TextVector *) field_of(options, spec, OPTION_LIST) = list;
}

void
option_set_map(Options *options, const OptionSpec *spec, TextMap map)
{
	*(TextMap *) field_of(options, spec, OPTION_MAP) = map;
}

bool
option_is_given(const Options *options, const char *name)
{
	return (options->given >> (option_find(name) - option_table)) & 1;
}

bool
option_is_tunable(const OptionSpec *spec)
{
	return spec->offset >= offsetof(Options, heuristic) ||
		   spec->offset == offsetof(Options, lookahead);
}
