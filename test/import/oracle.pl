% Lets SWI-Prolog itself read a data set's files, as the independent answer for the importer's tests.

:- op(500, fy, #).

modeh(_, _).
modeb(_, _).
determination(_, _).
set(_, _).

% Old files are full of singleton variables and scattered clauses.
:- multifile message_hook/3.
message_hook(_, warning, _).

load_originals(Files) :-
    maplist(consult, Files).

% Writes each goal's solutions to Folder/Name.solutions, as psql prints rows.
write_solutions(Folder, Goals) :-
    forall((member(Goal, Goals), Goal \== end), write_goal(Folder, Goal)).

write_goal(Folder, (Goal :- Inputs)) :- !,
    Goal =.. [Name|Arguments],
    format(atom(Path), '~w/~w.solutions', [Folder, Name]),
    findall(Arguments, (Inputs, Goal), Rows),
    sort(Rows, Distinct),
    open(Path, write, Out),
    forall(member(Row, Distinct), write_row(Out, Row)),
    close(Out).
write_goal(Folder, Goal) :-
    write_goal(Folder, (Goal :- true)).

write_row(Out, Row) :-
    maplist(term_to_field, Row, Fields),
    atomic_list_concat(Fields, ',', Line),
    format(Out, '~w~n', [Line]).

term_to_field(Term, Field) :-
    format(atom(Field), '~w', [Term]).

% For a goal whose solutions are all in its inputs.
predictions(_, _).

key_text(Key, Text) :-
    atomic_list_concat(Key, ',', Text).

% A list is for several targets, which SQL prints as a row.
prediction_text(Prediction, Text) :-
    (   is_list(Prediction)
    ->  atomic_list_concat(Prediction, ',', Fields),
        atomic_list_concat(['(', Fields, ')'], Text)
    ;   float(Prediction)
    ->  Text is round(Prediction * 1000000) / 1000000
    ;   Text = Prediction
    ).

% The examples in Aleph's files, with the exported model's prediction for each.
aleph_prediction(Stem, Key, Prediction) :-
    member(Extension, [f, n]),
    file_name_extension(Stem, Extension, File),
    read_file_to_terms(File, Examples, []),
    member(Example, Examples),
    Example =.. [Name|Key],
    atom_concat(predicted_, Name, Predicate),
    append(Key, [Prediction], Arguments),
    apply(Predicate, Arguments).
