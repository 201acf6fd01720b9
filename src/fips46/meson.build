# For the table generator, the circuit search and the tests. The module does not link it.
fips46 = files('cipher.c', 'tables.c', 'truth_table.c')
