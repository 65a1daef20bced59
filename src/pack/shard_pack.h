/*
 * shard_pack.h
 *	  A pack's way to a shard, and the way of its answers back.
 *
 * A shard numbers its examples in the coordinator's order, so its answers only
 * have to be spread out among those of the others.
 */
#ifndef ILP_SHARD_PACK_H
#define ILP_SHARD_PACK_H

#include "base/spread.h"
#include "pack/remote.h"

/* A shard's codes as the coordinator's. */
typedef struct CodeMap
{
	Code *codes; /* 0 for one that the shard has not told of */
	int size;	 /* the highest of the shard's */
} CodeMap;

/* Follows the probes in a request.  held is the shard's examples, and asked is some of them. */
extern void examples_write(StringInfo out, const Subset *held, const Word *asked);

/* On the shard: checks a request, runs it and writes the answers. */
extern void pack_serve(Engine *engine, Wire *request, StringInfo reply);

/*
 * Adds a shard's answers, for those of the examples that it was asked about, to
 * the outputs.  maps has an entry for each column that leads a domain.
 */
extern void answers_read(Wire *reply, const Engine *engine, const Output *outputs, int count,
						 ExampleSet examples, const Word *asked, const CodeMap *maps);

#endif
