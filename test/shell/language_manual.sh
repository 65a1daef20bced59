#!/usr/bin/env bash
# Each SQL block of docs/language.md prints the text block that follows it, or nothing.
source test/lib/tap.sh

awk -v folder="$WORK" '
	/^```sql/ { file = sprintf("%s/%02d.sql", folder, ++n); next }
	/^```text/ { file = sprintf("%s/%02d.out", folder, n); next }
	/^```/ { file = "" }
	file != "" { print >file }' docs/language.md

# The manual leaves out the time that learning took, and shows long texts without psql's frame.
for block in "$WORK"/*.sql; do
	layout=--pset=footer=off
	if grep -Eq 'ilp_(show|bias)' "$block"; then layout=-At; fi
	is "$(psql -X -q "$layout" <"$block" 2>&1 | sed -E '/^NOTICE:  learned/d; s/ +$//')" \
		"$(cat "${block%.sql}.out" 2>/dev/null)" "$(head -n 1 "$block" | cut -c 1-70)"
done

done_testing
