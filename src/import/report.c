/*
 * report.c
 *	  Messages in the style of PostgreSQL's clients, and a progress line.
 */
#include "import/report.h"

#include <unistd.h>

#include "common/logging.h"

#include "base/standalone.h"

#define PROGRESS_SECONDS 0.1
#define PROGRESS_WIDTH 78
#define LONGEST_LIST 12

static bool progress_wanted;
static bool progress_shown;

static void
print_message(Severity severity, const char *message, const char *detail, const char *hint)
{
	static const enum pg_log_level levels[] = {PG_LOG_INFO, PG_LOG_WARNING, PG_LOG_ERROR};

	report_clear_progress();
	pg_log_generic(levels[severity], PG_LOG_PRIMARY, "%s", message);
	if (detail != NULL)
		pg_log_generic(levels[severity], PG_LOG_DETAIL, "%s", detail);
	if (hint != NULL)
		pg_log_generic(levels[severity], PG_LOG_HINT, "%s", hint);
}

void
report_start(const char *argv0)
{
	pg_logging_init(argv0);
	ilp_set_reporter(print_message);
	progress_wanted = isatty(STDERR_FILENO);
}

void
report_quietly(void)
{
	pg_logging_set_level(PG_LOG_WARNING);
	progress_wanted = false;
}

void
report_progress(const char *format, ...)
{
	static double last_time;
	char line[PROGRESS_WIDTH + 1];
	va_list arguments;

	if (!progress_wanted || (progress_shown && ilp_clock() - last_time < PROGRESS_SECONDS))
		return;
	va_start(arguments, format);
	vsnprintf(line, sizeof(line), format, arguments);
	va_end(arguments);
	fprintf(stderr, "%-*s\r", PROGRESS_WIDTH, line);
	last_time = ilp_clock();
	progress_shown = true;
}

void
report_clear_progress(void)
{
	if (progress_shown)
		fprintf(stderr, "%*s\r", PROGRESS_WIDTH, "");
	progress_shown = false;
}

const char *
enumerate(const TextVector *texts)
{
	TextVector first = *texts;

	Assert(texts->count > 0);
	if (texts->count == 1)
		return texts->items[0];
	first.count = Min(texts->count, LONGEST_LIST) - 1;
	if (texts->count > LONGEST_LIST)
		return psprintf("%s and %d more", texts_join(&first, ", "), texts->count - first.count);
	return psprintf("%s and %s", texts_join(&first, ", "), vector_last(*texts));
}
