-- Corners of the query language that random packs do not reach, each against its SQL.
CREATE TABLE e (k int PRIMARY KEY);
INSERT INTO e SELECT generate_series(1, 6);

CREATE FUNCTION means(query text, condition text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    wanted varbit;
BEGIN
    EXECUTE format($q$SELECT string_agg((EXISTS (SELECT %s))::int::text, '' ORDER BY e.k) FROM e$q$, condition)
    INTO wanted;
    RETURN is((SELECT bits FROM ilp_pack('e(K)', ARRAY[query])), wanted, replace(query, E'\n', ' '));
END $$;

SELECT no_plan();

-- Numbers
CREATE TABLE n (k int, i int, big bigint, exact numeric, single float4, double float8);
INSERT INTO n VALUES
    (1, 1, 9007199254740992, 12345678901234567890, 0.1, 0.1),
    (2, 2, 9007199254740993, 12345678901234567891, 0.5, 0.5),
    (3, 3, 9223372036854775807, 3.000, 'NaN', 'NaN'),
    (3, 2147483647, 9223372036854775807, 0.1, 1, 0.10000000000000002),
    (4, NULL, -9223372036854775808, 'NaN', '-Infinity', 4),
    (5, 5, 5, 'Infinity', 5, '-0');
SELECT means(query, 'FROM n WHERE k = e.k AND ' || condition) FROM (VALUES
    ('n(k: K, i: X), X < 2.5', 'i < 2.5'),
    ('n(k: K, i: X), X = 2.5', 'i = 2.5'),
    ('n(k: K, i: X), X < 99999999999', 'i < 99999999999'),
    ('n(k: K, big: 9007199254740993)', 'big = 9007199254740993'),
    ('n(k: K, big: X), X > 9007199254740992', 'big > 9007199254740992'),
    ('n(k: K, exact: X), X > 12345678901234567890', 'exact > 12345678901234567890'),
    ('n(k: K, i: X, exact: X)', 'i = exact'),
    ('n(k: K, single: 0.1)', $$single = '0.1'$$),
    ('n(k: K, single: X, double: X)', 'single = double'),
    ('n(k: K, double: X), X > 0.1, X < 0.2', 'double > 0.1 AND double < 0.2'),
    ('n(k: K, double: 0)', 'double = 0'),
    ('n(k: K, double: K)', 'double = e.k'),
    ('X > 1, n(k: K, i: X)', 'i > 1'),
    ('n(k: K, i: X), \+ X > 2', '(i > 2) IS NOT TRUE')
) cases (query, condition);

SELECT means(format('aggregate_all(%s(X), n(k: K, %s: X), S), %s', kind, name, test),
             format('FROM n WHERE k = e.k HAVING %s(%s) %s', kind, name, condition))
FROM (VALUES
    ('sum', 'i', 'S > 2147483647', '> 2147483647'),
    ('sum', 'big', 'S > 9223372036854775807', '> 9223372036854775807'),
    ('sum', 'exact', 'S = 3.1', '= 3.1'),
    ('avg', 'exact', 'S >= 1.55', '>= 1.55'),
    ('avg', 'double', 'S > 0.3', '> 0.3'),
    ('sum', 'i', 'is_null(S)', 'IS NULL')
) cases (kind, name, test, condition);

-- A variable that joins columns of two types
CREATE TABLE days AS SELECT k, date '2020-01-01' + k AS day FROM e;
CREATE TABLE moments AS SELECT timestamp '2020-01-01' + k * interval '36 hours' AS moment FROM e;
SELECT means('moments(T), days(K, T), \+ (days(L, T), L > 3)',
             'FROM moments, days WHERE k = e.k AND day = moment AND k <= 3');

-- Names, and kinds of relation
CREATE SCHEMA "Other";
CREATE TABLE "Other"."Order Line" (dropped int, "Key" int, "select" text, "größe" int);
ALTER TABLE "Other"."Order Line" DROP dropped;
INSERT INTO "Other"."Order Line" VALUES (1, 'it''s', 1), (2, E'a\nb', 2), (3, 'a\b', 3), (4, 'New York', 4);
CREATE TABLE "order" (k int, "in" int) PARTITION BY RANGE (k);
CREATE TABLE low PARTITION OF "order" FOR VALUES FROM (1) TO (3);
CREATE TABLE high PARTITION OF "order" DEFAULT;
INSERT INTO "order" VALUES (1, 1), (2, 0), (5, 1);
CREATE VIEW odd AS SELECT k FROM e WHERE k % 2 = 1;
CREATE MATERIALIZED VIEW small AS SELECT k FROM e WHERE k < 4;
CREATE TEMP TABLE scratch AS SELECT 6 AS k;

SELECT means(query, 'WHERE ' || condition) FROM (VALUES
    ($$"Other"."Order Line"(K, 'it''s', _)$$, 'k = 1'),
    ($$"Other"."Order Line"("Key": K, select: 'New York')$$, 'k = 4'),
    ($$"Other"."Order Line"("Key": K, größe: X), X > 2$$, 'k IN (3, 4)'),
    ('order(k: K, in: 1)', 'k IN (1, 5)'),
    ('odd(K), small(K)', 'k IN (1, 3)'),
    ('scratch(K)', 'k = 6'),
    ('true', 'true')
) cases (query, condition);

-- Heads
SELECT results_eq($$SELECT key FROM ilp_result_set('order(K, 1)', '{true}')$$, ARRAY['1', '5'],
                  'a constant in the head selects examples');
SELECT results_eq($$SELECT key FROM ilp_result_set('order(K, K)', '{true}')$$, ARRAY['1'],
                  'so does a repeated variable');
SELECT results_eq($$SELECT key FROM ilp_result_set('order(_, X)', '{true}')$$, ARRAY['0', '1'],
                  'examples are distinct and ascending');
SELECT results_eq($$SELECT covered, length(bits) FROM ilp_pack('order(K, 7)', '{true}')$$,
                  'VALUES (0::bigint, 0)', 'there may be no examples');
SELECT is_empty($$SELECT * FROM ilp_pack('e(K)', '{}')$$, 'or no queries');

CREATE TABLE "Other".odd AS SELECT 2 AS k;
SELECT is(bits::text, '0100', 'a bare name is looked up in the schema of the examples first')
FROM ilp_pack('"Other"."Order Line"(K, _, _)', '{odd(K)}');

-- The extension may live anywhere.
DROP EXTENSION ilp;
CREATE EXTENSION ilp SCHEMA "Other";
SELECT is(bits::text, '101010', 'the extension works from a schema that is not on the path')
FROM "Other".ilp_pack('e(K)', '{odd(K)}');

SELECT * FROM finish();
