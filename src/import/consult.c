/*
 * consult.c
 *	  Finds a data set's files, and sorts their clauses into a Program.
 */
#include "import/consult.h"

#include <sys/stat.h>

#include "import/goal.h"

bool
is_file(const char *path)
{
	struct stat status;

	return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

static void
read_example(File *file, const Term *example)
{
	Program *program = file->consult->program;
	Value *row = new_array(Value, example->arity + 1);

	if (!term_is_ground(example) || term_is(example, ":-", 2) || example->arity == 0)
		file_fail(file, "Write one fact, without variables, for each example.",
				  "an example must be a ground fact with arguments");

	Predicate *predicate = program_predicate(program, psprintf(PREFIX_EXAMPLE "%s", example->name),
											 example->arity + 1);

	if (program->examples == NULL)
		program->examples = predicate;
	if (program->examples != predicate)
		file_fail(file, "Import each predicate's examples into a schema of their own.",
				  "this example is of %s, but those before it are of %s",
				  predicate_indicator(predicate), predicate_indicator(program->examples));
	for (int i = 0; i < example->arity; i++)
		row[i] = program_value(program, example->args[i]);
	row[example->arity] = (Value){KIND_BOOLEAN, file->role == ROLE_POSITIVE ? "t" : "f"};
	program->has_negatives |= file->role == ROLE_NEGATIVE;
	program_add_row(program, predicate, row);
}

/* Acts on begin(model(Key)) and end(model(Key)).  Returns false for any other clause. */
static bool
read_model_bracket(File *file, const Term *clause)
{
	Consult *consult = file->consult;
	bool begins = term_is(clause, "begin", 1);

	if (!(begins || term_is(clause, "end", 1)) || consult->program->system != SYSTEM_ACE)
		return false;

	/* What lies between begin(background) and end(background) holds in every model. */
	if (term_is(clause->args[0], "background", 0))
		return true;
	if (!term_is(clause->args[0], "model", 1) || !term_is_ground(clause))
		return false;

	Value key = value_of(clause->args[0]->args[0], false);

	if (consult->in_model && (begins || strcmp(key.text, consult->model.data) != 0))
		file_fail(file, psprintf("It begins at %s.", consult->model_at.data),
				  "model %s has not ended", consult->model.data);
	if (!consult->in_model && !begins)
		file_fail(file, "Put begin(model(...)) before its facts.", "model %s has not begun",
				  key.text);
	consult->in_model = begins;
	if (begins)
	{
		resetStringInfo(&consult->model);
		appendStringInfoString(&consult->model, key.text);
		consult->model_kind = key.kind;
		resetStringInfo(&consult->model_at);
		appendStringInfoString(&consult->model_at, stream_place(file->stream));
		program_add_row(consult->program, program_predicate(consult->program, MODELS_PREDICATE, 1),
						&key);
	}
	return true;
}

static void
add_model_fact(Consult *consult, const Term *fact)
{
	Program *program = consult->program;
	Value *row = new_array(Value, fact->arity + 1);

	row[0] = (Value){consult->model_kind, consult->model.data};
	for (int i = 0; i < fact->arity; i++)
		row[i + 1] = program_value(program, fact->args[i]);
	program_add_row(
		program,
		program_predicate(program, psprintf(PREFIX_KEYED "%s", fact->name), fact->arity + 1), row);
}

static void
add_rule(File *file, const Term *head, const Term *body)
{
	Consult *consult = file->consult;

	if (!term_is_callable(head))
		file_fail(file, "A clause starts with a name.", "%s cannot be the head of a clause",
				  term_text(head));
	if (is_declaration(head) &&
		(file->role == ROLE_SETTINGS || consult->program->system == SYSTEM_ALEPH))
		file_fail(file, "Write out each declaration as a fact.", "a rule cannot make declarations");
	if (consult->in_model)
	{
		Source key = {.name = "a key", .dialect = DIALECT_PROLOG};
		StringInfoData text;

		initStringInfo(&text);
		write_value(&text, (Value){consult->model_kind, consult->model.data});
		key.text = text.data;
		head = keyed_literal(head, read_term(&key));
	}
	program_add_rule(consult->program,
					 (Rule){head, body, stream_place(file->stream), file->role == ROLE_SETTINGS});
}

/* A grammar rule is left for Prolog to translate; here it only needs its predicate. */
static void
add_grammar_rule(File *file, const Term *clause)
{
	const Term *name =
		term_is(clause->args[0], ",", 2) ? clause->args[0]->args[0] : clause->args[0];
	Term *head = term_create(TERM_COMPOUND, name->name, name->arity + 2, 0);

	for (int i = 0; i < head->arity; i++)
		head->args[i] = term_create(TERM_VARIABLE, "_", 0, 0);
	add_rule(file, head, clause);
}

static void
read_clause(File *file, const Term *clause)
{
	Consult *consult = file->consult;
	bool aleph = consult->program->system == SYSTEM_ALEPH;

	if (term_is(clause, ":-", 1) || term_is(clause, "?-", 1))
		read_directive(file, clause->args[0]);
	else if (!term_is_callable(clause) || term_is(clause, ",", 2))
		file_fail(file, "End each fact with a full stop, and start a directive with \":-\".",
				  "this is neither a fact nor a rule");
	else if (file->role == ROLE_POSITIVE || file->role == ROLE_NEGATIVE)
		read_example(file, clause);
	else if (term_is(clause, ":-", 2))
		add_rule(file, clause->args[0], clause->args[1]);
	else if (term_is(clause, "-->", 2))
		add_grammar_rule(file, clause);
	else if (file->role == ROLE_SETTINGS || (aleph && is_aleph_declaration(clause)))
		program_declare(consult->program, clause, stream_place(file->stream));
	else if (read_model_bracket(file, clause))
		return;
	else if (!term_is_ground(clause))
		add_rule(file, clause, term_build("true", 0));
	else if (consult->in_model)
		add_model_fact(consult, clause);
	else
		program_add_fact(consult->program, clause);
}

/* Reads each file once, which also ends a circle of includes. */
static bool
is_new_file(Consult *consult, const char *path)
{
	struct stat status;

	if (stat(path, &status) != 0)
		return true;

	uint64 identity[] = {status.st_dev, status.st_ino};

	return intern_is_new(consult->files, identity, sizeof(identity));
}

void
consult_file(Consult *consult, const char *path, Role role)
{
	if (!is_new_file(consult, path))
		return;

	File file = {consult, path, role,
				 stream_open(path, consult->options->encoding, consult->reader)};
	Arena scratch = arena_create("clauses");
	Arena caller = arena_enter(scratch);
	const Term *clause;

	while ((clause = stream_next(file.stream)) != NULL && !term_is(clause, "end_of_file", 0))
	{
		read_clause(&file, clause);
		arena_reset(scratch);
	}
	arena_enter(caller);
	arena_destroy(scratch);
	stream_close(file.stream);
}

/* Reads STEM.extension, which only has to exist if there is a hint to give. */
static bool
consult_part(Consult *consult, const char *stem, const char *extension, Role role, const char *hint)
{
	const char *path = psprintf("%s.%s", stem, extension);

	if (!is_file(path) && hint != NULL)
		ilp_fail(FAULT_DATA, NULL, hint, "file \"%s\" does not exist", path);
	if (!is_file(path))
		return false;
	consult_file(consult, path, role);
	if (consult->in_model)
		ilp_fail(FAULT_DATA, psprintf("It begins at %s.", consult->model_at.data),
				 "Put end(model(...)) after its facts.", "model %s has not ended",
				 consult->model.data);
	return true;
}

/* Which system's files are at *stem?  Strips an extension, which settles it. */
static System
find_system(const char **stem)
{
	static const struct
	{
		const char *name;
		System system;
	} extensions[] = {
		{".kb", SYSTEM_ACE},  {".s", SYSTEM_ACE},	{".bg", SYSTEM_ACE},
		{".b", SYSTEM_ALEPH}, {".f", SYSTEM_ALEPH}, {".n", SYSTEM_ALEPH},
	};
	const char *dot = strrchr(*stem, '.');
	bool ace = is_file(psprintf("%s.kb", *stem)) || is_file(psprintf("%s.s", *stem));
	bool aleph = is_file(psprintf("%s.b", *stem)) || is_file(psprintf("%s.f", *stem));

	if (ace && aleph)
		ilp_fail(FAULT_PARAMETER, NULL, psprintf("Choose by naming %s.kb or %s.b.", *stem, *stem),
				 "there are files for both ACE and Aleph at \"%s\"", *stem);
	if (ace || aleph)
		return ace ? SYSTEM_ACE : SYSTEM_ALEPH;
	for (size_t i = 0; dot != NULL && i < lengthof(extensions); i++)
		if (strcmp(dot, extensions[i].name) == 0)
		{
			*stem = pnstrdup(*stem, dot - *stem);
			return extensions[i].system;
		}
	ilp_fail(
		FAULT_PARAMETER, NULL,
		"Give the files' path without the extension: data/muta for data/muta.kb or data/muta.b.",
		"neither \"%s.kb\" nor \"%s.b\" exists", *stem, *stem);
}

Program *
consult_files(const Options *options)
{
	const char *stem = options->stem;
	Consult consult = {program_create(find_system(&stem)), options, reader_create(NULL),
					   interner_create()};

	initStringInfo(&consult.model);
	initStringInfo(&consult.model_at);
	if (consult.program->system == SYSTEM_ACE)
	{
		/* So that "5: +X < 3" is a limit and a test. */
		reader_declare_operator(consult.reader, 950, "xfy", ":");
		consult_part(&consult, stem, "s", ROLE_SETTINGS, "ACE's settings and modes belong in it.");
		reader_declare_operator(consult.reader, 200, "xfy", ":");
		consult_part(&consult, stem, "bg", ROLE_BACKGROUND, NULL);
		consult_part(&consult, stem, "kb", ROLE_BACKGROUND, "ACE's examples belong in it.");
		return consult.program;
	}

	consult_part(&consult, stem, "b", ROLE_BACKGROUND,
				 "Aleph's modes and background belong in it.");
	consult_part(&consult, stem, "f", ROLE_POSITIVE, "Aleph's positive examples belong in it.");
	if (consult.program->examples == NULL)
		ilp_fail(FAULT_DATA, NULL, "Write one fact for each positive example.",
				 "file \"%s.f\" has no examples", stem);
	if (!consult_part(&consult, stem, "n", ROLE_NEGATIVE, NULL) &&
		aleph_target(consult.program) == consult.program->examples->arity - 1)
		ilp_warning(NULL, "file \"%s.n\" does not exist, so all examples are positive", stem);
	return consult.program;
}
