#!/usr/bin/env bash
# Counting the members that two sets of examples share, with each kernel that this CPU can run.
source bench/lib/bench.sh

build build/bin/time_kernels
time_kernels | sql -c 'CREATE TABLE bench.kernel (kernel text, examples int, ns float8, count int)' \
	-c '\copy bench.kernel FROM pstdin CSV'
[[ -z $(sql -At -c 'SELECT examples FROM bench.kernel GROUP BY 1 HAVING count(DISTINCT count) > 1') ]] ||
	die "the kernels gave different counts"

table <<-'EOF'
	SELECT examples, k.kernel, figure(k.ns) AS ns, figure(p.ns / k.ns) AS "times the portable speed"
	FROM kernel k JOIN kernel p USING (examples) WHERE p.kernel = 'portable' ORDER BY examples, k.ns;
EOF
headline <<-'EOF'
	SELECT '100,000 examples: portable / ' || k.kernel, p.ns / k.ns, NULL
	FROM kernel k JOIN kernel p USING (examples)
	WHERE p.kernel = 'portable' AND k.kernel <> 'portable' AND examples = 100000
EOF
