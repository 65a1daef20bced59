/*
 * ground.pl
 *	  The Prolog side of ground.c, which has this text compiled in.
 *
 * It reads these terms from standard input:
 *
 *	predicate(Name/Arity), directive(Goal), clause(Clause)	the program
 *	source(Type, Name/Arity, N)	argument N of this predicate has values of Type
 *	mode(Name, Arguments)		input(Types), output(Types) or one_of(Constants)
 *	depth(N)			how often a result may feed another call
 *
 * and writes fact(Fact), warning(Message) and error(Message, Detail) terms to
 * a file, and done at the end.  The program lives in the module "background".
 */
:- module(ilp_ground, []).

:- dynamic source/3, mode/2, depth/1, value/3, skipped/2.

% The operators that ground.c writes besides the standard ones.
:- op(200, fy, [#, +-, -+]), op(900, fy, not), op(700, xfx, [<=, <>]).

main(Path) :-
    open(Path, write, Out, [encoding(utf8), alias(results)]),
    catch(run, Error, report_error(Error)),
    close(Out).

run :-
    read_commands,
    trie_new(Known),
    forall(distinct(Name/Arity, (mode(Name, Arguments), length(Arguments, Arity))),
           note_facts(Name/Arity, Known)),
    forall(distinct(Type, input_type(Type)), collect_values(Type, Known)),
    rounds(0, Known),
    forall(skipped(_, Message), result(warning(Message))),
    result(done).

result(Term) :-
    write_term(results, Term, [quoted(true), ignore_ops(true), fullstop(true), nl(true)]).

report_error(Error) :-
    (   Error = in(Goal, Cause)
    ->  goal_text(Goal, Text),
        format(atom(Message), "Prolog could not compute ~w", [Text])
    ;   Cause = Error,
        Message = 'Prolog could not load the rules'
    ),
    error_text(Cause, Detail),
    result(error(Message, Detail)).

error_text(not_ground, 'It succeeds without giving each argument a value.') :- !.
error_text(error(resource_error(_), _), 'It ran out of memory. Does the rule recurse without end?') :- !.
error_text(error(existence_error(procedure, _:Missing), _), Text) :- !,
    format(atom(Text), "It calls ~q, which is not defined.", [Missing]).
error_text(Error, Text) :-
    (   Error = error(Formal, _)
    ->  true
    ;   Formal = Error
    ),
    format(atom(Text), "It raised ~W.", [Formal, [quoted(true), max_depth(10)]]).

% Leaves out the prefixes that program.h describes.
goal_text(Goal, Text) :-
    Goal =.. [Name|Arguments],
    (   sub_atom(Name, 0, _, _, $)
    ->  atomic_list_concat(Words, ' ', Name),
        last(Words, Plain)
    ;   Plain = Name
    ),
    Shown =.. [Plain|Arguments],
    term_variables(Shown, Variables),
    maplist(=('$VAR'('_')), Variables),
    format(atom(Text), "~W", [Shown, [quoted(true), numbervars(true), max_depth(10)]]).

read_commands :-
    repeat,
    read_term(user_input, Command, [module(ilp_ground)]),
    (   Command == end_of_file
    ->  !
    ;   obey(Command),
        fail
    ).

obey(predicate(Name/Arity)) :- !,
    functor(Head, Name, Arity),
    redefine_system_predicate(background:Head),
    dynamic(background:Name/Arity).
obey(directive(Goal)) :- !,
    % Another Prolog's libraries may be missing.  If that matters, a call will say so.
    ignore(catch(background:Goal, error(existence_error(source_sink, _), _), true)).
obey(clause(Head --> Body)) :- !,
    dcg_translate_rule((Head --> Body), Clause),
    assertz(background:Clause).
obey(clause(Clause)) :- !,
    assertz(background:Clause).
obey(Request) :-
    assertz(Request).

% The importer has these already.
note_facts(Name/Arity, Known) :-
    functor(Fact, Name, Arity),
    forall(catch((clause(background:Fact, true), ground(Fact)), _, fail),
           ignore(trie_insert(Known, fact(Fact)))).

input_type(Type) :-
    mode(_, Arguments),
    member(input(Types), Arguments),
    member(Type, Types).

collect_values(Type, Known) :-
    forall(( source(Type, Name/Arity, N),
             functor(Goal, Name, Arity),
             catch(background:Goal, Error, throw(in(Goal, Error))),
             arg(N, Goal, Value)
           ),
           add_value(Type, Value, 0, Known)).

% value(Type, Round, Value): the value is an input from this round on.
add_value(Type, Value, Round, Known) :-
    (   trie_insert(Known, value(Type, Value))
    ->  assertz(value(Type, Round, Value))
    ;   true
    ).

rounds(Round, Known) :-
    forall(( distinct(Name-Arguments, mode(Name, Arguments)),
             has_news(Arguments, Round)
           ),
           call_mode(Name, Arguments, Round, Known)),
    Next is Round + 1,
    (   \+ ( input_type(Type), value(Type, Next, _) )
    ->  true
    ;   depth(Depth),
        Next > Depth
    ->  format(atom(Message), "computed values keep leading to new ones; \c
                               they are followed ~d steps deep", [Depth]),
        result(warning(Message))
    ;   rounds(Next, Known)
    ).

has_news(_, 0) :- !.
has_news(Arguments, Round) :-
    member(input(Types), Arguments),
    member(Type, Types),
    value(Type, Round, _), !.

call_mode(Name, Arguments, Round, Known) :-
    maplist(candidates(Round), Arguments, Candidates),
    same_length(Arguments, Values),
    Goal =.. [Name|Values],
    Next is Round + 1,
    forall(( maplist(member, Values, Candidates),
             solve(Goal),
             trie_insert(Known, fact(Goal))
           ),
           ( result(fact(Goal)),
             maplist(add_output(Next, Known), Arguments, Values)
           )).

candidates(Round, input(Types), Values) :-
    findall(Value, (member(Type, Types), value(Type, Since, Value), Since =< Round), All),
    list_to_set(All, Values).
candidates(_, one_of(Constants), Constants).
candidates(_, output(_), [_]).

add_output(Round, Known, Argument, Value) :-
    forall((Argument = output(Types), member(Type, Types)), add_value(Type, Value, Round, Known)).

solve(Goal) :-
    (   ground(Goal)
    ->  catch(background:Goal, Error, skip(Goal, Error)), !
    ;   catch(background:Goal, Error, skip(Goal, Error)),
        (   ground(Goal)
        ->  true
        ;   throw(in(Goal, not_ground))
        )
    ).

% All combinations of inputs are tried, and some may be ones that the rule was never meant for.
skip(Goal, Error) :-
    (   Error = error(Formal, _),
        functor(Formal, Kind, _),
        memberchk(Kind, [type_error, domain_error, evaluation_error])
    ->  functor(Goal, Name, Arity),
        \+ skipped(Name/Arity, _),
        goal_text(Goal, Text),
        format(atom(Message), "calls that raise an error count as false, such as ~w: ~q",
               [Text, Formal]),
        assertz(skipped(Name/Arity, Message)),
        fail
    ;   throw(in(Goal, Error))
    ).
