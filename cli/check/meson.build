cli_sources += files(
  'check.c',
  'lint.c',
  'loading.c',
  'losses.c',
  'node.c',
)
