/*
 * spool.c
 *	  Rows of values that wait on disk until their columns' types are known.
 *
 * COPY fills one table at a time, and files mix their predicates freely.  So
 * all spools share one temporary file, in which each is a chain of blocks.  A
 * value is a byte for its kind, then its text and a zero.
 */
#include "import/spool.h"

#include <unistd.h>

#define BLOCK_SIZE (30 * 1024)

typedef struct BlockHeader
{
	int64 next; /* offset of the spool's next block, or -1 */
	int64 length;
} BlockHeader;

static int spool_file = -1;
static int64 spool_file_size;

int
temporary_file(void)
{
	const char *folder = getenv("TMPDIR");
	char *path = psprintf("%s/ilp_import.XXXXXX", folder && folder[0] ? folder : "/tmp");
	int file = mkstemp(path);

	if (file < 0 || unlink(path) != 0)
		ilp_fail(FAULT_LIMIT, NULL, SPACE_HINT, "could not create temporary file \"%s\": %m", path);
	return file;
}

static void
write_at(int64 offset, const void *bytes, size_t length)
{
	/* A short write sets no errno. */
	errno = ENOSPC;
	if (pwrite(spool_file, bytes, length, offset) != (ssize_t) length)
		ilp_fail(FAULT_LIMIT, NULL, SPACE_HINT, "could not write to temporary file: %m");
}

static void
read_at(int64 offset, void *bytes, size_t length)
{
	errno = EIO;
	if (pread(spool_file, bytes, length, offset) != (ssize_t) length)
		ilp_fail(FAULT_LIMIT, NULL, NULL, "could not read from temporary file: %m");
}

static void
write_block(Spool *spool)
{
	BlockHeader header = {-1, spool->newest.len};
	int64 offset = spool_file_size;

	if (spool_file < 0)
		spool_file = temporary_file();
	write_at(offset, &header, sizeof(header));
	write_at(offset + (int64) sizeof(header), spool->newest.data, header.length);
	spool_file_size += (int64) sizeof(header) + header.length;

	if (spool->last_block < 0)
		spool->first_block = offset;
	else
		write_at(spool->last_block + (int64) offsetof(BlockHeader, next), &offset, sizeof(offset));
	spool->last_block = offset;
	resetStringInfo(&spool->newest);
}

void
spool_init(Spool *spool, int width)
{
	*spool = (Spool){.width = width, .first_block = -1, .last_block = -1};
	initStringInfo(&spool->newest);
}

void
spool_append(Spool *spool, const Value *row)
{
	/* A row of no values takes a byte too. */
	appendStringInfoCharMacro(&spool->newest, '\n');
	for (int i = 0; i < spool->width; i++)
	{
		appendStringInfoCharMacro(&spool->newest, (char) row[i].kind);
		appendBinaryStringInfo(&spool->newest, row[i].text, (int) strlen(row[i].text) + 1);
	}
	spool->rows++;
	if (spool->newest.len >= BLOCK_SIZE)
		write_block(spool);
}

static void
scan_block(const Spool *spool, const char *block, int64 length, RowVisitor visit, void *argument)
{
	Value *row = new_array(Value, spool->width);

	for (const char *p = block; p < block + length; visit(row, argument))
	{
		p++;
		for (int i = 0; i < spool->width; i++)
		{
			row[i] = (Value){(unsigned char) p[0], p + 1};
			p += strlen(p) + 1;
		}
	}
	pfree(row);
}

void
spool_scan(const Spool *spool, RowVisitor visit, void *argument)
{
	BlockHeader header;

	for (int64 offset = spool->first_block; offset >= 0; offset = header.next)
	{
		read_at(offset, &header, sizeof(header));

		char *block = ilp_alloc(header.length);

		read_at(offset + (int64) sizeof(header), block, header.length);
		scan_block(spool, block, header.length, visit, argument);
		pfree(block);
	}
	scan_block(spool, spool->newest.data, spool->newest.len, visit, argument);
}
