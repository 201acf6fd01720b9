cli_sources += files(
  'buffer.c',
  'options.c',
  'quote.c',
  'report.c',
  'settings.c',
)
