#!/usr/bin/env bash
# What ilp_import makes of rules: views, comparisons, and facts that SWI-Prolog computes.
source test/lib/import.sh

is "$(import family test/import/family)" '' 'Datalog needs no Prolog'
same_facts family "'test/import/family.b'" 'related(_,_)' 'sibling(_,_)' 'couple(_,_)' \
	'ancestor(_,_)' 'reaches(_,_)' 'childless(_)' 'welcome(_)' 'loner(_)' 'oldest(_)' \
	'adults_only(_)' 'unbound_early(_)' 'senior(_)' 'gap(_,_,_)' 'remainder(_,_,_)' 'tall(_)' \
	'scaled(_,_)' 'stage(_,_)' 'has_child(X) :- person(X)' 'link(_,_)' 'chosen(_)' \
	'property(_,_,_)' 'likes_own_age(_)' 'likes_big_number(_)' 'likes_pair(_)' 'famous(_)'
is "$(query 'SELECT count(*) FROM family.crowded')" 1 'a rule without arguments has one row if true'
query "INSERT INTO family.parent VALUES ('eve', 'gus')"
is "$(query "SELECT count(*) FROM family.ancestor WHERE person_2 = 'gus'")" 4 'views follow their tables'

# comparison DEFINITION OPERATOR
comparison() {
	aleph_files c <<<":- modeb(1, v(+key, -n)). :- modeb(1, c(+n, #n)). v(a, 1). v(b, 2). $1"
	import c "$WORK/c"
	is "$(bias c | sed -n 3p)" "modeb(1,+n $2 #n)." "$1 is $2"
}
comparison 'c(X, X).' '='
comparison 'c(X, Y) :- X =:= Y.' '='
comparison 'c(X, Y) :- Y > X.' '<'
comparison 'c(X, X) :- !, fail. c(_, _).' '\='
comparison 'c(X, X). c(X, Y) :- number(X), X < Y.' '=<'
comparison 'c(X, Y) :- (var(Y) -> Y = X ; \+ X < Y).' '>='
comparison 'c(X, Y) :- below(Y, X). below(A, B) :- A < B, !.' '>'

# refused RULES REASON: p/2 is no view, and the error says why.
refused() {
	aleph_files r <<<":- modeb(*, p(+key, -key)). e(a, b). e(b, c). n(a, 1). $1"
	like "$(import r "$WORK/r")" "needs p/2.*r\.b:2 $2.*--ground-with swipl" "no view for $1"
}
refused 'p(X, Y) :- e(X, Y), !.' 'depends on whether argument 2 has a value'
refused 'p(X, Y) :- \+ n(Y, _), e(X, Y).' 'depends on whether argument 2 has a value'
refused 'p(X, Y) :- e(X, Z), !, e(Z, Y).' 'has a cut before its end'
refused 'p(X, Y) :- e(X, _), (e(X, Z) -> e(Z, Y) ; Y = X).' 'takes Z from the first solution'
refused 'p(X, Y) :- e(X, _), q(Y). q(Y) :- e(Y, _), !.' 'depends on whether argument 2'
refused 'p(X, Y) :- e(X, Y), q(Z), n(Z, _). q(Z) :- e(Z, _), !.' 'asks q/1 for a value'
refused 'p(X, Y) :- e(X, _).' 'does not take Y from any fact'
refused 'p(X, f(Y)) :- e(X, Y).' 'builds or takes apart the term f\(Y\)'
refused 'p(X, Y) :- e(X, Y) ; p(X, Z), p(Z, Y).' 'calls itself more than once'
refused 'p(X, Y) :- e(X, Y), \+ p(Y, X).' 'calls itself in a negation'
refused 'p(X, N) :- n(X, N) ; p(X, M), N is M + 1.' 'computes new numbers recursively'
refused 'p(X, Y) :- e(X, Z), atom_length(Z, Y).' 'calls atom_length/2, which the files do not'

aleph_files g <<-EOF
	:- modeb(1, parts(+key, -list)).
	:- modeb(*, member(-part, +list)).
	:- modeb(1, initial(+part, #letter)).
	:- modeb(1, longer(+list, +list)).
	:- open('$WORK/directive', write, S), close(S).
	parts(a, [wheel, 'écrou']).
	parts(b, [axle]).
	initial(spare, s).
	initial(P, L) :- sub_atom(P, 0, 1, _, L), open('$WORK/rule', write, S), close(S).
	longer(A, B) :- length(A, M), length(B, N), write(chatter), M > N.
EOF
like "$(import g "$WORK/g")" 'needs .*initial/2.*--ground-with swipl' 'the error names predicate and flag'
ok 'without the flag, no rule runs' test ! -e "$WORK/rule"
is "$(ilp_import -n g --ground-with swipl "$WORK/g" 2>/dev/null)" '' 'what rules print is no output'
ok 'with the flag, the rules run' test -e "$WORK/rule"
ok 'directives never do' test ! -e "$WORK/directive"
is "$(rows g.member)" "axle,[axle] wheel,[wheel,'écrou'] écrou,[wheel,'écrou']" 'a library predicate'
is "$(rows g.initial)" 'axle,a spare,s wheel,w écrou,é' 'computed values feed further calls'
is "$(rows g.longer)" "[wheel,'écrou'],[axle]" 'every pair of inputs is tried'

# grounded RULES MESSAGE DESCRIPTION [OPTION...]
grounded() {
	aleph_files l <<<":- modeb(*, p(+key, -key)). $1"
	like "$(import l "$WORK/l" --ground-with swipl "${@:4}")" "$2" "$3"
}
grounded 'p(_, _) :- repeat, fail.' 'p/2 took more than 1 s.*--ground-time' 'time limit' --ground-time 1
grounded 'p(_, N) :- between(1, inf, N).' 'more than 1 MB.*--ground-size' 'size limit' --ground-size 1
grounded 'p(X, Y) :- nowhere(X, Y).' 'compute p\(a,_\).*nowhere/2, which is not' 'an unknown predicate'
grounded 'p(X, _) :- atom_length(X, _).' 'without giving each argument a value' 'an open result'
grounded 'p(_, _) :- halt.' 'ended before it had computed' 'a rule that halts'
is "$(query "SELECT to_regnamespace('l')")" '' 'those failures leave no schema'
grounded 'p(X, Y) :- atom_concat(X, x, Y).' 'followed 3 steps deep' 'endless new values'
grounded 'p(X, Y) :- Y is 1 / 0 ; atom_length(X, Y).' 'count as false.*zero_divisor' 'an arithmetic error'
grounded 'p(X, Y) :- atom_length(X, Y).' 'could not run "no-swipl"' 'no Prolog' --ground-with no-swipl

aleph_files d <<<':- modeb(1, ok(+list)). :- modeb(1, w(+key, -list)). w(a, [x, x]). w(b, [y]).
	ok(L) :- phrase(xs, L). xs --> []. xs --> [x], xs.'
import d "$WORK/d" --ground-with swipl
is "$(rows d.ok)" '[x,x]' 'grammar rules'

done_testing
