#!/usr/bin/env bash
# Calls beside other connections: one snapshot, one name taken twice, progress, a standby and a
# crash. It has a server of its own to crash. Locks, not sleeps, put the steps in order.
set -u
source test/lib/tap.sh
source scripts/lib/common.sh
source scripts/lib/cluster.sh

primary=
standby=
trap 'CLUSTER=$standby cluster_destroy; CLUSTER=$primary cluster_destroy; rm -rf "$WORK"' EXIT
trap 'exit 130' INT TERM
cluster_create
primary=$CLUSTER
cluster_install copy
cluster_start
export PGOPTIONS='-c client_min_messages=warning'
sql -c 'CREATE EXTENSION ilp' -f test/lib/shop.sql -c "CALL learn_kinds('tree')"

# await CONDITION
await() {
	local tries
	for ((tries = 0; tries < 1200; tries++)); do
		[[ $(query "SELECT $1") != t ]] || return 0
		sleep 0.05
	done
	echo "Bail out! Never true: $1"
	exit 1
}

# hold SQL: runs it in a transaction that stays open until release.
hold() {
	exec 3> >(PGAPPNAME=holder psql -X -q >/dev/null 2>&1)
	echo "BEGIN; $1; SELECT 'held';" >&3
	await "EXISTS (SELECT FROM pg_stat_activity WHERE state LIKE 'idle in%' AND query = 'SELECT ''held'';')"
}

# blocked SQL: starts it, and returns when it waits for a lock. Its output goes to $WORK/output.
blocked() {
	query "$1" >"$WORK/output" 2>&1 3>&- &
	waiter=$!
	await 'EXISTS (SELECT FROM pg_locks WHERE NOT granted)'
}

# release [SQL]
release() {
	echo "${1:-}; COMMIT;" >&3
	exec 3>&-
	wait "$waiter"
	await "NOT EXISTS (SELECT FROM pg_stat_activity WHERE application_name = 'holder')"
}

# learn NAME TARGET [REPLACE]
learn() {
	echo "SELECT ilp_tilde('$1', 'customer', '$2', replace => ${3:-true})"
}

# contents NAME: all that a model holds and predicts, but for its times.
contents() {
	query "TABLE $1 ORDER BY 2; TABLE $1_examples ORDER BY 1; TABLE $1_matrix ORDER BY 2;
		SELECT target, bias, size FROM $1_summary; SELECT ilp_predict('$1')" 2>&1
}

query "$(learn by_region region)" >/dev/null
tree=$(contents tree)
by_region=$(contents by_region)
like "$tree" refund 'the tree reads the second table'

# Two connections train one name.
hold "$(learn twice leaves false)"
blocked "$(learn twice region false)"
release
like "$(cat "$WORK/output")" 'model "twice" already exists' 'the second to create a model is refused'
is "$(contents twice)" "$tree" "and the first one's stays"

hold "$(learn twice age)"
is "$(contents twice)" "$tree" 'readers have the old model while it is replaced'
blocked "$(learn twice region)"
release
is "$(contents twice)" "$by_region" 'of two replacements the later stays, with no rows of the other'

hold "$(learn twice leaves)"
blocked "BEGIN ISOLATION LEVEL REPEATABLE READ; $(learn twice region); COMMIT"
release
like "$(cat "$WORK/output")" 'could not serialize' 'in REPEATABLE READ the later one fails'
is "$(contents twice)" "$tree" 'and the earlier stays'

# Progress, while a call waits to write its last table.
query 'CREATE ROLE stranger LOGIN; CREATE ROLE monitor LOGIN IN ROLE pg_read_all_stats'
forest="SELECT ilp_forest('twice', 'customer', 'leaves', NULL, '{\"trees\": 3}', true)"
hold 'LOCK twice_summary IN SHARE MODE'
blocked "$forest"
is "$(query 'SELECT datname, relid::regclass, phase, rows_read >= 320, queries > 0, trees_done, trees_total,
	memory_bytes > 0, started BETWEEN query_start AND now() FROM ilp_progress JOIN pg_stat_activity
	USING (pid, datname)' -U monitor)" 'postgres|customer|writing tables|t|t|3|3|t|t' \
	'ilp_progress shows a call to another connection'
is "$(query 'SELECT datname, num_nonnulls(p.relid, phase, started, rows_read, queries, trees_done,
	trees_total, memory_bytes) FROM ilp_progress p' -U stranger)" 'postgres|0' \
	'another role sees only that it runs'
release
is "$(query 'SELECT count(*) FROM ilp_progress')" 0 'the row goes when the call ends'
is "$(psql -X -q -At -c "$(learn failed no_such_column)" -c 'SELECT count(*) FROM ilp_progress' 2>/dev/null)" 0 \
	'or fails'

query 'CREATE VIEW slow AS SELECT n FROM generate_series(1, 2000) n WHERE n <> 1000 OR pg_sleep(1.1) IS NULL'
like "$(query "SET client_min_messages = notice; SET ilp.notice_interval = 1;
	SELECT covered FROM ilp_pack('slow(N)', '{true}')" 2>&1)" 'NOTICE: +still reading tables after.*Rows read: [0-9]+' \
	'a long call gives notices'

# A standby.
query "CALL learn_kinds('forest', 'rules')"
predict="SELECT ilp_predict(m), ilp_explain(m, '1'), ilp_evaluate(m, 'customer'), ilp_show(m, 'html')
	FROM unnest('{tree, forest, rules}'::regclass[]) m; TABLE ilp_models;
	SELECT ilp_pack('customer(id: C)', '{\"purchase(customer_id: C, kind: book)\"}')"
predictions=$(query "$predict")
standby=$(as_server_user mktemp -d -t ilp.XXXXXX)
as_server_user pg_basebackup --pgdata="$standby/data" --checkpoint=fast --no-sync --write-recovery-conf
echo "unix_socket_directories = '$standby'" >>"$standby/data/postgresql.conf"
ln -s "$primary/install" "$standby/install"
CLUSTER=$standby cluster_start
is "$(query "SELECT pg_is_in_recovery(); $predict" -h "$standby")" "t"$'\n'"$predictions" \
	'a standby predicts, explains and reports the same'
like "$(query "$(learn tree leaves)" -h "$standby" 2>&1)" 'ERROR:.*(read-only|recovery)' 'and refuses to learn'
CLUSTER=$standby cluster_destroy
standby=

# A crash, with all but the last of a model's tables rewritten.
hold 'LOCK tree_summary IN SHARE MODE'
blocked "$(learn tree region)"
query CHECKPOINT
as_server_user pg_ctl stop --silent --mode=immediate --pgdata="$CLUSTER/data"
exec 3>&-
wait "$waiter"
cluster_start
like "$(cat "$CLUSTER/log")" 'not properly shut down' 'the server crashed during a replacement'
is "$(contents tree)" "$tree" 'and the old model is whole'

# Both tables change after a call has begun, and before it has read the second.
hold 'LOCK purchase'
blocked "$(learn snapshot leaves)"
release "UPDATE customer SET leaves = NOT leaves WHERE id < 30; DELETE FROM purchase WHERE kind = 'refund'"
is "$(query 'TABLE snapshot; TABLE snapshot_examples')" "$(query 'TABLE tree; TABLE tree_examples')" \
	'training sees the snapshot of its statement'
is "$(query "SELECT ilp_show(ilp_tilde('later', 'customer', 'leaves')) ~ 'refund'")" f 'and the next call sees the change'

done_testing
