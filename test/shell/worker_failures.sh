#!/usr/bin/env bash
# A worker that fails gives an error that names it, no model and no work left running; and with no
# workers or shared memory to be had, a call goes on alone.
set -u
source test/lib/tap.sh
export PGOPTIONS='-c statement_timeout=60s -c client_min_messages=warning'

# A graph of two sides has no cycle of odd length, but only a search of every path shows that. The
# first nodes have no edges, so the leader is through with its sample at once.
query "
	CREATE TABLE node AS SELECT n AS id, n > 100 AS y FROM generate_series(1, 200) n;
	ALTER TABLE node ADD PRIMARY KEY (id);
	CREATE TABLE edge AS SELECT a.id AS a, b.id AS b FROM node a, node b WHERE (a.id + b.id) % 2 = 1 AND a.y AND b.y;
	CREATE TABLE wide AS SELECT n % 200 + 1 AS id, n AS x FROM generate_series(1, 600000) n"
endless="SELECT ilp_tilde('partial', 'node', 'y', 'predict(node(+id, -y)). rmode((edge(+A, B), edge(B, C),
	edge(C, D), edge(D, E), edge(E, F), edge(F, G), edge(G, A), C \\= A, D \\= B, E \\= A, E \\= C, F \\= B,
	F \\= D, G \\= C, G \\= E)).', '{\"workers\": 2}')"
quick="SELECT 'covered: ' || covered FROM ilp_pack('node(A, _)', '{\"wide(A, X), X > 599900\"}', '{\"workers\": 2}')"
workers="FROM pg_stat_activity WHERE backend_type = 'parallel worker' AND application_name = 'learner'"
forced='SET force_parallel_mode = on; SET max_parallel_workers_per_gather = 0'

# interrupted DESCRIPTION REGEX SQL: runs the SQL while two workers are in a long pack.
interrupted() {
	local tries
	PGAPPNAME=learner psql -X -q -At -c "$forced" -c "$endless" \
		-c "SELECT 'workers: ' || count(*) $workers AND pid <> pg_backend_pid() AND query !~ 'pg_stat'" \
		-c "SELECT 'tables: ' || count(*) FROM pg_class WHERE relname ~ '^partial'" -c "$quick" \
		>"$WORK/output" 2>&1 &
	for ((tries = 0; tries < 200; tries++)); do
		[[ $(query "SELECT count(*) $workers AND backend_start < now() - interval '0.3 s'") != 2 ]] || break
		sleep 0.05
	done
	query "$3" >/dev/null
	wait
	like "$(cat "$WORK/output")" "$2.*workers: 0.tables: 0.covered: 100" "$1"
}

interrupted 'a terminated worker' 'ERROR:  terminating .*ilp worker [12], process [0-9]+' \
	"SELECT pg_terminate_backend(min(pid)) $workers"
interrupted 'a cancelled worker' 'ERROR:  canceling statement.*ilp worker [12]' \
	"SELECT pg_cancel_backend(min(pid)) $workers"
interrupted 'cancel' 'ERROR:  canceling statement due to user request' \
	"SELECT pg_cancel_backend(min(leader_pid)) $workers"

# launched PSQL_ARG...: what the quick call says of its workers, and its result.
launched() {
	psql -X -q -At -c "$forced" "$@" -c 'SET client_min_messages = debug1' -c "$quick" 2>&1 |
		grep -E -o 'launched [0-9]+|covered: .*|no [0-9]+ bytes|(WARNING|ERROR).*' | sed 's/no .*/short/' | paste -s -d ' '
}

is "$(launched)" 'launched 2 covered: 100' 'workers are launched'
is "$(launched -c 'SET max_parallel_workers = 0')" 'launched 0 covered: 100' 'with no worker free'
is "$(launched -c 'RESET force_parallel_mode' -c \
	"CREATE TEMP VIEW wide AS SELECT * FROM public.wide WHERE x > 599900")" 'covered: 100' 'not for a small job'

# Shared memory is a file, so a limit on the size of a process's files makes it run short.
limited() {
	launched -c "COPY (SELECT) TO PROGRAM 'prlimit --fsize=$1 --pid \$PPID; cat >/dev/null'"
}
is "$(limited 2000000)" 'short launched 0 covered: 100' 'with too little shared memory for the store'
is "$(limited 1000000)" 'short covered: 100' 'with next to none'

done_testing
