/*
 * proxy.c
 *	  Sending requests by PL/Proxy, and what happens when that fails.
 *
 * One proxy function serves all clusters.  It takes a message for each of some
 * shards, and PL/Proxy sends them at once and passes a cancel on.  After any
 * other error it leaves the remaining shards at work, and does not say which one
 * failed; so each is then called alone, which drops a busy connection.
 */
#include "pg/cluster/cluster.h"

#include "access/xact.h"
#include "catalog/pg_type.h"
#include "common/hashfn.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/resowner.h"

/* What PL/Proxy puts before the parts of a shard's error. */
#define REMOTE_SEVERITY "] REMOTE "
#define REMOTE_DETAIL "Remote detail: "
#define REMOTE_HINT "Remote hint: "

char *
shard_label(const Cluster *cluster, const Shard *shard)
{
	return psprintf("shard %d of cluster \"%s\"", (int) (shard - cluster->shards.items),
					cluster->name);
}

/* One round trip. */
typedef struct Exchange
{
	Cluster *cluster;
	RequestKind kind;
	const StringInfoData *requests;
	Wire *replies; /* at is NULL where there is none */
	bool *lost;	   /* by shard: did it no longer have the call's state? */
} Exchange;

static Exchange
exchange_create(Cluster *cluster, RequestKind kind, const StringInfoData *requests)
{
	return (Exchange){cluster, kind, requests, new_array0(Wire, cluster->shards.count),
					  new_array0(bool, cluster->shards.count)};
}

static void
receive_reply(TupleTableSlot *slot, void *context)
{
	const Exchange *exchange = context;

	wire_require(!slot->tts_isnull[0]);

	const bytea *message = DatumGetByteaPCopy(slot->tts_values[0]);
	Wire reply = {VARDATA(message), (const char *) message + VARSIZE(message)};
	int shard = wire_int(&reply, 0, exchange->cluster->shards.count - 1);

	exchange->cluster->bytes_received += VARSIZE(message) - VARHDRSZ;
	exchange->lost[shard] = wire_flag(&reply);
	exchange->replies[shard] = reply;
}

static Datum
make_request(const Exchange *exchange, int shard)
{
	const StringInfoData *body = &exchange->requests[shard];
	StringInfoData request;

	initStringInfo(&request);
	appendStringInfoSpaces(&request, VARHDRSZ);
	wire_put_int(&request, SHARD_PROTOCOL);
	wire_put_int(&request, shard);
	wire_put_int(&request, exchange->cluster->token);
	wire_put_int(&request, exchange->kind);
	appendBinaryStringInfo(&request, body->data, body->len);
	SET_VARSIZE(request.data, request.len);
	exchange->cluster->bytes_sent += request.len - VARHDRSZ;
	return PointerGetDatum(request.data);
}

static void
call_proxy(Exchange *exchange)
{
	const Cluster *cluster = exchange->cluster;
	ParamListInfo parameters = makeParamList(3);
	ArrayBuildState *numbers = initArrayResult(INT4OID, arena_current(), false);
	ArrayBuildState *requests = initArrayResult(BYTEAOID, arena_current(), false);

	for (int shard = 0; shard < cluster->shards.count; shard++)
		if (exchange->requests[shard].data != NULL)
		{
			accumArrayResult(numbers, Int32GetDatum(shard), false, INT4OID, arena_current());
			accumArrayResult(requests, make_request(exchange, shard), false, BYTEAOID,
							 arena_current());
		}
	if (numbers->nelems == 0)
		return;

	Datum values[] = {
		CStringGetTextDatum(cluster->name),
		makeMdArrayResult(numbers, 1, &numbers->nelems, (int[]){1}, arena_current(), false),
		makeMdArrayResult(requests, 1, &requests->nelems, (int[]){1}, arena_current(), false)};
	Oid types[] = {TEXTOID, INT4ARRAYOID, BYTEAARRAYOID};

	for (int i = 0; i < parameters->numParams; i++)
		parameters->params[i] =
			(ParamExternData){.value = values[i], .pflags = PARAM_FLAG_CONST, .ptype = types[i]};
	exchange->cluster->round_trips++;
	sql_read(cluster->query, parameters, receive_reply, exchange);
}

/* Returns the error, or NULL.  A cancel is not caught. */
static const ErrorData *
try_exchange(Exchange *exchange)
{
	Arena arena = arena_current();
	ResourceOwner owner = CurrentResourceOwner;
	ErrorData *volatile error = NULL;

	/*
	 * A parallel query can have no subtransaction, so there an error goes up as
	 * PL/Proxy gives it.
	 */
	if (IsInParallelMode())
	{
		call_proxy(exchange);
		return NULL;
	}
	BeginInternalSubTransaction(NULL);
	arena_enter(arena);
	PG_TRY();
	{
		/* PL/Proxy gives a notice whenever it replaces a connection. */
		set_locally("client_min_messages", "warning");
		call_proxy(exchange);
		ReleaseCurrentSubTransaction();
	}
	PG_CATCH();
	{
		arena_enter(arena);
		error = CopyErrorData();
		FlushErrorState();
		RollbackAndReleaseCurrentSubTransaction();
	}
	PG_END_TRY();
	arena_enter(arena);
	CurrentResourceOwner = owner;
	if (error != NULL && error->sqlerrcode == ERRCODE_QUERY_CANCELED &&
		strstr(error->message, REMOTE_SEVERITY) == NULL)
		ReThrowError(error);
	return error;
}

/* Requests with this one for a single shard. */
static StringInfoData *
only_for(const Cluster *cluster, int shard, const StringInfoData *request)
{
	StringInfoData *requests = new_array0(StringInfoData, cluster->shards.count);

	requests[shard] = *request;
	return requests;
}

/* What follows a marker in a text; all of it if there is none. */
static const char *
after(const char *text, const char *marker)
{
	const char *found = text ? strstr(text, marker) : NULL;

	return found ? found + strlen(marker) : text;
}

/* The shard that names itself in an error, or -1. */
static int
shard_in_context(const Cluster *cluster, const ErrorData *error)
{
	const char *number = after(error->context, "ilp shard ");
	long shard = number != error->context ? strtol(number, NULL, 10) : -1;

	return shard < cluster->shards.count ? (int) shard : -1;
}

static void
pg_attribute_noreturn() fail_on_shard(const Cluster *cluster, int number, const ErrorData *error)
{
	const Shard *shard = &cluster->shards.items[number];
	const char *remote = after(error->message, REMOTE_SEVERITY);
	const char *message = remote != error->message ? after(remote, ": ") : after(remote, "] ");
	const char *hint = after(error->hint, REMOTE_HINT);
	int code = error->sqlerrcode;

	if (remote == error->message || ERRCODE_TO_CATEGORY(code) == ERRCODE_OPERATOR_INTERVENTION)
	{
		code = ERRCODE_CONNECTION_FAILURE;
		hint = "Check that the shard is running and accepts the mapped user, and call again.";
	}
	else if (code == ERRCODE_UNDEFINED_FUNCTION || code == ERRCODE_UNDEFINED_SCHEMA)
		hint = "Run CREATE EXTENSION ilp on the shard, in the same schema as here.";
	ereport(ERROR,
			(errcode(code), errmsg("%s failed: %s", shard_label(cluster, shard), pchomp(message)),
			 errdetail("%s%sThe shard is \"%s\".",
					   error->detail ? after(error->detail, REMOTE_DETAIL) : "",
					   error->detail ? " " : "", shard->address),
			 hint ? errhint("%s", hint) : 0));
}

/* Lets every shard go, and raises the error in the name of the one that it came from. */
static void
pg_attribute_noreturn() abandon(Cluster *cluster, const ErrorData *error)
{
	int culprit = shard_in_context(cluster, error);
	int failures = 0;

	for (int shard = 0; shard < cluster->shards.count; shard++)
	{
		Exchange closing = exchange_create(cluster, REQUEST_CLOSE,
										   only_for(cluster, shard, &(StringInfoData){.data = ""}));
		const ErrorData *failure = try_exchange(&closing);

		/* A connection that has died is found out by one call, and replaced by the next. */
		if (failure != NULL && failures++ == 0 && culprit < 0)
		{
			culprit = shard;
			error = failure;
		}
	}

	/* An error of the coordinator's own, such as a missing privilege, mentions no database. */
	if (culprit >= 0 && strstr(error->message, "] ") != NULL)
		fail_on_shard(cluster, culprit, error);
	ereport(ERROR, (errcode(error->sqlerrcode),
					errmsg("cluster \"%s\" failed: %s", cluster->name, pchomp(error->message)),
					errhint("Check the server's options, its user mapping and your USAGE privilege "
							"on it, and call again.")));
}

static Exchange
exchange(Cluster *cluster, RequestKind kind, const StringInfoData *requests)
{
	Exchange result = exchange_create(cluster, kind, requests);
	const ErrorData *error = try_exchange(&result);

	if (error != NULL && kind != REQUEST_CLOSE)
		abandon(cluster, error);
	for (int shard = 0; kind != REQUEST_CLOSE && shard < cluster->shards.count; shard++)
		if (requests[shard].data != NULL && result.replies[shard].at == NULL)
			ereport(ERROR, (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
							errmsg("%s is the same database as another",
								   shard_label(cluster, &cluster->shards.items[shard])),
							errhint("Give each of the options p0, p1, ... its own database.")));
	return result;
}

static uint64
reply_fingerprint(Wire reply)
{
	return hash_bytes_extended((const unsigned char *) reply.at, (int) wire_left(&reply), 0);
}

/* Brings a shard back to where it was, and repeats its request. */
static Wire
recover(Cluster *cluster, int number, RequestKind kind, const StringInfoData *request)
{
	const Shard *shard = &cluster->shards.items[number];
	Exchange opened = exchange(cluster, REQUEST_OPEN, only_for(cluster, number, &cluster->opening));

	ereport(DEBUG1, (errmsg_internal("ilp opened %s again", shard_label(cluster, shard))));
	if (reply_fingerprint(opened.replies[number]) != shard->fingerprint)
		ereport(ERROR, (errcode(ERRCODE_T_R_SERIALIZATION_FAILURE),
						errmsg("%s was reconnected, and its data has changed since the call began",
							   shard_label(cluster, shard)),
						errdetail("The shard is \"%s\".", shard->address),
						errhint("Call again, with a connection_lifetime longer than the call.")));
	if (shard->order.data != NULL)
		exchange(cluster, REQUEST_ORDER, only_for(cluster, number, &shard->order));

	Exchange again = exchange(cluster, kind, only_for(cluster, number, request));

	if (again.lost[number])
		ereport(ERROR, (errcode(ERRCODE_CONNECTION_FAILURE),
						errmsg("%s does not keep its session from one request to the next",
							   shard_label(cluster, shard)),
						errdetail("The shard is \"%s\".", shard->address),
						errhint("Raise connection_lifetime, and use any pooler in session mode.")));
	return again.replies[number];
}

Wire *
cluster_ask(Cluster *cluster, RequestKind kind, const StringInfoData *requests)
{
	Exchange result = exchange(cluster, kind, requests);

	for (int shard = 0; shard < cluster->shards.count; shard++)
		if (kind == REQUEST_OPEN)
			cluster->shards.items[shard].fingerprint = reply_fingerprint(result.replies[shard]);
		else if (result.lost[shard])
			result.replies[shard] = recover(cluster, shard, kind, &requests[shard]);
	return result.replies;
}

Wire *
cluster_ask_all(Cluster *cluster, RequestKind kind, const StringInfoData *request)
{
	StringInfoData *requests = new_array(StringInfoData, cluster->shards.count);

	for (int shard = 0; shard < cluster->shards.count; shard++)
		requests[shard] = *request;
	return cluster_ask(cluster, kind, requests);
}
