cli_sources += files(
  'block.c',
  'compose.c',
  'config.c',
  'edit.c',
  'fips.c',
  'query.c',
  'sections.c',
  'source.c',
  'syntax.c',
)
