# shellcheck shell=bash
# TAP for the scripts in test/shell. Source it, make assertions, and end with done_testing.
# WORK is a scratch folder that goes when the script ends.

WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT
tap_count=0

# tap_result STATUS DESCRIPTION [DIAGNOSTIC...]
tap_result() {
	tap_count=$((tap_count + 1))
	if (($1 == 0)); then
		echo "ok $tap_count - $2"
	else
		echo "not ok $tap_count - $2"
		printf '%s\n' "${@:3}" | sed 's/^/# /'
	fi
}

# ok DESCRIPTION COMMAND...: the command succeeds.
ok() {
	local output status=0
	output=$("${@:2}" 2>&1) || status=$?
	tap_result "$status" "$1" "$output"
}

# is GOT WANTED DESCRIPTION
is() {
	local status=0
	[[ $1 == "$2" ]] || status=1
	tap_result "$status" "$3" "   got: $1" "wanted: $2"
}

# like GOT REGEX DESCRIPTION
like() {
	local status=0
	[[ $1 =~ $2 ]] || status=1
	tap_result "$status" "$3" "   got: $1" "wanted: a match of $2"
}

done_testing() {
	echo "1..$tap_count"
}

skip_all() {
	echo "1..0 # SKIP $1"
	exit 0
}

# need_data PATH: skips the script unless PATH is under ILP_DATA.
need_data() {
	[[ -e ${ILP_DATA:-}/$1 ]] || skip_all "no $1 under ILP_DATA"
}

# query SQL [PSQL_ARG...]: prints the bare result.
query() {
	psql -X -q -At -v ON_ERROR_STOP=1 "${@:2}" -c "$1"
}
