generator_options = {
  'native': true,
  'c_args': strict_warnings,
  'override_options': ['c_std=c11'],
}

tables = custom_target(
  output: 'tables.h',
  command: executable(
    'des-emit-tables',
    files('emit.c', 'main.c', 'slots.c') + fips46,
    files('portable_tables.c', 'serial_tables.c', 'slice_tables.c', 'vbmi_tables.c', 'vector_tables.c'),
    kwargs: generator_options,
  ),
  capture: true,
)
