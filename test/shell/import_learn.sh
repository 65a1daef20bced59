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

# A bias that is written for the extension may have generators too.
like "$(query "SELECT ilp_tilde('own', 'box.price', 'arg2', 'predict(price(+B, -P)).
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

# Aleph's heads may have constants.
printf ':- modeh(1, kind(+animal, fish)). :- modeh(1, kind(+animal, bird)). :- modeb(1, swims(+animal)).
	:- set(minimal_cases, 1). :- set(pruning, none). swims(cod). swims(eel). swims(ray).\n' >"$WORK/zoo.b"
printf 'kind(%s).\n' cod,fish eel,fish ray,fish owl,bird >"$WORK/zoo.f"
printf 'kind(%s).\n' cod,bird eel,bird ray,bird owl,fish >"$WORK/zoo.n"
is "$(import zoo "$WORK/zoo")" '' 'a modeh for each class'
like "$(learn zoo)" 'accuracy 100.0%' 'their constant is tested'
same_predictions zoo "'$WORK/zoo.b'" "aleph_prediction('$WORK/zoo', Key, Prediction)"

done_testing
