-- 400 customers and their purchases. Apart from noise, "spend" is 100 more with over 2 purchases of
-- toys and 40 more in the north; "loyal" needs both; "tier" is a, b or c for neither, one or both.
-- The view "truth" has the two causes.
\ir hashing.sql
CREATE TABLE customer (id int PRIMARY KEY, region text, age int, joined date, spend float8, loyal boolean, tier text);
CREATE TABLE purchase (customer_id int REFERENCES customer, aisle text, price numeric(6, 2));
INSERT INTO customer (id, region, age, joined)
SELECT id, (ARRAY['north', 'south'])[1 + die(id, 1, 2)], 20 + die(id, 2, 50), date '2020-01-01' + die(id, 3, 200)
FROM generate_series(1, 400) id;
INSERT INTO purchase
SELECT id, (ARRAY['toys', 'food'])[1 + die(id * 16 + n, 4, 2)], 50 * chance(id * 16 + n, 5)
FROM customer, generate_series(1, die(id, 6, 11)) n;
CREATE INDEX ON purchase (customer_id);

CREATE VIEW truth AS
SELECT id, region = 'north' AS north,
       (SELECT count(*) > 2 FROM purchase WHERE customer_id = id AND aisle = 'toys') AS toys
FROM customer;
UPDATE customer SET spend = 100 * toys::int + 40 * north::int + 10 * chance(truth.id, 7),
                    loyal = (toys AND north) <> (chance(truth.id, 8) < 0.05),
                    tier = chr(97 + toys::int + north::int)
FROM truth WHERE truth.id = customer.id;

-- Options that keep the other targets out of the search, together with some more.
CREATE FUNCTION predicting(targets text, more jsonb = '{}') RETURNS jsonb LANGUAGE sql
RETURN jsonb_build_object('exclude', ARRAY(
           SELECT 'customer.' || name FROM unnest('{spend, loyal, tier}'::text[]) name WHERE targets !~ name)) || more;
