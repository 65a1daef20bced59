-- Runs a statement, and returns its error. All the fields are NULL if there is none.
CREATE FUNCTION error_of(statement text, OUT state text, OUT message text, OUT detail text, OUT hint text)
LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE statement;
EXCEPTION WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS state = RETURNED_SQLSTATE, message = MESSAGE_TEXT,
                            detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT;
END $$;

-- A test: the statement fails, not with an internal error, and its message, detail and hint, each
-- on a line, match the pattern.
CREATE FUNCTION fails_like(statement text, pattern text, description text) RETURNS text LANGUAGE sql AS $$
    SELECT matches(CASE WHEN state <> 'XX000' THEN concat_ws(E'\n', message, detail, hint) END,
                   pattern, description)
    FROM error_of(statement)
$$;
