#!/usr/bin/env bash
# Cancel and statement_timeout stop a call within a second, whatever it is doing, and the session
# goes on with nothing left behind.
set -u
source test/lib/tap.sh

# A graph of two sides has no cycle of odd length, but only a search of every path shows that.
query "
	CREATE TABLE node AS SELECT n AS id FROM generate_series(1, 120) n;
	CREATE TABLE edge AS SELECT a.id AS a, b.id AS b FROM node a, node b WHERE (a.id + b.id) % 2 = 1;
	CREATE VIEW endless AS SELECT generate_series(1, 1000000000) % 100 AS a;"
cycle='edge(A, B), edge(B, C), edge(C, D), edge(D, E), edge(E, F), edge(F, G), edge(G, A),
	C \= A, D \= B, E \= A, E \= C, F \= B, F \= D, G \= C, G \= E'

left_behind="SELECT 'left: ' || (SELECT count(*) FROM pg_class WHERE relname LIKE 'result%') + count(*)
	FROM pg_backend_memory_contexts WHERE name LIKE 'ilp%'"

# The seconds that this test measures are the server's, so that starting psql does not count.
# times_out DESCRIPTION STATEMENT
times_out() {
	local output
	output=$(
		psql -X -At 2>&1 <<-EOF
			SET statement_timeout = '400ms';
			SELECT clock_timestamp() AS started \\gset
			$2;
			SELECT 'in time: ' || (clock_timestamp() < :'started'::timestamptz + '1.4 s');
			$left_behind;
		EOF
	)
	like "$output" 'statement timeout.*in time: true.*left: 0' "statement_timeout stops $1"
}

# cancels DESCRIPTION STATEMENT
cancels() {
	local session="FROM pg_stat_activity WHERE application_name = 'busy'" tries asked
	PGAPPNAME=busy psql -X -At -c "$2" -c 'SELECT clock_timestamp()' -c "$left_behind" \
		>"$WORK/output" 2>"$WORK/errors" &
	for ((tries = 0; tries < 200; tries++)); do
		asked=$(query "SELECT clock_timestamp() $session
			AND CASE WHEN state = 'active' AND application_name = 'busy'
			          AND clock_timestamp() > query_start + '0.3 s' THEN pg_cancel_backend(pid) END
			LIMIT 1")
		[[ -z $asked ]] || break
		sleep 0.05
	done
	wait
	like "$(cat "$WORK/errors" "$WORK/output")" 'user request.*left: 0' "cancel stops $1"
	is "$(query "SELECT '$(head -n 1 "$WORK/output")'::timestamptz - '$asked' < '1 s'")" t \
		"cancel stops $1 within a second"
}

search="ilp_pack_into('result', 'node(A)', ARRAY['$cycle'])"
times_out 'a search' "SELECT $search"
times_out 'a separate search' \
	"SELECT ilp_pack('node(A)', ARRAY['$cycle'], '{\"execution\": \"separate\"}')"
times_out 'a negation' "SELECT ilp_result_set('node(A)', ARRAY['\\+ ($cycle)'])"
times_out 'an aggregate' "SELECT ilp_pack('node(A)', ARRAY['aggregate_all(count, ($cycle), N), N > 0'])"
times_out 'an analysed plan' "SELECT ilp_pack_explain('node(A)', ARRAY['$cycle'], '{\"analyze\": true}')"
times_out 'loading' "SELECT ilp_pack('node(A)', ARRAY['endless(B), B > A'])"
query "CREATE TABLE many AS
	SELECT array_agg(format('edge(A, B), edge(B, C), edge(C, D), edge(D, E), C > %s, E < A', n)) AS queries
	FROM generate_series(1, 500000) n"
times_out 'parsing' "SELECT count(*) FROM many, ilp_pack('node(A)', queries)"
cancels 'a search' "SELECT $search"

query "ALTER TABLE node ADD PRIMARY KEY (id), ADD y boolean; UPDATE node SET y = hashint4(id) > 0;
	CREATE TABLE noise AS SELECT n AS id, hashint4(n) AS x, hashint4(-n) > 0 AS y FROM generate_series(1, 50000) n;
	ALTER TABLE noise ADD PRIMARY KEY (id);"
slow_test="'node', 'y', 'predict(node(+id, -y)). rmode((${cycle/A, B/+A, B})).'"
many_tests="'noise', 'y', 'predict(noise(+id, +x, -y)). rmode(+X > #).'"
times_out 'a tree' "SELECT ilp_tilde('result', $slow_test)"
times_out 'a forest' "SELECT ilp_forest('result', $many_tests, '{\"trees\": 10000}')"
times_out 'boosting' "SELECT ilp_boost('result', $many_tests, '{\"trees\": 100000}')"
cancels 'cross-validation' "SELECT ilp_cross_validate('result', $many_tests, folds => 1000)"

done_testing
