# Too slow for every build: its output is committed in src/generic/circuits_*.h.
circuit_search = executable(
  'des-circuit-search',
  files('build.c', 'circuit.c', 'fit_plain.c', 'fit_ternary.c', 'listing.c', 'polish.c', 'print.c'),
  files('race.c', 'rewire.c', 'search.c', 'walk.c') + fips46,
  include_directories: include_directories('../../src/fips46'),
  build_by_default: false,
  kwargs: generator_options,
)
