/*
 * wire.h
 *	  Messages between processes: writing them, and reading them with checks.
 *
 * A message is a run of fields with no names.  Integers take one byte for each
 * seven bits, and everything is little-endian, so machines may differ.  Reading
 * fails with an error rather than pass the end or return a value out of range.
 */
#ifndef ILP_WIRE_H
#define ILP_WIRE_H

#include "base/bits.h"
#include "base/vector.h"

/* What is left to read. */
typedef struct Wire
{
	const char *at;
	const char *end;
} Wire;

static inline Wire
wire_of(const StringInfoData *message)
{
	return (Wire){message->data, message->data + message->len};
}

static inline size_t
wire_left(const Wire *wire)
{
	return wire->end - wire->at;
}

extern void wire_put_int(StringInfo out, int64 value);
extern void wire_put_ints(StringInfo out, const IntVector *values);
extern void wire_put_double(StringInfo out, double value);
extern void wire_put_words(StringInfo out, const Word *words, size_t count);
extern void wire_put_text(StringInfo out, const char *text); /* which may be NULL */
extern void wire_put_texts(StringInfo out, const TextVector *texts);
extern void wire_put_bytes(StringInfo out, const void *bytes, size_t length);

/* An array of doubles, or NULL. */
extern void wire_put_doubles(StringInfo out, const double *values, int count);

/* Fails unless the condition holds. */
extern void wire_require(bool condition);

extern int64 wire_int64(Wire *wire);
extern int wire_int(Wire *wire, int low, int high);
extern IntVector wire_ints(Wire *wire);
extern double wire_double(Wire *wire);
extern double *wire_doubles(Wire *wire, int count);
extern void wire_words(Wire *wire, Word *words, size_t count);
extern char *wire_text(Wire *wire); /* never NULL */
extern char *wire_optional_text(Wire *wire);
extern TextVector wire_texts(Wire *wire);

/* These point into the message.  The first reads what wire_put_bytes() wrote. */
extern Wire wire_bytes(Wire *wire);
extern const void *wire_raw(Wire *wire, size_t length);

/* The number of items that follow, each of at least a byte. */
extern int wire_count(Wire *wire);

/* A set of size possible members. */
extern Word *wire_bits(Wire *wire, int size);

static inline void
wire_put_bits(StringInfo out, const Word *bits, int size)
{
	wire_put_words(out, bits, bits_words(size));
}

static inline bool
wire_flag(Wire *wire)
{
	return wire_int(wire, 0, 1) != 0;
}

#endif
