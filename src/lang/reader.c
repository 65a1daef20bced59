/*
 * reader.c
 *	  Reads terms by operator precedence, one token ahead.
 */
#include "lang/term.h"

#include "lang/lexer.h"
#include "lang/operator.h"

struct Reader
{
	Lexer lexer;
	Token token;				   /* the next one, not yet used */
	int depth;					   /* of the term being read */
	bool in_argument;			   /* so a comma or a bar ends the term */
	Vector(Term *) stack;		   /* arguments whose term is not complete */
	Vector(TermOperator) declared; /* by op/3, newest last */
	Arena arena;				   /* where the reader lives */
};

static Term *read_expression(Reader *reader, int max_priority);
static void unexpected(const Reader *reader, const char *expected) pg_attribute_noreturn();

Reader *
reader_create(const Source *source)
{
	Reader *reader = new_object(Reader);

	reader->lexer.source = source;
	reader->arena = arena_current();
	vector_reserve(reader->stack, 16);
	return reader;
}

void
reader_seek(Reader *reader, const Source *source, int offset)
{
	reader->lexer = (Lexer){.source = source, .offset = offset};
}

int
reader_offset(const Reader *reader)
{
	return reader->lexer.offset;
}

bool
reader_declare_operator(Reader *reader, int priority, const char *type, const char *name)
{
	static const char *const types[] = {"xfx", "xfy", "yfx", "fx", "fy", "xf", "yf"};

	for (size_t i = 0; i < lengthof(types); i++)
		if (strcmp(type, types[i]) == 0)
		{
			Arena caller = arena_enter(reader->arena);
			int left = type[0] == 'f' ? -1 : priority - (type[0] == 'x');
			char last = type[strlen(type) - 1];
			int right = last == 'f' ? -1 : priority - (last == 'x');

			/* Priority 0 removes an operator; -1 must still tell its kind. */
			if (priority == 0 && type[0] != 'f')
				left = 0;
			vector_push(reader->declared, (TermOperator){pstrdup(name), priority, left, right});
			arena_enter(caller);
			return true;
		}
	return false;
}

static Token
advance(Reader *reader)
{
	Token token = reader->token;

	reader->token = lexer_next(&reader->lexer);
	return token;
}

static bool
at_punctuation(const Reader *reader, char mark)
{
	return reader->token.kind == TOKEN_PUNCTUATION && reader->token.text[0] == mark;
}

static bool
accept_punctuation(Reader *reader, char mark)
{
	if (!at_punctuation(reader, mark))
		return false;
	advance(reader);
	return true;
}

static void
unexpected(const Reader *reader, const char *expected)
{
	const Source *source = reader->lexer.source;
	const Token *token = &reader->token;
	const char *hint = psprintf("Expected %s.", expected);

	lexer_blame_quote(&reader->lexer);
	if (token->kind == TOKEN_END)
		source_fail(source, token->offset, FAULT_SYNTAX, hint, "syntax error at end of input");
	source_fail(source, token->offset, FAULT_SYNTAX, hint, "syntax error at or near \"%.*s\"",
				token->end - token->offset, source->text + token->offset);
}

static void
expect(Reader *reader, char mark, const char *expected)
{
	if (!accept_punctuation(reader, mark))
		unexpected(reader, expected);
}

static const TermOperator *
find_operator(const Reader *reader, const Token *token, bool prefix)
{
	Dialect dialect = reader->lexer.source->dialect;

	if (token->kind == TOKEN_PUNCTUATION)
	{
		/* Old programs write a bar for "or". */
		if (token->text[0] == '|' && dialect == DIALECT_PROLOG)
			return operator_find(dialect, ";", prefix);
		return token->text[0] == ',' ? operator_find(dialect, ",", prefix) : NULL;
	}
	if (token->kind != TOKEN_NAME)
		return NULL;
	for (int i = reader->declared.count - 1; i >= 0; i--)
	{
		const TermOperator *op = &reader->declared.items[i];

		if ((op->left < 0) == prefix && strcmp(op->name, token->text) == 0)
			return op->priority > 0 ? op : NULL;
	}
	return operator_find(dialect, token->text, prefix);
}

/* Reads an argument, or else a whole term between brackets. */
static Term *
read_enclosed(Reader *reader, bool argument)
{
	/* Like SWI-Prolog, take findall(X, a ; b, L) without the brackets that ISO wants. */
	bool strict = argument && reader->lexer.source->dialect == DIALECT_QUERY;
	bool outer = reader->in_argument;

	reader->in_argument = argument;

	Term *term = read_expression(reader, strict ? ARGUMENT_PRIORITY : MAX_PRIORITY);

	reader->in_argument = outer;
	return term;
}

/* Reads terms separated by commas, as the arguments of a new term. */
static Term *
read_arguments(Reader *reader, TermKind kind, const Token *name)
{
	int base = reader->stack.count;

	do
	{
		vector_push(reader->stack, read_enclosed(reader, true));
		if ((reader->stack.count & 0xFFF) == 0)
			ilp_poll();
	} while (accept_punctuation(reader, ','));

	Term *term = term_create(kind, name->text, reader->stack.count - base, name->offset);

	memcpy(term->args, reader->stack.items + base, sizeof(Term *) * term->arity);
	reader->stack.count = base;
	return term;
}

static Term *
unary_term(const char *name, Term *operand, int offset)
{
	Term *term = term_create(TERM_COMPOUND, name, 1, offset);

	term->args[0] = operand;
	return term;
}

static Term *
read_bracketed(Reader *reader)
{
	Token open = reader->token;
	Term *term;

	if (accept_punctuation(reader, '('))
	{
		term = read_enclosed(reader, false);
		expect(reader, ')', "a comma or a closing parenthesis");
	}
	else if (accept_punctuation(reader, '['))
	{
		if (accept_punctuation(reader, ']'))
			return term_create(TERM_LIST, "[", 0, open.offset);
		term = read_arguments(reader, TERM_LIST, &open);
		if (accept_punctuation(reader, '|'))
			term->tail = read_enclosed(reader, true);
		expect(reader, ']', "a comma or a closing bracket");
	}
	else if (accept_punctuation(reader, '{'))
	{
		if (accept_punctuation(reader, '}'))
			return term_create(TERM_ATOM, "{}", 0, open.offset);
		term = unary_term("{}", read_enclosed(reader, false), open.offset);
		expect(reader, '}', "a closing brace");
	}
	else
		unexpected(reader, "a name, a variable or a constant");
	return term;
}

/* After a prefix operator: does its operand follow, or is the operator just an atom? */
static bool
at_operand(const Reader *reader)
{
	const Token *token = &reader->token;

	if (token->kind == TOKEN_PUNCTUATION)
		return strchr("([{", token->text[0]) != NULL;
	if (token->kind == TOKEN_NAME && find_operator(reader, token, false) != NULL)
		return find_operator(reader, token, true) != NULL ||
			   reader->lexer.source->text[token->end] == '(' || is_lower(token->text[0]);
	return token->kind != TOKEN_STOP && token->kind != TOKEN_END;
}

/* Reads a term that has no infix operator at its top, and sets *priority to its own. */
static Term *
read_primary(Reader *reader, int max_priority, int *priority)
{
	const Source *source = reader->lexer.source;
	TokenKind kind = reader->token.kind;

	*priority = 0;
	if (kind == TOKEN_PUNCTUATION || kind == TOKEN_STOP || kind == TOKEN_END)
		return read_bracketed(reader);

	Token token = advance(reader);
	bool adjacent = reader->token.offset == token.end;

	if (kind == TOKEN_VARIABLE && adjacent && at_punctuation(reader, '('))
		source_fail(
			source, token.offset, FAULT_SYNTAX,
			psprintf(source->dialect == DIALECT_QUERY
						 ? "%s Write a table's name in lower case or in double quotes: \"%s\"(...)."
						 : "%s Write it in lower case or in single quotes: '%s'(...).",
					 "A name that starts with a capital is a variable.", token.text),
			"syntax error at or near \"%s\"", token.text);
	if (kind == TOKEN_VARIABLE || kind == TOKEN_NUMBER)
		return term_create(kind == TOKEN_NUMBER ? TERM_NUMBER : TERM_VARIABLE, token.text, 0,
						   token.offset);

	if (adjacent && accept_punctuation(reader, '('))
	{
		Term *term = read_arguments(reader, TERM_COMPOUND, &token);

		expect(reader, ')', "a comma or a closing parenthesis");
		term->qualifier = token.qualifier;
		return term;
	}
	if (kind == TOKEN_NAME && adjacent && reader->token.kind == TOKEN_NUMBER &&
		strcmp(token.text, "-") == 0)
		return term_create(TERM_NUMBER, psprintf("-%s", advance(reader).text), 0, token.offset);

	const TermOperator *op = find_operator(reader, &token, true);

	if (op != NULL && at_operand(reader))
	{
		*priority = Min(op->priority, max_priority);
		return unary_term(token.text, read_expression(reader, Min(op->right, max_priority)),
						  token.offset);
	}

	Term *atom =
		term_create(kind == TOKEN_STRING ? TERM_STRING : TERM_ATOM, token.text, 0, token.offset);

	atom->qualifier = token.qualifier;
	return atom;
}

static void
descend(Reader *reader)
{
	if (++reader->depth > MAX_TERM_DEPTH)
		source_fail(reader->lexer.source, reader->token.offset, FAULT_LIMIT,
					"Split it into smaller parts.", "a term is nested or chained more than %d deep",
					MAX_TERM_DEPTH);
	if (reader->depth % 16 == 0)
		ilp_check_stack();
}

static Term *
read_expression(Reader *reader, int max_priority)
{
	int depth = reader->depth;
	int priority;

	descend(reader);

	Term *left = read_primary(reader, max_priority, &priority);

	/* Most terms are arguments, and end here. */
	while (reader->token.kind != TOKEN_PUNCTUATION || !reader->in_argument)
	{
		const TermOperator *op = find_operator(reader, &reader->token, false);

		if (op == NULL || op->priority > max_priority || priority > op->left)
			break;
		advance(reader);

		Term *term = term_create(TERM_COMPOUND, op->name, op->right < 0 ? 1 : 2, left->offset);

		term->args[0] = left;
		if (op->right >= 0)
			term->args[1] = read_expression(reader, op->right);
		left = term;
		priority = op->priority;
		descend(reader);
	}
	reader->depth = depth;
	return left;
}

Term *
reader_next(Reader *reader)
{
	reader->depth = 0;
	reader->stack.count = 0;
	reader->in_argument = false;
	reader->lexer.long_quote = NULL;
	advance(reader);
	if (reader->token.kind == TOKEN_END)
		return NULL;

	Term *term = read_expression(reader, MAX_PRIORITY);

	if (reader->token.kind != TOKEN_STOP)
		unexpected(reader, "an operator, a comma or a full stop");
	return term;
}

/* The end of the text, after a full stop or not. */
static bool
accept_end(Reader *reader)
{
	if (reader->token.kind == TOKEN_STOP)
		advance(reader);
	return reader->token.kind == TOKEN_END;
}

Term *
read_term(const Source *source)
{
	Reader *reader = reader_create(source);

	advance(reader);

	Term *term = read_expression(reader, MAX_PRIORITY);

	if (!accept_end(reader))
		unexpected(reader, "a comma between literals, or a comparison: =, \\=, <, =<, > or >=");
	return term;
}

bool
read_conjuncts(const Source *source, int offset, int before, TermVector *terms, IntVector *commas)
{
	Reader *reader = reader_create(source);

	reader_seek(reader, source, offset);
	for (reader->depth = before;; reader->depth++)
	{
		advance(reader);
		vector_push(*terms, read_expression(reader, ARGUMENT_PRIORITY));
		if (!at_punctuation(reader, ','))
			break;
		vector_push(*commas, reader->token.end);
	}
	return accept_end(reader);
}
