-- A shop's purchases, of which some break its rules.
--
--     psql -v purchases=2000 -v noise=0 -v seed=1 -f bench/generators/shop.sql
--
-- makes the tables in the current schema. A purchase is valid if it meets the planted constraints:
--   1. if it has a shipment, it has a payment;
--   2. if it has an item of wine, the buyer's age was checked;
--   3. it has no item with a quantity above 20;
--   4. each item of glass has a wrapping.
-- The view "planted" lists the violations. A share "noise" of the purchases has the wrong label.
\if :{?purchases} \else \set purchases 2000 \endif
\if :{?noise} \else \set noise 0 \endif
\if :{?seed} \else \set seed 1 \endif
\ir uniform.sql

CREATE TABLE purchase AS
SELECT id AS purchase_id,
       pg_temp.choose(pg_temp.uniform(:seed, 0, id), 'web', 'phone', 'store') AS channel,
       pg_temp.uniform(:seed, 1, id) < 0.75 AS age_checked,
       NULL::boolean AS valid
FROM generate_series(1, :purchases) id;

CREATE TABLE item AS
SELECT id AS item_id,
       purchase_id,
       pg_temp.choose(pg_temp.uniform(:seed, 2, id), 'book', 'toy', 'food', 'tool', 'wine', 'glass') AS kind,
       1 + floor(20.6 * pg_temp.uniform(:seed, 3, id))::int AS quantity
FROM purchase,
     generate_series(purchase_id * 8, purchase_id * 8 + floor(5 * pg_temp.uniform(:seed, 4, purchase_id))::int) id;

CREATE TABLE wrapping AS
SELECT item_id, pg_temp.choose(pg_temp.uniform(:seed, 5, item_id), 'paper', 'foam') AS material
FROM item
WHERE pg_temp.uniform(:seed, 6, item_id) < CASE kind WHEN 'glass' THEN 0.8 ELSE 0.3 END;

CREATE TABLE shipment AS
SELECT purchase_id, pg_temp.choose(pg_temp.uniform(:seed, 7, purchase_id), 'post', 'courier') AS carrier
FROM purchase
WHERE pg_temp.uniform(:seed, 8, purchase_id) < 0.5;

CREATE TABLE payment AS
SELECT purchase_id, pg_temp.choose(pg_temp.uniform(:seed, 9, purchase_id), 'card', 'cash') AS method
FROM purchase
WHERE pg_temp.uniform(:seed, 10, purchase_id) < 0.8;

CREATE VIEW planted (number, purchase_id) AS
SELECT 1, purchase_id FROM shipment s WHERE NOT EXISTS (SELECT FROM payment WHERE purchase_id = s.purchase_id)
UNION SELECT 2, purchase_id FROM item JOIN purchase USING (purchase_id) WHERE kind = 'wine' AND NOT age_checked
UNION SELECT 3, purchase_id FROM item WHERE quantity > 20
UNION SELECT 4, purchase_id FROM item i
      WHERE kind = 'glass' AND NOT EXISTS (SELECT FROM wrapping WHERE item_id = i.item_id);

UPDATE purchase
SET valid = (purchase_id IN (SELECT purchase_id FROM planted)) = (pg_temp.uniform(:seed, 11, purchase_id) < :noise);

ALTER TABLE purchase ADD PRIMARY KEY (purchase_id);
ALTER TABLE item ADD PRIMARY KEY (item_id), ADD FOREIGN KEY (purchase_id) REFERENCES purchase;
ALTER TABLE wrapping ADD FOREIGN KEY (item_id) REFERENCES item;
ALTER TABLE shipment ADD FOREIGN KEY (purchase_id) REFERENCES purchase;
ALTER TABLE payment ADD FOREIGN KEY (purchase_id) REFERENCES purchase;
CREATE INDEX ON item (purchase_id);
CREATE INDEX ON wrapping (item_id);
CREATE INDEX ON shipment (purchase_id);
CREATE INDEX ON payment (purchase_id);
ANALYZE purchase, item, wrapping, shipment, payment;

-- A written bias for it, in the variable "bias".
SELECT $$
predict(purchase(purchase_id: +purchase, age_checked: +checked, valid: -class)).
typed_language(yes).
type(item(item_id: item, purchase_id: purchase, kind: kind, quantity: quantity)).
type(wrapping(item_id: item)).
type(shipment(purchase_id: purchase)).
type(payment(purchase_id: purchase)).
rmode(+checked = true).
rmode(item(item_id: -item, purchase_id: +purchase, kind: #)).
rmode((item(purchase_id: +purchase, quantity: Quantity), Quantity > #)).
rmode(wrapping(item_id: +item)).
rmode(shipment(purchase_id: +purchase)).
rmode(payment(purchase_id: +purchase)).
$$ AS bias \gset
