#!/usr/bin/env bash
# Checks all the code, tests and benchmarks included.
# usage: scripts/lint.sh [layout] [warnings] [tidy] [shell] [prolog]    (default: all)
#        scripts/lint.sh --reformat
set -euo pipefail
source "$(dirname "$0")/lib/common.sh"
cd "$ROOT"

SHFMT_OPTIONS=(--language-dialect bash)

# each_file PATHSPEC... -- COMMAND...: runs the command on the matching files, committed or new,
# a few at a time on each core.
each_file() {
	local patterns=() file
	while [[ $1 != -- ]]; do
		patterns+=("$1")
		shift
	done
	shift
	git -c safe.directory="$ROOT" ls-files --cached --others --exclude-standard "${patterns[@]}" |
		while read -r file; do
			if [[ -f $file ]]; then echo "$file"; fi
		done | xargs -r -P "$(nproc)" -I{} "$@"
}

# Runs a command, given the compiler's flags as its last arguments, on every C file: as the server
# builds it or, for those that never run in the server, as a stand-alone program does.
each_c_file() {
	local standalone=(src/base/standalone.c 'src/import/*.c' 'test/*.c' 'bench/*.c') flags status=0
	read -ra flags <<<"-D_GNU_SOURCE -DUSE_ASSERT_CHECKING -Isrc \
		-isystem $("$PG_CONFIG" --includedir-server) -isystem $("$PG_CONFIG" --includedir)"
	each_file 'src/*.c' "${standalone[@]/#/:!}" -- "$@" "${flags[@]}" || status=1
	each_file "${standalone[@]}" -- "$@" "${flags[@]}" -DFRONTEND || status=1
	return "$status"
}

check_layout() {
	each_file '*.c' '*.h' -- clang-format --dry-run --Werror {} &&
		each_file '*.sh' .ci/run -- shfmt "${SHFMT_OPTIONS[@]}" --diff {}
}

check_warnings() {
	local flags
	read -ra flags < <("$PG_CONFIG" --cflags)
	each_c_file gcc -S -o /dev/null {} "${flags[@]}" -g0 -Werror -Wno-declaration-after-statement \
		-Wextra -Wno-unused-parameter -Wno-sign-compare -Wno-missing-field-initializers \
		-Wno-clobbered -Wshadow=compatible-local
}

# With its default budget of paths, the analyzer takes eight times as long.
check_tidy() {
	each_c_file clang-tidy --quiet {} -- -fno-caret-diagnostics \
		-Xclang -analyzer-config -Xclang max-nodes=20000
}

# SC2119 objects to every call that leaves out optional arguments.
check_shell() {
	each_file '*.sh' .ci/run -- shellcheck --shell=bash --external-sources --exclude=SC2119 \
		--source-path=SCRIPTDIR:SCRIPTDIR/..:"$ROOT" {}
}

# Test fixtures are left out: they are other systems' input, and some are wrong on purpose.
check_prolog() {
	each_file 'bench/*.pl' 'src/*.pl' -- swipl --quiet --on-warning=status --on-error=status \
		-g check -t halt -l {}
}

scripts/setup.sh lint
if [[ ${1:-} == --reformat ]]; then
	each_file '*.c' '*.h' -- clang-format -i {}
	each_file '*.sh' .ci/run -- shfmt "${SHFMT_OPTIONS[@]}" --write {}
	exit
fi

(($# > 0)) || set -- layout warnings tidy shell prolog
failed=()
for check; do
	declare -F "check_$check" >/dev/null || die "no check is named $check"
	echo "Checking: $check"
	"check_$check" || failed+=("$check")
done
((${#failed[@]} == 0)) || die "failed: ${failed[*]}"
