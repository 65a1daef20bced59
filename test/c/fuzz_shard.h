/*
 * fuzz_shard.h
 *	  A small store, and the messages that a shard's engine reads and writes.
 */
#ifndef ILP_FUZZ_SHARD_H
#define ILP_FUZZ_SHARD_H

#include "base/standalone.h"

#include "lang/query.h"

/*
 * The request for a query, changed by edits, is served from a few rows of the
 * schema's tables.  The edits are pairs of bytes: a place, and what to put there.
 */
extern void fuzz_shard_request(Schema *schema, Conjunction query, const char *edits);

#endif
