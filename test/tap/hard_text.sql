-- Quotes, backslashes, markup and line breaks in values and names stay text.
\i test/lib/models.sql
SELECT no_plan();

CREATE TABLE awkward (n serial, word text);
INSERT INTO awkward (word) VALUES
    ('it''s'), ('say "no"'), (E'back\\slash\\'), ('<script>alert(1)</script>'), (E'two\nlines'),
    ('''); DROP TABLE awkward; --'), ('% not a comment'), ('/* nor this'), ('Capital'), ('_'), ('');

-- The word is a constant, a class, and part of the names of a table and a column.
CREATE FUNCTION survives(word text) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    label text := to_json(word);
    examples regclass;
BEGIN
    EXECUTE format($q$CREATE TABLE %I AS
                      SELECT id, (ARRAY[%L, 'b', 'c'])[id %% 3 + 1] AS %I, (ARRAY[%2$L, 'b', 'b'])[id %% 3 + 1] AS y
                      FROM generate_series(1, 60) id;
                      ALTER TABLE %1$I ADD PRIMARY KEY (id)$q$, 't' || word, word, 'c' || word);
    examples := quote_ident('t' || word);
    RETURN NEXT is(learn(examples, 'y'), '1 test, 100%', label || ' is learned');
    RETURN NEXT is_consistent('m', examples, 'id', label || ' in SQL');
    RETURN NEXT is((SELECT prediction FROM ilp_predict(to_regclass('m')) WHERE key = '3'), word,
                   label || ' is predicted');
    RETURN NEXT is(ilp_show(ilp_tilde('again', examples, 'y', ilp_bias(examples, 'y'))),
                   ilp_show(to_regclass('m')), label || ' in the printed bias');
    PERFORM ilp_drop(to_regclass('again'));
END $$;

SELECT survives(word) FROM awkward ORDER BY n;
SELECT * FROM finish();
