-- A number in [0, 1) that depends only on its arguments, so generated data is the same whatever
-- plan or row order produces it. Each use has its own stream, from 0 to 63.
CREATE OR REPLACE FUNCTION pg_temp.uniform(seed bigint, stream int, id bigint) RETURNS float8
IMMUTABLE LANGUAGE sql
RETURN (hashint8extended(id * 64 + stream, seed) & (2 ^ 53)::bigint - 1) / 2 ^ 53;

-- One of the choices, each as likely as the others.
CREATE OR REPLACE FUNCTION pg_temp.choose(u float8, VARIADIC choices text[]) RETURNS text
IMMUTABLE LANGUAGE sql
RETURN choices[1 + floor(u * cardinality(choices))::int];
