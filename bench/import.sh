#!/usr/bin/env bash
# ilp_import against SWI-Prolog's consult/1 on the same file, and its memory as the file grows.
source bench/lib/bench.sh

# molecules FACTS: an Aleph data set shaped like Mutagenesis, with the clauses of each molecule
# together, as real files have them.
molecules() {
	cat >"$WORK/m.b" <<-'EOF'
		:- modeh(1, active(+drug)).
		:- modeb(*, atm(+drug, -atomid, #element, #int, -charge)).
		:- modeb(*, bond(+drug, +atomid, -atomid, #int)).
		:- [facts].
	EOF
	echo 'active(d0).' >"$WORK/m.f"
	echo 'active(d1).' >"$WORK/m.n"
	awk -v molecules=$(($1 / 50)) 'BEGIN {
		print ":- discontiguous atm/5, bond/4."
		split("c h o n cl", elements)
		for (d = 0; d < molecules; d++) {
			for (a = 0; a < 25; a++)
				printf "atm(d%d,d%d_%d,%s,%d,%.3f).\n", d, d, a, elements[1 + int(5 * rand())], 200 * rand(), rand() - 0.5
			for (a = 0; a < 25; a++)
				printf "bond(d%d,d%d_%d,d%d_%d,%d).\n", d, d, a, d, 25 * rand(), 1 + 7 * rand()
		}
	}' >"$WORK/facts.pl"
}

postmaster=$(sql -At -c "SELECT split_part(pg_read_file('postmaster.pid'), E'\n', 1)")

# The CPU time of all the server's processes that have ended, in ticks.
server_ticks() {
	sleep 0.2
	awk '{ print $16 + $17 }' "/proc/$postmaster/stat"
}

# measure FACTS COMMAND...: records its seconds, the CPU time that it and the server used, and its
# peak resident memory.
measure() {
	local before start end peak=0 key value stat last=()
	before=$(server_ticks)
	start=$EPOCHREALTIME
	"${@:2}" &
	while [[ -e /proc/$!/fd/0 ]]; do
		while read -r key value _; do
			if [[ $key == VmHWM: ]]; then peak=$value; fi
		done 2>/dev/null <"/proc/$!/status" || true
		if read -ra stat 2>/dev/null <"/proc/$!/stat"; then last=("${stat[@]}"); fi
		sleep 0.01
	done
	wait $!
	end=$EPOCHREALTIME
	sql -c "INSERT INTO bench.import VALUES ($1, '$2', $end - $start,
		$((last[13] + last[14] + $(server_ticks) - before)) / $(getconf CLK_TCK).0, $peak / 1024.0)"
}

sql -c 'CREATE TABLE bench.import (facts int, program text, seconds float8, cpu float8, mb float8)'
for facts in $(quick_or 100000 '100000 1000000'); do
	molecules "$facts"
	# The two take turns, so that other load on the machine hits both. The fastest run of each counts.
	for _ in $(seq "$(quick_or 1 3)"); do
		measure "$facts" ilp_import --quiet --replace --schema imported "$WORK/m"
		measure "$facts" swipl --quiet -f none -g "consult('$WORK/facts.pl')" -t halt
	done
	[[ $(sql -At -c 'SELECT (SELECT count(*) FROM imported.atm) + count(*) FROM imported.bond') == "$facts" ]] ||
		die 'facts are missing'
done
sql -c 'SET client_min_messages = warning' -c 'DROP SCHEMA imported CASCADE' \
	-c 'CREATE VIEW bench.best_import AS SELECT facts, program, min(seconds) AS seconds, min(cpu) AS cpu,
	    max(mb) AS mb FROM bench.import GROUP BY 1, 2'

table <<-'EOF'
	SELECT facts, program, figure(seconds) AS seconds, figure(cpu) AS "CPU seconds", figure(mb) AS "peak MB"
	FROM best_import ORDER BY 1, 2;
EOF
headline <<-'EOF'
	SELECT to_char(facts, 'FM9,999,999') || ' facts: consult / ilp_import', p.seconds / i.seconds, 'at least 3'
	FROM best_import i JOIN best_import p USING (facts)
	WHERE i.program = 'ilp_import' AND p.program = 'swipl' ORDER BY facts DESC LIMIT 1
EOF
