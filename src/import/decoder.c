/*
 * decoder.c
 *	  Reads a text file, however it was saved, as UTF-8 with plain newlines.
 *
 * Unicode announces itself: by a byte-order mark, by zero bytes, or by being
 * valid UTF-8.  An 8-bit code page does not.  Most such files are Western
 * European, so that is assumed, with a warning.  The choice is made byte by
 * byte, because old data sets were often edited later on a newer system.
 */
#include "import/decoder.h"

#include <iconv.h>
#include <sys/stat.h>

#include "import/report.h"

#define BLOCK_SIZE (256 * 1024)
#define NO_CONVERTER ((iconv_t) -1)

/* A byte of input becomes at most this many of UTF-8. */
#define GROWTH 4

struct Decoder
{
	const char *path;
	FILE *file;
	int64 file_size;
	const char *encoding;
	iconv_t converter;
	iconv_t fallback; /* for bytes that are not UTF-8, if the encoding is only a guess */
	bool warned;
	bool after_return; /* was the last character a carriage return? */
	int line;
	size_t pending; /* bytes at the start of block that are not yet converted */
	char block[BLOCK_SIZE];
};

static const struct
{
	const char *bytes;
	size_t length;
	const char *encoding;
} marks[] = {
	{"\xEF\xBB\xBF", 3, "UTF-8"}, {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
	{"\xFF\xFE", 2, "UTF-16LE"},  {"\xFE\xFF", 2, "UTF-16BE"},
};

static void
fill_block(Decoder *decoder)
{
	decoder->pending +=
		fread(decoder->block + decoder->pending, 1, BLOCK_SIZE - decoder->pending, decoder->file);
	if (ferror(decoder->file))
		ilp_fail(FAULT_DATA, NULL, NULL, "could not read file \"%s\": %m", decoder->path);
}

/* The encoding that the first bytes show, or NULL.  Removes a byte-order mark. */
static const char *
detect_encoding(Decoder *decoder)
{
	char *block = decoder->block;

	for (size_t i = 0; i < lengthof(marks); i++)
		if (decoder->pending >= marks[i].length &&
			memcmp(block, marks[i].bytes, marks[i].length) == 0)
		{
			decoder->pending -= marks[i].length;
			memmove(block, block + marks[i].length, decoder->pending);
			return marks[i].encoding;
		}
	if (decoder->pending >= 4 && (block[0] == 0) != (block[1] == 0) &&
		(block[2] == 0) != (block[3] == 0))
		return block[0] == 0 ? "UTF-16BE" : "UTF-16LE";
	return NULL;
}

Decoder *
decoder_open(const char *path, const char *encoding)
{
	Decoder *decoder = new_object(Decoder);
	struct stat status;

	decoder->path = path;
	decoder->line = 1;
	decoder->file = fopen(path, PG_BINARY_R);
	if (decoder->file == NULL || fstat(fileno(decoder->file), &status) != 0)
		ilp_fail(FAULT_DATA, NULL, NULL, "could not open file \"%s\": %m", path);
	decoder->file_size = status.st_size;
	fill_block(decoder);

	const char *detected = detect_encoding(decoder);

	decoder->encoding = detected ? detected : encoding ? encoding : "UTF-8";
	decoder->converter = iconv_open("UTF-8", decoder->encoding);
	decoder->fallback = detected || encoding ? NO_CONVERTER : iconv_open("UTF-8", "WINDOWS-1252");
	if (decoder->converter == NO_CONVERTER)
		ilp_fail(FAULT_PARAMETER, NULL, "\"iconv --list\" prints the names.",
				 "unknown encoding \"%s\"", decoder->encoding);
	return decoder;
}

void
decoder_close(Decoder *decoder)
{
	iconv_close(decoder->converter);
	if (decoder->fallback != NO_CONVERTER)
		iconv_close(decoder->fallback);
	fclose(decoder->file);
	pfree(decoder);
}

/* Takes the text up to end into out, turning CRLF and CR into LF, and counting lines. */
static void
accept_text(Decoder *decoder, StringInfo out, const char *end)
{
	char *to = out->data + out->len;

	for (const char *from = to; from < end; from++)
	{
		bool second_half = *from == '\n' && decoder->after_return;

		decoder->after_return = *from == '\r';
		if (*from == '\0')
			ilp_fail(FAULT_SYNTAX,
					 psprintf("In file %s, at line %d.", decoder->path, decoder->line),
					 "Is it a compressed or a binary file?", "zero byte in text");

		/* DOS ended a file with Ctrl-Z. */
		if (second_half || *from == '\x1A')
			continue;
		*to = decoder->after_return ? '\n' : *from;
		decoder->line += *to++ == '\n';
	}
	*to = '\0';
	out->len = (int) (to - out->data);
}

/* Converts from *input until length bytes are done or one will not go.  Returns errno, or 0. */
static int
convert(Decoder *decoder, iconv_t converter, char **input, size_t length, StringInfo out)
{
	size_t room = length * GROWTH;

	enlargeStringInfo(out, (int) room);

	char *end = out->data + out->len;
	int error = iconv(converter, input, &length, &end, &room) == (size_t) -1 ? errno : 0;

	accept_text(decoder, out, end);
	return error;
}

static void
convert_stray_byte(Decoder *decoder, char **input, StringInfo out)
{
	const char *hint = "Name the encoding with --encoding, such as LATIN1, LATIN2 or CP1251.";
	int start = out->len;

	if (decoder->fallback == NO_CONVERTER ||
		convert(decoder, decoder->fallback, input, 1, out) != 0)
		ilp_fail(FAULT_SYNTAX, psprintf("In file %s, at line %d.", decoder->path, decoder->line),
				 hint, "invalid byte 0x%02x for encoding \"%s\"", (unsigned char) **input,
				 decoder->encoding);
	if (!decoder->warned)
		ilp_warning(hint, "file \"%s\" is not UTF-8; reading it as Latin-1, with \"%s\" in line %d",
					decoder->path, out->data + start, decoder->line);
	decoder->warned = true;
}

bool
decoder_read(Decoder *decoder, StringInfo out)
{
	fill_block(decoder);
	if (decoder->pending == 0)
		return false;

	char *input = decoder->block;
	const char *end = input + decoder->pending;

	while (input < end)
	{
		int error = convert(decoder, decoder->converter, &input, end - input, out);

		/* The rest of this character is in the next block. */
		if (error == EINVAL && !feof(decoder->file))
			break;
		if (error != 0)
			convert_stray_byte(decoder, &input, out);
	}
	decoder->pending = end - input;
	memmove(decoder->block, input, decoder->pending);
	if (decoder->file_size > BLOCK_SIZE)
		report_progress("%3d%% read of %s",
						(int) (100 * ftello(decoder->file) / decoder->file_size), decoder->path);
	return true;
}
