/*
 * stream.c
 *	  The clauses of a Prolog file, one at a time, in bounded memory.
 *
 * The reader wants its text in one piece, so it gets a window on the file.
 * Only a parser can tell where a clause ends, so the window is cut anywhere.
 * A clause that does not parse may merely be cut short: it is read again in a
 * wider window, and the error stands once there is no more text to add.
 */
#include "import/stream.h"

#include "base/standalone.h"
#include "import/decoder.h"

#define LONGEST_CLAUSE (32 * 1024 * 1024)

struct Stream
{
	const char *path;
	Decoder *decoder;
	Reader *reader;
	StringInfoData window;
	Source source; /* the window, as the reader sees it */
	bool complete; /* does the window reach the end of the file? */
	int offset;	   /* of the first byte after the last clause */
	Term *clause;
	int counted; /* an offset up to which lines have been counted, */
	int lines;	 /* the number of them in the file before it, */
	int columns; /* and the characters before it on its line */
};

Stream *
stream_open(const char *path, const char *encoding, Reader *reader)
{
	Stream *stream = new_object(Stream);

	stream->path = path;
	stream->decoder = decoder_open(path, encoding);
	stream->reader = reader;
	initStringInfo(&stream->window);
	stream->source = (Source){
		.text = stream->window.data, .name = psprintf("file %s", path), .dialect = DIALECT_PROLOG};
	return stream;
}

void
stream_close(Stream *stream)
{
	decoder_close(stream->decoder);
	pfree(stream->window.data);
	pfree(stream);
}

static void
count_lines(Stream *stream, int offset)
{
	const char *text = stream->window.data;
	const char *newline;

	while ((newline = memchr(text + stream->counted, '\n', offset - stream->counted)) != NULL)
	{
		stream->counted = (int) (newline + 1 - text);
		stream->lines++;
		stream->columns = 0;
	}
	for (; stream->counted < offset; stream->columns++)
		stream->counted += ilp_character_length(text + stream->counted);
}

/* Drops the clauses that are done, and at least doubles what is left. */
static void
move_window(Stream *stream)
{
	StringInfo window = &stream->window;
	int left = window->len - stream->offset;

	count_lines(stream, stream->offset);
	memmove(window->data, window->data + stream->offset, left + 1);
	window->len = left;
	stream->offset = stream->counted = 0;
	while (window->len <= 2 * left && !stream->complete)
		stream->complete = !decoder_read(stream->decoder, window);
	stream->source.text = window->data;
	stream->source.lines_before = stream->lines;
	stream->source.columns_before = stream->columns;
}

static void
read_clause(void *argument)
{
	Stream *stream = argument;

	reader_seek(stream->reader, &stream->source, stream->offset);
	stream->clause = reader_next(stream->reader);
}

Term *
stream_next(Stream *stream)
{
	for (;; move_window(stream))
	{
		const Failure *failure = ilp_try(read_clause, stream);

		if (failure != NULL)
		{
			if (stream->complete || stream->window.len - stream->offset > LONGEST_CLAUSE)
				ilp_fail(failure->fault, failure->detail, failure->hint, "%s", failure->message);
		}
		/* A dot at the very end of the window could be that of "1.5". */
		else if (stream->complete || reader_offset(stream->reader) < stream->window.len)
		{
			stream->offset = reader_offset(stream->reader);
			return stream->clause;
		}
	}
}

char *
stream_place(Stream *stream)
{
	count_lines(stream, stream->clause->offset);
	return psprintf("%s:%d", stream->path, stream->lines + 1);
}

char *
stream_position(const Stream *stream)
{
	return source_position(&stream->source, stream->clause->offset);
}
