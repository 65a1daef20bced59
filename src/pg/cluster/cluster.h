/*
 * cluster.h
 *	  Learning from examples that lie on the shards of a PL/Proxy cluster.
 *
 * The coordinator runs the learner.  It has the tables' definitions, and a store
 * with no rows but the examples' keys and targets.  Each shard loads its own rows
 * once, keeps them in its session, and answers requests through ilp_shard().
 *
 *	setup.c				finding the shards; ilp_cluster_setup()
 *	proxy.c				sending requests by PL/Proxy, and what happens when that fails
 *	cluster.c			opening the shards; running packs and errands on them
 *	cluster_census.c	the coordinator's domains and tallies, from the shards' summaries
 *	shard_census.c		those summaries
 *	shard_schema.c		the coordinator's schema, and making a shard's the same
 *	shard.c				ilp_shard()
 */
#ifndef ILP_CLUSTER_H
#define ILP_CLUSTER_H

#include "pg/backend.h"
#include "pg/task.h"

#include "learn/team.h"
#include "pack/shard_pack.h"
#include "store/census.h"

/* Must change whenever any message does, or the meaning of a step. */
#define SHARD_PROTOCOL 1

/* A request starts with the protocol, the shard's number, the call's token and one of these. */
typedef enum RequestKind
{
	REQUEST_HELLO,
	REQUEST_OPEN,
	REQUEST_CLOSE,

	/* These need the state that an open request left. */
	REQUEST_ORDER,
	REQUEST_SUMMARY,
	REQUEST_COMBINATIONS,
	REQUEST_SYMMETRY,
	REQUEST_PACK,
	REQUEST_ERRAND,
} RequestKind;

/* As the limit of a summary. */
#define ALL_VALUES PG_INT32_MAX

/* A column with more values than this is not hashed, so its table never counts as replicated. */
#define MAX_HASHED_VALUES 100000

/* How the examples are chosen: by a learner's arguments, or by the head of a pack. */
typedef struct Frame
{
	const Task *task;
	const char *head;
} Frame;

typedef struct Shard
{
	const char *address;  /* its connection string */
	uint64 fingerprint;	  /* of the data that it loaded */
	IntVector positions;  /* of its examples, ascending */
	IntVector examples;	  /* the same, by the coordinator's numbers */
	Subset held;		  /* and as a set */
	Word *owned;		  /* those that it runs packs on */
	CodeMap *maps;		  /* by column that leads a domain */
	StringInfoData order; /* the latest such request, if any */
} Shard;

typedef struct Cluster
{
	Runner runner; /* first, so that the one can be cast to the other */
	const char *name;
	const char *query; /* that calls the proxy function */
	int64 token;
	Vector(Shard) shards;
	const Options *options;
	Frame frame;
	StringInfoData opening; /* the latest open request */
	Store *store;
	bool replicated; /* has every shard all the examples? */
	int64 left_out;	 /* rows whose target is NULL */
	struct ClusterCensus *census;

	int64 round_trips;
	int64 bytes_sent;
	int64 bytes_received;
	MemoryContextCallback on_free;
} Cluster;

/* setup.c: fails with a hint unless the cluster has been set up. */
extern Cluster *cluster_find(const char *name);

/* The start of a hello or an open request, by which a shard knows that it can serve. */
extern void version_write(StringInfo out);
extern void version_check(Wire *wire);

/*
 * proxy.c.  Sends each shard its request, or none if its data is NULL, and returns
 * their replies.  A shard that has lost its state is opened again, if its data is the same.
 */
extern Wire *cluster_ask(Cluster *cluster, RequestKind kind, const StringInfoData *requests);
extern Wire *cluster_ask_all(Cluster *cluster, RequestKind kind, const StringInfoData *request);

/* "shard 1 of cluster "main"" */
extern char *shard_label(const Cluster *cluster, const Shard *shard);

/* cluster.c.  NULL without the option cluster. */
extern Cluster *cluster_create(const Options *options, Frame frame);

/* Lets the shards go, if the call with this arena has a cluster. */
extern void cluster_end(Arena call);

/* In place of load_store(). */
extern Store *cluster_load(Cluster *cluster, Schema *schema, const ExampleQuery *query,
						   ExampleKeys *keys);

/* Tells the shards the order that the problem has put the examples in, and returns its team. */
extern Team *cluster_team(Cluster *cluster, const Problem *problem);

/* cluster_census.c: gives the store its domains.  Those of these columns have all their values. */
extern void census_take(Cluster *cluster, const IntVector *whole);

/* Gives a column's domain all its values, which changes its codes unless it had them. */
extern void census_complete(Cluster *cluster, int column);

/* Warns, once for each table, if the rows that a scan should find seem to be on other shards. */
extern void census_check_join(Cluster *cluster, const Step *scan);

/* shard_census.c: the shard's side of the three requests of a census. */
extern void serve_summary(Store *store, Wire *request, StringInfo reply);
extern void serve_combinations(Store *store, Wire *request, StringInfo reply);
extern void serve_symmetry(Store *store, Wire *request, StringInfo reply);

/* shard_schema.c.  The shard's schema must have been framed as the coordinator's was. */
extern void schema_write(StringInfo out, const Schema *schema);
extern void schema_imitate(Schema *schema, Wire *wire);
extern Oid relation_read(Wire *wire);
extern void relation_write(StringInfo out, const RelationInfo *relation);

/* Text that must be valid in this database's encoding.  The second may return NULL. */
extern char *checked_text(Wire *wire);
extern char *checked_optional_text(Wire *wire);

/* The columns of the examples that the coordinator has too: targets, folds, groups and times. */
extern IntVector framed_columns(const Task *task);

/* The settings that decide how names and constants are read. */
extern void settings_write(StringInfo out);
extern void settings_adopt(Wire wire);

/* pack_functions.c: makes a head's variables the examples' key, and adds them to the scope. */
extern ExampleQuery read_pack_head(Schema *schema, const char *text, Scope *scope);

#endif
