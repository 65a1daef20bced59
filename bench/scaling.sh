#!/usr/bin/env bash
# Time and memory against the number of rows: a tree of depth 3 on the generated bank, with no bias.
source bench/lib/bench.sh

sql -c 'CREATE TABLE bench.scaling (loans bigint, trans bigint, seconds float8, megabytes float8)'
for customers in $(quick_or '1000 10000' '1000 10000 100000'); do
	generate bank bank "customers=$customers"
	sql <<-'EOF'
		SELECT format($$SELECT ilp_tilde('bench.tree', 'bank.loan', 'defaulted', NULL, %L, true)$$,
		    '{"as_of": "granted", "time_columns": {"trans": "date"}, "max_depth": 3, "workers": 0}')
		    AS call \gset
		SELECT bench.peak_megabytes(:'call') AS megabytes \gset
		INSERT INTO bench.scaling
		SELECT (SELECT count(*) FROM bank.loan), (SELECT count(*) FROM bank.trans),
		       bench.core_seconds(:'call', 5), :megabytes;
	EOF
done

sql -P footer=off <<-'EOF'
	DROP SCHEMA bank CASCADE;
	SET search_path = bench;
	SELECT loans, trans AS transactions,
	       figure(seconds) AS seconds, figure(seconds / lag(seconds) OVER smaller) AS growth,
	       figure(megabytes) AS "peak MB", figure(megabytes / lag(megabytes) OVER smaller) AS growth
	FROM scaling WINDOW smaller AS (ORDER BY loans) ORDER BY loans;
EOF
