# shellcheck shell=bash
# Helpers for the tests that check a model of patterns with SWI-Prolog.
source test/lib/import.sh

# facts RELATION [NAME]: its rows as Prolog facts.
facts() {
	echo ":- dynamic(('${2:-${1##*.}}')/$(query "SELECT relnatts FROM pg_class WHERE oid = '$1'::regclass"))."
	query "SELECT '${2:-${1##*.}}' || t::text || '.' FROM $1 t"
}

# found MODEL: its patterns as Prolog facts.
found() {
	query "SELECT format('found(%s, A-[%s], %s, %s, %s).', pattern, query, covered, closed, maximal) FROM $1"
}

# naive FILE GOAL: runs a goal of naive_patterns.pl.
naive() {
	swipl --quiet -f none -g "style_check(-singleton), consult('$1'), $2" -t halt test/lib/naive_patterns.pl 2>&1
}
