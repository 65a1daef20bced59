/*
 * shard.c
 *	  ilp_shard(), which answers a coordinator's requests.
 *
 * It is a plain function from bytes to bytes, and runs with its caller's rights.
 * Each request comes in a transaction of its own, so the rows that an open request
 * loads are kept in the session, under the token of the coordinator's call.  Later
 * requests see only those rows, whatever has happened to the tables since.  One
 * with another token, or in a new session, is told that the state is lost.
 */
#include "pg/cluster/cluster.h"

#include "commands/dbcommands.h"
#include "common/hashfn.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/timeout.h"

#include "pg/catalog.h"
#include "pg/codec.h"
#include "pg/workers/workers.h"

PG_FUNCTION_INFO_V1(ilp_shard);

/* How often a busy shard looks whether its coordinator is still there. */
#define CHECK_MILLISECONDS 250

/* What is kept from one request to the next. */
typedef struct Session
{
	Arena arena; /* holds this, too */
	int64 token;
	int number;
	Oid user;
	Wire settings;
	Task *task; /* NULL for a pack */
	const Options *options;
	Store *store;	 /* with the examples in order of their keys */
	Engine *engine;	 /* on a view of it, with them in the coordinator's order */
	Workbench bench; /* its problem is NULL until an errand comes */
} Session;

static Session *session = NULL;
static emit_log_hook_type next_log_hook = NULL;

static void
forget_session(void)
{
	Session *old = session;

	session = NULL;
	if (old != NULL)
		arena_destroy(old->arena);
}

/* PL/Proxy does not say which shard an error came from, so each says so itself. */
static void
name_shard(void *number)
{
	errcontext("ilp shard %d", *(int *) number);
}

/* The same for a session that is terminated between two requests. */
static void
name_idle_shard(ErrorData *error)
{
	if (session != NULL && error->elevel == FATAL && error->context == NULL)
		error->context = psprintf("ilp shard %d", session->number);
	if (next_log_hook != NULL)
		next_log_hook(error);
}

static void
set_for_call(const char *name, const char *value)
{
	set_config_option(name, value, PGC_USERSET, PGC_S_SESSION, GUC_ACTION_SAVE, true, DEBUG1,
					  false);
}

static void
prepare_call(void)
{
	static bool hooked = false;

	/* The coordinator gives every notice itself, and the rows must load in the same order twice. */
	set_for_call("client_min_messages", "error");
	set_for_call("synchronize_seqscans", "off");
	set_for_call("max_parallel_workers_per_gather", "0");
	set_for_call("client_connection_check_interval", CppAsString2(CHECK_MILLISECONDS));
	if (IsUnderPostmaster && MyProcPort != NULL &&
		!get_timeout_active(CLIENT_CONNECTION_CHECK_TIMEOUT))
		enable_timeout_after(CLIENT_CONNECTION_CHECK_TIMEOUT, CHECK_MILLISECONDS);
	if (!hooked)
	{
		next_log_hook = emit_log_hook;
		emit_log_hook = name_idle_shard;
		hooked = true;
	}
}

static Task *
read_task(Wire *request)
{
	TaskArguments arguments = {.examples = relation_read(request)};

	arguments.target = checked_optional_text(request);
	arguments.bias = checked_optional_text(request);
	arguments.options =
		DatumGetJsonbP(DirectFunctionCall1(jsonb_in, CStringGetDatum(checked_text(request))));
	arguments.audience = wire_int(request, 1, PG_INT32_MAX);
	arguments.folds = wire_int(request, 0, PG_INT32_MAX);
	wire_require(JB_ROOT_IS_OBJECT(arguments.options) && (arguments.audience & FOR_LEARNERS) != 0);
	return task_begin(arguments);
}

static uint64
hash_memory(uint64 hash, const void *array, size_t size)
{
	const size_t piece = (size_t) 1 << 24;

	for (size_t at = 0; at < size; at += piece)
	{
		ilp_poll();
		hash = hash_bytes_extended((const unsigned char *) array + at, (int) Min(piece, size - at),
								   hash);
	}
	return hash;
}

/* Equal for two stores only if every code means the same in both. */
static uint64
hash_store(const Store *store)
{
	uint64 hash = 0;
	StringInfoData codec;

	initStringInfo(&codec);
	for (int column = 0; column < store->schema->columns.count; column++)
	{
		const StoredColumn *stored = &store->columns[column];

		hash = hash_memory(hash, stored->codes,
						   sizeof(Code) * store->tables[store_relation_of(store, column)].rows);
		if (schema_domain(store->schema, column) != column)
			continue;
		resetStringInfo(&codec);
		codec_write(&codec, stored->domain);
		hash = hash_memory(hash, codec.data, codec.len);
		hash = hash_memory(hash, stored->domain->keys + 1, sizeof(Key) * stored->domain->size);
	}
	pfree(codec.data);
	return hash;
}

static void
write_examples(StringInfo reply, const ExampleKeys *keys)
{
	IntVector columns = framed_columns(session->task);
	int width = keys->description->natts;
	FmgrInfo *outputs = new_array(FmgrInfo, width);

	for (int i = 0; i < width; i++)
	{
		Oid output;
		bool varlena;

		getTypeOutputInfo(TupleDescAttr(keys->description, i)->atttypid, &output, &varlena);
		fmgr_info(output, &outputs[i]);
	}
	wire_put_int(reply, keys->count);
	for (int i = 0; i < keys->values.count; i++)
	{
		char *text = keys->nulls.items[i]
						 ? NULL
						 : OutputFunctionCall(&outputs[i % width], keys->values.items[i]);

		ilp_poll();
		wire_put_text(reply, text);
		if (text != NULL)
			pfree(text);
	}
	vector_foreach (column, columns)
		for (int example = 0; example < keys->count; example++)
			wire_put_int(reply, session->store->columns[*column].codes[example]);
}

static void
serve_open(Wire *request, StringInfo reply)
{
	Arena caller = arena_enter(session->arena);
	Wire settings = wire_bytes(request);
	const char *head = checked_optional_text(request);
	Schema *schema;
	ExampleQuery query;
	ExampleKeys keys;

	session->settings.at = ilp_copy(settings.at, wire_left(&settings));
	session->settings.end = session->settings.at + wire_left(&settings);
	settings_adopt(settings);
	session->options = options_receive(request);
	session->task = head == NULL ? read_task(request) : NULL;
	schema = head == NULL ? session->task->schema : catalog_schema();
	query = head == NULL ? session->task->query : read_pack_head(schema, head, &(Scope){0});
	schema_imitate(schema, request);
	session->store = load_store(schema, &query, &keys);
	session->engine = engine_create(store_view(session->store), true);
	arena_enter(caller);

	wire_put_int(reply, (int64) hash_store(session->store));
	wire_put_int(reply, session->task ? task_null_targets(session->task) : 0);
	write_examples(reply, &keys);
}

static void
serve_order(Wire *request)
{
	int size = store_examples(session->store);
	Row *order = new_array(Row, size);

	for (int i = 0; i < size; i++)
		order[i] = wire_int(request, 0, size - 1);

	Arena caller = arena_enter(session->arena);
	Store *view = store_view(session->store);

	store_reorder(view, EXAMPLES_RELATION, order);
	engine_destroy(session->engine);
	session->engine = engine_create(view, true);
	arena_enter(caller);
}

/* A request is a transaction, so workers last only for one pack, and must be asked for. */
static void
serve_pack(Wire *request, StringInfo reply)
{
	session->engine = engine_for_probes(session->engine, session->arena);

	Crew *crew =
		session->options->workers > 0 ? crew_create(session->engine, session->options) : NULL;

	pack_serve(session->engine, request, reply);
	crew_dismiss(crew);
}

/*
 * The shard may lack a class that the cluster has, so errands are told which
 * examples are positive.
 */
static Problem *
make_problem(const char *bias_text)
{
	Task *task = session->task;
	Options *options = copy_array(Options, task->options, 1);
	Store *view = store_view(session->store);
	Bias *bias = bias_create(task->schema, declarations_read(pstrdup(bias_text)), &task->framing,
							 options_lookahead(options));

	wire_require(session->store->version == task->schema->version);
	options->task = "classification";
	options->positive_class = NULL;
	return problem_create(view, bias, options, &task->columns, 0, ilp_clock());
}

static void
serve_errand(Wire *request, StringInfo reply)
{
	Workbench *bench = &session->bench;
	const char *bias_text = checked_optional_text(request);

	wire_require(session->task != NULL && session->task->targets.count == 1 &&
				 store_examples(session->store) > 0);
	if (bench->problem == NULL)
	{
		Arena caller = arena_enter(session->arena);

		wire_require(bias_text != NULL);
		*bench = (Workbench){.problem = make_problem(bias_text), .arena = session->arena};
		arena_enter(caller);
	}
	workbench_adopt(bench, request);

	const Errand *errand = &errands[wire_int(request, ERRAND_RULES, ERRAND_BOTTOM)];

	errand->perform(errand->prepare(bench, *request), 0, reply);
}

static void
serve(RequestKind kind, Wire *request, StringInfo reply)
{
	if (kind != REQUEST_OPEN)
		settings_adopt(session->settings);
	switch (kind)
	{
		case REQUEST_OPEN:
			serve_open(request, reply);
			break;
		case REQUEST_ORDER:
			serve_order(request);
			break;
		case REQUEST_SUMMARY:
			serve_summary(session->store, request, reply);
			break;
		case REQUEST_COMBINATIONS:
			serve_combinations(session->store, request, reply);
			break;
		case REQUEST_SYMMETRY:
			serve_symmetry(session->store, request, reply);
			break;
		case REQUEST_PACK:
			serve_pack(request, reply);
			break;
		default:
			serve_errand(request, reply);
			break;
	}
}

/* An error may leave the state half changed, so it ends the state too. */
static void
serve_in_session(RequestKind kind, Wire *request, StringInfo reply)
{
	Arena caller = arena_enter(session->arena);
	Arena scratch = arena_create("ilp request");
	Arena watched = host_watch_memory(session->arena);

	arena_enter(scratch);
	PG_TRY();
	{
		serve(kind, request, reply);
	}
	PG_CATCH();
	{
		/*
		 * What was interrupted may still point into it, so it goes with the
		 * failed call's memory.
		 */
		host_watch_memory(watched);
		MemoryContextSetParent(session->arena, TopTransactionContext);
		session = NULL;
		PG_RE_THROW();
	}
	PG_END_TRY();
	host_watch_memory(watched);
	arena_enter(caller);
	arena_destroy(scratch);
}

static void
start_session(int number, int64 token)
{
	Arena caller = arena_enter(TopMemoryContext);
	Arena arena = arena_create("ilp shard");

	forget_session();
	arena_enter(arena);
	session = new_object(Session);
	*session = (Session){.arena = arena, .token = token, .number = number, .user = GetUserId()};
	arena_enter(caller);
}

static void
answer(Wire *request, int number, StringInfo reply)
{
	int64 token = wire_int64(request);
	RequestKind kind = wire_int(request, REQUEST_HELLO, REQUEST_ERRAND);

	if (kind == REQUEST_HELLO || kind == REQUEST_OPEN)
		version_check(request);
	if (kind == REQUEST_OPEN)
		start_session(number, token);

	bool known = session != NULL && session->token == token && session->number == number &&
				 session->user == GetUserId();

	wire_put_int(reply, number);
	wire_put_int(reply, kind > REQUEST_CLOSE && !known);
	if (kind == REQUEST_HELLO)
	{
		wire_put_text(reply, get_database_name(MyDatabaseId));
		wire_put_text(reply, GetConfigOption("server_version", false, false));
	}
	else if (known && kind == REQUEST_CLOSE)
		forget_session();
	else if (known)
		serve_in_session(kind, request, reply);
}

/*
 * PL/Proxy takes a shard's query_canceled for its own, and may then wait for
 * ever for that shard.
 */
static void
rethrow_for_proxy(void)
{
	ErrorData *error = CopyErrorData();

	FlushErrorState();
	if (error->sqlerrcode == ERRCODE_QUERY_CANCELED)
		error->sqlerrcode = ERRCODE_OPERATOR_INTERVENTION;
	ReThrowError(error);
}

Datum
ilp_shard(PG_FUNCTION_ARGS)
{
	static bool busy = false;
	const bytea *message = DatumGetByteaPP(required_arg(fcinfo, 0, "request"));
	Wire request = {VARDATA_ANY(message), VARDATA_ANY(message) + VARSIZE_ANY_EXHDR(message)};
	int64 protocol = wire_int64(&request);
	int number = wire_int(&request, 0, PG_INT32_MAX);
	ErrorContextCallback context = {error_context_stack, name_shard, &number};
	StringInfoData reply;

	error_context_stack = &context;
	if (protocol != SHARD_PROTOCOL)
		ereport(ERROR, (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
						errmsg("its ilp speaks protocol %d, but the coordinator's speaks %lld",
							   SHARD_PROTOCOL, (long long) protocol),
						errhint("Install one version of ilp everywhere.")));
	if (busy)
		ereport(ERROR, (errcode(ERRCODE_OBJECT_IN_USE),
						errmsg("ilp_shard cannot be called by a view that it is reading")));
	initStringInfo(&reply);
	appendStringInfoSpaces(&reply, VARHDRSZ);

	Arena caller = arena_current();
	Call *call = call_begin(true);

	prepare_call();
	busy = true;
	PG_TRY();
	{
		answer(&request, number, &reply);
	}
	PG_CATCH();
	{
		busy = false;
		arena_enter(caller);
		rethrow_for_proxy();
	}
	PG_END_TRY();
	busy = false;
	call_end(call);
	error_context_stack = context.previous;
	SET_VARSIZE(reply.data, reply.len);
	PG_RETURN_BYTEA_P(reply.data);
}
