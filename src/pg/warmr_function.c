/*
 * warmr_function.c
 *	  ilp_warmr(): finds frequent patterns, and stores them as a model.
 */
#include "pg/stored/stored.h"

#include "base/text.h"
#include "learn/patterns/patterns.h"

PG_FUNCTION_INFO_V1(ilp_warmr);

static void
report_patterns(const Task *task, const Patterns *patterns)
{
	int levels = patterns->levels.count;

	if (task->problem->out_of_time)
		ilp_warning(
			"Raise max_seconds to let the search finish.",
			"max_seconds has passed, so the model has the patterns that were found by then");
	else if (patterns->ending == ENDED_BY_PATTERNS)
		ilp_notice("Raise min_frequency or lower max_level for a complete set, or raise "
				   "max_patterns.",
				   "max_patterns stopped the search at %s, partway through level %d",
				   counted(patterns->list.count, "pattern"), levels);
	else if (patterns->list.count == 0)
		ilp_notice("Lower min_frequency, or add tables with links.",
				   "no pattern holds for %g%% of the examples", task->options->min_frequency * 100);
	else if (patterns->ending == ENDED_BY_LEVEL)
		ilp_notice("Raise max_level to look for longer patterns.",
				   "max_level stopped the search after level %d", levels);
	ilp_notice(NULL, "found %s and %s in %s in %.2f s",
			   counted(patterns->list.count, "frequent pattern"),
			   counted(patterns->associations.count, "association rule"),
			   counted(task->problem->size, "example"), ilp_clock() - task->start);
}

Datum
ilp_warmr(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	bool replace = flag_arg(fcinfo, 4);
	Destination destination = model_destination(text_arg(fcinfo, 0, "model"), replace);
	Task *task = task_create((TaskArguments){
		.examples = oid_arg(fcinfo, 1, "examples"),
		.bias = optional_text_arg(fcinfo, 2),
		.options = jsonb_arg(fcinfo, 3),
		.audience = FOR_WARMR,
	});

	task_load(task);
	task_start_workers(task);

	const Patterns *patterns = warmr(task->problem);

	task_stop_workers(task);

	Oid model = model_write_patterns(destination, replace, task, patterns);

	report_patterns(task, patterns);
	call_end(call);
	PG_RETURN_OID(model);
}
