/*
 * directive.c
 *	  What the importer does about ":- Goal".
 *
 * No directive is run.  Those that bear on reading (includes and operators)
 * are acted on, Aleph's declarations are kept for the bias, and any other gets
 * a warning.
 */
#include "import/consult.h"

/* The name in 'data/atoms' or data/atoms. */
static const char *
file_name(const File *file, const Term *term)
{
	if (term_is(term, "/", 2))
		return psprintf("%s/%s", file_name(file, term->args[0]), file_name(file, term->args[1]));
	if (!term_is_constant(term))
		file_fail(file, "Write the name in single quotes.", "%s is not the name of a file",
				  term_text(term));
	return term->name;
}

/* Prolog looks beside the including file first, and then where it was started. */
static const char *
find_included(const File *file, const char *name)
{
	const char *const neighbours[] = {file->path, file->consult->options->stem};

	for (size_t i = 0; i < lengthof(neighbours); i++)
	{
		const char *slash = is_absolute_path(name) ? NULL : last_dir_separator(neighbours[i]);
		const char *path =
			psprintf("%.*s%s", slash ? (int) (slash + 1 - neighbours[i]) : 0, neighbours[i], name);

		if (is_file(psprintf("%s.pl", path)))
			return psprintf("%s.pl", path);
		if (is_file(path))
			return path;
	}
	file_fail(file, "It is looked for beside the file that names it, with and without \".pl\".",
			  "included file \"%s\" does not exist", name);
}

static void
keep_directive(File *file, const Term *directive)
{
	Program *program = file->consult->program;
	Arena caller = arena_enter(program->arena);

	vector_push(program->directives, term_copy(directive));
	arena_enter(caller);
}

static void
include(File *file, const Term *what)
{
	if (what->kind == TERM_LIST)
		for (int i = 0; i < what->arity; i++)
			include(file, what->args[i]);
	else if (term_is(what, "library", 1))
	{
		/* These are the learner itself, which the rules do not need. */
		if (!term_is(what->args[0], "aleph", 0))
			keep_directive(file, term_build("use_module", 1, what));
	}
	else
		consult_file(file->consult, find_included(file, file_name(file, what)), file->role);
}

static void
act_include(File *file, const Term *directive)
{
	include(file, directive->args[0]);
}

static void
act_operator(File *file, const Term *directive)
{
	const Term *names = directive->args[2];
	bool several = names->kind == TERM_LIST;
	long priority = strtol(directive->args[0]->name, NULL, 10);

	for (int i = 0; i < (several ? names->arity : 1); i++)
		if (directive->args[0]->kind != TERM_NUMBER || priority < 0 || priority > 1200 ||
			!reader_declare_operator(file->consult->reader, (int) priority,
									 directive->args[1]->name,
									 (several ? names->args[i] : names)->name))
			file_fail(file, "The priority is from 0 to 1200, and the type is like xfx, fy or yf.",
					  "invalid operator declaration");
}

/* Marks each name/arity in a list or a conjunction. */
static void
act_dynamic(File *file, const Term *term)
{
	if (!term_is(term, "/", 2))
		for (int i = 0; i < term->arity; i++)
			act_dynamic(file, term->args[i]);
	else if (term->args[0]->kind == TERM_ATOM && term->args[1]->kind == TERM_NUMBER)
	{
		long arity = strtol(term->args[1]->name, NULL, 10);

		if (arity >= 0 && arity <= PG_INT16_MAX)
			program_predicate(file->consult->program, term->args[0]->name, (int) arity)->declared =
				true;
	}
}

static void
act_declare(File *file, const Term *directive)
{
	program_declare(file->consult->program, directive, stream_place(file->stream));
}

static void
act_flag(File *file, const Term *directive)
{
	if (term_is(directive->args[0], "double_quotes", 0) &&
		!term_is(directive->args[1], "string", 0))
		ilp_warning(NULL, "%s: text in double quotes is read as a string, whatever the flag says",
					stream_place(file->stream));
}

static void
act_conditional(File *file, const Term *directive)
{
	file_fail(file, "Keep the branch that applies, and remove the others.",
			  "conditional compilation is not supported");
}

static const struct
{
	const char *name;
	int arity;
	void (*act)(File *file, const Term *directive); /* NULL if it changes no fact or rule */
} directives[] = {
	{"consult", 1, act_include},
	{"reconsult", 1, act_include},
	{"compile", 1, act_include},
	{"ensure_loaded", 1, act_include},
	{"include", 1, act_include},
	{"load_files", 1, act_include},
	{"load_files", 2, act_include},
	{"use_module", 1, act_include},
	{"use_module", 2, act_include},
	{"op", 3, act_operator},
	{"dynamic", 1, act_dynamic},
	{"table", 1, keep_directive},
	{"set_prolog_flag", 2, act_flag},
	{"if", 1, act_conditional},
	{"modeh", 2, act_declare},
	{"modeb", 2, act_declare},
	{"mode", 2, act_declare},
	{"determination", 2, act_declare},
	{"set", 2, act_declare},
	{"aleph_set", 2, act_declare},
	{"noset", 1, act_declare},
	{"lazy_evaluate", 1, act_declare},
	{"commutative", 1, act_declare},
	{"symmetric", 1, act_declare},
	{"positive_only", 1, act_declare},
	{"abducible", 1, act_declare},
	{"discontiguous", 1, NULL},
	{"multifile", 1, NULL},
	{"meta_predicate", 1, NULL},
	{"module", 2, NULL},
	{"style_check", 1, NULL},
	{"no_style_check", 1, NULL},
	{"encoding", 1, NULL},
	{"true", 0, NULL},
};

void
read_directive(File *file, const Term *directive)
{
	if (term_is(directive, ",", 2))
	{
		read_directive(file, directive->args[0]);
		read_directive(file, directive->args[1]);
		return;
	}
	if (directive->kind == TERM_LIST)
	{
		include(file, directive);
		return;
	}
	for (size_t i = 0; i < lengthof(directives); i++)
		if (term_is(directive, directives[i].name, directives[i].arity))
		{
			if (directives[i].act != NULL)
				directives[i].act(file, directive);
			return;
		}
	ilp_warning(NULL, "%s: directive is not run: %s", stream_place(file->stream),
				term_text(directive));
}
