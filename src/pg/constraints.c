/*
 * constraints.c
 *	  Keys and foreign keys, of tables and of the views that show them.
 */
#include "pg/catalog.h"

#include "access/htup_details.h"
#include "access/relation.h"
#include "catalog/partition.h"
#include "catalog/pg_index.h"
#include "catalog/pg_type.h"
#include "rewrite/prs2lock.h"
#include "utils/array.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/syscache.h"

static bool
is_view(Oid relation)
{
	return get_rel_relkind(relation) == RELKIND_VIEW ||
		   get_rel_relkind(relation) == RELKIND_MATVIEW;
}

static int
count_columns(Oid id)
{
	Relation relation = relation_open(id, AccessShareLock);
	int count = RelationGetNumberOfAttributes(relation);

	relation_close(relation, NoLock);
	return count;
}

/* The parser has noted where each plain column of a view's query comes from. */
static ColumnSource
shown_column(Oid id, AttrNumber number)
{
	Relation view = relation_open(id, AccessShareLock);
	ColumnSource source = {InvalidOid, 0};

	for (int i = 0; view->rd_rules != NULL && i < view->rd_rules->numLocks; i++)
		if (view->rd_rules->rules[i]->event == CMD_SELECT)
		{
			const Query *query = linitial(view->rd_rules->rules[i]->actions);
			const TargetEntry *entry = list_nth(query->targetList, number - 1);

			if (entry->resorigcol > 0)
				source = (ColumnSource){entry->resorigtbl, entry->resorigcol};
		}
	relation_close(view, NoLock);
	return source;
}

ColumnSource
column_source(Oid relation, AttrNumber number)
{
	ColumnSource source = {relation, number};

	/* Views can be made to refer to each other in a circle. */
	for (int depth = 0; OidIsValid(source.table) && is_view(source.table); depth++)
		source = depth < 100 ? shown_column(source.table, source.number) : (ColumnSource){0};
	return source;
}

IntVector
source_tables(Oid relation)
{
	IntVector tables = {0};
	int columns = is_view(relation) ? count_columns(relation) : 1;

	for (int number = 1; number <= columns; number++)
	{
		Oid table = column_source(relation, number).table;

		if (OidIsValid(table))
			ints_add(&tables, (int) table);
	}
	return tables;
}

IntVector
columns_showing(Oid relation, Oid table, const IntVector *columns)
{
	IntVector shown = {0};
	int count = count_columns(relation);

	/* A partition has its parent's columns, by name. */
	for (int i = 0; get_rel_relispartition(relation) && i < columns->count; i++)
	{
		AttrNumber number =
			get_attnum(relation, get_attname(table, (AttrNumber) columns->items[i], false));

		if (number > 0 && list_member_oid(get_partition_ancestors(relation), table))
			vector_push(shown, number);
	}

	vector_foreach (column, *columns)
		for (int number = 1; number <= count; number++)
		{
			ColumnSource source = column_source(relation, number);

			if (source.table == table && source.number == *column)
			{
				vector_push(shown, number);
				break;
			}
		}
	return shown.count == columns->count ? shown : (IntVector){0};
}

static KeyList
indexed_keys(Oid id)
{
	Relation table = relation_open(id, AccessShareLock);
	KeyList keys = {0};
	ListCell *cell;

	foreach (cell, RelationGetIndexList(table))
	{
		HeapTuple tuple = SearchSysCache1(INDEXRELID, ObjectIdGetDatum(lfirst_oid(cell)));

		if (!HeapTupleIsValid(tuple))
			continue;

		const FormData_pg_index *index = (Form_pg_index) GETSTRUCT(tuple);
		IntVector key = {0};

		for (int i = 0; i < index->indnkeyatts; i++)
			vector_push(key, index->indkey.values[i]);
		if (index->indisunique && index->indisvalid && !ints_contain(&key, 0) &&
			heap_attisnull(tuple, Anum_pg_index_indpred, NULL))
		{
			vector_push(keys, key);
			if (index->indisprimary)
			{
				vector_last(keys) = keys.items[0];
				keys.items[0] = key;
			}
		}
		ReleaseSysCache(tuple);
	}
	relation_close(table, NoLock);
	return keys;
}

KeyList
table_keys(Oid relation)
{
	KeyList keys = indexed_keys(relation);
	IntVector tables = is_view(relation) ? source_tables(relation) : (IntVector){0};

	for (int i = 0; i < tables.count && keys.count == 0; i++)
	{
		KeyList own = indexed_keys((Oid) tables.items[i]);

		vector_foreach (key, own)
		{
			IntVector shown = columns_showing(relation, (Oid) tables.items[i], key);

			if (shown.count > 0)
				vector_push(keys, shown);
		}
	}
	return keys;
}

static IntVector
column_numbers(Datum array)
{
	IntVector numbers = {0};
	Datum *elements;
	int count;

	deconstruct_array(DatumGetArrayTypeP(array), INT2OID, sizeof(int16), true, TYPALIGN_SHORT,
					  &elements, NULL, &count);
	for (int i = 0; i < count; i++)
		vector_push(numbers, DatumGetInt16(elements[i]));
	return numbers;
}

static void
collect_foreign_key(TupleTableSlot *slot, void *keys)
{
	const Datum *values = slot->tts_values;

	vector_push(*(ForeignKeys *) keys,
				(ForeignKey){DatumGetObjectId(values[0]), DatumGetObjectId(values[1]),
							 column_numbers(values[2]), column_numbers(values[3])});
}

ForeignKeys
all_foreign_keys(void)
{
	ForeignKeys keys = {0};

	/* A partition's copy of a constraint would only repeat its parent's. */
	sql_read_fixed(
		"SELECT c.conrelid, c.confrelid, c.conkey, c.confkey FROM pg_constraint c "
		"JOIN pg_class f ON f.oid = c.conrelid JOIN pg_class t ON t.oid = c.confrelid "
		"WHERE c.contype = 'f' AND c.conparentid = 0 "
		"AND NOT pg_is_other_temp_schema(f.relnamespace) "
		"ORDER BY f.relname, f.relnamespace::regnamespace::text COLLATE \"C\", c.conkey, t.relname",
		NULL, collect_foreign_key, &keys);
	return keys;
}
