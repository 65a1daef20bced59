#!/usr/bin/env bash
# Fuzzes the parsers with libFuzzer, under ASan and UBSan. Needs clang and libclang-rt-dev.
# usage: test/fuzz/run.sh SECONDS [TARGET...]    (default: all, one after another)
# Each target's corpus, log and failing inputs stay in build/fuzz/TARGET, for the next run to go on.
set -euo pipefail
source "$(dirname "$0")/../../scripts/lib/common.sh"
cd "$ROOT"

[[ ${1:-} =~ ^[1-9][0-9]*$ ]] || die "usage: $0 SECONDS [TARGET...]"
seconds=$1
shift
(($# > 0)) || set -- test/fuzz/seeds/*
command -v clang >/dev/null || die "install clang and libclang-rt-dev"
build -f Makefile -f test/fuzz/fuzz.mk build/fuzz/fuzzer

for target in "${@##*/}"; do
	folder=build/fuzz/$target
	[[ -f test/fuzz/seeds/$target ]] || die "no target is named $target"
	mkdir -p "$folder/corpus"
	split --lines=1 "test/fuzz/seeds/$target" "$folder/corpus/seed-"
	truncate --size=-1 "$folder"/corpus/seed-*
	TIMEFORMAT="$target: %R s, of which %U s on the processor"
	time ILP_FUZZ_TARGET=$target build/fuzz/fuzzer -max_total_time="$seconds" -max_len=2048 \
		-rss_limit_mb=1024 -timeout=120 -artifact_prefix="$folder/" "$folder/corpus" \
		2>"$folder/log" || die "$target failed: see $folder/log"
	tail -n 1 "$folder/log"
done
