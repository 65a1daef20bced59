/*
 * sheet.c
 *	  Writing a result as a family of ordinary tables.
 *
 * Everything is plain SQL in the caller's transaction, with the caller's
 * rights.  So an error or a crash leaves what was there before, and readers
 * see either the old rows or the new.
 */
#include "pg/backend.h"
#include "pg/sheet.h"

#include "access/relation.h"
#include "catalog/namespace.h"
#include "catalog/pg_namespace.h"
#include "common/hashfn.h"
#include "executor/spi.h"
#include "mb/pg_wchar.h"
#include "storage/lmgr.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/regproc.h"
#include "utils/rel.h"
#include "utils/ruleutils.h"

#include "model/model.h"
#include "pg/catalog.h"
#include "pg/progress.h"

Destination
destination_parse(const char *name)
{
	RangeVar *parsed = makeRangeVarFromNameList(qualified_name_list(name));
	Destination destination = {RangeVarGetCreationNamespace(parsed), parsed->relname};

	if (!OidIsValid(destination_find(destination, "")) &&
		namespace_aclcheck(destination.namespace, GetUserId(), ACL_CREATE) != ACLCHECK_OK)
		ereport(ERROR, (errcode(ERRCODE_INSUFFICIENT_PRIVILEGE),
						errmsg("permission denied for schema %s",
							   get_namespace_name(destination.namespace)),
						errhint("Name a schema in which you may create tables, or pg_temp.")));
	return destination;
}

Destination
destination_of(Oid main_table)
{
	sql_relation_name(main_table); /* fails if there is none */
	return (Destination){get_rel_namespace(main_table), get_rel_name(main_table)};
}

static uint32
hash_name(Destination destination)
{
	/* The name is stored, so this must not depend on the byte order, as hash_bytes() does. */
	uint32 hash = 2166136261U;

	for (const char *p = destination.name; *p != '\0'; p++)
		hash = (hash ^ (unsigned char) *p) * 16777619U;
	return hash;
}

char *
destination_table_name(Destination destination, const char *suffix)
{
	int length = (int) strlen(destination.name);
	int room = NAMEDATALEN - 1 - (int) strlen(suffix);

	if (length <= room)
		return psprintf("%s%s", destination.name, suffix);
	return psprintf("%.*s_%08x%s", pg_mbcliplen(destination.name, length, Max(room - 9, 0)),
					destination.name, hash_name(destination), suffix);
}

char *
destination_sql_name(Destination destination, const char *suffix)
{
	return quote_qualified_identifier(get_namespace_name_or_temp(destination.namespace),
									  destination_table_name(destination, suffix));
}

Oid
destination_find(Destination destination, const char *suffix)
{
	const char *name = destination_table_name(destination, suffix);

	return strlen(name) < NAMEDATALEN ? get_relname_relid(name, destination.namespace) : InvalidOid;
}

bool
destination_is_readable(Destination destination, const char *suffix)
{
	Oid table = destination_find(destination, suffix);

	return OidIsValid(table) && pg_class_aclcheck(table, GetUserId(), ACL_SELECT) == ACLCHECK_OK;
}

void
destination_lock(Destination destination)
{
	LockDatabaseObject(NamespaceRelationId, destination.namespace,
					   (uint16) (hash_name(destination) % PG_UINT16_MAX + 1), ExclusiveLock);
}

void
destination_check(Destination destination, const char *suffix, bool replace, bool ours,
				  const char *what)
{
	Oid table = destination_find(destination, suffix);

	if (!OidIsValid(table))
		return;
	if (!ours || get_rel_relkind(table) != RELKIND_RELATION)
		ereport(ERROR, (errcode(ERRCODE_DUPLICATE_TABLE),
						errmsg("relation \"%s\" already exists, and is not part of a %s",
							   get_rel_name(table), what),
						errhint("Give the %s another name.", what)));
	if (!replace)
		ereport(ERROR, (errcode(ERRCODE_DUPLICATE_TABLE),
						errmsg("%s \"%s\" already exists", what, destination.name),
						errhint("Pass replace => true, or give another name.")));
}

/* CREATE OR REPLACE alone would reset security_invoker, and show readers the owner's rows. */
void
destination_write_view(Destination destination, const char *query)
{
	Oid existing = destination_find(destination, "");
	const char *options = "";

	if (OidIsValid(existing))
	{
		Relation view = relation_open(existing, AccessShareLock);

		if (view->rd_rel->relkind == RELKIND_VIEW && view->rd_options != NULL)
			options = psprintf(" WITH (security_invoker = %d, security_barrier = %d)",
							   RelationHasSecurityInvoker(view), RelationIsSecurityView(view));
		relation_close(view, AccessShareLock);
	}
	sql_execute(psprintf("CREATE OR REPLACE VIEW %s%s AS %s", destination_sql_name(destination, ""),
						 options, query));
}

TextVector
sheet_own_names(const SheetColumn *columns)
{
	TextVector names = {0};

	for (const SheetColumn *column = columns; column->name != NULL; column++)
		if (OidIsValid(column->type))
			vector_push(names, column->name);
	return names;
}

Rows *
sheet_add(Sheets *sheets, const char *suffix, const char *comment, const SheetColumn *columns,
		  const ExampleKeys *keys)
{
	Sheet *sheet = new_object(Sheet);
	TextVector taken = sheet_own_names(columns);
	int width = 0;

	progress_writing();
	for (const SheetColumn *column = columns; column->name != NULL; column++)
		width += OidIsValid(column->type) ? 1 : keys->description->natts;

	TupleDesc description = CreateTemplateTupleDesc(width);

	for (const SheetColumn *column = columns; column->name != NULL; column++)
		for (int i = 0; i < (OidIsValid(column->type) ? 1 : keys->description->natts); i++)
		{
			AttrNumber number = (AttrNumber) (sheet->column_comments.count + 1);

			vector_push(sheet->column_comments, column->comment);
			if (OidIsValid(column->type))
			{
				TupleDescInitEntry(description, number, column->name, column->type, -1, 0);
				continue;
			}
			TupleDescCopyEntry(description, number, keys->description, (AttrNumber) (i + 1));

			NameData *name = &TupleDescAttr(description, number - 1)->attname;

			namestrcpy(name, key_column_name(pstrdup(NameStr(*name)), &taken));
		}

	sheet->suffix = suffix;
	sheet->comment = comment;
	sheet->rows = rows_create(description);
	vector_push(*sheets, sheet);
	return sheet->rows;
}

static char *
column_type(const FormData_pg_attribute *column)
{
	char *type = catalog_type_name(column->atttypid, column->atttypmod);

	if (column->attcollation == get_typcollation(column->atttypid))
		return type;
	return psprintf("%s COLLATE %s", type, generate_collation_name(column->attcollation));
}

static void
append_comments(StringInfo sql, const char *table, const Sheet *sheet)
{
	appendStringInfo(sql, "COMMENT ON TABLE %s IS %s;", table, quote_literal_cstr(sheet->comment));
	for (int i = 0; i < sheet->column_comments.count; i++)
		appendStringInfo(
			sql, "COMMENT ON COLUMN %s.%s IS %s;", table,
			quote_identifier(NameStr(TupleDescAttr(sheet->rows->description, i)->attname)),
			quote_literal_cstr(sheet->column_comments.items[i]));
}

static const FormData_pg_attribute *
find_column(TupleDesc description, const char *name)
{
	for (int i = 0; i < description->natts; i++)
		if (!TupleDescAttr(description, i)->attisdropped &&
			strcmp(NameStr(TupleDescAttr(description, i)->attname), name) == 0)
			return TupleDescAttr(description, i);
	return NULL;
}

/*
 * The clauses that give an existing table the wanted columns.  If it has them
 * all, any others are the user's own, and stay.
 */
static TextVector
alterations(Oid id, TupleDesc wanted)
{
	Relation table = relation_open(id, RowExclusiveLock);
	TextVector clauses = {0};
	bool reshaped = false;

	for (int i = 0; i < wanted->natts; i++)
	{
		const FormData_pg_attribute *column = TupleDescAttr(wanted, i);
		const FormData_pg_attribute *present = find_column(table->rd_att, NameStr(column->attname));
		const char *name = quote_identifier(NameStr(column->attname));

		reshaped |= present == NULL;
		if (present == NULL)
			vector_push(clauses, psprintf("ADD %s %s", name, column_type(column)));
		else if (present->atttypid != column->atttypid || present->atttypmod != column->atttypmod)
			vector_push(clauses,
						psprintf("ALTER %s TYPE %s USING NULL", name, column_type(column)));
	}
	for (int i = 0; reshaped && i < table->rd_att->natts; i++)
	{
		const FormData_pg_attribute *column = TupleDescAttr(table->rd_att, i);

		if (!column->attisdropped && find_column(wanted, NameStr(column->attname)) == NULL)
			vector_push(clauses, psprintf("DROP %s", quote_identifier(NameStr(column->attname))));
	}
	relation_close(table, NoLock);
	return clauses;
}

static void
insert_rows(const char *table, const char *columns, const Rows *rows)
{
	EphemeralNamedRelationData source = {
		.md = {.name = "new_rows",
			   .tupdesc = rows->description,
			   .enrtype = ENR_NAMED_TUPLESTORE,
			   .enrtuples = (double) tuplestore_tuple_count(rows->store)},
		.reldata = rows->store};
	int level = NewGUCNestLevel();

	/* Conditions and bits are long, and pglz is slow.  As a setting, this stays out of dumps. */
#ifdef USE_LZ4
	set_locally("default_toast_compression", "lz4");
#endif
	SPI_connect();
	SPI_register_relation(&source);
	if (SPI_execute(psprintf("INSERT INTO %s (%s) TABLE new_rows", table, columns), false, 0) < 0)
		elog(ERROR, "could not fill %s", table);
	SPI_finish();
	AtEOXact_GUC(true, level);
	tuplestore_end(rows->store);
}

void
sheet_write(Destination destination, const Sheet *sheet)
{
	TupleDesc description = sheet->rows->description;
	const char *table = destination_sql_name(destination, sheet->suffix);
	Oid existing = destination_find(destination, sheet->suffix);
	TextVector names = {0};
	TextVector clauses = {0};
	StringInfoData sql;

	for (int i = 0; i < description->natts; i++)
	{
		const FormData_pg_attribute *column = TupleDescAttr(description, i);

		vector_push(names, quote_identifier(NameStr(column->attname)));
		vector_push(clauses, psprintf("%s %s", vector_last(names), column_type(column)));
	}

	initStringInfo(&sql);
	if (!OidIsValid(existing))
		appendStringInfo(&sql, "CREATE TABLE %s (%s);", table, texts_join(&clauses, ", "));
	else
	{
		sql_delete_rows(table);
		clauses = alterations(existing, description);
		if (clauses.count > 0)
			appendStringInfo(&sql, "ALTER TABLE %s %s;", table, texts_join(&clauses, ", "));
	}
	if (sql.len > 0)
	{
		append_comments(&sql, table, sheet);
		sql_execute(sql.data);
	}
	insert_rows(table, texts_join(&names, ", "), sheet->rows);
}
