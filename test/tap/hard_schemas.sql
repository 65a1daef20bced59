-- Schemas that are easy to get wrong. In each, only the right join explains the target.
\i test/lib/models.sql
SELECT no_plan();

-- A coin that has nothing to do with the order of the keys.
CREATE FUNCTION coin(id bigint, which int = 0) RETURNS boolean IMMUTABLE LANGUAGE sql
RETURN hashint8extended(id, which) & 1 = 1;
CREATE VIEW ids AS SELECT generate_series(1, 120) AS id;

-- Two foreign keys to one table
CREATE TABLE team (id int PRIMARY KEY, rich boolean);
CREATE TABLE game (id int PRIMARY KEY, home_team int REFERENCES team, away_team int REFERENCES team, won boolean);
INSERT INTO team SELECT id, coin(id) FROM ids;
INSERT INTO game SELECT id, id, 121 - id, coin(id) AND NOT coin(121 - id) FROM ids;
SELECT matches(learn('game', 'won'), '100%', 'two foreign keys to one table are both followed');
SELECT matches(string_agg(description, ' '), side, 'descriptions name the join by ' || side)
FROM m, unnest('{home, away}'::text[]) side GROUP BY side ORDER BY side;
SELECT is_consistent('m', 'game', 'id', 'and so does the SQL');

-- Cycles
CREATE TABLE employee (id int PRIMARY KEY, manager_id int REFERENCES employee, remote boolean, leaves boolean);
INSERT INTO employee SELECT id, id % 120 + 1, coin(id), coin(id % 120 + 1) FROM ids;
SELECT is(learn('employee', 'leaves'), '1 test, 100%', 'a table that refers to itself');
SELECT is_consistent('m', 'employee', 'id', 'is told from itself in SQL');

CREATE TABLE country (id int PRIMARY KEY, capital int, coastal boolean);
CREATE TABLE city (id int PRIMARY KEY, country int REFERENCES country, port boolean);
INSERT INTO country SELECT id, id, coin(id) FROM ids;
INSERT INTO city SELECT id, id % 120 + 1, coin(id) FROM ids;
ALTER TABLE country ADD FOREIGN KEY (capital) REFERENCES city;
SELECT is(learn('country', 'coastal'), '1 test, 100%', 'two tables that refer to each other');

-- Kinds of key
CREATE TABLE person (id int PRIMARY KEY, y boolean);
CREATE TABLE passport (id int PRIMARY KEY REFERENCES person, valid boolean);
INSERT INTO person SELECT id, coin(id) FROM ids;
INSERT INTO passport SELECT id, coin(id) FROM ids;
SELECT is(learn('person', 'y'), '1 test, 100%', 'a child whose primary key is its foreign key');

CREATE TABLE cell (x int, y int, alive boolean, PRIMARY KEY (x, y));
CREATE TABLE mark (a int, b int, FOREIGN KEY (b, a) REFERENCES cell (y, x));
INSERT INTO cell SELECT id / 11, id % 11, coin(id) FROM ids;
INSERT INTO mark SELECT x, y FROM cell WHERE alive;
SELECT is(learn('cell', 'alive'), '1 test, 100%', 'a composite foreign key in another order');

CREATE TABLE narrow (id int4 PRIMARY KEY, y boolean);
CREATE TABLE wide (narrow_id int8 REFERENCES narrow);
INSERT INTO narrow SELECT id, coin(id) FROM ids;
INSERT INTO wide SELECT id FROM narrow WHERE y;
SELECT is(learn('narrow', 'y'), '1 test, 100%', 'an int4 key referred to by int8');

CREATE TABLE device (id uuid PRIMARY KEY, y boolean);
CREATE TABLE alarm (device uuid REFERENCES device);
INSERT INTO device SELECT md5(id::text)::uuid, coin(id) FROM ids;
INSERT INTO alarm SELECT id FROM device WHERE y;
SELECT is(learn('device', 'y'), '1 test, 100%', 'uuid keys');
SELECT is_consistent('m', 'device', 'id', 'uuid keys in the model tables and the view');

CREATE TABLE post (id int PRIMARY KEY, y boolean);
CREATE TABLE tag (id int PRIMARY KEY, topic text);
CREATE TABLE post_tag (post int REFERENCES post, tag int REFERENCES tag, PRIMARY KEY (post, tag));
INSERT INTO post SELECT id, coin(id) FROM ids;
INSERT INTO tag SELECT id, CASE WHEN coin(id) THEN 'cats' ELSE 'tax' END FROM ids;
INSERT INTO post_tag SELECT id, id FROM ids;
SELECT is(learn('post', 'y'), '1 test, 100%', 'a link table');

-- Out of the example table and back. The four visits of a patient have the same outcome.
CREATE TABLE patient (id int PRIMARY KEY);
CREATE TABLE visit (id int PRIMARY KEY, patient int REFERENCES patient, day date, ill boolean);
INSERT INTO patient SELECT id FROM ids;
INSERT INTO visit SELECT id * 4 + n, id, date '2020-01-01' + n, coin(id) FROM ids, generate_series(0, 3) n;
SELECT is(learn('visit', 'ill') ~ '^0 tests', true, 'no target is readable through a join back');
SELECT cmp_ok(accuracy, '<', 0.65::float8, 'nor a held-out one')
FROM ilp_cross_validate('cv', 'visit', 'ill', options => '{"as_of": "day"}') WHERE fold IS NULL;
SELECT learn('visit', 'ill', '{"as_of": "day", "time_columns": {"visit": "day"}}') \gset
SELECT results_eq($$SELECT id % 4 > 0, bool_and(actual = predicted) FROM m_examples GROUP BY 1 ORDER BY 1$$,
                  'VALUES (false, false), (true, true)',
                  'under as_of, earlier targets are readable, but not the example''s own');

-- Names
\set long 'ééééééééééééééééééééééééééééééé_'
CREATE TABLE "Order" (gone int, "Select" int PRIMARY KEY, "Is Späť" boolean);
ALTER TABLE "Order" DROP gone;
CREATE TABLE :"long" ("from" int REFERENCES "Order", gone int, :"long" text) PARTITION BY HASH ("from");
ALTER TABLE :"long" DROP gone;
CREATE TABLE half_0 PARTITION OF :"long" FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE half_1 PARTITION OF :"long" FOR VALUES WITH (MODULUS 2, REMAINDER 1);
INSERT INTO "Order" SELECT id, coin(id) FROM ids;
INSERT INTO :"long" SELECT id, CASE WHEN coin(id) THEN 'On' ELSE 'Off' END FROM ids;
SELECT is(learn('"Order"', '"Is Späť"'), '1 test, 100%', 'odd names, dropped columns and partitions');
SELECT is_consistent('m', '"Order"', 'Select', 'in the model tables and the SQL');
SELECT unalike(ilp_bias('"Order"', '"Is Späť"'), '%half_0(%', 'partitions are not tables of their own');
SELECT is(ilp_show(ilp_tilde('"My Model"', '"Order"', '"Is Späť"', ilp_bias('"Order"', '"Is Späť"'))),
          ilp_show('m'), 'and in the printed bias');

CREATE TABLE t1 (id int PRIMARY KEY, actual boolean);
CREATE TABLE t2 (id int REFERENCES t1);
INSERT INTO t1 SELECT id, coin(id) FROM ids;
INSERT INTO t2 SELECT id FROM t1 WHERE actual;
SELECT is(learn('t1', 'actual'), '1 test, 100%', 'tables named like the aliases of exported SQL');
SELECT is_consistent('m', 't1', 'id', 'are not captured by them');

-- Views and links
CREATE VIEW some_people AS SELECT id AS person_id, y FROM person WHERE id > 20;
SELECT is(learn('some_people', 'y'), '1 test, 100%', 'a view inherits keys and foreign keys');
SELECT is(examples::int, 100, 'and filters the examples') FROM m_summary;
SELECT is_consistent('m', 'some_people', 'person_id', 'in SQL too');

CREATE TABLE island (id int PRIMARY KEY, size int, y boolean, z boolean);
CREATE TABLE boat (island_id int);
INSERT INTO island SELECT id, id % 10, id % 10 > 6, coin(id) FROM ids;
INSERT INTO boat SELECT id FROM island WHERE z;
SELECT is(learn('island', 'y'), '1 test, 100%', 'with no table in reach, the own columns are used');
SELECT is(learn('island', 'z', '{"links": ["boat.island_id -> island.id"]}'), '1 test, 100%', 'links adds a join');
SELECT is(learn('person', 'y', '{"exclude": ["passport"]}') ~ '100%', false, 'exclude takes a table away');
SELECT is(learn('person', 'y', '{"exclude": ["passport.valid"]}') ~ '100%', false, 'or a column');

-- A key column that must be renamed, and another that has the name that it would get
CREATE TABLE clash (node int, key_node int, size int, y boolean, PRIMARY KEY (node, key_node));
INSERT INTO clash SELECT id % 60, id / 60, id % 7, id % 7 > 3 FROM ids;
SELECT count(*) FROM ilp_cross_validate('clash_a', 'clash', 'y'), ilp_cross_validate('clash_b', 'clash', 'y') b \gset
SELECT is(examples, 120::bigint, 'ilp_compare pairs the examples by a key that was renamed')
FROM ilp_compare('clash_a', 'clash_b');
SELECT ilp_create_view('clash_a', 'clash_view') \gset
SELECT set_eq('SELECT key_node, key_key_node, prediction::boolean FROM clash_view', 'SELECT node, key_node, y FROM clash',
              'the view renames such a key as the table of examples does');

-- Columns that identify rather than describe
CREATE TABLE member (id int PRIMARY KEY, email text, photo bytea, profile json, words tsvector, plan text, y boolean);
INSERT INTO member
SELECT id, id || '@example.org', int4send(id % 2), to_json(id % 2), (id % 2)::text::tsvector,
       CASE WHEN coin(id) THEN 'free' ELSE 'paid' END, id > 60
FROM ids;
SELECT matches(ilp_bias('member', 'y'), '(?n)^%.*\m' || name || '\M', 'a comment says why it leaves out ' || name)
FROM unnest('{email, photo, profile, words}'::text[]) name;
SELECT learn('member', 'y', '{"pruning": "none"}') \gset
SELECT is_empty($$SELECT description FROM m WHERE description ~ '\m(id|email|photo|profile|words)\M'$$,
                'no test uses them or the surrogate key');

SELECT * FROM finish();
