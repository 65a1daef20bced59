/*
 * lexer.h
 *	  Splits Prolog text into tokens.  Private to the reader and writer.
 */
#ifndef ILP_LEXER_H
#define ILP_LEXER_H

#include "lang/source.h"

typedef enum TokenKind
{
	TOKEN_NAME,	  /* letters or symbols; may be an operator */
	TOKEN_QUOTED, /* in single quotes */
	TOKEN_STRING, /* in double quotes */
	TOKEN_VARIABLE,
	TOKEN_NUMBER,	   /* without a sign */
	TOKEN_PUNCTUATION, /* one of ( ) [ ] { } , | */
	TOKEN_STOP,		   /* the full stop that ends a clause */
	TOKEN_END,
} TokenKind;

typedef struct Token
{
	TokenKind kind;
	const char *text;	   /* with quotes and escapes undone */
	const char *qualifier; /* the name before the dot in bank.loan, or NULL */
	int offset;			   /* of its first byte */
	int end;			   /* offset of the byte after it */
} Token;

typedef struct Lexer
{
	const Source *source;
	int offset;				/* of the first byte not yet read */
	int brackets;			/* how many are open */
	const char *long_quote; /* the clause's first quoted text that spans lines, or NULL */
} Lexer;

extern Token lexer_next(Lexer *lexer);

/*
 * A missing quote derails the reader lines later.  Called before reporting an
 * error, this reports that quote instead if it is the likelier cause.
 */
extern void lexer_blame_quote(const Lexer *lexer);

static inline bool
is_digit(char c)
{
	return c >= '0' && c <= '9';
}

/* Every byte outside ASCII counts as a lower-case letter. */
static inline bool
is_lower(char c)
{
	return (c >= 'a' && c <= 'z') || IS_HIGHBIT_SET(c);
}

static inline bool
is_name_character(char c)
{
	return is_lower(c) || is_digit(c) || (c >= 'A' && c <= 'Z') || c == '_';
}

#endif
