#!/usr/bin/env bash
# With ACE's own files, the patterns include all that the original WARMR printed.
set -u
source test/lib/patterns.sh
need_data ace/bongard
need_data ace/machines

# check SCHEMA STEM RECORDED LEAST RELATION...: the first relation is the examples'.
check() {
	local stem=$ILP_DATA/ace/$2 relation
	import "$1" "$stem" >/dev/null
	query "SET client_min_messages = warning;
	       SELECT ilp_warmr('$1', examples, bias, options) FROM $1.ilp_task" >/dev/null
	{
		grep '^ *freq(' "$stem.out.warmr"
		for relation in "${@:5}"; do facts "$1.$relation"; done
		echo "example(Key) :- $5(Key, _)."
		found "$1"
	} >"$WORK/$1.pl"
	is "$(naive "$WORK/$1.pl" check_recorded)" "$3 of $3" "$1: the recorded queries, with their frequencies"
	is "$(naive "$WORK/$1.pl" "check_patterns($4), check_flags")" '' \
		"$1: every pattern is frequent, and equivalent to no other"
}

check pictures bongard/bongard 40 79 bongard triangle square circle in config
check machines machines/mach 3 2 machine worn replaceable not_replaceable

is "$(query 'SELECT query, covered FROM machines WHERE pattern > 3')" \
	'worn(A,B), replaceable(B), worn(A,C), not_replaceable(C)|4' 'a pattern that needs a second worn part'

done_testing
