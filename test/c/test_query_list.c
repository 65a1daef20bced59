/*
 * test_query_list.c
 *	  A query that is read as part of a list has the literals that it has alone.
 */
#include "lang/query_list.h"
#include "tap.h"
#include "world.h"

#define RANDOM_ROOTS 300

/* Each starts like the one before, and most in a way that cannot be shared. */
static const char *const awkward[] = {
	"t1(a: V0, b: X), t2(a: X, c: 1)",
	"t1(a: V0, b: X), t2(a: X, c: 12)",
	"t1(a: V0, b: X), t2(a: X, c: 12), t3(a: X).",
	"t1(a: V0, b: X)",
	"t1(a: V0), Y > 1, t2(b: X, c: Y)",
	"t1(a: V0), Y > 1, t2(b: Y, c: X)",
	"t1(a: V0), \\+ t2(a: V0, c: Y), t3(a: V0)",
	"t1(a: V0), \\+ t2(a: V0, c: Y), t3(b: X, c: Y)",
	"(t1(a: V0, b: X), t2(a: X, b: Y)), t3(a: Y)",
	"(t1(a: V0, b: X), t2(a: X, b: Y)), t3(b: Y)",
	"true, t1(a: V0, b: X), t2(a: X)",
	"true, t1(a: V0, b: X), t3(a: X)",
	"t1(a: V0, c: 0',), /* , */ t2(a: V0), % ,\n t3(a: V0)",
	"t1(a: V0, c: 0',), /* , */ t2(a: V0), % ,\n t1(b: V0)",
	"t1(a: V0, c: 0',), /* , t2(a: V0), */ t1(b: V0)",
	"true",
};

static bool
is_same(Conjunction a, Conjunction b)
{
	for (int i = 0; a.count == b.count && i < a.count; i++)
		if (!literal_equal(&a.literals[i], &b.literals[i]) ||
			a.literals[i].offset != b.literals[i].offset)
			return false;
	return a.count == b.count;
}

static int
count_different(World *world, TextVector texts)
{
	QueryList *list = query_list_create(world->schema, &world->head);
	int different = 0;

	vector_foreach (text, texts)
		query_list_add(list, &(Source){*text, "query", 0, DIALECT_QUERY});
	vector_foreach (text, texts)
	{
		Scope scope = scope_copy(&world->head);

		if (!is_same(query_list_next(list), world_read(world, (Conjunction){0}, *text, &scope)) &&
			different++ < 3)
			printf("# differs: %s\n", *text);
	}
	return different;
}

static void
add_family(TextVector *texts, Draft parent, int depth)
{
	for (int children = 1 + random_below(2); depth > 0 && children > 0; children--)
	{
		Draft child = draft_extend(parent, false);

		vector_push(*texts, child.text + strlen("true, "));
		add_family(texts, child, depth - 1);
	}
}

int
main(void)
{
	pg_prng_seed(&test_random, 1);

	World *world = world_create(1, SPARSE);
	TextVector texts = {0};

	for (size_t i = 0; i < lengthof(awkward); i++)
		vector_push(texts, awkward[i]);
	ok(count_different(world, texts) == 0, "queries whose start depends on their end");

	texts.count = 0;
	for (int i = 0; i < RANDOM_ROOTS; i++)
		add_family(&texts, draft_start(), 4);
	ok(count_different(world, texts) == 0, "%d random refinements", texts.count);
	return done_testing();
}
