-- The loan, its account and customer, and totals of the transactions before it: all, those of the
-- last 30, 90 and 365 days, and those of each kind. The planted rule can be written in these.
SELECT string_agg(format($$count(*) FILTER (WHERE %1$s) AS count_%2$s, sum(t.amount) FILTER (WHERE %1$s) AS sum_%2$s,
                           max(t.amount) FILTER (WHERE %1$s) AS max_%2$s, min(balance) FILTER (WHERE %1$s) AS lowest_%2$s,
                           avg(balance) FILTER (WHERE %1$s) AS mean_%2$s$$, condition, n), ', ') AS totals
FROM unnest(ARRAY['true', 'date >= granted - 30', 'date >= granted - 90', 'date >= granted - 365',
                  $$kind = 'deposit'$$, $$kind = 'withdrawal'$$, $$kind = 'card'$$, $$kind = 'transfer'$$,
                  $$kind = 'gambling'$$]) WITH ORDINALITY c (condition, n) \gset

CREATE TEMP VIEW features AS
SELECT *
FROM (SELECT loan_id, fold, defaulted::int AS target, amount, months,
             (plan = 'basic')::int AS basic, (plan = 'plus')::int AS plus, (plan = 'joint')::int AS joint,
             (region = 'north')::int AS north, (region = 'south')::int AS south,
             (region = 'east')::int AS east, (region = 'west')::int AS west,
             (work = 'employed')::int AS employed, (work = 'self-employed')::int AS self_employed,
             (work = 'retired')::int AS retired
      FROM bank.loan JOIN bank.split USING (loan_id) JOIN bank.account USING (account_id)
      JOIN bank.customer USING (customer_id)) examples
LEFT JOIN (SELECT loan_id, :totals
           FROM bank.loan l JOIN bank.trans t ON t.account_id = l.account_id AND date < granted
           GROUP BY 1) history USING (loan_id);
