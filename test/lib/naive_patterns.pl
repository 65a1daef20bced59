% Frequent patterns by brute force, as the independent answer for the tests of ilp_warmr.
%
% It builds every sequence of steps that the modes allow, and prunes nothing but infrequent queries.
% Other files give example(Key), the facts, mode(Limit, Literal), and the model to check, as
% found(Number, Key-Literals, Covered, Closed, Maximal). In a mode an argument is key, in(Type),
% out(Type), either(Type), any, or a list of constants. Each check prints the faults that it finds.

:- dynamic found/5, naive/2.

covered(Key-Literals, Count) :-
    aggregate_all(count, (example(Key), once(maplist(call, Literals))), Count).

among(Literals, Literal) :- member(Literal, Literals).

theta_subsumes(General, Specific) :-
    \+ \+ ( copy_term(Specific, Key-Frozen),
            numbervars(Key-Frozen, 0, _),
            copy_term(General, Key-Literals),
            maplist(among(Frozen), Literals) ).

equivalent(A, B) :- theta_subsumes(A, B), theta_subsumes(B, A).

argument(Key, _, key, Key, New, New).
argument(_, _, any, _, New, New).
argument(_, _, [First|Rest], Constant, New, New) :- member(Constant, [First|Rest]).
argument(_, Old, in(Type), Variable, New, New) :- member(Variable:Type, Old).
argument(_, _, out(Type), Variable, New, [Variable:Type|New]).
argument(Key, Old, either(Type), Variable, Before, After) :-
    member(Way, [in(Type), out(Type)]),
    argument(Key, Old, Way, Variable, Before, After).

% A frequent query of at most Steps more steps.
refined(Steps, Least, Key-Literals, Variables, Used, Query, Count) :-
    Steps > 0,
    mode(Limit, Mode),
    aggregate_all(count, member(Mode, Used), Uses),
    Uses < Limit,
    Mode =.. [Name|Places],
    foldl(argument(Key, Variables), Places, Arguments, Variables, More),
    Literal =.. [Name|Arguments],
    append(Literals, [Literal], Longer),
    covered(Key-Longer, Covered),
    Covered >= Least,
    (   Query = Key-Longer, Count = Covered
    ;   Left is Steps - 1,
        refined(Left, Least, Key-Longer, More, [Mode|Used], Query, Count)
    ).

fault(Format, Arguments) :-
    \+ \+ ( numbervars(Arguments, 0, _), format(Format, Arguments), nl ).

% The model has the frequent queries of the language, and no others.
check_complete(Steps, Least) :-
    forall(( refined(Steps, Least, _-[], [], [], Query, Count),
             \+ (naive(Count, Other), equivalent(Query, Other)) ),
           assertz(naive(Count, Query))),
    forall(( naive(Count, Query), \+ (found(_, Other, Count, _, _), equivalent(Query, Other)) ),
           fault('missing: ~p', [Query])),
    forall(( found(_, Query, Count, _, _), \+ (naive(Count, Other), equivalent(Query, Other)) ),
           fault('not in the language: ~p', [Query])).

% Each pattern is frequent, has the right count, and is equivalent to no other.
check_patterns(Least) :-
    forall(( found(_, Query, Count, _, _), \+ (covered(Query, Count), Count >= Least) ),
           fault('wrong count: ~p', [Query])),
    forall(( found(A, Query, Count, _, _), found(B, Other, Count, _, _), A < B,
             equivalent(Query, Other) ),
           fault('equivalent: ~p and ~p', [Query, Other])).

% The flag is t if no other pattern with this count is more specific.
flag_of(Number, Query, Count, Flag) :-
    (   found(Another, Other, Count, _, _), Another \= Number, theta_subsumes(Query, Other)
    ->  Flag = f
    ;   Flag = t
    ).

check_flags :-
    forall(( found(Number, Query, Count, Closed, Maximal),
             \+ (flag_of(Number, Query, Count, Closed), flag_of(Number, Query, _, Maximal)) ),
           fault('wrong flags: ~p', [Query])).

% The model has each query that the original WARMR printed, with its frequency. Prints how many.
check_recorded :-
    aggregate_all(count, example(_), Examples),
    aggregate_all(count,
                  ( freq(_, _, [Head|Literals], Frequency),
                    arg(1, Head, Key),
                    once(( found(_, Query, Count, _, _),
                           abs(Count / Examples - Frequency) < 1e-14,
                           equivalent(Query, Key-Literals) )) ),
                  Matched),
    aggregate_all(count, freq(_, _, _, _), Recorded),
    format('~w of ~w~n', [Matched, Recorded]).
