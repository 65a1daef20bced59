/*
 * call.h
 *	  What every SQL-callable function does first and last, and how it runs SQL.
 */
#ifndef ILP_CALL_H
#define ILP_CALL_H

#include "pg/compat.h"

#include "executor/tuptable.h"
#include "fmgr.h"
#include "nodes/params.h"
#include "utils/jsonb.h"

#include "learn/options.h"

/* call.c */
typedef struct Call Call;

/*
 * Enters a new arena, whose size counts against ilp.max_memory, and fixes one
 * snapshot for all reading.  With portable set, dates and numbers are read and
 * printed the same in every session, and dates meet instants at midnight UTC.
 */
extern Call *call_begin(bool portable);

/* Gives the session its own settings back, for printing values as it expects. */
extern void call_restore_settings(Call *call);
extern void call_apply_settings(Call *call); /* undoes that */

/* Changes a setting until the current level of settings ends; see NewGUCNestLevel(). */
extern void set_locally(const char *name, const char *value);

/* Frees the arena.  An error needs no call to this. */
extern void call_end(Call *call);

/* call_end(), returning a copy of the text in the caller's context. */
extern Datum call_end_with_text(Call *call, const char *result);

/* Arguments.  A NULL one is an error that names it, except where it means "none". */
extern Datum required_arg(FunctionCallInfo fcinfo, int number, const char *name);
extern char *text_arg(FunctionCallInfo fcinfo, int number, const char *name);
extern char *optional_text_arg(FunctionCallInfo fcinfo, int number);
extern Oid oid_arg(FunctionCallInfo fcinfo, int number, const char *name);
extern Oid optional_oid_arg(FunctionCallInfo fcinfo, int number); /* InvalidOid for NULL */
extern bool flag_arg(FunctionCallInfo fcinfo, int number);

/* host.c: the arena that ilp.max_memory applies to.  Returns the one before. */
extern Arena host_watch_memory(Arena arena);

/* options.c */
extern Jsonb *jsonb_arg(FunctionCallInfo fcinfo, int number); /* {} for NULL */
extern void options_read(Options *options, Jsonb *json, uint32 audience);
extern Options *options_arg(FunctionCallInfo fcinfo, int number, uint32 audience);

/* sql.c */
typedef void (*RowHandler)(TupleTableSlot *slot, void *context);

/* Runs a query in the call's snapshot.  The handler gets deformed rows, in the current arena. */
extern void sql_read(const char *query, ParamListInfo parameters, RowHandler handler,
					 void *context);

/* The same, but a name without a schema means only what is in the system catalog. */
extern void sql_read_fixed(const char *query, ParamListInfo parameters, RowHandler handler,
						   void *context);

/* Copies of a row's values, which the query must have cast to text, int, text[] and float8[]. */
extern char *slot_text(const TupleTableSlot *slot, int column);		  /* NULL for NULL */
extern int slot_integer(const TupleTableSlot *slot, int column);	  /* -1 for NULL */
extern TextVector slot_texts(const TupleTableSlot *slot, int column); /* without NULLs */
extern double *slot_numbers(const TupleTableSlot *slot, int column,
							int count); /* NULL unless that many, all finite */

/* The planner's estimate of a query's rows. */
extern double sql_estimate_rows(const char *query, ParamListInfo parameters);

/* Runs a command with only the system catalog on the search path. */
extern void sql_execute(const char *command);

/* Empties a table, given its qualified name.  Its triggers run on the caller's search path. */
extern void sql_delete_rows(const char *table);

/* A quoted, qualified name. */
extern char *sql_relation_name(Oid relation);

/* A value as its output function prints it. */
extern char *datum_text(Datum value, Oid type);

#endif
