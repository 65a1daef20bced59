/*
 * progress.h
 *	  Telling others how far a call has come: the view ilp_progress, and NOTICEs.
 *
 * Only the outermost call reports.  Outside a call, all of these do nothing.
 */
#ifndef ILP_PROGRESS_H
#define ILP_PROGRESS_H

#include "pg/compat.h"

extern int progress_notice_seconds; /* ilp.notice_interval */

extern void progress_begin(Arena call);
extern void progress_end(Arena call);

/* Phases.  The counts of queries and trees come from base/work.h. */
extern void progress_reading(Oid examples);
extern void progress_querying(void);
extern void progress_writing(void);

extern void progress_count_row(void);

/* Cheap enough for every poll: it does its work a few times a second. */
extern void progress_tick(void);

#endif
