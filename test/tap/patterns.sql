-- Frequent patterns, association rules and features, on baskets few enough to count by hand.
\i test/lib/messages.sql
SELECT no_plan();

CREATE TABLE basket (id int PRIMARY KEY, total numeric);
CREATE TABLE line (basket int REFERENCES basket, product text);
INSERT INTO basket SELECT id, 10 * id FROM generate_series(1, 10) id;
INSERT INTO line SELECT unnest(baskets), product
FROM (VALUES ('bread', '{1,2,3,4,5,6,7,8}'::int[]), ('butter', '{1,2,3,4,5}'), ('jam', '{1,2,3,9}'), ('tea', '{10}'))
     p (product, baskets);

CREATE FUNCTION mine(options jsonb, modes text = 'rmode(line(+B, #)).') RETURNS regclass LANGUAGE sql
RETURN ilp_warmr('m', 'basket', 'predict(basket(+id, +total)). typed_language(yes). type(line(id, product)). ' || modes,
                 options, true);

SELECT mine('{"min_frequency": 0.3, "min_confidence": 0.6}') \gset
CREATE VIEW named AS SELECT *, regexp_replace(query, 'line\(A,|\)', '', 'g') AS name FROM m;
SELECT bag_eq('SELECT name, level, covered, frequency, closed, maximal FROM named', $$VALUES
    ('bread', 1, 8, 0.8, true, false), ('butter', 1, 5, 0.5, false, false), ('jam', 1, 4, 0.4, true, false),
    ('bread, butter', 2, 5, 0.5, true, false), ('bread, jam', 2, 3, 0.3, false, false),
    ('butter, jam', 2, 3, 0.3, false, false), ('bread, butter, jam', 3, 3, 0.3, true, true)$$,
    'the patterns, down to exactly min_frequency, and their flags');
SELECT bag_eq($$SELECT a.name AS a, c.name AS c, support, confidence, round(lift::numeric, 4) AS lift,
                       round(improvement::numeric, 4) AS improvement, extension
                FROM m_rules JOIN named a ON a.pattern = antecedent JOIN named c ON c.pattern = consequent$$, $$VALUES
    ('bread', 'butter', 0.5, 0.625, 1.25, 0.125, false), ('butter', 'bread', 0.5, 1, 1.25, 0.2, false),
    ('jam', 'bread', 0.3, 0.75, 0.9375, -0.05, false), ('jam', 'butter', 0.3, 0.75, 1.5, 0.25, false),
    ('butter', 'jam', 0.3, 0.6, 1.5, 0.2, false), ('bread, butter', 'jam', 0.3, 0.6, 1.5, 0, false),
    ('bread, jam', 'butter', 0.3, 1, 2, 0.25, false), ('butter, jam', 'bread', 0.3, 1, 1.25, 0, false)$$,
    'the association rules, down to exactly min_confidence');
SELECT results_eq('SELECT lift FROM m_rules ORDER BY rule', 'SELECT lift FROM m_rules ORDER BY lift DESC',
                  'they are numbered by lift');
SELECT results_eq('SELECT queries, frequent FROM m_levels ORDER BY level',
                  'VALUES (4::bigint, 3::bigint), (3, 3), (1, 1), (0, 0)',
                  'nothing runs that is equivalent to another query, or specialises an infrequent one');
SELECT matches(ilp_show('m'), '80.0%  line\(A,bread\)\n(.|\n)*confidence 100.0%, lift 2.00', 'ilp_show lists both');

-- Features
SELECT ilp_features('m', 'wide'), ilp_features('m', 'live', as_view => true, numbers => '{1, 7}') AS live \gset
SELECT bag_eq('SELECT id FROM wide WHERE pattern_7', 'VALUES (1), (2), (3)', 'a column is true where its pattern holds');
SELECT columns_are('live', '{id, pattern_1, pattern_7}'::name[], 'numbers chooses the columns');
SELECT bag_eq('TABLE live', 'SELECT id, pattern_1, pattern_7 FROM wide', 'the view agrees with the table');
SELECT is(col_description('wide'::regclass, 2), (SELECT description FROM m WHERE pattern = 1), 'a column has a comment');
CREATE VIEW late AS SELECT * FROM basket WHERE id > 8;
CREATE VIEW dependent AS TABLE wide;
SELECT ilp_features('m', 'wide', 'late', replace => true) \gset
SELECT bag_eq('SELECT id FROM dependent', 'VALUES (9), (10)', 'other examples refill the table in place');
SELECT fails_like($$SELECT ilp_features('m', 'wide')$$, 'already exists\n.*replace', 'an old result is kept');
SELECT fails_like($$SELECT ilp_features('m', 'line', replace => true)$$, 'only what it made', 'and so is any other table');
SELECT fails_like($$SELECT ilp_features('m', 'f', numbers => '{8}')$$, 'no feature with the number 8', 'an unknown number');
SELECT fails_like($$SELECT ilp_features('m', 'f', numbers => '{NULL}')$$, 'NULL', 'a NULL number');
SELECT fails_like($$SELECT ilp_predict('m')$$, 'predicts nothing', 'patterns do not predict');
SELECT fails_like($$SELECT ilp_show('m', 'svg')$$, 'only as text', 'and have no picture');

-- Limits
SELECT mine('{"min_frequency": 0.3, "max_level": 2}') \gset
SELECT results_eq('SELECT max(level), count(*) FROM m', 'VALUES (2, 6::bigint)', 'max_level');
SELECT mine('{"min_frequency": 0.3, "max_patterns": 4}') \gset
SELECT is((SELECT count(*) FROM m), 4::bigint, 'max_patterns');
SELECT mine('{"min_frequency": 1}') \gset
SELECT is((SELECT count(*) FROM m), 0::bigint, 'no pattern may be frequent');
SELECT mine('{"min_frequency": 0.3}', 'root(line(+B, jam)). rmode(line(+B, #)).') \gset
SELECT bag_eq('SELECT name FROM named', ARRAY['jam, bread', 'jam, butter', 'jam, bread, butter'], 'a root starts each pattern');
SELECT mine('{}', 'rmode(+total > #).') \gset
SELECT bag_eq('SELECT level, covered BETWEEN 2 AND 8 FROM m', 'VALUES (1, true), (1, true), (1, true)',
              'a threshold gets three cuts, and a stricter one implies the others');

-- A rule that goes on from a row of its antecedent.
CREATE TABLE fresh AS VALUES ('bread');
SELECT mine('{"max_level": 2}', 'type(fresh(product)). rmode(line(+B, -P)). rmode(fresh(+P)).') \gset
SELECT results_eq('SELECT antecedent, consequent, pattern, confidence, extension FROM m_rules',
                  'VALUES (1, 2, 2, 0.8::float8, true)', 'an extension has the whole pattern as its consequent');

-- Every basket has a cycle, round which steps could go for ever.
CREATE TABLE next AS SELECT id, 1 AS a, 1 AS b FROM basket;
SELECT mine('{"max_level": 6}', 'type(next(id, n, n)). rmode(1: next(+B, -X, _)). rmode(next(+B, +X, -Y)).') \gset
SELECT is((SELECT count(*) FROM m), 5::bigint, 'paths of 1 to 5 steps, each once');

INSERT INTO line SELECT 1, 'sweet ' || n FROM generate_series(1, 11) n;
SELECT mine('{"max_patterns": 1700}') \gset
SELECT fails_like($$SELECT ilp_features('m', 'f')$$, '1700 features(.|\n)*numbers =>', 'too many columns');
SELECT * FROM finish();
