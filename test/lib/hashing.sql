-- Chance that depends only on its arguments, and has nothing to do with the order of the keys.
CREATE FUNCTION chance(id bigint, which int = 0) RETURNS float8 IMMUTABLE LANGUAGE sql
RETURN (hashint8extended(id, which) & 1048575) / 1048576.0;

CREATE FUNCTION die(id bigint, which int, sides int) RETURNS int IMMUTABLE LANGUAGE sql
RETURN floor(sides * chance(id, which));

-- A test: two numbers agree to nine digits.
CREATE FUNCTION is_near(got float8, wanted float8, description text) RETURNS text LANGUAGE sql
RETURN CASE WHEN abs(got - wanted) <= 1e-9 * greatest(abs(wanted), 1e-3) THEN pass(description)
            ELSE is(got, coalesce(wanted, 'NaN'), description) END;
