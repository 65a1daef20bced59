/*
 * spool.h
 *	  Rows of values that wait on disk until their columns' types are known.
 *
 * However many rows a spool has, it holds one block in memory, in the arena
 * that is current at spool_init().
 */
#ifndef ILP_SPOOL_H
#define ILP_SPOOL_H

#include "import/value.h"

typedef struct Spool
{
	int width; /* values in a row */
	int64 rows;
	int64 first_block; /* offsets in the file, or -1 */
	int64 last_block;
	StringInfoData newest; /* the rows after the last block */
} Spool;

extern void spool_init(Spool *spool, int width);
extern void spool_append(Spool *spool, const Value *row);

/* Calls visit for each row, in the order in which they came. */
typedef void (*RowVisitor)(const Value *row, void *argument);

extern void spool_scan(const Spool *spool, RowVisitor visit, void *argument);

/* A descriptor of a new file under TMPDIR that has no name, and so leaves nothing behind. */
extern int temporary_file(void);

#define SPACE_HINT "Set TMPDIR to a folder with room for a copy of the data."

#endif
