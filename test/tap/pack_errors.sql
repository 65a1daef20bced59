-- An error names the query, the position and the fix, and a failed call leaves nothing behind.
\i test/lib/messages.sql
CREATE TABLE molecule (id int PRIMARY KEY, name text);
CREATE TABLE atom (id int, molecule int, element text);
CREATE TABLE bond (a int, b int, valence int, note json);
INSERT INTO molecule VALUES (1, 'methane');
INSERT INTO atom VALUES (1, 1, 'c');
SELECT no_plan();

-- "place" is the text at which the error should point; NULL for the end.
SELECT is(e.state, mistake.state, fault || ': SQLSTATE') || E'\n' ||
       alike(e.message, mistake.message, fault || ': message') || E'\n' ||
       is(e.detail, format('In query 2, at character %s: %s',
                           coalesce(strpos(query, place), length(query) + 1), query),
          fault || ': query and position') || E'\n' ||
       alike(e.hint, mistake.hint, fault || ': fix')
FROM (VALUES
    ('open parenthesis', 'atom(A, M, c), bond(A, B', NULL, '42601', 'syntax error%', '%closing parenthesis%'),
    ('missing comma', 'atom(A, M, c) bond(a: A)', 'bond', '42601', 'syntax error%"bond"', '%comma%'),
    ('open quote', $$atom(A, M, 'c)$$, '''', '42601', 'unterminated%', $$%End it with '%$$),
    ('disjunction', 'atom(A, M, c) ; atom(A, M, n)', 'atom', '42601', '%";"%', '%its own query%'),
    ('unknown table', 'atom(A, M, c), bnod(A, B, 1)', 'bnod', '42P01', '%"bnod"%', '%"bond"%'),
    ('after non-ASCII text', $$atom(A, M, 'éé'), bnod(A)$$, 'bnod', '42P01', '%"bnod"%', '%"bond"%'),
    ('unknown schema', 'lab.atom(A)', 'lab', '42P01', '%"lab.atom"%', '%schema%'),
    ('unknown column', 'atom(molecule: M, elment: c)', 'elment', '42703', '%"elment"%', '%"element"%'),
    ('wrong arity', 'atom(A, M, c), bond(M, A, B)', 'bond', '42601', '%4 columns%3 arguments',
     '%a, b, valence, note%'),
    ('mixed arguments', 'atom(A, M, element: c)', 'element', '42601', '%mixed', '%Name every argument%'),
    ('join of two types', 'atom(A, M, E), bond(A, E, _, _)', 'bond', '42804', '%atom.element%bond.b%', '%cast%'),
    ('comparison of two types', 'atom(A, M, E), E > A', 'E >', '42804', '%atom.element%atom.id%', '%cast%'),
    ('constant of the wrong type', 'atom(A, M, _), bond(A, _, single, _)', 'bond', '22P02', '%"single"',
     '%bond.valence%'),
    ('type without equality', 'bond(note: J), bond(a: 1, note: J)', 'bond', '42804', '%bond.note%', '%view%'),
    ('unbound variable', 'atom(A, M, c), X > 3', 'X', '42601', '%variable X%', '%literal%'),
    ('unknown aggregate', 'aggregate_all(median(A), atom(A, M, _), N)', 'median', '42601', '%median%', '%avg(X)%'),
    ('sum of text', 'aggregate_all(sum(E), atom(_, M, E), N)', 'aggregate_all', '42804', '%atom.element%',
     '%numeric column%')
) mistake (fault, query, place, state, message, hint),
error_of(format($$SELECT ilp_pack('molecule(M, _)', ARRAY['atom(_, M, c)', %L])$$, query)) e;

SELECT fails_like(format('SELECT ilp_pack(%s)', arguments), pattern, fault)
FROM (VALUES
    ('unknown table in the head', $$'molecul(M, _)', '{true}'$$, 'In the head, at character 1.*"molecule"'),
    ('head without a variable', $$'molecule(_, _)', '{true}'$$, 'at least one variable'),
    ('a bad constant after a good one',
     $$'molecule(M, _)', ARRAY['atom(A, M, c), bond(a: A, b: 1)', 'atom(A, M, c), bond(a: A, b: x)']$$,
     'In query 2, at character 16.*bond.b'),
    ('NULL head', $$NULL, '{true}'$$, '"head" must not be null'),
    ('NULL query', $$'molecule(M, _)', '{true, NULL}'$$, 'query 2 is null'),
    ('unknown option', $$'molecule(M, _)', '{true}', '{"executoin": "packed"}'$$, '"executoin".*"execution"'),
    ('unknown value', $$'molecule(M, _)', '{true}', '{"execution": "pakced"}'$$, '"pakced".*packed, separate'),
    ('option of a learner', $$'molecule(M, _)', '{true}', '{"max_depth": 3}'$$, 'does not apply to ilp_pack'),
    ('options not an object', $$'molecule(M, _)', '{true}', '[1]'$$, 'JSON object'),
    ('deep nesting', $$'molecule(M, _)', ARRAY[repeat('\+ (', 50000) || 'true' || repeat(')', 50000)]$$,
     'deep|depth')
) mistake (fault, arguments, pattern);

-- Results
CREATE VIEW failing AS SELECT id, 1 / (id - 1) AS x FROM atom;
SELECT throws_ok($$SELECT ilp_pack_into('r', 'molecule(M, _)', ARRAY['failing(M, 1)'])$$, '22012', NULL,
                 'an error while loading reaches the caller');
SELECT is_empty($$SELECT relname FROM pg_class WHERE relname IN ('r', 'r_examples')$$, 'and makes no table');
SELECT is_empty($$SELECT name FROM pg_backend_memory_contexts WHERE name LIKE 'ilp%'$$,
                'failed calls keep no memory');

SELECT ilp_pack_into('r', 'molecule(M, _)', ARRAY['atom(_, M, c)']) \gset
SELECT fails_like($$SELECT ilp_pack_into('r', 'molecule(M, _)', '{true}')$$, 'exists.*replace',
                  'a result is not overwritten unasked');
SELECT fails_like($$SELECT ilp_pack_into('r', 'molecule(M, _)', '{nothing(M)}', replace => true)$$, '"nothing"',
                  'a replacement can fail');
SELECT results_eq('SELECT text, covered FROM r', $$VALUES ('atom(_, M, c)', 1::bigint)$$,
                  'and the old result stays');
SELECT fails_like($$SELECT ilp_pack_into('atom', 'molecule(M, _)', '{true}', replace => true)$$, '"atom"',
                  'replace refuses a table that is not a result');

-- Limits and rights
CREATE VIEW large AS SELECT n AS a, n + 1 AS b FROM generate_series(1, 500000) n;
SET ilp.max_memory = '1MB';
SELECT fails_like($$SELECT ilp_pack('large(A, _)', ARRAY['large(A, B), large(B, _)'])$$, 'ilp.max_memory',
                  'the memory limit names its setting');
RESET ilp.max_memory;

BEGIN;
CREATE ROLE reader;
GRANT SELECT ON molecule TO reader;
GRANT SELECT (molecule, id) ON atom TO reader;
INSERT INTO molecule VALUES (2, 'hidden');
INSERT INTO atom VALUES (2, 2, 'c');
ALTER TABLE atom ENABLE ROW LEVEL SECURITY;
CREATE POLICY first_only ON atom USING (id = 1);
SET ROLE reader;
SELECT is(bits::text, '10', 'row security applies') FROM ilp_pack('molecule(M, _)', ARRAY['atom(_, M, _)']);
SELECT throws_ok($$SELECT ilp_pack('molecule(M, _)', ARRAY['atom(_, M, c)'])$$, '42501', NULL,
                 'column privileges apply');
SELECT throws_ok($$SELECT ilp_pack('molecule(M, _)', ARRAY['bond(M, _, _, _)'])$$, '42501', NULL,
                 'table privileges apply');
RESET ROLE;
SELECT * FROM finish();
ROLLBACK;
