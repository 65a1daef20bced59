#!/usr/bin/env bash
# One tree with no bias on each public relational data set: the time, and the top of the tree.
source bench/lib/bench.sh

have_data financial mutagenesis mutagenicity || exit 0
sql -f bench/lib/tasks.sql
sql -c 'CREATE TABLE bench.tree_time (n int, total float8, summary jsonb, top text)'
for task in financial mutagenesis mutagenicity; do
	sql -v task="$task" <<-'EOF'
		SELECT n, bench.core_seconds(format($$SELECT ilp_tilde('bench.tree', %L, %L, NULL, %L, true)$$,
		                                    examples, target, options || '{"workers": 0}'), 3) AS total
		FROM bench.task WHERE task = :'task' \gset
		INSERT INTO bench.tree_time
		SELECT :n, :total, to_jsonb(s),
		       array_to_string((string_to_array(ilp_show('bench.tree'), E'\n'))[:10], E'\n    ')
		FROM bench.tree_summary s;
	EOF
done

sql -At -c "SELECT format(E'    %s\n', top) FROM bench.tree_time ORDER BY n"
table <<-'EOF'
	SELECT task, s.examples, size AS tests, figure(100 * accuracy) AS "training %", figure(total) AS seconds,
	       round(100 * load_seconds / seconds) AS "loading %",
	       round(100 * compile_seconds / seconds) AS "compiling %",
	       round(100 * execute_seconds / seconds) AS "executing %"
	FROM tree_time JOIN task USING (n), jsonb_populate_record(NULL::tree_summary, summary) s ORDER BY n;
EOF
headline <<<"SELECT task || ': seconds for a tree', total, 'at most 2' FROM tree_time JOIN task USING (n) ORDER BY n"
