-- The public mutagenesis tables with each molecule repeated :copies times, and three languages for
-- frequent patterns whose levels are about as large as those of Table 3 in Blockeel et al.
CREATE TABLE molecule AS
SELECT molecule_id || '/' || copy AS id FROM mutagenesis.molecule, generate_series(1, :copies) copy;
ALTER TABLE molecule ADD PRIMARY KEY (id);

CREATE TABLE atom AS
SELECT molecule_id || '/' || copy AS molecule, atom_id || '/' || copy AS id, element, type
FROM mutagenesis.atom, generate_series(1, :copies) copy;

CREATE TABLE bond AS
SELECT atom1_id || '/' || copy AS atom1, atom2_id || '/' || copy AS atom2, type
FROM mutagenesis.bond, generate_series(1, :copies) copy;

CREATE TABLE language (n serial, name text, min_frequency float8, levels int, bias text);
INSERT INTO language (name, min_frequency, levels, bias) VALUES
    ('small', 0.2, 9, 'rmode(atom(+M, -A, #, _)). rmode(bond(+A, _, #)).'),
    ('medium', 0.04, 6, 'rmode(1: atom(+M, -A, _, #)). rmode(bond(+A, -B, #)).'),
    ('large', 0.04, 3, 'rmode(atom(+M, +-A, #, _)). rmode(atom(+M, +-A, _, #)). rmode(bond(+A, +-B, #)).');
UPDATE language SET bias = 'predict(molecule(+molecule)). typed_language(yes). '
    'type(atom(molecule, atom, element, atom_type)). type(bond(atom, atom, bond_type)). ' || bias;
