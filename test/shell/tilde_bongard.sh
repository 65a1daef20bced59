#!/usr/bin/env bash
# With ACE's own settings file, the tree is the one that the original TILDE printed.
set -u
source test/lib/tap.sh
need_data tables/bongard
need_data ace/bongard

(cd "$ILP_DATA/tables/bongard" && psql -X -q -f load.sql)

# Reduces a printed tree to its branches, tests and leaves. TILDE skips letters when it names
# variables, so each gets the depth of the test that brings it in.
normal_form() {
	sed -n -E 's/\.0//g; s/ +$//; /\?$|\]$/p' | awk '{
		depth = index($0, "+--") ? (index($0, "+--") - 1) / 8 + 1 : 0
		for (v in born)
			if (born[v] >= depth - ($0 ~ /--no:/))
				delete born[v]
		while (match($0, /[B-Z]/)) {
			v = substr($0, RSTART, 1)
			if (!(v in born))
				born[v] = depth
			sub(v, born[v])
		}
		print
	}'
}

recorded=$(sed -n '/^Compact notation/,/^-----/p' "$ILP_DATA/ace/bongard/bongard.out.tilde" | normal_form)
is "$(wc -l <<<"$recorded")" 15 'the recorded tree has 7 tests and 8 leaves'

for execution in packed separate; do
	learned=$(
		psql -X -q -At -v bias="$(cat "$ILP_DATA/ace/bongard/bongard.s")" 2>"$WORK/notices" <<-EOF
			SELECT ilp_show(ilp_tilde('m', 'bongard.bongard', 'class', :'bias',
			                          '{"execution": "$execution"}', replace => true));
		EOF
	)
	is "$(normal_form <<<"$learned")" "$recorded" "$execution execution learns it"
done

is "$(grep -c 'NOTICE' "$WORK/notices")" 2 'there are two notices'
like "$(head -n 1 "$WORK/notices")" 'not used: talking, use_packs, resume, sampling_strategy, minfreq$' \
	'one lists the settings that have no use'
like "$(tail -n 1 "$WORK/notices")" '7 tests from 392 examples.*100.0%.*baseline 67.3%' 'one sums up'
is "$(query "SELECT count(*) FROM ilp_predict('m') JOIN bongard.bongard ON key = pic::text AND prediction = class")" \
	392 'every example is predicted rightly'

done_testing
