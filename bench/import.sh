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

# measure COMMAND...: prints its seconds, and its peak resident memory in MB.
measure() {
	local start=$EPOCHREALTIME peak=0 key value
	"$@" &
	while [[ -e /proc/$!/fd/0 ]]; do
		while read -r key value _; do
			if [[ $key == VmHWM: ]]; then peak=$value; fi
		done 2>/dev/null <"/proc/$!/status" || true
		sleep 0.01
	done
	wait $!
	awk -v start="$start" -v end="$EPOCHREALTIME" -v peak="$peak" 'BEGIN { print end - start, peak / 1024 }'
}

printf '%10s %10s %10s %10s %10s %7s\n' facts 'import s' 'import MB' 'consult s' 'consult MB' ratio
for facts in $(quick_or 100000 '100000 1000000'); do
	molecules "$facts"
	# The two take turns, so that other load on the machine hits both. The fastest run of each counts.
	for _ in $(seq "$(quick_or 1 3)"); do
		measure ilp_import --quiet --replace --schema imported "$WORK/m" >>"$WORK/ours.$facts"
		measure swipl --quiet -f none -g "consult('$WORK/facts.pl')" -t halt >>"$WORK/theirs.$facts"
	done
	read -r ours our_memory < <(sort -n "$WORK/ours.$facts")
	read -r theirs their_memory < <(sort -n "$WORK/theirs.$facts")
	[[ $(sql -At -c 'SELECT (SELECT count(*) FROM imported.atm) + count(*) FROM imported.bond') == "$facts" ]] ||
		die 'facts are missing'
	printf '%10d %10.2f %10.1f %10.2f %10.1f %7.1f\n' "$facts" "$ours" "$our_memory" "$theirs" \
		"$their_memory" "$(awk "BEGIN { print $theirs / $ours }")"
done
sql -c 'DROP SCHEMA imported CASCADE' 2>/dev/null
