-- On thousands of rows of continuous columns, the root's test is as good as the best that a search of
-- every threshold finds in SQL. The columns compete closely, so a shortcut that skips a winner shows.
\i test/lib/hashing.sql
\set seeds 3
\getenv seeds ILP_SEEDS

CREATE TABLE sample (id int PRIMARY KEY, a float8, b float8, c float8, d float8, signal float8);
CREATE VIEW two AS SELECT id, a, b, c, d, (signal > 0.6)::text AS y FROM sample;
CREATE VIEW three AS SELECT id, a, b, c, d, chr(97 + width_bucket(signal, '{0.4, 0.8}'::float8[])) AS y FROM sample;
CREATE VIEW number AS SELECT id, a, b, c, d, signal AS y FROM sample;

CREATE FUNCTION times_log(x float8) RETURNS float8 IMMUTABLE LANGUAGE sql
RETURN CASE WHEN x > 0 THEN x * ln(x) / ln(2) ELSE 0 END;

-- The greatest gain of "x > t" or "x < t", given each example's p, q and r: its weight in each of three
-- classes, or for the other measures 1 or its curvature, its value or gradient, and 0.
CREATE FUNCTION best_gain(examples text, parts text, measure text, smallest int) RETURNS float8
LANGUAGE plpgsql AS $$
DECLARE
    gain float8;
BEGIN
    EXECUTE format($q$
        WITH weighed (a, b, c, d, p, q, r) AS (SELECT a, b, c, d, %1$s FROM %2$s),
        cut AS (
            SELECT count(*) OVER w AS n, sum(p) OVER w AS p, sum(q) OVER w AS q, sum(r) OVER w AS r
            FROM weighed, unnest(ARRAY[a, b, c, d, -a, -b, -c, -d]) WITH ORDINALITY v (x, test)
            WHERE x IS NOT NULL WINDOW w AS (PARTITION BY test ORDER BY x)),
        total AS (SELECT count(*) AS n, sum(p) AS p, sum(q) AS q, sum(r) AS r FROM weighed)
        SELECT max((SELECT sum(sign * (%3$s))
                    FROM (VALUES (1, cut.p, cut.q, cut.r), (1, total.p - cut.p, total.q - cut.q, total.r - cut.r),
                                 (-1, total.p, total.q, total.r)) side (sign, p, q, r)))
        FROM cut, total WHERE least(cut.n, total.n - cut.n) >= %4$s$q$, parts, examples, measure, smallest)
    INTO gain;
    RETURN gain;
END $$;

-- The gain of the test that the learner chose, measured in the same way on its own bits.
CREATE FUNCTION chosen_gain(examples text, parts text, measure text) RETURNS float8 LANGUAGE plpgsql AS $$
BEGIN
    RETURN best_gain(format($q$(SELECT CASE WHEN %s THEN 1 END AS a, NULL::int AS b, NULL::int AS c, NULL::int AS d, y
                                FROM %s) e$q$,
                            (SELECT condition_sql FROM m WHERE parent = 1 AND branch = 'yes'), examples),
                     parts, measure, 1);
END $$;

CREATE FUNCTION try(seed int) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    entropy text := 'times_log(p) + times_log(q) + times_log(r) - times_log(p + q + r)';
    task record;
BEGIN
    TRUNCATE sample;
    INSERT INTO sample
    SELECT id, a, b, c, CASE WHEN id % 9 > 0 THEN d END, (a + b - c + d) / 10 + chance(id, 10 * seed)
    FROM generate_series(1, 3000) id,
         LATERAL (SELECT chance(id, 10 * seed + 1), round(500 * chance(id, 10 * seed + 2)) / 500,
                         chance(id, 10 * seed + 3) ^ 2, chance(id, 10 * seed + 4)) v (a, b, c, d);
    FOR task IN
        SELECT * FROM (VALUES
            ('two classes', 'tilde', 'two', '{"heuristic": "gain"}'::jsonb,
             $q$(y = 'true')::int, (y = 'false')::int, 0$q$, entropy),
            ('three classes', 'tilde', 'three', '{"heuristic": "gain"}',
             $q$(y = 'a')::int, (y = 'b')::int, (y = 'c')::int$q$, entropy),
            ('class weights', 'tilde', 'two', '{"heuristic": "gain", "class_weights": {"true": 7}}',
             $q$7 * (y = 'true')::int, (y = 'false')::int, 0$q$, entropy),
            ('regression', 'tilde', 'number', '{}', '1, y, 0', 'q * q / p'),
            ('boosting', 'boost', 'number', '{"regularization": 50}', '1, y - avg(y) OVER (), 0', 'q * q / (p + 50)')
        ) tasks (name, learner, examples, options, parts, measure)
    LOOP
        EXECUTE format('SELECT ilp_%s(%L, %L, %L, %L, %L, true)', task.learner, 'm', task.examples, 'y',
                       format('predict(%s(a: +v, b: +v, c: +v, d: +v, y: -y)). rmode(+v > #). rmode(+v < #).', task.examples),
                       task.options || '{"max_depth": 1, "minimal_cases": 5}' ||
                       CASE task.learner WHEN 'tilde' THEN '{"pruning": "none"}'
                            ELSE '{"trees": 1, "example_fraction": 1, "test_fraction": 1}' END::jsonb);
        RETURN NEXT is_near(chosen_gain(task.examples, task.parts, task.measure),
                            best_gain(task.examples, task.parts, task.measure, 5), format('seed %s: %s', seed, task.name));
    END LOOP;
END $$;

SELECT plan(5 * :seeds);
SELECT format('SELECT try(%s)', seed) FROM generate_series(1, :seeds) seed \gexec
SELECT * FROM finish();
