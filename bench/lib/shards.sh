# shellcheck shell=bash
# Two shard servers for a benchmark. Source it after bench.sh.
source scripts/lib/shards.sh

if ! has_plproxy; then
	echo 'Skipped: PL/Proxy is not installed.'
	exit
fi
trap 'shards_destroy; rm -rf "$WORK"' EXIT
shards_start 2
