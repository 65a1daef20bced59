#!/usr/bin/env bash
# Imported tasks, learned from and exported again: the declarations that the public data lacks.
source test/lib/import.sh

tests() {
	query "SELECT string_agg(test, ' | ' ORDER BY node) FROM $1.m"
}

# Each class needs a constant that SQL and Prolog spell differently, or a renamed predicate.
echo 'rmode(v(+K, #)). rmode(f(+K, #)). rmode(n(+K, #)). rmode(v(+K)). rmode((w(+K, -W), W < #)).
	predict(t(+key, -class)). minimal_cases(1). pruning(none).' >"$WORK/terms.s"
awk -v q="'" 'BEGIN {
	n = split("v(K,[a,1.0]) v(K," q "[a,1.0]" q ") v(K,12) v(K," q "12" q ") v(K,a-b) v(K,\"s\") " \
		"f(K,2.0) n(K,3.0) n(K,4) v(K) w(K,1) w(K,?)", facts, " ")
	for (k = 1; k <= 3 * n; k++) {
		fact = facts[k % n + 1]
		sub(/K/, "k" k, fact)
		print fact ".", "t(k" k ", " k % n ").", "w(k" k ", 9)."
	}
}' >"$WORK/terms.kb"
import terms "$WORK/terms"
like "$(learn terms)" '^NOTICE:  learned a tree of 11 tests.*accuracy 100.0%' 'integer classes are classes'
same_predictions terms "'$WORK/terms.kb'" 't(K, _), Key = [K], predicted_t(K, Prediction)'

# In these files a box is good if it holds something heavy that is not red.
boxes() {
	for box in $(seq 24); do
		weight=$((box % 2 ? 30 + box : box))
		colour=$([[ $((box % 3)) == 0 ]] && echo red || echo blue)
		class=$([[ $weight -gt 30 && $colour == blue ]] && echo good || echo bad)
		echo "box(b$box, $class). holds(b$box, i$box). weight(i$box, $weight). colour(i$box, $colour)."
		echo "price(b$box, $((box % 2 * 10))). size(b$box, $((box % 5)))."
	done
	echo 'above(X, Y) :- X > Y.'
}
boxes >"$WORK/box.kb"

# settings TEXT: imports the boxes with these settings, and learns.
settings() {
	echo "$1" >"$WORK/box.s"
	import box "$WORK/box"
	learn box
}

types='typed_language(yes). type(box(box, class)). type(holds(box, item)). type(weight(item, kg)).
	type(colour(item, colour)). type(size(box, cm)). type(above(kg, kg)). predict(box(+B, -C)).'
like "$(settings "$types root(holds(B, I)). rmode(colour(+I, #)). rmode(size(+B, -S)).
	rmode((weight(+I, -W), #(1*1*C: member(C, [10, 30]), above(W, C)))).")" 'accuracy 100.0%' 'root, and listed constants'
like "$(tests box)" 'weight\(.,.\), . > 30' 'the constant is one of the list'
same_predictions box "'$WORK/box.kb'" 'box(K, _), Key = [K], predicted_box(K, Prediction)'

like "$(settings "$types to_be_discretized(weight(_, W), [W]). discretization(bounds(2)).
	rmode(holds(+B, -I)). rmode(weight(+I, -W)). rmode(colour(+I, #[red, blue])). max_lookahead(2).
	rmode(#(C: threshold(weight(_, V), [V], C), above(+W, C))).
	auto_lookahead(holds(B, I), [I]). auto_lookahead(weight(I, W), [W]).")" \
	'not used: to_be_discretized, discretization.*accuracy 100.0%' 'discretization, and auto_lookahead'
like "$(bias box)" 'rmode\(\+W / kg > #\)' 'a comparison keeps the type of its predicate'

like "$(settings 'predict(box(+box, -class)). warmode(holds(+box, -item)). warmode(colour(+item, #colour)).
	lookahead(holds(_, I), colour(I, #)). minfreq(0.5). heuristic(mystery). minimal_cases(8). pruning(none).')" \
	'not used: minfreq, heuristic\(mystery\).*tree of 1 test' 'warmode, and settings that apply or do not'

like "$(settings 'predict(price(+B, -P)). tilde_mode(regression).
	rmode((holds(+B, -I), weight(I, -W))). rmode(+X >= #). lookahead(weight(_, W), W >= #).')" \
	'RMSE 0' 'an untyped language, and regression'
like "$(bias box)" 'rmode\(\+X / number >= ' 'it compares only numbers'

for learner in tilde forest boost; do
	learn box $learner "$([[ $learner == tilde ]] || echo '{"trees": 5}')" >/dev/null
	same_predictions box "'$WORK/box.kb'" 'price(K, _), Key = [K], predicted_price(K, Prediction)' "regression by $learner"
done

tests_of_items='rmode(colour(+I, #)). rmode((weight(+I, -W), above(W, #))).'
like "$(settings "$types root((box(B, C), holds(B, _))). $tests_of_items")" 'accuracy 100.0%' \
	'a root that starts with the examples, and whose _ is a variable'
like "$(settings "$types exhaustive_lookahead(1). rmode(holds(+B, -I)). $tests_of_items")" \
	'^NOTICE:  learned.*accuracy 100.0%' 'exhaustive_lookahead'
like "$(settings "warmode_key(box(-box, _)). $types rmode(size(+B, #)). significance_level(0.9). leave_out(B) :- size(B, 1).")" \
	'nothing calls leave_out/1.*not used: significance_level.*learned a tree' 'settings that are rules, or mean something else'

like "$(settings "$types root((box(B, C), size(B, #))). $tests_of_items")" 'root cannot be filled in' 'a root with a choice'

# The two keys have one type, and only the second tells the class.
echo 'predict(t(+A, +B, -C)). root((t(A, B, C), owns(B, P))). rmode(dog(+P)).' >"$WORK/pair.s"
echo 't(a, b, y). t(c, b, y). t(b, a, n). t(c, a, n). dog(rex). owns(a, tom). owns(b, rex). owns(c, tom).' >"$WORK/pair.kb"
import pair "$WORK/pair"
like "$(learn pair)" 'accuracy 100.0%' 'a root tells the keys apart'

# Only the number and the weights of a box's items tell its class.
echo 'predict(t(+K, -C)). rmode((aggregate_all(count, w(+K, _), N), N > #)).
	rmode((aggregate_all(avg(W), w(+K, W), A), A > #)). rmode((aggregate_all(max(W), w(+K, W), M), M < #)).' >"$WORK/sums.s"
for k in 1 2 3; do
	echo "t(a$k, none). t(b$k, light). w(b$k, $k). w(b$k, ?). t(c$k, heavy). w(c$k, 1). w(c$k, 2$k)."
	echo "t(d$k, many). w(d$k, 1). w(d$k, 2). w(d$k, 3). t(e$k, unknown). w(e$k, ?)."
done >"$WORK/sums.kb"
import sums "$WORK/sums"
like "$(learn sums)" 'accuracy 100.0%' 'aggregates'
same_predictions sums "'$WORK/sums.kb'" 't(K, _), Key = [K], predicted_t(K, Prediction)'

echo 'predict(t(+K, -A, -B)). rmode(p(+K)). rmode(q(+K)).' >"$WORK/two.s"
for k in 1 2 3 4 5 6; do
	echo "t(a$k, x, u). t(b$k, y, u). p(b$k). t(c$k, y, v). p(c$k). q(c$k)."
done >"$WORK/two.kb"
import two "$WORK/two"
for learner in tilde forest; do
	learn two $learner >/dev/null
	same_predictions two "'$WORK/two.kb'" 't(K, _, _), Key = [K], predicted_t(K, Prediction)' "two targets by $learner"
done

# A bias that is written for the extension may have generators too.
like "$(query "SELECT ilp_tilde('own', 'box.price', 'arg2', 'predict(price(+B, -P)). key([arg1]).
	rmode((holds(+B, -I), weight(I, -W), #(9*9*C: weight(_, C), W > C))).')" 2>&1)" \
	'not used: generators of constants.*tree of 1 test' 'a generator in a written bias'

# The classes of these models are defined by rules that call the background.
echo 'classes([big, small]). rmode((part(-P), heavy(P))). rmode(part(-P)).' >"$WORK/models.s"
echo 'heavy(P) :- kg(P, W), W > 5. small :- \+ big.' >"$WORK/models.bg"
{
	echo 'kg(anvil, 50).'
	for m in 1 2 3; do
		echo "begin(model(a$m)). big. part(anvil). end(model(a$m))."
		echo "begin(model(b$m)). big. part(rock). kg(rock, 7). end(model(b$m))."
		echo "begin(model(c$m)). part(rock). kg(rock, 1). end(model(c$m))."
	done
} >"$WORK/models.kb"
import models "$WORK/models"
like "$(learn models)" 'accuracy 100.0%' 'models'
same_predictions models "'$WORK/models.bg'" "model_prediction('$WORK/models.kb', K, Prediction), Key = [K]"
learn models forest '{"trees": 5}' >/dev/null
same_predictions models "'$WORK/models.bg'" "model_prediction('$WORK/models.kb', K, Prediction), Key = [K]" 'a forest of models'

# Aleph's heads may have constants.
printf ':- modeh(1, kind(+animal, fish)). :- modeh(1, kind(+animal, bird)). :- modeb(1, swims(+animal)).
	:- set(minimal_cases, 1). :- set(pruning, none). swims(cod). swims(eel). swims(ray).\n' >"$WORK/zoo.b"
printf 'kind(%s).\n' cod,fish eel,fish ray,fish owl,bird >"$WORK/zoo.f"
printf 'kind(%s).\n' cod,bird eel,bird ray,bird owl,fish >"$WORK/zoo.n"
is "$(import zoo "$WORK/zoo")" '' 'a modeh for each class'
like "$(learn zoo)" 'accuracy 100.0%' 'their constant is tested'
same_predictions zoo "'$WORK/zoo.b'" "aleph_prediction('$WORK/zoo', Key, Prediction)"

# Aleph's trees predict an argument of the positive examples.
echo ':- modeh(1, kind(+animal, -class)). :- modeb(1, legs(+animal, -n)). :- modeb(1, +n < #n).
	:- set(tree_type, classification). :- set(dependent, 2). :- set(lookahead, 2).
	legs(cod, 0). legs(eel, 0). legs(owl, 2). legs(hen, 2). legs(cat, 4). legs(dog, 4).' >"$WORK/tree.b"
printf 'kind(%s).\n' cod,fish eel,fish owl,bird hen,bird cat,mammal dog,mammal >"$WORK/tree.f"
is "$(import tree "$WORK/tree")$(query 'SELECT target FROM tree.ilp_task')" class 'dependent names the target'
like "$(learn tree)" '^NOTICE:  learned a tree of 2 tests.*accuracy 100.0%' 'and tree_type the task'
same_predictions tree "'$WORK/tree.b'" 'legs(K, _), Key = [K], predicted_kind(K, Prediction)'

# written BIAS: learns the animals' classes with declarations that did not go through the importer.
written() {
	query "SELECT ilp_tilde('tree.m', 'tree.kind', 'class', '$1', replace => true)" 2>&1
}
head=':- modeh(1, kind(+animal)).'
like "$(written "$head :- modeb(1, legs(+animal, #n)). :- determination(other/1, legs/2).
	:- modeb(1, not(legs(+animal, 2))). :- modeb(1, +n < #n).")" \
	'not used: the mode of legs/2 \(no determination\), the mode of not/1.*0 tests' "another target's determination"
like "$(written ':- mode(1, kind(+animal)). :- mode(1, not(legs(+animal, #n))). :- determination(kind/1, legs/2).
	:- aleph_set(minimal_cases, 1).')" '^NOTICE:  learned a tree of 2 tests' 'mode/2, aleph_set, and a negation'
like "$(written "$head :- modeb(1, legs(+animal, -n)). :- modeb(1, +n < #n). :- set(lookahead, 1).")" \
	'0 tests' "Aleph's lookahead of 1 is none"
like "$(written "$head :- modeb(1, legs([+animal|-more], -n)).")" 'cannot look inside a list' 'a mode with a list'
like "$(written "$head :- modeb(legs(+animal, -n)).")" 'modeb takes two arguments' 'a mode without its recall'
aleph_files list <<<':- modeb(1, +key = [a|-key]).'
like "$(import list "$WORK/list")" 'cannot look inside the term' 'a list in a comparison'

done_testing
