#!/usr/bin/env bash
# The rule learners on five data sets of Aleph's, with the settings and folds that come with them, and
# Aleph beside them if ALEPH names its Prolog file. Ours is the time of a whole ilp_cross_validate, which
# also reads the tables, learns from all examples and writes the model; Aleph's is that of induce/0 alone.
source bench/lib/bench.sh

if [[ ! -d $ILP_DATA/aleph ]]; then
	echo 'Skipped: no aleph under ILP_DATA.'
	exit
fi
[[ -n ${ALEPH:-} ]] || echo "Skipped Aleph: ALEPH does not name its Prolog file."

sql <<-'EOF'
	CREATE TABLE bench.aleph (n serial, task text, method text, accuracy float8, seconds float8);
	CREATE PROCEDURE bench.aleph_learn(task text, method text) LANGUAGE plpgsql AS $$
	DECLARE
	    seconds float8 := bench.core_seconds(format(
	        $q$SELECT count(*) FROM %1$I.ilp_task, ilp_cross_validate('%1$I.m', examples, target, bias,
	                                                                  options || %2$L, true, 'rules')$q$,
	        'aleph_' || task, jsonb_strip_nulls(jsonb_build_object('workers', 0, 'method', nullif(method, 'default')))),
	        3);
	BEGIN
	    EXECUTE format('INSERT INTO bench.aleph (task, method, accuracy, seconds)
	                    SELECT $1, $2, 100 * accuracy, $3 FROM %I.m_summary', 'aleph_' || task)
	    USING task, method, seconds;
	END $$;
EOF

# run_aleph TASK FOLDER
run_aleph() {
	local fold
	sed '1d; s/.*,//' "$2/folds.csv" | sort -nu | grep -vx 0 | while read -r fold; do
		swipl -O -f none bench/lib/run_aleph.pl -- "$(realpath "$ALEPH")" "$2/$1" "$2/folds.csv" "$fold" "$WORK" \
			</dev/null 2>"$WORK/log" || die "Aleph failed on $1: $(tail -n 3 "$WORK/log")"
	done >"$WORK/folds.csv"
	sql -c 'CREATE TEMP TABLE fold (seconds float8, correct int, tested int)' \
		-c "\\copy fold FROM '$WORK/folds.csv' CSV" \
		-c "INSERT INTO bench.aleph (task, method, accuracy, seconds)
		    SELECT '$1', 'Aleph', 100.0 * sum(correct) / sum(tested), sum(seconds) FROM fold"
}

for task in $(quick_or mutagenesis 'mutagenesis carcinogenesis amine pyrimidines mesh'); do
	folder=$(realpath "$ILP_DATA/aleph/$task")
	grounding=()
	if [[ $task == carcinogenesis || $task == pyrimidines ]]; then grounding=(--ground-with swipl); fi
	ilp_import --quiet --schema "aleph_$task" --folds "$folder/folds.csv" "${grounding[@]}" "$folder/$task" \
		2>"$WORK/log" || die "$(cat "$WORK/log")"
	sql -c VACUUM
	if [[ -n ${ALEPH:-} ]]; then run_aleph "$task" "$folder"; fi
	for method in progol rrr default; do
		sql -c "CALL bench.aleph_learn('$task', '$method')"
	done
done

sql <<-'EOF'
	CREATE VIEW bench.aleph_beside AS
	WITH score AS (
	    SELECT * FROM bench.aleph
	    UNION ALL
	    SELECT 1000 + min(n), 'mean', method, avg(accuracy), exp(avg(ln(seconds))) FROM bench.aleph GROUP BY method)
	SELECT ours.*, ours.accuracy - peer.accuracy AS lead, peer.seconds / ours.seconds AS ratio
	FROM score ours LEFT JOIN score peer ON peer.task = ours.task AND peer.method = 'Aleph';
EOF
table <<-'EOF'
	SELECT task, method, figure(accuracy) AS "accuracy %", figure(seconds) AS seconds,
	       figure(ratio) AS "times as fast as Aleph"
	FROM aleph_beside ORDER BY n;
EOF
headline <<-'EOF'
	SELECT 'progol: times as fast as Aleph, geometric mean', ratio, 'at least 100'
	FROM aleph_beside WHERE method = 'progol' AND task = 'mean'
	UNION ALL
	SELECT 'progol: times as fast as Aleph, at the least', min(ratio), 'at least 30'
	FROM aleph_beside WHERE method = 'progol'
	UNION ALL
	SELECT 'progol: points of mean accuracy below Aleph', -lead, 'at most 1.5'
	FROM aleph_beside WHERE method = 'progol' AND task = 'mean'
	UNION ALL
	SELECT 'default rules: points of mean accuracy above Aleph', lead, 'at least 3'
	FROM aleph_beside WHERE method = 'default' AND task = 'mean'
EOF
