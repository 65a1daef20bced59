#!/usr/bin/env bash
# A learner says what it left out, why it learned nothing, and when a result looks like a leak.
set -u
source test/lib/tap.sh

# says DESCRIPTION PATTERN QUERY [OPTIONS [SQL]]: learning y from the query's rows, as the table t,
# gives a message that matches. SQL runs once t is there.
says() {
	local output
	output=$(query "BEGIN;
		CREATE TABLE t AS $3;
		ALTER TABLE t ADD PRIMARY KEY (id);
		${5:-}
		SELECT ilp_tilde('m', 't', 'y', options => '${4:-"{}"}');
		ROLLBACK" 2>&1)
	like "$output" "$2" "$1"
}

ids='FROM generate_series(1, 100) id'
says 'the summary' 'NOTICE: +learned a tree of 1 test from 100 examples.*100.0%.*baseline 60.0%' \
	"SELECT id, id AS x, id > 40 AS y $ids"
says 'NULL targets are counted' 'NOTICE: +left out 10 rows whose target is NULL' \
	"SELECT id, id AS x, CASE WHEN id > 10 THEN id > 50 END AS y $ids"
says 'no table in reach' 'NOTICE:.*no .*table.*links' "SELECT id, id AS x, id > 40 AS y $ids"
says 'one example' 'NOTICE:.*because' 'SELECT 1 AS id, 1 AS x, true AS y'
says 'few examples' 'NOTICE:.*too few examples.*minimal_cases' "SELECT id, id AS x, id > 2 AS y $ids LIMIT 3"
says 'one class' 'NOTICE:.*all examples have the same target' "SELECT id, id AS x, true AS y $ids"
says 'constant columns' 'NOTICE:.*no column tells' "SELECT id, 1 AS x, id > 40 AS y $ids"
says 'nothing to learn' 'NOTICE:.*no test tells.*minimal_cases' "SELECT id, id % 2 AS x, id > 40 AS y $ids"
says 'the depth limit' 'NOTICE:.*max_depth stopped.*Raise max_depth' \
	"SELECT id, id AS x, id BETWEEN 30 AND 80 AS y $ids" '{"max_depth": 1}'
says 'the time limit' 'WARNING:.*max_seconds.*Raise max_seconds' \
	"SELECT id, id AS x, id BETWEEN 30 AND 80 AS y $ids" '{"max_seconds": 1e-9}'
says 'a test that is almost perfect' 'NOTICE:.*leak' "SELECT id, id > 40 AS x, id > 41 AS y $ids"
says 'times on both sides but no as_of' 'NOTICE:.*"as_of": "day"' \
	"SELECT id, date '2020-01-01' + id % 7 AS day, id > 40 AS y $ids" '{}' \
	"CREATE TABLE event (t_id int REFERENCES t, at date); INSERT INTO event SELECT id, day FROM t;"

done_testing
