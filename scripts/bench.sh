#!/usr/bin/env bash
# Runs the benchmarks, bench/NAME.sh, on a throw-away server.
# usage: scripts/bench.sh [--quick] [NAME...]
set -euo pipefail
source "$(dirname "$0")/lib/common.sh"
source "$ROOT/scripts/lib/cluster.sh"
cd "$ROOT"

export QUICK=false
if [[ ${1:-} == --quick ]]; then
	QUICK=true
	shift
fi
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
status=0
for name; do
	printf '\n== %s ==\n\n' "$name"
	bash "bench/$name.sh" || status=1
done
exit "$status"
