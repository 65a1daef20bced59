-- The methods of ilp_rules that grow rules greedily, and what all methods share.
\i test/lib/rules.sql
\i test/lib/messages.sql
\set positions 1000
\set samples 4
\i bench/generators/krk.sql
CREATE VIEW noisy AS
SELECT id, wk_file, wk_rank, wr_file, wr_rank, bk_file, bk_rank, noisy_illegal AS illegal FROM position WHERE sample = 1;
CREATE VIEW clean AS SELECT id, wk_file, wk_rank, wr_file, wr_rank, bk_file, bk_rank, illegal FROM position;
SELECT no_plan();

SELECT cmp_ok(e.accuracy, '>=', least_accuracy::float8, format('%s sees through the noise', options))
FROM (VALUES ('{"method": "irep"}'::jsonb, 0.98), ('{"method": "i2rep"}', 0.95), ('{"method": "ripper"}', 0.99),
             ('{"method": "rep"}', 0.96), ('{"method": "grow"}', 0.97), ('{"method": "tdp"}', 0.97),
             ('{"method": "tdp", "last_phase": "grow"}', 0.97), ('{"method": "fossil", "cutoff": 0.25}', 0.95),
             ('{"method": "foil", "stopping": "significance"}', 0.88), ('{"method": "foil"}', 0.88)) m (options, least_accuracy),
     rules_of('noisy', 'illegal', :'bias', options) r, ilp_evaluate(to_regclass(left('m' || r, 1)), 'clean') e;
SELECT is(rules_of('noisy', 'illegal', :'bias', '{}'), rules_of('noisy', 'illegal', :'bias', '{"method": "ripper"}'),
          'the default is ripper');
SELECT rules_of('clean', 'illegal', :'bias', '{"method": "foil", "stopping": "none"}') AS rules \gset
SELECT cmp_ok(accuracy, '>', 0.999::float8, 'with no stopping criterion, foil fits its examples') FROM m_summary;

-- The series: the first cutoff below 1 is the best correlation, and each cutoff gives its theory.
CREATE TABLE series AS
SELECT * FROM ilp_fossil_series('noisy', 'illegal', :'bias', '{"cutoff": 0.17}') WITH ORDINALITY;
SELECT is(round(cutoff::numeric, 12),
          (SELECT round(greatest(corr((wr_file = bk_file)::int, illegal::int),
                                 corr((wr_rank = bk_rank)::int, illegal::int))::numeric, 12) FROM noisy),
          'the series starts at the highest correlation')
FROM series WHERE ordinality = 2;
SELECT cmp_ok(count(*), '>', 4::bigint, 'it has several theories') FROM series;
SELECT is(ilp_show(ilp_rules('s', 'noisy', 'illegal', :'bias', jsonb_build_object('method', 'fossil', 'cutoff', c), true)),
          theory, format('theory %s is that of the cutoff %s', ordinality, c))
FROM (SELECT *, lead(cutoff) OVER (ORDER BY ordinality) AS next FROM series) s,
     unnest(ARRAY[cutoff, coalesce(next + 1e-9, 0.17)]) c;

-- One condition out of four covers k of the positives and no negative.
CREATE TABLE few (id int PRIMARY KEY, x text, y boolean);
CREATE FUNCTION rules_for(k int, positives int, examples int, options jsonb) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    DELETE FROM few;
    INSERT INTO few SELECT id, CASE WHEN id <= k THEN 'a' ELSE 'b' END, id <= positives
    FROM generate_series(1, examples) id;
    RETURN rules_of('few', 'y', 'predict(few(x: +x)). rmode(+x = #[a]).', options);
END $$;
-- The likelihood ratio is 2 k ln 4: 5.5 for 2 and 8.3 for 3, where 1% needs 6.6 and 5% needs 3.8.
SELECT is(rules_for(2, 10, 40, '{"method": "foil", "stopping": "significance"}'), '-> false', 'not significant');
SELECT is(rules_for(3, 10, 40, '{"method": "foil", "stopping": "significance"}'), 'A = a -> true; -> false', 'significant');
SELECT is(rules_for(2, 10, 40, '{"method": "foil", "stopping": "significance", "significance_level": 0.05}'),
          'A = a -> true; -> false', 'significant at another level');
-- The correlation is sqrt(3 k / (40 - k)): 0.277 for 1 and 0.397 for 2.
SELECT is(rules_for(1, 10, 40, '{"method": "fossil"}'), '-> false', 'below the cutoff');
SELECT is(rules_for(2, 10, 40, '{"method": "fossil"}'), 'A = a -> true; -> false', 'above the cutoff');
SELECT is(rules_for(2, 10, 40, '{"method": "foil", "min_positives": 3}'), '-> false', 'min_positives');
-- One example of 8 takes 6 bits to name; a test that is chosen from 2 x 31 takes fewer, and from 2 x 33 more.
SELECT rules_for(1, 1, 8, '{}') AS rules \gset
SELECT is(rules_of('few', 'y', format('predict(few(x: +x)). rmode(+x = #[a, %s]).', string_agg('c' || i, ', ')),
                   '{"method": "foil"}'), wanted, format('the encoding length with %s constants', n))
FROM (VALUES (31, 'A = a -> true; -> false'), (33, '-> false')) c (n, wanted), generate_series(2, n) i
GROUP BY n, wanted;

-- Among many values, the threshold and its side are those with the best score.
CREATE TABLE reading AS
SELECT id, hashint4(id) % 100000 AS a, hashint4(id + 9999) % 100000 AS b FROM generate_series(1, 3000) id;
ALTER TABLE reading ADD PRIMARY KEY (id), ADD y boolean;
UPDATE reading SET y = a / 4 - b + hashint4(-id) % 50000 > 60000;
CREATE VIEW cut AS
SELECT DISTINCT count(*) FILTER (WHERE y) OVER w::float8 AS p, count(*) FILTER (WHERE NOT y) OVER w::float8 AS n,
       count(*) FILTER (WHERE y) OVER () / 4.0 AS all_p, count(*) FILTER (WHERE NOT y) OVER () / 4.0 AS all_n
FROM reading, unnest(ARRAY[a, -a, b, -b]) WITH ORDINALITY v (value, side) WINDOW w AS (PARTITION BY side ORDER BY value);
CREATE FUNCTION first_rule(method text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    PERFORM rules_of('reading', 'y', 'predict(reading(a: +a, b: +b)). rmode(+a > #). rmode(+b > #).',
                     jsonb_build_object('method', method, 'max_clause_length', 2));
    RETURN (SELECT correct || '/' || covered FROM m WHERE rule = 1);
END $$;
SELECT is(first_rule(method),
          (SELECT p || '/' || p + n FROM cut WHERE p > 0 AND p + n < 3000
           ORDER BY CASE method WHEN 'foil' THEN p * ln(p / (p + n) / (all_p / 3000))
                                ELSE (p * all_n - n * all_p) / sqrt((p + n) * (3000 - p - n)) END DESC LIMIT 1),
          method || ' finds the best threshold')
FROM unnest('{foil, fossil}'::text[]) method;

-- Negation, thresholds and three classes, with a derived bias.
CREATE TABLE customer AS SELECT id, id % 50 AS age FROM generate_series(1, 600) id;
ALTER TABLE customer ADD PRIMARY KEY (id), ADD plan text;
CREATE TABLE card (customer int REFERENCES customer);
INSERT INTO card SELECT id FROM customer WHERE hashint4(id) % 4 <> 0;
UPDATE customer SET plan = CASE WHEN age > 44 THEN 'senior' WHEN id IN (TABLE card) THEN 'full' ELSE 'basic' END;
CREATE FUNCTION accuracy_with(options jsonb) RETURNS float8 LANGUAGE plpgsql AS $$
BEGIN
    PERFORM rules_of('customer', 'plan', NULL, options);
    RETURN (SELECT accuracy FROM m_summary WHERE NOT EXISTS (SELECT miscounted_rules('customer', 'plan')));
END $$;
SELECT is(accuracy_with(options), 1::float8, name || ' learns three classes') FROM method;
SELECT is(rules_of('customer', 'plan', 'predict(customer(+id, +age, -plan)). rmode(+age > #). rmode(card(+id)).', options),
          'B > 44 -> senior; \+ card(A) -> basic; -> full', name || ' takes the rarest class first')
FROM method WHERE name NOT IN ('progol', 'rrr');
SELECT unalike(rules_of('customer', 'plan', 'predict(customer(+id, +age, -plan)). rmode(+age > #). rmode(card(+id)).',
                        options || '{"negation": false}'), '%\\+%', name || ' without negation')
FROM method;
SELECT unalike(rules_of('noisy', 'illegal', :'bias', options || '{"max_clause_length": 2, "noise": 30}'), '%, %',
               name || ' keeps to max_clause_length')
FROM method;

-- The bias cannot describe the class b.
CREATE VIEW shade AS
SELECT id, id % 10 AS digit, CASE WHEN id % 10 = 0 THEN 'a' WHEN id % 10 < 5 OR id % 20 = 5 THEN 'c' ELSE 'b' END AS y
FROM customer WHERE id <> 9;
SELECT is(rules_of('shade', 'y', 'predict(shade(digit: +d)). rmode(+d = #[0, 1, 2]).',
                   '{"method": "progol", "negation": false}'),
          'A = 0 -> a; -> c', 'the last class needs no rules as the majority');
SELECT is(rules_of('shade', 'y', 'predict(shade(digit: +d)). rmode(+d = #[1, 2]).',
                   '{"method": "progol", "negation": false}'),
          'A = 1 -> c; A = 2 -> c; -> b', 'and else it gets them');

-- Nothing to learn.
CREATE TABLE flat AS SELECT id, 1 AS x, true AS same, id % 2 = 0 AS y, id * 0.5 AS number FROM generate_series(1, 20) id;
ALTER TABLE flat ADD PRIMARY KEY (id);
CREATE VIEW lone AS SELECT id, x, y FROM flat WHERE id = 2;
SELECT is(rules_of('flat', 'same', NULL, options) || rules_of('lone', 'y', NULL, options)
          || left(rules_of('flat', 'y', NULL, options || '{"exclude": ["flat.number"]}'), 2), '-> true-> true->',
          name || ' on one class, one example and constant columns')
FROM method;

SELECT fails_like($$SELECT ilp_rules('e', 'flat', 'number')$$, 'needs one target with classes.*task', 'a number');
SELECT fails_like($$SELECT ilp_fossil_series('flat', 'number')$$, 'needs one target with classes', 'a series for a number');
SELECT fails_like($$SELECT ilp_fossil_series('flat', 'y', NULL, '{"method": "irep"}')$$, 'no series.*Leave out',
                  'a series of another method');
SELECT fails_like($$SELECT ilp_rules('e', 'flat', 'y', NULL, '{"method": "progol", "evaluation": "best"}')$$,
                  'unknown evaluation function.*coverage', 'an unknown evaluation function');
SELECT * FROM finish();
