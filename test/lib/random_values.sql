-- Random choices and values for the property tests. Call setseed() first.
CREATE EXTENSION citext;
CREATE SCHEMA random;
CREATE TYPE random.mood AS ENUM ('sad', 'calm', 'glad');
CREATE DOMAIN random.level AS int CHECK (VALUE < 100);

-- The types of one family can be joined and compared with each other. Most pools are small, so that
-- joins succeed often, and hold values that are equal though written differently.
CREATE TABLE random.family (name text PRIMARY KEY, types text[], pool text[], constants text[]);
INSERT INTO random.family VALUES
    ('integer', '{int2, int4, int8, random.level}', '{-1, 0, 1, 2, 3}', '{-1, 0, 1, 2, 3, 7}'),
    ('wide', '{int4, int8}', ARRAY(SELECT (n * n)::text FROM generate_series(1, 140) n),
     '{1, 400, 5000, 10000}'),
    ('numeric', '{numeric, "numeric(8,2)", int4}', '{1, 1.0, 1.00, 2.5, -0.25, 3}',
     '{1, 2, 3, 0}'),
    ('float', '{float4, float8}', '{0, -0, 0.1, 0.5, NaN, Infinity, -Infinity}',
     '{0, 0.5, 0.25, NaN, Infinity}'),
    ('text', '{text, varchar(8)}', '{a, A, b, "a ", é, "", it''s}', '{a, A, b, "a ", é, "", it''s, c}'),
    ('collated', '{"text COLLATE \"en-x-icu\""}', '{a, A, b, B, é, f}', '{a, B, e, f}'),
    ('padded', '{char(2), char(4)}', '{a, "a ", b, ab}', '{a, "b ", ab, c}'),
    ('citext', '{citext}', '{a, A, b, B, Ab}', '{A, b, aB, c}'),
    ('enum', '{random.mood}', '{sad, calm, glad}', '{sad, calm, glad}'),
    ('time', '{date, timestamp}', '{2020-01-01, 2020-01-02, 2020-01-02 12:00, 1999-12-31, infinity}',
     '{2020-01-01, 2020-01-02, 2010-05-05}'),
    ('boolean', '{boolean}', '{true, false}', '{true, false}'),
    ('uuid', '{uuid}',
     '{00000000-0000-0000-0000-000000000001, ffffffff-0000-0000-0000-000000000000}',
     '{00000000-0000-0000-0000-000000000001, 80000000-0000-0000-0000-000000000000}');

CREATE FUNCTION random.between(low int, high int) RETURNS int LANGUAGE sql
RETURN low + floor(random() * (high - low + 1));

CREATE FUNCTION random.pick(choices anyarray) RETURNS anyelement LANGUAGE plpgsql AS $$
BEGIN
    RETURN choices[random.between(1, cardinality(choices))];
END $$;

-- An SQL expression that draws a value of the type from the family's pool, or NULL.
CREATE FUNCTION random.value_sql(family_name text, type text, nulls float8) RETURNS text LANGUAGE sql
RETURN (SELECT format('CASE WHEN random() >= %s THEN random.pick(%L::text[])%s::%s END', nulls, pool,
                      CASE name WHEN 'numeric' THEN '::numeric' END, type)
        FROM random.family WHERE name = family_name);
