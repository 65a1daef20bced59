#!/usr/bin/env bash
# Time and memory as the generated bank grows, with no bias and with as_of: a tree of depth 8 and its
# ten folds against the read floor, and a prediction for 100 loans. LOANS='1000 50000' sets the sizes.
source bench/lib/bench.sh

sql -f bench/lib/tasks.sql -f - <<-'EOF'
	CREATE TABLE bench.bank (loans bigint, trans bigint, disk_megabytes float8, floor float8,
	                         tree float8, tree_megabytes float8, size int,
	                         folds float8, folds_megabytes float8, predict float8, rows_read bigint);
EOF

# measure NAME CALL: CALL is a format for the options. Each has a connection of its own, for the
# sake of peak_megabytes(); its one run counts for the time too, unless that is short.
measure() {
	sql -v name="$1" -v peak="$1_megabytes" -v call="$2" <<-'EOF'
		SELECT format(:'call', options || '{"max_depth": 8}') AS call FROM bench.bank_task \gset
		SELECT bench.clock(alone => true) AS started \gset
		SELECT bench.peak_megabytes(:'call') AS megabytes \gset
		SELECT bench.clock(alone => true) - :started AS seconds \gset
		UPDATE bench.bank
		SET :peak = :megabytes, :name = CASE WHEN :seconds > 2 THEN :seconds ELSE bench.core_seconds(:'call', 5, 2) END
		WHERE :name IS NULL;
	EOF
}

predict() {
	sql <<-'EOF'
		CREATE TABLE bank.applications (LIKE bank.loan INCLUDING INDEXES);
		INSERT INTO bank.applications SELECT * FROM bank.loan ORDER BY hashint4(loan_id) LIMIT 100;
		ANALYZE bank.applications;
	EOF
	sql <<-'EOF'
		\set call 'SELECT count(*) FROM ilp_predict(''bench.bank_tree'', ''bank.applications'')'
		BEGIN;
		:call \gset
		SELECT sum(seq_tup_read + coalesce(idx_tup_fetch, 0)) AS rows_read
		FROM pg_stat_xact_user_tables WHERE schemaname = 'bank' \gset
		UPDATE bench.bank SET predict = bench.core_seconds(:'call', 5), rows_read = :rows_read,
		                      size = (SELECT size FROM bench.bank_tree_summary)
		WHERE predict IS NULL;
		COMMIT;
	EOF
}

for loans in ${LOANS:-$(quick_or '1000 10000' '10000 100000' '10000 100000 1000000')}; do
	generate_bank "$loans"
	sql <<-'EOF'
		INSERT INTO bench.bank (loans, trans, disk_megabytes, floor)
		SELECT (SELECT count(*) FROM bank.loan), (SELECT count(*) FROM bank.trans),
		       bench.disk_megabytes(sources), bench.read_floor(sources)
		FROM bench.bank_task;
	EOF
	measure tree "SELECT ilp_tilde('bench.bank_tree', 'bank.loan', 'defaulted', NULL, %L, true)"
	measure folds "SELECT count(*) FROM ilp_cross_validate('bench.bank_cv', 'bank.loan', 'defaulted', NULL, %L, true)"
	predict
done
sql -c 'DROP SCHEMA bank CASCADE'

table <<-'EOF'
	SELECT loans, trans AS transactions, size AS tests, figure(floor) AS "read floor s", figure(tree) AS "tree s",
	       figure(tree / floor) AS "tree/floor", figure(folds) AS "ten folds s", figure(folds / tree) AS "folds/tree",
	       figure(tree_megabytes) AS "tree MB", figure(folds_megabytes) AS "folds MB",
	       figure(disk_megabytes) AS "tables MB"
	FROM bank ORDER BY loans;
EOF
printf 'A prediction for 100 loans:\n\n'
table <<<'SELECT loans, figure(1000 * predict) AS ms, rows_read AS "rows read" FROM bank ORDER BY loans'

headline <<-'EOF'
	SELECT to_char(loans, 'FM9,999,999') || ' loans: ' || what, figure, goal
	FROM (SELECT *, lag(tree) OVER smaller AS last_tree, lag(tree_megabytes) OVER smaller AS last_megabytes
	      FROM bank WINDOW smaller AS (ORDER BY loans) ORDER BY loans DESC LIMIT 1) largest,
	     LATERAL (VALUES ('tree / read floor', tree / floor, 'at most 5'),
	                     ('ten folds / tree', folds / tree, 'at most 2'),
	                     ('peak memory / size on disk', greatest(tree_megabytes, folds_megabytes) / disk_megabytes, 'at most 1'),
	                     ('time / that of the size before', tree / last_tree, 'at most 12'),
	                     ('memory / that of the size before', tree_megabytes / last_megabytes, 'at most 12'),
	                     ('rows read to predict 100', rows_read, NULL)) m (what, figure, goal)
EOF
