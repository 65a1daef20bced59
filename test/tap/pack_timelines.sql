-- Timelines on tables too large for a query per example; pack_property has the random ones.
SELECT plan(8);

-- Each shop's 1,000 sales have different times, and are stored in no order.
CREATE TABLE sale AS
SELECT id, id % 40 AS shop, timestamp '2020-01-01' + interval '1 min' * (id * 7919 % 40009) AS at, id % 97 AS amount
FROM generate_series(1, 40000) id;

CREATE TABLE expected AS
SELECT id, count(*) OVER earlier AS sales, sum(amount) OVER week AS total, max(amount) OVER day AS largest,
       count(*) OVER day AS recent, avg(amount) OVER earlier AS mean
FROM sale
WINDOW earlier AS (PARTITION BY shop ORDER BY at RANGE UNBOUNDED PRECEDING EXCLUDE GROUP),
       week AS (PARTITION BY shop ORDER BY at RANGE interval '7 days' PRECEDING EXCLUDE GROUP),
       day AS (PARTITION BY shop ORDER BY at RANGE interval '1 day' PRECEDING EXCLUDE GROUP);

CREATE TABLE question (n serial, query text, bits varbit);
INSERT INTO question (query, bits)
SELECT query, string_agg(coalesce(holds, false)::int::text, '' ORDER BY id)::varbit
FROM expected, LATERAL (VALUES
    ('aggregate_all(count, (sale(_, S, T, _), T < Now), N), N > 300', sales > 300),
    ('aggregate_all(sum(A), (sale(_, S, T, A), T < Now, D is Now - T, D =< 7), N), N > 12000', total > 12000),
    ('aggregate_all(count, (sale(_, S, T, _), T < Now, D is Now - T, D =< 1), N), N > 35', recent > 35),
    ('aggregate_all(avg(A), (sale(_, S, T, A), T < Now), N), N > 48', mean > 48),
    ('sale(_, S, T, A), T < Now, D is Now - T, D =< 1, A > 94', largest > 94)) q (query, holds)
GROUP BY query;

CREATE VIEW wrong AS
SELECT question.query
FROM question JOIN ilp_pack('sale(Id, S, Now, _)', ARRAY(SELECT query FROM question ORDER BY n), '{"workers": 0}') p
              ON p.query = n
WHERE p.bits <> question.bits;

-- The share of the sales for which a timeline answered, added up over a plan's timelines.
CREATE FUNCTION spared(head text, VARIADIC queries text[]) RETURNS numeric LANGUAGE sql
RETURN (SELECT sum(substring(line FROM 'spared=(\d+)')::int) / 40000.0
        FROM ilp_pack_explain(head, queries, '{"analyze": true}') line);

SELECT is_empty('TABLE wrong', 'earlier rows and windows agree with window functions');
SELECT cmp_ok(min(spared('sale(Id, S, Now, _)', query)), '>', 0.9, 'and few examples read their rows') FROM question;

\set pack 'spared(''sale(Id, S, Now, _)'', VARIADIC ARRAY(SELECT query FROM question))'
SELECT :pack AS with_room \gset
SET ilp.max_memory = '12MB';
SELECT cmp_ok(:pack, '<', :with_room, 'timelines that do not fit in memory are forgotten');
SELECT is_empty('TABLE wrong', 'and the answers stay');
RESET ilp.max_memory;

SELECT cmp_ok(spared('sale(Id, S, _, _)', 'aggregate_all(count, (sale(Other, S, _, _), Other \= Id), N), N > 9'),
              '>', 0.9, 'the other rows of a hub are shared like its earlier ones');

\set giant '''sale(_, S, Now, _), aggregate_all(count, (sale(_, S, T, _), T < Now), N), N > 998'''
SELECT cmp_ok(spared('sale(shop: S)', :giant), '>', 0.9, 'so are the rows that one example compares with each other');
SELECT is(covered, 40::bigint, 'with the right answer') FROM ilp_pack('sale(shop: S)', ARRAY[:giant]);

SELECT is(spared('sale(Id, S, Now, _)', 'sale(_, S, T, _), T \= Now'), 0.0,
          'a query that succeeds on the first row makes no timeline');
SELECT * FROM finish();
