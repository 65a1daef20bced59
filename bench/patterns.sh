#!/usr/bin/env bash
# Tables 3 to 6 of Blockeel et al., "Improving the Efficiency of Inductive Logic Programming Through
# the Use of Query Packs": frequent patterns level by level, packed against separate. Then 10,000
# patterns of a larger data set.
source bench/lib/bench.sh

sql <<-'EOF'
	CREATE TABLE bench.patterns (n serial, task text, level int, execution text, queries bigint,
	                             patterns int, digest text, total float8, packs float8, bookkeeping float8);
EOF

# mine TASK LEVEL EXECUTION EXAMPLES BIAS OPTIONS
mine() {
	sql -v task="$1" -v level="$2" -v execution="$3" -v examples="$4" -v bias="$5" -v options="$6" <<-'EOF'
		SELECT format($$SELECT ilp_warmr('bench.mined', %L, %L, %L, true)$$, :'examples', nullif(:'bias', ''),
		              jsonb_build_object('max_level', :level, 'execution', :'execution', 'workers', 0)
		              || :'options') AS call \gset
		SELECT bench.core_seconds(:'call', 5, 1) AS total \gset
		-- The model's times are by the wall clock, so they count as shares of its own total. That ends
		-- before the tables are written, so the shares err on the high side.
		INSERT INTO bench.patterns (task, level, execution, queries, patterns, digest, total, packs, bookkeeping)
		SELECT :'task', max(level), :'execution', sum(queries) FILTER (WHERE level = :level), s.size,
		       (SELECT md5(string_agg(query || covered, '' ORDER BY pattern)) FROM bench.mined),
		       :total, sum(pack_seconds) * :total / s.seconds, greatest(sum(l.seconds - pack_seconds), 0) * :total / s.seconds
		FROM bench.mined_levels l, bench.mined_summary s
		GROUP BY s.size, s.seconds;
	EOF
}

by_level() {
	local copies name frequency levels bias level execution
	copies=$(quick_or 1 10)
	generate copies mutagenesis_copies "copies=$copies"
	sql -At -c 'SELECT name, min_frequency, levels, bias FROM copies.language ORDER BY n' >"$WORK/languages"
	while IFS='|' read -r name frequency levels bias; do
		for level in $(seq "$levels"); do
			for execution in separate packed; do
				mine "$name" "$level" "$execution" copies.molecule "$bias" "{\"min_frequency\": $frequency}"
			done
		done
	done <"$WORK/languages"

	printf 'Mutagenesis, %s molecules; seconds for the whole call, up to each level.\n\n' $((188 * copies))
	table <<-'EOF'
		SELECT task AS language, level, p.queries,
		       p.patterns - lag(p.patterns, 1, 0) OVER (PARTITION BY task ORDER BY level) AS frequent,
		       figure(s.total) AS separate, figure(s.packs) AS "its packs", figure(p.total) AS packed,
		       figure(p.packs) AS "its packs", round(100 * p.bookkeeping / p.total) AS "bookkeeping %",
		       figure(s.total / p.total) AS gain, figure(s.packs / p.packs) AS "in packs"
		FROM patterns p JOIN patterns s USING (task, level)
		WHERE p.execution = 'packed' AND s.execution = 'separate'
		ORDER BY p.n;
	EOF
	headline <<-'EOF'
		SELECT format('Patterns, %s language, level %s: %s', task, level, what), figure, goal
		FROM patterns p JOIN patterns s USING (task, level) JOIN copies.language ON (name, levels) = (task, level),
		     LATERAL (VALUES ('separate / packed', s.total / p.total, 'at least 10'),
		                     ('% bookkeeping', 100 * p.bookkeeping / p.total, 'at most 50')) m (what, figure, goal)
		WHERE p.execution = 'packed' AND s.execution = 'separate' AND task <> 'small'
		ORDER BY p.n, what DESC
	EOF
	[[ -z $(sql -At -c 'SELECT task FROM bench.patterns GROUP BY task, level
		HAVING count(DISTINCT digest) > 1') ]] || die "packed and separate execution gave different patterns"
}

# at_scale TASK BIAS
at_scale() {
	local options
	options="{\"max_patterns\": $(quick_or 1000 10000), \"workers\": 0}"
	sql -v task="$1" -v bias="$2" -v options="$options" <<-'EOF'
		INSERT INTO bench.pattern_memory
		SELECT :'task', bench.peak_megabytes(format(
		    $$SELECT ilp_warmr('bench.mined', 'mutagenicity.molecule', %L, %L, true)$$, nullif(:'bias', ''), :'options'));
	EOF
	mine "$1" 20 packed mutagenicity.molecule "$2" "$options"
}

if have_data mutagenesis; then
	by_level
fi
if have_data mutagenicity; then
	sql -c 'CREATE TABLE bench.pattern_memory (task text, megabytes float8)'
	at_scale written 'predict(molecule(+molecule, -class)). typed_language(yes).
		type(atom(atom, molecule, element)). type(bond(atom, atom, valence)).
		rmode(atom(+-A, +M, #)). rmode(bond(+A, -B, #)).'
	at_scale derived ''
	printf '\nMutagenicity, 4337 molecules, at a frequency of 0.1.\n\n'
	table <<-'EOF'
		SELECT task AS bias, patterns, level AS levels, figure(total) AS seconds,
		       round(100 * packs / total) AS "packs %", round(100 * bookkeeping / total) AS "bookkeeping %",
		       figure(megabytes) AS "peak MB"
		FROM patterns JOIN pattern_memory USING (task)
		ORDER BY n;
	EOF
	headline <<-'EOF'
		SELECT format('%s patterns of mutagenicity, %s bias: %s', patterns, task, what), figure, goal
		FROM patterns JOIN pattern_memory USING (task),
		     LATERAL (VALUES ('seconds', total, 'at most 10'), ('MB', megabytes, 'at most 1024')) m (what, figure, goal)
		ORDER BY n, what DESC
	EOF
fi
