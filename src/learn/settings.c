/*
 * settings.c
 *	  Settings that are written in a bias count as options.
 */
#include "learn/problem.h"

/* Sets the option if the value is one that it can take. */
static bool
try_setting(Options *options, const OptionSpec *spec, const Term *value)
{
	TextMap map = {0};

	if (term_is_constant(value))
	{
		const char *text = value->name;

		if (spec->type == OPTION_BOOLEAN)
			text = option_is(text, "yes") ? "true" : option_is(text, "no") ? "false" : text;
		if (option_problem(spec, text) != NULL)
			return false;
		option_set(options, spec, text);
		return true;
	}
	if (value->kind != TERM_LIST || (spec->type != OPTION_LIST && spec->type != OPTION_MAP))
		return false;
	for (int i = 0; i < value->arity; i++)
	{
		const Term *item = value->args[i];

		if (term_is(item, ":", 2) != (spec->type == OPTION_MAP))
			return false;
		if (spec->type == OPTION_MAP)
		{
			vector_push(map.keys, item->args[0]->name);
			item = item->args[1];
		}
		if (!term_is_constant(item))
			return false;
		vector_push(map.values, item->name);
	}
	if (spec->type == OPTION_MAP)
		option_set_map(options, spec, map);
	else
		option_set_list(options, spec, map.values);
	return true;
}

void
settings_apply(Options *options, const Declarations *declarations, uint32 audience)
{
	TextVector unused = {0};

	vector_foreach (setting, declarations->settings)
	{
		const OptionSpec *spec = setting->option ? option_find(setting->option) : NULL;
		bool applies = spec != NULL && (spec->audience & audience) != 0;

		if (applies && try_setting(options, spec, setting->value))
			continue;

		/* Where it is the value that we have no use for, show that too. */
		const char *name =
			applies ? psprintf("%s(%s)", setting->name, term_text(setting->value)) : setting->name;

		if (!texts_contain(&unused, name))
			vector_push(unused, name);
	}
	if (unused.count > 0)
		ilp_notice("The view ilp_options lists the settings of each learner.",
				   "settings in the bias that are not used: %s", texts_join(&unused, ", "));
}
