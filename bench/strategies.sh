#!/usr/bin/env bash
# Tables 4 and 5 of Fonseca et al., "Parallel ILP for Distributed-Memory Architectures": accuracy and
# speed-up by strategy, with the settings of their Table 3 and two processes. The times are by the
# wall clock, so they need two idle cores.
source bench/lib/bench.sh

if [[ ! -d $ILP_DATA/aleph ]]; then
	echo 'Skipped: no aleph under ILP_DATA.'
	exit
fi
source bench/lib/shards.sh

# With the paper's 20,000 nodes, pyrimidines alone takes longer than all the rest.
sql -v pyrimidine_nodes="$(quick_or 1000 1000 20000)" <<-'EOF'
	CREATE TABLE bench.setting (n serial, task text, variable_depth int, nodes int, noise float8,
	                            min_accuracy float8, max_clause_length int);
	INSERT INTO bench.setting VALUES (1, 'mesh', 4, 20000, 0.01, 0.85, 8), (2, 'mutagenesis', 3, 700, 0.05, 0.7, 4),
	    (3, 'carcinogenesis', 4, 50000, 0.05, 0.7, 10), (4, 'pyrimidines', 3, :pyrimidine_nodes, 0.01, 0.85, 10);
	-- The paper bounds a restart by time instead of nodes.
	CREATE TABLE bench.procedure (n serial, procedure text, options jsonb);
	INSERT INTO bench.procedure (procedure, options) VALUES
	    ('DTD', '{"method": "progol"}'), ('RRR', '{"method": "rrr", "nodes": 2000}'),
	    ('SP-RRR', '{"method": "rrr", "nodes": 2000, "strategy": "sp_rrr"}'),
	    ('DP-LR', '{"method": "progol", "strategy": "dp_lr"}'),
	    ('DP-LT', '{"method": "progol", "strategy": "dp_lt"}'), ('EP-CT', '{"method": "progol", "strategy": "ep_ct"}');
	CREATE TABLE bench.strategy (task text, procedure text, accuracy float8, p_value float8, workers float8, shards float8);

	-- Accuracy is that of five folds. Time is that of learning once from all the examples.
	CREATE PROCEDURE bench.try_strategy(name text, number int) LANGUAGE plpgsql AS $$
	DECLARE
	    home text := 'parts_' || name;
	    way bench.procedure := (SELECT p FROM bench.procedure p WHERE n = number);
	    model text := format('%I.m%s', home, number);
	    counting text;
	    negatives int;
	    options jsonb;
	    call text := format($q$SELECT count(*) FROM %I.ilp_task, %%s(%L, examples, target, bias, %%L, true%%s)$q$, home, model);
	    result bench.strategy := (name, way.procedure, NULL, NULL, NULL, NULL);
	BEGIN
	    EXECUTE format('SELECT format($1, examples, target) FROM %I.ilp_task', home)
	    USING 'SELECT count(*) FROM %s WHERE NOT %I' INTO counting;
	    EXECUTE counting INTO negatives;
	    SELECT to_jsonb(s) - 'n' - 'task' || way.options
	           || jsonb_build_object('noise', floor(noise * negatives), 'workers', (way.options ? 'strategy')::int)
	    INTO options FROM bench.setting s WHERE task = name;

	    -- A random clause of ten atoms and bonds can take minutes to run.
	    IF name = 'carcinogenesis' AND options ->> 'method' = 'rrr' THEN
	        options := options || '{"max_clause_length": 5}';
	    END IF;

	    result.workers := bench.seconds(format(call, 'ilp_rules', options, ''), 3, 1);
	    IF way.options ? 'strategy' THEN
	        result.shards := bench.seconds(
	            format(call, 'ilp_rules', options - 'workers' || jsonb_build_object('cluster', name || '_copies'), ''), 3, 1);
	    END IF;
	    EXECUTE format(call, 'ilp_cross_validate', options, $q$, 'rules', 5$q$);
	    SELECT 100 * accuracy_b, p_value INTO result.accuracy, result.p_value
	    FROM ilp_compare(format('%I.m1', home)::regclass, model::regclass);
	    INSERT INTO bench.strategy VALUES (result.*);
	END $$;
EOF

read -r -a tasks <<<"$(quick_or mutagenesis 'mesh mutagenesis carcinogenesis pyrimidines')"
for task in "${tasks[@]}"; do
	grounding=()
	if [[ $task == carcinogenesis || $task == pyrimidines ]]; then grounding=(--ground-with swipl); fi
	ilp_import --quiet --schema "parts_$task" "${grounding[@]}" "$ILP_DATA/aleph/$task/$task" \
		2>"$WORK/log" || die "$(cat "$WORK/log")"
	shards_create "${task}_copies" 2 "parts_$task" ''
	for procedure in 1 2 3 4 5 6; do
		sql -c "CALL bench.try_strategy('$task', $procedure)"
	done
done

# by_task EXPRESSION: a row for each procedure and a column for each task; dtd is the first row's.
by_task() {
	local task columns=
	for task in "${tasks[@]}"; do
		columns+=", min($1) FILTER (WHERE task = '$task') AS $task"
	done
	table <<-EOF
		SELECT procedure $columns
		FROM procedure JOIN strategy s USING (procedure)
		JOIN (SELECT task, workers AS seconds FROM strategy WHERE procedure = 'DTD') dtd USING (task)
		GROUP BY n, procedure ORDER BY n;
	EOF
}

by_task "figure(accuracy) || CASE WHEN n > 1 THEN ' (' || round(p_value::numeric, 3) || ')' ELSE '' END"
by_task "CASE WHEN n = 1 THEN figure(dtd.seconds) || ' s'
	ELSE concat_ws(' / ', figure(dtd.seconds / workers), figure(dtd.seconds / shards)) END"
