/*
 * ground.c
 *	  Has SWI-Prolog compute the facts of the predicates that are not Datalog.
 *
 * Such a predicate is rarely finite: gt(X, Y) may work on any two atoms.  But
 * a learner only calls it as its modes say, with values of their types.  So
 * Prolog makes all those calls, and the ones that succeed are the table.
 *
 * Prolog gets the program as it was read here, not the original files.  That
 * way encodings, includes and model keys are dealt with once, and no directive
 * is run.  This is the only place where a file's code runs at all.
 */
#include "import/import.h"

#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "import/report.h"
#include "import/stream.h"

/* Results that feed further calls are followed this deep, unless Aleph's setting i says. */
#define DEFAULT_DEPTH 3
#define GRACE_SECONDS 5
#define POLL_MICROSECONDS 10000
#define FLUSH_SIZE (64 * 1024)

/* The program on its way to Prolog. */
typedef struct Script
{
	FILE *file;
	StringInfoData buffer;
	const Predicate *predicate; /* whose facts are being written */
} Script;

static void
flush_script(Script *script)
{
	if (fwrite(script->buffer.data, 1, script->buffer.len, script->file) != script->buffer.len ||
		fflush(script->file) != 0)
		ilp_fail(FAULT_LIMIT, NULL, SPACE_HINT, "could not write to temporary file: %m");
	resetStringInfo(&script->buffer);
}

static void
write_fact(const Value *row, void *argument)
{
	Script *script = argument;
	StringInfo out = &script->buffer;

	appendStringInfoString(out, "clause(");
	write_atom(out, script->predicate->name);
	for (int i = 0; i < script->predicate->arity; i++)
	{
		appendStringInfoChar(out, i == 0 ? '(' : ',');
		write_value(out, row[i]);
	}
	appendStringInfoString(out, script->predicate->arity > 0 ? ")).\n" : ").\n");
	if (out->len >= FLUSH_SIZE)
		flush_script(script);
}

static void
write_command(Script *script, const Term *command)
{
	write_term(&script->buffer, command);
	appendStringInfoString(&script->buffer, ".\n");
}

static Term *
atom(const char *name)
{
	return term_build(name, 0);
}

static Term *
integer(int value)
{
	return term_create(TERM_NUMBER, psprintf("%d", value), 0, 0);
}

static Term *
list_of(const TermVector *items)
{
	Term *list = term_create(TERM_LIST, "[", items->count, 0);

	for (int i = 0; i < items->count; i++)
		list->args[i] = (Term *) items->items[i];
	return list;
}

static Term *
indicator(const Predicate *predicate)
{
	return term_build("/", 2, atom(predicate->name), integer(predicate->arity));
}

static void
write_clauses(Script *script, const Program *program)
{
	vector_foreach (predicate, program->predicates)
		if (predicate_has_clauses(*predicate) || predicate_has_relation(*predicate))
			write_command(script, term_build("predicate", 1, indicator(*predicate)));
	vector_foreach (directive, program->directives)
		write_command(script, term_build("directive", 1, *directive));

	/* A view's recursion always ends, but Prolog's only does with tabling. */
	vector_foreach (view, program->views)
		if ((*view)->recursive)
			write_command(script,
						  term_build("directive", 1, term_build("table", 1, indicator(*view))));
	vector_foreach (item, program->predicates)
	{
		script->predicate = *item;
		spool_scan(&(*item)->facts, write_fact, script);
		vector_foreach (rule, (*item)->rules)
			write_command(script, term_build("clause", 1,
											 term_is(rule->body, "-->", 2)
												 ? rule->body
												 : term_build(":-", 2, rule->head, rule->body)));
	}
}

/* The types of a call's argument: the mode's own, or else the column's, or else any. */
static Term *
type_list(const Program *program, const Column *column, const char *written)
{
	TermVector names = {0};

	if (written != NULL && interner_find(program->types, written, strlen(written)) >= 0)
		vector_push(names, atom(written));
	else
		vector_foreach (type, column->types)
			vector_push(names, atom(interner_bytes(program->types, *type)));
	return list_of(&names);
}

static bool
can_enumerate(const Predicate *predicate)
{
	for (int i = 0; i < predicate->arity; i++)
		if (predicate->columns[i].given)
			return false;
	return predicate_has_relation(predicate);
}

static void
write_sources(Script *script, const Program *program)
{
	vector_foreach (item, program->predicates)
		for (int i = 0; i < (*item)->arity && can_enumerate(*item); i++)
			vector_foreach (type, (*item)->columns[i].types)
				write_command(script,
							  term_build("source", 3, atom(interner_bytes(program->types, *type)),
										 indicator(*item), integer(i + 1)));
}

static void
write_call(Script *script, const Program *program, const Call *call)
{
	TermVector arguments = {0};

	for (int i = 0; i < call->predicate->arity; i++)
	{
		const ModeArgument *argument = &call->arguments[i];
		Term *types = type_list(program, &call->predicate->columns[i], argument->type);

		if (argument->flow == FLOW_CONSTANT)
			vector_push(arguments, term_build("one_of", 1, list_of(&argument->constants)));
		else if (argument->flow == FLOW_INPUT)
			vector_push(arguments, term_build("input", 1, types));
		else
			vector_push(
				arguments,
				term_build("output", 1,
						   argument->flow == FLOW_OUTPUT ? types : list_of(&(TermVector){0})));
	}
	write_command(script, term_build("mode", 2, atom(call->predicate->name), list_of(&arguments)));
}

static int
depth_limit(const Program *program)
{
	int depth = DEFAULT_DEPTH;

	vector_foreach (declaration, program->declarations)
		if (term_is(declaration->term, "set", 2) && term_is(declaration->term->args[0], "i", 0))
			depth = (int) strtol(declaration->term->args[1]->name, NULL, 10);
	return depth;
}

static bool
needs_grounding(const Predicate *predicate)
{
	return predicate->needed && predicate->form == FORM_CODE;
}

static int
write_script(const Program *program, const Language *language)
{
	int descriptor = temporary_file();
	Script script = {fdopen(descriptor, PG_BINARY_W)};

	initStringInfo(&script.buffer);
	appendStringInfoString(&script.buffer, ground_driver);
	appendStringInfoString(&script.buffer, "end_of_file.\n");
	write_clauses(&script, program);
	write_sources(&script, program);
	vector_foreach (call, language->calls)
		if (needs_grounding(call->predicate))
			write_call(&script, program, call);
	write_command(&script, term_build("depth", 1, integer(depth_limit(program))));
	flush_script(&script);
	rewind(script.file);
	return descriptor;
}

static pid_t
start_prolog(const Options *options, int script, const char *results_path)
{
	const char *prolog = options->prolog;
	const char *goal = psprintf("set_stream(user_input, encoding(utf8)), prompt(_, ''), "
								"load_files(driver, [stream(user_input)]), ilp_ground:main('%s')",
								results_path);

	fflush(NULL);

	pid_t child = fork();

	if (child < 0)
		ilp_fail(FAULT_LIMIT, NULL, NULL, "could not start \"%s\": %m", prolog);
	if (child == 0)
	{
		/* If the importer is killed, nobody else will stop a rule that runs forever. */
		alarm((unsigned) options->ground_seconds + GRACE_SECONDS);

		/* Whatever the rules print must not pass for the importer's output. */
		if (dup2(script, STDIN_FILENO) >= 0 && dup2(STDERR_FILENO, STDOUT_FILENO) >= 0)
			execlp(prolog, prolog, "--quiet", "--no-signals", "-f", "none", "-g", goal, "-t",
				   "halt", NULL);
		_exit(127);
	}
	return child;
}

static void
await_prolog(pid_t child, int results, const char *wanted, const Options *options)
{
	double start = ilp_clock();
	struct stat file;
	int status = 0;

	for (bool ended = false; !ended; pg_usleep(POLL_MICROSECONDS))
	{
		ended = waitpid(child, &status, WNOHANG) != 0;

		bool late = !ended && ilp_clock() - start > options->ground_seconds;
		bool large = fstat(results, &file) == 0 && file.st_size > (int64) options->ground_megabytes
																	  << 20;

		if (!ended && (late || large) && kill(child, SIGKILL) == 0)
			waitpid(child, NULL, 0);
		if (late)
			ilp_fail(FAULT_LIMIT, NULL, "Raise --ground-time, or remove the modes that call it.",
					 "computing the facts of %s took more than %d s", wanted,
					 options->ground_seconds);
		if (large)
			ilp_fail(FAULT_LIMIT, NULL, "Raise --ground-size, or remove the modes that call it.",
					 "the facts of %s take more than %d MB", wanted, options->ground_megabytes);
		report_progress("%3.0f s spent on computing facts", ilp_clock() - start);
	}
	if (WIFEXITED(status) && WEXITSTATUS(status) == 127)
		ilp_fail(FAULT_PARAMETER, NULL,
				 "Install SWI-Prolog, or give the path of its swipl program.",
				 "could not run \"%s\"", options->prolog);
	if (status != 0)
		ilp_fail(FAULT_DATA, NULL, NULL, "\"%s\" failed: %s", options->prolog,
				 wait_result_to_str(status));
}

/* Acts on one of the terms that ground.pl lists.  Returns whether it is the last. */
static bool
accept_result(Program *program, const Term *result)
{
	if (term_is(result, "fact", 1))
		program_add_fact(program, result->args[0]);
	else if (term_is(result, "warning", 1))
		ilp_warning(NULL, "%s", result->args[0]->name);
	else if (term_is(result, "error", 2))
		ilp_fail(FAULT_DATA, result->args[1]->name,
				 "Mend the rule, or remove the modes that call it.", "%s", result->args[0]->name);
	return term_is(result, "done", 0);
}

static void
read_results(Program *program, const char *path, const Options *options)
{
	Stream *stream = stream_open(path, "UTF-8", reader_create(NULL));
	Arena scratch = arena_create("results");
	Arena caller = arena_enter(scratch);

	for (bool done = false; !done; arena_reset(scratch))
	{
		const Term *result = stream_next(stream);

		if (result == NULL)
			ilp_fail(FAULT_DATA, NULL, "Does a rule call halt? Is the program SWI-Prolog?",
					 "\"%s\" ended before it had computed the facts", options->prolog);
		done = accept_result(program, result);
	}
	arena_enter(caller);
	stream_close(stream);
}

void
ground_predicates(Program *program, const Language *language, const Options *options)
{
	TextVector wanted = {0};
	TextVector obstacles = {0};

	vector_foreach (predicate, program->predicates)
		if (needs_grounding(*predicate))
		{
			vector_push(wanted, predicate_indicator(*predicate));
			vector_push(obstacles, (*predicate)->obstacle);
		}
	if (wanted.count == 0)
		return;
	if (options->prolog == NULL)
		ilp_fail(FAULT_PARAMETER, texts_join(&obstacles, "\n"),
				 "With --ground-with swipl, SWI-Prolog computes the facts. That runs the files' "
				 "code, so use it only on files that you trust.",
				 "the task needs %s, which cannot be written as a view", enumerate(&wanted));

	int script = write_script(program, language);
	int results = temporary_file();
	const char *path = psprintf("/dev/fd/%d", results);

	await_prolog(start_prolog(options, script, path), results, enumerate(&wanted), options);
	read_results(program, path, options);
	vector_foreach (predicate, program->predicates)
		if (needs_grounding(*predicate))
		{
			(*predicate)->form = FORM_GROUNDED;
			if ((*predicate)->facts.rows == 0)
				ilp_warning(
					"Its inputs are the values that other predicates have for the same types.",
					"Prolog found no facts of %s", predicate_indicator(*predicate));
		}
}
