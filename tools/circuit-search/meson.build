# Too slow for every build: its output is committed in src/fips46eric/circuits_*.h.
circuit_search = executable(
  'des-circuit-search',
  files('build.c', 'circuit.c', 'fit.c', 'polish.c', 'print.c', 'rewire.c', 'search.c') + fips46,
  include_directories: include_directories('../../src/fips46'),
  build_by_default: false,
  kwargs: generator_options,
)
