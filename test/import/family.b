% Rules of every kind that becomes a view.
:- modeh(1, happy(+person)).
:- modeb(*, ancestor(+person, -person)).
:- modeb(1, age(+person, -years)).
:- modeb(1, at_least(+years, #years)).
:- modeb(1, has_child(+person)).

:- op(700, xfx, likes).
:- dynamic banned/1.

parent(ann, bob).  parent(ann, cy).  parent(bob, di).  parent(di, eve).  parent(fay, cy).
age(ann, 71).  age(bob, 45).  age(cy, 43).  age(di, 19).  age(eve, 1).  age(fay, 68).
height(ann, 1.62).  height(bob, 1.85).  height(cy, 1.7).  height(di, 1.75).
ann likes tea.
bob likes 42.
cy likes pair(tea, [milk, 0.50]).
di likes 19.
eve likes 1.0.
road(a, b).  road(b, c).  road(c, a).
ferry(c, d).  ferry(d, e).

person(X) :- age(X, _).
related(X, Y) :- parent(X, Y) ; parent(Y, X).
sibling(X, Y) :- parent(P, X), parent(P, Y), X \= Y.
couple(X, Y) :- parent(X, C), parent(Y, C), X @< Y.

% Recursion: to the right, to the left through a cycle, and in several clauses.
ancestor(X, Y) :- parent(X, Y).
ancestor(X, Y) :- parent(X, Z), ancestor(Z, Y).

:- table reaches/2.
reaches(a, a).
reaches(X, Y) :- reaches(X, Z), road(Z, Y).
reaches(X, Y) :- reaches(X, Z), ferry(Z, Y).

% Negation, with variables of its own, and nested.
childless(X) :- person(X), \+ parent(X, _).
welcome(X) :- person(X), not(banned(X)).
loner(X) :- person(X), \+ (parent(X, Y) ; sibling(X, Y)).
oldest(X) :- age(X, A), \+ (age(_, B), B > A).
adults_only(X) :- parent(X, _), forall(parent(X, C), (age(C, A), A >= 21)).
unbound_early(X) :- person(X), \+ (Y = X, parent(Y, bob)), Y = ann.

% Comparisons and arithmetic.
at_least(X, Y) :- nonvar(X), var(Y), !, Y = X.
at_least(X, Y) :- number(X), number(Y), X >= Y.
senior(X) :- age(X, A), at_least(A, 68).
gap(X, Y, D) :- parent(X, Y), age(X, A), age(Y, B), D is abs(B - A).
remainder(X, R, Q) :- age(X, A), R is (20 - A) mod 7, Q is (20 - A) // 7.
tall(X) :- height(X, H), H * 100 / 2 > 86.
scaled(X, S) :- height(X, H), S is H * 3.

% Conditions, cuts and tests of the mode.
stage(X, S) :- age(X, A), (A < 18 -> S = child ; A < 65 -> S = adult ; S = senior).
has_child(X) :- parent(X, _), !.
link(X, Y) :- var(Y), road(X, Y).
link(X, Y) :- nonvar(Y), road(X, Y).
chosen(X) :- member(X, [ann, di, zed]), person(X).

% Values of several kinds in one column.
property(X, age, V) :- age(X, V).
property(X, height, V) :- height(X, V).
property(X, taste, V) :- X likes V.
likes_own_age(X) :- X likes V, age(X, V).
likes_big_number(X) :- X likes V, number(V), V > 5.
likes_pair(X) :- X likes pair(tea, [milk | [0.5]]).

% Facts beside rules, and no arguments.
famous(zed).
famous(X) :- oldest(X).
crowded :- sibling(_, _).
