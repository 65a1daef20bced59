#!/usr/bin/env bash
# Time against the number of rows when they are spread evenly, when one example has nearly all of
# them, and when every example joins one hub row that has half of them: a tree of depth 3, with and
# without as_of. A derived bias does not go down from so large a hub, so a written one that does is
# timed too. A call that takes over LIMIT seconds is stopped.
source bench/lib/bench.sh

limit=${LIMIT:-$(quick_or 10 15 120)}
sql -c 'CREATE TABLE bench.skew (n serial, shape text, bias text, as_of boolean, rows int, seconds float8)'

# learn SHAPE ROWS BIAS AS_OF
learn() {
	sql -v shape="$1" -v rows="$2" -v bias="$3" -v as_of="$4" -v limit="${limit}s" 2>"$WORK/error" <<-'EOF' ||
		INSERT INTO bench.skew (shape, bias, as_of, rows) VALUES (:'shape', :'bias', :as_of, :rows);
		SET statement_timeout = :'limit';
		UPDATE bench.skew SET seconds = bench.core_seconds(format(
		    $$SELECT ilp_tilde('bench.skew_tree', 'skewed.member', 'leaves', %L, %L, true)$$,
		    CASE bias WHEN 'written' THEN (TABLE skewed.task) END,
		    jsonb_strip_nulls(jsonb_build_object('max_depth', 3, 'workers', 0,
		                                         'as_of', CASE WHEN as_of THEN 'reviewed' END))), 3, 1)
		WHERE n = lastval();
	EOF
		grep -q 'statement timeout' "$WORK/error" || die "$(<"$WORK/error")"
}

for shape in even giant hub; do
	for rows in $(quick_or '20000 200000' '100000 1000000'); do
		generate skewed skewed "shape=$shape" "rows=$rows"
		for as_of in false true; do
			learn "$shape" "$rows" derived "$as_of"
			if [[ $shape == hub ]]; then learn "$shape" "$rows" written "$as_of"; fi
		done
	done
done
sql <<-'EOF'
	DROP SCHEMA skewed CASCADE;
	CREATE VIEW bench.skew_growth AS
	SELECT a.n, shape, bias, as_of, a.rows, a.seconds AS small, b.seconds AS large, b.seconds / a.seconds AS growth
	FROM bench.skew a JOIN bench.skew b USING (shape, bias, as_of) WHERE b.rows > a.rows;
EOF

table -v stopped="stopped at $limit" <<-'EOF'
	SELECT shape, bias, CASE WHEN as_of THEN 'yes' ELSE 'no' END AS as_of, rows,
	       coalesce(figure(small)::text, :'stopped') AS seconds,
	       coalesce(figure(large)::text, :'stopped') AS "with ten times the rows", figure(growth) AS growth
	FROM skew_growth ORDER BY n;
EOF
# A call that was stopped misses its goal.
headline <<-'EOF'
	SELECT format('%s, %s bias%s: time for ten times the rows', shape, bias, CASE WHEN as_of THEN ', as_of' END),
	       coalesce(growth, 'Infinity'), 'at most 12'
	FROM skew_growth WHERE shape <> 'even' ORDER BY n
EOF
