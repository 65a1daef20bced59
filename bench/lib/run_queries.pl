% Runs each query alone on each example, as a compiled clause that ends in a cut.
% usage: swipl -O run_queries.pl -- FILE
% FILE holds the tables as facts, example/1, and query(Id, Example) clauses. A line of CSV comes out
% for each query: its number, the examples that it covers, and the CPU seconds.

:- initialization(main, main).
:- multifile example/1, query_id/1, query/2.

main([File]) :-
    load_files(File, []),
    findall(Example, example(Example), Examples),
    % An untimed first run has SWI-Prolog build its indexes.
    once(query_id(First)),
    covered(First, Examples, _),
    forall(query_id(Id), report(Id, Examples)).

report(Id, Examples) :-
    statistics(cputime, Start),
    covered(Id, Examples, Count),
    statistics(cputime, End),
    Seconds is End - Start,
    format("~d,~d,~6f~n", [Id, Count, Seconds]).

covered(Id, Examples, Count) :-
    aggregate_all(count, (member(Example, Examples), query(Id, Example)), Count).
