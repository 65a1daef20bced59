-- Random databases with foreign keys, for the property tests of the learners.
\ir random_values.sql

-- Makes the tables t0 to tN in a new schema "world", and returns the options to learn with.
-- Each is tied to an earlier one by a foreign key in either direction, and one more key may close a
-- cycle. The examples are t0. Its column "target" is boolean, text or float8, and depends on
-- chance, on one of its own columns and on t1. Half of the databases have an "as_of" time.
CREATE FUNCTION random.create_database() RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
    last int := random.between(1, 4);
    families text[] := ARRAY(SELECT name FROM random.family ORDER BY name);
    key_type text := random.pick('{int4, int8, text}'::text[]);
    timed boolean := random() < 0.5;
    times jsonb := '{}';
    sizes int[];
    family random.family;
    columns text[];
    other int;
    signal text;
BEGIN
    DROP SCHEMA IF EXISTS world CASCADE;
    CREATE SCHEMA world;
    FOR t IN 0..last LOOP
        sizes[t] := CASE t WHEN 0 THEN random.between(40, 90) ELSE random.pick('{6, 40, 150}'::int[]) END;
        columns := ARRAY[format('n::%s AS id', key_type), 'round((100 * random())::numeric, 1) AS amount'];
        FOR c IN 1..random.between(1, 3) LOOP
            SELECT * INTO family FROM random.family WHERE name = (SELECT random.pick(families));
            columns := columns || format('%s AS c%s', random.value_sql(
                family.name, random.pick(family.types), random.pick('{0, 0.2}'::float8[])), c);
        END LOOP;
        IF timed AND (t = 0 OR random() < 0.7) THEN
            columns := columns || format($e$(date '2020-01-01' + random.between(0, 200))::%s AS at$e$,
                                         random.pick('{date, timestamp}'::text[]));
            times := times || jsonb_build_object('t' || t, 'at');
        END IF;
        EXECUTE format('CREATE TABLE world.t%s AS SELECT %s FROM generate_series(1, %s) n', t,
                       array_to_string(columns, ', '), sizes[t]);
        EXECUTE format('ALTER TABLE world.t%s ADD PRIMARY KEY (id)', t);
    END LOOP;

    PERFORM random.add_foreign_key(1, 0, 'owner', key_type, sizes[0]);
    FOR t IN 2..last LOOP
        other := random.between(0, t - 1);
        IF random() < 0.5 THEN
            PERFORM random.add_foreign_key(t, other, 'to_t' || other, key_type, sizes[other]);
        ELSE
            PERFORM random.add_foreign_key(other, t, 'to_t' || t, key_type, sizes[t]);
        END IF;
    END LOOP;
    IF random() < 0.5 THEN
        other := random.between(0, last);
        PERFORM random.add_foreign_key(random.between(0, last), other, 'also', key_type, sizes[other]);
    END IF;

    signal := '(amount / 200 + random() + (SELECT count(*) FROM world.t1 WHERE owner = t0.id) / 3.0)';
    CASE random.between(1, 4)
        WHEN 1 THEN
            ALTER TABLE world.t0 ADD target float8;
        WHEN 2 THEN
            ALTER TABLE world.t0 ADD target text;
            signal := format($e$chr(97 + (2 * %s)::int %% 3)$e$, signal);
        ELSE
            ALTER TABLE world.t0 ADD target boolean;
            signal := signal || ' > 1';
    END CASE;
    EXECUTE 'UPDATE world.t0 SET target = ' || signal;

    RETURN CASE WHEN timed THEN jsonb_build_object('as_of', 'at', 'time_columns', times - 't0') ELSE '{}' END
           || jsonb_build_object('max_depth', 4, 'pruning', random.pick('{none, none, c45}'::text[]));
END $$;

CREATE FUNCTION random.add_foreign_key(child int, parent int, name text, type text, parents int)
RETURNS void LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('ALTER TABLE world.t%s ADD %I %s REFERENCES world.t%s', child, name, type, parent);
    EXECUTE format('UPDATE world.t%s SET %I = CASE WHEN random() > 0.1 THEN random.between(1, %s) END',
                   child, name, parents);
END $$;
