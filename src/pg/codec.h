/*
 * codec.h
 *	  Turns the Datums of one domain into keys, and its codes back into text.
 */
#ifndef ILP_CODEC_H
#define ILP_CODEC_H

#include "pg/call.h"

#include "base/wire.h"
#include "store/store.h"

typedef struct Codec Codec;

extern const Decoder codec_decoder;

extern Codec *codec_create(Kind kind, bool ordered);

/* Every buffer of the domain must be attached, since a later value may change all their keys. */
extern void codec_attach(Codec *codec, KeyBuffer *buffer);

/* The key of a value that is not NULL; type is that of the Datum. */
extern Key codec_key(Codec *codec, Datum value, Oid type);

/* While this flag is set, an integer other than NULL_KEY is its own key. */
extern const bool *codec_keeps_integers(const Codec *codec);

/* Encodes the domain, once all its columns have been read. */
extern void codec_finish(Codec *codec, Store *store, int leader, KeyBuffer *buffers);

/* What the decoder needs of a finished domain, for another process of this server. */
extern void codec_write(StringInfo out, const Domain *domain);
extern Codec *codec_read(Wire *wire, Kind kind);

/* decimal.c: a numeric as value / 10^scale; false if that needs more than 64 bits. */
extern bool decimal_of_numeric(Datum numeric, int64 *value, int *scale);

#define MAX_DECIMAL_SCALE 18

extern const int64 powers_of_ten[MAX_DECIMAL_SCALE + 1];

extern char *decimal_text(int64 value, int scale);

#endif
