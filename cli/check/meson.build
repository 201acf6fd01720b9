cli_sources += files(
  'advice.c',
  'algorithms.c',
  'check.c',
  'fips.c',
  'legacy.c',
  'lines.c',
  'loading.c',
  'losses.c',
  'node.c',
)
