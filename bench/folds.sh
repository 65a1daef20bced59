#!/usr/bin/env bash
# The cost of cross-validation, after Struyf and Blockeel, "Efficient Cross-validation in ILP":
# serial or shared, with packs off or on, and against the number of folds. Only the full mode has
# the public data with packs off, which takes longest.
source bench/lib/bench.sh

sql -f bench/lib/tasks.sql -f - <<-'EOF'
	CREATE TABLE bench.fold_task (n serial, task text, examples text, target text, bias text,
	                              options jsonb, packs_off boolean);

	CREATE FUNCTION bench.tree_seconds(t bench.fold_task) RETURNS float8 LANGUAGE sql
	RETURN bench.core_seconds(format($$SELECT ilp_tilde('bench.tree', %L, %L, %L, %L, true)$$,
	                            t.examples, t.target, t.bias, t.options || '{"workers": 0}'), 9, 1);

	CREATE FUNCTION bench.fold_seconds(t bench.fold_task, cv text, execution text, folds int = 10)
	RETURNS float8 LANGUAGE sql
	RETURN bench.core_seconds(format(
	    $$SELECT count(*) FROM ilp_cross_validate('bench.cv', %L, %L, %L, %L, true, folds => %s)$$,
	    t.examples, t.target, t.bias,
	    t.options || jsonb_build_object('cv', cv, 'execution', execution, 'workers', 0), folds), 9, 1);
EOF

# The sizes are the paper's.
generate simple bongard pictures=1453 concept=simple
generate complex bongard pictures=1521 concept=complex
sql <<-'EOF'
	INSERT INTO bench.fold_task (task, examples, target, bias, options, packs_off) VALUES
	    ('simple Bongard', 'simple.bongard', 'class', (TABLE simple.task), '{}', true),
	    ('complex Bongard', 'complex.bongard', 'class', (TABLE complex.task), '{}', true);
EOF
if have_data financial mutagenesis mutagenicity; then
	sql -v full="$FULL" <<-'EOF'
		INSERT INTO bench.fold_task (task, examples, target, options, packs_off)
		SELECT task, examples, target, options, :full AND task <> 'mutagenicity'
		FROM bench.task WHERE examples NOT LIKE 'uci.%' ORDER BY n;
	EOF
fi

sql <<-'EOF'
	SET search_path = bench, public;
	CREATE TABLE fold_time AS
	SELECT n, task, tree_seconds(t) AS tree,
	       fold_seconds(t, 'serial', 'packed') AS serial, fold_seconds(t, 'shared', 'packed') AS shared,
	       CASE WHEN packs_off THEN fold_seconds(t, 'serial', 'separate') END AS serial_off,
	       CASE WHEN packs_off THEN fold_seconds(t, 'shared', 'separate') END AS shared_off
	FROM fold_task t;
EOF

printf 'Ten folds, in seconds:\n\n'
table <<-'EOF'
	SELECT task, figure(tree) AS "one tree", figure(serial_off) AS "serial, no packs",
	       figure(shared_off) AS "shared, no packs", figure(serial) AS serial, figure(shared) AS shared,
	       figure(serial / shared) AS "serial/shared", figure(shared / tree) AS "shared/tree"
	FROM fold_time ORDER BY n;
EOF

printf 'Against the number of folds, as multiples of one tree:\n\n'
table -v most="$(quick_or 10 20 100)" <<-'EOF'
	SELECT task, folds, figure(fold_seconds(t, 'serial', 'packed', folds) / tree) AS serial,
	       figure(fold_seconds(t, 'shared', 'packed', folds) / tree) AS shared
	FROM (SELECT (n, task, examples, target, bias, options - 'fold_column', packs_off)::fold_task AS t, n
	      FROM fold_task WHERE task IN ('complex Bongard', 'mutagenesis')) drawn
	JOIN fold_time USING (n), unnest('{2, 5, 10, 20, 50, 100}'::int[]) folds
	WHERE folds <= :most
	ORDER BY n, folds;
EOF
headline <<-'EOF'
	SELECT task || ': ten folds / one tree', shared / tree, 'at most 1.5' FROM fold_time WHERE n = 1
	UNION ALL
	(SELECT task || ': serial / shared folds', serial / shared, 'at least 3' FROM fold_time WHERE n > 1 ORDER BY n)
EOF
