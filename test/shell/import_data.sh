#!/usr/bin/env bash
# The public data sets of ACE and Aleph, imported as they are.
source test/lib/import.sh
need_data ace
need_data aleph

# examples SCHEMA: the number of examples of each class.
examples() {
	query "$(query "SELECT format('SELECT %I, count(*) FROM %s GROUP BY 1 ORDER BY 1', target, examples)
	                FROM $1.ilp_task")" -F ' ' | paste -sd ' '
}

# ace SCHEMA STEM EXAMPLES
ace() {
	is "$(import "$1" "$ILP_DATA/ace/$2")$(examples "$1")" "$3" "$2 has its examples"
}

ace bongard bongard/bongard 'neg 264 pos 128'
ace models bongard-models/bongard 'neg 264 pos 128'
ace machines machines/mach 'fix 6 ok 3 sendback 6'
ace muta mutagenesis/muta 'neg 92 pos 138'
is "$(rows models.in)" "$(rows bongard.in)" 'the two layouts give the same rows'
same_facts muta "'$ILP_DATA/ace/mutagenesis/muta.kb', '$ILP_DATA/ace/mutagenesis/muta.bg'" \
	'dmuta(_,_)' 'sbond(_,_,_,_)' 'phenanthrene(_,_)'

# Of a printed tree, the shape, the tests' predicates and constants, and the leaves.
skeleton() {
	grep -E '\? *$|\] \[' | sed -E 's/\.0\b//g; s/\b[A-Z][0-9]*\b//g; s/[ ,]//g'
}

# same_tree SCHEMA RECORDING: the variables aside, the tree is the one that TILDE printed.
same_tree() {
	learn "$1" >/dev/null
	is "$(query "SELECT ilp_show('$1.m')" | skeleton)" "$(skeleton <"$ILP_DATA/ace/$2.out.tilde")" \
		"$1 gives the recorded tree"
}

same_tree bongard bongard/bongard
same_tree models bongard-models/bongard
same_tree machines machines/mach
same_tree muta mutagenesis/muta
is "$(query 'SELECT size, round(accuracy * examples) FROM muta.m_summary')" '8|180' 'muta has 8 tests, and 180 right'

folder=$ILP_DATA/ace
same_predictions bongard "'$folder/bongard/bongard.kb'" \
	'bongard(K, _), Key = [K], predicted_bongard(K, Prediction)'
same_predictions models '[]' \
	"model_prediction('$folder/bongard-models/bongard.kb', K, Prediction), Key = [K]"
same_predictions machines "'$folder/machines/mach.kb', '$folder/machines/mach.bg'" \
	'machine(K, _), Key = [K], predicted_machine(K, Prediction)'
same_predictions muta "'$folder/mutagenesis/muta.kb', '$folder/mutagenesis/muta.bg'" \
	'dmuta(K, _), Key = [K], predicted_dmuta(K, Prediction)'

for learner in forest boost; do
	learn machines $learner '{"trees": 10}' >/dev/null
	same_predictions machines "'$folder/machines/mach.kb', '$folder/machines/mach.bg'" \
		'machine(K, _), Key = [K], predicted_machine(K, Prediction)' "three classes by $learner"
done
for learner in forest boost rules icl; do
	learn bongard $learner "$([[ $learner == rules || $learner == icl ]] || echo '{"trees": 10}')" >/dev/null
	is "$(query 'SELECT learner FROM bongard.m_summary')" $learner "$learner learns from the task"
	same_predictions bongard "'$folder/bongard/bongard.kb'" \
		'bongard(K, _), Key = [K], predicted_bongard(K, Prediction)' "two classes by $learner"
done

# aleph NAME EXAMPLES [OPTION...]
aleph() {
	local folder=$ILP_DATA/aleph/$1
	import "$1" "$folder/$1" --folds "$folder/folds.csv" "${@:3}" >"$WORK/messages"
	is "$(examples "$1")" "$2" "$1 has its examples"
	is "$(query "SELECT fold, count(*) FROM $(query "SELECT examples FROM $1.ilp_task") GROUP BY 1 ORDER BY 1")" \
		"$(sed '1d; s/.*,//' "$folder/folds.csv" | sort -n | uniq -c | awk '{ print $2 "|" $1 }')" "$1 has its folds"
	is "$(query "SELECT f.examples FROM $1.ilp_task t, ilp_cross_validate('$1.m', t.examples, target, bias,
	             options) f WHERE fold IS NULL" 2>/dev/null)" \
		"$(sed 1d "$folder/folds.csv" | grep -cv ',0$')" "$1 is cross-validated on its folds"
	same_predictions "$1" "'$folder/$1.b'" "aleph_prediction('$folder/$1', Key, Prediction)"
}

aleph mutagenesis 'f 63 t 125'
learn mutagenesis rules >/dev/null
like "$(query "SELECT ilp_show('mutagenesis.m', 'prolog')")" ' (>=|=<) ' 'rules with thresholds'
same_predictions mutagenesis "'$ILP_DATA/aleph/mutagenesis/mutagenesis.b'" \
	"aleph_prediction('$ILP_DATA/aleph/mutagenesis/mutagenesis', Key, Prediction)" 'a list of rules'
aleph amine 'f 343 t 343'
aleph mesh 'f 2840 t 278'
aleph pyrimidines 'f 1394 t 1394' --ground-with swipl
aleph carcinogenesis 'f 136 t 162' --ground-with swipl

is "$(rows mesh.neighbour)$(rows mesh.equal)$(rows mesh.opposite)none" \
	"$(prolog "'$ILP_DATA/aleph/mesh/mesh.b'" '\+ (neighbour(_,_) ; equal(_,_) ; opposite(_,_)), write(none)')" \
	"mesh's rules have no solutions, in SWI-Prolog as well"
same_facts pyrimidines "'$ILP_DATA/aleph/pyrimidines/pyrimidines.b'" 'gt(X,Y) :-
	member(P, [polar, size, flex, h_doner, h_acceptor, pi_doner, pi_acceptor, polarisable, sigma]),
	call(P, _, X), call(P, _, Y)'

# Rings that share an atom are in one molecule, which spares the oracle most pairs.
rings='[nitro, sulfo, methyl, methoxy, amine, ketone, ether, sulfide, alcohol, phenol, ester,
	alkyl_halide, ar_halide, non_ar_6c_ring, non_ar_hetero_6_ring, six_ring, non_ar_5c_ring,
	non_ar_hetero_5_ring, five_ring, ashby_alert(_)]'
same_facts carcinogenesis "'$ILP_DATA/aleph/carcinogenesis/background.pl'" \
	'symbond(_,_,_,_)' 'mutagenic(_)' "connected(X,Y) :- drug(D),
	findall(R, (member(P, $rings), call(P, D, R)), Rs), member(X, Rs), member(Y, Rs)"

done_testing
