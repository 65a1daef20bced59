# shellcheck shell=bash
# Sourced first by every script: sets ROOT, PG_CONFIG and ILP_DATA.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export PG_CONFIG=${PG_CONFIG:-pg_config}
ILP_DATA=$(realpath -m "${ILP_DATA:-$ROOT/../shared/data}")
export ILP_DATA

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# build TARGET...: runs make quietly, on all cores unless a calling make already shares them out.
build() {
	local job_flags=()
	[[ ${MAKEFLAGS:-} == *jobserver* ]] || job_flags=(-j "$(nproc)")
	make -C "$ROOT" --silent --no-print-directory "${job_flags[@]}" "$@"
}
