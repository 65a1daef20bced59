-- A tree from a written bias. A machine goes back to its maker if a worn part cannot be replaced,
-- is fixed if it has other worn parts, and is fine otherwise.
SET client_min_messages = warning;
CREATE TABLE machine (id int PRIMARY KEY, action text);
CREATE TABLE worn (machine int, part text);
CREATE TABLE replaceable (part text);
INSERT INTO replaceable VALUES ('belt'), ('gear'), ('wheel');
INSERT INTO machine VALUES
    (1, 'fix'), (2, 'fix'), (3, 'fix'), (4, 'fix'), (5, 'send back'), (6, 'send back'),
    (7, 'send back'), (8, 'fine'), (9, 'fine'), (10, 'fine');
INSERT INTO worn VALUES
    (1, 'belt'), (2, 'gear'), (3, 'gear'), (3, 'wheel'), (4, 'wheel'),
    (5, 'engine'), (6, 'gear'), (6, 'controller'), (7, 'engine'), (7, 'belt');

SELECT ilp_tilde('repair', 'machine', 'action', $$
    predict(machine(+id, -action)).
    type(worn(id, part)).
    type(replaceable(part)).
    rmode(worn(+Machine, -Part)).
    rmode(\+ replaceable(+Part)).
$$);

\pset format unaligned
\pset tuples_only on
SELECT ilp_show('repair');
SELECT ilp_show('repair', 'prolog');
\pset format aligned
\pset tuples_only off

-- The model is a table, with a row for each node.
SELECT node, parent, branch, test, prediction, examples FROM repair ORDER BY node;
SELECT * FROM ilp_confusion('repair') ORDER BY actual;

-- It predicts new rows, and says why.
INSERT INTO machine VALUES (11), (12);
INSERT INTO worn VALUES (11, 'frame');
SELECT key, prediction FROM ilp_predict('repair') WHERE key::int > 10;
SELECT step, test, holds FROM ilp_explain('repair', '11') WHERE test IS NOT NULL;

SELECT ilp_drop('repair');
DROP TABLE machine, worn, replaceable;
