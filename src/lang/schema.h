/*
 * schema.h
 *	  The relations that a call reads, and which of their values meet.
 *
 * A schema grows while queries or a bias are checked against it, and then
 * tells the loader what to read.  Three levels matter:
 *
 *	attribute	a column of a table, as the catalog has it
 *	column		an attribute as the store keeps it, in one kind
 *	domain		columns that are joined or compared, and so share their codes
 *
 * An attribute has a second column only when SQL would cast it for some
 * comparison, as it does an integer that meets a double.  That keeps each
 * comparison exactly SQL's, whatever else the same call compares.
 */
#ifndef ILP_SCHEMA_H
#define ILP_SCHEMA_H

#include "base/interner.h"
#include "base/vector.h"

/* Relation 0 has a row per example; its attribute i is head variable i. */
#define EXAMPLES_RELATION 0

typedef enum Family
{
	FAMILY_NONE,	/* cannot be compared: json, point */
	FAMILY_DECIMAL, /* integers and numeric */
	FAMILY_FLOAT,
	FAMILY_DATE,
	FAMILY_TIMESTAMP,
	FAMILY_BOOLEAN,
	FAMILY_OTHER, /* ordered by the type's own operators: text, uuid, enums */
} Family;

/* Values of one kind compare without a cast. */
typedef struct Kind
{
	Family family;
	uint32 type; /* the catalog's identifiers */
	uint32 collation;
} Kind;

typedef struct Attribute
{
	const char *name;
	const char *sql_name; /* quoted */
	int relation;
	int origin; /* for an attribute of the examples, the table's attribute; else itself */
	Kind kind;
	uint32 type;			 /* as declared, with any SQL domain removed */
	const char *type_name;	 /* of that type, as SQL writes it */
	const char *type_schema; /* where its operators are, quoted; NULL for built-in ones */
	bool integer;			 /* is it of an integer type? */
	bool zoned;				 /* an instant, rather than a date or a time on some clock? */
	bool enumerated;		 /* of an enum type? */
	bool composite;			 /* of a row type? */
	bool unique;			 /* does a constraint say so, of it alone? */
	bool readable;			 /* by the caller? */
	const char *expression;	 /* SQL that the loader reads in place of the name, or NULL */
	int column;				 /* in its own kind, or -1 while it is unused */
} Attribute;

/* A join by which queries arrive at a relation. */
typedef struct Entrance
{
	int from; /* attributes */
	int to;
} Entrance;

typedef struct RelationInfo
{
	const char *name;
	const char *schema_name;
	const char *sql_name;  /* qualified and quoted */
	const char *sql_alias; /* just quoted */
	uint32 id;			   /* the catalog's */
	bool qualified;		   /* would its bare name find another relation, or none? */
	IntVector attributes;  /* in the table's order */
	IntVector positions;   /* if not empty, the order that positional arguments follow instead */
	bool used;			   /* does any literal read it? */
	bool read_whole;	   /* if not, only rows that match an entrance matter */
	Vector(Entrance) entrances;
} RelationInfo;

typedef struct Column
{
	int attribute;
	Kind kind;
	int leader;	  /* union-find parent; see schema_domain() */
	bool ordered; /* on a leader: must codes sort as the values do? */
} Column;

typedef struct Schema Schema;

/* The database's catalog, as far as the core needs it. */
typedef struct Catalog
{
	/* Finds a relation, adding it if it is new; -1 if there is none.  qualifier may be NULL. */
	int (*find_relation)(Schema *schema, const char *qualifier, const char *name);

	/* Names that find_relation() would find, for a hint. */
	TextVector (*relation_names)(Schema *schema, const char *qualifier);

	/* The kind in which SQL compares two different kinds; false if it cannot. */
	bool (*common_kind)(const Attribute *a, const Attribute *b, Kind *kind);

	/* Why text is no value of the attribute's type, or NULL if it is one. */
	const char *(*constant_problem)(const Attribute *attribute, const char *text, bool compared);
} Catalog;

struct Schema
{
	const Catalog *catalog;
	Arena arena; /* holds everything below */
	Vector(RelationInfo) relations;
	Vector(Attribute) attributes;
	Vector(Column) columns;
	Interner *constants;	   /* their texts */
	Interner *valid_constants; /* those that constant_problem() has passed, by attribute */
	Interner *known_names;	   /* relation names as written, already looked up... */
	IntVector known_relations; /* ...and what each found */
	int table;				   /* the relation that the examples come from, or -1 */
	int head_size;			   /* number of head variables */
	const char *homes[2];	   /* SQL schemas searched first for a bare name, or NULL */
	bool homes_only;		   /* and then not the search path? */
	int version;			   /* grows whenever the loader would have more to do */
};

extern Schema *schema_create(const Catalog *catalog);

/* These copy the struct but not its strings, which must last as long as the schema. */
extern int schema_add_relation(Schema *schema, RelationInfo relation);
extern int schema_add_attribute(Schema *schema, int relation, Attribute attribute);

/*
 * Gives the examples a copy of a table's attribute, and returns the copy.
 * Head variables come first; the others, such as the target, no query can see.
 */
extern int schema_add_head_variable(Schema *schema, int origin);
extern int schema_add_hidden(Schema *schema, int origin);

/* Names are tried as written and then in lower case.  Both return -1 for none. */
extern int schema_find_relation(Schema *schema, const char *qualifier, const char *name);
extern int schema_find_attribute(const Schema *schema, int relation, const char *name);

/* Must follow a change of the homes. */
extern void schema_forget_names(Schema *schema);

extern TextVector schema_attribute_names(const Schema *schema, int relation);

/* "loan.amount" */
extern char *schema_attribute_label(const Schema *schema, int attribute);

/* Marks an attribute for loading, and returns its column. */
extern int schema_use(Schema *schema, int attribute, bool ordered);

extern bool schema_comparable(const Schema *schema, int a, int b);

/* Puts two attributes in one domain and gives their columns; false if they cannot be compared. */
extern bool schema_link(Schema *schema, int a, int b, bool ordered, int columns[2]);

/* A domain is named by one of its columns. */
extern int schema_domain(const Schema *schema, int column);

/* Notes that a literal reads a relation through this join, or with from -1 through none. */
extern void schema_enter(Schema *schema, int relation, int from, int to);

/* The catalog's answer, remembered. */
extern const char *schema_constant_problem(Schema *schema, int attribute, int constant,
										   bool compared);

static inline Attribute *
schema_attribute(const Schema *schema, int attribute)
{
	return &schema->attributes.items[attribute];
}

static inline RelationInfo *
schema_relation(const Schema *schema, int relation)
{
	return &schema->relations.items[relation];
}

/* The attributes that a literal's positional arguments stand for. */
static inline const IntVector *
schema_positions(const Schema *schema, int relation)
{
	const RelationInfo *table = schema_relation(schema, relation);

	return table->positions.count > 0 ? &table->positions : &table->attributes;
}

static inline int
schema_head_attribute(const Schema *schema, int variable)
{
	return schema_relation(schema, EXAMPLES_RELATION)->attributes.items[variable];
}

static inline const char *
schema_constant(const Schema *schema, int constant)
{
	return interner_bytes(schema->constants, constant);
}

static inline bool
kind_equal(Kind a, Kind b)
{
	return a.family == b.family && a.type == b.type && a.collation == b.collation;
}

/* The name of an attribute's type, for messages. */
static inline const char *
attribute_type_label(const Attribute *attribute)
{
	const char *prefix = "pg_catalog.";

	return attribute->type_name +
		   (strncmp(attribute->type_name, prefix, strlen(prefix)) == 0 ? strlen(prefix) : 0);
}

static inline bool
kind_is_number(Kind kind)
{
	return kind.family == FAMILY_DECIMAL || kind.family == FAMILY_FLOAT;
}

static inline bool
kind_is_time(Kind kind)
{
	return kind.family == FAMILY_DATE || kind.family == FAMILY_TIMESTAMP;
}

#endif
