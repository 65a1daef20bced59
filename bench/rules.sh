#!/usr/bin/env bash
# Each method of ilp_rules on the public tables with no bias, beside Weka's JRip on the five single ones;
# and shared against serial cross-validation.
source bench/lib/bench.sh

WEKA=${WEKA:-/usr/share/java/weka.jar}

have_data financial mutagenesis uci || exit 0
sql -f bench/lib/tasks.sql
sql <<-'EOF'
	CREATE TABLE bench.rules (n serial, task text, method text, cv text, accuracy float8, seconds float8);
	CREATE PROCEDURE bench.rules_learn(tasks text, method text, cv text = 'shared') LANGUAGE plpgsql AS $$
	DECLARE
	    t record;
	    seconds float8;
	BEGIN
	    FOR t IN SELECT * FROM bench.task WHERE examples ~ tasks ORDER BY n LOOP
	        seconds := bench.core_seconds(format(
	            $q$SELECT count(*) FROM ilp_cross_validate('bench.rules_%s', %L, %L, NULL, %L, true, 'rules')$q$,
	            t.n, t.examples, t.target,
	            t.options || jsonb_build_object('workers', 0, 'method', method, 'cv', cv)), 9, 1);
	        EXECUTE format('INSERT INTO bench.rules (task, method, cv, accuracy, seconds)
	                        SELECT $1, $2, $3, 100 * accuracy, $4 FROM bench.rules_%s_summary', t.n)
	        USING t.task, method, cv, seconds;
	    END LOOP;
	END $$;

	-- A table of the schema uci in Weka's format, with the rows that meet a condition.
	CREATE FUNCTION bench.arff(source regclass, condition text) RETURNS SETOF text LANGUAGE plpgsql AS $$
	DECLARE
	    c record;
	    cells text[];
	    kind text;
	BEGIN
	    RETURN NEXT '@relation examples';
	    FOR c IN SELECT attname, atttypid FROM pg_attribute
	             WHERE attrelid = source AND attnum > 0 AND attname NOT IN ('id', 'fold') ORDER BY attnum LOOP
	        kind := 'numeric';
	        IF c.atttypid = 'text'::regtype THEN
	            EXECUTE format($q$SELECT '{' || string_agg(DISTINCT quote_literal(%I), ',') || '}' FROM %s$q$,
	                           c.attname, source) INTO kind;
	        END IF;
	        RETURN NEXT format('@attribute %s %s', c.attname, kind);
	        cells := cells || format($q$coalesce(quote_literal(%I), '?')$q$, c.attname);
	    END LOOP;
	    RETURN NEXT '@data';
	    RETURN QUERY EXECUTE format($q$SELECT concat_ws(',', %s) FROM %s WHERE %s ORDER BY id$q$,
	                                array_to_string(cells, ', '), source, condition);
	END $$;
EOF

# run_jrip TABLE: with its defaults, on the same folds.
run_jrip() {
	local fold correct
	correct=$(for fold in $(sql -At -c "SELECT DISTINCT fold FROM uci.$1"); do
		sql -At -o "$WORK/train.arff" -c "SELECT bench.arff('uci.$1', 'fold <> $fold')"
		sql -At -o "$WORK/test.arff" -c "SELECT bench.arff('uci.$1', 'fold = $fold')"
		java -cp "$WEKA" weka.classifiers.rules.JRip -v -t "$WORK/train.arff" -T "$WORK/test.arff" |
			awk '/^Correctly Classified/ { print $4 }'
	done | paste -sd +)
	sql -c "INSERT INTO bench.rules (task, method, cv, accuracy)
	        SELECT '$1', 'JRip', 'shared', 100.0 * ($correct) / count(*) FROM uci.$1"
}

tasks=$(quick_or 'uci.(breast_cancer|vote)' 'uci|financial|mutagenesis')
if [[ -f $WEKA ]]; then
	for name in $(sql -At -c "SELECT task FROM bench.task WHERE examples ~ '$tasks' AND examples ~ 'uci'"); do
		run_jrip "$name"
	done
else
	echo 'Skipped JRip: weka is not installed.'
fi
for method in $(quick_or 'ripper irep' 'ripper irep i2rep foil fossil rep grow tdp'); do
	sql -c "CALL bench.rules_learn('$tasks', '$method')"
done
sql -c "CALL bench.rules_learn('$tasks', 'ripper', 'serial')"

sql <<-'EOF'
	CREATE VIEW bench.rules_uci AS
	SELECT method, avg(accuracy) AS accuracy
	FROM bench.rules JOIN bench.task USING (task) WHERE examples ~ 'uci' AND cv = 'shared' GROUP BY method;
EOF
table <<-'EOF'
	SELECT format('SELECT method AS "accuracy %%", %s, figure(min(u.accuracy)) AS "mean of the UCI tables"
	               FROM rules r JOIN rules_uci u USING (method) WHERE cv = ''shared'' GROUP BY 1 ORDER BY min(n)',
	              string_agg(format('figure(min(r.accuracy) FILTER (WHERE task = %1$L)) AS %1$I', task), ', ' ORDER BY n))
	FROM task WHERE task IN (SELECT task FROM rules) \gexec
EOF
table <<-'EOF'
	SELECT task AS "ripper, ten folds", figure(shared.seconds) AS "shared, s", figure(serial.seconds) AS "serial, s",
	       figure(serial.seconds / shared.seconds) AS ratio
	FROM rules shared JOIN rules serial USING (task, method)
	WHERE shared.cv = 'shared' AND serial.cv = 'serial' ORDER BY shared.n;
EOF
headline <<-'EOF'
	SELECT 'ripper: points of mean accuracy below JRip, on the UCI tables', peer.accuracy - ours.accuracy, 'at most 1'
	FROM rules_uci ours, rules_uci peer WHERE ours.method = 'ripper' AND peer.method = 'JRip'
EOF
