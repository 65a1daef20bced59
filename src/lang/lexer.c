/*
 * lexer.c
 *	  Splits Prolog text into tokens.
 */
#include "lang/lexer.h"

#include "mb/pg_wchar.h"

#include "lang/operator.h"

static void unterminated(const Lexer *lexer, const char *quote) pg_attribute_noreturn();

static bool
is_symbol(char c)
{
	return c != '\0' && strchr("+-*/\\^<>=~:.?@#&$", c) != NULL;
}

static bool
is_space(char c)
{
	return c == ' ' || (c >= '\t' && c <= '\r');
}

static int
digit_value(char c)
{
	if (is_digit(c))
		return c - '0';
	c = (char) pg_ascii_tolower(c);
	return c >= 'a' && c <= 'z' ? c - 'a' + 10 : 36;
}

/* The character at p if it is outside ASCII and in a Prolog file, which is UTF-8; otherwise 0. */
static inline pg_wchar
wide_character(const Lexer *lexer, const char *p)
{
	if (!IS_HIGHBIT_SET(*p) || lexer->source->dialect != DIALECT_PROLOG ||
		ilp_character_length(p) != pg_utf_mblen((const unsigned char *) p))
		return 0;
	return utf8_to_unicode((const unsigned char *) p);
}

/* A no-break space, or the byte-order mark of a file that was appended to another. */
static bool
is_wide_space(pg_wchar c)
{
	return c == 0xA0 || c == 0xFEFF;
}

/* The Latin, Greek and Cyrillic capitals, which start a variable in any locale. */
static bool
is_wide_capital(pg_wchar c)
{
	if (c >= 0x100 && c <= 0x17E)
		return c % 2 == ((c >= 0x138 && c <= 0x148) || c >= 0x179) && c != 0x138;
	return (c >= 0xC0 && c <= 0xDE && c != 0xD7) || (c >= 0x391 && c <= 0x3A9) ||
		   (c >= 0x400 && c <= 0x42F);
}

static void
unterminated(const Lexer *lexer, const char *quote)
{
	source_fail(lexer->source, (int) (quote - lexer->source->text), FAULT_SYNTAX,
				psprintf("End it with %c, and double any %c inside it.", *quote, *quote),
				"unterminated quoted text");
}

void
lexer_blame_quote(const Lexer *lexer)
{
	if (lexer->long_quote != NULL)
		unterminated(lexer, lexer->long_quote);
}

static void
skip_layout(Lexer *lexer)
{
	const char *text = lexer->source->text;

	for (;;)
	{
		const char *p = text + lexer->offset;

		if (is_space(*p))
			lexer->offset++;
		else if (is_wide_space(wide_character(lexer, p)))
			lexer->offset += ilp_character_length(p);
		else if (*p == '%')
			lexer->offset += (int) strcspn(p, "\n");
		else if (p[0] == '/' && p[1] == '*')
		{
			const char *end = strstr(p + 2, "*/");

			if (end == NULL)
				source_fail(lexer->source, lexer->offset, FAULT_SYNTAX, "End it with */.",
							"unterminated comment");
			lexer->offset = (int) (end + 2 - text);
		}
		else
			return;
	}
}

/* Reads up to limit digits in this base, stopping before the value overflows. */
static uint64
read_digits(Lexer *lexer, int base, int limit)
{
	const char *text = lexer->source->text;
	uint64 value = 0;

	for (; limit > 0 && digit_value(text[lexer->offset]) < base; limit--)
	{
		if (value > (PG_UINT64_MAX - base) / base)
			source_fail(lexer->source, lexer->offset, FAULT_SYNTAX, "Write it in decimal.",
						"number is too large");
		value = value * base + digit_value(text[lexer->offset++]);
	}
	return value;
}

/* Reads what follows a backslash.  Returns its code point, or 0 for a continued line. */
static pg_wchar
read_escape(Lexer *lexer)
{
	static const char letters[] = "abefnrstv\\'\"`";
	static const char meanings[] = "\a\b\033\f\n\r \t\v\\'\"`";
	const char *text = lexer->source->text;
	int start = lexer->offset - 1;
	char c = text[lexer->offset];
	uint64 code = 0;

	if (c == '\n' || c == '\r')
	{
		lexer->offset += c == '\r' && text[lexer->offset + 1] == '\n' ? 2 : 1;
		return 0;
	}
	if (c == 'c')
	{
		while (is_space(text[++lexer->offset]))
			continue;
		return 0;
	}
	if (c != '\0' && strchr(letters, c) != NULL)
	{
		lexer->offset++;
		return (unsigned char) meanings[strchr(letters, c) - letters];
	}
	if (c == 'u' || c == 'U')
	{
		lexer->offset++;
		code = read_digits(lexer, 16, c == 'u' ? 4 : 8);
	}
	else if (c == 'x' || is_digit(c))
	{
		lexer->offset += c == 'x';
		code = read_digits(lexer, c == 'x' ? 16 : 8, 8);
		lexer->offset += text[lexer->offset] == '\\';
	}

	/* The server's encoding need not be UTF-8, so a query escapes only ASCII. */
	if (code == 0 || code > (lexer->source->dialect == DIALECT_QUERY ? 0x7F : 0x10FFFF) ||
		(code >= 0xD800 && code <= 0xDFFF))
		source_fail(lexer->source, start, FAULT_SYNTAX,
					"Write a backslash as \\\\, and other characters as themselves.",
					"invalid escape sequence");
	return (pg_wchar) code;
}

static const char *
read_quoted(Lexer *lexer)
{
	const char *text = lexer->source->text;
	int start = lexer->offset++;
	char quote = text[start];
	size_t plain = strcspn(text + lexer->offset, (char[]){quote, '\\', '\n', '\0'});
	StringInfoData out;

	if (text[lexer->offset + plain] == quote && text[lexer->offset + plain + 1] != quote)
	{
		lexer->offset += (int) plain + 1;
		return pnstrdup(text + start + 1, plain);
	}

	initStringInfo(&out);
	for (;;)
	{
		char c = text[lexer->offset++];

		if (c == '\0')
			unterminated(lexer, lexer->long_quote ? lexer->long_quote : text + start);
		if (c == '\n' && lexer->long_quote == NULL && lexer->source->dialect == DIALECT_PROLOG)
			lexer->long_quote = text + start;
		if (c == quote && text[lexer->offset] != quote)
			return out.data;
		lexer->offset += c == quote;
		if (c == '\\')
		{
			unsigned char bytes[5] = {0};

			appendStringInfoString(&out, (char *) unicode_to_utf8(read_escape(lexer), bytes));
		}
		else
			appendStringInfoChar(&out, c);
	}
}

/* The code of the character in 0'c. */
static uint64
read_character_code(Lexer *lexer)
{
	const char *p = lexer->source->text + lexer->offset;
	int length = ilp_character_length(p);

	lexer->offset += p[0] == '\'' && p[1] == '\'' ? 2 : length;
	if (*p == '\\')
		return read_escape(lexer);
	if (length > 1 && length == pg_utf_mblen((const unsigned char *) p))
		return utf8_to_unicode((const unsigned char *) p);
	return (unsigned char) *p;
}

/* Reads 1_000_000, whose first digit is at start. */
static const char *
read_digit_groups(Lexer *lexer, const char *start)
{
	const char *p = start;
	StringInfoData out;

	initStringInfo(&out);
	for (; is_digit(*p) || (*p == '_' && is_digit(p[1])); p++)
		if (*p != '_')
			appendStringInfoChar(&out, *p);
	lexer->offset += (int) (p - start);
	return out.data;
}

static const char *
read_number(Lexer *lexer)
{
	const char *start = lexer->source->text + lexer->offset;
	const char *p = start;

	if (p[0] == '0' && p[1] != '\0' && p[2] != '\0')
	{
		int base = p[1] == 'x' ? 16 : p[1] == 'o' ? 8 : p[1] == 'b' ? 2 : 0;

		if (p[1] == '\'' || digit_value(p[2]) < base)
		{
			lexer->offset += 2;
			return psprintf(UINT64_FORMAT, base ? read_digits(lexer, base, PG_INT32_MAX)
												: read_character_code(lexer));
		}
	}
	while (is_digit(*p))
		p++;
	if (p[0] == '_' && is_digit(p[1]))
		return read_digit_groups(lexer, start);
	if (p[0] == '\'' && p - start <= 2)
	{
		int radix = (int) strtol(start, NULL, 10);

		if (radix <= 36 && digit_value(p[1]) < radix)
		{
			lexer->offset += (int) (p + 1 - start);
			return psprintf(UINT64_FORMAT, read_digits(lexer, radix, PG_INT32_MAX));
		}
	}
	if (p[0] == '.' && is_digit(p[1]))
		for (p++; is_digit(*p);)
			p++;
	if ((*p == 'e' || *p == 'E') && is_digit(p[1 + (p[1] == '+' || p[1] == '-')]))
		for (p += 2; is_digit(*p);)
			p++;
	lexer->offset += (int) (p - start);
	return pnstrdup(start, p - start);
}

static const char *
read_name(Lexer *lexer)
{
	const char *start = lexer->source->text + lexer->offset;
	int length = 1;

	while (is_name_character(start[length]) &&
		   !is_wide_space(wide_character(lexer, start + length)))
		length++;
	lexer->offset += length;
	return memcpy(ilp_alloc0(length + 1), start, length);
}

/*
 * Prolog takes a run of symbols as one name.  People who write "X>-1" or
 * "amount:-X" in a query mean two, so there the longest operator wins.
 */
static const char *
read_symbols(Lexer *lexer)
{
	const char *start = lexer->source->text + lexer->offset;
	bool split = lexer->source->dialect == DIALECT_QUERY;
	int length = 1;

	while (is_symbol(start[length]) && !(split && length == 3))
		length++;
	if (split && start[0] == ':' && lexer->brackets > 0)
		length = 1;

	char *name = pnstrdup(start, length);

	while (split && length > 1 && operator_find(DIALECT_QUERY, name, false) == NULL &&
		   operator_find(DIALECT_QUERY, name, true) == NULL)
		name[--length] = '\0';
	lexer->offset += length;
	return name;
}

/* Is the lexer at the dot of bank.loan( ? */
static bool
at_qualified_name(const Lexer *lexer)
{
	const char *p = lexer->source->text + lexer->offset;

	return lexer->source->dialect == DIALECT_QUERY && p[0] == '.' &&
		   (is_lower(p[1]) || p[1] == '"' || p[1] == '\'');
}

static void
read_word(Lexer *lexer, Token *token)
{
	char c = lexer->source->text[lexer->offset];

	token->kind = c == '"' ? TOKEN_STRING : c == '\'' ? TOKEN_QUOTED : TOKEN_NAME;
	token->text = token->kind == TOKEN_NAME ? read_name(lexer) : read_quoted(lexer);
}

static const char *
punctuation_text(char c)
{
	static const char marks[] = "(\0)\0,\0[\0]\0{\0}\0|";

	for (size_t i = 0; i < sizeof(marks); i += 2)
		if (marks[i] == c)
			return &marks[i];
	return NULL;
}

Token
lexer_next(Lexer *lexer)
{
	skip_layout(lexer);

	const char *p = lexer->source->text + lexer->offset;
	Token token = {.offset = lexer->offset};

	if ((is_lower(*p) && !is_wide_capital(wide_character(lexer, p))) || *p == '\'' || *p == '"')
	{
		read_word(lexer, &token);
		if (at_qualified_name(lexer))
		{
			token.qualifier = token.text;
			lexer->offset++;
			read_word(lexer, &token);
		}
	}
	else if (is_name_character(*p))
	{
		token.kind = is_digit(*p) ? TOKEN_NUMBER : TOKEN_VARIABLE;
		token.text = is_digit(*p) ? read_number(lexer) : read_name(lexer);
	}
	else if ((token.text = punctuation_text(*p)) != NULL)
	{
		token.kind = TOKEN_PUNCTUATION;
		lexer->brackets += (*p == '(' || *p == '[') - (*p == ')' || *p == ']');
		lexer->offset++;
	}
	else if (*p == '\0' || (*p == '.' && (p[1] == '\0' || p[1] == '%' || is_space(p[1]))))
	{
		token.kind = *p == '\0' ? TOKEN_END : TOKEN_STOP;
		token.text = ".";
		lexer->offset += *p == '.';
	}
	else if (p[0] == '!' && p[1] == '=')
		source_fail(lexer->source, lexer->offset, FAULT_SYNTAX,
					"Write \\= or <> for \"not equal\".", "syntax error at \"!=\"");
	else if (*p == '!' || *p == ';')
	{
		token.text = *p == '!' ? "!" : ";";
		lexer->offset++;
	}
	else if (is_symbol(*p))
		token.text = read_symbols(lexer);
	else
	{
		lexer_blame_quote(lexer);
		source_fail(lexer->source, lexer->offset, FAULT_SYNTAX,
					"Put text that holds it in single quotes.", "unexpected character (code %d)",
					*p);
	}
	token.end = lexer->offset;
	return token;
}
