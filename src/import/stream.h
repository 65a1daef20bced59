/*
 * stream.h
 *	  The clauses of a Prolog file, one at a time, in bounded memory.
 */
#ifndef ILP_STREAM_H
#define ILP_STREAM_H

#include "lang/term.h"

typedef struct Stream Stream;

/* Streams that share a reader share its operators.  For encoding, see decoder_open(). */
extern Stream *stream_open(const char *path, const char *encoding, Reader *reader);
extern void stream_close(Stream *stream);

/* The next clause, allocated in the current arena, or NULL at the end of the file. */
extern Term *stream_next(Stream *stream);

/* Where the clause just read is: as "file:line", and as the detail of an error. */
extern char *stream_place(Stream *stream);
extern char *stream_position(const Stream *stream);

#endif
