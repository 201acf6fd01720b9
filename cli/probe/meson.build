cli_sources += files(
  'algorithms.c',
  'child.c',
  'outcome.c',
  'removal.c',
  'self_test.c',
  'tls.c',
  'trial.c',
)
