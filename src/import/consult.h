/*
 * consult.h
 *	  The state of reading a data set.  Private to consult.c and directive.c.
 */
#ifndef ILP_CONSULT_H
#define ILP_CONSULT_H

#include "import/import.h"
#include "import/stream.h"

/* What a file's plain facts are. */
typedef enum Role
{
	ROLE_BACKGROUND,
	ROLE_SETTINGS,
	ROLE_POSITIVE,
	ROLE_NEGATIVE,
} Role;

typedef struct Consult
{
	Program *program;
	const Options *options;
	Reader *reader;
	Interner *files; /* those read so far, by device and inode */
	bool in_model;
	StringInfoData model;	 /* the key of the open model, as text, */
	Kind model_kind;		 /* its kind, */
	StringInfoData model_at; /* and where it begins */
} Consult;

/* The file being read. */
typedef struct File
{
	Consult *consult;
	const char *path;
	Role role;
	Stream *stream;
} File;

#define file_fail(file, hint, ...) \
	ilp_fail(FAULT_DATA, stream_position((file)->stream), hint, __VA_ARGS__)

/* consult.c */
extern bool is_file(const char *path);
extern void consult_file(Consult *consult, const char *path, Role role);

/* directive.c */
extern void read_directive(File *file, const Term *directive);

#endif
