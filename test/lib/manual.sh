# shellcheck shell=bash
# Runs the SQL in the manual. Source it after tap.sh.

# run_page FILE: each block of SQL must work. If a block of text follows at once, the output must
# end with that text: as psql prints a table if it has a table's rule, and else bare.
run_page() {
	local folder block expected output style
	folder=$(mktemp -d -p "$WORK")
	awk -v folder="$folder" '
		/^```sql$/ { name = sprintf("%s/%04d", folder, NR); file = name ".sql"; adjacent = 1; next }
		/^```text$/ && adjacent { file = name ".text"; adjacent = 0; next }
		/^```$/ && file { close(file); file = ""; next }
		file { print >file; next }
		/./ { adjacent = 0 }' "$1"
	for block in "$folder"/*.sql; do
		expected=$(cat "${block%.sql}.text" 2>/dev/null)
		style=(--no-align --tuples-only)
		if grep -Eqx -- '-[-+]+' <<<"$expected"; then style=(--pset=footer=off); fi
		output=$(psql -X -q -v ON_ERROR_STOP=1 "${style[@]}" -f "$block" 2>"$folder/errors")
		tap_result $? "$1, line $((10#$(basename "$block" .sql))), runs" "$(cat "$folder/errors")"
		[[ -z $expected ]] ||
			is "$(tail -n "$(wc -l <<<"$expected")" <<<"$output" | sed 's/ *$//')" "$expected" 'and prints what it says'
	done
}
