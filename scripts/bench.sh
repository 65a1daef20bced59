#!/usr/bin/env bash
# Runs the benchmarks, bench/NAME.sh, on a throw-away server.
# usage: scripts/bench.sh [--quick | --full] [NAME...]
# The output of each stays in build/bench/NAME.md, where scripts/bench-docs.sh finds it.
set -euo pipefail
source "$(dirname "$0")/lib/common.sh"
source "$ROOT/scripts/lib/cluster.sh"
cd "$ROOT"

export QUICK=false FULL=false
case ${1:-} in
--quick) QUICK=true && shift ;;
--full) FULL=true && shift ;;
esac
if (($# == 0)); then
	mapfile -t names < <(basename -s .sh bench/*.sh)
	set -- "${names[@]}"
fi
for name; do
	[[ -f bench/$name.sh ]] || die "no benchmark is named $name; choose from $(cd bench && echo *.sh)"
done

scripts/setup.sh bench
build all
cluster_start_temporary
sql -c 'CREATE EXTENSION ilp' -f bench/lib/measure.sql
# Everything runs on one core unless a benchmark says otherwise.
sql -c 'ALTER DATABASE postgres SET max_parallel_workers_per_gather = 0' \
	-c 'ALTER DATABASE postgres SET client_min_messages = warning'

echo "$(sed -n 's/^model name[^:]*: //p' /proc/cpuinfo | head -n 1), $(nproc) cores," \
	"load average $(cut -d ' ' -f 1 /proc/loadavg); $("$PG_CONFIG" --version)"
mkdir -p build/bench
failed=()
for name; do
	printf '\n## %s\n\n' "$name"
	start=$SECONDS
	PGAPPNAME=$name bash "bench/$name.sh" | tee "build/bench/$name.md" || failed+=("$name")
	echo "That took $((SECONDS - start)) s."
done

printf '\n## Headline figures\n\n'
sql -A -F $'\t' -P footer=off <<-'EOF' | awk -f bench/lib/markdown.awk
	SELECT benchmark, what AS measure, bench.figure(figure), goal,
	       CASE CASE WHEN goal LIKE 'at least%' THEN figure >= bound ELSE figure <= bound END
	           WHEN true THEN 'yes' WHEN false THEN 'NO' END AS met
	FROM bench.headlines, LATERAL (SELECT split_part(goal, ' ', 3)::float8) g (bound)
	ORDER BY n;
EOF
((${#failed[@]} == 0)) || die "failed: ${failed[*]}"
