-- Rules from a written bias. A train goes east if it has a short car with a roof, or no long car.
SET client_min_messages = warning;
CREATE TABLE train (id int PRIMARY KEY, direction text);
CREATE TABLE car (train int, car int, length text);
CREATE TABLE roof (car int);
INSERT INTO train SELECT n, CASE WHEN n <= 5 THEN 'east' ELSE 'west' END FROM generate_series(1, 11) n;
INSERT INTO car SELECT n, n * 10, 'long' FROM generate_series(1, 11) n WHERE n NOT IN (4, 5);
INSERT INTO car SELECT n, n * 10 + 1, 'short' FROM generate_series(1, 9) n;
INSERT INTO roof VALUES (11), (21), (31), (10), (60), (70), (100);
\set bias 'modeh(1, train(+train)). modeb(*, car(+train, -car, #length)). modeb(1, roof(+car)).'

\pset format unaligned
\pset tuples_only on
SELECT ilp_show(ilp_rules('greedy', 'train', 'direction', :'bias', '{"method": "foil", "stopping": "none"}'));
SELECT ilp_show(ilp_rules('bottom', 'train', 'direction', :'bias', '{"method": "progol", "negation": true}'), 'prolog');
\pset format aligned
\pset tuples_only off

-- The model is a table, with a row for each rule.
SELECT rule, test, prediction, covered, correct FROM greedy ORDER BY rule;

-- It predicts new rows, and says why.
INSERT INTO train VALUES (12);
INSERT INTO car VALUES (12, 120, 'short');
SELECT key, prediction FROM ilp_predict('greedy') WHERE key = '12';
SELECT step, test, holds FROM ilp_explain('greedy', '12') WHERE test IS NOT NULL;

SELECT ilp_drop('greedy'), ilp_drop('bottom');
DROP TABLE train, car, roof;
