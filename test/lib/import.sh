# shellcheck shell=bash
# Helpers for the tests of ilp_import.
source test/lib/tap.sh

# import SCHEMA STEM [OPTION...]: imports, in place of any earlier import, and prints the messages.
import() {
	ilp_import --quiet --replace --schema "$1" "${@:3}" "$2" 2>&1
}

# rows RELATION: its rows in a fixed order, on one line.
rows() {
	query "SELECT * FROM $1" --field-separator=, --pset=null=NULL | LC_ALL=C sort | paste -sd ' '
}

# columns RELATION: its columns with their types.
columns() {
	query "SELECT string_agg(attname || ' ' || atttypid::regtype, ', ' ORDER BY attnum)
	       FROM pg_attribute WHERE attrelid = '$1'::regclass AND attnum > 0"
}

bias() {
	query "SELECT rtrim(bias, E'\n') FROM $1.ilp_task"
}

# aleph_files NAME: writes standard input to $WORK/NAME.b, beside the examples t(a) and not t(b).
aleph_files() {
	{
		echo ':- modeh(1, t(+key)).'
		cat
	} >"$WORK/$1.b"
	echo 't(a).' >"$WORK/$1.f"
	echo 't(b).' >"$WORK/$1.n"
}

# prolog FILES GOAL: runs a goal in SWI-Prolog, after it has consulted the original files.
prolog() {
	swipl --quiet -f none -g "load_originals([$1]), $2" -t halt test/import/oracle.pl
}

# solutions NAME: what the oracle wrote, in the form of rows. Having nothing matches no relation.
solutions() {
	LC_ALL=C sort "$WORK/$1.solutions" | paste -sd ' ' | grep . || echo 'no solutions to compare with'
	rm -f "$WORK/$1.solutions"
}

# learn SCHEMA [LEARNER [OPTIONS]]: learns SCHEMA.m from the task, and prints the messages.
learn() {
	query "SELECT FROM $1.ilp_task,
	       ilp_${2:-tilde}('$1.m', examples, target, bias, options || '${3:-{\}}', true)" 2>&1
}

# same_predictions SCHEMA FILES GOAL [DESCRIPTION]: the model SCHEMA.m, exported and consulted after
# the original files, predicts as ilp_predict does. GOAL gives each example's Key, as a list, and its
# Prediction. Numbers are compared to six decimals.
same_predictions() {
	query "SELECT ilp_show('$1.m', 'prolog')" >"$WORK/model.pl"
	prolog "$2, '$WORK/model.pl'" "write_solutions('$WORK', [(predictions(Text, Shown) :- $3,
		key_text(Key, Text), prediction_text(Prediction, Shown))])"
	is "$(rows "(SELECT btrim(key, '()'), coalesce(trim_scale(round(value::numeric, 6))::text, prediction)
	            FROM ilp_predict('$1.m')) p")" \
		"$(solutions predictions)" "${4:-$1.m} predicts the same in SWI-Prolog"
}

# same_facts SCHEMA FILES GOAL...: each goal has the same solutions in SWI-Prolog as the relation
# of its name has rows. In "Goal :- Inputs", Inputs gives the goal its arguments first.
same_facts() {
	local goal name
	prolog "$2" "write_solutions('$WORK', [$(printf '(%s),' "${@:3}") end])"
	for goal in "${@:3}"; do
		name=${goal%%[( ]*}
		is "$(rows "$1.$name")" "$(solutions "$name")" "$1.$name has SWI-Prolog's facts"
	done
}
