/*
 * decoder.h
 *	  Reads a text file, however it was saved, as UTF-8 with plain newlines.
 */
#ifndef ILP_DECODER_H
#define ILP_DECODER_H

#include "base/host.h"

typedef struct Decoder Decoder;

/* encoding is a name that iconv knows, or NULL to detect it.  A byte-order mark overrules it. */
extern Decoder *decoder_open(const char *path, const char *encoding);
extern void decoder_close(Decoder *decoder);

/* Appends the next block of whole characters.  Returns false at the end of the file. */
extern bool decoder_read(Decoder *decoder, StringInfo out);

#endif
