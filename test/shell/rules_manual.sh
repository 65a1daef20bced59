#!/usr/bin/env bash
# The examples in docs/rules.md, what ilp_rules says when a limit stops it, and cancelling it.
set -u
source test/lib/tap.sh
source test/lib/manual.sh

run_page docs/rules.md

query "CREATE TABLE noise AS
	SELECT n AS id, hashint4(n) AS x, hashint4(n + 7) % 100 AS z, true AS same, hashint4(-n) > 0 AS y
	FROM generate_series(1, 50000) n;
	ALTER TABLE noise ADD PRIMARY KEY (id);
	CREATE VIEW little AS SELECT * FROM noise WHERE id <= 100;
	CREATE VIEW mostly AS SELECT id, id AS x, 1 AS z, id > 80 OR id % 4 > 0 AS y FROM little"
bias="predict(noise(x: +x, z: +z)). rmode(+x > #). rmode(+z > #)."

# says DESCRIPTION PATTERN EXAMPLES TARGET OPTIONS [SETTING]
says() {
	like "$(query "BEGIN; ${6:-}; SELECT ilp_rules('m', '$3', '$4', '$bias', '$5'); ROLLBACK" 2>&1)" "$2" "$1"
}

says 'one class' 'no rules, because all examples have the same target' little same '{}'
says 'the cutoff' 'no rules, because fossil.*Lower cutoff' little y '{"method": "fossil", "cutoff": 0.9}'
says 'no acceptable clause' 'no rules, because progol.*Raise noise' little y '{"method": "progol", "min_positives": 30}'
says 'the length' 'max_clause_length stopped.*Raise max_clause_length' little y '{"max_clause_length": 2}'
says 'rules that change no prediction' 'always predicts one class.*positive_class' mostly y \
	'{"method": "progol", "min_positives": 10, "noise": 1}'
says 'the nodes' 'nodes stopped [0-9]+ of the [0-9]+ searches.*Raise nodes' little y '{"method": "progol", "nodes": 3}'
for method in foil rep grow progol rrr; do
	says "$method keeps to max_seconds" 'max_seconds has passed.*learned' noise y \
		"{\"method\": \"$method\", \"max_seconds\": 0.1, \"matrix\": false}"
	says "$method can be cancelled" 'statement timeout' noise y "{\"method\": \"$method\"}" \
		'SET LOCAL statement_timeout = 200'
done

done_testing
