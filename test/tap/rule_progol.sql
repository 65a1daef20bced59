-- The searches above a bottom clause: progol and rrr.
\i test/lib/rules.sql
\set positions 300
\i bench/generators/krk.sql
SELECT no_plan();

-- The first rule is as good as the best pair of tests that hold for the first positive example.
CREATE TABLE test AS
SELECT format(form, a || side, b || side) AS condition
FROM unnest('{%s = %s, %s < %s, abs(%s - %s) <= 1}'::text[]) form, unnest('{_file, _rank}'::text[]) side,
     unnest('{wk, wr, bk}'::text[]) a, unnest('{wk, wr, bk}'::text[]) b;
CREATE TABLE holds (condition text, id int, y boolean);
SELECT format('INSERT INTO holds SELECT %L, id, noisy_illegal FROM position WHERE %s', condition, condition)
FROM test \gexec
CREATE TABLE sample (LIKE position INCLUDING INDEXES);
CREATE FUNCTION try_first_rule(first int, noise int, bias text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    DELETE FROM sample;
    INSERT INTO sample SELECT * FROM position WHERE id >= first;
    PERFORM rules_of('sample', 'noisy_illegal', bias, jsonb_build_object(
        'method', 'progol', 'noise', noise, 'max_clause_length', 3, 'negation', false));
    RETURN (WITH bottom AS (SELECT * FROM holds
                            WHERE id >= first AND condition IN (SELECT condition FROM holds WHERE id = first)),
                 clause AS (SELECT count(*) FILTER (WHERE y) AS p, count(*) FILTER (WHERE NOT y) AS n
                            FROM bottom a JOIN bottom b USING (id, y) GROUP BY a.condition, b.condition)
            SELECT is((SELECT 2 * correct - covered FROM m WHERE rule = 1)::bigint, max(p - n),
                      format('the best clause for example %s, with noise %s', first, noise))
            FROM clause WHERE n <= noise);
END $$;
SELECT try_first_rule(id, noise, :'bias')
FROM (SELECT id FROM position WHERE illegal AND noisy_illegal ORDER BY id LIMIT 4) p, unnest('{6, 15}'::int[]) noise;

-- A person is lucky who has a grandchild over 17. Each has two children, and each of those two.
CREATE TABLE person (id int PRIMARY KEY, lucky boolean);
CREATE TABLE child (parent int, child int);
CREATE TABLE age (who int8, years numeric, eyes text);
INSERT INTO child SELECT p, 2 * p + i FROM generate_series(64, 255) p, generate_series(0, 1) i;
INSERT INTO age SELECT who, CASE WHEN who % 12 = 3 THEN 18 ELSE abs(hashint4(who)) % 18 END,
                       CASE WHEN who % 12 = 3 OR who % 12 > 7 AND who >= 256 THEN 'green' ELSE 'brown' END
FROM generate_series(256, 511) who;
INSERT INTO person SELECT id, id % 3 = 0 FROM generate_series(64, 127) id;
\set family 'modeh(1, person(+p)). modeb(*, child(+p, -p)). modeb(1, age(+p, -years, _)). modeb(1, +years > #years).'
\set wanted 'child(A,B), child(B,C), age(C,D,_), D >= 18 -> true; -> false'
\set deep '{"variable_depth": 4, "max_clause_length": 5}'
SELECT is(rules_of('person', 'lucky', :'family', options || :'deep'), :'wanted', name || ' follows a chain to a threshold')
FROM method WHERE name IN ('progol', 'rrr');
SELECT is(rules_of('person', 'lucky', :'family', jsonb '{"method": "progol"}' || :'deep' || limited), '-> false',
          format('%s is too little', limited))
FROM unnest(ARRAY['{"variable_depth": 3}', '{"max_clause_length": 4}', '{"nodes": 5}', '{"min_positives": 22}']::jsonb[]) limited;
SELECT is(rules_of('person', 'lucky', replace(:'family', '*', '1'), jsonb '{"method": "progol"}' || :'deep'), '-> false',
          'a recall of 1 sees only the first grandchild');
SELECT is(rules_of('person', 'lucky', :'family' || ' set(i, 4). set(clauselength, 5).', '{"method": "progol"}'), :'wanted',
          'Aleph''s settings count');
SELECT is(rules_of('person', 'lucky', :'family', jsonb_build_object('method', 'progol', 'evaluation', e) || :'deep'),
          :'wanted', 'the evaluation function ' || e)
FROM unnest('{coverage, compression, accuracy, laplace, mestimate, auto_m, wracc, entropy, gini}'::text[]) e;

-- Green eyes hold for all the lucky and for as many others.
\set eyes 'modeh(1, person(+p)). modeb(*, child(+p, -p)). modeb(1, age(+p, _, #eyes)).'
UPDATE age SET eyes = 'brown' WHERE who % 12 > 7 AND who > 380;
SELECT count(DISTINCT who / 4) AS others FROM age WHERE eyes = 'green' AND who % 12 > 7 \gset
SELECT is(rules_of('person', 'lucky', :'eyes', jsonb_build_object('method', 'progol', 'variable_depth', 3, 'noise', noise,
                                                                  'min_accuracy', accuracy)), wanted, what)
FROM (VALUES (:others, 0, 'child(A,B), child(B,C), age(C,_,green) -> true; -> false', 'a constant of the example, and enough noise'),
             (:others - 1, 0, '-> false', 'too little noise'),
             (:others, 0.7, '-> false', 'too high a min_accuracy')) c (noise, accuracy, wanted, what);

-- SQL casts an integer that meets a double; NULL joins nothing.
CREATE TABLE score (who float8, grade text);
INSERT INTO score SELECT who, CASE WHEN years = 18 THEN 'top' WHEN years > 9 THEN 'fair' END FROM age;
INSERT INTO score VALUES (NULL, 'top'), (256.5, 'top');
CREATE VIEW grandchild AS
SELECT a.parent, b.child FROM child a JOIN child b ON a.child = b.parent UNION ALL SELECT id, NULL FROM person;
SELECT is(rules_of('person', 'lucky', 'modeh(1, person(+p)). modeb(*, grandchild(+p, -g)). modeb(1, score(+g, #grade)).',
                   '{"method": "progol"}'), 'grandchild(A,B), score(B,top) -> true; -> false', 'a join across types');

-- Modes that are whole tests.
SELECT is(rules_of('person', 'lucky', 'predict(person(+p, -lucky)). ' || modes, '{"method": "progol", "variable_depth": 3}'),
          wanted || ' -> true; -> false', what)
FROM (VALUES ('rmode((child(+P/p, C), child(C, G), age(G, Y, _), Y > #)).', 'child(A,B), child(B,C), age(C,D,_), D >= 18',
              'a join with a threshold'),
             ('rmode(child(+P/p, -C/p)). rmode((aggregate_all(max(Y), (child(+P/p, G), age(G, Y, _)), M), M > #)).',
              'child(A,B), aggregate_all(max(D), (child(B,C), age(C,D,_)), E), E >= 18', 'an aggregate of a body''s variable'),
             ('rmode(child(+P/p, -C/p)). rmode(age(+P/p, #[17, 18, 19], _)).', 'child(A,B), child(B,C), age(C,18,_)',
              'listed constants')) c (modes, wanted, what);

-- A # in the head is the example's own value, and does not count towards the length.
CREATE TABLE size (thing int, n int, y boolean, PRIMARY KEY (thing, n));
CREATE TABLE long AS SELECT thing FROM generate_series(1, 10) thing;
INSERT INTO size SELECT thing, n, thing <= 10 AND n = 3 FROM generate_series(1, 20) thing, generate_series(1, 4) n;
SELECT is(rules_of('size', 'y', 'modeh(1, size(+thing, #n)). modeb(1, long(+thing)).', options || '{"max_clause_length": 2}'),
          'B = 3, long(A) -> true; -> false', name || ' with a constant in the head')
FROM method WHERE name IN ('progol', 'rrr');

-- Pictures have many ways to bind a variable, so clauses fall into components of all shapes.
CREATE SCHEMA pictures;
SET search_path = pictures, public;
\set pictures 150
\set concept complex
\i bench/generators/bongard.sql
CREATE VIEW search AS SELECT name, options || '{"noise": 2, "nodes": 600, "variable_depth": 3, "max_clause_length": 5}' AS options
FROM method WHERE name IN ('progol', 'rrr');
CREATE TABLE found AS SELECT *, fold_theories('bongard', 'class', :'bias', options) AS theories FROM search;
SELECT alike(theories[4], '%in(%', name || ' finds relational rules') FROM found;
SELECT is(fold_theories('bongard', 'class', :'bias', options || other), theories, format('%s with %s', name, other))
FROM found, unnest(ARRAY['{"cv": "serial"}', '{"execution": "separate"}']::jsonb[]) other;
SELECT isnt(fold_theories('bongard', 'class', :'bias', options || '{"seed": 2}'), theories, 'another seed, other restarts')
FROM found WHERE name = 'rrr';
SELECT format('WITH gone AS (DELETE FROM %1$I RETURNING *) INSERT INTO %1$I SELECT * FROM gone ORDER BY md5(gone::text)', t)
FROM unnest('{triangle, square, circle, in, config}'::text[]) t \gexec
SELECT is(fold_theories('bongard', 'class', :'bias', options), theories, name || ' with the rows in another order') FROM found;
SELECT * FROM finish();
