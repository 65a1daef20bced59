/*
 * setup.c
 *	  Finding a cluster's shards, checking their versions, and ilp_cluster_setup().
 */
#include "pg/cluster/cluster.h"

#include "access/xact.h"
#include "catalog/pg_type.h"
#include "commands/defrem.h"
#include "commands/extension.h"
#include "foreign/foreign.h"
#include "mb/pg_wchar.h"
#include "parser/parse_func.h"
#include "utils/builtins.h"

PG_FUNCTION_INFO_V1(ilp_cluster_setup);

#define PROXY_FUNCTION "ilp_proxy"

typedef struct Installation
{
	const char *schema;
	const char *version;
} Installation;

static void
read_installation(TupleTableSlot *slot, void *installation)
{
	*(Installation *) installation = (Installation){slot_text(slot, 0), slot_text(slot, 1)};
}

static Installation
find_installation(void)
{
	Installation installation = {"public", "unknown"};

	sql_read_fixed("SELECT nspname::text, extversion FROM pg_extension "
				   "JOIN pg_namespace n ON n.oid = extnamespace WHERE extname = 'ilp'",
				   NULL, read_installation, &installation);
	return installation;
}

void
version_write(StringInfo out)
{
	wire_put_text(out, GetDatabaseEncodingName());
	wire_put_text(out, find_installation().version);
}

void
version_check(Wire *wire)
{
	const char *encoding = checked_text(wire);

	if (strcmp(encoding, GetDatabaseEncodingName()) != 0)
		ereport(ERROR, (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
						errmsg("its encoding is %s, but the coordinator's is %s",
							   GetDatabaseEncodingName(), encoding),
						errhint("Create all the databases with one encoding.")));

	const char *theirs = checked_text(wire);
	const char *ours = find_installation().version;

	if (strcmp(theirs, ours) != 0)
		ereport(ERROR,
				(errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
				 errmsg("it has version %s of ilp, but the coordinator has %s", ours, theirs),
				 errhint("Install one version everywhere, and run ALTER EXTENSION ilp UPDATE.")));
}

static bool
has_proxy_function(const char *schema)
{
	Oid types[] = {TEXTOID, INT4ARRAYOID, BYTEAARRAYOID};

	return OidIsValid(
		LookupFuncName(list_make2(makeString((char *) schema), makeString(PROXY_FUNCTION)),
					   lengthof(types), types, true));
}

/* A cluster's shards are its options p0, p1, ...; PL/Proxy ignores what precedes the number. */
static Cluster *
read_server(const char *name)
{
	const ForeignServer *server = GetForeignServerByName(name, true);
	Cluster *cluster = new_object(Cluster);
	ListCell *cell;

	if (server == NULL || !OidIsValid(get_extension_oid("plproxy", true)))
		ereport(ERROR,
				(errcode(ERRCODE_UNDEFINED_OBJECT), errmsg("cluster \"%s\" does not exist", name),
				 errhint("Run CREATE EXTENSION plproxy, and CREATE SERVER %s FOREIGN DATA WRAPPER "
						 "plproxy OPTIONS (p0 'host=... dbname=...', p1 ...).",
						 quote_identifier(name))));
	foreach (cell, server->options)
	{
		DefElem *option = lfirst_node(DefElem, cell);
		const char *digits = strpbrk(option->defname, "0123456789");
		long number = digits && option->defname[0] == 'p' ? strtol(digits, NULL, 10) : -1;

		if (number < 0 || number >= list_length(server->options))
			continue;
		while (cluster->shards.count <= number)
			vector_push(cluster->shards, (Shard){.address = ""});
		cluster->shards.items[number].address = defGetString(option);
	}
	if (cluster->shards.count == 0)
		ereport(ERROR, (errcode(ERRCODE_WRONG_OBJECT_TYPE),
						errmsg("server \"%s\" is not a PL/Proxy cluster with shards", name),
						errhint("Give it the options p0, p1, ..., each a connection string.")));
	cluster->name = name;
	if (!pg_strong_random(&cluster->token, sizeof(cluster->token)))
		elog(ERROR, "could not generate a random token");
	return cluster;
}

Cluster *
cluster_find(const char *name)
{
	Cluster *cluster = read_server(name);
	const char *schema = find_installation().schema;

	if (!has_proxy_function(schema))
		ereport(ERROR, (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
						errmsg("cluster \"%s\" has not been set up", name),
						errhint("As a superuser, run SELECT * FROM ilp_cluster_setup(%s).",
								quote_literal_cstr(name))));
	cluster->query =
		psprintf("SELECT %s($1, $2, $3)", quote_qualified_identifier(schema, PROXY_FUNCTION));
	return cluster;
}

static void
create_proxy_function(const char *schema)
{
	const char *name = quote_qualified_identifier(schema, PROXY_FUNCTION);
	const char *body = psprintf("CLUSTER pg_catalog.concat(cluster); SPLIT shards, requests; "
								"RUN ON shards; SELECT %s.ilp_shard((requests)[1]);",
								quote_identifier(schema));

	if (!superuser())
		ereport(ERROR, (errcode(ERRCODE_INSUFFICIENT_PRIVILEGE),
						errmsg("must be superuser to set up the first cluster"),
						errhint("Only a superuser can create a PL/Proxy function.")));
	sql_execute(psprintf("CREATE FUNCTION %s(cluster text, shards int[], requests bytea[]) "
						 "RETURNS SETOF bytea LANGUAGE plproxy AS %s",
						 name, quote_literal_cstr(body)));
	sql_execute(psprintf("COMMENT ON FUNCTION %s(text, int[], bytea[]) IS "
						 "'carries the requests of ilp to the shards of a cluster'",
						 name));
}

Datum
ilp_cluster_setup(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	Rows *rows = rows_for_result(fcinfo);
	const char *name = read_server(text_arg(fcinfo, 0, "cluster"))->name;
	const char *schema = find_installation().schema;
	StringInfoData hello;

	if (!has_proxy_function(schema))
		create_proxy_function(schema);
	CommandCounterIncrement();
	initStringInfo(&hello);
	version_write(&hello);

	Cluster *cluster = cluster_find(name);
	Wire *replies = cluster_ask_all(cluster, REQUEST_HELLO, &hello);

	for (int shard = 0; shard < cluster->shards.count; shard++)
	{
		put_integer(rows, shard);
		put_text(rows, cluster->shards.items[shard].address);
		put_text(rows, checked_text(&replies[shard]));
		put_text(rows, checked_text(&replies[shard]));
	}
	call_end(call);
	return (Datum) 0;
}
