#!/usr/bin/env bash
# Copies the tables that benchmarks last printed into docs/benchmarks.md.
# usage: scripts/bench-docs.sh [NAME...]    (default: all that have run)
# In the section whose first command has BENCH=NAME, the n-th table becomes the n-th of
# build/bench/NAME.md. The prose around it is left for you to check.
set -euo pipefail
source "$(dirname "$0")/lib/common.sh"
cd "$ROOT"

shopt -s nullglob
files=(build/bench/*.md)
if (($# > 0)); then mapfile -t files < <(printf 'build/bench/%s.md\n' "$@"); fi
outputs=()
for file in "${files[@]}"; do
	# A run that skipped a peer or a data set would take their rows off the page.
	if grep -H '^Skipped' "$file"; then echo "  so its tables stay as they are."; else outputs+=("$file"); fi
done
((${#outputs[@]} > 0)) || die "no benchmark has run in full"

page=$(awk '
	{ in_table = /^\|/; starts = in_table && !was_table; was_table = in_table }
	FILENAME != "docs/benchmarks.md" {
		count[FILENAME] += starts
		if (in_table) fresh[FILENAME, count[FILENAME]] = fresh[FILENAME, count[FILENAME]] $0 "\n"
		next
	}
	/^## / { output = ""; n = 0 }
	output == "" && match($0, /BENCH=[a-z_]+/) { output = "build/bench/" substr($0, RSTART + 6, RLENGTH - 6) ".md" }
	starts { printf "%s", (output, ++n) in fresh ? fresh[output, n] : "" }
	!(in_table && (output, n) in fresh)
' "${outputs[@]}" docs/benchmarks.md)
echo "$page" >docs/benchmarks.md
