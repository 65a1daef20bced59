-- Helpers for the tests of ilp_rules.

CREATE VIEW method (name, options) AS
SELECT choice, jsonb_build_object('method', choice)
FROM ilp_options, unnest(choices) choice WHERE name = 'method';

-- Learns the model "m", and returns its rules: "body -> class; ... -> default class".
CREATE FUNCTION rules_of(examples regclass, target text, bias text, options jsonb) RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
    rules text;
BEGIN
    IF to_regclass('m') IS NOT NULL THEN
        PERFORM ilp_drop(to_regclass('m'));
    END IF;
    PERFORM ilp_rules('m', examples, target, bias, options);
    EXECUTE $q$SELECT string_agg(concat(test || ' ', '-> ', prediction), '; ' ORDER BY rule) FROM m$q$ INTO rules;
    RETURN rules;
END $$;

-- The rules of "m" whose counts are not those of plain SQL: the rows that meet its condition_sql and no
-- earlier one, and of those the rows of its class.
CREATE FUNCTION miscounted_rules(examples regclass, target text) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    cases text;
BEGIN
    EXECUTE $q$SELECT string_agg(format('WHEN %s THEN %s', condition_sql, rule), ' ' ORDER BY rule) FROM m$q$
    INTO cases;
    RETURN QUERY EXECUTE format($q$
        SELECT format('%%s has %%s of %%s, but SQL counts %%s', clause, correct, covered, count(actual))
        FROM m LEFT JOIN (SELECT CASE %s END, %I::text FROM %s) e (rule, actual) USING (rule)
        GROUP BY clause, covered, correct, prediction
        HAVING covered <> count(actual) OR correct <> count(*) FILTER (WHERE actual = prediction::text)$q$,
        cases, target, examples);
END $$;

-- The theories of the folds, in order, and then that of all examples.
CREATE FUNCTION fold_theories(examples regclass, target text, bias text, options jsonb) RETURNS text[]
LANGUAGE plpgsql AS $$
DECLARE
    theories text[];
BEGIN
    PERFORM ilp_cross_validate('cv', examples, target, bias, options, learner => 'rules', folds => 3);
    EXECUTE $q$SELECT ARRAY(SELECT model FROM cv_folds WHERE fold IS NOT NULL ORDER BY fold)
                      || ilp_show(to_regclass('cv'))$q$ INTO theories;
    PERFORM ilp_drop(to_regclass('cv'));
    RETURN theories;
END $$;
