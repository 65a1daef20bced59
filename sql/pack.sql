-- A query pack runs many queries on the same examples at once.
CREATE TABLE molecule (id int PRIMARY KEY, name text);
CREATE TABLE atom (id int PRIMARY KEY, molecule int, element text, charge numeric);
CREATE TABLE bond (a int, b int, valence int);
INSERT INTO molecule VALUES (1, 'water'), (2, 'carbon dioxide'), (3, 'hydrogen cyanide');
INSERT INTO atom VALUES
    (1, 1, 'o', -0.8), (2, 1, 'h', 0.4), (3, 1, 'h', 0.4),
    (4, 2, 'c', 0.7), (5, 2, 'o', -0.35), (6, 2, 'o', -0.35),
    (7, 3, 'c', NULL), (8, 3, 'h', 0.2), (9, 3, 'n', -0.3);
INSERT INTO bond VALUES (1, 2, 1), (1, 3, 1), (4, 5, 2), (4, 6, 2), (7, 8, 1), (7, 9, 3);

-- The head's variables identify the examples. There is a bit for each, in ascending order.
SELECT * FROM ilp_pack('molecule(M, _)', ARRAY[
    'atom(A, M, c, _)',
    'atom(A, M, c, _), bond(A, B, 2)',
    'atom(A, M, c, _), bond(A, B, _), atom(B, M, h, _)']);

-- Columns by name, comparisons, negation, NULL and aggregates.
SELECT * FROM ilp_pack('molecule(id: M)', ARRAY[
    'atom(molecule: M, charge: C), C < -0.5',
    '\+ atom(molecule: M, element: h)',
    'atom(molecule: M, charge: C), is_null(C)',
    'aggregate_all(count, atom(molecule: M, element: o), N), N >= 1']);

-- The same answers as rows.
SELECT * FROM ilp_result_set('molecule(M, _)', ARRAY['atom(_, M, o, _)', 'atom(_, M, n, _)']);

-- Or as tables.
SELECT ilp_pack_into('elements', 'molecule(M, _)', ARRAY['atom(_, M, o, _)', 'atom(_, M, n, _)']);
SELECT * FROM elements ORDER BY query;
SELECT text, name
FROM elements, elements_examples JOIN molecule USING (id)
WHERE get_bit(bits, position - 1) = 1
ORDER BY query, position;

-- An error says where it is, and what to do.
SELECT * FROM ilp_pack('molecule(M, _)', ARRAY['atom(A, M, c, _), bond(M, A, B, 2)']);

DROP TABLE molecule, atom, bond, elements, elements_examples;
