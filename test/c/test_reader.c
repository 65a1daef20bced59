/*
 * test_reader.c
 *	  Reading and writing Prolog terms.
 *
 * What a text reads as is given in canonical form, with no operators, so the
 * expectations do not depend on the writer.
 */
#include "base/standalone.h"
#include "lang/term.h"

typedef struct Case
{
	const char *text;
	const char *wanted; /* the canonical form, or part of the error's message and detail */
} Case;

/* clang-format off */
static const Case prolog_cases[] = {
	{"a :- b, c ; d -> e", ":-(a,;(,(b,c),->(d,e)))"},
	{"a :- b | c", ":-(a,;(b,c))"},
	{"1 - 2 - 3 * -4", "-(-(1,2),*(3,-4))"},
	{"2 ^ 3 ^ 4", "^(2,^(3,4))"},
	{"- (1)", "-(1)"},
	{"\\+ (a, b)", "\\+(,(a,b))"},
	{"findall(X, a ; b, L)", "findall(X,;(a,b),L)"},
	{"f(a :- b, (c, d))", "f(:-(a,b),,(c,d))"},
	{"[a, b ; c | T]", "[a,;(b,c)|T]"},
	{"{a, b}", "{}(,(a,b))"},
	{"modeb(*, (+a) = (#b))", "modeb(*,=(+(a),#(b)))"},
	{"m(#, (a > #, b = (*)), a - (#) - b)", "m(#,,(>(a,#),=(b,*)),-(-(a,#),b))"},
	{":- table p/2, q/1", ":-(table(,(/(p,2),/(q,1))))"},
	{"f(table, dynamic/1, = / 2)", "f(table,/(dynamic,1),/(=,2))"},
	{"f(0xff, 0o17, 0b11, 16'FF, 36'z, 0'a, 0''', 0'\\n)", "f(255,15,3,255,35,97,39,10)"},
	{"f(1_000_000, 1.5e-3, 1e3)", "f(1000000,1.5e-3,1e3)"},
	{"'it''s \\x41\\\\101\\\\u00e9'", "it's AAé"},
	{"'one \\\ntwo \\c  \n three'", "one two three"},
	{"'two\nlines'", "two\nlines"},
	{"a /* . */ = % .\n b", "=(a,b)"},
	{"f(a b)", "near \"b\" In text, at line 1, column 5"},
	{"f(é,\n  é é)", "line 2, column 5"},
	{"f('a).\ng('b')", "unterminated quoted text In text, at line 1, column 3"},
	{"Élan(a)", "syntax error at or near \"Élan\""},
	{"a = b = c", "syntax error at or near \"=\""},
	{"'\\q'", "invalid escape sequence"},
	{"a /* b", "unterminated comment"},
};

static const Case query_cases[] = {
	{"t(amount:-X), X>-1", ",(t(:(amount,-(X))),>(X,-1))"},
	{"5: X > Y", ":(5,>(X,Y))"},
	{"t(table: X)", "t(:(table,X))"},
	{"f(a ; b)", "syntax error at or near \";\""},
	{"a | b", "syntax error at or near \"|\""},
};

/* A term, and the text of its SQL value. */
static const Case value_cases[] = {
	{"'New York'", "New York"}, {"'Smith (John)'", "Smith (John)"}, {"'007'", "007"}, {"''", ""},
	{"12", "12"}, {"'12'", "'12'"}, {"\"12\"", "\"12\""}, {"'-1.5e3'", "'-1.5e3'"},
	{"f(a)", "f(a)"}, {"'f(a)'", "'f(a)'"}, {"[]", "[]"}, {"'[]'", "'[]'"},
	{"a-b", "(a - b)"}, {"'a - b'", "a - b"}, {"'(a - b)'", "'(a - b)'"},
};
/* clang-format on */

static int tests;

static void
check(bool passed, const Case *test, const char *got)
{
	printf("%s %d - %.*s\n", passed ? "ok" : "not ok", ++tests, (int) strcspn(test->text, "\n#"),
		   test->text);
	if (!passed)
		printf("#    got: %s\n# wanted: %s\n", got, test->wanted);
}

static char *
canonical(const Term *term)
{
	TextVector arguments = {0};

	for (int i = 0; i < term->arity; i++)
		vector_push(arguments, canonical(term->args[i]));
	if (term->kind == TERM_LIST)
		return psprintf("[%s%s%s]", texts_join(&arguments, ","), term->tail ? "|" : "",
						term->tail ? canonical(term->tail) : "");
	return term->arity == 0 ? pstrdup(term->name)
							: psprintf("%s(%s)", term->name, texts_join(&arguments, ","));
}

typedef struct Reading
{
	Source source;
	const Term *term;
} Reading;

static void
read_source(void *argument)
{
	Reading *reading = argument;

	reading->term = read_term(&reading->source);
}

static const Term *
read_prolog(const char *text)
{
	return read_term(&(Source){.text = text, .name = "text", .dialect = DIALECT_PROLOG});
}

static void
check_reading(const Case *test, Dialect dialect)
{
	Reading reading = {{.text = test->text, .name = "text", .dialect = dialect}};
	const Failure *failure = ilp_try(read_source, &reading);

	if (failure != NULL)
	{
		const char *error = psprintf("%s %s", failure->message, failure->detail);

		check(strchr(test->wanted, ' ') && strstr(error, test->wanted), test, error);
		return;
	}

	const char *got = canonical(reading.term);
	const char *again = canonical(read_prolog(term_text(term_copy(reading.term))));

	check(strcmp(got, test->wanted) == 0, test, got);
	check(strcmp(again, test->wanted) == 0, test,
		  psprintf("%s, once written and read again", again));
}

/* Reads with one operator declared. */
static void
check_operator(int priority, const char *type, const char *name, Case test)
{
	Source source = {.text = test.text, .name = "text", .dialect = DIALECT_PROLOG};
	Reader *reader = reader_create(&source);

	reader_declare_operator(reader, priority, type, name);

	const char *got = canonical(reader_next(reader));

	check(strcmp(got, test.wanted) == 0, &test, got);
}

int
main(void)
{
	for (size_t i = 0; i < lengthof(prolog_cases); i++)
		check_reading(&prolog_cases[i], DIALECT_PROLOG);
	for (size_t i = 0; i < lengthof(query_cases); i++)
		check_reading(&query_cases[i], DIALECT_QUERY);
	for (size_t i = 0; i < lengthof(value_cases); i++)
	{
		const Term *term = read_prolog(value_cases[i].text);
		const char *got = term_as_value(term);

		check(strcmp(got, value_cases[i].wanted) == 0, &value_cases[i], got);
	}
	check_operator(200, "xfy", "of", (Case){"a of b of c.", "of(a,of(b,c))"});
	check_operator(200, "yf", "squared",
				   (Case){"1 + x squared squared.", "+(1,squared(squared(x)))"});
	check_operator(300, "yfx", "+", (Case){"a * b + c.", "*(a,+(b,c))"});
	check_operator(0, "fy", "not", (Case){"not - a.", "-(not,a)"});
	printf("1..%d\n", tests);
	return 0;
}
