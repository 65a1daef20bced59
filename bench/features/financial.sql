-- The loan, its account, owner and district, and totals of the transactions before it: all, those
-- of the last 30, 90 and 365 days, and those of each type and purpose.
SELECT string_agg(format($$count(*) FILTER (WHERE %1$s) AS count_%2$s, sum(t.amount) FILTER (WHERE %1$s) AS sum_%2$s,
                           max(t.amount) FILTER (WHERE %1$s) AS max_%2$s$$, condition, n)
                  || CASE WHEN n <= 4 THEN format($$, min(balance) FILTER (WHERE %1$s) AS lowest_%2$s,
                                                    avg(balance) FILTER (WHERE %1$s) AS mean_%2$s$$, condition, n)
                          ELSE '' END, ', ') AS totals
FROM unnest(ARRAY['true', 't.date >= l.date - 30', 't.date >= l.date - 90', 't.date >= l.date - 365',
                  $$type = 'credit'$$, $$type = 'withdrawal'$$, $$type = 'withdrawal in cash'$$,
                  $$k_symbol = 'household'$$, $$k_symbol = 'insurrance payment'$$,
                  $$k_symbol = 'sanction interest if negative balance'$$]) WITH ORDINALITY c (condition, n) \gset

CREATE TEMP VIEW features AS
SELECT *
FROM (SELECT loan_id, fold, defaulted::int AS target, amount, duration, payments, l.date - a.date AS account_age,
             (frequency = 'POPLATEK MESICNE')::int AS monthly, (gender = 'F')::int AS female, l.date - birth_date AS age,
             inhabitants, urban_ratio, avg_salary, unemployment_95, entrepreneurs, crimes_95, holders, cards
      FROM financial.loan l
      JOIN financial.split USING (loan_id)
      JOIN financial.account a USING (account_id)
      JOIN financial.district USING (district_id)
      JOIN (SELECT loan_id, count(*) AS holders, count(card_id) AS cards,
                   min(client_id) FILTER (WHERE lower(disp.type) = 'owner') AS client_id
            FROM financial.loan JOIN financial.disp USING (account_id)
            LEFT JOIN financial.card ON card.disp_id = disp.disp_id AND issued < date
            GROUP BY 1) people USING (loan_id)
      LEFT JOIN financial.client USING (client_id)) examples
LEFT JOIN (SELECT loan_id, :totals
           FROM financial.loan l JOIN financial.trans t ON t.account_id = l.account_id AND t.date < l.date
           GROUP BY 1) history USING (loan_id);
