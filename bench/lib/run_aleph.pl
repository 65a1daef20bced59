% Learns with Aleph without one fold, and tests on it. Prints the CPU seconds of induce/0, the number of
% examples that were classified correctly, and the number that were tested.
% usage: swipl run_aleph.pl -- ALEPH STEM FOLDS_FILE FOLD WORK_FOLDER

:- use_module(library(csv)).
:- initialization(main, main).

main([Aleph, Stem, FoldsFile, FoldText, Work]) :-
    atom_number(FoldText, Fold),
    csv_read_file(FoldsFile, [_|Rows]),
    findall(Example, (member(row(Text, Fold), Rows), term_to_atom(Example, Text)), HeldOut),
    maplist(directory_file_path(Work), [train, 'train.f', 'train.n', 'test.f', 'test.n'],
            [Train, TrainF, TrainN, TestF, TestN]),
    divide(Stem, f, HeldOut, TrainF, TestF),
    divide(Stem, n, HeldOut, TrainN, TestN),
    file_directory_name(Stem, Folder),
    working_directory(_, Folder),
    open_null_stream(Nowhere),
    set_output(Nowhere),
    load_files(Aleph, [silent(true)]),
    maplist(call, [read_all(Stem, Train), set(verbosity, 0)]),
    statistics(process_cputime, Start),
    maplist(call, [induce]),
    statistics(process_cputime, End),
    maplist(call, [test(TestF, noshow, Found, Positives), test(TestN, noshow, Mistaken, Negatives)]),
    Seconds is End - Start,
    Correct is Found + Negatives - Mistaken,
    Tested is Positives + Negatives,
    format(user_output, "~3f,~d,~d~n", [Seconds, Correct, Tested]).

divide(Stem, Extension, HeldOut, TrainFile, TestFile) :-
    file_name_extension(Stem, Extension, File),
    read_file_to_terms(File, Examples, []),
    partition(among(HeldOut), Examples, Test, Train),
    write_examples(TrainFile, Train),
    write_examples(TestFile, Test).

among(Examples, Example) :-
    memberchk(Example, Examples).

write_examples(File, Examples) :-
    setup_call_cleanup(open(File, write, Out), forall(member(E, Examples), portray_clause(Out, E)), close(Out)).
