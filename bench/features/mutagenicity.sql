-- The number of atoms of each element, and of bonds of each valence between each pair of elements.
CREATE TEMP VIEW bond_kinds AS
SELECT a.molecule_id, a.element || valence || b.element AS kind, count(*) AS n
FROM mutagenicity.bond
JOIN mutagenicity.atom a ON a.atom_id = atom1_id
JOIN mutagenicity.atom b ON b.atom_id = atom2_id
WHERE a.element <= b.element
GROUP BY 1, 2;

SELECT string_agg(DISTINCT format('count(*) FILTER (WHERE element = %L) AS %1$I', element), ', ') AS atom_counts
FROM mutagenicity.atom \gset
SELECT string_agg(DISTINCT format('coalesce(sum(n) FILTER (WHERE kind = %L), 0) AS %1$I', kind), ', ') AS bond_counts
FROM bond_kinds \gset

CREATE TEMP VIEW features AS
SELECT *
FROM (SELECT molecule_id, fold, mutagenic::int AS target
      FROM mutagenicity.molecule JOIN mutagenicity.split USING (molecule_id)) examples
LEFT JOIN (SELECT molecule_id, count(*) AS atoms, :atom_counts FROM mutagenicity.atom GROUP BY 1) a USING (molecule_id)
LEFT JOIN (SELECT molecule_id, sum(n) AS bonds, :bond_counts FROM bond_kinds GROUP BY 1) b USING (molecule_id);
