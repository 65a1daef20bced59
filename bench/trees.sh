#!/usr/bin/env bash
# One tree with no bias on each public relational data set: the time, and the top of the tree.
source bench/lib/bench.sh

have_data financial mutagenesis mutagenicity || exit 0
sql -f bench/lib/tasks.sql
for task in financial mutagenesis mutagenicity; do
	sql -v task="$task" -P footer=off <<-'EOF'
		SELECT bench.core_seconds(format($$SELECT ilp_tilde('bench.tree', %L, %L, NULL, %L, true)$$,
		                            examples, target, options || '{"workers": 0}'), 3) AS total
		FROM bench.task WHERE task = :'task' \gset
		SELECT :'task' AS task, examples, size AS tests, bench.figure(100 * accuracy) AS "training %",
		       bench.figure(:total) AS seconds, round(100 * load_seconds / seconds) AS "loading %",
		       round(100 * compile_seconds / seconds) AS "compiling %",
		       round(100 * execute_seconds / seconds) AS "executing %"
		FROM bench.tree_summary;
		SELECT string_to_table(ilp_show('bench.tree'), E'\n') LIMIT 10 \g (format=unaligned tuples_only)
		\echo
	EOF
done
